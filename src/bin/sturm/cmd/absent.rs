//! `sturm absent`.

use clap::Args;
use sturmian::Word;
use sturmian::subwords::AbsentWord;

use crate::args::{Lines, Order};
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::{Field, Output, SPELLED_LETTERS};

/// List the minimal absent words, shortest first: length, start, last, letters
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm absent fib:5\n  sturm absent fib -m 3")]
pub(super) struct Absent {
    #[command(flatten)]
    word: AnyWord,

    #[command(flatten)]
    order: Order,

    #[command(flatten)]
    lines: Lines,
}

impl Absent {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.read_any(out)?;
        out.note_order(&self.order)?;
        let print = |out: &mut Output, absent: AbsentWord| self.print(&word, &absent, out);
        match if self.order.is_reversed() { word.swap() } else { word.clone() } {
            Word::Finite(text) => {
                let spelled = text.length().min(&SPELLED_LETTERS.into()).clone();
                out.listing(
                    &self.lines,
                    out.width(4, text.length()) + out.letter_bytes(&spelled),
                    || text.absent_words(),
                    print,
                )
            }
            Word::Infinite(word) => {
                out.endless_lines(&self.lines, word.absent_words().at(self.word.place())?, print)
            }
        }
    }

    fn print(&self, word: &Word, absent: &AbsentWord, out: &mut Output) -> Result<()> {
        let (start, length, last) =
            (absent.start(), absent.length(), out.spelled(&[self.order.letter(absent.last())]));
        let fields = [
            Field::number("length", length),
            Field::number("start", start),
            Field::text("last", &last),
        ];
        if *length > SPELLED_LETTERS.into() {
            return out.row(&fields);
        }
        let head = word.slice(start.clone()..start + length - 1u32).at(self.word.place())?;
        let letters = out.spelled(&head.letters().collect::<Vec<u8>>()) + &last;
        out.row(&[&fields[..], &[Field::text("letters", &letters)]].concat())
    }
}
