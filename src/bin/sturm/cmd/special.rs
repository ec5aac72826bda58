//! `sturm special`.

use clap::Args;
use sturmian::{BigUint, parse_number};

use crate::args::Limit;
use crate::input::StandardWord;
use crate::outcome::{Result, Status};
use crate::output::{Count, Extent, Field, Output};

/// Print the right special factor of length K, or the lengths of the special prefixes
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm special 1,2,1,3,1 18\n  sturm special fib:20")]
pub(super) struct Special {
    #[command(flatten)]
    word: StandardWord,

    /// The length of the factor that both letters can follow
    #[arg(value_name = "K", value_parser = parse_number)]
    length: Option<BigUint>,

    #[command(flatten)]
    limit: Limit,
}

impl Special {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let index = self.word.read(out)?;
        if let Some(length) = self.length {
            let factor = index.special_factor(length);
            return factor.map_or(Ok(Status::NothingFound), |factor| out.subword(&index, &factor));
        }
        let count = Count::Exact(&|| index.special_prefix_count());
        let extent = Extent { count, width: out.width(1, index.length()) };
        out.list(&self.limit, extent, index.special_prefixes(), |out, length| {
            out.row(&[Field::number("length", &length)])
        })
    }
}
