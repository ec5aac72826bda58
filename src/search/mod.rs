//! Search: patterns, pattern files, and answers.
//!
//! [`Index::find`] and [`Window::find`] give [`Occurrences`], which count, list and select without
//! enumerating. [`Index::count`] gives only their number. [`Index::find_exact`] and
//! [`Index::count_exact`] do the same for plain letters, with no [`Pattern`] to make.

mod bit_parallel;
mod columns;
mod file;
mod occurrences;
mod parse;
mod pattern;
mod positions;
mod profile;
mod progressions;
mod sweep;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

pub use file::{PatternEntry, PatternReader};
pub use occurrences::{Occurrences, Ranks};
pub use pattern::Pattern;
pub use positions::{Positions, PositionsU64};
pub use progressions::{Progression, Progressions};

use crate::circle::Region;
use crate::error::Result;
use crate::limits;
use crate::testing::Strategy;
use crate::word::{Index, Window};

/// One arc handled in big integers costs about as much as this many letters swept.
const LETTERS_PER_ARC: usize = 64;

impl Index {
    /// The occurrences of `pattern`, overlapping ones included.
    ///
    /// ```
    /// use sturmian::{BigUint, Index};
    ///
    /// let index: Index = "2,1,2".parse()?; // aabaaabaaab
    /// let hits = index.find(&"a*a".parse()?)?;
    /// assert_eq!(hits.positions().collect::<Vec<_>>(), [1u32, 3, 5, 7].map(BigUint::from));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// For m letters written out, O(m) machine operations and O(1) big-integer ones, whatever the
    /// don't-cares and mismatches. A compressed pattern costs O(1) big-integer operations for each
    /// part if it is exact, and otherwise the less of expanding it and intersecting its parts' arcs.
    ///
    /// # Errors
    /// Only for a compressed pattern with don't-cares or mismatches that passes both
    /// [`limits::EXPANDED_LETTERS`] and [`limits::ARCS`].
    pub fn find(&self, pattern: &Pattern) -> Result<Occurrences> {
        Window::from(self).find(pattern)
    }

    /// The number of occurrences of `pattern`: the count of what [`find`](Self::find) gives.
    ///
    /// ```
    /// let index: sturmian::Index = "2,1,2".parse()?; // aabaaabaaab
    /// assert_eq!(index.count(&"a*a".parse()?)?, 4u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// At most that of `find`. Up to 64 letters, and while N is below 2^63, nothing is allocated
    /// after the first call for a length.
    ///
    /// # Errors
    /// Those of `find`.
    #[inline]
    pub fn count(&self, pattern: &Pattern) -> Result<BigUint> {
        if let Some(letters) = pattern.written_out().filter(|_| pattern.is_exact()) {
            return Ok(self.count_exact(letters));
        }
        let quick = bit_parallel::count(self, pattern).map(BigUint::from);
        match quick.or_else(|| sweep::count(self, pattern)) {
            Some(count) => Ok(count),
            None => Ok(self.find(pattern)?.count()),
        }
    }

    /// The occurrences of the letters in `pattern`. A byte other than `b'a'` and `b'b'` never
    /// matches.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,1,1".parse()?;
    /// assert_eq!(index.find_exact(b"abab")?.nth(3u32), Some(12u32.into()));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// About that of comparing the pattern with a copy, and O(1) big-integer operations.
    ///
    /// # Errors
    /// If the pattern is empty.
    pub fn find_exact(&self, pattern: &[u8]) -> Result<Occurrences> {
        Window::from(self).find_exact(pattern)
    }

    /// The number of occurrences of the letters in `pattern`, overlapping ones included.
    ///
    /// A byte other than `b'a'` and `b'b'` never matches. The empty pattern occurs N + 1 times.
    ///
    /// ```
    /// let index: sturmian::Index = "fib:40".parse()?;
    /// assert_eq!(index.count_exact(b"abaab"), 63_245_985u32.into());
    /// assert_eq!(index.count_exact(b"abc"), 0u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// About that of comparing the pattern with a copy, and O(1) big-integer operations. After the
    /// first call for a length, nothing is allocated while N is below 2^63.
    #[inline]
    pub fn count_exact(&self, pattern: &[u8]) -> BigUint {
        match self.short_count(pattern) {
            Some(count) => count.into(),
            None => self.count_out_of_line(pattern),
        }
    }

