//! `sturm periods`.

use clap::Args;

use crate::args::Lines;
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::Output;

/// List the periods, from the least up: period, border
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm periods fib:5\n  sturm periods -c 1,10^18")]
pub(super) struct Periods {
    #[command(flatten)]
    word: AnyWord,

    #[command(flatten)]
    lines: Lines,
}

impl Periods {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.read(out)?;
        out.records(&self.lines, &word, &word.periods().at(&word)?)
    }
}
