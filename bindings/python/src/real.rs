//! The class `Real`.

use pyo3::prelude::*;
use pyo3::types::PyType;

use crate::argument::Places;
use crate::error::Result;
use crate::work::Effort;

/// An exact real number that is not known to be rational. `str` gives an expression that reads back,
/// and two are equal if they print alike.
///
/// >>> exponent = Word("fib").max_exponent()
/// >>> exponent, float(exponent)
/// (Real('(5+sqrt(5))/2'), 3.618033988749895)
#[pyclass(module = "sturmian", frozen, eq, hash)]
pub(crate) struct Real(pub(crate) sturmian::Real);

impl PartialEq for Real {
    fn eq(&self, other: &Real) -> bool {
        self.__str__() == other.__str__()
    }
}

impl std::hash::Hash for Real {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.__str__().hash(state);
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
