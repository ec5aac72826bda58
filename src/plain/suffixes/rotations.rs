//! Sorting the rotations of Lyndon words by induction, after Bannai, Kärkkäinen, Köppl and Piątkowski,
//! *Constructing the Bijective and the Extended Burrows–Wheeler Transform in Linear Time*.
//!
//! A position is *rising* if its rotation, repeated for ever, is less than the next one's. A *valley* is a rising
//! position after one that is not. So a Lyndon word of two letters or more starts in a valley, and its last
//! position is not rising. Among the rotations that start with one letter, those that fall come first, then the
//! word of that letter alone, and then those that rise.

use crate::base::bytes::prefetch;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::stop::checkpoint;
use crate::plain::tables::Table;

const STARTS_WORD: u8 = 1;
const ENDS_WORD: u8 = 2;
const RISES: u8 = 4;
const VALLEY: u8 = 8;
const ALONE: u8 = STARTS_WORD | ENDS_WORD;

/// Different Lyndon words in a row.
struct Words<'a, F> {
    letter: F,
    starts: &'a Table,
    flags: Vec<u8>,
    /// The first row of each letter, and the number of rows.
    buckets: Table,
}

impl<'a, F: Fn(usize) -> usize> Words<'a, F> {
    fn new(letter: F, length: usize, kinds: usize, starts: &'a Table) -> Result<Words<'a, F>> {
        memory::check(length)?;
        let (mut flags, mut buckets) = (vec![0; length], Table::zeros(kinds + 1, length)?);
        let mut end = length;
        for start in starts.iter().rev() {
            let (mut rises, mut next) = (false, letter(end - 1));
            for at in (start..end - 1).rev() {
                let (this, next_rises) = (letter(at), rises);
                rises = (this < next) | (this == next) & rises;
                flags[at + 1] |= u8::from(next_rises & !rises) * VALLEY;
                (flags[at], next) = (u8::from(rises) * RISES, this);
            }
            flags[start] |= STARTS_WORD | (u8::from(rises) * VALLEY);
            flags[end - 1] |= ENDS_WORD;
            end = start;
        }
        (0..length).for_each(|at| buckets.set(letter(at) + 1, buckets.get(letter(at) + 1) + 1));
        (1..=kinds).for_each(|kind| buckets.set(kind, buckets.get(kind) + buckets.get(kind - 1)));
        Ok(Words { letter, starts, flags, buckets })
    }

    /// The position after `at` in its word, or else the word's start.
    #[inline]
    fn next(&self, at: usize) -> usize {
        match self.flags[at] & ENDS_WORD {
            0 => at + 1,
            _ => (0..=at).rfind(|&start| self.flags[start] & STARTS_WORD > 0).unwrap_or(0),
        }
    }

    #[inline]
    fn previous(&self, at: usize) -> usize {
        match self.flags[at] & STARTS_WORD {
            0 => at - 1,
            _ => {
                (at..self.flags.len()).find(|&last| self.flags[last] & ENDS_WORD > 0).unwrap_or(at)
            }
        }
    }

    /// The first row of each letter, or with a `shift` of 1 the row after its last.
    fn bounds(&self, shift: usize) -> Result<Table> {
        let mut bounds = Table::zeros(self.buckets.len() - 1, self.flags.len())?;
        (0..bounds.len()).for_each(|kind| bounds.set(kind, self.buckets.get(kind + shift)));
        Ok(bounds)
    }

    /// All the positions, each plus one, in the order that follows from that of the `valleys`.
    fn induce(&self, valleys: &Table) -> Result<Table> {
        let (length, letter) = (self.flags.len(), &self.letter);
        let mut rows = Table::zeros(length, length)?;
        let put_last = |rows: &mut Table, ends: &mut Table, at: usize| {
            let row = ends.get(letter(at)) - 1;
            ends.set(letter(at), row);
            rows.set(row, at + 1);
        };
        let mut ends = self.bounds(1)?;
        valleys.iter().rev().for_each(|at| put_last(&mut rows, &mut ends, at));
        checkpoint();
        let mut heads = self.bounds(0)?;
        for row in 0..length {
            prefetch(&self.flags, rows.ahead(row + 16));
            let Some(at) = rows.get(row).checked_sub(1).map(|at| self.previous(at)) else {
                continue;
            };
            if self.flags[at] & RISES == 0 {
                let head = heads.get(letter(at));
                heads.set(letter(at), head + 1);
                rows.set(head, at + 1);
            }
        }
        for at in self.starts.iter().filter(|&at| self.flags[at] == ALONE) {
            rows.set(heads.get(letter(at)), at + 1);
        }
        checkpoint();
        ends = self.bounds(1)?;
        for row in (0..length).rev() {
            prefetch(&self.flags, rows.ahead(row.wrapping_sub(16)));
            let at = rows.get(row) - 1;
            if self.flags[at] & STARTS_WORD == 0 && self.flags[at - 1] & RISES > 0 {
                put_last(&mut rows, &mut ends, at - 1);
            }
        }
        Ok(rows)
    }

    /// Whether two valleys have the same letters up to the next ones.
    fn are_alike(&self, mut first: usize, mut second: usize) -> bool {
        while (self.letter)(first) == (self.letter)(second) {
            (first, second) = (self.next(first), self.next(second));
            match [first, second].map(|at| self.flags[at] & VALLEY > 0) {
                [false, false] => {}
                [true, true] => return (self.letter)(first) == (self.letter)(second),
                _ => break,
            }
        }
        false
    }

    /// The valleys in the order of their rotations. Each gets a name for its letters up to the next, and the
    /// names of a Lyndon word are a Lyndon word again.
    fn sorted_valleys(&self) -> Result<Table> {
        let length = self.flags.len();
        let is_valley = |at: &usize| self.flags[*at] & VALLEY > 0;
        let mut valleys = Table::empty(length);
        (0..length).filter(is_valley).try_for_each(|at| valleys.push(at))?;
        let mut sorted = Table::zeros(valleys.len(), length)?;
        // No two valleys are neighbours.
        let (mut names, mut kinds) = (Table::zeros(length / 2 + 1, length)?, 0);
        for (rank, at) in
            self.induce(&valleys)?.iter().map(|at| at - 1).filter(is_valley).enumerate()
        {
            kinds += usize::from(rank == 0 || !self.are_alike(sorted.get(rank - 1), at));
            sorted.set(rank, at);
            names.set(at / 2, kinds - 1);
        }
        if kinds == valleys.len() {
            return Ok(sorted);
        }
        let mut starts = Table::empty(length);
        for (place, at) in valleys.iter().enumerate() {
            sorted.set(place, names.get(at / 2));
            if self.flags[at] & STARTS_WORD > 0 {
                starts.push(place)?;
            }
        }
        drop(names);
        for (rank, place) in of_names(&sorted, kinds, &starts)?.iter().enumerate() {
            sorted.set(rank, valleys.get(place));
        }
        Ok(sorted)
    }

    fn sorted(&self) -> Result<Table> {
        let mut rows = self.induce(&self.sorted_valleys()?)?;
        (0..rows.len()).for_each(|row| rows.set(row, rows.get(row) - 1));
        Ok(rows)
    }
}

fn of_names(names: &Table, kinds: usize, starts: &Table) -> Result<Table> {
    Words::new(|at| names.get(at), names.len(), kinds, starts)?.sorted()
}

/// The positions of different Lyndon words, which start at `starts` in the `text`, in the order of their rotations.
pub(in crate::plain) fn of_words(text: &[u8], starts: &Table) -> Result<Table> {
    Words::new(|at| text[at].into(), text.len(), 256, starts)?.sorted()
}

/// The suffix array of a `text` whose letters are below `kinds`. A least letter and then the text are one Lyndon word,
/// whose rotations sort as the suffixes do.
pub(super) fn suffix_array<L: Copy + Into<u32>>(text: &[L], kinds: usize) -> Result<Table> {
    let letter =
        |at: usize| text.get(at.wrapping_sub(1)).map_or(0, |&letter| letter.into() as usize + 1);
    let mut rows = Words::new(letter, text.len() + 1, kinds + 1, &Table::zeros(1, 0)?)?.sorted()?;
    (0..text.len()).for_each(|rank| rows.set(rank, rows.get(rank + 1) - 1));
    rows.pop();
    Ok(rows)
}
