//! The visits of an orbit to a region, in order of time.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::ops::Range;
use std::sync::Arc;

use num_bigint::BigUint;

use super::{Region, Rotation, Strides, Walker};
use crate::base::number::Int;

#[derive(Clone, Debug)]
pub(crate) struct Hits<T> {
    source: Source<T>,
    end: T,
}

#[derive(Clone, Debug)]
enum Source<T> {
    /// The usual answer, which needs no merging.
    OneArc(Walker<T>),
    Towers(Box<Merge<T>>),
}

#[derive(Clone, Debug)]
struct Merge<T> {
    region: Arc<Region>,
    entries: BinaryHeap<Entry<T>>,
    /// The floors left in the current passage through a tower.
    floors: Range<usize>,
    /// When the orbit is on the first of them.
    time: T,
}

/// The next entry into a tower. The earliest is the greatest.
#[derive(Clone, Debug)]
struct Entry<T> {
    walker: Walker<T>,
    floors: Range<usize>,
}

impl<T: Int> Hits<T> {
    /// The visits of one walk before time `end`.
    #[inline]
    pub(crate) fn of_walk(walker: Walker<T>, end: T) -> Hits<T> {
        Hits { source: Source::OneArc(walker), end }
    }

    /// The visits during `times`, for the orbit that is at `point` when `times` starts. `T` must
    /// hold 2N, and `times` must end by N.
    pub(crate) fn new(
        rotation: &Rotation,
        region: &Arc<Region>,
        point: &BigUint,
        times: &Range<BigUint>,
    ) -> Hits<T> {
        let towers = if times.is_empty() { &[] } else { &region.towers[..] };
        let end = T::narrow(&times.end);
        if let [tower] = towers
            && tower.floors.len() == 1
        {
            return Hits::of_walk(Walker::new(rotation, point, &times.start, &tower.base), end);
        }
        let entries = towers.iter().map(|tower| Entry {
            walker: Walker::new(rotation, point, &times.start, &tower.base),
            floors: tower.floors.clone(),
        });
        let mut under_way = towers.iter().map(|tower| tower.floors_left(rotation, point));
        let source = Source::Towers(Box::new(Merge {
            region: region.clone(),
            entries: entries.filter(|entry| entry.walker.time < end).collect(),
            floors: under_way.find(|floors| !floors.is_empty()).unwrap_or_default(),
            time: T::narrow(&times.start),
        }));
        Hits { source, end }
    }
}

impl Hits<u64> {
    /// The table for [`fill`](Self::fill), if there is one arc to walk.
    pub(crate) fn strides(&self) -> Option<Strides> {
        let Source::OneArc(walker) = &self.source else { return None };
        Strides::new(walker, self.end)
    }

    /// Writes the next hits, and gives their number.
    #[inline(always)]
    pub(crate) fn fill(&mut self, strides: &Strides, batch: &mut [u64]) -> usize {
        let Source::OneArc(kept) = &mut self.source else { return 0 };
        let (mut walker, mut count) = (kept.clone(), 0);
        for room in batch.as_chunks_mut().0 {
            if walker.time >= self.end {
                break;
            }
            *room = strides.take(&mut walker);
            count += room.len();
        }
        *kept = walker;
        while batch[..count].last().is_some_and(|&time| time >= self.end) {
            count -= 1;
        }
        count
    }
}

impl<T: Int> Merge<T> {
    fn next(&mut self, end: &T) -> Option<T> {
        loop {
            if let Some(floor) = self.region.marks.last(self.floors.clone()) {
                self.time += (self.floors.end - 1 - floor) as u64;
                let time = self.time.clone();
                self.time += 1;
                self.floors.end = floor;
                return (time < *end).then_some(time);
            }
            let mut entry = self.entries.peek_mut().filter(|entry| entry.walker.time < *end)?;
            self.time.clone_from(&entry.walker.time);
            self.floors = entry.floors.clone();
            entry.walker.advance();
        }
    }
}

impl<T: Int> Iterator for Hits<T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        match &mut self.source {
            Source::OneArc(walker) => walker.next_before(&self.end),
            Source::Towers(merge) => merge.next(&self.end),
        }
    }
}

impl<T: Ord> Ord for Entry<T> {
    fn cmp(&self, other: &Entry<T>) -> Ordering {
        other.walker.time.cmp(&self.walker.time)
    }
}

impl<T: Ord> PartialOrd for Entry<T> {
    fn partial_cmp(&self, other: &Entry<T>) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T: Ord> PartialEq for Entry<T> {
    fn eq(&self, other: &Entry<T>) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<T: Ord> Eq for Entry<T> {}
