//! The suffixes in order, each from the one before by an addition.
//!
//! Cut a word that ends in b, from its end, into one piece of q1 + 1 letters (counting the empty
//! suffix) and then γk pieces of qk letters for each even k ≥ 2. Suffixes that are equally deep in
//! their pieces have arcs that start at the same cut, so they come together, the shortest first.
//! The depths follow one another as the cuts do, in an arithmetic progression. A word that ends in a
//! is a single piece.

use num_bigint::BigUint;

use super::rank::suffix_length;
use crate::number::{Int, reduce};
use crate::word::{Index, Level, LevelRows};

/// The pieces of one level.
#[derive(Clone, Debug)]
struct Pieces<T> {
    size: T,
    /// The lengths of the shortest and of the longest suffix that starts in them.
    shortest: T,
    longest: T,
}

impl<T: Int> Pieces<T> {
    fn new(level: &Level) -> Pieces<T> {
        let (size, shortest, longest) = match level.next_length() {
            None => (level.length().clone(), BigUint::ONE, level.length().clone()),
            Some(next) if level.k == 0 => (&next + 1u32, BigUint::ZERO, next),
            Some(next) => (level.length().clone(), &level.lengths.low + 1u32, next),
        };
        Pieces {
            size: T::narrow(&size),
            shortest: T::narrow(&shortest),
            longest: T::narrow(&longest),
        }
    }
}

/// Stands at one suffix.
#[derive(Clone, Debug)]
pub(super) struct Order<T> {
    rows: LevelRows<Pieces<T>>,
    /// The level of the longest pieces, and the lowest level that has any.
    top: usize,
    bottom: usize,
    /// Depths go up by `stride` modulo the longest piece.
    stride: T,
    modulus: T,
    total: T,
    level: usize,
    depth: T,
    length: T,
}

impl<T: Int> Order<T> {
    pub(super) fn new(index: &Index, rank: BigUint) -> Order<T> {
        let length = suffix_length(index, rank);
        let mut level = Level::top(index);
        if index.ends_in_b() {
            level.down();
        }
        let top = level.k;
        let bottom = if index.ends_in_b() { 0 } else { top };
        let stride = if top == 0 { index.length() } else { &level.lengths.low };
        let (stride, modulus) = (T::narrow(stride), Pieces::<T>::new(&level).size);
        // A small word's levels all fit; a long word's rows are long, and the lower ones rarely used.
        let kept = if index.is_small() { top } else { 16 }.min(index.tuning().cache);
        let kept = top.saturating_sub(kept).max(bottom)..top + 1;
        let rows = LevelRows::new(level.clone(), kept, Pieces::new);
        while level.k > bottom && level.lengths.low >= length {
            level.seek(level.k - 2);
        }
        let pieces = Pieces::<BigUint>::new(&level);
        let mut depth = &length - pieces.shortest;
        reduce(&mut depth, &pieces.size);
        Order {
            rows,
            top,
            bottom,
            stride,
            modulus,
            total: T::narrow(index.length()),
            level: level.k,
            depth: T::narrow(&depth),
            length: T::narrow(&length),
        }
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

    /// Moves to the next suffix, which must exist, and gives the length of their common prefix.
    #[inline(always)]
    pub(super) fn advance(&mut self) -> T {
        let previous = self.length.clone();
        let pieces = self.rows.get(self.level, Pieces::new);
        self.length += &pieces.size;
        if self.length <= self.total {
            self.level += 2 * usize::from(self.length > pieces.longest);
            return previous;
        }
        self.depth.add_mod(&self.stride, &self.modulus);
        self.level = self.top;
        while self.level > self.bottom
            && self.rows.get(self.level - 2, Pieces::new).size > self.depth
        {
            self.level -= 2;
        }
        self.length.clone_from(&self.depth);
        self.length += &self.rows.get(self.level, Pieces::new).shortest;
        // Only the cut with this index lies between the two, and it changes the letter before it.
        let mut common = self.depth.clone();
        common -= 1;
        common.min(previous)
    }
}
