//! What a pattern or a regular expression has found.

use sturmian::regex::Matches;
use sturmian::{BigUint, Occurrences};

use crate::args::Bounds;

pub(super) enum Hits {
    Plain { starts: Occurrences, length: BigUint },
    Regex(Matches),
}

impl Hits {
    pub(super) fn count(&self) -> BigUint {
        match self {
            Hits::Plain { starts, .. } => starts.count(),
            Hits::Regex(starts) => starts.count(),
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        match self {
            Hits::Plain { starts, .. } => starts.is_empty(),
            Hits::Regex(starts) => starts.is_empty(),
        }
    }

    pub(super) fn nth(&self, rank: BigUint) -> Option<BigUint> {
        match self {
            Hits::Plain { starts, .. } => starts.nth(rank),
            Hits::Regex(starts) => starts.nth(rank),
        }
    }

    pub(super) fn within(self, bounds: Bounds) -> Hits {
        match self {
            Hits::Plain { starts, length } => Hits::Plain { starts: starts.within(bounds), length },
            Hits::Regex(starts) => Hits::Regex(starts.within(bounds)),
        }
    }

    pub(super) fn positions(&self) -> Box<dyn Iterator<Item = BigUint>> {
        match self {
            Hits::Plain { starts, .. } => Box::new(starts.positions()),
            Hits::Regex(starts) => Box::new(starts.positions()),
        }
    }

    /// That of the longest match at one of the positions.
    pub(super) fn length_at(&self, start: &BigUint) -> sturmian::Result<BigUint> {
        match self {
            Hits::Plain { length, .. } => Ok(length.clone()),
            Hits::Regex(starts) => starts.longest_at(start.clone()),
        }
    }
}
