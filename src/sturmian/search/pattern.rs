//! Patterns, kept as compressed as they were given.

use std::fmt;
use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::Zero;

use crate::base::bytes::Symbols;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::base::number::Int;
use crate::base::rules::Rules;
use crate::base::spelling::Glyph;
use crate::sturmian::word::Window;

/// The byte for a don't-care among the letters.
pub(crate) const ANY: u8 = b'.';

/// What a pattern's byte adds to the mismatches when the text's letter turns from a into b.
#[inline]
pub(super) const fn gain(byte: u8) -> i8 {
    (byte == b'a') as i8 - (byte == b'b') as i8
}

/// What to search for: letters, don't-cares and repeats, or a whole compressed word, and how many
/// letters may differ.
///
/// In the text form, `*` or `.` is exactly one don't-care letter, and `{K}` repeats the letter,
/// don't-care or `(group)` before it. Other brackets are letters. Repeats are not expanded. A pattern prints in that form, in
/// the letters `a` and `b`; one made from a word prints as that word, in angle brackets.
///
/// ```
/// use sturmian::{Pattern, Text};
///
/// let text: Text = "1,10^18".parse()?;
/// let pattern: Pattern = "(ab){1e17}".parse()?;
/// assert_eq!(text.count(&pattern)?, 900_000_000_000_000_001u64.into());
/// # Ok::<(), sturmian::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    pieces: Arc<Vec<Piece>>,
    length: BigUint,
    has_dont_care: bool,
    /// Whether the Sturmian engine can search for it: it has no other letters, and no rules.
    is_binary: bool,
    mismatches: BigUint,
}

/// A non-empty part of a pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Piece {
    Letters(Vec<u8>),
    Repeat {
        body: Vec<Piece>,
        times: BigUint,
    },
    Word(Box<Window>),
    /// Any text, such as the one letter that is written like a don't-care.
    Rules(Arc<Rules>),
}

/// What is known of a pattern without a pass over its letters.
#[derive(PartialEq, Eq)]
pub(crate) enum DontCares {
    Absent,
    Possible,
}

pub(crate) fn too_long() -> Error {
    let limit = limits::PATTERN_BYTES;
    let message = format!("the pattern passes the limit of {limit} bytes; write repeats as {{K}}");
    Error::new(ErrorKind::Limit, message)
}

#[cold]
pub(crate) fn not_binary() -> Error {
    Error::new(ErrorKind::Invalid, "this needs a pattern in the two letters of the Sturmian text")
}

pub(crate) fn empty() -> Error {
    Error::new(ErrorKind::Invalid, "the pattern is empty: it needs at least one letter")
}

fn length(pieces: &[Piece]) -> BigUint {
    let one = |piece: &Piece| match piece {
        Piece::Letters(letters) => letters.len().into(),
        Piece::Repeat { body, times } => length(body) * times,
        Piece::Word(word) => word.length().clone(),
        Piece::Rules(rules) => rules.length(rules.root()).clone(),
    };
    pieces.iter().map(one).fold(BigUint::ZERO, |sum, length| sum + length)
}

fn has_dont_care(pieces: &[Piece]) -> bool {
    pieces.iter().any(|piece| match piece {
        Piece::Letters(letters) => letters.contains(&ANY),
        Piece::Repeat { body, .. } => has_dont_care(body),
        Piece::Word(_) | Piece::Rules(_) => false,
    })
}

fn is_binary(pieces: &[Piece]) -> bool {
    pieces.iter().all(|piece| match piece {
        Piece::Letters(letters) => Symbols([b'a', b'b', ANY]).span(letters) == letters.len(),
        Piece::Repeat { body, .. } => is_binary(body),
        Piece::Word(_) => true,
        Piece::Rules(_) => false,
    })
}

impl Piece {
    /// The letter `.`, which among other letters is a don't-care.
    pub(crate) fn point() -> Piece {
        Piece::Rules(Arc::new(Rules::of_letter(ANY)))
    }
}

fn expand(pieces: &[Piece], output: &mut Vec<u8>) {
    for piece in pieces {
        match piece {
            Piece::Letters(letters) => output.extend_from_slice(letters),
            Piece::Repeat { body, times } => {
                let start = output.len();
                expand(body, output);
                let end = start + (output.len() - start) * times.to_word() as usize;
                while output.len() < end {
                    output.extend_from_within(start..output.len().min(start + end - output.len()));
                }
            }
            Piece::Rules(_) => unreachable!("only a binary pattern is expanded"),
            Piece::Word(word) => {
                let mut letters = word.letters();
                while let Some(block) = letters.next_block() {
                    output.extend_from_slice(block);
                }
            }
        }
    }
}

