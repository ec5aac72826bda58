//! The PATTERN syntax.

use std::cell::LazyCell;
use std::str::FromStr;

use num_traits::{One, Zero};

use crate::base::advice::Advice;
use crate::base::alphabet::Alphabet;
use crate::base::bytes::Symbols;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::base::notation::Notation;
use crate::base::number::{Scanner, describe};
use crate::base::spelling::Glyph;
use crate::read::syntax::scanner_of;
use crate::sturmian::search::pattern::{ANY, DontCares, Pattern, Piece, too_long};

/// They are letters only of a text that has them.
const REGEX_SIGNS: &str = "+?|[]^$\\";

struct Parser<'a> {
    text: &'a str,
    scanner: Scanner<'a>,
    notation: &'a Notation,
    /// The pattern so far, with all groups open: these pieces, then these letters.
    pieces: Vec<Piece>,
    letters: Vec<u8>,
    open: Vec<Place>,
    /// The offsets of the brackets that make groups, in order.
    brackets: Vec<usize>,
    /// Where the letter or the group starts that a `{K}` would repeat.
    repeatable: Option<Place>,
    dont_care: Option<char>,
    repeats: usize,
}

/// A place in the pattern so far: `letters` letters into the piece with index `piece`.
#[derive(Clone, Copy)]
struct Place {
    piece: usize,
    letters: usize,
}

/// The offsets of each pair of brackets that stands before a `{K}`, in order.
fn group_brackets(text: &str, notation: &Notation) -> Vec<usize> {
    let (mut brackets, mut open, mut braces) = (Vec::new(), Vec::new(), 0usize);
    if !text.contains("){") || !"(){".chars().all(|sign| notation.is_sign(sign)) {
        return brackets;
    }
    let (mut bytes, has_escapes) = (text.bytes().enumerate(), notation.is_sign('\\'));
    while let Some((at, byte)) = bytes.next() {
        match byte {
            b'\\' if has_escapes => drop(bytes.next()),
            b'{' => braces += 1,
            b'}' => braces = braces.saturating_sub(1),
            b'(' if braces == 0 => open.push(at),
            b')' if braces == 0 => {
                let start = open.pop().filter(|_| text[at + 1..].starts_with('{'));
                brackets.extend(start.into_iter().flat_map(|start| [start, at]));
            }
            _ => {}
        }
    }
    brackets.sort_unstable();
    brackets
}

