//! `sturm factors`.

use clap::Args;
use sturmian::{BigUint, parse_number};

use crate::args::{Lines, Order};
use crate::input::AnyWord;
use crate::outcome::{Result, Status};
use crate::output::{Count, Extent, Field, Output, short_factor};

/// List the distinct factors of length K in lexicographic order: start, count, letters
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm factors 1,2,1,3,1 5\n  \
                        sturm factors fib:1000 10^100 -m 2")]
pub(super) struct Factors {
    #[command(flatten)]
    word: AnyWord,

    /// The length of the factors; above 10,000, their letters are left out
    #[arg(value_name = "K", value_parser = parse_number)]
    length: BigUint,

    #[command(flatten)]
    order: Order,

    #[command(flatten)]
    lines: Lines,
}

impl Factors {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let sample = self.word.with_factors(&self.length, out)?;
        let (window, length) = (&sample.window, &self.length);
        let ends = || window.fin(length.clone()).into_iter();
        let count = Count::Exact(&|| ends().map(|ends| ends.end() + 1u32 - ends.start()).sum());
        let mut width = out.width(3, window.length());
        if short_factor(window, &BigUint::ZERO, length).is_some() {
            width += out.letter_bytes(length);
        }
        out.note_order(&self.order)?;
        let factors = self.order.apply(window).factors(length.clone());
        out.lines(&self.lines, Extent { count, width }, factors, |out, factor| {
            out.factor_row(
                &[Field::number("start", factor.start()), sample.count(factor.count())],
                window,
                &factor,
            )
        })
    }
}
