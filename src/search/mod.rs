//! Search: patterns, pattern files, and answers.
//!
//! [`Index::find`] and [`Window::find`] give [`Occurrences`], which count, list and select without
//! enumerating. [`Index::count_exact`] is the fastest way to count plain letters.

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
    /// The occurrences of `pattern` in the window, as [`Index::find`] gives them.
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
            return Ok(match pattern.is_exact() {
                true => self.find_exact(letters),
                false => sweep::find(self, letters, pattern.mismatches()),
            });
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

    fn find_exact(&self, pattern: &[u8]) -> Occurrences {
        let region = Region::of_arcs(self.index().exact_arc(pattern));
        Occurrences::new(self, &pattern.len().into(), region)
    }

    /// The number of occurrences of the letters in `pattern`, as [`Index::count_exact`] gives it.
    ///
    /// # Cost
    /// The same in a whole word. In a shift or a slice, O(n) big-integer operations more.
    #[inline]
    pub fn count_exact(&self, pattern: &[u8]) -> BigUint {
        match self.as_standard() {
            Some(index) => index.count_exact(pattern),
            None if pattern.is_empty() => self.length() + 1u32,
            None => self.find_exact(pattern).count(),
        }
    }
}
