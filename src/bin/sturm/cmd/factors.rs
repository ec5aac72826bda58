//! `sturm factors`.

use clap::Args;
use sturmian::{BigUint, parse_number};

use crate::args::{Lines, Order};
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::{Length, Output};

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
        let word = self.word.sorted(&self.order, out)?;
        let factors = word.factors(&self.length).at(&word)?;
        out.factors(&self.lines, &word, &factors, Length::Given(&self.length))
    }
}
