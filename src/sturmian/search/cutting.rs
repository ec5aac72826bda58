//! One arc, cut at its holes.
//!
//! Along an arc the position grows by r modulo N. A progression opens at an allowed position whose
//! predecessor is not allowed, and closes at one whose successor is not. Either kind of position
//! forms one interval, so a three-gap walk finds the next one without stepping over the rest.

use std::ops::RangeInclusive;

use num_bigint::BigUint;

use crate::base::number::Int;
use crate::circle::{CircleArc, Rotation, Walker};

/// The positions below `span` that lie `step` after one that is not.
pub(super) fn entrances<T: Int>(modulus: &T, span: &T, step: &T) -> CircleArc {
    let start = step.plus(span).max(modulus.clone()) - modulus;
    CircleArc { length: step.min(span).minus(&start).into(), start: start.into() }
}

/// It gives each progression as its first and its last offset into the arc.
#[derive(Clone, Debug)]
pub(super) struct Cutting<T> {
    length: T,
    /// How far into the arc the next progression opens.
    open: T,
    openings: Walker<T>,
    closings: Walker<T>,
}

impl<T: Int> Cutting<T> {
    /// For an arc of `length` points whose first has this `position`, where those below `span` < N are
    /// allowed. The `mirror` is the rotation by r.
    #[inline]
    pub(super) fn new(mirror: &Rotation, position: &BigUint, length: T, span: &T) -> Cutting<T> {
        let (modulus, step) = (T::narrow(&mirror.modulus), T::narrow(&mirror.step));
        let [opening, closing] =
            [&step, &modulus.minus(&step)].map(|step| entrances(&modulus, span, step));
        let openings: Walker<T> = Walker::new(mirror, position, &BigUint::ZERO, &opening);
        let open = if T::narrow(position) < *span { T::zero() } else { openings.time.clone() };
        // The orbit leaves the allowed positions as often as it enters them.
        Cutting {
            length,
            open,
            closings: openings.in_like_arc(mirror, position, &closing),
            openings,
        }
    }
}

impl<T: Int> Iterator for Cutting<T> {
    type Item = RangeInclusive<T>;

    #[inline]
    fn next(&mut self) -> Option<RangeInclusive<T>> {
        if self.open >= self.length {
            return None;
        }
        let close = self.length.minus(&1.into()).min(self.closings.time.clone());
        if self.openings.time <= close {
            self.openings.advance();
        }
        self.closings.advance();
        Some(std::mem::replace(&mut self.open, self.openings.time.clone())..=close)
    }
}
