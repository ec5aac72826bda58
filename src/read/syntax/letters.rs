//! Letters, as a WORD has them.

use crate::base::alphabet::Alphabet;
use crate::base::error::{ErrorKind, Result};
use crate::base::number::{Scanner, describe};
use crate::base::spelling::{Glyph, Speller};

/// Where some letters stand, which decides what ends them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Within {
    /// After `word:`, where a slice, a shift or a comment may follow.
    Word,
    Argument,
    Rule,
}

impl Within {
    pub(super) fn ends(self, rest: &str) -> bool {
        let after = rest.trim_start();
        let spaces = &rest[..rest.len() - after.len()];
        let is_comment = !spaces.is_empty() && (after.starts_with("# ") || after == "#");
        after.is_empty()
            || spaces.contains(['\n', '\r'])
            || after.starts_with([';', ')'])
            || self == Within::Word && (after.starts_with(['[', '@']) || is_comment)
            || self == Within::Rule && (after.starts_with([',', '→']) || after.starts_with("->"))
    }
}

/// Reads letters, without the spaces around them.
pub(super) fn letters(
    scanner: &mut Scanner<'_>,
    speller: &mut Speller,
    within: Within,
) -> Result<Vec<u8>> {
    let mut letters = Vec::new();
    scanner.skip_space();
    // A row of spaces is looked past only once.
    let mut is_in_spaces = false;
    while let Some(next) = scanner.peek()
        && (is_in_spaces && next == ' ' || !within.ends(scanner.rest()))
    {
        letters.push(letter(scanner, speller)?);
        is_in_spaces = next == ' ';
    }
    Ok(letters)
}

/// Reads the next character, or its escape, as a letter.
pub(super) fn letter(scanner: &mut Scanner<'_>, speller: &mut Speller) -> Result<u8> {
    let next = scanner.peek().ok_or_else(|| scanner.expected("a letter"))?;
    let (at, rest) = (scanner.at, scanner.rest());
    let fault = |message: String| scanner.error(at, ErrorKind::Syntax, message);
    let (glyph, length) = match (Glyph::escaped_letter(rest), rest.chars().nth(1)) {
        (Some(escaped), _) => escaped,
        (_, Some(sign)) if next == '\\' && sign.is_ascii() && !sign.is_ascii_alphanumeric() => {
            (sign.into(), 2)
        }
        _ if next == '\\' => {
            return Err(fault(
                "a backslash protects a sign, or starts a byte such as \\x0a".to_owned(),
            ));
        }
        _ if next == '(' => {
            return Err(fault("'(' is a sign: for the letter, write \\(".to_owned()));
        }
        _ if next != ' ' && !Alphabet::allows(next) => {
            return Err(fault(format!("{} is no letter: for a byte, write \\xNN", describe(next))));
        }
        _ => (next.into(), next.len_utf8()),
    };
    scanner.at += length;
    speller.passing_letter(glyph).map_err(|error| scanner.place(at, error))
}

pub(super) fn one_letter(
    scanner: &mut Scanner<'_>,
    speller: &mut Speller,
    within: Within,
) -> Result<u8> {
    scanner.skip_space();
    let at = scanner.at;
    match letters(scanner, speller, within)?[..] {
        [letter] => Ok(letter),
        _ if within == Within::Rule => Err(scanner.error(
            at,
            ErrorKind::Syntax,
            "a rule is one letter, -> and its image, as in a->ab,b->a",
        )),
        _ => Err(scanner.error(at, ErrorKind::Syntax, "expected one letter")),
    }
}
