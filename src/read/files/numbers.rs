//! Numbers as the letters of a text: signed, of several digits, or floats.

use std::cmp::Ordering;

use super::{Note, Reading};
use crate::base::alphabet::Alphabet;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::real::{Ratio, Real};
use crate::sturmian::infinite::Word;

/// The letter that is given for a third number. It ends the reading.
const THIRD: u8 = b'c';

/// So many spellings of the numbers are remembered, and need not be read again.
const SPELLINGS: usize = 16;

/// The exact value of a cell. Truth values are 0 and 1.
fn value(cell: &str) -> Option<Ratio> {
    let cell = match cell {
        "False" | "FALSE" | "false" => "0".to_owned(),
        "True" | "TRUE" | "true" => "1".to_owned(),
        _ => cell.replace('−', "-").replace(".e", "e"),
    };
    // A group of letters, such as 0100, is no number.
    let is_padded = matches!(cell.as_bytes(), [b'0', b'0'..=b'9', ..]);
    let is_modest = |near: f64| near.is_finite() && (near != 0.0 || !cell.contains("e-"));
    cell.parse().ok().filter(|&near| is_modest(near) && !is_padded)?;
    cell.trim_end_matches('.').parse::<Real>().ok()?.as_ratio()
}

pub(super) fn is_number(cell: &str) -> bool {
    matches!(cell.as_bytes(), [b'0'..=b'9']) || cell.len() <= 60 && value(cell).is_some()
}

struct Number {
    value: Ratio,
    /// As it was first written, unless it is whole.
    name: String,
}

impl Number {
    fn compare(&self, other: &Ratio) -> Ordering {
        (&self.value.above * &other.below).cmp(&(&other.above * &self.value.below))
    }

    fn digit(&self) -> Option<char> {
        self.name.parse().ok()
    }
}

/// The numbers of a text, in the order in which they came. The first is a until all have been read.
#[derive(Default)]
pub(super) struct Numbers {
    seen: Vec<Number>,
    spellings: Vec<(String, u8)>,
}

impl Numbers {
    /// The letter of a cell, unless it is no number.
    pub(super) fn letter(&mut self, cell: &str) -> Option<u8> {
        if let Some(&(_, letter)) = self.spellings.iter().find(|(own, _)| own == cell) {
            return Some(letter);
        }
        let value = value(cell)?;
        let place = self.seen.iter().position(|own| own.compare(&value).is_eq());
        let letter = (b'a' + place.unwrap_or(self.seen.len()) as u8).min(THIRD);
        if place.is_none() && self.seen.len() < 3 {
            let is_whole = value.below == 1.into();
            let name = if is_whole { value.above.to_string() } else { cell.to_owned() };
            self.seen.push(Number { value, name });
        }
        if self.spellings.len() < SPELLINGS {
            self.spellings.push((cell.to_owned(), letter));
        }
        Some(letter)
    }

    /// The verdict on a text in which the `stranger` was neither letter.
    pub(super) fn explain(&self, error: Error, stranger: Option<char>) -> Error {
        match (error.kind(), &self.seen[..]) {
            (ErrorKind::NotSturmian { offset }, [a, b, third])
                if stranger == Some(THIRD.into()) =>
            {
                let (a, b, third) = (&a.name, &b.name, &third.name);
                let message = format!(
                    "the text is not Sturmian: after {offset} letters, the number {third} is neither {a} nor {b}"
                );
                Error::new(error.kind(), message)
            }
            _ => error,
        }
    }

    /// The true reading, given that of the letters in which the first number is a. Single digits are
    /// their own alphabet, and of other numbers the smaller is a.
    pub(super) fn finish(&self, mut reading: Reading, given: Option<Alphabet>) -> Result<Reading> {
        let digits: Option<Vec<char>> = self.seen.iter().map(Number::digit).collect();
        let own = match digits.as_deref() {
            Some(&[x, y]) => Alphabet::new(x.min(y), x.max(y)).ok(),
            Some(&[only]) => Some(Alphabet::around(only)),
            _ => None,
        };
        let alphabet = given.or(own).unwrap_or_default();
        let spelled: Option<Vec<u8>> =
            digits.and_then(|all| all.into_iter().map(|digit| alphabet.letter(digit)).collect());
        let is_exchanged = match (&spelled, &self.seen[..]) {
            (Some(letters), _) => letters.first() == Some(&b'b'),
            (None, [first, second]) => first.compare(&second.value).is_gt(),
            (None, _) => false,
        };
        if is_exchanged {
            reading.word = Word::Finite(reading.word.finite()?.swap().normal_form().to_window());
        }
        if spelled.is_none() {
            let mut names: Vec<&str> = self.seen.iter().map(|number| &*number.name).collect();
            names.rotate_left(usize::from(is_exchanged));
            let pairs = names.iter().zip([alphabet.a(), alphabet.b()]);
            let pairs: Vec<String> = pairs.map(|(name, own)| format!("{own} for {name}")).collect();
            reading.notes.push(Note::read_as(format!("numbers, with {}", pairs.join(" and "))));
        }
        Ok(Reading { alphabet: Some(alphabet), ..reading })
    }
}
