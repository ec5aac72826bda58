//! The values in an answer, which need not be numbers.

use std::fmt;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::base::error::Result;
use crate::base::fault::Fault;
use crate::base::stop::checkpoint;
use crate::text::{Cell, Field, RowIter, Text};

/// So many letters show a suffix.
const SHOWN: u32 = 24;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Token {
    Small(u64),
    /// It is 2^64 or more.
    Big(Box<BigUint>),
    Other(Box<str>),
}

impl From<BigUint> for Token {
    fn from(number: BigUint) -> Token {
        number.to_u64().map_or_else(|| Token::Big(number.into()), Token::Small)
    }
}

impl Token {
    /// A number of any type, such as a negative one.
    pub(super) fn of<N: TryInto<u64> + fmt::Display + Clone>(number: N) -> Token {
        number
            .clone()
            .try_into()
            .map_or_else(|_| Token::parse(number.to_string().as_bytes()), Token::Small)
    }

    pub(super) fn parse(written: &[u8]) -> Token {
        if written.is_empty() || !written.iter().all(u8::is_ascii_digit) {
            let more = if written.len() > 40 { "…" } else { "" };
            return Token::Other(
                format!("{}{more}", written[..written.len().min(40)].escape_ascii()).into(),
            );
        }
        match written.len() {
            ..20 => Token::Small(
                written.iter().fold(0, |high, digit| 10 * high + u64::from(digit - b'0')),
            ),
            _ => BigUint::parse_bytes(written, 10).unwrap_or_default().into(),
        }
    }

    pub(super) fn number(&self) -> Option<BigUint> {
        match self {
            Token::Small(number) => Some((*number).into()),
            Token::Big(number) => Some((**number).clone()),
            Token::Other(_) => None,
        }
    }
}

impl fmt::Display for Token {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Token::Small(number) => number.fmt(f),
            Token::Big(number) => number.fmt(f),
            Token::Other(text) => text.fmt(f),
        }
    }
}

/// The numbers of a listing, which are fetched in bulk.
pub(super) fn tokens(mut rows: RowIter<BigUint>) -> impl Iterator<Item = Result<Token>> {
    let (mut block, mut ready) = ([0; 512], 0..0);
    std::iter::from_fn(move || {
        if ready.is_empty() {
            ready = 0..rows.fill(&mut block);
        }
        let small = ready.next().map(|place| Ok(Token::Small(block[place])));
        small.or_else(|| Some(rows.next()?.map(Token::from)))
    })
}

/// Where two streams first differ.
pub(super) struct Difference<E, G> {
    pub(super) entry: u64,
    pub(super) expected: Option<E>,
    pub(super) got: Option<G>,
}

pub(super) fn first_difference<E, G>(
    mut expected: impl Iterator<Item = Result<E>>,
    mut got: impl Iterator<Item = Result<G>>,
    mut agree: impl FnMut(&E, &G) -> Result<bool>,
) -> Result<Option<Difference<E, G>>> {
    for entry in 0.. {
        checkpoint();
        match (expected.next().transpose()?, got.next().transpose()?) {
            (None, None) => break,
            (Some(expected), Some(got)) if agree(&expected, &got)? => {}
            (expected, got) => return Ok(Some(Difference { entry, expected, got })),
        }
    }
    Ok(None)
}

impl Text {
    /// The first letters of the suffix at `start`, if there is one.
    pub(super) fn excerpt(&self, start: &BigUint) -> Option<String> {
        let length = self.finite_length().ok().filter(|length| start <= *length)?;
        let end = (start + SHOWN).min(length.clone());
        let letters =
            self.slice(start..&end).ok()?.letters().iter().collect::<Result<Vec<u8>>>().ok()?;
        Some(self.spelling().escape(&letters) + if end < *length { "…" } else { "$" })
    }
}

impl Fault {
    /// `entry`, `expected` and `got`, and then the first letters of the suffixes that it concerns. A suffix
    /// that is shown whole ends in `$`. Positions that are no attractor have only the `start` and `length` of a factor.
    pub fn fields(&self) -> impl Iterator<Item = Field<'_>> {
        let cell = |value: Option<_>| value.map_or(Cell::Missing, Cell::Text);
        let first = [
            Field { name: "entry", cell: Cell::Small(self.entry()) },
            Field { name: "expected", cell: cell(self.expected()) },
            Field { name: "got", cell: cell(self.got()) },
        ];
        first.into_iter().filter(|_| self.has_entry()).chain(
            self.details
                .iter()
                .map(|detail| Field { name: detail.name, cell: Cell::Text(&detail.value) }),
        )
    }
}
