//! The PATTERN syntax.

use std::str::FromStr;

use num_traits::{One, Zero};

use crate::base::advice::Advice;
use crate::base::alphabet::Alphabet;
use crate::base::bytes::Symbols;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::base::number::{Scanner, describe};
use crate::sturmian::search::pattern::{ANY, DontCares, Pattern, Piece, too_long};

struct Parser<'a> {
    text: &'a str,
    scanner: Scanner<'a>,
    alphabet: Alphabet,
    /// The pattern so far, with all groups open: these pieces, then these letters.
    pieces: Vec<Piece>,
    letters: Vec<u8>,
    open: Vec<Place>,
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
    /// The byte offset in the text.
    at: usize,
}

impl Parser<'_> {
    fn pattern(mut self) -> Result<Pattern> {
        loop {
            self.take_plain_letters();
            let at = self.scanner.at;
            let Some(character) = self.scanner.peek() else {
                break;
            };
            self.scanner.at += character.len_utf8();
            // A letter of the alphabet is never syntax.
            match (self.alphabet.letter(character), character) {
                (Some(letter), _) => self.push(letter),
                (_, '.' | '*') if *self.dont_care.get_or_insert(character) == character => {
                    self.push(ANY);
                }
                (_, '.' | '*') => {
                    let message = "'.' and '*' each mean exactly one letter, so '.*' would be \
                                   misread: use one of them, and .{K} for K letters";
                    return Err(self.syntax(at, message).advising(Advice::UseRegex));
                }
                (_, '(') if self.open.len() == limits::NESTING => {
                    return Err(self.scanner.too_deep());
                }
                (_, '(') => {
                    self.open.push(self.here(at));
                    self.repeatable = None;
                }
                (_, ')') => {
                    let group =
                        self.open.pop().ok_or_else(|| self.syntax(at, "')' closes nothing"))?;
                    self.repeatable = Some(group);
                }
                (_, '{') => self.repeat(at)?,
                _ => return Err(self.foreign(at, character)),
            }
        }
        if let Some(group) = self.open.last() {
            return Err(self.syntax(group.at, "'(' is never closed: add ')'"));
        }
        self.seal();
        Pattern::new(self.pieces, self.dont_care.map_or(DontCares::Absent, |_| DontCares::Possible))
    }

    fn here(&self, at: usize) -> Place {
        Place { piece: self.pieces.len(), letters: self.letters.len(), at }
    }

    fn push(&mut self, letter: u8) {
        self.repeatable = Some(self.here(self.scanner.at));
        self.letters.push(letter);
    }

    /// Takes a stretch of letters and don't-cares in bulk.
    fn take_plain_letters(&mut self) {
        let Some([a, b]) = self.alphabet.ascii() else {
            return;
        };
        let symbols = Symbols([a, b, self.dont_care.map_or(b, |any| any as u8)]);
        let rest = self.scanner.rest().as_bytes();
        let plain = &rest[..symbols.span(rest)];
        symbols.translate(plain, Symbols([b'a', b'b', ANY]), &mut self.letters);
        self.scanner.at += plain.len();
        if !plain.is_empty() {
            let letters = self.letters.len() - 1;
            self.repeatable = Some(Place { letters, ..self.here(self.scanner.at) });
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
        if let Some(message) = self.alphabet.mistaken(character) {
            return self.syntax(at, message);
        }
        let advice = match "+?|[]^$\\".contains(character) {
            true => Some(Advice::UseRegex),
            false => Alphabet::hint(self.text, ".*()"),
        };
        let (found, a, b) = (describe(character), self.alphabet.a(), self.alphabet.b());
        let message =
            format!("{found} is not a letter: a pattern has {a}, {b}, '.' or '*', and (…){{K}}");
        self.syntax(at, message).advising(advice)
    }
}

impl Pattern {
    /// Reads a pattern whose letters are those of `alphabet`. `str::parse` reads one in `a` and `b`.
    ///
    /// ```
    /// use sturmian::Pattern;
    ///
    /// assert_eq!(Pattern::parse_in("0*1{10}", "01".parse()?)?, "a.b{10}".parse()?);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// Linear in the text.
    pub fn parse_in(text: &str, alphabet: Alphabet) -> Result<Pattern> {
        if text.len() > limits::PATTERN_BYTES {
            return Err(too_long());
        }
        let parser = Parser {
            text,
            scanner: Scanner::new(text),
            alphabet,
            pieces: Vec::new(),
            letters: Vec::new(),
            open: Vec::new(),
            repeatable: None,
            dont_care: None,
            repeats: 0,
        };
        parser.pattern()
    }
}

impl FromStr for Pattern {
    type Err = Error;

    fn from_str(text: &str) -> Result<Pattern> {
        Pattern::parse_in(text, Alphabet::AB)
    }
}
