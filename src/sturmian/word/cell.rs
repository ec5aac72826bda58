//! A factor of any length, as the arc of the points at which it starts.

use num_bigint::BigUint;
use num_traits::Zero;

use super::Window;
use crate::base::number::excess;
use crate::circle::{CircleArc, Rotation};

/// A factor of the word that hosts a text. The text itself may lack it.
#[derive(Clone, Debug)]
pub(crate) struct Cell<'a> {
    host: &'a Window,
    pub(crate) arc: CircleArc,
    pub(crate) length: BigUint,
    /// It is known only in a cell that was made from a point.
    pub(crate) is_palindrome: bool,
}

impl Window {
    /// The `length` letters from a point of the host. They stay the same until the least of their
    /// points falls below 0 or the greatest reaches N (Lemma 3).
    pub(crate) fn cell(&self, point: &BigUint, length: BigUint) -> Cell<'_> {
        let host = self.hosted();
        let (rotation, points) = (host.index().rotation(), &length + 1u32);
        let low = rotation.least(point, &points);
        let high = rotation.reverse().least(&rotation.reflect(point), &points);
        let arc =
            CircleArc { start: point - &low.distance, length: low.distance + high.distance + 1u32 };
        Cell { host, arc, is_palindrome: low.time + high.time == length, length }
    }

    /// The `length` letters from a position.
    pub(crate) fn cell_at(&self, position: &BigUint, length: BigUint) -> Cell<'_> {
        self.cell(&self.hosted().point(position), length)
    }

    /// The number of positions at which a factor of this `length` can start.
    pub(crate) fn start_count(&self, length: &BigUint) -> BigUint {
        excess(&(self.length() + 1u32), length)
    }
}

impl<'a> Cell<'a> {
    /// The factors of this `length` whose points lie in `arc`, taken together.
    pub(crate) fn of_arc(window: &'a Window, arc: CircleArc, length: BigUint) -> Cell<'a> {
        Cell { host: window.hosted(), arc, length, is_palindrome: false }
    }

    fn rotation(&self) -> &'a Rotation {
        self.host.index().rotation()
    }

    /// The start of its first occurrence in the text from position `from` on.
    pub(crate) fn first_from(&self, from: &BigUint) -> Option<BigUint> {
        let start = self.rotation().first_time(&self.host.point(from), &self.arc) + from;
        (start < self.host.start_count(&self.length)).then_some(start)
    }

    pub(crate) fn first(&self) -> Option<BigUint> {
        self.first_from(&BigUint::ZERO)
    }

    pub(crate) fn count(&self) -> BigUint {
        self.rotation().count(
            &self.host.ends().first,
            &self.host.start_count(&self.length),
            &self.arc,
        )
    }

    /// Its letter at `depth`.
    pub(crate) fn letter(&self, depth: &BigUint) -> u8 {
        b'a' + u8::from(self.rotation().after(&self.arc.start, depth) >= *self.host.index().q())
    }

    /// Its one or two extensions by a letter, which start `back` letters before it. That letter changes
    /// where the point at `depth` reaches the `border`.
    fn extended(&self, depth: &BigUint, border: &BigUint, back: &BigUint) -> Vec<Cell<'a>> {
        let (rotation, CircleArc { start, length }) = (self.rotation(), &self.arc);
        let below = excess(border, &rotation.after(start, depth)).min(length.clone());
        let parts = [(start.clone(), below.clone()), (start + &below, length - &below)];
        let cell = |(start, length): (BigUint, BigUint)| Cell {
            host: self.host,
            arc: CircleArc { start: rotation.before(&start, back), length },
            length: &self.length + 1u32,
            is_palindrome: false,
        };
        parts.into_iter().filter(|(_, length)| !length.is_zero()).map(cell).collect()
    }

    /// In lexicographic order.
    pub(crate) fn to_the_right(&self) -> Vec<Cell<'a>> {
        self.extended(&self.length, self.host.index().q(), &BigUint::ZERO)
    }

    /// A point is below p exactly if the letter before it is b.
    pub(crate) fn to_the_left(&self) -> Vec<Cell<'a>> {
        self.extended(&BigUint::ZERO, self.host.index().p(), &BigUint::ONE)
    }
}
