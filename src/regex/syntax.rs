//! From the regex crate's syntax to an expression over the bytes that the automaton is fed.
//!
//! A mark goes before each letter, and a match must start with one. So an empty match ends at a mark
//! and any other at a letter, which tells them apart. The first mark is a line break, which places
//! the anchor of that end.

use regex_syntax::ast::{self, Ast};
use regex_syntax::hir::translate::TranslatorBuilder;
use regex_syntax::hir::{Class, ClassBytes, ClassBytesRange, Hir, HirKind, Look, Repetition};

use super::size;
use crate::base::advice::Advice;
use crate::base::alphabet::{Alphabet, same_letter};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::{NESTING, REGEX_BYTES};
use crate::base::number::{Scanner, describe};
use crate::base::stop::checkpoint;

pub(super) const MARK: u8 = b'<';
pub(super) const FIRST_MARK: u8 = b'\n';

/// The way in which the text is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Direction {
    Forwards,
    Backwards,
}

/// Finds what no Sturmian text can have.
struct Checker<'a> {
    text: &'a str,
    alphabet: Alphabet,
}

impl ast::Visitor for Checker<'_> {
    type Output = ();
    type Err = Error;

    fn finish(self) -> Result<()> {
        Ok(())
    }

    fn visit_pre(&mut self, ast: &Ast) -> Result<()> {
        use ast::AssertionKind::{EndLine, EndText, StartLine, StartText};
        checkpoint();
        let fault = |message: String| fault(self.text, ast.span(), ErrorKind::Syntax, message);
        match ast {
            Ast::Literal(literal) if self.alphabet.letter(literal.c).is_none() => {
                if let Some(message) = self.alphabet.mistaken(literal.c) {
                    return Err(fault(message));
                }
                let (found, a, b) = (describe(literal.c), self.alphabet.a(), self.alphabet.b());
                let error = fault(format!("{found} is not a letter: the text has {a} and {b}"));
                Err(error.advising(Alphabet::hint(self.text, ".*()+?|[]^$")))
            }
            Ast::Assertion(own)
                if ![StartLine, EndLine, StartText, EndText].contains(&own.kind) =>
            {
                Err(fault("a text has no word boundaries: for its ends, write ^ and $".to_owned()))
            }
            _ => Ok(()),
        }
    }
}

fn fault(text: &str, span: &ast::Span, kind: ErrorKind, message: String) -> Error {
    Scanner::new(text).error(span.start.offset, kind, message)
}

pub(super) fn parse(text: &str, alphabet: Alphabet) -> Result<Hir> {
    if text.is_empty() {
        return Err(Error::new(ErrorKind::Invalid, "the regular expression is empty"));
    }
    if text.len() > REGEX_BYTES {
        let message = format!("the regular expression passes the limit of {REGEX_BYTES} bytes");
        return Err(Error::new(ErrorKind::Limit, message).advising(Advice::UsePattern));
    }
    // A group is up to four levels: itself, its repeat, its alternatives and their sequences.
    let ast = ast::parse::ParserBuilder::new()
        .nest_limit(4 * NESTING as u32)
        .build()
        .parse(text)
        .map_err(|error| {
        use ast::ErrorKind::{DecimalInvalid, NestLimitExceeded, RepetitionCountUnclosed};
        let (kind, message) = match error.kind() {
            NestLimitExceeded(_) => {
                (ErrorKind::Limit, format!("the nesting passes the limit of {NESTING} levels"))
            }
            own => (ErrorKind::Syntax, own.to_string()),
        };
        let is_repeat = matches!(error.kind(), DecimalInvalid | RepetitionCountUnclosed);
        fault(text, error.span(), kind, message).advising(is_repeat.then_some(Advice::UsePattern))
    })?;
    ast::visit(&ast, Checker { text, alphabet })?;
    size::check_written(&ast)?;
    let mut translator = TranslatorBuilder::new()
        .utf8(false)
        .case_insensitive(!same_letter(alphabet.a(), alphabet.b()))
        .build();
    let hir = translator
        .translate(text, &ast)
        .map_err(|error| fault(text, error.span(), ErrorKind::Syntax, error.kind().to_string()))?;
    size::check_simplified(&hir).map(|()| hir)
}

fn any_of(bytes: impl IntoIterator<Item = u8>) -> Hir {
    Hir::class(Class::Bytes(ClassBytes::new(
        bytes.into_iter().map(|byte| ClassBytesRange::new(byte, byte)),
    )))
}

/// Any of the letters whose characters pass `test`, after the mark that the first one lacks.
fn letter(alphabet: Alphabet, test: impl Fn(char) -> bool) -> Hir {
    checkpoint();
    let mark = Hir::repetition(Repetition {
        min: 0,
        max: Some(1),
        greedy: true,
        sub: Box::new(any_of([MARK])),
    });
    let letters =
        [(alphabet.a(), b'a'), (alphabet.b(), b'b')].into_iter().filter(|&(own, _)| test(own));
    Hir::concat(vec![mark, any_of(letters.map(|(_, letter)| letter))])
}

fn translated(hir: &Hir, alphabet: Alphabet, direction: Direction) -> Hir {
    let inner = |hir: &Hir| translated(hir, alphabet, direction);
    let sequence = |mut parts: Vec<Hir>| {
        if direction == Direction::Backwards {
            parts.reverse();
        }
        Hir::concat(parts)
    };
    match hir.kind() {
        HirKind::Empty => Hir::empty(),
        HirKind::Literal(bytes) => sequence(
            String::from_utf8_lossy(&bytes.0)
                .chars()
                .map(|c| letter(alphabet, |own| own == c))
                .collect(),
        ),
        HirKind::Class(Class::Unicode(class)) => letter(alphabet, |own| {
            class.iter().any(|range| (range.start()..=range.end()).contains(&own))
        }),
        HirKind::Class(Class::Bytes(class)) => letter(alphabet, |own| {
            own.is_ascii()
                && class.iter().any(|range| (range.start()..=range.end()).contains(&(own as u8)))
        }),
        HirKind::Look(look) => {
            let is_start = matches!(look, Look::Start | Look::StartLF | Look::StartCRLF);
            Hir::look(if is_start == (direction == Direction::Forwards) {
                Look::StartLF
            } else {
                Look::End
            })
        }
        HirKind::Repetition(repetition) => Hir::repetition(repetition.with(inner(&repetition.sub))),
        HirKind::Capture(capture) => inner(&capture.sub),
        HirKind::Concat(parts) => sequence(parts.iter().map(inner).collect()),
        HirKind::Alternation(parts) => Hir::alternation(parts.iter().map(inner).collect()),
    }
}

pub(super) fn marked(hir: &Hir, alphabet: Alphabet, direction: Direction) -> Hir {
    Hir::concat(vec![any_of([MARK, FIRST_MARK]), translated(hir, alphabet, direction)])
}
