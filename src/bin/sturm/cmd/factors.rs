//! `sturm factors`.

use clap::Args;
use sturmian::{BigUint, parse_number};

use crate::args::Limit;
use crate::input::StandardWord;
use crate::outcome::{Result, Status};
use crate::output::{Count, Extent, Field, Output, Value, short_factor};

/// List the distinct factors of length K in lexicographic order: start, count, letters
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm factors 1,2,1,3,1 5\n  \
                        sturm factors fib:1000 10^100 -m 2")]
pub(super) struct Factors {
    #[command(flatten)]
    word: StandardWord,

    /// The length of the factors; above 10,000, their letters are left out
    #[arg(value_name = "K", value_parser = parse_number)]
    length: BigUint,

    #[command(flatten)]
    limit: Limit,
}

impl Factors {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let (index, length) = (self.word.read(out)?, &self.length);
        let ends = || index.fin(length.clone()).into_iter();
        let count = Count::Exact(&|| ends().map(|ends| ends.end() + 1u32 - ends.start()).sum());
        let mut width = out.width(3, index.length());
        if short_factor(&index, &BigUint::ZERO, length).is_some() {
            width += out.letter_bytes(length);
        }
        let factors = index.factors(length.clone());
        out.list(&self.limit, Extent { count, width }, factors, |out, factor| {
            let start = Field::number("start", factor.start());
            let count = Field::number("count", factor.count());
            match short_factor(&index, factor.start(), length) {
                Some(text) => {
                    out.row(&[start, count, Field::new("letters", Value::Letters(&text))])
                }
                None => out.row(&[start, count]),
            }
        })
    }
}