    fn count_out_of_line(&self, pattern: &[u8]) -> BigUint {
        if pattern.is_empty() {
            return self.length() + 1u32;
        }
        if let Some(count) = self.medium_count(pattern) {
            return count.into();
        }
        self.locate(pattern).map_or(BigUint::ZERO, |state| self.state_count(state))
    }
}

impl Window {
    /// The occurrences of `pattern` in the window, as [`Index::find`] gives them, at the same cost.
    ///
    /// ```
    /// let window: sturmian::Window = "1,2,1,1,1@9".parse()?;
    /// assert_eq!(window.find(&"ba".parse()?)?.count(), 7u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn find(&self, pattern: &Pattern) -> Result<Occurrences> {
        let (index, length) = (self.index(), pattern.length());
        if length > self.length() {
            return Ok(Occurrences::new(self, length, Region::of_arcs(None)));
        }
        let strategy = index.tuning().strategy;
        if let (Some(letters), Strategy::Cheapest) = (pattern.written_out(), strategy) {
            return match pattern.is_exact() {
                true => self.find_exact(letters),
                false => Ok(sweep::find(self, letters, pattern.mismatches())),
            };
        }
        let expanded = length.to_usize().filter(|&length| length <= limits::EXPANDED_LETTERS);
        let budget = match (strategy, expanded) {
            (Strategy::Sweep, Some(_)) => Some(0),
            _ if pattern.is_exact() => None,
            (Strategy::Cheapest, Some(letters)) => Some((letters / LETTERS_PER_ARC) as u64),
            _ => Some(limits::ARCS),
        };
        match profile::region(index, pattern, budget) {
            Ok(region) => Ok(Occurrences::new(self, length, region)),
            Err(_) if expanded.is_some() => {
                Ok(sweep::find(self, &pattern.expand(), pattern.mismatches()))
            }
            Err(error) => Err(error),
        }
    }

    /// The number of occurrences of `pattern`, as [`Index::count`] gives it.
    ///
    /// ```
    /// let window: sturmian::Window = "2,1,2[2..]".parse()?; // baaabaaab
    /// assert_eq!(window.count(&"a*a".parse()?)?, 3u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// The same in a whole word. In a shift or a slice, O(n) big-integer operations more.
    #[inline]
    pub fn count(&self, pattern: &Pattern) -> Result<BigUint> {
        match self.as_standard() {
            Some(index) => index.count(pattern),
            None => Ok(self.find(pattern)?.count()),
        }
    }

    /// The occurrences of the letters in `pattern`, as [`Index::find_exact`] gives them, at the same
    /// cost.
    ///
    /// ```
    /// let window: sturmian::Window = "2,1,2[2..]".parse()?; // baaabaaab
    /// assert_eq!(window.find_exact(b"aab")?.nth(0u32), Some(2u32.into()));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn find_exact(&self, pattern: &[u8]) -> Result<Occurrences> {
        if pattern.is_empty() {
            return Err(pattern::empty());
        }
        let region = Region::of_arcs(self.index().exact_arc(pattern));
        Ok(Occurrences::new(self, &pattern.len().into(), region))
    }

    /// The number of occurrences of the letters in `pattern`, as [`Index::count_exact`] gives it.
    ///
    /// ```
    /// let window: sturmian::Window = "2,1,2[2..]".parse()?; // baaabaaab
    /// assert_eq!(window.count_exact(b"aab"), 2u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// The same in a whole word. In a shift or a slice, O(n) big-integer operations more.
    #[inline]
    pub fn count_exact(&self, pattern: &[u8]) -> BigUint {
        match self.as_standard() {
            Some(index) => index.count_exact(pattern),
            None => {
                self.find_exact(pattern).map_or_else(|_| self.length() + 1u32, |hits| hits.count())
            }
        }
    }
}
