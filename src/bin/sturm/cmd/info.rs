//! `sturm info`.

use clap::Args;

use crate::input::AnyWord;
use crate::outcome::{Result, Status};
use crate::output::{Field, Output};

/// Print a word's directive sequence, its length and the five numbers of its index
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm info slope:5/14\n  sturm info 'fib:100[10..+20]'")]
pub(super) struct Info {
    #[command(flatten)]
    word: AnyWord,
}

impl Info {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let window = self.word.read(out)?;
        let index = window.index();
        out.report(&[
            Field::text("directive", &index.to_string()),
            Field::number("length", window.length()),
            Field::number("N", index.length()),
            Field::number("p", index.p()),
            Field::number("q", index.q()),
            Field::number("r", index.r()),
            Field::number("delta", index.delta()),
        ])?;
        Ok(Status::Done)
    }
}
