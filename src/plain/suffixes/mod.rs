//! The sorted suffixes, and the arrays that follow from them.
//!
//! A *row* is a rank that counts the empty suffix, which is row 0.

mod locator;
mod prefix_free;
pub(super) mod rotations;
mod transforms;

use std::ops::Range;

use num_bigint::BigUint;

pub(super) use locator::{Locating, Locator};
pub(crate) use prefix_free::Parse;

use super::tables::{AHEAD, Table};
use super::word::{Plain, kept};
use crate::base::bytes::{common_prefix, prefetch};
use crate::base::engine::Suffixes;
use crate::base::error::Result;
use crate::base::number::Int;
use crate::base::records::{Array, BwtRun, BwtSample, Span, Subword};
use crate::base::rows::{Cursor, RowIter, Rows};
use crate::base::stop::checkpoint;

/// What sorts the suffixes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sorter {
    /// libsais, if the feature is on.
    Quickest,
    /// Our own, which shares no code with the programs that the test kit judges.
    Independent,
}

#[cfg(feature = "libsais")]
fn failed(_: libsais::LibsaisError) -> crate::base::error::Error {
    use crate::base::error::{Error, ErrorKind};
    Error::new(ErrorKind::Limit, "there is too little memory to sort the suffixes")
}

#[cfg(feature = "libsais")]
fn by_libsais(text: &[u8]) -> Result<Table> {
    use crate::base::memory;
    let start = libsais::SuffixArrayConstruction::for_text(text);
    if text.len() < i32::MAX as usize {
        memory::check(4 * text.len())?;
        let sorted = start.in_owned_buffer32().single_threaded().run().map_err(failed)?;
        return Ok(Table::narrow(sorted.into_vec().into_iter().map(i32::cast_unsigned).collect()));
    }
    memory::check(8 * text.len() + Table::bytes(text.len(), text.len()))?;
    let sorted = start.in_owned_buffer64().single_threaded().run().map_err(failed)?.into_vec();
    let mut table = Table::zeros(text.len(), text.len())?;
    sorted.into_iter().enumerate().for_each(|(rank, start)| table.set(rank, start as usize));
    Ok(table)
}

/// The suffix array of some bytes.
pub(super) fn sort(text: &[u8], sorter: Sorter) -> Result<Table> {
    match sorter {
        #[cfg(feature = "libsais")]
        Sorter::Quickest => by_libsais(text),
        _ => rotations::suffix_array(text, 256),
    }
}

/// The same for fewer than 2^31 `numbers`, which are below `kinds`.
fn sort_numbers(numbers: Vec<u32>, kinds: usize, sorter: Sorter) -> Result<Table> {
    match sorter {
        #[cfg(feature = "libsais")]
        Sorter::Quickest => {
            let mut numbers = Vec::from_iter(numbers.into_iter().map(u32::cast_signed));
            let start = libsais::SuffixArrayConstruction::for_text_mut(&mut numbers);
            let sorted = start.in_owned_buffer32().single_threaded().run().map_err(failed)?;
            Ok(Table::narrow(sorted.into_vec().into_iter().map(i32::cast_unsigned).collect()))
        }
        _ => rotations::suffix_array(&numbers, kinds),
    }
}

/// The length of the common prefix of two suffixes. Most are short, so one word is compared first.
#[inline(always)]
pub(super) fn common(text: &[u8], first: usize, second: usize) -> usize {
    let word = |at: usize| text.get(at..)?.first_chunk().copied().map(u64::from_le_bytes);
    match word(first).zip(word(second)).map(|(first, second)| first ^ second) {
        Some(different @ 1..) => different.trailing_zeros() as usize / 8,
        _ => common_prefix(&text[first..], &text[second..]),
    }
}

/// The start of the greatest suffix, where a byte is greater if its `key` is.
pub(super) fn greatest_suffix(text: &[u8], key: impl Fn(u8) -> u8) -> usize {
    // The best so far, and a later one that agrees with it for so many letters.
    let (mut best, mut rival, mut agreed) = (0, 1, 0);
    while let Some(&letter) = text.get(rival + agreed) {
        match key(letter).cmp(&key(text[best + agreed])) {
            std::cmp::Ordering::Equal => agreed += 1,
            std::cmp::Ordering::Less => (rival, agreed) = (rival + agreed + 1, 0),
            std::cmp::Ordering::Greater => {
                best = rival.max(best + agreed + 1);
                (rival, agreed) = (best + 1, 0);
            }
        }
    }
    best
}

impl Plain {
    pub(super) fn sa(&self) -> Result<&Table> {
        kept(&self.0.sa, || sort(self.text(), self.0.sorter))
    }

    /// A table by position, of the `value` of each rank. The text's end has 0.
    fn by_position(&self, value: impl Fn(&Table, usize) -> usize) -> Result<Table> {
        self.needs(&[&self.0.sa], 1)?;
        let (sa, mut table) = (self.sa()?, self.table(1)?);
        checkpoint();
        for (rank, start) in sa.iter().enumerate() {
            table.prefetch(sa.ahead(rank + AHEAD));
            table.set(start, value(sa, rank));
        }
        Ok(table)
    }

    fn new_phi(&self) -> Result<Table> {
        self.by_position(|sa, rank| rank.checked_sub(1).map_or(sa.len(), |before| sa.get(before)))
    }

    pub(super) fn phi(&self) -> Result<&Table> {
        kept(&self.0.phi, || self.new_phi())
    }

