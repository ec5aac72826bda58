//! A lazy listing that knows its size.

use std::fmt;
use std::iter::FusedIterator;

use num_bigint::BigUint;

/// Items that may be too many to go through.
///
/// ```
/// let word: sturmian::Window = "1,10^18".parse()?;
/// assert_eq!(word.periods().total(), 1_000_000_000_000_000_001u64.into());
/// assert_eq!(word.periods().next(), Some(2u32.into()));
/// # Ok::<(), sturmian::Error>(())
/// ```
pub struct Listing<T> {
    items: Box<dyn Iterator<Item = T> + Send + Sync>,
    total: Box<dyn Fn() -> BigUint + Send + Sync>,
}

impl<T> Listing<T> {
    pub(crate) fn new(
        items: impl Iterator<Item = T> + Send + Sync + 'static,
        total: impl Fn() -> BigUint + Send + Sync + 'static,
    ) -> Listing<T> {
        Listing { items: Box::new(items.fuse()), total: Box::new(total) }
    }

    /// The number of items, those already taken included.
    ///
    /// # Cost
    /// O(n) big-integer operations, unless the query says more.
    pub fn total(&self) -> BigUint {
        (self.total)()
    }
}

impl<T> Iterator for Listing<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.items.next()
    }
}

impl<T> FusedIterator for Listing<T> {}

impl<T> fmt::Debug for Listing<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Listing").finish_non_exhaustive()
    }
}
