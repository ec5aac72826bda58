//! `sturm special`.

use clap::Args;
use sturmian::{BigUint, parse_number};

use crate::args::Lines;
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::Output;

/// Print the special factor of length K, or the lengths of the special prefixes
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm special 1,2,1,3,1 18\n  sturm special fib:20")]
pub(super) struct Special {
    #[command(flatten)]
    word: AnyWord,

    /// The length of the factor that both letters can follow
    #[arg(value_name = "K", value_parser = parse_number, conflicts_with = "count")]
    length: Option<BigUint>,

    /// Print the factor that both letters can precede
    #[arg(long, requires = "length")]
    left: bool,

    #[command(flatten)]
    lines: Lines,
}

impl Special {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.read(out)?;
        let Some(length) = self.length else {
            return out.numbers(&self.lines, &word, &word.special_prefixes().at(&word)?, "length");
        };
        let factors = match self.left {
            true => word.left_special_factors(length),
            false => word.special_factors(length),
        };
        factors.at(&word)?.iter().try_fold(Status::NothingFound, |_, factor| {
            out.subword(&word, &factor.at(&word)?).map(|()| Status::Done)
        })
    }
}
