//! A line of a text.

use num_bigint::BigUint;

use super::getters;

/// The letters between two line breaks, or between one and an end of the text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    pub(crate) number: BigUint,
    pub(crate) start: BigUint,
    pub(crate) length: BigUint,
}

impl Line {
    getters! {
        /// Its place among all the lines, from 1.
        number: BigUint,
        /// The position of its first letter.
        start: BigUint,
        /// The number of its letters, without the line break.
        length: BigUint,
    }
}
