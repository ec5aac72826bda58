//! `sturm special`.

use clap::Args;
use sturmian::{BigUint, parse_number};

use crate::args::{Lines, Order};
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::{Length, Output};

/// Print the special factors of length K, or the lengths of the special prefixes
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm special 1,2,1,3,1 18\n  sturm special fib:20")]
pub(super) struct Special {
    #[command(flatten)]
    word: AnyWord,

    /// The length of the factors that two letters follow
    #[arg(value_name = "K", value_parser = parse_number)]
    length: Option<BigUint>,

    /// Print the factors that two letters precede
    #[arg(long, requires = "length")]
    left: bool,

    #[command(flatten)]
    order: Order,

    #[command(flatten)]
    lines: Lines,
}

impl Special {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.in_order(&self.order, out)?;
        let Some(length) = self.length else {
            return out.numbers(&self.lines, &word, &word.special_prefixes().at(&word)?, "length");
        };
        let factors = match self.left {
            true => word.left_special_factors(length),
            false => word.special_factors(length),
        };
        let factors = factors.at(&word)?;
        if let (Some(Ok(only)), false) = (factors.iter().next(), self.lines.count)
            && factors.count() == Ok(1u32.into())
        {
            return out.subword(&word, &only).map(|()| Status::Done);
        }
        let width = out.width_in(5, &word) + out.factor_bytes(&word, Length::Varying);
        out.rows(&self.lines, &factors, width, &mut |out, factor| out.subword(&word, &factor))
    }
}
