//! The greedy LZ77 parse. After its first letters, each phrase is one yk^γk, copied from qk back.

use std::iter::FusedIterator;

use num_bigint::BigUint;
use num_traits::Zero;

use crate::word::{Index, Level};

/// A phrase of the LZ77 parse.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Phrase {
    start: BigUint,
    length: BigUint,
    source: Option<BigUint>,
}

impl Phrase {
    /// The position of its first letter.
    pub fn start(&self) -> &BigUint {
        &self.start
    }

    /// The number of letters.
    pub fn length(&self) -> &BigUint {
        &self.length
    }

    /// The leftmost earlier start of the same letters, or `None` for a new letter.
    pub fn source(&self) -> Option<&BigUint> {
        self.source.as_ref()
    }
}

/// The iterator of [`Index::lz77`].
#[derive(Clone, Debug)]
pub struct Phrases {
    /// The level that holds the next letter.
    level: Level,
    at: BigUint,
}

impl Index {
    /// The greedy LZ77 parse: each phrase is a new letter, or the longest stretch that also starts
    /// earlier, overlaps allowed.
    ///
    /// ```
    /// assert_eq!("fib:40".parse::<sturmian::Index>()?.lz77().count(), 41);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations in all. There are at most n + 2 phrases.
    pub fn lz77(&self) -> Phrases {
        Phrases { level: Level::bottom(self), at: BigUint::ZERO }
    }
}

impl Iterator for Phrases {
    type Item = Phrase;

    fn next(&mut self) -> Option<Phrase> {
        let index = self.level.index.clone();
        if self.at == *index.length() {
            return None;
        }
        while self.level.next_fork().is_some_and(|end| end <= self.at) {
            self.level.up();
        }
        let (level, start) = (&self.level, self.at.clone());
        if start < *level.length() {
            self.at += 1u32;
            return Some(Phrase { start, length: BigUint::ONE, source: None });
        }
        self.at = level.next_fork()?.min(index.length().clone());
        let length = &self.at - &start;
        let mut source = &start - level.length();
        let above_first = level.k - index.first_level();
        if length == 2u32.into() && !source.is_zero() {
            // The word's last two letters by themselves: ab or ba, which come at the first change.
            source =
                &index.directive()[index.first_level()] - u32::from(above_first.is_multiple_of(2));
        }
        Some(Phrase { start, length, source: Some(source) })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.level.index.directive().len() + 2))
    }
}

impl FusedIterator for Phrases {}
