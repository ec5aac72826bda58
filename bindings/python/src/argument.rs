//! Arguments other than integers and patterns.

use std::ops::Bound::{self as Limit, Excluded, Included, Unbounded};

use num_traits::ToPrimitive;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PySlice, PyString};
use sturmian::{Alphabet, BigUint, Count, Fraction};

use crate::error::{Failure, Result};
use crate::integer::{Integer, Natural, no_end, to_int};

pub(crate) fn wrong_type(expected: &str, found: &Bound<'_, PyAny>) -> PyErr {
    match found.get_type().name() {
        Ok(name) => PyTypeError::new_err(format!("expected {expected}, not {name}")),
        Err(error) => error,
    }
}

/// The letter that `item` is: a character, or what prints as one, such as the number 0.
pub(crate) fn character(item: &Bound<'_, PyAny>) -> Result<char> {
    let text = item.str()?;
    text.extract().map_err(|_| Failure::invalid(format!("'{text}' is not a single character")))
}

/// An alphabet, as `"01"` or as `[0, 1]`.
pub(crate) struct Letters(pub(crate) Alphabet);

impl FromPyObject<'_, '_> for Letters {
    type Error = Failure;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> Result<Letters> {
        let characters = object.try_iter()?.take(3).map(|item| character(&item?));
        Ok(Letters(characters.collect::<Result<String>>()?.parse()?))
    }
}

/// A number of decimal places.
pub(crate) struct Places(pub(crate) u32);

impl FromPyObject<'_, '_> for Places {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Places> {
        // The library refuses far fewer than the most.
        Ok(Places(object.extract::<Natural>()?.0.to_u32().unwrap_or(u32::MAX)))
    }
}

/// An integer, a fraction, or what prints as one or as a decimal.
pub(crate) struct Rational(pub(crate) Fraction);

impl FromPyObject<'_, '_> for Rational {
    type Error = Failure;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> Result<Rational> {
        let part = |name: &str| -> PyResult<BigUint> {
            let part = object.getattr(name)?;
            // SageMath has methods where Python has properties.
            let part = if part.is_callable() { part.call0()? } else { part };
            Ok(part.extract::<Natural>()?.0)
        };
        if !object.is_instance_of::<PyString>() && object.hasattr("denominator")? {
            return Ok(Rational(Fraction::new(part("numerator")?, part("denominator")?)?));
        }
        Ok(Rational(object.str()?.to_cow()?.parse()?))
    }
}

/// From `start` to before `stop`, if there is one.
pub(crate) struct Stretch {
    pub(crate) start: BigUint,
    pub(crate) stop: Option<BigUint>,
}

impl Stretch {
    pub(crate) fn new(start: Natural, stop: Option<Natural>) -> Stretch {
        Stretch { start: start.0, stop: stop.map(|stop| stop.0) }
    }

    pub(crate) fn bounds(self) -> (Limit<BigUint>, Limit<BigUint>) {
        (Included(self.start), self.stop.map_or(Unbounded, Excluded))
    }
}

/// What a slice of step 1 or −1 selects.
pub(crate) struct Slice {
    pub(crate) stretch: Stretch,
    pub(crate) is_reversed: bool,
}

impl Slice {
    /// With Python's meaning, among `count` things.
    pub(crate) fn of(slice: &Bound<'_, PySlice>, count: &Count) -> Result<Slice> {
        let part = |name: &str| slice.getattr(name)?.extract::<Option<Integer>>();
        let is_reversed = match part("step")? {
            None => false,
            Some(step) if step.size == BigUint::ONE => step.is_negative,
            Some(_) => {
                return Err(Failure::invalid("a slice's step must be 1 or -1"));
            }
        };
        let count = match count.finite() {
            Some(count) => count.clone(),
            None => {
                let place =
                    |name: &str| part(name)?.map(|end| end.place(|| Count::Infinite)).transpose();
                let (start, stop) = (place("start")?, place("stop")?);
                match if is_reversed { &start } else { &stop } {
                    // Every longer word gives the same.
                    Some(high) => high + 1u32,
                    None if is_reversed => return Err(no_end()),
                    None => {
                        let stretch = Stretch { start: start.unwrap_or_default(), stop: None };
                        return Ok(Slice { stretch, is_reversed });
                    }
                }
            }
        };
        let indices = slice.call_method1("indices", (to_int(slice.py(), &count)?,))?;
        let end = |which: bool| -> PyResult<BigUint> {
            let index = indices.get_item(u8::from(which))?.add(u8::from(is_reversed))?;
            Ok(index.extract::<Natural>()?.0)
        };
        let (start, stop) = (end(is_reversed)?, end(!is_reversed)?);
        let stretch = Stretch { start: start.min(stop.clone()), stop: Some(stop) };
        Ok(Slice { stretch, is_reversed })
    }
}
