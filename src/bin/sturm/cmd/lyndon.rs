//! `sturm lyndon`.

use clap::Args;

use crate::args::Limit;
use crate::input::StandardWord;
use crate::outcome::{Result, Status};
use crate::output::{Count, Extent, Field, Output};

/// List the groups of equal Lyndon factors: start, length, count
#[derive(Args)]
#[command(after_help = "Example:\n  sturm lyndon 1,2,1,3,1")]
pub(super) struct Lyndon {
    #[command(flatten)]
    word: StandardWord,

    #[command(flatten)]
    limit: Limit,
}

impl Lyndon {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let index = self.word.read(out)?;
        let extent = Extent { count: Count::Few, width: out.width(3, index.length()) };
        out.list(&self.limit, extent, index.lyndon(), |out, group| {
            out.row(&[
                Field::number("start", group.start()),
                Field::number("length", group.length()),
                Field::number("count", group.count()),
            ])
        })
    }
}
