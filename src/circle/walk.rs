//! The three-gap walk of Lemma 2: from one visit to an arc to the next, by additions alone.

use num_bigint::BigUint;

use super::basis::{Basis, Move};
use super::{CircleArc, Rotation};
use crate::base::number::Int;

/// The visits of one orbit to one arc, without end.
///
/// From a point of the arc, the orbit comes back by the forward move, the backward move, or their
/// sum: the first of them that stays inside.
#[derive(Clone, Debug)]
pub(crate) struct Walker<T> {
    /// The time of the current visit.
    pub(crate) time: T,
    /// How far into the arc the current visit is.
    pub(super) offset: T,
    pub(super) forward_time: T,
    pub(super) forward: T,
    pub(super) backward_time: T,
    pub(super) backward: T,
    /// From this offset on, the forward move alone would leave the arc.
    pub(super) brink: T,
}

impl<T: Int> Walker<T> {
    /// Stands at the first visit to a non-empty `arc`, when the orbit is at `point` at time `now`.
    pub(crate) fn new(
        rotation: &Rotation,
        point: &BigUint,
        now: &BigUint,
        arc: &CircleArc,
    ) -> Walker<T> {
        let first = rotation.first_visit::<T>(point, arc);
        let Basis { forward, backward } = Basis::within(rotation, &arc.length);
        let first = Move { time: first.time + T::narrow(now), ..first };
        Walker::with_moves(first, T::narrow(&arc.length), forward, backward)
    }

    /// The same from time 0, for an `arc` that is as long as its own, and so has the same moves.
    #[inline]
    pub(crate) fn in_like_arc(
        &self,
        rotation: &Rotation,
        point: &BigUint,
        arc: &CircleArc,
    ) -> Walker<T> {
        debug_assert_eq!(T::narrow(&arc.length), self.brink.plus(&self.forward));
        let Move { time, distance: offset } = rotation.first_visit(point, arc);
        Walker { time, offset, ..self.clone() }
    }

    /// Stands at the visit `first` to an arc of `length` points, whose two quickest moves are known.
    #[inline]
    pub(crate) fn with_moves(
        first: Move<T>,
        length: T,
        forward: Move<T>,
        backward: Move<T>,
    ) -> Walker<T> {
        Walker {
            time: first.time,
            offset: first.distance,
            brink: length - &forward.distance,
            forward_time: forward.time,
            forward: forward.distance,
            backward_time: backward.time,
            backward: backward.distance,
        }
    }

    /// Takes the current visit, unless it is at `end` or later.
    #[inline]
    pub(crate) fn next_before(&mut self, end: &T) -> Option<T> {
        let time = (self.time < *end).then(|| self.time.clone())?;
        self.advance();
        Some(time)
    }

    #[inline]
    pub(crate) fn advance(&mut self) {
        let forwards = self.offset < self.backward;
        let backwards = self.offset >= self.brink;
        self.offset.add_if(forwards, &self.forward);
        self.offset.sub_if(backwards, &self.backward);
        self.time.add_if(forwards, &self.forward_time);
        self.time.add_if(backwards, &self.backward_time);
    }
}
