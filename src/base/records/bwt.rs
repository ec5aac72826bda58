//! The runs of a Burrows–Wheeler transform.

use num_bigint::BigUint;

/// A maximal run of one letter in a BWT.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BwtRun {
    pub(crate) letter: u8,
    pub(crate) length: BigUint,
}

impl BwtRun {
    /// `b'a'`, `b'b'`, or `b'$'` for the sentinel.
    pub fn letter(&self) -> u8 {
        self.letter
    }

    /// How many times it comes, 1 or more.
    pub fn length(&self) -> &BigUint {
        &self.length
    }
}

/// A run of the BWT with its samples. See [`Text::bwt_samples`](crate::Text::bwt_samples).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BwtSample {
    pub(crate) letter: u8,
    pub(crate) length: BigUint,
    pub(crate) first: BigUint,
    pub(crate) last: BigUint,
}

impl BwtSample {
    /// `b'a'`, `b'b'`, or `b'$'` for the sentinel.
    pub fn letter(&self) -> u8 {
        self.letter
    }

    /// The number of its rows.
    pub fn length(&self) -> &BigUint {
        &self.length
    }

    /// The start of the suffix in its first row.
    pub fn first(&self) -> &BigUint {
        &self.first
    }

    /// The same for its last row.
    pub fn last(&self) -> &BigUint {
        &self.last
    }
}
