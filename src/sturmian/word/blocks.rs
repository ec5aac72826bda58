//! A window as a row of blocks xk and x(k−1), level by level.
//!
//! By Lemma 5, the blocks of level k are themselves an orbit, on θ(k−1) + θk offsets with the step θk.
//! A block is the long one, xk, while its offset is below θ(k−1). Level 0 is the word's own circle.
//! A block's offset gives that of the block of the next level that holds it, so going up costs nothing
//! for the levels above.

use num_bigint::BigUint;

use super::{Index, Window};
use crate::base::number::{Int, Pair};
use crate::base::stop::checkpoint;

/// Where a position lies among the blocks of one level.
#[derive(Clone, Debug)]
pub(super) struct Place<T> {
    /// That of its block.
    pub(super) offset: T,
    /// The number of letters before it in its block.
    pub(super) depth: T,
}

/// A cursor that goes up the levels of a window's standard word. `T` must hold 2N.
#[derive(Clone, Debug)]
pub(super) struct Blocks<T> {
    index: Index,
    pub(super) k: usize,
    /// q(k−1) and qk.
    pub(super) lengths: Pair<T>,
    /// θk and θ(k−1).
    pub(super) sizes: Pair<T>,
    /// Positions 0 and L.
    pub(super) first: Place<T>,
    pub(super) end: Place<T>,
    /// The short and the long blocks from that of `first` to before that of `end`.
    pub(super) counts: Pair<T>,
}

impl<T: Int> Place<T> {
    /// Moves up to the level with these `sizes`, and gives the number of long blocks, each of
    /// `length` letters, that come before the old block in the new one.
    fn climb(&mut self, sizes: &Pair<T>, length: &T) -> T {
        // Lemma 5: the new block that starts at the old offset o gets θk + θ(k+1) − 1 − o.
        if self.offset < sizes.low {
            // It is short, and is the old block itself.
            self.offset += 1;
            self.offset.take_from(&sizes.low);
            self.offset += &sizes.high;
            return T::zero();
        }
        // It is long, and each old block in it lies θk further than the one before.
        self.offset -= &sizes.low;
        let passed = self.offset.reduce(&sizes.high);
        self.offset += 1;
        self.offset.take_from(&sizes.high);
        self.depth.add_product(length, &passed);
        passed
    }
}

impl<T: Int> Blocks<T> {
    pub(super) fn bottom(window: &Window) -> Blocks<T> {
        let (index, ends) = (window.index(), window.ends());
        let place = |point: &BigUint| Place { offset: T::narrow(point), depth: T::zero() };
        let letters_b = T::narrow(&ends.letters_b);
        Blocks {
            index: index.clone(),
            k: 0,
            lengths: Pair { low: 1.into(), high: 1.into() },
            sizes: Pair { low: T::narrow(index.p()), high: T::narrow(index.q()) },
            first: place(&ends.first),
            end: place(&ends.last),
            counts: Pair { high: T::narrow(window.length()) - &letters_b, low: letters_b },
        }
    }

    /// γk. The top level has none.
    pub(super) fn term(&self) -> Option<&BigUint> {
        self.index.directive().get(self.k)
    }

    pub(super) fn is_long(&self, offset: &T) -> bool {
        *offset < self.sizes.high
    }

    /// Turns the offset of a block into that of the block before it.
    pub(super) fn step_back(&self, offset: &mut T) {
        match *offset < self.sizes.low {
            true => *offset += &self.sizes.high,
            false => *offset -= &self.sizes.low,
        }
    }

    /// Moves to the next level, if there is one.
    pub(super) fn up(&mut self) -> bool {
        checkpoint();
        let Some(term) = self.term().map(T::narrow) else {
            return false;
        };
        self.sizes.shrink(&term);
        // Count from the starts of the new blocks. Each old short block then ends a new long one.
        self.counts.high += &self.first.climb(&self.sizes, &self.lengths.high);
        self.counts.high -= &self.end.climb(&self.sizes, &self.lengths.high);
        self.counts.shrink(&term);
        self.lengths.grow(&term);
        self.k += 1;
        debug_assert!(self.holds(&self.first) && self.holds(&self.end));
        true
    }

    /// Whether a place is on the level's circle, and inside its block.
    fn holds(&self, Place { offset, depth }: &Place<T>) -> bool {
        let length = if self.is_long(offset) { &self.lengths.high } else { &self.lengths.low };
        *offset < self.sizes.high.clone() + self.sizes.low.clone() && depth < length
    }
}
