//! The Lyndon factorization. A factor starts at each suffix that is less than all before it.
//!
//! Up to the least point, those are the orbit's record lows: γk steps of qk for each odd k. What is
//! left is the last letter if that is a. If it is b, the rest falls into the pieces that give the
//! order of suffixes: γk of qk letters for each even k ≥ 2, going down, and one of q1 + 1.

use std::iter::FusedIterator;

use num_bigint::BigUint;
use num_traits::Zero;

use crate::word::{Index, Level};

/// Equal Lyndon factors in a row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LyndonGroup {
    start: BigUint,
    length: BigUint,
    count: BigUint,
}

impl LyndonGroup {
    /// The position at which the first of them starts.
    pub fn start(&self) -> &BigUint {
        &self.start
    }

    /// The length of each.
    pub fn length(&self) -> &BigUint {
        &self.length
    }

    /// How many there are, 1 or more.
    pub fn count(&self) -> &BigUint {
        &self.count
    }
}

/// The iterator of [`Index::lyndon`].
#[derive(Clone, Debug)]
pub struct LyndonGroups {
    /// The next level: the odd ones going up, then the even ones going down.
    level: Level,
    at: BigUint,
}

impl Index {
    /// The Lyndon factorization for a < b, with equal factors in groups.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1".parse()?; // ab ab aab
    /// let groups: Vec<_> = index.lyndon().map(|g| format!("{}x{}", g.length(), g.count())).collect();
    /// assert_eq!(groups, ["2x2", "3x1"]);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations in all. There are at most n + 1 groups.
    pub fn lyndon(&self) -> LyndonGroups {
        let mut level = Level::bottom(self);
        level.seek(usize::from(self.directive().len() > 1));
        LyndonGroups { level, at: BigUint::ZERO }
    }

    /// The number of Lyndon factors, repeats counted.
    ///
    /// ```
    /// assert_eq!("fib:40".parse::<sturmian::Index>()?.lyndon_factor_count(), 21u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// That of [`lyndon`](Self::lyndon).
    pub fn lyndon_factor_count(&self) -> BigUint {
        self.lyndon().map(|group| group.count).sum()
    }
}

impl Iterator for LyndonGroups {
    type Item = LyndonGroup;

    fn next(&mut self) -> Option<LyndonGroup> {
        let index = self.level.index.clone();
        let (terms, k) = (index.directive(), self.level.k);
        let left = Some(index.length() - &self.at).filter(|left| !left.is_zero())?;
        let (length, count) = if k == 0 || k == terms.len() {
            (left, BigUint::ONE)
        } else if !k.is_multiple_of(2) {
            (self.level.length().clone(), terms[k].clone())
        } else {
            // The topmost piece ends at the least point. The last one is like level 2's if γ1 = 1.
            let joined = u32::from(k == 2 && terms[1] == BigUint::ONE);
            (self.level.length().clone(), &terms[k] + joined - u32::from(k + 1 == terms.len()))
        };
        self.level.seek(match k.is_multiple_of(2) {
            true => k.saturating_sub(2),
            false if k + 2 < terms.len() => k + 2,
            false => k + 1,
        });
        if count.is_zero() {
            return self.next();
        }
        let start = self.at.clone();
        self.at += &length * &count;
        Some(LyndonGroup { start, length, count })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.level.index.directive().len() + 1))
    }
}

impl FusedIterator for LyndonGroups {}
