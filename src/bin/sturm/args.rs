//! The options that commands share.

use std::ops::Bound;

use clap::{Args, ColorChoice};
use num_traits::ToPrimitive;
use sturmian::{Alphabet, BigUint, parse_number};

#[derive(Args, Default)]
#[command(next_help_heading = "Options of every command")]
pub(crate) struct Common {
    /// Print one JSON object a line, with integers as decimal strings
    #[arg(long, global = true)]
    pub(crate) json: bool,

    /// The two characters that stand for a and b, in and out [default: ab]
    #[arg(long, global = true, value_name = "XY", allow_hyphen_values = true)]
    pub(crate) alphabet: Option<Alphabet>,

    /// When to colour matches; auto means on a terminal, unless NO_COLOR is set
    #[arg(long, alias = "colour", global = true, value_name = "WHEN", default_value_t)]
    pub(crate) color: ColorChoice,
}

#[derive(Args)]
pub(crate) struct Limit {
    /// Print at most K lines; without it, a terminal gets 100
    #[arg(short = 'm', long, value_name = "K", value_parser = parse_number)]
    pub(crate) max_count: Option<BigUint>,
}

impl Limit {
    /// The limit as a machine word: no output gets further than that.
    pub(crate) fn most(&self) -> Option<u64> {
        self.max_count.as_ref().map(|most| most.to_u64().unwrap_or(u64::MAX))
    }

    pub(crate) fn cap(&self, count: BigUint) -> BigUint {
        self.max_count.as_ref().filter(|most| **most < count).cloned().unwrap_or(count)
    }
}

#[derive(Args)]
pub(crate) struct Span {
    /// Leave out what starts before A
    #[arg(long, value_name = "A", value_parser = parse_number)]
    pub(crate) from: Option<BigUint>,

    /// Leave out what starts at B or later
    #[arg(long, value_name = "B", value_parser = parse_number)]
    pub(crate) to: Option<BigUint>,
}

/// A range in the form that the library takes.
pub(crate) type Bounds = (Bound<BigUint>, Bound<BigUint>);

impl Span {
    pub(crate) fn is_given(&self) -> bool {
        self.from.is_some() || self.to.is_some()
    }

    pub(crate) fn bounds(&self) -> Bounds {
        let start = self.from.clone().map_or(Bound::Unbounded, Bound::Included);
        (start, self.to.clone().map_or(Bound::Unbounded, Bound::Excluded))
    }
}
