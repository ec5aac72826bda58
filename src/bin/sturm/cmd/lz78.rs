//! `sturm lz78`.

use clap::Args;

use super::lz77::Columns;
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::Output;

/// List the phrases of LZ78, each an earlier phrase and one more letter: start, length, source
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm lz78 word:banana --letters\n  sturm lz78 -c fib:20")]
pub(super) struct Lz78 {
    #[command(flatten)]
    word: AnyWord,

    #[command(flatten)]
    columns: Columns,
}

impl Lz78 {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.read(out)?;
        self.columns.list(&word, word.lz78().at(&word)?, out)
    }
}
