//! What follows a word: shifts and slices.

use num_bigint::BigUint;
use num_traits::CheckedSub;

use super::doubts::{Doubt, Meaning, signs};
use super::numbers::parse_number;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::base::natural::Extent;
use crate::base::number::{Scanner, brief, checked_below};
use crate::compose::Word;

#[derive(Default)]
pub(crate) struct Selectors(Vec<Selector>);

/// A shift or a slice, before the word that it applies to is built.
struct Selector {
    at: usize,
    kind: Selection,
}

enum Selection {
    Shift(Mark),
    Slice { start: Option<Mark>, end: Option<Mark> },
}

enum Mark {
    FromStart(BigUint),
    FromEnd(BigUint),
    Length(BigUint),
}

impl Selectors {
    /// All that is left of the text.
    pub(crate) fn read_last(&mut self, scanner: &mut Scanner<'_>) -> Result<()> {
        self.read(scanner, &mut Vec::new())?;
        scanner.finish("a whole number, a shift @I, a slice [A..B] or the end")
    }

    /// Shifts and slices, up to whatever cannot continue them.
    pub(super) fn read(
        &mut self,
        scanner: &mut Scanner<'_>,
        doubts: &mut Vec<Doubt>,
    ) -> Result<()> {
        loop {
            scanner.skip_blank();
            let at = scanner.at;
            let kind = if scanner.eat("@") {
                Selection::Shift(
                    mark(scanner, doubts)?.ok_or_else(|| scanner.expected("a position"))?,
                )
            } else if scanner.eat("[") {
                refuse_step(scanner)?;
                let start = mark(scanner, doubts)?;
                if !scanner.eat("..") {
                    return Err(not_a_slice(scanner, at));
                }
                let end = end_mark(scanner, doubts)?;
                scanner.expect("]")?;
                Selection::Slice { start, end }
            } else {
                return Ok(());
            };
            if self.0.len() >= limits::NESTING {
                return Err(scanner.too_deep());
            }
            self.0.push(Selector { at, kind });
        }
    }

    pub(crate) fn apply(self, word: Word, scanner: &Scanner<'_>) -> Result<Word> {
        self.0.into_iter().try_fold(word, |word, Selector { at, kind }| {
            let selected = match kind {
                Selection::Shift(mark) => mark
                    .resolve(&BigUint::ZERO, word.length())
                    .and_then(|offset| word.shift(offset)),
                Selection::Slice { start, end } => {
                    place(start, end, &word).and_then(|range| word.slice(range))
                }
            };
            selected.map_err(|error| scanner.place(at, error))
        })
    }
}

fn place(start: Option<Mark>, end: Option<Mark>, word: &Word) -> Result<Extent> {
    let start =
        start.map_or(Ok(BigUint::ZERO), |mark| mark.resolve(&BigUint::ZERO, word.length()))?;
    Ok(Extent { stop: end.map(|mark| mark.resolve(&start, word.length())).transpose()?, start })
}

/// Reads a position in a `word`, which may be its end.
pub(super) fn position(
    scanner: &mut Scanner<'_>,
    word: &Word,
    doubts: &mut Vec<Doubt>,
) -> Result<BigUint> {
    let at = scanner.at;
    let mark = mark(scanner, doubts)?.ok_or_else(|| scanner.expected("a position"))?;
    mark.resolve(&BigUint::ZERO, word.length()).map_err(|error| scanner.place(at, error))
}

/// Reads the position of one letter of a `word`, or a range as in a slice.
pub(super) fn letter_or_range(
    scanner: &mut Scanner<'_>,
    word: &Word,
    doubts: &mut Vec<Doubt>,
) -> Result<Extent> {
    scanner.skip_blank();
    let (at, start) = (scanner.at, mark(scanner, doubts)?);
    let place = match (scanner.eat(".."), start) {
        (true, start) => place(start, end_mark(scanner, doubts)?, word),
        (false, None) => return Err(scanner.expected("a position or a range A..B")),
        (false, start) => place(start, Some(Mark::Length(BigUint::ONE)), word).and_then(|range| {
            word.length()
                .map(|length| checked_below("position", range.start.clone(), length))
                .transpose()?;
            Ok(range)
        }),
    };
    place.map_err(|error| scanner.place(at, error))
}

/// What follows the two dots of a range.
fn end_mark(scanner: &mut Scanner<'_>, doubts: &mut Vec<Doubt>) -> Result<Option<Mark>> {
    scanner.skip_blank();
    if scanner.eat("+") {
        Ok(Some(Mark::Length(scanner.spaced_number()?)))
    } else {
        mark(scanner, doubts)
    }
}

