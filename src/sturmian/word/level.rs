//! A cursor over the standard sequence x0, x1, …, xn.

use std::ops::Range;

use num_bigint::BigUint;

use super::Index;
use crate::base::number::{Pair, reduce};
use crate::base::stop::checkpoint;

/// The letter that the basic subword yk starts with.
pub(crate) fn first_letter(level: usize) -> u8 {
    if level.is_multiple_of(2) { b'a' } else { b'b' }
}

/// The sizes at one level k, from 0 to n. A table of all levels would take Θ(n²) bits, so queries
/// move this cursor up and down.
///
/// The word is a product of blocks xk and x(k−1). The number of blocks x(k−1) is called θk; it is
/// also how far qk steps move a point round the circle, forwards for even k.
#[derive(Clone, Debug)]
pub(crate) struct Level {
    pub(crate) index: Index,
    pub(crate) k: usize,
    /// q(k−1) and qk.
    pub(crate) lengths: Pair<BigUint>,
    /// θk and θ(k−1).
    pub(crate) blocks: Pair<BigUint>,
}

impl Level {
    pub(crate) fn bottom(index: &Index) -> Level {
        Level {
            index: index.clone(),
            k: 0,
            lengths: Pair { low: BigUint::ONE, high: BigUint::ONE },
            blocks: Pair { low: index.p().clone(), high: index.q().clone() },
        }
    }

    pub(crate) fn top(index: &Index) -> Level {
        Level {
            index: index.clone(),
            k: index.directive().len(),
            lengths: Pair { low: index.previous_length().clone(), high: index.length().clone() },
            blocks: Pair { low: BigUint::ZERO, high: BigUint::ONE },
        }
    }

    /// The lowest level that passes `test`, or the top one.
    pub(crate) fn find(index: &Index, mut test: impl FnMut(&Level) -> bool) -> Level {
        let mut level = Level::bottom(index);
        while !test(&level) && level.up() {}
        level
    }

    /// γk. The top level has none.
    pub(crate) fn term(&self) -> Option<&BigUint> {
        self.index.directive().get(self.k)
    }

    /// qk.
    pub(crate) fn length(&self) -> &BigUint {
        &self.lengths.high
    }

    /// Fk = γ0·q0 + … + γ(k−1)·q(k−1): the length of the prefix after which yk is first read.
    pub(crate) fn fork(&self) -> BigUint {
        &self.lengths.high + &self.lengths.low - 2u32
    }

    /// F(k+1), unless this is the top level.
    pub(crate) fn next_fork(&self) -> Option<BigUint> {
        Some(self.fork() + self.length() * self.term()?)
    }

    /// Moves to level k + 1, if there is one.
    pub(crate) fn up(&mut self) -> bool {
        checkpoint();
        let Some(term) = self.index.directive().get(self.k) else {
            return false;
        };
        self.lengths.grow(term);
        self.blocks.shrink(term);
        self.k += 1;
        true
    }

    /// Moves to level k − 1, if there is one.
    pub(crate) fn down(&mut self) -> bool {
        checkpoint();
        let Some(k) = self.k.checked_sub(1) else {
            return false;
        };
        let term = &self.index.directive()[k];
        self.lengths.shrink(term);
        self.blocks.grow(term);
        self.k = k;
        true
    }

    /// The greedy digits of `value` < N over q0, q1, …: the path to that position in the tree of
    /// the recurrence. The last one is not 0.
    pub(crate) fn digits(index: &Index, mut value: BigUint) -> Vec<BigUint> {
        let mut level = Level::find(index, |level| *level.length() > value);
        let mut digits = vec![BigUint::ZERO; level.k];
        while level.down() {
            digits[level.k] = reduce(&mut value, level.length());
        }
        digits
    }

    /// Moves to level `k` ≤ n.
    pub(crate) fn seek(&mut self, k: usize) {
        while self.k < k && self.up() {}
        while self.k > k && self.down() {}
    }
}

/// Something computed from each level: kept for the levels that a listing visits most, and made
/// again from a cursor for the rest. Its memory stays linear in n.
#[derive(Clone, Debug)]
pub(crate) struct LevelRows<R> {
    first: usize,
    kept: Vec<R>,
    cursor: Level,
    /// The row of the cursor's level.
    other: Option<R>,
}

impl<R> LevelRows<R> {
    pub(crate) fn new(mut cursor: Level, kept: Range<usize>, make: impl Fn(&Level) -> R) -> Self {
        let first = kept.start;
        let row = |k: usize| {
            cursor.seek(k);
            make(&cursor)
        };
        LevelRows { kept: kept.map(row).collect(), first, cursor, other: None }
    }

    #[inline]
    pub(crate) fn get(&mut self, k: usize, make: impl Fn(&Level) -> R) -> &R {
        if let Some(row) = self.kept.get(k.wrapping_sub(self.first)) {
            return row;
        }
        Self::other(&mut self.cursor, &mut self.other, k, make)
    }

    #[cold]
    fn other<'a>(
        cursor: &mut Level,
        other: &'a mut Option<R>,
        k: usize,
        make: impl Fn(&Level) -> R,
    ) -> &'a R {
        if cursor.k != k {
            cursor.seek(k);
            *other = None;
        }
        other.get_or_insert_with(|| make(cursor))
    }
}
