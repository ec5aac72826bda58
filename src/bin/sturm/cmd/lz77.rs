//! `sturm lz77`.

use clap::Args;

use crate::args::Limit;
use crate::input::StandardWord;
use crate::outcome::{Result, Status};
use crate::output::{Count, Extent, Field, Output, Value};

/// List the phrases of the greedy LZ77 parse: start, length, leftmost source
#[derive(Args)]
#[command(after_help = "Example:\n  sturm lz77 1,2,1,3,1")]
pub(super) struct Lz77 {
    #[command(flatten)]
    word: StandardWord,

    #[command(flatten)]
    limit: Limit,
}

impl Lz77 {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let index = self.word.read(out)?;
        let extent = Extent { count: Count::Few, width: out.width(3, index.length()) };
        out.list(&self.limit, extent, index.lz77(), |out, phrase| {
            out.row(&[
                Field::number("start", phrase.start()),
                Field::number("length", phrase.length()),
                Field::new("source", phrase.source().map_or(Value::Missing, Value::Number)),
            ])
        })
    }
}
