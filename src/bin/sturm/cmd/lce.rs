//! `sturm lce`.

use clap::Args;
use sturmian::{BigUint, Word, parse_number};

use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::{Field, Output, Value};

/// Print the length of the common prefix of the suffixes at two positions
#[derive(Args)]
#[command(after_help = "Example:\n  sturm lce fib:1000 0 10^200")]
pub(super) struct Lce {
    #[command(flatten)]
    word: AnyWord,

    /// One position
    #[arg(value_name = "I", value_parser = parse_number)]
    first: BigUint,

    /// The other position
    #[arg(value_name = "J", value_parser = parse_number)]
    second: BigUint,
}

impl Lce {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let length = match self.word.read_any(out)? {
            Word::Infinite(word) => word.lce(self.first, self.second).at(self.word.place())?,
            Word::Finite(window) => {
                let culprit = if self.first >= *window.length() { "I" } else { "J" };
                Some(window.lce(self.first, self.second).at(culprit)?)
            }
        };
        out.row(&[Field::new("length", Value::of_count(length.as_ref()))])?;
        Ok(Status::Done)
    }
}
