//! `sturm info`.

use clap::Args;
use sturmian::Word;

use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::{Field, Output, Value};

/// Print a word's directive sequence, its length and the five numbers of its index
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm info slope:5/14\n  sturm info 'fib:100[10..+20]'")]
pub(super) struct Info {
    #[command(flatten)]
    word: AnyWord,
}

impl Info {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let window = match self.word.read_any(out)? {
            Word::Finite(window) => window,
            Word::Infinite(word) => {
                let slope = word.slope().at(self.word.place())?.to_string();
                out.report(&[
                    Field::text("directive", &word.directive_text()),
                    Field::text("slope", &slope),
                    Field::new("length", Value::of_count(None)),
                ])?;
                return Ok(Status::Done);
            }
        };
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
