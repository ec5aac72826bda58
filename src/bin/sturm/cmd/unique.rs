//! `sturm unique`.

use clap::Args;

use crate::args::Lines;
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::Output;

/// List the minimal unique factors: start, length
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm unique fib:5\n  sturm unique --net fib:100")]
pub(super) struct Unique {
    #[command(flatten)]
    word: AnyWord,

    /// List the net occurrences: those of a repeat that is unique with one more letter on either side
    #[arg(long)]
    net: bool,

    #[command(flatten)]
    lines: Lines,
}

impl Unique {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.read(out)?;
        out.records(
            &self.lines,
            &word,
            &if self.net { word.net_occurrences() } else { word.unique_factors() }.at(&word)?,
        )
    }
}
