//! Euclid's algorithm on a rotation: its closest returns, its record lows, and the first visit to an arc.

use num_bigint::BigUint;
use num_traits::One;

use super::{CircleArc, Rotation};
use crate::base::number::Int;

/// In `time` ticks every orbit moves by `distance`.
#[derive(Clone, Debug)]
pub(crate) struct Move<T> {
    pub(crate) time: T,
    pub(crate) distance: T,
}

/// A move forwards and a move backwards. Any move that is shorter than the one in its direction
/// takes at least as long as the two together.
#[derive(Clone, Debug)]
pub(super) struct Basis<T> {
    pub(super) forward: Move<T>,
    pub(super) backward: Move<T>,
}

/// Where a descent stops: at a distance below `width`, or before its time reaches `horizon`.
struct Goal<'a, T> {
    width: &'a T,
    horizon: Option<&'a T>,
}

impl<T: Int> Move<T> {
    /// Applies `other`, which goes the opposite way, until the distance is below `width` or the
    /// horizon is near, and says whether it applied it at all. The distance is `width` or more.
    fn shorten(&mut self, other: &Move<T>, width: &T, horizon: Option<&T>) -> bool {
        let mut times = (self.distance.clone() - width).over(&other.distance) + 1;
        if let Some(horizon) = horizon {
            times = (horizon.clone() - &self.time - &1.into()).over_at_most(&other.time, times);
        }
        self.distance.sub_product(&other.distance, &times);
        self.time.add_product(&other.time, &times);
        !times.is_zero()
    }
}

impl<T: Int> Basis<T> {
    fn new(rotation: &Rotation) -> Basis<T> {
        let one_tick = |distance: T| Move { time: 1.into(), distance };
        Basis {
            forward: one_tick(T::narrow(&rotation.step)),
            backward: one_tick(T::narrow(&rotation.modulus) - &T::narrow(&rotation.step)),
        }
    }

    /// Shortens the longer move. Returns false once the goal, whose width is 2 or more, is met.
    fn narrow(&mut self, goal: &Goal<'_, T>) -> bool {
        let Basis { forward, backward } = self;
        let (long, short) = if forward.distance > backward.distance {
            (forward, backward)
        } else {
            (backward, forward)
        };
        // The distances are coprime, so the longer one reaches 0 only if the other is 1.
        long.distance >= *goal.width
            && long.shorten(short, goal.width.max(&short.distance), goal.horizon)
    }

    /// Takes the record `low` through all the next ones that one move reaches, unless the goal is
    /// met. That is always the quickest backward move that does not pass 0.
    #[inline]
    fn lower(&mut self, low: &mut Move<T>, goal: &Goal<'_, T>) -> bool {
        if low.distance < *goal.width {
            return false;
        }
        let fitting = Goal { width: &(low.distance.clone() + 1), ..*goal };
        while self.backward.distance > low.distance {
            if !self.narrow(&fitting) {
                return false;
            }
        }
        low.shorten(&self.backward, goal.width.max(&self.backward.distance), goal.horizon)
    }

    fn narrowed(rotation: &Rotation, goal: &Goal<'_, T>) -> Basis<T> {
        let mut basis = Basis::new(rotation);
        while basis.narrow(goal) {}
        basis
    }

    /// The quickest moves, one each way, that are shorter than `length`.
    pub(super) fn within(rotation: &Rotation, length: &BigUint) -> Basis<T> {
        if length.is_one() {
            // Only a whole turn comes back. The backward move is too long to be taken.
            let turn = |distance: T| Move { time: T::narrow(&rotation.modulus), distance };
            return Basis { forward: turn(0.into()), backward: turn(1.into()) };
        }
        if !rotation.is_short(length) {
            let goal = Goal { width: &T::narrow(length), horizon: None };
            return Basis::narrowed(rotation, &goal);
        }
        let goal = Goal { width: &T::from(2), horizon: Some(&T::narrow(length)) };
        let mirrored = Basis::narrowed(&rotation.mirror(), &goal);
        let turn_over =
            |mirrored: Move<T>| Move { time: mirrored.distance, distance: mirrored.time };
        Basis { forward: turn_over(mirrored.forward), backward: turn_over(mirrored.backward) }
    }
}

