//! The module `sturmian._native`. It converts arguments and answers, and the library does the rest.

mod argument;
mod array;
mod cdawg;
mod counts;
mod editing;
mod error;
mod helper;
mod integer;
mod letters;
mod listing;
mod numbers;
mod occurrences;
mod operators;
mod order;
mod pattern;
mod queries;
mod reading;
mod real;
mod records;
mod sequence;
mod study;
mod value;
mod verify;
mod word;
mod work;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    use pyo3::prelude::*;
    use pyo3::types::{IntoPyDict, PyMappingProxy};
    use sturmian::Measure;
    use sturmian::internal::call_of;

    #[pymodule_export]
    use crate::{
        cdawg::Cdawg, listing::Listing, occurrences::Occurrences, reading::recognize, real::Real,
        study::fit, verify::Texts, word::Word,
    };

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        let py = module.py();
        let listed = Measure::all().filter(|measure| measure.is_listed());
        let measures = listed.map(|measure| (measure.name(), measure.about()));
        module.add("MEASURES", PyMappingProxy::new(py, measures.into_py_dict(py)?.as_mapping()))?;
        let calls = Measure::all().filter_map(|measure| Some((call_of(measure)?, measure.name())));
        module.setattr("_CALLS", calls.into_py_dict(py)?)?;
        module.setattr("_COLUMNS", crate::records::COLUMNS.iter().copied().into_py_dict(py)?)?;
        module.setattr("_FACTORS", crate::records::FACTORS)?;
        module.setattr("_places", wrap_pyfunction!(crate::letters::_places, module)?)?;
        module.add("__version__", env!("CARGO_PKG_VERSION"))
    }
}
