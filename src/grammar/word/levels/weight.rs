//! Rough counts of any size. They choose among ways that all give the right answer.

use std::ops::AddAssign;

use num_traits::ToPrimitive;

use crate::base::number::Int;

const STEP_BITS: u64 = 256;
const STEP: f64 = f64::from_bits((1023 + STEP_BITS) << 52);

/// `value` · 2^(256·`steps`), where the value is below 2^256.
#[derive(Clone, Copy, Default)]
pub(super) struct Weight {
    steps: u64,
    value: f64,
}

impl Weight {
    pub(super) const ONE: Weight = Weight { steps: 0, value: 1.0 };

    #[inline]
    fn new(steps: u64, value: f64) -> Weight {
        if value < STEP {
            Weight { steps, value }
        } else {
            Weight { steps: steps + 1, value: value / STEP }
        }
    }

    /// A number that rises with it.
    #[inline]
    pub(super) fn key(self) -> u64 {
        self.steps << 40 | self.value.to_bits() >> 24
    }

    #[inline]
    pub(super) fn times<T: Int>(self, count: &T) -> Weight {
        if count.is_unit() {
            return self;
        }
        let count = count.big();
        let steps = (count.bits() - 1) / STEP_BITS;
        let factor = (count >> (steps * STEP_BITS)).to_f64().unwrap_or(STEP);
        Weight::new(self.steps + steps, self.value * factor)
    }
}

impl AddAssign for Weight {
    #[inline]
    fn add_assign(&mut self, other: Weight) {
        let (great, small) = if self.steps < other.steps { (other, *self) } else { (*self, other) };
        let added = match great.steps - small.steps {
            0 => small.value,
            1 => small.value / STEP,
            _ => 0.0,
        };
        *self = Weight::new(great.steps, great.value + added);
    }
}
