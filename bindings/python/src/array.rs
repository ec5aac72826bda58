//! Answers that are written out in memory.

use num_traits::ToPrimitive;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use sturmian::{BigUint, Rows};

use crate::error::{Failure, Result};
use crate::work::Effort;

const CHUNK: usize = 1 << 15;
/// The limit where the system does not tell its memory.
const MOST_BYTES: u64 = 1 << 40;

/// `count` as a machine word, if so many things of `size` bytes fit this machine's memory.
pub(crate) fn room_for(py: Python<'_>, count: &BigUint, size: u64) -> Result<usize> {
    let memory = || -> PyResult<u64> {
        let ask = |name: &str| py.import("os")?.call_method1("sysconf", (name,))?.extract::<u64>();
        Ok(ask("SC_PHYS_PAGES")? * ask("SC_PAGE_SIZE")?)
    };
    let fits =
        |count: &usize| *count <= CHUNK || *count as u64 <= memory().unwrap_or(MOST_BYTES) / size;
    count.to_usize().filter(fits).ok_or_else(|| {
        Failure::limit("this is too long for the machine's memory: take a part of it, or iterate")
    })
}

/// All the `rows` as an `array.array("Q")`. They must have an end.
pub(crate) fn array<'py>(
    py: Python<'py>,
    effort: Effort,
    rows: Rows<BigUint>,
) -> Result<Bound<'py, PyAny>> {
    let (count, mut rows) = effort.run(py, move || Ok((rows.count()?, rows.iter())))?;
    let mut left = room_for(py, count.finite().ok_or_else(Failure::no_end)?, 8)?;
    let array = py.import("array")?.call_method1("array", ("Q",))?;
    let mut numbers = Vec::new();
    while left > 0 {
        py.check_signals()?;
        numbers.resize(left.min(CHUNK), 0);
        left -= numbers.len();
        (rows, numbers) = effort.run(py, move || {
            if rows.fill(&mut numbers) == numbers.len() {
                return Ok((rows, numbers));
            }
            rows.next().transpose()?;
            Err(Failure::limit("an array holds numbers below 2**64: iterate to get larger ones"))
        })?;
        let bytes = PyBytes::new_with(py, 8 * numbers.len(), |bytes| {
            for (place, number) in bytes.as_chunks_mut().0.iter_mut().zip(&numbers) {
                *place = number.to_ne_bytes();
            }
            Ok(())
        })?;
        array.call_method1(intern!(py, "frombytes"), (bytes,))?;
    }
    Ok(array)
}
