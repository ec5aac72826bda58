//! The product, in any monoid, of one factor for each step of an orbit.

use std::mem::swap;

use num_bigint::BigUint;
use num_traits::Zero;

use crate::base::error::Result;
use crate::base::number::{excess, quotient_up, reduce};

/// An associative product, which may refuse to go on.
pub(crate) trait Monoid {
    type Item;

    fn identity(&self) -> Self::Item;
    fn join(&mut self, left: &Self::Item, right: &Self::Item) -> Result<Self::Item>;
    fn power(&mut self, item: &Self::Item, times: &BigUint) -> Result<Self::Item>;
}

/// A rotation as an exchange of two arcs: the `low` points move up by `high`, and the `high` points
/// above them move down by `low`. Each arc has its factor.
pub(crate) struct Exchange<T> {
    pub(crate) low: BigUint,
    pub(crate) high: BigUint,
    pub(crate) low_factor: T,
    pub(crate) high_factor: T,
}

impl<T> Exchange<T> {
    /// The product over `steps` steps from `point`, in O(log steps) joins and powers.
    ///
    /// Let the low arc be the longer one. Between its first and its last high step, the orbit is
    /// made of blocks low^g·high and low^(g+1)·high. The blocks follow an exchange on a circle
    /// that is at most half as long.
    pub(crate) fn fold<M: Monoid<Item = T>>(
        mut self,
        monoid: &mut M,
        mut point: BigUint,
        mut steps: BigUint,
    ) -> Result<T> {
        let (mut left, mut right) = (monoid.identity(), monoid.identity());
        let mut end = &point + &steps * &self.high;
        let mut highs = reduce(&mut end, &(&self.low + &self.high));
        while !steps.is_zero() {
            if self.high > self.low {
                let top = &self.low + &self.high - 1u32;
                (point, end, highs) = (&top - point, top - end, &steps - highs);
                swap(&mut self.low, &mut self.high);
                swap(&mut self.low_factor, &mut self.high_factor);
            }
            if highs.is_zero() {
                let lows = monoid.power(&self.low_factor, &steps)?;
                left = monoid.join(&left, &lows)?;
                break;
            }
            let lead = quotient_up(excess(&self.low, &point), &self.high);
            point = point + &self.high * &lead - &self.low;
            let trail = reduce(&mut end, &self.high);
            let lows = monoid.power(&self.low_factor, &lead)?;
            let opening = monoid.join(&lows, &self.high_factor)?;
            left = monoid.join(&left, &opening)?;
            let lows = monoid.power(&self.low_factor, &trail)?;
            right = monoid.join(&lows, &right)?;

            let blocks = highs - 1u32;
            if blocks.is_zero() {
                break;
            }
            let run = reduce(&mut self.low, &self.high);
            self.high -= &self.low;
            let lows = monoid.power(&self.low_factor, &run)?;
            self.high_factor = monoid.join(&lows, &self.high_factor)?;
            self.low_factor = monoid.join(&self.low_factor, &self.high_factor)?;
            let long_blocks = steps - lead - 1u32 - trail - &blocks * (run + 1u32);
            highs = &blocks - long_blocks;
            steps = blocks;
        }
        monoid.join(&left, &right)
    }
}
