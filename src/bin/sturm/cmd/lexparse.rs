//! `sturm lexparse`.

use clap::Args;

use crate::args::{Lines, Order};
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::Output;

/// List the phrases of the lex-parse: start, length, source
#[derive(Args)]
#[command(after_help = "Example:\n  sturm lexparse fib:5")]
pub(super) struct Lexparse {
    #[command(flatten)]
    word: AnyWord,

    #[command(flatten)]
    order: Order,

    #[command(flatten)]
    lines: Lines,
}

impl Lexparse {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.sorted(&self.order, out)?;
        out.records(&self.lines, &word, &word.lexparse().at(&word)?)
    }
}
