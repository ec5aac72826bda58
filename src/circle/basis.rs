//! Euclid's algorithm on a rotation: its closest returns, and the first visit to an arc.

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::{Arc, Rotation};
use crate::number::{Int, quotient};

/// In `time` ticks every orbit moves by `distance`.
#[derive(Clone, Debug)]
pub(super) struct Move {
    pub(super) time: BigUint,
    pub(super) distance: BigUint,
}

/// A move forwards and a move backwards. Any move that is shorter than the one in its direction
/// takes at least as long as the two together.
#[derive(Clone, Debug)]
pub(super) struct Basis {
    pub(super) forward: Move,
    pub(super) backward: Move,
}

/// Where a descent stops: at a distance below `width`, or before its time reaches `horizon`.
#[derive(Clone, Copy)]
struct Goal<'a> {
    width: &'a BigUint,
    horizon: Option<&'a BigUint>,
}

impl Move {
    /// Applies `other`, which goes the opposite way, until the distance is below `width` or the
    /// horizon is near, and says whether it applied it at all. The distance is `width` or more.
    fn shorten(&mut self, other: &Move, width: &BigUint, horizon: Option<&BigUint>) -> bool {
        let mut times = quotient(&self.distance - width, &other.distance) + 1u32;
        if let Some(horizon) = horizon {
            times = times.min(quotient(horizon - &self.time - 1u32, &other.time));
        }
        self.distance.sub_product(&other.distance, &times);
        self.time.add_product(&other.time, &times);
        !times.is_zero()
    }
}

impl Basis {
    fn new(rotation: &Rotation) -> Basis {
        let one_tick = |distance: BigUint| Move { time: BigUint::ONE, distance };
        Basis {
            forward: one_tick(rotation.step.clone()),
            backward: one_tick(&rotation.modulus - &rotation.step),
        }
    }

    /// Shortens the longer move. Returns false once the goal, whose width is 2 or more, is met.
    fn narrow(&mut self, goal: Goal<'_>) -> bool {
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

    fn narrowed(rotation: &Rotation, goal: Goal<'_>) -> Basis {
        let mut basis = Basis::new(rotation);
        while basis.narrow(goal) {}
        basis
    }

    /// The quickest moves, one each way, that are shorter than `length`.
    pub(super) fn within(rotation: &Rotation, length: &BigUint) -> Basis {
        if length.is_one() {
            // Only a whole turn comes back. The backward move is too long to be taken.
            let turn = |distance: BigUint| Move { time: rotation.modulus.clone(), distance };
            return Basis { forward: turn(BigUint::ZERO), backward: turn(BigUint::ONE) };
        }
        if !rotation.is_short(length) {
            let goal = Goal { width: length, horizon: None };
            return Basis::narrowed(rotation, goal);
        }
        let goal = Goal { width: &BigUint::from(2u32), horizon: Some(length) };
        let mirrored = Basis::narrowed(&rotation.mirror(), goal);
        let turn_over = |mirrored: Move| Move { time: mirrored.distance, distance: mirrored.time };
        Basis { forward: turn_over(mirrored.forward), backward: turn_over(mirrored.backward) }
    }
}

impl Rotation {
    /// Follows the orbit of `point` from one record low to the next, until the goal is met. The
    /// next record is always reached by the quickest backward move that does not pass 0.
    fn descend(&self, point: BigUint, goal: Goal<'_>) -> Move {
        let mut basis = Basis::new(self);
        let mut low = Move { time: BigUint::ZERO, distance: point };
        while low.distance >= *goal.width {
            let fitting = Goal { width: &(&low.distance + 1u32), ..goal };
            while basis.backward.distance > low.distance {
                if !basis.narrow(fitting) {
                    return low;
                }
            }
            let width = goal.width.max(&basis.backward.distance);
            if !low.shorten(&basis.backward, width, goal.horizon) {
                break;
            }
        }
        low
    }

    /// The first visit of the orbit of `point` to `arc`: its time, and its distance into the arc.
    pub(super) fn first_visit(&self, point: &BigUint, arc: &Arc) -> Move {
        if !self.is_short(&arc.length) {
            let goal = Goal { width: &arc.length, horizon: None };
            return self.descend(self.distance(&arc.start, point), goal);
        }
        let time = self.time(point, &arc.start);
        if arc.length.is_one() {
            return Move { time, distance: BigUint::ZERO };
        }
        let goal = Goal { width: &BigUint::ONE, horizon: Some(&arc.length) };
        let earliest = self.mirror().descend(time, goal);
        Move { time: earliest.distance, distance: earliest.time }
    }

    /// When the orbit of `point` is first in `arc`, which is not empty.
    pub(crate) fn first_time(&self, point: &BigUint, arc: &Arc) -> BigUint {
        self.first_visit(point, arc).time
    }
}
