//! Numbers: the arithmetic that num-bigint lacks, fractions, and the NUMBER syntax.

mod fraction;
mod int;
mod scanner;

use std::ops::{Bound, Range, RangeBounds};

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{CheckedSub, Zero};

pub use fraction::Fraction;
pub(crate) use fraction::{check_places, point_decimal};
pub(crate) use int::{Int, Pair, Tiered};
pub use scanner::parse_number;
pub(crate) use scanner::{Scanner, describe};

use crate::error::{Error, ErrorKind, Result};
use crate::limits;

/// Leaves the remainder in `value` and returns the quotient.
///
/// Euclid-like descents divide long numbers with short quotients. Only the leading bits decide
/// such a quotient, so this takes linear time where a general division would not.
pub(crate) fn reduce(value: &mut BigUint, divisor: &BigUint) -> BigUint {
    if *value < *divisor {
        return BigUint::ZERO;
    }
    let excess = value.bits() - divisor.bits();
    let mut quotient = BigUint::ZERO;
    if excess > 2 {
        let dropped = divisor.bits().saturating_sub(excess + 64);
        if dropped < 1024 {
            (quotient, *value) = value.div_rem(divisor);
            return quotient;
        }
        // The divisor is rounded up, so this is short of the quotient by one at most.
        quotient = (&*value >> dropped) / ((divisor >> dropped) + 1u32);
        *value -= divisor * &quotient;
    }
    let mut more = 0u32;
    while *value >= *divisor {
        *value -= divisor;
        more += 1;
    }
    quotient + more
}

/// ⌊`value` / `divisor`⌋.
pub(crate) fn quotient(mut value: BigUint, divisor: &BigUint) -> BigUint {
    reduce(&mut value, divisor)
}

/// ⌈`value` / `divisor`⌉.
pub(crate) fn quotient_up(mut value: BigUint, divisor: &BigUint) -> BigUint {
    reduce(&mut value, divisor) + u32::from(!value.is_zero())
}

/// `value` − `less`, or 0 if that is negative.
pub(crate) fn excess(value: &BigUint, less: &BigUint) -> BigUint {
    value.checked_sub(less).unwrap_or_default()
}

/// The half-open form of `range`, an open end being `end`. Nothing is clamped or checked.
pub(crate) fn half_open<T: Into<BigUint> + Clone>(
    range: impl RangeBounds<T>,
    end: &BigUint,
) -> Range<BigUint> {
    let start = match range.start_bound() {
        Bound::Included(start) => start.clone().into(),
        Bound::Excluded(start) => start.clone().into() + 1u32,
        Bound::Unbounded => BigUint::ZERO,
    };
    let end = match range.end_bound() {
        Bound::Included(last) => last.clone().into() + 1u32,
        Bound::Excluded(end) => end.clone().into(),
        Bound::Unbounded => end.clone(),
    };
    start..end
}

/// The part of `range` that lies in `outer`. An empty result still lies in `outer`.
pub(crate) fn overlap<T: Into<BigUint> + Clone>(
    range: impl RangeBounds<T>,
    outer: &Range<BigUint>,
) -> Range<BigUint> {
    let range = half_open(range, &outer.end);
    let start = range.start.clamp(outer.start.clone(), outer.end.clone());
    let end = range.end.clamp(start.clone(), outer.end.clone());
    start..end
}

/// The half-open form of `range`, which must lie in `0..length`.
pub(crate) fn checked_range<T: Into<BigUint> + Clone>(
    range: impl RangeBounds<T>,
    length: &BigUint,
) -> Result<Range<BigUint>> {
    let range = half_open(range, length);
    let (start, end) = (&range.start, &range.end);
    let fault = if start > length || end > length {
        format!("passes the end: the length is {}", brief(length))
    } else if start > end {
        "ends before it starts".to_owned()
    } else {
        return Ok(range);
    };
    // An end that is the length may never have been given, and is not at fault.
    let subject = if end == length {
        format!("the start {}", brief(start))
    } else {
        format!("the range {}..{}", brief(start), brief(end))
    };
    Err(Error::new(ErrorKind::OutOfRange, format!("{subject} {fault}")))
}

/// `value`, which must be below `end`. The error calls it `what`.
pub(crate) fn checked_below(what: &str, value: BigUint, end: &BigUint) -> Result<BigUint> {
    if value < *end {
        return Ok(value);
    }
    let (value, end) = (brief(&value), brief(end));
    let message = format!("{what} {value} is out of range: it must be below {end}");
    Err(Error::new(ErrorKind::OutOfRange, message))
}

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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reduce_is_division_for_every_shape_of_operand() {
        for divisor_bits in [1u32, 63, 64, 65, 1100, 1200, 5000] {
            for divisor in [BigUint::ONE << divisor_bits, BigUint::from(3u32).pow(divisor_bits)] {
                for factor_bits in [0u32, 1, 2, 3, 4, 64, 200, 6000] {
                    let exact = &divisor * ((BigUint::ONE << factor_bits) + 1u32);
                    for value in [&exact - 1u32, exact.clone(), exact + 1u32, &divisor - 1u32] {
                        let mut rest = value.clone();
                        let quotient = reduce(&mut rest, &divisor);
                        assert_eq!((quotient, rest), value.div_rem(&divisor));
                    }
                }
            }
        }
    }
}
