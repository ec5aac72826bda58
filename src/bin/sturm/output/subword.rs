//! Factors, which are spelled out only while they are short.

use sturmian::compress::Phrase;
use sturmian::subwords::{Factor, Span, Subword};
use sturmian::{BigUint, Window};

use super::{Field, Output, Value};
use crate::outcome::{Result, Status};

pub(crate) const SPELLED_LETTERS: u32 = 10_000;

/// The factor at `start`, if it is short enough to spell out.
pub(crate) fn short_factor(window: &Window, start: &BigUint, length: &BigUint) -> Option<Window> {
    if *length > SPELLED_LETTERS.into() {
        return None;
    }
    window.slice(start.clone()..start + length).ok()
}

impl Output {
    /// A line of `fields`, and then the factor's letters if it is short.
    pub(crate) fn factor_row(
        &mut self,
        fields: &[Field<'_>],
        window: &Window,
        factor: &Factor,
    ) -> Result<()> {
        match short_factor(window, factor.start(), factor.length()) {
            Some(text) => {
                self.row(&[fields, &[Field::new("letters", Value::Letters(&text))]].concat())
            }
            None => self.row(fields),
        }
    }

    pub(crate) fn span(&mut self, span: Span) -> Result<()> {
        self.row(&[Field::number("start", span.start()), Field::number("length", span.length())])
    }

    pub(crate) fn length(&mut self, length: BigUint) -> Result<()> {
        self.row(&[Field::number("length", &length)])
    }

    pub(crate) fn phrase(&mut self, phrase: Phrase) -> Result<()> {
        self.row(&[
            Field::number("start", phrase.start()),
            Field::new("length", Value::of_count(phrase.has_end().then(|| phrase.length()))),
            Field::new("source", phrase.source().map_or(Value::Missing, Value::Number)),
        ])
    }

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
