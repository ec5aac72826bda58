//! Named values, as columns, as `name: value` lines or as JSON.

use sturmian::subwords::Grammar;
use sturmian::{BigUint, Window};

use super::Output;
use super::buffer::quote;
use crate::outcome::Result;

#[derive(Clone, Copy)]
pub(crate) struct Field<'a> {
    pub(crate) name: &'a str,
    pub(crate) value: Value<'a>,
}

#[derive(Clone, Copy)]
pub(crate) enum Value<'a> {
    Number(&'a BigUint),
    /// Joined by commas, or a JSON array.
    Numbers(&'a [BigUint]),
    Text(&'a str),
    Letters(&'a Window),
    Grammar(&'a Grammar),
    /// `-`, or JSON's null.
    Missing,
}

impl<'a> Value<'a> {
    /// A number, or `inf` for one that has no end.
    pub(crate) fn of_count(count: Option<&'a BigUint>) -> Value<'a> {
        count.map_or(Value::Text("inf"), Value::Number)
    }
}

impl<'a> Field<'a> {
    pub(crate) fn new(name: &'a str, value: Value<'a>) -> Field<'a> {
        Field { name, value }
    }

    pub(crate) fn number(name: &'a str, number: &'a BigUint) -> Field<'a> {
        Field::new(name, Value::Number(number))
    }

    pub(crate) fn text(name: &'a str, text: &'a str) -> Field<'a> {
        Field::new(name, Value::Text(text))
    }
}

impl Output {
    /// One line of tab-separated columns, or one object.
    #[inline]
    pub(crate) fn row(&mut self, fields: &[Field<'_>]) -> Result<()> {
        if self.json {
            return self.report(fields);
        }
        for (place, field) in fields.iter().enumerate() {
            self.plain(field.value)?;
            self.buffer.push(if place + 1 < fields.len() { b'\t' } else { b'\n' });
        }
        self.flush_if_full()
    }

    /// A `name: value` line for each field, or one object.
    pub(crate) fn report(&mut self, fields: &[Field<'_>]) -> Result<()> {
        fields
            .iter()
            .enumerate()
            .try_for_each(|(place, &field)| self.report_field(place, field))?;
        self.end_report()
    }

    /// The field at `place` of a report.
    pub(crate) fn report_field(&mut self, place: usize, field: Field<'_>) -> Result<()> {
        if !self.json {
            self.text(&format!("{}: ", field.name))?;
            return self.row(&[field]);
        }
        self.text(if place == 0 { "{\"" } else { ",\"" })?;
        self.text(field.name)?;
        self.text("\":")?;
        self.quoted(field.value)
    }

    pub(crate) fn end_report(&mut self) -> Result<()> {
        self.text(if self.json { "}\n" } else { "" })
    }

    #[inline]
    fn plain(&mut self, value: Value<'_>) -> Result<()> {
        match value {
            Value::Number(number) => self.number(number),
            Value::Numbers(numbers) => self.joined(numbers, Output::plain),
            Value::Text(text) => self.text(text),
            Value::Letters(window) => self.letters(window),
            Value::Grammar(grammar) => self.text(&self.grammar_text(grammar)),
            Value::Missing => self.text("-"),
        }
    }

    fn quoted(&mut self, value: Value<'_>) -> Result<()> {
        match value {
            Value::Number(_) | Value::Letters(_) => {
                self.text("\"")?;
                self.plain(value)?;
                self.text("\"")
            }
            Value::Numbers(numbers) => {
                self.text("[")?;
                self.joined(numbers, Output::quoted)?;
                self.text("]")
            }
            Value::Text(text) => self.text(&quote(text)),
            Value::Grammar(grammar) => self.text(&quote(&self.grammar_text(grammar))),
            Value::Missing => self.text("null"),
        }
    }

    fn joined(
        &mut self,
        numbers: &[BigUint],
        print: fn(&mut Output, Value<'_>) -> Result<()>,
    ) -> Result<()> {
        numbers.iter().enumerate().try_for_each(|(place, number)| {
            self.text(if place == 0 { "" } else { "," })?;
            print(self, Value::Number(number))
        })
    }

    /// The bytes `a`, `b` and `$` in the alphabet.
    pub(crate) fn spelled(&self, letters: &[u8]) -> String {
        let mut text = Vec::new();
        self.alphabet().spell(letters, &mut text);
        String::from_utf8_lossy(&text).into_owned()
    }

    /// A grammar, with its last letters in the alphabet.
    pub(crate) fn grammar_text(&self, grammar: &Grammar) -> String {
        let mut text = grammar.to_string();
        text.truncate(text.len() - grammar.letters().len());
        text + &self.spelled(grammar.letters())
    }
}
