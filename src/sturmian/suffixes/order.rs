//! The suffixes in order, each from the one before by an addition.
//!
//! Cut the text after each position whose point is less than all later ones, the end included. The
//! pieces grow from right to left, in groups of equal ones, but for the leftmost. Suffixes that are
//! equally deep in their pieces have arcs that start at the same cut, so they come together, the
//! shortest first (Lemma 13). The depths follow one another as the cuts do round the circle.

use std::marker::PhantomData;

use num_bigint::BigUint;

use super::rank::suffix_length;
use crate::base::number::{Int, Replay, reduce};
use crate::circle::{Flight, Records};
use crate::sturmian::word::Window;

/// Equal pieces in a row.
#[derive(Clone, Debug)]
struct Group<T> {
    size: T,
    /// The length of the shortest suffix that starts in them, and one more than the longest.
    shortest: T,
    end: T,
}

/// The groups from right to left. The leftmost piece is given a size that no depth reaches.
#[derive(Clone, Debug)]
struct Groups<T> {
    records: Option<Records>,
    length: BigUint,
    numbers: PhantomData<T>,
}

impl<T: Int> Iterator for Groups<T> {
    type Item = Group<T>;

    fn next(&mut self) -> Option<Group<T>> {
        let Flight { start, gap, count } = match self.records.as_mut()?.next() {
            Some(flight) => flight,
            None => Flight {
                start: self.records.take()?.time().clone(),
                gap: &self.length + 1u32,
                count: BigUint::ONE,
            },
        };
        let end = (&gap * count + &start).min(&self.length + 1u32);
        Some(Group { size: T::narrow(&gap), shortest: T::narrow(&start), end: T::narrow(&end) })
    }
}

/// From one depth to the next, by the three-gap theorem.
#[derive(Clone, Debug)]
pub(super) struct Depths<T> {
    /// The depths of the least positive cut and of the greatest.
    least: T,
    greatest: T,
    /// From this depth on, adding `least` alone would pass the deepest.
    brink: T,
}

/// Stands at one suffix.
#[derive(Clone, Debug)]
pub(super) struct Order<T> {
    groups: Replay<Groups<T>, Group<T>>,
    /// The place of the leftmost piece among them.
    top: usize,
    depths: Depths<T>,
    total: T,
    place: usize,
    group: Group<T>,
    depth: T,
    length: T,
}

impl<T: Int> Depths<T> {
    /// For the depths below `count`.
    pub(super) fn new(window: &Window, count: BigUint) -> Depths<T> {
        let rotation = window.hosted().index().rotation();
        let others = (&count - 1u32).max(BigUint::ONE);
        let [least, greatest] =
            [&rotation.reverse(), rotation].map(|way| way.least(&way.step, &others).time + 1u32);
        Depths {
            brink: T::narrow(&(count - &least)),
            least: T::narrow(&least),
            greatest: T::narrow(&greatest),
        }
    }

    pub(super) fn previous(&self, depth: &T) -> T {
        let mut previous = depth.clone();
        let count = self.brink.clone() + self.least.clone();
        previous.add_if(*depth < self.least, &self.greatest);
        previous.sub_if(depth.clone() + self.greatest.clone() >= count, &self.least);
        previous
    }

    #[inline]
    fn advance(&self, depth: &mut T) {
        let (up, down) = (*depth < self.greatest, *depth >= self.brink);
        depth.add_if(up, &self.least);
        depth.sub_if(down, &self.greatest);
    }
}

impl<T: Int> Order<T> {
    pub(super) fn new(window: &Window, rank: &BigUint) -> Order<T> {
        let (length, total) = (T::narrow(&suffix_length(window, rank)), window.length());
        let records = Some(window.suffix_minima());
        let mut groups =
            window.replay(Groups::<T> { records, length: total.clone(), numbers: PhantomData });
        let top = groups.count() - 1;
        let mut group_at = |place: usize| groups.get(place).expect("it was counted").clone();
        let leftmost = group_at(top);
        let widest = top.checked_sub(1).map_or(T::zero(), |place| group_at(place).size);
        let deepest = widest.max(leftmost.end - &leftmost.shortest);
        let place = (0..=top).rfind(|&place| group_at(place).shortest <= length).unwrap_or(0);
        let group = group_at(place);
        let mut depth = (length.clone() - &group.shortest).into();
        reduce(&mut depth, &group.size.clone().into());
        let (depths, depth) = (Depths::new(window, deepest.into()), T::narrow(&depth));
        Order { groups, top, depths, total: T::narrow(total), place, group, depth, length }
    }

    #[inline]
    pub(super) fn start(&self) -> T {
        self.total.clone() - &self.length
    }

    /// Writes the starts of the next suffixes, and moves past them. A loop of its own is measurably
    /// faster than the one that serves every array.
    pub(super) fn starts<E>(&mut self, slots: &mut [E], convert: impl Fn(T) -> E) {
        for slot in slots {
            *slot = convert(self.start());
            self.advance();
        }
    }

    /// The same for the common prefixes, of which the first is `common`. It leaves the next there.
    pub(super) fn common_prefixes<E>(
        &mut self,
        common: &mut T,
        slots: &mut [E],
        convert: impl Fn(T) -> E,
    ) {
        for slot in slots {
            *slot = convert(std::mem::replace(common, self.advance()));
        }
    }

    #[inline(always)]
    fn enter(&mut self, place: usize) {
        self.place = place;
        self.group.clone_from(self.groups.get(place).expect("it was counted"));
    }

    /// Moves to the next suffix, which must exist, and gives the length of their common prefix.
    #[inline(always)]
    pub(super) fn advance(&mut self) -> T {
        let previous = self.length.clone();
        self.length += &self.group.size;
        if self.length < self.group.end {
            return previous;
        }
        if self.length <= self.total {
            self.enter(self.place + 1);
            return previous;
        }
        self.depths.advance(&mut self.depth);
        let mut place = self.top;
        while place > 0 && self.groups.get(place - 1).is_some_and(|group| group.size > self.depth) {
            place -= 1;
        }
        self.enter(place);
        self.length.clone_from(&self.depth);
        self.length += &self.group.shortest;
        // Only the cut with this index lies between the two, and it changes the letter before it.
        let mut common = self.depth.clone();
        common -= 1;
        common.min(previous)
    }
}
