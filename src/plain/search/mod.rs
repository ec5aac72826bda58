//! Search in letters that are written out. One pattern is one scan, and so is a batch of one length.

use memchr::memmem::Finder;

use super::tables::{Table, first_failing};
use super::word::Plain;
use crate::base::bytes::vectorized;
use crate::base::cores::{SHARED_BYTES, both};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::COMPARED_LETTERS;
use crate::base::memory;
use crate::base::records::Factor;
use crate::base::stop::checkpoint;

/// So much stays in the cache between two passes.
const PIECE_BYTES: usize = 1 << 16;

/// The least period of some `letters`, from their longest border.
fn period(letters: &[u8]) -> Result<usize> {
    let (mut borders, mut border) = (Table::zeros(letters.len() + 1, letters.len())?, 0);
    for (end, letter) in letters.iter().enumerate().skip(1) {
        while border > 0 && letters[border] != *letter {
            border = borders.get(border);
        }
        border += usize::from(letters[border] == *letter);
        borders.set(end + 1, border);
    }
    Ok(letters.len() - border)
}

/// Gives each start of some `letters`, of which there is at least one. An occurrence that comes one period after
/// another costs only that period, and any other is at least half a pattern further on. So the time is linear.
#[inline]
pub(crate) fn each_exact(
    text: &[u8],
    letters: &[u8],
    mut take: impl FnMut(usize) -> Result<()>,
) -> Result<()> {
    if letters.len() > text.len() {
        return Ok(());
    }
    let (finder, period, mut from) = (Finder::new(letters), period(letters)?, 0);
    let tail = &letters[letters.len() - period..];
    while let Some(mut start) = finder.find(&text[from..]).map(|offset| from + offset) {
        take(start)?;
        while period < letters.len() && text[start + letters.len()..].starts_with(tail) {
            start += period;
            take(start)?;
        }
        from = start + period;
    }
    Ok(())
}

/// The number of occurrences of some `letters`. The empty pattern occurs everywhere.
pub(crate) fn count_exact(text: &[u8], letters: &[u8]) -> Result<usize> {
    let count = |text: &[u8]| {
        let mut count = 0;
        match letters {
            [letter] => count = memchr::memchr_iter(*letter, text).count(),
            _ => each_exact(text, letters, |_| {
                count += 1;
                Ok(())
            })?,
        }
        Ok(count)
    };
    match letters.len() {
        0 => Ok(text.len() + 1),
        length if text.len() >= 2 * SHARED_BYTES.max(length) => {
            let middle = text.len() / 2;
            both(true, [&text[..middle + length - 1], &text[middle..]], count).into_iter().sum()
        }
        _ => count(text),
    }
}

/// A pattern as the rows of letters between its don't-cares.
#[derive(Default)]
pub(crate) struct Sought {
    letters: Vec<u8>,
    /// Each row's offset in the pattern, and where it is among the letters.
    rows: Vec<(usize, std::ops::Range<usize>)>,
    length: usize,
}

impl Sought {
    pub(crate) fn push(&mut self, letters: &[u8]) -> Result<()> {
        let (start, end) = (self.letters.len(), self.letters.len() + letters.len());
        memory::extend(&mut self.letters, letters)?;
        match self.rows.last_mut().filter(|(offset, row)| offset + row.len() == self.length) {
            Some((_, row)) => row.end = end,
            None if letters.is_empty() => {}
            None => memory::push(&mut self.rows, (self.length, start..end))?,
        }
        self.length += letters.len();
        Ok(())
    }

    /// Adds so many don't-cares.
    pub(crate) fn skip(&mut self, count: usize) {
        self.length += count;
    }

    pub(crate) fn ignore_case(&mut self) {
        self.letters.make_ascii_lowercase();
    }