/// Refuses the slice whose bracket was just read if it has a third part, as in `[::2]` or `[1..9..2]`.
fn refuse_step(scanner: &Scanner<'_>) -> Result<()> {
    let inside = scanner.rest().split([']', '#', '(']).next().unwrap_or_default();
    let mut parts = inside.split("..").flat_map(|part| part.split(':')).map(str::trim);
    let (Some(start), Some(end), Some(step)) = (parts.next(), parts.next(), parts.next()) else {
        return Ok(());
    };
    let advice = match step.starts_with('-') {
        true => "to read a text backwards, write reverse(WORD)".to_owned(),
        false => format!(
            "for every D-th letter write every(WORD; D), and for all of this range {}",
            short(&format!("[{start}..{end}]"))
        ),
    };
    Err(scanner.error(scanner.at, ErrorKind::Syntax, format!("a slice has no step: {advice}")))
}

/// A `slice` as a message shows it.
fn short(slice: &str) -> &str {
    if slice.len() > 80 || slice.contains(char::is_control) { "[A..B]" } else { slice }
}

/// The error for a slice, which starts at `start`, that has no `..`.
fn not_a_slice(scanner: &Scanner<'_>, start: usize) -> Error {
    let inside = scanner.since(start + 1).trim();
    let end =
        scanner.rest().get(1..).and_then(|rest| rest.split_once(']')).map_or("", |(end, _)| end);
    let mended = match scanner.peek() {
        Some(':') => format!("[{inside}..{end}]"),
        Some(']') if !inside.is_empty() => format!("[{inside}..+1]"),
        _ => return scanner.expected("'..'"),
    };
    let mended = short(&mended);
    scanner.error(scanner.at, ErrorKind::Syntax, format!("a slice has '..': write {mended}"))
}

fn mark(scanner: &mut Scanner<'_>, doubts: &mut Vec<Doubt>) -> Result<Option<Mark>> {
    scanner.skip_blank();
    Ok(if scanner.eat("-") {
        Some(Mark::FromEnd(distance_from_end(scanner, doubts)?))
    } else if scanner.peek().is_some_and(|first| first.is_ascii_alphanumeric() || first == '(') {
        Some(Mark::FromStart(scanner.spaced_number()?))
    } else {
        None
    })
}

/// Reads what follows the minus that was just read. All of a sum counts, so `-10+2` is `-(10+2)`.
fn distance_from_end(scanner: &mut Scanner<'_>, doubts: &mut Vec<Doubt>) -> Result<BigUint> {
    let minus = scanner.at - 1;
    scanner.skip_blank();
    let (start, distance) = (scanner.at, scanner.number()?);
    let (sum, place) = (scanner.since(start), minus..scanner.at);
    if signs(sum).next().is_some() {
        let (mut flipped, mut copied) = (String::new(), 0);
        for (at, sign) in signs(sum) {
            flipped.extend([&sum[copied..at], if sign == "+" { "-" } else { "+" }]);
            copied = at + sign.len();
        }
        flipped += &sum[copied..];
        // What is left may be positive, and then counts from the start.
        let other = if parse_number(&flipped).is_ok() {
            format!("-({flipped})")
        } else {
            format!("0-{sum}")
        };
        doubts.push(Doubt {
            kept: Meaning::new("a minus before the whole sum", place.clone(), format!("-({sum})")),
            other: Meaning::new("a minus before its first number", place, other),
        });
    }
    scanner.skip_blank();
    Ok(distance)
}

/// The doubts in the shifts and slices that end the name of a file, which comes next, up to the byte
/// offset `end`.
pub(super) fn doubts_after_file(mut scanner: Scanner<'_>, end: usize) -> Vec<Doubt> {
    let start = scanner.at;
    scanner.up_to(end, |scanner| {
        let places = scanner.rest().match_indices(['@', '[']).filter(|&(at, _)| at > 0);
        let doubts = places.take(limits::NESTING).find_map(|(at, _)| {
            let mut doubts = Vec::new();
            scanner.at = start + at;
            Selectors::default().read(scanner, &mut doubts).ok()?;
            scanner.rest().is_empty().then_some(doubts)
        });
        doubts.unwrap_or_default()
    })
}

/// If the shifts and slices of a WORD that is a lone file have two meanings, both, and how to write each.
#[cfg(feature = "files")]
pub(crate) fn two_meanings_after_file(word: &str) -> Option<String> {
    super::doubts::two_meanings(
        word,
        &doubts_after_file(super::numbers::scanner_of(word), word.len()),
    )
}

impl Mark {
    /// Its position in a word of this `length`, after a slice's `start`.
    fn resolve(self, start: &BigUint, length: Option<&BigUint>) -> Result<BigUint> {
        match (self, length) {
            (Mark::FromStart(position), _) => Ok(position),
            (Mark::Length(count), _) => Ok(start + count),
            (Mark::FromEnd(_), None) => {
                Err(Error::new(ErrorKind::Invalid, "an infinite word has no end to count from"))
            }
            (Mark::FromEnd(back), Some(length)) => length.checked_sub(&back).ok_or_else(|| {
                let (back, length) = (brief(&back), brief(length));
                let message = format!("-{back} is before the start: the length is {length}");
                Error::new(ErrorKind::OutOfRange, message)
            }),
        }
    }
}
