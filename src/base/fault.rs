//! What is wrong with another program's answer.

use std::fmt;

/// The first wrong entry of an answer. See [`Error::fault`](crate::Error::fault).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    entry: u64,
    expected: Option<String>,
    got: Option<String>,
    pub(crate) details: Vec<Detail>,
}

/// Something that helps to understand a fault.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Detail {
    pub(crate) name: &'static str,
    pub(crate) value: String,
}

impl Fault {
    pub(crate) fn new(
        entry: u64,
        expected: Option<impl ToString>,
        got: Option<impl ToString>,
    ) -> Fault {
        let expected = expected.map(|right| right.to_string());
        let got = got.map(|wrong| wrong.to_string());
        Fault { entry, expected, got, details: Vec::new() }
    }

    /// The fault of positions that miss a factor.
    pub(crate) fn of_factor(start: impl ToString, length: impl ToString) -> Fault {
        Fault::new(0, None::<u64>, None::<u64>)
            .with("start", Some(start.to_string()))
            .with("length", Some(length.to_string()))
    }

    /// Whether it lies in one entry. That of an attractor does not, and has only details.
    pub(crate) fn has_entry(&self) -> bool {
        self.expected.is_some() || self.got.is_some()
    }

    pub(crate) fn with(mut self, name: &'static str, value: Option<String>) -> Fault {
        self.details.extend(value.map(|value| Detail { name, value }));
        self
    }

    /// Its place, from 0: among the entries of an array, the letters of a BWT, the phrases of a parse, or
    /// the patterns of a search.
    pub fn entry(&self) -> u64 {
        self.entry
    }

    /// A right value, or `None` if the answer has one too many.
    pub fn expected(&self) -> Option<&str> {
        self.expected.as_deref()
    }

    /// The answer's value, or `None` if it lacks one.
    pub fn got(&self) -> Option<&str> {
        self.got.as_deref()
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [expected, got] = [self.expected(), self.got()].map(|shown| shown.unwrap_or("nothing"));
        match self.has_entry() {
            true => write!(f, "entry {}: expected {expected}, got {got}", self.entry),
            false => f.write_str("the positions miss a factor"),
        }?;
        self.details.iter().try_for_each(|detail| write!(f, "; {}: {}", detail.name, detail.value))
    }
}
