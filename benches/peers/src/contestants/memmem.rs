//! memchr's memmem: no index, and a scan of the text for each pattern.

use std::iter::successors;

use memchr::memmem::Finder;

use super::{Counter, Locator, store};
use crate::common::Patterns;

pub(crate) struct Memmem<'t>(pub(crate) &'t [u8]);

impl Memmem<'_> {
    pub(crate) const SETTINGS: &'static str = "one `Finder` a pattern; it keeps only the text";

    /// `find_iter` would skip occurrences that overlap, so each search restarts a letter later.
    pub(crate) fn scan(&self, pattern: &[u8]) -> impl Iterator<Item = u64> {
        let finder = Finder::new(pattern);
        let first = finder.find(self.0);
        successors(first, move |last| Some(last + 1 + finder.find(&self.0[last + 1..])?))
            .map(|position| position as u64)
    }
}

impl Counter for Memmem<'_> {
    fn count(&self, patterns: &Patterns, counts: &mut [u64]) {
        store(counts, patterns.iter().map(|pattern| self.scan(pattern).count() as u64));
    }
}

impl Locator for Memmem<'_> {
    fn locate(&self, patterns: &Patterns, positions: &mut Vec<u64>) {
        for pattern in patterns.iter() {
            positions.extend(self.scan(pattern));
        }
    }
}
