//! A pattern as an argument.

use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyBytes, PyString};
use sturmian::{Alphabet, BigUint, Pattern, Text};

use crate::argument::wrong_type;
use crate::counts::{HELD, is_plain};
use crate::error::{Failure, Result};
use crate::word::Word;
use crate::work::Effort;

/// A PATTERN, or a word whose letters are searched for.
pub(crate) enum Wanted {
    Written(String),
    Word(Text),
}

impl Wanted {
    pub(crate) fn is_one(object: &Bound<'_, PyAny>) -> bool {
        object.is_instance_of::<PyString>()
            || object.is_instance_of::<PyBytes>()
            || object.is_instance_of::<PyByteArray>()
            || object.is_instance_of::<Word>()
    }

    pub(crate) fn effort(&self) -> Effort {
        match self {
            Wanted::Written(text) => Effort::long_if(text.len() > HELD || text.contains('{')),
            Wanted::Word(word) => Effort::of_text(word),
        }
    }

    pub(crate) fn parse(&self, text: &Text, mismatches: BigUint) -> sturmian::Result<Pattern> {
        let pattern = match self {
            Wanted::Written(written) => text.pattern(written)?,
            Wanted::Word(word) => word.to_pattern()?,
        };
        Ok(pattern.with_mismatches(mismatches))
    }

    /// Its letters, if it is nothing but a and b.
    pub(crate) fn plain(&self, alphabet: Alphabet) -> Option<&[u8]> {
        match self {
            Wanted::Written(text) if alphabet == Alphabet::AB => {
                Some(text.as_bytes()).filter(|letters| is_plain(letters))
            }
            _ => None,
        }
    }
}

impl FromPyObject<'_, '_> for Wanted {
    type Error = Failure;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> Result<Wanted> {
        if let Ok(word) = object.cast::<Word>() {
            Ok(Wanted::Word(word.get().text.clone()))
        } else if let Ok(text) = object.cast::<PyString>() {
            Ok(Wanted::Written(text.to_cow()?.into_owned()))
        } else if Wanted::is_one(&object) {
            let bytes: std::borrow::Cow<'_, [u8]> = object.extract()?;
            Ok(Wanted::Written(String::from_utf8_lossy(&bytes).into_owned()))
        } else {
            Err(wrong_type("a pattern: str, bytes or Word", &object).into())
        }
    }
}
