//! `sturm abelian`.

use clap::Args;
use sturmian::{BigUint, parse_number};

use crate::args::Lines;
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::Output;

/// Class the factors of length K by the count of each letter after the first: b, start, count, power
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
        let word = self.word.read(out)?;
        let width = out.width_in(word.alphabet().len() + 2, &word);
        out.rows(&self.lines, &word.abelian(self.length).at(&word)?, width, &mut Output::record)
    }
}
