//! The library's errors as exceptions, and its notes as warnings.

use std::ffi::CString;

use pyo3::exceptions::PyUserWarning;
use pyo3::prelude::*;
use sturmian::{Advice, ErrorKind};

pyo3::import_exception!(sturmian.errors, Error);
pyo3::import_exception!(sturmian.errors, NoSuchFile);
pyo3::import_exception!(sturmian.errors, OutOfRange);

/// The advice in Python's terms.
fn worded(advice: &Advice) -> String {
    match advice {
        Advice::TakeSlice { .. } => "take a slice, as in [:1000]".to_owned(),
        Advice::TakeRange => "take some, as in [:1000] or within(0, 1000)".to_owned(),
        Advice::UsePattern => {
            "a plain pattern, given to find, takes repeats {K} of any size".to_owned()
        }
        Advice::TakeBound => "for a lower bound, give bound=True".to_owned(),
        other => other.to_string(),
    }
}

/// An exception, which either kind of error converts to with `?`.
pub(crate) struct Failure(PyErr);

pub(crate) type Result<T> = std::result::Result<T, Failure>;

pub(crate) fn warn(py: Python<'_>, message: &str) -> Result<()> {
    let message = CString::new(message).map_err(PyErr::from)?;
    Ok(PyErr::warn(py, &py.get_type::<PyUserWarning>(), &message, 1)?)
}

impl Failure {
    /// Whether it is ours, and no signal.
    pub(crate) fn is_refusal(&self, py: Python<'_>) -> bool {
        self.0.is_instance_of::<Error>(py)
    }

    pub(crate) fn invalid(message: impl Into<String>) -> Failure {
        Failure(Error::new_err((message.into(), "invalid")))
    }

    pub(crate) fn no_end() -> Failure {
        Failure::invalid(format!("these occurrences have no end; {}", worded(&Advice::TakeRange)))
    }

    pub(crate) fn limit(message: impl Into<String>) -> Failure {
        Failure(Error::new_err((message.into(), "limit")))
    }

    pub(crate) fn out_of_range(message: impl Into<String>) -> Failure {
        Failure(OutOfRange::new_err((message.into(), "out-of-range")))
    }

    /// The library's error, with `place` before its message.
    pub(crate) fn within(place: &str, error: sturmian::Error) -> Failure {
        let (kind, offset) = match error.kind() {
            ErrorKind::OutOfRange => return Failure::out_of_range(error.to_string()),
            ErrorKind::Syntax => ("syntax", None),
            ErrorKind::Limit => ("limit", None),
            ErrorKind::NotSturmian { offset, .. } => ("not-sturmian", Some(offset)),
            ErrorKind::Io => ("io", None),
            ErrorKind::Undecided => ("undecided", None),
            _ => ("invalid", None),
        };
        let advice = error.advice().map_or(String::new(), |advice| format!("; {}", worded(advice)));
        let message = format!("{place}{}{advice}", error.without_advice());
        let arguments = (message, kind, error.line(), error.column(), offset);
        Failure(match error.io_kind() {
            Some(std::io::ErrorKind::NotFound) => NoSuchFile::new_err(arguments),
            _ => Error::new_err(arguments),
        })
    }
}

impl From<sturmian::Error> for Failure {
    fn from(error: sturmian::Error) -> Failure {
        Failure::within("", error)
    }
}

impl From<PyErr> for Failure {
    fn from(error: PyErr) -> Failure {
        Failure(error)
    }
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> PyErr {
        failure.0
    }
}
