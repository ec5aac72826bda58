//! `sturm lexparse`.

use clap::Args;

use super::lz77::Columns;
use crate::args::Order;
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
    columns: Columns,
}

impl Lexparse {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.sorted(&self.order, out)?;
        self.columns.list(&word, word.lexparse().at(&word)?, out)
    }
}