impl Pattern {
    pub(crate) fn new(pieces: Vec<Piece>, dont_cares: DontCares) -> Result<Pattern> {
        let length = length(&pieces);
        if length.is_zero() {
            return Err(empty());
        }
        Ok(Pattern {
            has_dont_care: dont_cares == DontCares::Possible && has_dont_care(&pieces),
            is_binary: true,
            pieces: Arc::new(pieces),
            length,
            mismatches: BigUint::ZERO,
        })
    }

    /// The same for pieces that may have any letters.
    pub(crate) fn of_any(pieces: Vec<Piece>, dont_cares: DontCares) -> Result<Pattern> {
        Ok(Pattern { is_binary: is_binary(&pieces), ..Pattern::new(pieces, dont_cares)? })
    }

    #[inline]
    pub(crate) fn is_binary(&self) -> bool {
        self.is_binary
    }

    #[inline]
    pub(crate) fn check_binary(&self) -> Result<()> {
        if self.is_binary { Ok(()) } else { Err(not_binary()) }
    }

    /// The pattern that a Sturmian text spells. Searching for it takes O(log m) products modulo N.
    pub(crate) fn from_word(window: Window) -> Result<Pattern> {
        Pattern::new(vec![Piece::Word(Box::new(window))], DontCares::Absent)
    }

    /// The same pattern, matching wherever at most `mismatches` of its letters differ.
    ///
    /// ```
    /// use sturmian::{Pattern, Text};
    ///
    /// let text: Text = "1,1,1".parse()?; // abaab
    /// let pattern = "bbb".parse::<Pattern>()?.with_mismatches(2u32);
    /// assert_eq!(text.count(&pattern)?, 3u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    #[must_use]
    pub fn with_mismatches(mut self, mismatches: impl Into<BigUint>) -> Pattern {
        self.mismatches = mismatches.into();
        self
    }

    /// m, the number of letters in an occurrence.
    pub fn length(&self) -> &BigUint {
        &self.length
    }

    /// How many letters may differ.
    pub fn mismatches(&self) -> &BigUint {
        &self.mismatches
    }

    /// The pattern of any plain letters.
    pub(crate) fn of_any_letters(letters: &[u8]) -> Result<Pattern> {
        let mut pieces = Vec::new();
        for (place, part) in letters.split(|&letter| letter == ANY).enumerate() {
            pieces.extend((place > 0).then(Piece::point));
            pieces.extend((!part.is_empty()).then(|| Piece::Letters(part.to_vec())));
        }
        Pattern::of_any(pieces, DontCares::Absent)
    }

    pub(crate) fn pieces(&self) -> &[Piece] {
        &self.pieces
    }

    pub(crate) fn has_dont_care(&self) -> bool {
        self.has_dont_care
    }

    pub(crate) fn is_exact(&self) -> bool {
        !self.has_dont_care && self.mismatches.is_zero()
    }

    /// The letters and don't-cares, if the pattern is not compressed.
    #[inline]
    pub(crate) fn written_out(&self) -> Option<&[u8]> {
        match self.pieces() {
            [Piece::Letters(letters)] => Some(letters),
            _ => None,
        }
    }

    /// The letters and don't-cares of a pattern that is known to fit in memory.
    pub(super) fn expand(&self) -> Vec<u8> {
        let mut letters = Vec::with_capacity(self.length.to_word() as usize);
        expand(self.pieces(), &mut letters);
        letters
    }
}

fn write(pieces: &[Piece], f: &mut fmt::Formatter<'_>) -> fmt::Result {
    pieces.iter().try_for_each(|piece| match piece {
        Piece::Letters(letters)
            if letters.iter().all(|&letter| letter.is_ascii_alphanumeric() || letter == ANY) =>
        {
            f.write_str(&String::from_utf8_lossy(letters))
        }
        Piece::Letters(letters) => letters
            .iter()
            .try_for_each(|&letter| f.write_str(&Glyph::Byte(letter).protected("*(){}\\"))),
        Piece::Rules(_) if *piece == Piece::point() => f.write_str("\\."),
        Piece::Rules(rules) => write!(f, "<{} letters>", rules.length(rules.root())),
        Piece::Repeat { body, times } => match &body[..] {
            [Piece::Letters(one)] if one.len() == 1 => {
                write(body, f)?;
                write!(f, "{{{times}}}")
            }
            _ => {
                f.write_str("(")?;
                write(body, f)?;
                write!(f, "){{{times}}}")
            }
        },
        Piece::Word(word) => write!(f, "<{word}>"),
    })
}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write(self.pieces(), f)
    }
}
