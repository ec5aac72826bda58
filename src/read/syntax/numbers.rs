//! A NUMBER that may name the length of a WORD.

use num_bigint::BigUint;

use super::files::NoFiles;
use super::forms::parse;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::number::Scanner;
use crate::base::spelling::{Speller, Spelling};

/// Reads a natural number of any size: `1000`, `1_000`, `1e18`, `2^64-1`, `3*(10^200+2)/2`. A power may also be
/// `10**18` or `10¹⁸`, and a quotient must be exact. `F(N)` is a Fibonacci number, with F(1) = F(2) = 1, and
/// `len(WORD)` is the length of a WORD that names no file.
///
/// ```
/// assert_eq!(sturmian::parse_number("2^64-1")?, u64::MAX.into());
/// assert_eq!(sturmian::parse_number("F(12)")?, sturmian::parse_number("len(fib:10)")?);
/// assert!(sturmian::parse_number("10^10^10").is_err()); // past the limit
/// # Ok::<(), sturmian::Error>(())
/// ```
///
/// # Cost
/// A few multiplications of the result's size.
pub fn parse_number(text: &str) -> Result<BigUint> {
    scanner_of(text).only_number()
}

/// A scanner whose numbers may have `len`.
pub(crate) fn scanner_of(text: &str) -> Scanner<'_> {
    Scanner::new(text).with_lengths(described_length)
}

fn described_length(description: &str) -> Result<BigUint> {
    match parse(description, &mut Speller::new(&Spelling::default()), &mut NoFiles)? {
        (word, None) => word.finite_length().cloned(),
        (_, Some(doubt)) => {
            Err(Error::new(ErrorKind::Invalid, format!("this has two meanings: {doubt}")))
        }
    }
}
