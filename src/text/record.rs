//! The columns of each kind of row, named once for every program that prints or converts them.

use std::fmt;
use std::ops::RangeInclusive;

use num_bigint::BigUint;

use super::{Count, Factor, LetteredPhrase, Period, Rule};
use crate::base::records::{Line, Symbol};
use crate::sturmian::compress::{LyndonGroup, Phrase};
use crate::sturmian::numeration::Transition;
use crate::sturmian::repetitions::{Family, Run};
use crate::sturmian::search::Progression;
use crate::sturmian::subwords::{
    AbelianClass, AbsentWord, Edge, Grammar, Locus, RauzyEdge, Span, Subword,
};
use crate::sturmian::suffixes::{BwtRun, BwtSample};
use crate::sturmian::word::NormalForm;

/// One value of a [`Record`]. It prints as the command does, in the letters a and b.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cell<'a> {
    /// A number of any size.
    Number(&'a BigUint),
    /// A number that fits a machine word.
    Small(u64),
    /// Several numbers, which print with commas.
    Numbers(&'a [BigUint]),
    /// A count or a length that has no end.
    Infinite,
    /// No value, as for the source of a new letter.
    Missing,
    /// A letter.
    Letter(u8),
    /// The sentinel of a BWT.
    Sentinel,
    /// Characters that no alphabet changes.
    Text(&'a str),
    /// A factor's spelling in the basic subwords.
    Grammar(&'a Grammar),
}

/// A [`Cell`] and the name of its column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Field<'a> {
    /// The column's name.
    pub name: &'a str,
    /// The value.
    pub cell: Cell<'a>,
}

/// A row with named columns. A table of any listing needs nothing else.
///
/// ```
/// use sturmian::{Record, Text};
///
/// let run = "fib:5".parse::<Text>()?.runs()?.iter().next().unwrap()?;
/// let line: Vec<String> = run.fields().map(|it| format!("{}={}", it.name, it.cell)).collect();
/// assert_eq!(line, ["start=0", "length=6", "period=3"]);
/// # Ok::<(), sturmian::Error>(())
/// ```
pub trait Record: sealed::Row {
    /// What such a row is called, such as `Run`.
    const NAME: &'static str;

    /// The names of the columns.
    const COLUMNS: &'static [&'static str];

    /// A field for each column, in their order.
    fn fields(&self) -> impl Iterator<Item = Field<'_>>;
}

mod sealed {
    pub trait Row {}
}

impl<'a> From<&'a BigUint> for Cell<'a> {
    #[inline]
    fn from(number: &'a BigUint) -> Cell<'a> {
        Cell::Number(number)
    }
}

impl<'a> From<&'a Count> for Cell<'a> {
    #[inline]
    fn from(count: &'a Count) -> Cell<'a> {
        or_infinite(count.finite())
    }
}

impl<'a> From<&'a str> for Cell<'a> {
    #[inline]
    fn from(text: &'a str) -> Cell<'a> {
        Cell::Text(text)
    }
}

impl fmt::Display for Cell<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Cell::Number(number) => number.fmt(f),
            Cell::Small(number) => number.fmt(f),
            Cell::Numbers(all) => {
                f.pad(&all.iter().map(BigUint::to_string).collect::<Vec<_>>().join(","))
            }
            Cell::Infinite => Count::Infinite.fmt(f),
            Cell::Missing => f.pad("-"),
            Cell::Letter(letter) => char::from(*letter).fmt(f),
            Cell::Sentinel => f.pad("$"),
            Cell::Text(text) => f.pad(text),
            Cell::Grammar(grammar) => grammar.fmt(f),
        }
    }
}

#[inline]
fn or_infinite(number: Option<&BigUint>) -> Cell<'_> {
    number.map_or(Cell::Infinite, Cell::Number)
}

#[inline]
fn symbol(symbol: Symbol) -> Cell<'static> {
    if let Symbol::Letter(letter) = symbol { Cell::Letter(letter) } else { Cell::Sentinel }
}

#[inline]
fn phrase_length(phrase: &Phrase) -> Cell<'_> {
    or_infinite(phrase.has_end().then(|| phrase.length()))
}

#[inline]
fn phrase_source(phrase: &Phrase) -> Cell<'_> {
    phrase.source().map_or(Cell::Missing, Cell::Number)
}

/// A column's cell comes from the row's method of that name, or from the expression after it.
macro_rules! records {
    ($($name:ident $(= $type:ty)?: |$row:ident| { $($column:ident $(: $cell:expr)?),* })*) => {$(
        impl sealed::Row for records!(@type $name $($type)?) {}

        impl Record for records!(@type $name $($type)?) {
            const NAME: &'static str = stringify!($name);
            const COLUMNS: &'static [&'static str] = &[$(stringify!($column)),*];

            #[inline]
            fn fields(&self) -> impl Iterator<Item = Field<'_>> {
                let $row = self;
                [$(Field {
                    name: stringify!($column),
                    cell: records!(@cell $row.$column $($cell)?).into(),
                }),*]
                .into_iter()
            }
        }
    )*};
    (@type $name:ident) => { $name };
    (@type $name:ident $type:ty) => { $type };
    (@cell $row:ident.$column:ident) => { $row.$column() };
    (@cell $row:ident.$column:ident $cell:expr) => { $cell };
}

records! {
    NormalForm: |it| { period, p, first_point, length }
    Progression: |it| { first, last, step, count, modulus }
    Line: |it| { number, start, length }

    Span: |it| { start, length }
    Factor: |it| { start, length, count }
    Interval = RangeInclusive<BigUint>: |it| { first: it.start(), last: it.end() }
    Subword: |it| {
        start,
        length,
        grammar: if it.has_grammar() { Cell::Grammar(it.grammar()) } else { Cell::Missing }
    }
    AbelianClass: |it| {
        b: if let [only] = it.counts() { Cell::Number(only) } else { Cell::Numbers(it.counts()) },
        start,
        count: or_infinite(it.count()),
        power: if it.has_power() { or_infinite(it.power()) } else { Cell::Missing }
    }
    AbsentWord: |it| { length, start, last: Cell::Letter(it.last()) }
    RauzyEdge: |it| { from, to, start, length }
    Edge: |it| { from, to, start, length, grammar: Cell::Grammar(it.grammar()) }
    Locus: |it| { start, node, remaining }
    Transition: |it| { from, to, level: Cell::Small(it.level() as u64) }

    Run: |it| { start, length, period }
    Family: |it| { period, length, count }
    Period: |it| { period, border }

    BwtRun: |it| { letter: symbol(it.symbol), length }
    BwtSample: |it| { letter: symbol(it.symbol), length, first, last }
    Phrase: |it| { start, length: phrase_length(it), source: phrase_source(it) }
    LetteredPhrase: |it| {
        start: it.phrase().start(),
        length: phrase_length(it.phrase()),
        source: phrase_source(it.phrase()),
        letter: it.letter().map_or(Cell::Missing, Cell::Letter)
    }
    LyndonGroup: |it| { start, length, count }
    Rule: |it| { symbol, rule }
}
