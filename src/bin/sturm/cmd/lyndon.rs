//! `sturm lyndon`.

use clap::Args;

use crate::args::{Lines, Order};
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::Output;

/// List the groups of equal Lyndon factors: start, length, count
#[derive(Args)]
#[command(after_help = "Example:\n  sturm lyndon 1,2,1,3,1")]
pub(super) struct Lyndon {
    #[command(flatten)]
    word: AnyWord,

    #[command(flatten)]
    order: Order,

    #[command(flatten)]
    lines: Lines,
}

impl Lyndon {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.sorted(&self.order, out)?;
        out.records(&self.lines, &word, &word.lyndon().at(&word)?)
    }
}
