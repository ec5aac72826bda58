//! A number's size, for estimates, limits and messages.

use num_bigint::BigUint;

use super::Int;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;

/// Refuses a number that is too long for Euclid's algorithm.
pub(crate) fn check_fraction_part(part: &BigUint) -> Result<()> {
    let limit = limits::FRACTION_DIGITS;
    if (part.bits().saturating_sub(1) as f64) * std::f64::consts::LOG10_2 < limit as f64 {
        return Ok(());
    }
    let message = format!("a part of the fraction passes the limit of {limit} digits");
    Err(Error::new(ErrorKind::Limit, message))
}

/// log₂ of a positive number. It serves estimates of size, never answers.
pub(crate) fn log2(value: &BigUint) -> f64 {
    let dropped = value.bits().saturating_sub(64);
    (u64::narrow(&(value >> dropped)) as f64).log2() + dropped as f64
}

/// A number as a message shows it: in full while it is short, else by its size.
pub(crate) fn brief(value: &BigUint) -> String {
    if value.bits() <= 200 {
        return value.to_string();
    }
    let log = log2(value) * std::f64::consts::LOG10_2 + 1e-8;
    format!("about {:.3}e{}", 10f64.powf(log.fract()), log.trunc())
}
