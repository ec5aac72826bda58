//! The order of suffixes, under a < b and with no sentinel.
//! Suffix order: the suffix array, its inverse, the LCP array, common extensions and the BWT.
//!
//! The order is a < b; for the other, ask [`Window::swap`] of the text. There is no sentinel, and a suffix sorts before any longer one that it
//! begins. The queries are methods of [`Window`]; start from [`Window::sa`].

mod bwt;
mod entries;
mod inverse;
mod order;
mod predecessors;
mod rank;
mod samples;

use num_bigint::BigUint;
use num_traits::Zero;

pub use bwt::BwtRuns;
pub use entries::{Entries, Entry};
pub(crate) use predecessors::{Predecessor, Predecessors};

use crate::base::error::Result;
use crate::base::number::checked_below;
pub use crate::base::records::{BwtRun, BwtSample};
use crate::circle::CircleArc;
use crate::sturmian::word::Window;

impl Window {
    /// Entry `rank` of the suffix array: the start of the suffix that has `rank` smaller ones.
    ///
    /// ```
    /// let word: sturmian::Window = "1,1,1".parse()?; // abaab
    /// assert_eq!(word.sa(0u32)?, 2u32.into()); // aab
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations, and O(1) in a whole standard word that ends in `a`.
    pub fn sa(&self, rank: impl Into<BigUint>) -> Result<BigUint> {
        let rank = checked_below("rank", rank.into(), self.length())?;
        Ok(self.length() - rank::suffix_length(self, &rank))
    }

    /// Entry `position` of the inverse suffix array: the rank of the suffix that starts there.
    ///
    /// ```
    /// let word: sturmian::Window = "fib:1001".parse()?;
    /// assert_eq!(word.isa(word.sa(12345u32)?)?, 12345u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// That of [`sa`](Self::sa).
    pub fn isa(&self, position: impl Into<BigUint>) -> Result<BigUint> {
        Ok(rank::suffix_rank(self, &checked_below("position", position.into(), self.length())?))
    }

    /// Entry `rank` of the LCP array: the length of the common prefix of that suffix and the one
    /// before it. Entry 0 is 0.
    ///
    /// ```
    /// let word: sturmian::Window = "1,1,1".parse()?; // abaab
    /// assert_eq!(word.lcp(2u32)?, 2u32.into()); // ab and abaab
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn lcp(&self, rank: impl Into<BigUint>) -> Result<BigUint> {
        let rank = rank.into();
        let start = self.sa(rank.clone())?;
        if rank.is_zero() {
            return Ok(rank);
        }
        self.lce(self.sa(rank - 1u32)?, start)
    }

    /// The longest common extension: the length of the common prefix of the suffixes at two
    /// positions.
    ///
    /// ```
    /// let word: sturmian::Window = "1,10^18,2".parse()?;
    /// assert_eq!(word.lce(0u32, 2u32)?, 1_999_999_999_999_999_999u64.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn lce(&self, first: impl Into<BigUint>, second: impl Into<BigUint>) -> Result<BigUint> {
        let first = checked_below("position", first.into(), self.length())?;
        let second = checked_below("position", second.into(), self.length())?;
        let (index, points) = (self.index(), [self.point(&first), self.point(&second)]);
        let room = self.length() - first.max(second);
        let (low, high) = ((&points[0]).min(&points[1]), (&points[0]).max(&points[1]));
        if low == high {
            return Ok(room);
        }
        // The two points keep their distance until they lie on the two sides of q.
        let length = high - low;
        let parted = CircleArc { start: index.rotation().distance(&length, index.q()), length };
        Ok(index.rotation().first_time(low, &parted).min(room))
    }
}
