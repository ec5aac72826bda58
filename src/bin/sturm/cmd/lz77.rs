//! `sturm lz77`.

use clap::Args;
use sturmian::Word;

use crate::args::Lines;
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::{Count, Extent, Output};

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
        match self.word.read_any(out)? {
            Word::Infinite(word) => {
                out.endless_lines(&self.lines, word.lz77().at(self.word.place())?, Output::phrase)
            }
            Word::Finite(window) => {
                let extent = Extent { count: Count::Few, width: out.width(3, window.length()) };
                out.lines(&self.lines, extent, window.lz77(), Output::phrase)
            }
        }
    }
}
