//! `sturm special`.

use clap::Args;
use sturmian::{BigUint, Word, parse_number};

use crate::args::Lines;
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::{Count, Extent, Output};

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
        if let Some(length) = self.length {
            let window = self.word.with_factors(&(&length + 1u32), out)?.window;
            let factor = if self.left {
                window.left_special_factor(length)
            } else {
                window.special_factor(length)
            };
            return factor.map_or(Ok(Status::NothingFound), |factor| out.subword(&window, &factor));
        }
        match self.word.read_any(out)? {
            Word::Infinite(word) => out.endless_lines(
                &self.lines,
                word.special_prefixes().at(self.word.place())?,
                Output::length,
            ),
            Word::Finite(window) => {
                let count = Count::Exact(&|| window.special_prefix_count());
                let extent = Extent { count, width: out.width(1, window.length()) };
                out.lines(&self.lines, extent, window.special_prefixes(), Output::length)
            }
        }
    }
}
