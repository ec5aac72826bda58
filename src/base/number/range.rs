//! Ranges of positions, clamped or checked.

use std::ops::{Bound, Range, RangeBounds};

use num_bigint::BigUint;

use super::brief;
use crate::base::error::{Error, ErrorKind, Result};

/// The half-open form of `range`, an open end being `end`. Nothing is clamped or checked.
fn half_open<T: Into<BigUint> + Clone>(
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