    /// The row of each suffix.
    pub(super) fn rows(&self) -> Result<&Table> {
        kept(&self.0.isa, || self.by_position(|_, rank| rank + 1))
    }

    /// It is written over φ. The next suffix shares with its own neighbour at most one letter less.
    pub(super) fn plcp(&self) -> Result<&Table> {
        kept(&self.0.plcp, || {
            let (text, mut table, mut shared) = (self.text(), self.new_phi()?, 0usize);
            checkpoint();
            for start in 0..text.len() {
                prefetch(text, table.ahead(start + AHEAD) + shared);
                let before = table.get(start);
                shared = if before == text.len() { 0 } else { shared.saturating_sub(1) };
                shared += common(text, start + shared, before + shared);
                table.set(start, shared);
            }
            Ok(table)
        })
    }

    /// For each position, side by side, the nearest suffixes before and after it in sorted order that start
    /// earlier, or the text's length. One of the two has its longest previous factor.
    pub(super) fn earlier_neighbours(&self) -> Result<Table> {
        self.needs(&[&self.0.sa], 2)?;
        let (sa, mut neighbours) = (self.sa()?, self.table(2)?);
        let (length, mut rising) = (sa.len(), Table::empty(sa.len()));
        checkpoint();
        for rank in 0..=length {
            neighbours.prefetch(2 * sa.ahead(rank + AHEAD));
            let start = (rank < length).then(|| sa.get(rank));
            while let Some(later) = rising.last().filter(|&later| Some(later) > start) {
                rising.pop();
                neighbours.set(2 * later, rising.last().unwrap_or(length));
                neighbours.set(2 * later + 1, start.unwrap_or(length));
            }
            rising.push(start.unwrap_or(0))?;
        }
        Ok(neighbours)
    }

    pub(super) fn lpf(&self) -> Result<&Table> {
        kept(&self.0.lpf, || {
            self.needs(&[&self.0.sa], 3)?;
            let (text, neighbours, mut lpf) =
                (self.text(), self.earlier_neighbours()?, self.table(1)?);
            let mut shared = [0usize; 2];
            for start in 0..text.len() {
                for (side, shared) in shared.iter_mut().enumerate() {
                    prefetch(text, neighbours.ahead(2 * (start + AHEAD) + side));
                    let earlier = neighbours.get(2 * start + side);
                    *shared = if earlier == text.len() { 0 } else { shared.saturating_sub(1) };
                    *shared += common(text, start + *shared, earlier + *shared);
                }
                lpf.set(start, shared[0].max(shared[1]));
            }
            Ok(lpf)
        })
    }

    /// Goes through the rows. It gives each one's start, and its common prefix with the row before.
    pub(super) fn sorted(&self) -> Result<impl Iterator<Item = (usize, usize)>> {
        let (text, plcp, sa) = (self.text(), self.plcp()?, self.sa()?);
        let row = move |(rank, start): (usize, usize)| {
            let later = sa.ahead(rank + AHEAD);
            plcp.prefetch(later);
            prefetch(text, later);
            checkpoint();
            (start, plcp.get(start))
        };
        Ok([(text.len(), 0)].into_iter().chain(sa.iter().enumerate().map(row)))
    }

    /// The table that has an `array`, and for LCP the one that leads into it.
    fn tables(&self, array: Array) -> Result<(&Table, Option<&Table>)> {
        Ok(match array {
            Array::Sa => (self.sa()?, None),
            Array::Isa => (self.rows()?, None),
            Array::Lcp => (self.plcp()?, Some(self.sa()?)),
            Array::Plcp => (self.plcp()?, None),
            Array::Phi => (self.phi()?, None),
            Array::Lpf => (self.lpf()?, None),
        })
    }
}

/// The entries of an array whose tables have been made.
struct Entries {
    plain: Plain,
    array: Array,
    range: Range<usize>,
}

impl Iterator for Entries {
    type Item = Result<BigUint>;

    fn next(&mut self) -> Option<Result<BigUint>> {
        let mut entry = [0];
        (self.fill(&mut entry) > 0).then(|| Ok(entry[0].into()))
    }
}

impl Cursor<BigUint> for Entries {
    fn fill(&mut self, words: &mut [u64]) -> usize {
        let (table, places) = self.plain.tables(self.array).expect("they were made");
        let (count, less) =
            (words.len().min(self.range.len()), usize::from(self.array == Array::Isa));
        for (word, index) in words.iter_mut().zip(self.range.clone()) {
            *word = (table.get(places.map_or(index, |places| places.get(index))) - less) as u64;
        }
        self.range.start += count;
        count
    }
}

impl Suffixes for Plain {
    fn walk(&self, array: Array, range: Range<BigUint>) -> Result<RowIter<BigUint>> {
        self.tables(array)?;
        let range = range.start.to_word() as usize..range.end.to_word() as usize;
        Ok(RowIter::new(Entries { plain: self.clone(), array, range }))
    }

    fn max_suffix(&self) -> Result<Subword> {
        let start = greatest_suffix(self.text(), |letter| letter);
        Ok(Subword::plain(Span { start: start.into(), length: (self.text().len() - start).into() }))
    }

    fn bwt(&self) -> Result<Rows<BwtRun>> {
        Ok(self.bwt_samples()?.map(|run| BwtRun { symbol: run.symbol, length: run.length }))
    }

    fn bwt_samples(&self) -> Result<Rows<BwtSample>> {
        self.sampled_runs()
    }
}
