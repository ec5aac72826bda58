//! Every query against its naive twin. The tests and the fuzz targets share these checks.
#![allow(dead_code, unreachable_pub)]

pub mod any_text;
pub mod attractors;
pub mod classical;
pub mod drawn;
pub mod edits;
#[cfg(feature = "files")]
pub mod files;
pub mod generated;
#[cfg(feature = "files")]
pub mod grammar_files;
pub mod infinite;
pub mod lines;
pub mod parsers;
#[cfg(feature = "regex")]
pub mod regex;
pub mod repetitions;
pub mod search;
pub mod shapes;
pub mod sorting;
#[cfg(feature = "files")]
pub mod stored;
pub mod subwords;
pub mod suffixes;
pub mod text;
pub mod words;

use std::ops::Range;
use std::sync::LazyLock;

use sturmian::compress::Phrase;
use sturmian::internal::{Internal, Strategy, Tuning, tuned};
use sturmian::text::{Cell, Quantity};
use sturmian::{BigUint, Count, Fraction, Hits, Index, Record, Result, Rows, Text};

/// A text that reads patterns in a and b.
pub static AB: LazyLock<Text> = LazyLock::new(|| in_alphabet("ab"));

/// A text that reads patterns in these two characters.
pub fn in_alphabet(alphabet: &str) -> Text {
    Text::parse_in("1", &alphabet.parse().unwrap()).unwrap()
}

pub fn big(value: usize) -> BigUint {
    value.into()
}

pub fn small(value: &BigUint) -> usize {
    value.try_into().unwrap()
}

#[track_caller]
pub fn finite(count: Result<Count>) -> BigUint {
    let Count::Finite(count) = count.unwrap() else { panic!("the count is infinite") };
    count
}

pub fn len(text: &Text) -> &BigUint {
    text.finite_length().unwrap()
}

pub fn spelled(text: &Text) -> Vec<u8> {
    let (mut blocks, mut all) = (text.blocks(..).unwrap(), Vec::new());
    while let Some(block) = blocks.next_block().unwrap() {
        all.extend_from_slice(block);
    }
    all
}

/// Where a Sturmian text lies: its standard word, start and length. Equal texts may differ in that.
pub fn location(text: &Text) -> (&Index, &BigUint, &BigUint) {
    (text.index().unwrap(), text.start_in_index().unwrap(), len(text))
}

/// The standard word of a Sturmian text that is held as the whole of it.
pub fn standard(text: &Text) -> Option<&Index> {
    let (index, start, length) = location(text);
    (*start == BigUint::ZERO && length == index.length()).then_some(index)
}

/// A measure that is a whole number.
pub fn measure(text: &Text, name: &str) -> BigUint {
    text.measure(name.parse().unwrap()).unwrap().whole().expect(name).clone()
}

/// A measure that is a fraction.
pub fn rational(text: &Text, name: &str) -> Fraction {
    match text.measure(name.parse().unwrap()).unwrap() {
        Quantity::Fraction(value) => value,
        other => panic!("{name} is {other:?}"),
    }
}

pub fn decimal(text: &Text, name: &str, places: u32) -> Result<String> {
    text.measure_rounded(name.parse().unwrap(), places).map(|value| value.to_string())
}

/// The rows, one at a time.
#[track_caller]
pub fn rows<T>(listing: Result<Rows<T>>) -> impl Iterator<Item = T> {
    listing.unwrap().iter().map(Result::unwrap)
}

/// The number of rows, without going through them.
#[track_caller]
pub fn total<T>(listing: Result<Rows<T>>) -> BigUint {
    finite(listing.unwrap().count())
}

/// The rows, which must be as many as their count.
#[track_caller]
pub fn all<T>(listing: Result<Rows<T>>) -> Vec<T> {
    let all: Vec<T> = rows(listing.clone()).collect();
    assert_eq!(total(listing), big(all.len()));
    all
}

/// The first columns of all the rows.
#[track_caller]
pub fn cells<T: Record, const N: usize>(listing: Result<Rows<T>>) -> Vec<[usize; N]> {
    let numbers = |row: &T| {
        let mut fields = row.fields();
        std::array::from_fn(|_| match fields.next().unwrap().cell {
            Cell::Number(number) => small(number),
            other => panic!("{other} is no number"),
        })
    };
    all(listing).iter().map(numbers).collect()
}

/// The same for three columns, as the twin gives them.
#[track_caller]
pub fn triples<T: Record>(listing: Result<Rows<T>>) -> Vec<(usize, usize, usize)> {
    cells::<T, 3>(listing).into_iter().map(Into::into).collect()
}

pub fn phrase(row: Phrase) -> (usize, usize, Option<usize>) {
    (small(row.start()), small(row.length()), row.source().map(small))
}

#[track_caller]
pub fn phrases(listing: Result<Rows<Phrase>>) -> Vec<(usize, usize, Option<usize>)> {
    all(listing).into_iter().map(phrase).collect()
}

/// In blocks of machine words, wherever the rows offer those.
pub fn filled(listing: &Rows<BigUint>, block: usize) -> Vec<usize> {
    let (mut rest, mut words, mut all) = (listing.iter(), vec![0; block], Vec::new());
    while let count @ 1.. = rest.fill(&mut words) {
        all.extend(words[..count].iter().map(|&word| word as usize));
    }
    all
}

/// With `fill` and `next` taking turns, after `first` rows by `next`.
pub fn in_turns(listing: &Rows<BigUint>, first: usize) -> Vec<usize> {
    let (mut rest, mut words, mut all) = (listing.iter(), [0; 3], Vec::new());
    all.extend(rest.by_ref().take(first).map(|row| small(&row.unwrap())));
    loop {
        let count = rest.fill(&mut words);
        all.extend(words[..count].iter().map(|&word| word as usize));
        let Some(row) = rest.next() else { return all };
        assert_eq!(count, words.len());
        all.push(small(&row.unwrap()));
    }
}

pub fn starts(hits: &Hits) -> impl Iterator<Item = BigUint> + use<> {
    rows(Ok(hits.positions()))
}

/// Says which case failed.
pub struct Context<'a>(pub &'a dyn Fn() -> String);

impl Drop for Context<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("while checking {}", self.0());
        }
    }
}

pub fn index(gamma: &[u64]) -> Index {
    Index::new(gamma.iter().copied()).unwrap()
}

/// The default index, and ones that take on a tiny word the paths that huge inputs take.
pub fn variants(gamma: &[u64]) -> Vec<Index> {
    let plain = index(gamma);
    let with =
        |machine_words, cache, strategy| tuned(&plain, Tuning { machine_words, cache, strategy });
    vec![
        with(false, 1, Strategy::Cheapest),
        with(true, 3, Strategy::Arcs),
        with(false, 70, Strategy::Sweep),
        plain,
    ]
}

/// Turns arbitrary bytes into a directive sequence whose word has at most `max_length` letters.
pub fn gamma_from(bytes: &[u8], max_length: u64) -> Vec<u64> {
    let (mut gamma, mut previous, mut length) = (Vec::new(), 1, 1);
    for &byte in bytes {
        let term = u64::from(if byte < 224 { byte % 4 } else { byte - 220 })
            + u64::from(!gamma.is_empty());
        (previous, length) = (length, term * length + previous);
        if length > max_length {
            break;
        }
        gamma.push(term);
    }
    gamma
}

/// Turns two arbitrary numbers into a range that lies in `0..length`.
pub fn range_from((first, second): (usize, usize), length: usize) -> Range<usize> {
    let (first, second) = (first % (length + 1), second % (length + 1));
    first.min(second)..first.max(second)
}
