//! `sturm unique`.

use clap::Args;

use crate::args::Lines;
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::Output;

/// List the minimal unique factors: start, length
#[derive(Args)]
#[command(after_help = "Example:\n  sturm unique fib:5")]
pub(super) struct Unique {
    #[command(flatten)]
    word: AnyWord,

    #[command(flatten)]
    lines: Lines,
}

impl Unique {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.read(out)?;
        out.records(&self.lines, &word, &word.unique_factors().at(&word)?)
    }
}
