//! Calls to the package's own Python modules, which know the types of other packages.

use pyo3::call::PyCallArgs;
use pyo3::prelude::*;

/// One of those modules.
#[derive(Clone, Copy)]
pub(crate) struct Helper(&'static str);

pub(crate) const CONVERT: Helper = Helper("sturmian._convert");
pub(crate) const ANSWERS: Helper = Helper("sturmian._answers");
pub(crate) const LETTERS: Helper = Helper("sturmian._letters");
pub(crate) const NUMBERS: Helper = Helper("sturmian._numbers");

impl Helper {
    pub(crate) fn call<'py>(
        self,
        py: Python<'py>,
        function: &str,
        arguments: impl PyCallArgs<'py>,
    ) -> PyResult<Bound<'py, PyAny>> {
        py.import(self.0)?.call_method1(function, arguments)
    }
}