impl Parser<'_> {
    fn is_group(&self, at: usize) -> bool {
        self.brackets.binary_search(&at).is_ok()
    }

    /// Whether a `\xNN` starts here, and could not be letters.
    fn is_byte(&self, at: usize) -> bool {
        Glyph::escaped(&self.text[at..]).is_some() && self.notation.letter('x').is_none()
    }

    fn pattern(mut self) -> Result<Pattern> {
        let origin = self.notation.manner().origin;
        let has_star = !origin.is_file || origin.has_two_letters;
        loop {
            self.take_plain_letters();
            let at = self.scanner.at;
            let Some(character) = self.scanner.peek() else {
                break;
            };
            self.scanner.at += character.len_utf8();
            match (self.notation.letter(character), character) {
                (_, '\\') if self.notation.is_sign('\\') || self.is_byte(at) => self.escape(at)?,
                (Some(letter), _) if !self.notation.is_sign(character) => {
                    self.push_letters(&[letter])
                }
                (_, '*') if !has_star => {
                    let message = "'*' has no meaning in this file: write '.' for any one letter, or \\* for a star";
                    return Err(self.syntax(at, message).advising(Advice::UseRegexOrFixed));
                }
                (_, ')')
                    if !self.is_group(at)
                        && self.scanner.peek() == Some('*')
                        && self.notation.is_sign('*')
                        && has_star =>
                {
                    let message =
                        "'*' is one letter, so ')*' would be misread: to repeat, write (…){K}";
                    return Err(self.syntax(at, message).advising(Advice::UseRegex));
                }
                (_, '.' | '*') if *self.dont_care.get_or_insert(character) == character => {
                    self.repeatable = Some(self.here());
                    self.letters.push(ANY);
                }
                (_, '.' | '*') => {
                    let message = "'.' and '*' each mean exactly one letter, so '.*' would be \
                                   misread: use one of them, and .{K} for K letters";
                    return Err(self.syntax(at, message).advising(Advice::UseRegex));
                }
                (_, '(') if self.is_group(at) && self.open.len() == limits::NESTING => {
                    return Err(self.scanner.too_deep());
                }
                (_, '(') if self.is_group(at) => {
                    self.open.push(self.here());
                    self.repeatable = None;
                }
                (_, ')') if self.is_group(at) => self.repeatable = self.open.pop(),
                (_, '{') => self.repeat(at)?,
                _ if self.notation.is_open() && !REGEX_SIGNS.contains(character) => {
                    self.push_glyph(at, character.into())?
                }
                _ => return Err(self.foreign(at, character)),
            }
        }
        self.seal();
        let make = if self.notation.wide().is_some() { Pattern::of_any } else { Pattern::new };
        make(self.pieces, self.dont_care.map_or(DontCares::Absent, |_| DontCares::Possible))
    }

    fn here(&self) -> Place {
        Place { piece: self.pieces.len(), letters: self.letters.len() }
    }

    /// The letters of one character.
    fn push_letters(&mut self, letters: &[u8]) {
        self.repeatable = Some(self.here());
        if letters == [ANY] {
            self.seal();
            self.repeatable = Some(self.here());
            self.pieces.push(Piece::point());
        } else {
            self.letters.extend_from_slice(letters);
        }
    }

    /// A glyph that the text may lack. Among raw bytes, a character stands for its bytes in UTF-8.
    fn push_glyph(&mut self, at: usize, glyph: Glyph) -> Result<()> {
        let glyphs = match glyph {
            Glyph::Character(character) if self.notation.has_raw_bytes() => {
                character.to_string().bytes().map(Glyph::Byte).collect()
            }
            _ => vec![glyph],
        };
        let letters = glyphs.into_iter().map(|glyph| self.notation.any_letter(glyph));
        let letters = letters.collect::<Option<Vec<u8>>>().ok_or_else(|| {
            let (found, letters) = (glyph.described(), self.notation.listed(" and "));
            self.syntax(at, format!("{found} is not a letter: the text has {letters}"))
        })?;
        self.push_letters(&letters);
        Ok(())
    }

    /// Reads what follows a backslash: `xNN`, or a sign that is to be a letter.
    fn escape(&mut self, at: usize) -> Result<()> {
        let sign =
            self.scanner.peek().filter(|sign| sign.is_ascii() && !sign.is_ascii_alphanumeric());
        let (glyph, length) = match (Glyph::escaped(&self.text[at..]), sign) {
            (Some(byte), _) => (byte, 3),
            (None, Some(sign)) => (sign.into(), 1),
            (None, None) => {
                let error =
                    self.syntax(at, "a backslash protects a sign, or starts a byte such as \\x0a");
                return Err(error.advising(Advice::UseRegex));
            }
        };
        self.scanner.at += length;
        self.push_glyph(at, glyph)
    }

    /// Takes a row of letters and don't-cares in bulk.
    fn take_plain_letters(&mut self) {
        let rest = self.scanner.rest().as_bytes();
        let plain = match (self.notation, self.notation.few()) {
            (Notation::Pair(_), Some(Symbols([a, b, _]))) if a != b'\\' && b != b'\\' => {
                let symbols = Symbols([a, b, self.dont_care.map_or(b, |any| any as u8)]);
                let plain = &rest[..symbols.span(rest)];
                symbols.translate(plain, Symbols([b'a', b'b', ANY]), &mut self.letters);
                plain
            }
            // A byte might be a part of a character, or the letter that stands for a don't-care.
            (notation, _) if notation.has_raw_bytes() || !notation.is_open() => return,
            (notation, _) if ".\\".chars().any(|sign| !notation.is_sign(sign)) => return,
            (notation, _) => {
                let plain = &rest[..notation.span(rest)];
                notation.translate(plain, &mut self.letters);
                plain
            }
        };
        self.scanner.at += plain.len();
        if !plain.is_empty() {
            let letters = self.letters.len() - 1;
            self.repeatable = Some(Place { letters, ..self.here() });
        }
    }

    fn seal(&mut self) {
        if !self.letters.is_empty() {
            self.pieces.push(Piece::Letters(std::mem::take(&mut self.letters)));
        }
    }

    /// Reads the rest of a `{K}`.
    fn repeat(&mut self, at: usize) -> Result<()> {
        let Some(start) = self.repeatable.take() else {
            return Err(self.syntax(at, "{K} must follow a letter, a don't-care or a (group)"));
        };
        self.repeats += 1;
        if self.repeats > limits::PATTERN_REPEATS {
            let limit = limits::PATTERN_REPEATS;
            let message = format!("the pattern passes the limit of {limit} repeats");
            return Err(self.scanner.error(at, ErrorKind::Limit, message));
        }
        self.scanner.skip_space();
        let times = self.scanner.number()?;
        self.scanner.skip_space();
        if self.scanner.peek() == Some(',') {
            let error = self.syntax(self.scanner.at, "expected '}', found ','");
            return Err(error.advising(Advice::UseRegex));
        }
        self.scanner.expect("}")?;
        if times.is_one() {
            return Ok(());
        }
        self.seal();
        let mut body = self.pieces.split_off(start.piece);
        if start.letters > 0
            && let Some(Piece::Letters(first)) = body.first_mut()
        {
            let inside = first.split_off(start.letters);
            self.letters = std::mem::replace(first, inside);
            if first.is_empty() {
                body.remove(0);
            }
        }
        if !times.is_zero() && !body.is_empty() {
            self.seal();
            self.pieces.push(Piece::Repeat { body, times });
        }
        Ok(())
    }

    fn syntax(&self, at: usize, message: impl Into<String>) -> Error {
        self.scanner.error(at, ErrorKind::Syntax, message)
    }

    /// The error for a character that is no letter, with the alphabet that the text seems to have.
    fn foreign(&self, at: usize, character: char) -> Error {
        if let Some(message) = self.notation.mistaken(character) {
            return self.syntax(at, message);
        }
        let is_repeated = character == '('
            && [")*", ")+", ")?", "|"].iter().any(|signs| self.text.contains(signs));
        if "()".contains(character) && !is_repeated {
            let message = format!(
                "'{character}' is not a letter, and brackets make a group only before {{K}}"
            );
            return self.syntax(at, message);
        }
        let advice = match is_repeated || REGEX_SIGNS.contains(character) {
            true => Some(Advice::UseRegex),
            false => Alphabet::hint(self.text, ".*()"),
        };
        let (found, letters) = (describe(character), self.notation.listed(", "));
        let message = match self.notation.letters().len() {
            ..=8 => format!(
                "{found} is not a letter: a pattern has {letters}, '.' or '*', and (…){{K}}"
            ),
            _ => format!("{found} is not a letter of the text"),
        };
        self.syntax(at, message).advising(advice)
    }
}