    /// [`each`](Self::each), after [`ignore_case`](Self::ignore_case). The text is lowered piece by piece.
    pub(crate) fn each_in_any_case(
        &self,
        text: &[u8],
        mismatches: usize,
        mut take: impl FnMut(usize) -> Result<()>,
    ) -> Result<()> {
        let step = PIECE_BYTES.max(self.length);
        let mut piece = memory::with_capacity(step + self.length)?;
        for first in (0..=text.len() - self.length).step_by(step) {
            let letters = &text[first..text.len().min(first + step + self.length - 1)];
            piece.clear();
            vectorized(
                #[inline(always)]
                || piece.extend(letters.iter().map(u8::to_ascii_lowercase)),
            );
            self.each(&piece, mismatches, |start| take(first + start))?;
        }
        Ok(())
    }

    /// Gives each start at which at most so many letters differ. With none, only the starts of the longest row
    /// are tried. The `text` must not be shorter than the pattern.
    pub(crate) fn each(
        &self,
        text: &[u8],
        mismatches: usize,
        mut take: impl FnMut(usize) -> Result<()>,
    ) -> Result<()> {
        let (starts, mut compared) = (text.len() - self.length + 1, 0);
        let anchor = self.rows.iter().max_by_key(|(_, row)| row.len()).filter(|_| mismatches == 0);
        let mut try_at = |start: usize| {
            checkpoint();
            let mut wrong = 0;
            for (offset, row) in self.rows.iter().filter(|&row| Some(row) != anchor) {
                let found = text[start + offset..][..row.len()].chunks(16);
                for (found, wanted) in found.zip(self.letters[row.clone()].chunks(16)) {
                    wrong +=
                        found.iter().zip(wanted).filter(|(found, wanted)| found != wanted).count();
                    compared += 16;
                    if wrong > mismatches {
                        return Ok(());
                    } else if compared > COMPARED_LETTERS + 64 * text.len() as u64 {
                        let message = format!(
                            "this search passes the limit of {COMPARED_LETTERS} compared letters"
                        );
                        return Err(Error::new(ErrorKind::Limit, message));
                    }
                }
            }
            take(start)
        };
        match anchor {
            Some((offset, row)) => each_exact(
                &text[*offset..][..starts + row.len() - 1],
                &self.letters[row.clone()],
                try_at,
            ),
            None => (0..starts).try_for_each(&mut try_at),
        }
    }
}

/// The distinct factors from one of the `starts` to the next, in the order in which they come.
pub(crate) fn returns(text: &[u8], starts: &Table) -> Result<Vec<Factor>> {
    let mut words = foldhash::HashMap::<&[u8], [usize; 2]>::default();
    for (start, next) in starts.iter().zip(starts.iter().skip(1)) {
        if words.len() == words.capacity() {
            memory::check(words.len() * (size_of::<Factor>() + 128))?;
        }
        words.entry(&text[start..next]).or_insert([start, 0])[1] += 1;
    }
    let factor = |(word, [start, count]): (&[u8], [usize; 2])| Factor {
        start: start.into(),
        length: word.len().into(),
        count: count.into(),
    };
    let mut factors: Vec<Factor> = words.into_iter().map(factor).collect();
    factors.sort_unstable_by(|left, right| left.start.cmp(&right.start));
    Ok(factors)
}

impl Plain {
    /// The number of occurrences of some `letters`, by two searches in the suffix array.
    pub(crate) fn count_sorted(&self, letters: &[u8]) -> Result<usize> {
        let (text, sa) = (self.text(), self.sa()?);
        let Some(wanted) = self.ranked(letters) else { return Ok(0) };
        let order = |rank: usize| {
            text[sa.get(rank)..text.len().min(sa.get(rank) + wanted.len())].cmp(&wanted)
        };
        let first = first_failing(0..sa.len(), |rank| order(rank).is_lt());
        Ok(first_failing(first..sa.len(), |rank| order(rank).is_eq()) - first
            + usize::from(letters.is_empty()))
    }

    pub(crate) fn is_sorted(&self) -> bool {
        self.0.sa.get().is_some()
    }
}
