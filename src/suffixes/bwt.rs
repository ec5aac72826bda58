//! The Burrows–Wheeler transform, run by run.
//!
//! The cyclic transform is b^p a^q. With a sentinel, a word that ends in b differs from that only at
//! the suffixes that are deepest in their pieces (see the order of suffixes): a letter a comes
//! before each, or the sentinel before the whole word, and they lie among the letters b.

use std::collections::VecDeque;
use std::iter::FusedIterator;

use num_bigint::BigUint;
use num_traits::Zero;

use crate::word::{Index, Level};

/// A maximal run of one letter in a BWT.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BwtRun {
    letter: u8,
    length: BigUint,
}

impl BwtRun {
    /// `b'a'`, `b'b'`, or `b'$'` for the sentinel.
    pub fn letter(&self) -> u8 {
        self.letter
    }

    /// How many times it comes, 1 or more.
    pub fn length(&self) -> &BigUint {
        &self.length
    }
}

/// The iterator of [`Index::bwt`] and [`Index::cyclic_bwt`].
#[derive(Clone, Debug)]
pub struct BwtRuns {
    ready: VecDeque<BwtRun>,
    /// The next even level, while there is one.
    level: Option<Level>,
    letters_b_left: BigUint,
}

/// The number of letters a before the sentinel.
pub(super) fn early_letters_a(index: &Index) -> BigUint {
    match index.ends_in_b() {
        true => index.directive().iter().step_by(2).skip(1).sum(),
        false => BigUint::ONE,
    }
}

impl BwtRuns {
    fn new(level: Option<Level>, letters_b_left: BigUint) -> BwtRuns {
        BwtRuns { ready: VecDeque::new(), level, letters_b_left }
    }

    fn push(&mut self, letter: u8, length: BigUint) {
        match self.ready.back_mut() {
            Some(last) if last.letter == letter => last.length += length,
            _ if length.is_zero() => {}
            _ => self.ready.push_back(BwtRun { letter, length }),
        }
    }

    fn finish(&mut self, index: &Index) {
        self.push(b'$', BigUint::ONE);
        self.push(b'a', index.q() - early_letters_a(index));
    }

    fn push_level(&mut self, mut level: Level) {
        let (k, index) = (level.k, level.index.clone());
        let mut after = &level.blocks.low - 1u32;
        let mut pieces = index.directive()[k].clone();
        level.up();
        if k == 0 {
            after -= &level.blocks.low;
            pieces = BigUint::ONE;
        }
        let before = std::mem::replace(&mut self.letters_b_left, after) - &self.letters_b_left;
        self.push(b'b', before);
        if level.up() {
            self.push(b'a', pieces);
            self.level = Some(level);
        } else {
            self.push(b'a', pieces - 1u32);
            self.finish(&index);
        }
    }
}

impl Iterator for BwtRuns {
    type Item = BwtRun;

    fn next(&mut self) -> Option<BwtRun> {
        // A run is whole once another follows it.
        while self.ready.len() < 2
            && let Some(level) = self.level.take()
        {
            self.push_level(level);
        }
        self.ready.pop_front()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let later = self.level.as_ref().map_or(0, |level| level.index.directive().len() + 3);
        (self.ready.len(), Some(self.ready.len() + later))
    }
}

impl FusedIterator for BwtRuns {}

impl Index {
    /// The runs of the BWT of the word followed by a sentinel `$`, which is the least letter.
    ///
    /// ```
    /// assert_eq!("fib:40".parse::<sturmian::Index>()?.bwt().count(), 4);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations in all. There are at most n + 3 runs.
    pub fn bwt(&self) -> BwtRuns {
        if self.ends_in_b() {
            return BwtRuns::new(Some(Level::bottom(self)), self.p().clone());
        }
        let mut runs = BwtRuns::new(None, BigUint::ZERO);
        runs.push(b'a', BigUint::ONE);
        runs.push(b'b', self.p().clone());
        runs.finish(self);
        runs
    }

    /// The runs of the BWT of the word's cyclic shifts, with no sentinel: b^p a^q.
    ///
    /// ```
    /// let index: sturmian::Index = "1,1,1".parse()?;
    /// assert_eq!(index.cyclic_bwt().map(|run| run.letter()).collect::<Vec<u8>>(), b"ba");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(1) big-integer operations.
    pub fn cyclic_bwt(&self) -> BwtRuns {
        let mut runs = BwtRuns::new(None, BigUint::ZERO);
        runs.push(b'b', self.p().clone());
        runs.push(b'a', self.q().clone());
        runs
    }
}
