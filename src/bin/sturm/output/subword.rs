//! Factors, which are spelled out only while they are short.

use sturmian::subwords::Subword;
use sturmian::text::{Cell, Factor};
use sturmian::{BigUint, Record, Rows, Text};

use super::{Output, Value};
use crate::args::Lines;
use crate::outcome::{Place, Result, Status};

const SPELLED_LETTERS: u32 = 10_000;

/// Whether a factor of this `length` is spelled out.
pub(crate) fn is_short(length: &BigUint) -> bool {
    *length <= SPELLED_LETTERS.into()
}

/// The letters of a short factor.
pub(crate) fn letters_of(text: &Text, start: &BigUint, length: &BigUint) -> Result<Vec<u8>> {
    let (mut blocks, mut all) = (text.blocks(start..&(start + length)).at("WORD")?, Vec::new());
    while let Some(block) = blocks.next_block().at("WORD")? {
        all.extend_from_slice(block);
    }
    Ok(all)
}

/// The length of the factors in a listing.
#[derive(Clone, Copy)]
pub(crate) enum Length<'a> {
    /// It was asked for, and so has no column.
    Given(&'a BigUint),
    Varying,
}

impl Output {
    /// The most bytes in the letters of a factor of `text`.
    pub(crate) fn factor_bytes(&self, text: &Text, length: Length<'_>) -> BigUint {
        self.letter_bytes(&match length {
            Length::Given(length) if is_short(length) => length.clone(),
            Length::Given(_) => BigUint::ZERO,
            Length::Varying => text.length().clip(SPELLED_LETTERS.into()),
        })
    }

    /// The letters of a short factor, as a column has them.
    pub(crate) fn factor(&self, text: &Text, start: &BigUint, length: &BigUint) -> Result<String> {
        Ok(self.shown(&letters_of(text, start, length)?))
    }

    /// Prints a line for each factor, or their number.
    pub(crate) fn factors(
        &mut self,
        lines: &Lines,
        text: &Text,
        factors: &Rows<Factor>,
        length: Length<'_>,
    ) -> Result<Status> {
        let width = self.width_in(3, text) + self.factor_bytes(text, length);
        self.rows(lines, factors, width, &mut |out, factor| {
            out.columns(&factor, matches!(length, Length::Given(_)).then_some("length"))?;
            if is_short(factor.length()) {
                let range = factor.start().clone()..factor.start() + factor.length();
                out.column("letters", Value::Letters(text, &range))?;
            } else {
                out.blank("letters")?;
            }
            out.end_row()
        })
    }

    pub(crate) fn subword(&mut self, text: &Text, subword: &Subword) -> Result<()> {
        for field in subword.fields() {
            if field.cell == Cell::Missing {
                self.blank(field.name)
            } else {
                self.fact(field.name, field.cell)
            }?;
        }
        if is_short(subword.length()) {
            let range = subword.start().clone()..subword.start() + subword.length();
            self.fact("letters", Value::Letters(text, &range))?;
        } else {
            self.blank("letters")?;
        }
        self.end_report()
    }
}
