//! `sturm lce`.

use clap::Args;
use sturmian::{BigUint, Count, ErrorKind, parse_number};

use crate::input::AnyWord;
use crate::outcome::{Failure, Result, Status};
use crate::output::Output;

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
        let word = self.word.read(out)?;
        let length = word.lce(&self.first, self.second).map_err(|error| match error.kind() {
            ErrorKind::OutOfRange if Count::from(self.first) >= word.length() => {
                Failure::at("I", &error)
            }
            ErrorKind::OutOfRange => Failure::at("J", &error),
            _ => Failure::at(&word, &error),
        })?;
        out.line("length", &length).map(|()| Status::Done)
    }
}
