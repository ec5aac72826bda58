//! `sturm lyndon`.

use clap::Args;

use crate::args::{Lines, Order};
use crate::input::AnyWord;
use crate::outcome::{Result, Status};
use crate::output::{Count, Extent, Field, Output};

/// List the groups of equal Lyndon factors: start, length, count
#[derive(Args)]
#[command(after_help = "Example:\n  sturm lyndon 1,2,1,3,1")]
pub(super) struct Lyndon {
    #[command(flatten)]
    word: AnyWord,

    #[command(flatten)]
    order: Order,

    #[command(flatten)]
    lines: Lines,
}

impl Lyndon {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let window = self.order.apply(&self.word.read(out)?);
        out.note_order(&self.order)?;
        let extent = Extent { count: Count::Few, width: out.width(3, window.length()) };
        out.lines(&self.lines, extent, window.lyndon(), |out, group| {
            out.row(&[
                Field::number("start", group.start()),
                Field::number("length", group.length()),
                Field::number("count", group.count()),
            ])
        })
    }
}
