//! `sturm special`.

use clap::Args;
use sturmian::{BigUint, parse_number};

use crate::args::Lines;
use crate::input::AnyWord;
use crate::outcome::{Result, Status};
use crate::output::{Count, Extent, Field, Output};

/// Print the right special factor of length K, or the lengths of the special prefixes
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm special 1,2,1,3,1 18\n  sturm special fib:20")]
pub(super) struct Special {
    #[command(flatten)]
    word: AnyWord,

    /// The length of the factor that both letters can follow
    #[arg(value_name = "K", value_parser = parse_number, conflicts_with = "count")]
    length: Option<BigUint>,

    #[command(flatten)]
    lines: Lines,
}

impl Special {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let window = self.word.read(out)?;
        if let Some(length) = self.length {
            let factor = window.special_factor(length);
            return factor.map_or(Ok(Status::NothingFound), |factor| out.subword(&window, &factor));
        }
        let count = Count::Exact(&|| window.special_prefix_count());
        let extent = Extent { count, width: out.width(1, window.length()) };
        out.lines(&self.lines, extent, window.special_prefixes(), |out, length| {
            out.row(&[Field::number("length", &length)])
        })
    }
}
