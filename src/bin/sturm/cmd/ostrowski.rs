//! `sturm ostrowski`.

use clap::{Arg, Args};
use sturmian::subwords::{Digits, Numeration};
use sturmian::{BigUint, parse_number};

use crate::args::Limit;
use crate::input::{AnyWord, Given};
use crate::outcome::{Failure, Place, Result, Status, argument};
use crate::output::dot::{Arrow, Graph, Layout};
use crate::output::{Output, Value};

/// Write a number in the word's Ostrowski numeration, or read one back
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm ostrowski 1,2,1,3,1 29\n  \
                        sturm ostrowski 1,2,1,3,1 --dual --decode 1,1,1,3")]
#[command(mut_arg("word", |arg: Arg| arg.help(AnyWord::STANDARD)))]
// An argument that is changed goes last, so this puts I behind WORD again.
#[command(mut_arg("value", std::convert::identity))]
pub(super) struct Ostrowski {
    #[command(flatten)]
    word: AnyWord,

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
        let word = self.word.read(out)?;
        let Some(text) = &self.value else {
            return self.automaton(&word, out);
        };
        let numeration = if self.dual { Numeration::Dual } else { Numeration::Ostrowski };
        // Every numeration has 0, so a word that refuses it is at fault.
        let place = || match word.ostrowski_digits(0u32, numeration) {
            Ok(_) => argument("I", text),
            Err(_) => word.to_string(),
        };
        if self.decode {
            let digits = text.parse::<Digits>().at(argument("I", text))?;
            let value = word.ostrowski_value(&digits, numeration);
            out.line("value", &value.map_err(|error| Failure::at(place(), &error))?)?;
        } else {
            let value = parse_number(text).at(argument("I", text))?;
            let digits = word.ostrowski_digits(value, numeration);
            let (digits, zero) =
                (digits.map_err(|error| Failure::at(place(), &error))?, [BigUint::ZERO]);
            let digits = if digits.as_slice().is_empty() { &zero } else { digits.as_slice() };
            out.line("digits", Value::Numbers(digits))?;
        }
        Ok(Status::Done)
    }

    fn automaton(&self, word: &Given, out: &mut Output) -> Result<Status> {
        let steps = word.ostrowski_automaton().at(word)?;
        if out.is_named {
            out.list(&self.limit, &steps, out.width_in(3, word), &mut Output::record)?;
            return Ok(Status::Done);
        }
        let graph = Graph { name: "ostrowski", layout: Layout::Line, text: word };
        graph.print(out, &self.limit, &steps, |step, _| {
            let label = format!("a{}", step.level());
            Ok(Arrow { from: step.from().clone(), to: step.to().clone(), label })
        })
    }
}
