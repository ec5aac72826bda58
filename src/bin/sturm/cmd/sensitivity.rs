//! `sturm sensitivity`.

use clap::Args;
use sturmian::internal::edited_word;
use sturmian::text::Quantity;
use sturmian::{Measure, Text};

use crate::args::{Order, Rounding, measure_parser};
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::{Output, Value};

const HELP: &str = "\
The letters tried are those of the text, one new letter below them all, and one above. The word in
the last column has the greatest value. It is read with no --alphabet and no --order.

Examples:
  sturm sensitivity fib:10 r
  sturm sensitivity thue-morse:20 z --bound";

/// Find the insertion, deletion and replacement that raise a measure most: edit, before, after, word
#[derive(Args)]
#[command(after_help = HELP)]
pub(super) struct Sensitivity {
    #[command(flatten)]
    word: AnyWord,

    /// The measure, as for stats
    #[arg(value_name = "NAME", value_parser = measure_parser(), hide_possible_values = true)]
    name: Measure,

    /// Try only the promising places, at any length; the third column is then at-least
    #[arg(long)]
    bound: bool,

    #[command(flatten)]
    rounding: Rounding,

    #[command(flatten)]
    order: Order,
}

impl Sensitivity {
    fn shown(&self, value: &Quantity) -> Result<String> {
        match value {
            Quantity::Fraction(value) => self.rounding.text(&value.clone().into()),
            whole => Ok(whole.to_string()),
        }
    }

    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        self.rounding.check()?;
        let word = self.word.with_all_letters(&self.order, out)?;
        let search = if self.bound { Text::sensitivity_bound } else { Text::sensitivity };
        // The argument serves again, unless it is a pipe or would not survive inside another WORD.
        let is_plain =
            |name: &&str| !name.contains(|sign: char| sign.is_control() || "#\\".contains(sign));
        let is_lasting = |name: &&str| {
            !name.starts_with("/dev/")
                && !name.split(['(', ' ', ':', ';', ')', '[', '@']).any(|part| part == "-")
        };
        let name = self.word.word.to_str().filter(is_plain).filter(is_lasting);
        for worst in search(&word, self.name).at(&word)? {
            out.column("edit", &*worst.edit().to_string())?;
            out.column("before", &*self.shown(worst.before())?)?;
            out.column(
                if self.bound { "at-least" } else { "after" },
                &*self.shown(worst.after())?,
            )?;
            out.line(
                "word",
                Value::Text(
                    &name.map_or_else(|| worst.word(), |name| edited_word(&worst, name, &word)),
                ),
            )?;
        }
        Ok(Status::Done)
    }
}
