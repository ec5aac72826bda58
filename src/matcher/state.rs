//! How often a factor occurs, from where its first occurrence ends.

use crate::number::{Int, Pair};
use crate::word::Index;

/// The place of a factor's last letter in y0^γ0 y1^γ1 y2^γ2 …, at its first occurrence.
#[derive(Clone, Debug)]
pub(crate) struct Spot<T> {
    /// The letter is in a copy of yk, for this k.
    pub(crate) level: usize,
    /// The number of copies before that one.
    pub(crate) copies: T,
    /// The number of letters before it in its copy.
    pub(crate) depth: T,
}

impl<T: Int> Spot<T> {
    /// The number of occurrences in the cyclic word, given θk and θ(k−1). The first copy of yk
    /// leaves θ(k−1) of them, and each further copy θk fewer.
    #[inline]
    pub(crate) fn cyclic_count(&self, blocks: &Pair<T>) -> T {
        let mut count = blocks.high.clone();
        count.sub_product(&blocks.low, &self.copies);
        count
    }

    /// Whether one of those runs over the word's end.
    ///
    /// The occurrence at one end of the factor's arc does, unless the letter that fixed that end is
    /// one of the last two. Such a letter starts a copy of yk, and differs from the word's last
    /// letter.
    #[inline]
    pub(crate) fn has_hole(&self, index: &Index) -> bool {
        let fixes_the_end = self.level.is_multiple_of(2) == index.ends_in_b();
        let first_of_its_kind =
            (self.level <= index.first_level() + 1) & self.copies.is_zero() & self.depth.is_zero();
        !(first_of_its_kind | (fixes_the_end & (self.depth <= T::from(1))))
    }

    /// The number of occurrences of a factor of at most N letters.
    #[inline]
    pub(crate) fn count(&self, index: &Index, blocks: &Pair<T>) -> T {
        let mut count = self.cyclic_count(blocks);
        count -= u64::from(self.has_hole(index));
        count
    }
}
