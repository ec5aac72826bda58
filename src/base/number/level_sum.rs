//! A sum of long numbers times the lengths of their levels, with no long product until its end.

use num_bigint::{BigInt, BigUint};
use num_traits::One;

use super::Pair;

/// `high`·qk + `low`·q(k−1) − `less`, for the level k that a sum has reached.
pub(crate) struct Combination {
    pub(crate) high: BigUint,
    pub(crate) low: BigUint,
    pub(crate) less: BigUint,
}

/// It is kept as such a combination, whose factors have either sign. As q(k−1) = q(k+1) − γk·qk,
/// going up a level multiplies by the term alone.
pub(crate) struct LevelSum {
    /// q(k−1) and qk.
    lengths: Pair<BigUint>,
    high: BigInt,
    low: BigInt,
    rest: BigInt,
}

fn times(value: &BigUint, factor: &BigUint) -> BigInt {
    if factor.is_one() { value.clone() } else { value * factor }.into()
}

impl LevelSum {
    /// Nothing, at level 0.
    pub(crate) fn new() -> LevelSum {
        let lengths = Pair { low: BigUint::ONE, high: BigUint::ONE };
        LevelSum { lengths, high: BigInt::ZERO, low: BigInt::ZERO, rest: BigInt::ZERO }
    }

    /// Adds `count` times a combination with short factors.
    pub(crate) fn add(&mut self, count: &BigUint, Combination { high, low, less }: &Combination) {
        self.high += times(count, high);
        self.low += times(count, low);
        self.rest -= times(count, less);
    }

    pub(crate) fn add_plain(&mut self, value: BigUint) {
        self.rest += BigInt::from(value);
    }

    /// Moves from level k to k + 1, where γk is `term`.
    pub(crate) fn climb(&mut self, term: &BigUint) {
        if term.is_one() {
            self.high -= &self.low;
        } else {
            self.high -= &self.low * BigInt::from(term.clone());
        }
        std::mem::swap(&mut self.high, &mut self.low);
        self.lengths.grow(term);
    }

    pub(crate) fn total(self) -> BigUint {
        let Pair { low, high } = self.lengths;
        let total = self.high * BigInt::from(high) + self.low * BigInt::from(low) + self.rest;
        total.into_parts().1
    }
}
