//! `sturm lz77`.

use clap::Args;

use crate::args::Lines;
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::Output;

/// List the phrases of the greedy LZ77 parse: start, length, leftmost source
#[derive(Args)]
#[command(after_help = "Example:\n  sturm lz77 1,2,1,3,1")]
pub(super) struct Lz77 {
    #[command(flatten)]
    word: AnyWord,

    #[command(flatten)]
    lines: Lines,
}

impl Lz77 {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.read(out)?;
        out.records(&self.lines, &word, &word.lz77().at(&word)?)
    }
}
