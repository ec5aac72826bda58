//! `sturmian`, through its public API.

use sturmian::{Index, Pattern};

use super::{Counter, Locator, store};
use crate::common::{Patterns, small};

impl Counter for Index {
    fn count(&self, patterns: &Patterns, counts: &mut [u64]) {
        store(counts, patterns.iter().map(|pattern| small(&self.count_exact(pattern))));
    }
}

impl Locator for Index {
    /// The peers start from bytes, so making a `Pattern` of them is part of our time.
    fn locate(&self, patterns: &Patterns, positions: &mut Vec<u64>) {
        for letters in patterns.iter() {
            let pattern = Pattern::from_letters(letters).expect("plain letters");
            let hits = self.find(&pattern).expect("no limit on plain letters");
            positions.extend(hits.positions_u64().expect("a word that fits in memory"));
        }
    }
}