/// The iterator of [`Rotation::records`].
#[derive(Clone, Debug)]
pub(crate) struct Records {
    basis: Basis<BigUint>,
    low: Move<BigUint>,
    count: BigUint,
}

/// Record lows at equal intervals. The gaps grow from one flight to the next.
#[derive(Clone, Debug)]
pub(crate) struct Flight {
    /// The time of the record before them.
    pub(crate) start: BigUint,
    pub(crate) gap: BigUint,
    pub(crate) count: BigUint,
}

impl Records {
    /// The time of the latest record so far.
    pub(crate) fn time(&self) -> &BigUint {
        &self.low.time
    }
}

impl Iterator for Records {
    type Item = Flight;

    fn next(&mut self) -> Option<Flight> {
        let start = self.low.time.clone();
        let goal = Goal { width: &BigUint::ONE, horizon: Some(&self.count) };
        (!self.count.is_one() && self.basis.lower(&mut self.low, &goal)).then(|| {
            let gap = self.basis.backward.time.clone();
            Flight { count: (&self.low.time - &start).over(&gap), start, gap }
        })
    }
}

impl Rotation {
    /// Follows the orbit of `point` from one record low to the next, until the goal is met.
    fn descend<T: Int>(&self, point: &BigUint, goal: &Goal<'_, T>) -> Move<T> {
        let mut basis = Basis::new(self);
        let mut low = Move { time: T::zero(), distance: T::narrow(point) };
        while basis.lower(&mut low, goal) {}
        low
    }

    /// The record lows among the first `count` ≥ 1 points of the orbit of `point`.
    pub(crate) fn records(&self, point: &BigUint, count: BigUint) -> Records {
        let low = Move { time: BigUint::ZERO, distance: point.clone() };
        Records { basis: Basis::new(self), low, count }
    }

    /// The first visit of the orbit of `point` to `arc`: its time, and its distance into the arc.
    pub(super) fn first_visit<T: Int>(&self, point: &BigUint, arc: &CircleArc) -> Move<T> {
        if !self.is_short(&arc.length) {
            let goal = Goal { width: &T::narrow(&arc.length), horizon: None };
            return self.descend(&self.distance(&arc.start, point), &goal);
        }
        let time = self.time(point, &arc.start);
        if arc.length.is_one() {
            return Move { time: T::narrow(&time), distance: T::zero() };
        }
        let goal = Goal { width: &T::from(1), horizon: Some(&T::narrow(&arc.length)) };
        let earliest = self.mirror().descend(&time, &goal);
        Move { time: earliest.distance, distance: earliest.time }
    }

    /// The least of the first `count` ≥ 1 points of the orbit of `point`, and when it first comes.
    pub(crate) fn least(&self, point: &BigUint, count: &BigUint) -> Move<BigUint> {
        if count.is_one() || self.modulus.is_one() {
            return Move { time: BigUint::ZERO, distance: point.clone() };
        }
        if count >= &self.modulus {
            return Move { time: self.time(point, &BigUint::ZERO), distance: BigUint::ZERO };
        }
        if self.modulus.bits() >= 64 {
            return self.descend(point, &Goal { width: &BigUint::ONE, horizon: Some(count) });
        }
        let low = self.descend(point, &Goal { width: &1u64, horizon: Some(&count.to_word()) });
        Move { time: low.time.into(), distance: low.distance.into() }
    }

    /// When the orbit of `point` is first in `arc`, which is not empty.
    pub(crate) fn first_time(&self, point: &BigUint, arc: &CircleArc) -> BigUint {
        self.first_visit(point, arc).time
    }
}
