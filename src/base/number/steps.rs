//! Arithmetic progressions.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;

use super::{Int, excess};

/// The numbers `first` + i·`step` for i below `count`. The step is positive.
#[derive(Clone, Debug)]
pub(crate) struct Steps {
    pub(crate) first: BigUint,
    pub(crate) step: BigUint,
    pub(crate) count: BigUint,
}

impl Steps {
    /// Those below `end`.
    pub(crate) fn below(self, end: &BigUint) -> Steps {
        let room = excess(&(end + &self.step - 1u32), &self.first);
        Steps { count: room.over_at_most(&self.step, self.count), ..self }
    }

    pub(crate) fn last(&self) -> Option<BigUint> {
        (!self.count.is_zero()).then(|| (&self.count - 1u32) * &self.step + &self.first)
    }

    /// The sum of their halves, each rounded up.
    pub(crate) fn half_sum(&self) -> BigUint {
        let twice = self.last().map_or(BigUint::ZERO, |last| (last + &self.first) * &self.count);
        ((twice >> 1u32) + self.odd_count()) >> 1u32
    }

    /// How many of the values are odd.
    pub(crate) fn odd_count(&self) -> BigUint {
        match (self.first.is_odd(), self.step.is_odd()) {
            (first, true) => (&self.count + u32::from(first)) >> 1u32,
            (first, false) => &self.count * u32::from(first),
        }
    }

    pub(crate) fn values(mut self) -> impl Iterator<Item = BigUint> {
        std::iter::from_fn(move || {
            let value = (!self.count.is_zero()).then(|| self.first.clone())?;
            self.count -= 1u32;
            self.first += &self.step;
            Some(value)
        })
    }
}
