//! `sturm abelian`.

use clap::Args;
use sturmian::{BigUint, Word, parse_number};

use crate::args::Lines;
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::{Field, Output, Value};

/// Class the factors of length K by their number of b: b, start, count, power
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm abelian fib:5 2\n  sturm abelian fib 10^20")]
pub(super) struct Abelian {
    #[command(flatten)]
    word: AnyWord,

    /// The length of the factors
    #[arg(value_name = "K", value_parser = parse_number)]
    length: BigUint,

    #[command(flatten)]
    lines: Lines,
}

impl Abelian {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.read_any(out)?;
        let classes = match &word {
            Word::Finite(text) => text.abelian(self.length),
            Word::Infinite(word) => word.abelian(self.length).at(self.word.place())?,
        };
        out.few_lines(&self.lines, classes, |out, class| {
            out.row(&[
                Field::number("b", class.b()),
                Field::number("start", class.start()),
                Field::new("count", Value::of_count(class.count())),
                Field::new("power", Value::of_count(class.power())),
            ])
        })
    }
}
