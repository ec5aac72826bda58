//! The factors of one length, through the ends of their first occurrences.
//!
//! The paths to a node in a copy of yk have qk consecutive lengths, the greatest being the node's
//! name. So the nodes reached by paths of one length lie in at most three levels.

use std::iter::FusedIterator;
use std::ops::RangeInclusive;
use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::Zero;

use crate::circle::{CircleArc, Hits, Region};
use crate::word::{Index, Level, State, Stretches};

/// One of the distinct factors of a given length. See [`Index::factors`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factor {
    start: BigUint,
    count: BigUint,
}

impl Factor {
    /// The start of its first occurrence.
    pub fn start(&self) -> &BigUint {
        &self.start
    }

    /// The number of its occurrences.
    pub fn count(&self) -> &BigUint {
        &self.count
    }
}

/// The iterator of [`Index::factors`].
#[derive(Clone, Debug)]
pub struct Factors {
    index: Index,
    length: BigUint,
    levels: Vec<Level>,
    stretches: Vec<Stretches>,
    /// The points of the first occurrences, ascending.
    points: Hits<BigUint>,
}

impl Index {
    /// The levels in which first occurrences of factors of the given length can end.
    fn ending_levels(&self, length: &BigUint) -> Vec<Level> {
        if length > self.length() {
            return Vec::new();
        }
        let next =
            |level: &Level| Some(level.clone()).and_then(|mut next| next.up().then_some(next));
        std::iter::successors(Some(self.cdawg().level_ending(length)), next).take(3).collect()
    }

    fn first_ends(&self, length: &BigUint, levels: &[Level]) -> Vec<RangeInclusive<BigUint>> {
        if length.is_zero() {
            return vec![BigUint::ZERO..=BigUint::ZERO];
        }
        let mut ends: Vec<RangeInclusive<BigUint>> = Vec::new();
        for level in levels {
            let mut first = (level.fork() + 1u32).max(length.clone());
            let reach = (length + level.length() - 1u32).min(self.length().clone());
            let last = level.next_fork().map_or(reach.clone(), |end| end.min(reach));
            if first <= last {
                if let Some(touching) = ends.pop_if(|before| before.end() + 1u32 == first) {
                    first = touching.into_inner().0;
                }
                ends.push(first..=last);
            }
        }
        ends
    }

    /// FIN(k): where the first occurrences of the factors of length k end, as at most two
    /// intervals. A factor that starts at i ends at i + k.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,3,1".parse()?;
    /// let expected = [5u32.into()..=9u32.into(), 11u32.into()..=11u32.into()];
    /// assert_eq!(index.fin(5u32), expected);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn fin(&self, length: impl Into<BigUint>) -> Vec<RangeInclusive<BigUint>> {
        let length = length.into();
        self.first_ends(&length, &self.ending_levels(&length))
    }

    /// The distinct factors of the given length in lexicographic order, without their letters.
    /// There is one for each position in [`fin`](Self::fin).
    ///
    /// ```
    /// let index: sturmian::Index = "1,1,1".parse()?; // abaab
    /// let list: Vec<_> = index.factors(2u32).map(|f| format!("{} {}", f.start(), f.count())).collect();
    /// assert_eq!(list, ["2 1", "0 2", "1 1"]); // aa, ab, ba
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations to start, and O(1) a factor.
    pub fn factors(&self, length: impl Into<BigUint>) -> Factors {
        let length = length.into();
        let levels = self.ending_levels(&length);
        let starts = self.first_ends(&length, &levels).into_iter().map(|ends| CircleArc {
            start: ends.start() - &length,
            length: ends.end() - ends.start() + 1u32,
        });
        // Lexicographic order is the order of the points, which is time for the mirror rotation.
        let region = Arc::new(Region::of_arcs(starts));
        let all = BigUint::ZERO..self.length().clone();
        let points =
            Hits::new(&self.rotation().mirror(), &region, &self.position(&all.start), &all);
        let stretches = levels
            .iter()
            .map(|level| Stretches::new(&self.into(), level.k.max(self.first_level())))
            .collect();
        Factors { index: self.clone(), length, levels, stretches, points }
    }
}

impl Iterator for Factors {
    type Item = Factor;

    fn next(&mut self) -> Option<Factor> {
        let start = self.index.position(&self.points.next()?);
        let end = &start + &self.length;
        let count =
            match self.levels.iter().zip(&self.stretches).rfind(|(level, _)| level.fork() < end) {
                None => self.index.count_exact(b""),
                Some((level, stretches)) => {
                    let state = State::new(level.k, end - 1u32 - level.fork(), level.length());
                    stretches.count(&state, &self.length)
                }
            };
        Some(Factor { start, count })
    }
}

impl FusedIterator for Factors {}
