//! Factors, which are spelled out only while they are short.

use sturmian::subwords::Subword;
use sturmian::{BigUint, Window};

use super::{Field, Output, Value};
use crate::outcome::{Result, Status};

const SPELLED_LETTERS: u32 = 10_000;

/// The factor at `start`, if it is short enough to spell out.
pub(crate) fn short_factor(window: &Window, start: &BigUint, length: &BigUint) -> Option<Window> {
    if *length > SPELLED_LETTERS.into() {
        return None;
    }
    window.slice(start.clone()..start + length).ok()
}

impl Output {
    pub(crate) fn subword(&mut self, window: &Window, subword: &Subword) -> Result<Status> {
        let letters = short_factor(window, subword.start(), subword.length());
        let mut fields = vec![
            Field::number("start", subword.start()),
            Field::number("length", subword.length()),
        ];
        fields.extend(
            subword.has_grammar().then(|| Field::new("grammar", Value::Grammar(subword.grammar()))),
        );
        fields.extend(letters.iter().map(|text| Field::new("letters", Value::Letters(text))));
        self.report(&fields)?;
        Ok(Status::Done)
    }
}
