//! `sturm palindromes`.

use clap::Args;
use sturmian::{BigUint, parse_number};

use crate::args::{Lines, Order};
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::{Length, Output};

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
            let word = self.word.read(out)?;
            let lengths = word.palindromic_prefixes().at(&word)?;
            return out.numbers(&self.lines, &word, &lengths, "length");
        };
        let word = self.word.sorted(&self.order, out)?;
        let palindromes = word.palindromes(length).at(&word)?;
        out.factors(&self.lines, &word, &palindromes, Length::Given(length))
    }
}
