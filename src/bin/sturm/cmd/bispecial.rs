//! `sturm bispecial`.

use clap::Args;

use crate::args::{Lines, Order};
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::Output;

/// List the factors that are left and right special, shortest first: start, length
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm bispecial fib:5\n  sturm bispecial fib -m 5")]
pub(super) struct Bispecial {
    #[command(flatten)]
    word: AnyWord,

    #[command(flatten)]
    order: Order,

    #[command(flatten)]
    lines: Lines,
}

impl Bispecial {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.in_order(&self.order, out)?;
        out.records(&self.lines, &word, &word.bispecial_factors().at(&word)?)
    }
}
