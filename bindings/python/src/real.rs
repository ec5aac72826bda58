//! The class `Real`.

use std::cmp::Ordering;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use pyo3::IntoPyObjectExt;
use pyo3::basic::CompareOp;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyType};

use crate::argument::Places;
use crate::error::Result;
use crate::integer::{Integer, Natural};
use crate::value::{Value, answers};
use crate::work::Effort;

/// An exact real number that is not known to be rational. `str` gives an expression that reads back,
/// and two are equal if they print alike. `<` and its kin compare exactly, with other numbers too.
///
/// >>> exponent = Word("fib").max_exponent()
/// >>> exponent, float(exponent)
/// (Real('(5+sqrt(5))/2'), 3.618033988749895)
/// >>> 3.6 < exponent < 4
/// True
#[pyclass(module = "sturmian", frozen)]
pub(crate) struct Real(pub(crate) sturmian::Real);

answers! {
    sturmian::Real: |it, _| it.to_fraction().map_or_else(|| Value::instance(Real(it)), Value::Fraction);
}

impl Real {
    /// How it compares with a number. There is no answer for NaN, or for what is no number.
    fn compare(&self, other: &Bound<'_, PyAny>) -> Result<Option<Ordering>> {
        let (py, own) = (other.py(), self.0.clone());
        if let Ok(real) = other.cast::<Real>() {
            let other = real.get().0.clone();
            return Effort::Long.run(py, move || Ok(Some(own.compare(&other)?)));
        }
        if let Ok(float) = other.cast::<PyFloat>()
            && !float.value().is_finite()
        {
            return Ok(0f64.partial_cmp(&float.value()));
        }
        let (top, Natural(bottom)): (Integer, Natural) = match other.extract() {
            Ok(whole) => (whole, Natural(1u32.into())),
            Err(_) if !other.hasattr("as_integer_ratio")? => return Ok(None),
            Err(_) => other.call_method0("as_integer_ratio")?.extract()?,
        };
        Effort::Long.run(py, move || {
            let sign = if top.is_negative { "-" } else { "" };
            Ok(Some(own.compare(&format!("{sign}{}/{bottom}", top.size).parse()?)?))
        })
    }
}

#[pymethods]
impl Real {
    #[new]
    fn new(py: Python<'_>, expression: String) -> Result<Real> {
        Effort::Long.run(py, move || Ok(Real(expression.parse()?)))
    }

    /// The number, correctly rounded to so many places.
    ///
    /// >>> Real("1/pi").to_decimal(20)
    /// '0.31830988618379067154'
    fn to_decimal(&self, py: Python<'_>, places: Places) -> Result<String> {
        let number = self.0.clone();
        Effort::Long.run(py, move || Ok(number.to_decimal(places.0)?))
    }

    fn __float__(&self, py: Python<'_>) -> Result<f64> {
        // So many places give 17 digits of the least float. An unknown number has fewer to give.
        let number = self.0.clone();
        let decimal = Effort::Long.run(py, move || {
            let rounded = (1..=345).rev().find_map(|places| number.to_decimal(places).ok());
            Ok(rounded.map_or_else(|| number.to_decimal(0), Ok)?)
        })?;
        Ok(decimal.parse().map_err(PyErr::from)?)
    }

    fn __richcmp__(&self, other: &Bound<'_, PyAny>, relation: CompareOp) -> Result<Py<PyAny>> {
        let holds = match relation {
            CompareOp::Eq | CompareOp::Ne => (other.cast::<Real>().ok())
                .map(|other| relation.matches(self.__str__().cmp(&other.get().__str__()))),
            _ => self.compare(other)?.map(|order| relation.matches(order)),
        };
        let py = other.py();
        Ok(holds.map_or(Ok(py.NotImplemented()), |holds| holds.into_py_any(py))?)
    }

    fn __hash__(&self) -> u64 {
        BuildHasherDefault::<DefaultHasher>::new().hash_one(self.__str__())
    }

    fn __str__(&self) -> String {
        self.0.to_string()
    }

    fn __repr__(&self) -> String {
        format!("Real('{}')", self.0)
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (String,)) {
        (py.get_type::<Real>(), (self.__str__(),))
    }
}
