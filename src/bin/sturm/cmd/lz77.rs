//! `sturm lz77`.

use clap::Args;

use crate::args::Lines;
use crate::input::AnyWord;
use crate::outcome::{Result, Status};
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
        let window = self.word.read(out)?;
        let extent = Extent { count: Count::Few, width: out.width(3, window.length()) };
        out.lines(&self.lines, extent, window.lz77(), |out, phrase| {
            out.row(&[
                Field::number("start", phrase.start()),
                Field::number("length", phrase.length()),
                Field::new("source", phrase.source().map_or(Value::Missing, Value::Number)),
            ])
        })
    }
}
