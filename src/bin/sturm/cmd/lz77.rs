//! `sturm lz77`.

use clap::Args;
use sturmian::Word;
use sturmian::compress::Phrase;

use crate::args::Lines;
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::{Count, Extent, Field, Output, Value};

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
                out.endless_lines(&self.lines, word.lz77().at(self.word.place())?, print)
            }
            Word::Finite(window) => {
                let extent = Extent { count: Count::Few, width: out.width(3, window.length()) };
                out.lines(&self.lines, extent, window.lz77(), print)
            }
        }
    }
}

pub(super) fn print(out: &mut Output, phrase: Phrase) -> Result<()> {
    out.row(&[
        Field::number("start", phrase.start()),
        Field::new("length", Value::of_count(phrase.has_end().then(|| phrase.length()))),
        Field::new("source", phrase.source().map_or(Value::Missing, Value::Number)),
    ])
}
