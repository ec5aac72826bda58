//! Integers of any size, both ways. They go through bytes, since Python refuses long decimal text.

use num_traits::ToPrimitive;
use pyo3::exceptions::PyOverflowError;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBytes, PyInt};
use sturmian::{BigUint, Count};

use crate::error::{Failure, Result};

/// Anything with `__index__`.
pub(crate) struct Integer {
    pub(crate) is_negative: bool,
    pub(crate) size: BigUint,
}

/// An [`Integer`] that is not negative.
#[derive(Default)]
pub(crate) struct Natural(pub(crate) BigUint);

impl FromPyObject<'_, '_> for Integer {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Integer> {
        static INDEX: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        let py = object.py();
        match object.extract::<i64>() {
            Ok(small) => {
                return Ok(Integer { is_negative: small < 0, size: small.unsigned_abs().into() });
            }
            Err(error) if !error.is_instance_of::<PyOverflowError>(py) => return Err(error),
            Err(_) => {}
        }
        let value = INDEX.import(py, "operator", "index")?.call1((object,))?;
        let bits: usize = value.call_method0(intern!(py, "bit_length"))?.extract()?;
        let arguments = (bits.div_ceil(8), intern!(py, "little"));
        let bytes = value.abs()?.call_method1(intern!(py, "to_bytes"), arguments)?;
        Ok(Integer { is_negative: value.lt(0)?, size: BigUint::from_bytes_le(bytes.extract()?) })
    }
}

impl Integer {
    /// The place that it names among `count` things, from their end if it is negative.
    pub(crate) fn place(self, count: impl FnOnce() -> Count) -> Result<BigUint> {
        if !self.is_negative {
            return Ok(self.size);
        }
        match count() {
            Count::Finite(count) if count >= self.size => Ok(count - self.size),
            Count::Finite(_) => Err(Failure::out_of_range("the index is before the start")),
            Count::Infinite => Err(no_end()),
        }
    }
}

pub(crate) fn no_end() -> Failure {
    Failure::out_of_range("there is no end to count from: take a slice, as in [:1000]")
}

impl FromPyObject<'_, '_> for Natural {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Natural> {
        match object.extract()? {
            Integer { is_negative: false, size } => Ok(Natural(size)),
            _ => Err(Failure::out_of_range("this number cannot be negative").into()),
        }
    }
}

pub(crate) fn to_int<'py>(py: Python<'py>, value: &BigUint) -> PyResult<Bound<'py, PyAny>> {
    static FROM_BYTES: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    if let Some(small) = value.to_u64() {
        return Ok(PyInt::new(py, small).into_any());
    }
    let find = || py.get_type::<PyInt>().getattr("from_bytes").map(Bound::unbind);
    let bytes: Vec<u8> = value.iter_u64_digits().flat_map(u64::to_le_bytes).collect();
    let arguments = (PyBytes::new(py, &bytes), intern!(py, "little"));
    FROM_BYTES.get_or_try_init(py, find)?.bind(py).call1(arguments)
}

/// What `len()` gives, or an error that names the `other` way to ask.
pub(crate) fn to_len(count: &Count, other: &str) -> PyResult<usize> {
    let fitting = count.finite().and_then(BigUint::to_isize).map(isize::unsigned_abs);
    fitting.ok_or_else(|| PyOverflowError::new_err(format!("len() cannot hold this: use {other}")))
}
