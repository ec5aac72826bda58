//! Factors that are paths of the cdawg: those that end at a fork, and those that always turn one way.

use std::iter::FusedIterator;

use num_bigint::BigUint;
use num_traits::Zero;

use super::Grammar;
use super::forks::Forks;
use super::ostrowski::dual_digits;
use crate::word::{Index, first_letter};

/// A factor given by its first occurrence and by a grammar.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subword {
    start: BigUint,
    length: BigUint,
    grammar: Grammar,
}

impl Subword {
    /// The start of its first occurrence.
    pub fn start(&self) -> &BigUint {
        &self.start
    }

    /// The number of letters.
    pub fn length(&self) -> &BigUint {
        &self.length
    }

    /// Its letters, as a grammar of size O(n).
    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }
}

/// Which letter is the smaller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LetterOrder {
    /// a < b.
    Ab,
    /// b < a.
    Ba,
}

/// The iterator of [`Index::special_prefixes`].
#[derive(Clone, Debug)]
pub struct SpecialPrefixes(Forks);

impl Iterator for SpecialPrefixes {
    type Item = BigUint;

    fn next(&mut self) -> Option<BigUint> {
        self.0.by_ref().map(|fork| fork.ahead.start).find(|length| !length.is_zero())
    }
}

impl FusedIterator for SpecialPrefixes {}

impl Index {
    /// The right special factor of the given length: the one factor u for which both u`a` and u`b`
    /// occur, if there is one.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,3,1".parse()?;
    /// assert_eq!(index.special_factor(18u32).unwrap().grammar().to_string(), "y1^2 y3^2");
    /// assert!(index.special_factor(25u32).is_none());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn special_factor(&self, length: impl Into<BigUint>) -> Option<Subword> {
        let (cdawg, length) = (self.cdawg(), length.into());
        if length >= cdawg.tail.fork() {
            return None;
        }
        let mut level = cdawg.level_ending(&length);
        let node = cdawg.node_from(&level, &length);
        if node == *self.length() {
            return None;
        }
        // The one path of this length takes each yk as often as the length's dual digit k says.
        level.up();
        let digits = dual_digits(level, length.clone()).into_iter().enumerate();
        let grammar = digits.fold(Grammar::EMPTY, |path, (k, digit)| path.with_power(k, digit));
        Some(Subword { start: node - &length, length, grammar })
    }

    /// The lengths of the non-empty prefixes that are right special, ascending.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,3,1".parse()?;
    /// let lengths: Vec<_> = index.special_prefixes().collect();
    /// assert_eq!(lengths, [1u32, 3, 5, 10, 17, 24].map(sturmian::BigUint::from));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(1) big-integer operations a prefix.
    pub fn special_prefixes(&self) -> SpecialPrefixes {
        SpecialPrefixes(Forks::new(self, self.cdawg().tail.k))
    }

    /// The number of [`special_prefixes`](Self::special_prefixes).
    ///
    /// # Cost
    /// O(n) additions.
    pub fn special_prefix_count(&self) -> BigUint {
        self.cdawg().node_count() - 2u32
    }

    /// The greatest suffix in the given order of the letters.
    ///
    /// ```
    /// use sturmian::subwords::LetterOrder;
    ///
    /// let index: sturmian::Index = "1,2,1,3,1".parse()?;
    /// assert_eq!(index.max_suffix(LetterOrder::Ba).grammar().to_string(), "y0 y2 ab");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(1) big-integer operations, and copying half of γ.
    pub fn max_suffix(&self, order: LetterOrder) -> Subword {
        let cdawg = self.cdawg();
        let greater = if order == LetterOrder::Ab { b'b' } else { b'a' };
        let taken = (0..cdawg.tail.k).filter(|&k| first_letter(k) == greater);
        let path =
            taken.fold(Grammar::EMPTY, |path, k| path.with_power(k, self.directive()[k].clone()));
        // The path leaves out every other chain, and γk·qk = q(k+1) − q(k−1) telescopes.
        let lengths = &cdawg.tail.lengths;
        let left_out =
            if first_letter(cdawg.tail.k) == greater { &lengths.high } else { &lengths.low };
        let start = left_out - 1u32;
        Subword { length: self.length() - &start, start, grammar: path.then(&cdawg.tail_grammar()) }
    }

    /// A critical factorization point, where the local period is the word's period: the later of the
    /// two maximal suffixes' starts.
    ///
    /// ```
    /// assert_eq!("1,2,1,3,1".parse::<sturmian::Index>()?.critical_point(), 25u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// That of [`max_suffix`](Self::max_suffix).
    pub fn critical_point(&self) -> BigUint {
        self.max_suffix(LetterOrder::Ab).start.max(self.max_suffix(LetterOrder::Ba).start)
    }
}
