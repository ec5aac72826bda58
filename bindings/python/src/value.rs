//! An answer on its way to Python. It is made without the interpreter's lock.

use std::ops::Range;

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyList, PyRange, PyTuple};
use sturmian::{Alphabet, BigUint, Fraction, Window};

use crate::cdawg::Cdawg;
use crate::integer::to_int;
use crate::listing::Listing;
use crate::occurrences::Occurrences;
use crate::real::Real;
use crate::word::Word;

/// A named tuple of the module `sturmian.records`.
pub(crate) struct RecordType {
    name: &'static str,
    class: PyOnceLock<Py<PyAny>>,
}

impl RecordType {
    pub(crate) const fn named(name: &'static str) -> RecordType {
        RecordType { name, class: PyOnceLock::new() }
    }
}

pub(crate) enum Value {
    None,
    Infinity,
    Bool(bool),
    Small(i64),
    Integer(BigUint),
    Fraction(Fraction),
    Real(sturmian::Real),
    Letter(char),
    Text(String),
    Range(Range<BigUint>),
    List(Vec<Value>),
    Tuple(Vec<Value>),
    Record(&'static RecordType, Vec<Value>),
    Listing(Box<Listing>),
    Word(Box<Word>),
    Occurrences(Box<Occurrences>),
    Cdawg(Box<Cdawg>),
}

impl<'py> IntoPyObject<'py> for Value {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        static FRACTION: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        let pair = |left: &BigUint, right: &BigUint| {
            PyTuple::new(py, [to_int(py, left)?, to_int(py, right)?])
        };
        match self {
            Value::None => Ok(py.None().into_bound(py)),
            Value::Infinity => f64::INFINITY.into_bound_py_any(py),
            Value::Bool(value) => value.into_bound_py_any(py),
            Value::Small(value) => value.into_bound_py_any(py),
            Value::Integer(value) => to_int(py, &value),
            Value::Fraction(value) => FRACTION
                .import(py, "fractions", "Fraction")?
                .call1(pair(value.numerator(), value.denominator())?),
            Value::Real(value) => Real(value).into_bound_py_any(py),
            Value::Letter(letter) => letter.into_bound_py_any(py),
            Value::Text(text) => text.into_bound_py_any(py),
            Value::Range(range) => py.get_type::<PyRange>().call1(pair(&range.start, &range.end)?),
            Value::List(items) => Ok(PyList::new(py, items)?.into_any()),
            Value::Tuple(items) => Ok(PyTuple::new(py, items)?.into_any()),
            Value::Record(kind, fields) => kind
                .class
                .import(py, "sturmian.records", kind.name)?
                .call1(PyTuple::new(py, fields)?),
            Value::Listing(listing) => listing.into_bound_py_any(py),
            Value::Word(word) => word.into_bound_py_any(py),
            Value::Occurrences(hits) => hits.into_bound_py_any(py),
            Value::Cdawg(graph) => graph.into_bound_py_any(py),
        }
    }
}

/// What an answer takes from the word that was asked.
#[derive(Clone, Copy)]
pub(crate) struct Context {
    pub(crate) alphabet: Alphabet,
    pub(crate) effort: crate::work::Effort,
    /// The word is infinite, so what occurs in it does so without end.
    pub(crate) is_infinite: bool,
}

impl Context {
    pub(crate) fn letter(self, letter: u8) -> Value {
        Value::Letter(match letter {
            b'a' => self.alphabet.a(),
            b'b' => self.alphabet.b(),
            sentinel => sentinel.into(),
        })
    }

    pub(crate) fn count(self, count: &BigUint) -> Value {
        if self.is_infinite { Value::Infinity } else { count.into() }
    }
}

/// An answer of the library.
pub(crate) trait Answer {
    fn into_value(self, context: Context) -> Value;
}

/// A number, or `None` for one with no end.
pub(crate) struct Unending<T>(pub(crate) Option<T>);

impl From<&BigUint> for Value {
    fn from(value: &BigUint) -> Value {
        Value::Integer(value.clone())
    }
}

/// Implements [`Answer`] for each type, by an expression in the answer and its context.
macro_rules! answers {
    ($($type:ty: |$answer:pat_param, $context:pat_param| $value:expr;)*) => {$(
        impl $crate::value::Answer for $type {
            fn into_value(self, context: $crate::value::Context) -> $crate::value::Value {
                let ($answer, $context) = (self, context);
                $value
            }
        }
    )*};
}
pub(crate) use answers;

answers! {
    Value: |value, _| value;
    bool: |value, _| Value::Bool(value);
    u8: |letter, context| context.letter(letter);
    BigUint: |value, _| Value::Integer(value);
    Fraction: |value, _| Value::Fraction(value);
    sturmian::Real: |value, _| value.to_fraction().map_or(Value::Real(value), Value::Fraction);
    String: |text, _| Value::Text(text);
    Range<BigUint>: |range, _| Value::Range(range);
    Window: |text, context| sturmian::Word::Finite(text).into_value(context);
    sturmian::Word: |word, context| Value::Word(Box::new(Word::of(word, context.alphabet)));
    Occurrences: |hits, _| Value::Occurrences(Box::new(hits));
}

impl<T: Answer> Answer for Option<T> {
    fn into_value(self, context: Context) -> Value {
        self.map_or(Value::None, |answer| answer.into_value(context))
    }
}

impl<T: Answer> Answer for Unending<T> {
    fn into_value(self, context: Context) -> Value {
        self.0.map_or(Value::Infinity, |answer| answer.into_value(context))
    }
}

impl<T: Answer> Answer for Vec<T> {
    fn into_value(self, context: Context) -> Value {
        Value::List(self.into_iter().map(|item| item.into_value(context)).collect())
    }
}