impl Pattern {
    pub(crate) fn parse_with(text: &str, notation: &Notation) -> Result<Pattern> {
        if text.len() > limits::PATTERN_BYTES {
            return Err(too_long());
        }
        notation.check_case(text.as_bytes())?;
        let parser = Parser {
            brackets: group_brackets(text, notation),
            text,
            scanner: scanner_of(text),
            notation,
            pieces: Vec::new(),
            letters: Vec::new(),
            open: Vec::new(),
            repeatable: None,
            dont_care: None,
            repeats: 0,
        };
        parser.pattern()
    }

    pub(crate) fn parse_fixed(written: &[u8], notation: &Notation) -> Result<Pattern> {
        Pattern::of_any_letters(&fixed_letters(written, notation)?)
    }
}

/// The letters of a string in which each sign stands for itself. A character that a closed text lacks
/// is an error, unless the string has such a sign, and so is plainly meant to occur nowhere.
pub(super) fn fixed_letters(written: &[u8], notation: &Notation) -> Result<Vec<u8>> {
    notation.check_case(written)?;
    let mut letters = Vec::with_capacity(written.len());
    let has_sign = LazyCell::new(|| written.iter().any(|&byte| notation.is_sign(byte.into())));
    let mut push = |glyph: Glyph| {
        let letter =
            notation.any_letter(glyph).or_else(|| notation.absent_letter().filter(|_| *has_sign));
        letters.push(letter.ok_or_else(|| {
            let (found, letters) = (glyph.described(), notation.listed(" and "));
            let message = format!("{found} is not a letter: the text has {letters}");
            let advice = Alphabet::hint(&String::from_utf8_lossy(written), ".*()");
            Error::new(ErrorKind::Syntax, message).advising(advice)
        })?);
        Ok::<(), Error>(())
    };
    if notation.has_raw_bytes() {
        written.iter().try_for_each(|&byte| push(Glyph::Byte(byte)))?;
    } else {
        for chunk in written.utf8_chunks() {
            chunk.valid().chars().try_for_each(|character| push(character.into()))?;
            chunk.invalid().iter().try_for_each(|&byte| push(Glyph::Byte(byte)))?;
        }
    }
    Ok(letters)
}

impl FromStr for Pattern {
    type Err = Error;

    fn from_str(text: &str) -> Result<Pattern> {
        Pattern::parse_with(text, &Notation::Pair(Alphabet::AB))
    }
}
