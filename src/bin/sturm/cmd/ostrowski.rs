//! `sturm ostrowski`.

use clap::Args;
use sturmian::subwords::{Digits, Numeration};
use sturmian::{BigUint, Index, Word, parse_number};

use crate::args::Limit;
use crate::input::StandardWord;
use crate::outcome::{Place, Result, Status, argument};
use crate::output::dot::{Arrow, Graph, Layout};
use crate::output::{Count, Extent, Field, Output, Value};

/// Write a number in the word's Ostrowski numeration, or read one back
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm ostrowski 1,2,1,3,1 29\n  \
                        sturm ostrowski 1,2,1,3,1 --dual --decode 1,1,1,3")]
pub(super) struct Ostrowski {
    #[command(flatten)]
    word: StandardWord,

    /// The number; with --decode, its digits, least significant first
    #[arg(value_name = "I", required_unless_present = "automaton")]
    value: Option<String>,

    /// Use the dual numeration
    #[arg(long)]
    dual: bool,

    /// Check the digits I and print their value
    #[arg(long)]
    decode: bool,

    /// Print the automaton of the dual representations in Graphviz DOT
    #[arg(long, conflicts_with_all = ["value", "decode"])]
    automaton: bool,

    #[command(flatten)]
    limit: Limit,
}

impl Ostrowski {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let Some(text) = &self.value else {
            return self.automaton(&self.word.read(out)?, out);
        };
        let (word, place) = (self.word.read_any(out)?, argument("I", text));
        let index = |terms: usize, length: BigUint| match &word {
            Word::Finite(_) => self.word.standard(&word),
            Word::Infinite(word) => word.standard_prefix(terms, length).at(self.word.place()),
        };
        let numeration = if self.dual { Numeration::Dual } else { Numeration::Ostrowski };
        if self.decode {
            let digits = text.parse::<Digits>().at(&place)?;
            let index = index(digits.as_slice().len(), BigUint::ZERO)?;
            let value = index.ostrowski_value(&digits, numeration).at(&place)?;
            out.row(&[Field::number("value", &value)])?;
        } else {
            let value = parse_number(text).at(&place)?;
            let index = index(0, &value + 1u32)?;
            let (digits, zero) =
                (index.ostrowski_digits(value, numeration).at(&place)?, [BigUint::ZERO]);
            let digits = if digits.as_slice().is_empty() { &zero } else { digits.as_slice() };
            out.row(&[Field::new("digits", Value::Numbers(digits))])?;
        }
        Ok(Status::Done)
    }

    fn automaton(&self, index: &Index, out: &mut Output) -> Result<Status> {
        let (steps, count) = (index.ostrowski_automaton(), || index.ostrowski_transition_count());
        let largest = index.length() * 2u32;
        if !out.json {
            let graph = Graph {
                name: "ostrowski",
                layout: Layout::Line,
                arrow_count: &count,
                largest: &largest,
            };
            return graph.print(out, &self.limit, steps, |step, _| Arrow {
                from: step.from().clone(),
                to: step.to().clone(),
                label: format!("a{}", step.level()),
            });
        }
        let extent = Extent { count: Count::Exact(&count), width: out.width(3, &largest) };
        out.list(&self.limit, extent, steps, |out, step| {
            out.row(&[
                Field::number("from", step.from()),
                Field::number("to", step.to()),
                Field::number("level", &step.level().into()),
            ])
        })?;
        Ok(Status::Done)
    }
}
