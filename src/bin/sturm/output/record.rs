//! Named values, as columns, as `name: value` lines or as JSON.

use std::ops::Range;

use sturmian::subwords::Grammar;
use sturmian::text::Cell;
use sturmian::{BigUint, Record, Text};

use super::Output;
use super::buffer::quote;
use crate::outcome::Result;

#[derive(Clone, Copy)]
pub(crate) enum Value<'a> {
    Cell(Cell<'a>),
    /// Characters that are no number, even if they are digits.
    Text(&'a str),
    /// Joined by commas, or a JSON array.
    Numbers(&'a [BigUint]),
    Letters(&'a Text, &'a Range<BigUint>),
}

impl<'a, T: Into<Cell<'a>>> From<T> for Value<'a> {
    #[inline]
    fn from(cell: T) -> Value<'a> {
        Value::Cell(cell.into())
    }
}

impl Output {
    /// The next of a line's tab-separated columns, or the next member of an object.
    #[inline]
    pub(crate) fn column<'a>(&mut self, name: &str, value: impl Into<Value<'a>>) -> Result<()> {
        match value.into() {
            // Most of what is printed comes this way.
            Value::Cell(Cell::Number(number)) if !self.is_named => {
                if std::mem::replace(&mut self.is_in_row, true) {
                    self.buffer.push(b'\t');
                }
                self.decimals.write(number, &mut self.buffer);
                Ok(())
            }
            value => self.put(name, value),
        }
    }

    fn put(&mut self, name: &str, value: Value<'_>) -> Result<()> {
        if self.table.is_some() {
            return self.put_cell(name, value);
        }
        let is_first = !std::mem::replace(&mut self.is_in_row, true);
        if !self.is_named {
            self.buffer.extend((!is_first).then_some(b'\t'));
            return self.plain(value);
        }
        self.buffer.extend_from_slice(if is_first { b"{\"" } else { b",\"" });
        self.buffer.extend_from_slice(name.as_bytes());
        self.buffer.extend_from_slice(b"\":");
        self.quoted(value)
    }

    #[inline]
    pub(crate) fn end_row(&mut self) -> Result<()> {
        self.is_in_row = false;
        if self.table.is_some() {
            return self.end_table_row();
        }
        if self.is_named { self.text("}\n") } else { self.text("\n") }
    }

    /// The last column of a line.
    pub(crate) fn line<'a>(&mut self, name: &str, value: impl Into<Value<'a>>) -> Result<()> {
        self.column(name, value)?;
        self.end_row()
    }

    /// The columns of a row, but for the one that is `left_out`.
    #[inline]
    pub(crate) fn columns(&mut self, row: &impl Record, left_out: Option<&str>) -> Result<()> {
        let mut fields = row.fields().filter(|field| Some(field.name) != left_out);
        fields.try_for_each(|field| self.column(field.name, field.cell))
    }

    pub(crate) fn record(&mut self, row: impl Record) -> Result<()> {
        self.columns(&row, None)?;
        self.end_row()
    }

    /// The next `name: value` line of a report, or the next member of an object.
    pub(crate) fn fact<'a>(&mut self, name: &str, value: impl Into<Value<'a>>) -> Result<()> {
        if self.is_named {
            return self.column(name, value);
        }
        self.text(&format!("{name}: "))?;
        self.line(name, value)
    }

    pub(crate) fn end_report(&mut self) -> Result<()> {
        if self.is_named { self.end_row() } else { Ok(()) }
    }

    #[inline]
    fn plain(&mut self, value: Value<'_>) -> Result<()> {
        match value {
            Value::Cell(Cell::Number(number)) => self.number(number),
            Value::Cell(Cell::Text(text)) | Value::Text(text) => self.text(text),
            Value::Cell(Cell::Letter(letter)) if self.is_named => self.spell(&[letter]),
            Value::Cell(Cell::Letter(letter)) => self.text(&self.shown(&[letter])),
            Value::Cell(Cell::Grammar(grammar)) => self.text(&self.grammar_text(grammar)),
            Value::Cell(other) => self.text(&other.to_string()),
            Value::Numbers(numbers) => self.joined(numbers, Output::plain),
            Value::Letters(text, range) => self.letters(text, range),
        }
    }

    fn quoted(&mut self, value: Value<'_>) -> Result<()> {
        match value {
            Value::Cell(Cell::Text(text)) | Value::Text(text) => self.text(&quote(text)),
            Value::Cell(Cell::Grammar(grammar)) => self.text(&quote(&self.grammar_text(grammar))),
            Value::Cell(Cell::Missing) => self.text("null"),
            Value::Numbers(numbers) => {
                self.text("[")?;
                self.joined(numbers, Output::quoted)?;
                self.text("]")
            }
            Value::Cell(_) | Value::Letters(..) => {
                self.text("\"")?;
                self.plain(value)?;
                self.text("\"")
            }
        }
    }

    fn joined(
        &mut self,
        numbers: &[BigUint],
        print: fn(&mut Output, Value<'_>) -> Result<()>,
    ) -> Result<()> {
        numbers.iter().enumerate().try_for_each(|(place, number)| {
            self.text(if place == 0 { "" } else { "," })?;
            print(self, number.into())
        })
    }

    /// The characters that show some letters.
    pub(crate) fn spelled(&self, letters: &[u8]) -> String {
        letters.iter().map(|&letter| self.spelling.character(letter)).collect()
    }

    /// A grammar, with its last letters in the alphabet.
    pub(crate) fn grammar_text(&self, grammar: &Grammar) -> String {
        let mut text = grammar.to_string();
        text.truncate(text.len() - grammar.letters().len());
        text + &self.shown(grammar.letters())
    }
}
