//! `sturm palindromes`.

use clap::Args;
use sturmian::{BigUint, Word, parse_number};

use crate::args::{Lines, Order};
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::{Field, Output};

/// List the palindromes of length K: start, count, letters; or the palindromic prefixes
#[derive(Args)]
#[command(
    after_help = "Examples:\n  sturm palindromes fib:5 3\n  sturm palindromes fib --prefixes -m 5"
)]
pub(super) struct Palindromes {
    #[command(flatten)]
    word: AnyWord,

    /// The length of the palindromes
    #[arg(value_name = "K", value_parser = parse_number, required_unless_present = "prefixes")]
    length: Option<BigUint>,

    /// List the length of each palindromic prefix
    #[arg(long, conflicts_with = "length")]
    prefixes: bool,

    #[command(flatten)]
    order: Order,

    #[command(flatten)]
    lines: Lines,
}

impl Palindromes {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let Some(length) = &self.length else {
            return match self.word.read_any(out)? {
                Word::Finite(text) => out.listing(
                    &self.lines,
                    out.width(1, text.length()),
                    || text.palindromic_prefixes(),
                    Output::length,
                ),
                Word::Infinite(word) => out.endless_lines(
                    &self.lines,
                    word.palindromic_prefixes().at(self.word.place())?,
                    Output::length,
                ),
            };
        };
        let sample = self.word.with_factors(length, out)?;
        out.note_order(&self.order)?;
        out.few_lines(
            &self.lines,
            self.order.apply(&sample.window).palindromes(length.clone()),
            |out, factor| {
                out.factor_row(
                    &[Field::number("start", factor.start()), sample.count(factor.count())],
                    &sample.window,
                    &factor,
                )
            },
        )
    }
}
