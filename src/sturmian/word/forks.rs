//! Unrolling the chains of forks.

use num_bigint::BigUint;

use super::{Index, Level};

/// The places where a copy of yk starts in y0^γ0 y1^γ1 …, for each k below some level.
#[derive(Clone, Debug)]
pub(crate) struct Forks {
    /// One level above the current chain's.
    above: Level,
    /// Where the current chain ends.
    chain_end: BigUint,
    at: BigUint,
    levels: usize,
}

/// A fork, whose two ways on are the next copy of yk and the first copy of y(k+1).
#[derive(Clone, Debug)]
pub(crate) struct Fork {
    pub(crate) ahead: Way,
    pub(crate) aside: Way,
}

/// A copy of a basic subword: the letters from `start` to `end`.
#[derive(Clone, Debug)]
pub(crate) struct Way {
    pub(crate) level: usize,
    pub(crate) start: BigUint,
    pub(crate) end: BigUint,
}

impl Forks {
    pub(crate) fn new(index: &Index, levels: usize) -> Forks {
        Forks { above: Level::bottom(index), chain_end: BigUint::ZERO, at: BigUint::ZERO, levels }
    }

    /// How many forks there are below a level.
    pub(crate) fn total(index: &Index, levels: usize) -> BigUint {
        index.directive()[..levels].iter().sum()
    }
}

impl Iterator for Forks {
    type Item = Fork;

    fn next(&mut self) -> Option<Fork> {
        while self.at == self.chain_end {
            if self.above.k == self.levels {
                return None;
            }
            self.above.up();
            self.chain_end = self.above.fork();
        }
        let start = self.at.clone();
        self.at += &self.above.lengths.low;
        Some(Fork {
            ahead: Way { level: self.above.k - 1, start, end: self.at.clone() },
            aside: Way {
                level: self.above.k,
                start: self.chain_end.clone(),
                end: &self.chain_end + self.above.length(),
            },
        })
    }
}
