//! Every query against its naive twin. The tests and the fuzz targets share these checks.
#![allow(dead_code, unreachable_pub)]

pub mod any_text;
pub mod classical;
pub mod drawn;
#[cfg(feature = "files")]
pub mod files;
pub mod generated;
#[cfg(feature = "files")]
pub mod grammar_files;
pub mod infinite;
pub mod parsers;
#[cfg(feature = "regex")]
pub mod regex;
pub mod repetitions;
pub mod search;
pub mod shapes;
pub mod sorting;
pub mod subwords;
pub mod suffixes;
pub mod text;
pub mod words;

use std::ops::Range;

use sturmian::testing::{Strategy, Tuning};
use sturmian::{BigUint, Index, Window};

/// A window or a whole word.
pub trait Text: Clone + Into<Window> {
    fn window(&self) -> Window {
        self.clone().into()
    }
}

impl<T: Clone + Into<Window>> Text for T {}

pub fn big(value: usize) -> BigUint {
    value.into()
}

pub fn small(value: &BigUint) -> usize {
    value.try_into().unwrap()
}

pub fn index(gamma: &[u64]) -> Index {
    Index::new(gamma.iter().copied()).unwrap()
}

/// The default index, and ones that take on a tiny word the paths that huge inputs take.
pub fn variants(gamma: &[u64]) -> Vec<Index> {
    let plain = index(gamma);
    let tuned =
        |machine_words, cache, strategy| plain.tuned(Tuning { machine_words, cache, strategy });
    vec![
        tuned(false, 1, Strategy::Cheapest),
        tuned(true, 3, Strategy::Arcs),
        tuned(false, 70, Strategy::Sweep),
        plain,
    ]
}

/// Turns arbitrary bytes into a directive sequence whose word has at most `max_length` letters.
pub fn gamma_from(bytes: &[u8], max_length: u64) -> Vec<u64> {
    let (mut gamma, mut previous, mut length) = (Vec::new(), 1, 1);
    for &byte in bytes {
        let term = u64::from(if byte < 224 { byte % 4 } else { byte - 220 })
            + u64::from(!gamma.is_empty());
        (previous, length) = (length, term * length + previous);
        if length > max_length {
            break;
        }
        gamma.push(term);
    }
    gamma
}

/// Turns two arbitrary numbers into a range that lies in `0..length`.
pub fn range_from((first, second): (usize, usize), length: usize) -> Range<usize> {
    let (first, second) = (first % (length + 1), second % (length + 1));
    first.min(second)..first.max(second)
}
