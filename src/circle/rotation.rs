//! A rotation, its arcs, and arithmetic modulo N.

use num_bigint::BigUint;
use num_traits::Zero;

use crate::base::number::{Int, reduce};

/// The `length` points from `start` on, going round the end if need be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CircleArc {
    pub(crate) start: BigUint,
    pub(crate) length: BigUint,
}

/// The map x ↦ x + step modulo N.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Rotation {
    pub(crate) modulus: BigUint,
    pub(crate) step: BigUint,
    /// step⁻¹ modulo N.
    pub(crate) inverse: BigUint,
}

impl Rotation {
    /// The rotation with time and place exchanged.
    pub(crate) fn mirror(&self) -> Rotation {
        Rotation {
            modulus: self.modulus.clone(),
            step: self.inverse.clone(),
            inverse: self.step.clone(),
        }
    }

    /// The rotation that runs backwards in time.
    pub(crate) fn reverse(&self) -> Rotation {
        Rotation {
            modulus: self.modulus.clone(),
            step: self.distance(&self.step, &BigUint::ZERO),
            inverse: self.distance(&self.inverse, &BigUint::ZERO),
        }
    }

    /// The point that is as far from the top of the circle as this one is from 0.
    pub(crate) fn reflect(&self, point: &BigUint) -> BigUint {
        &self.modulus - 1u32 - point
    }

    /// How far along the circle `to` is from `from`.
    pub(crate) fn distance(&self, from: &BigUint, to: &BigUint) -> BigUint {
        if to >= from { to - from } else { &self.modulus - from + to }
    }

    /// The point `distance` ≤ N further along the circle.
    pub(crate) fn beyond(&self, mut point: BigUint, distance: &BigUint) -> BigUint {
        point.add_mod(distance, &self.modulus);
        point
    }

    /// `factor` · `value` modulo N. It is cheap for a factor near 0 or near N.
    pub(crate) fn times(&self, factor: &BigUint, value: &BigUint) -> BigUint {
        let product = |factor: &BigUint| {
            let mut product = value * factor;
            reduce(&mut product, &self.modulus);
            product
        };
        if factor.bits() > 64 && *factor <= self.modulus {
            let complement = &self.modulus - factor;
            if complement < *factor {
                return self.distance(&product(&complement), &BigUint::ZERO);
            }
        }
        product(factor)
    }

    /// Where the orbit of `point` is after `time` ticks.
    pub(crate) fn after(&self, point: &BigUint, time: &BigUint) -> BigUint {
        if time.is_zero() {
            return point.clone();
        }
        self.beyond(self.times(time, &self.step), point)
    }

    /// Where the orbit of `point` was `time` ticks ago.
    pub(crate) fn before(&self, point: &BigUint, time: &BigUint) -> BigUint {
        self.distance(&self.times(time, &self.step), point)
    }

    /// When the orbit of `from` first reaches `to`.
    pub(crate) fn time(&self, from: &BigUint, to: &BigUint) -> BigUint {
        self.times(&self.distance(from, to), &self.inverse)
    }

    /// Whether an arc is so short that the mirror has the shorter descent.
    pub(super) fn is_short(&self, length: &BigUint) -> bool {
        2 * length.bits() <= self.modulus.bits()
    }
}
