//! The runs of the BWT, from the highest level down.
//!
//! A level's rows are those of the level above, in their order, and among them the suffixes that start
//! inside a phrase. An old row's letter becomes the last letter of its phrase, and a new row's is a
//! leading letter. The rows that begin with a^i b are in the order of the old rows whose letter is
//! a^k b with k ≥ i. Those with k = i are old rows themselves. That is Lemma 19.

use std::cmp::Ordering;
use std::mem::take;

use super::leads::{Band, Member, bands};
use super::order::{Places, sorted_letters};
use super::queue::Queue;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::BWT_RUNS;
use crate::base::memory;
use crate::base::number::Int;
use crate::base::rules::Id;
use crate::base::stop::checkpoint;
use crate::grammar::word::{Level, Levels};

/// The next level down takes about so much for each run of this one.
const BYTES_PER_RUN: usize = 100;

/// A run of a level's BWT.
pub(super) struct LevelRun<T> {
    /// A letter of any level.
    pub(super) letter: Id,
    pub(super) length: T,
    /// The lengths of the suffixes in its first and last row, with 0 for the whole text. Cycles have none.
    pub(super) first: T,
    pub(super) last: T,
}

/// Old rows that are still to be written: those that some old runs map to by LF.
struct Kept<T> {
    first_run: usize,
    last_run: usize,
    rows: T,
}

/// Writes a level's runs, from its first row on.
struct Writer<'a, T> {
    levels: &'a Levels<T>,
    level: &'a Level,
    /// The length of a text with its sentinel.
    whole: Option<&'a T>,
    old: &'a [LevelRun<T>],
    /// The old run that has the next old row, and how many of its rows have been written.
    next: usize,
    written: T,
    kept: Option<Kept<T>>,
    runs: Vec<LevelRun<T>>,
}

impl<T: Int> Writer<'_, T> {
    /// The last letter of a phrase.
    #[inline]
    fn end(&self, letter: Id) -> Id {
        if letter < self.level.bound { letter } else { self.levels.letter(letter).end }
    }

    /// The length of a `suffix` with so many `letters` of the phrase before it. By Lemma 25 the sum never
    /// passes the whole text, whose length wraps to 0. Cycles keep no lengths.
    #[inline]
    fn longer(&self, suffix: &T, letters: &T) -> T {
        let Some(whole) = self.whole else { return T::zero() };
        let length = suffix.plus(letters);
        debug_assert!(length <= *whole, "a phrase starts inside the text");
        if length == *whole { T::zero() } else { length }
    }

    #[inline]
    fn push(&mut self, letter: Id, length: T, first: impl FnOnce(&Self) -> T, last: T) {
        match self.runs.last_mut() {
            Some(run) if run.letter == letter => {
                run.length += &length;
                run.last = last;
            }
            _ => {
                let first = first(self);
                self.runs.push(LevelRun { letter, length, first, last });
            }
        }
    }

    /// The old rows that start with the letter of an old `run`, and go on as its rows do.
    #[inline]
    fn keep(&mut self, run: usize) {
        let rows = T::zero();
        let kept = self.kept.get_or_insert(Kept { first_run: run, last_run: run, rows });
        kept.last_run = run;
        kept.rows += &self.old[run].length;
    }

    fn write_kept(&mut self) {
        let Some(Kept { first_run, last_run, mut rows }) = self.kept.take() else { return };
        let (old, levels) = (self.old, self.levels);
        let phrase = |run: usize| &levels.letter(old[run].letter).length;
        while !rows.is_zero() {
            let (run, is_start) = (&old[self.next], self.written.is_zero());
            let left = run.length.minus(&self.written);
            let (length, last) = if left <= rows {
                rows -= &left;
                (self.next, self.written) = (self.next + 1, T::zero());
                (left, run.last.clone())
            } else {
                self.written += &rows;
                (take(&mut rows), self.longer(&old[last_run].last, phrase(last_run)))
            };
            let first = |writer: &Self| match is_start {
                true => run.first.clone(),
                false => writer.longer(&old[first_run].first, phrase(first_run)),
            };
            self.push(self.end(run.letter), length, first, last);
        }
    }

    /// The rows that start with the letter in which the phrases of some old `runs` end.
    fn write_ends(&mut self, runs: impl Iterator<Item = usize>) {
        for place in runs {
            let run = &self.old[place];
            if run.letter < self.level.bound {
                self.keep(place);
                continue;
            }
            self.write_kept();
            let phrase = self.levels.letter(run.letter);
            let end = &self.levels.letter(phrase.end).length;
            let last = self.longer(&run.last, end);
            self.push(
                phrase.lead,
                run.length.clone(),
                |writer| writer.longer(&run.first, end),
                last,
            );
        }
    }

    /// The rows that start with copies of `lead`, and then a letter on one `side` of it. The old `runs`
    /// are sorted by that letter.
    fn write_leads(&mut self, lead: Id, side: Ordering, runs: &[usize]) {
        let (old, levels) = (self.old, self.levels);
        let member = |&run: &usize| Member {
            copies: &levels.letter(old[run].letter).count,
            rows: &old[run].length,
        };
        let start = |member: usize, copies: &T| {
            let mut letters =
                levels.letter(levels.letter(old[runs[member]].letter).end).length.clone();
            letters.add_product(&levels.letter(lead).length, copies);
            letters
        };
        for band in bands(&runs.iter().map(member).collect::<Vec<_>>(), side) {
            match band {
                Band::Old { member } => self.keep(runs[member]),
                Band::New { rows, first, last } => {
                    self.write_kept();
                    let last = self
                        .longer(&old[runs[last.member]].last, &start(last.member, &last.copies));
                    let first = |writer: &Self| {
                        let letters = start(first.member, &first.copies);
                        writer.longer(&old[runs[first.member]].first, &letters)
                    };
                    self.push(lead, rows, first, last);
                }
            }
        }
    }

    fn write(mut self, letters: &[Id], places: &Places) -> Vec<LevelRun<T>> {
        let (old, levels, level) = (self.old, self.levels, self.level);
        let by_end =
            Queue::sorted((0..old.len()).map(|run| (places.of(self.end(old[run].letter)), run)));
        let by_lead = Queue::sorted((0..old.len()).filter_map(|place| {
            let letter = Some(old[by_end.value(place)].letter).filter(|&id| id >= level.bound)?;
            let [lead, end] = [levels.letter(letter).lead, levels.letter(letter).end];
            Some((2 * places.of(lead) + u32::from(places.of(end) > places.of(lead)), place))
        }));
        let cycles = level.finished.iter().map(|run| places.of(run.id));
        let finished = Queue::sorted(cycles.zip(0..));
        let (mut ends, mut leads, mut finished) =
            (by_end.reader(), by_lead.reader(), finished.reader());
        let mut write_leads = |writer: &mut Self, letter: Id, side: Ordering| {
            let key = 2 * places.of(letter) + u32::from(side.is_gt());
            let runs: Vec<usize> = leads.take(key).map(|place| by_end.value(place)).collect();
            if !runs.is_empty() {
                writer.write_leads(letter, side, &runs);
            }
        };
        for (place, &letter) in (0..).zip(letters) {
            checkpoint();
            self.write_ends(ends.take(place));
            write_leads(&mut self, letter, Ordering::Less);
            for cycle in finished.take(place) {
                self.write_kept();
                let rows = T::narrow(&level.finished[cycle].count);
                self.push(letter, rows, |_| T::zero(), T::zero());
            }
            write_leads(&mut self, letter, Ordering::Greater);
        }
        self.write_kept();
        debug_assert_eq!(self.next, old.len(), "each old row is kept once");
        self.runs
    }
}

/// The runs of the lowest level, whose letters sort as they stand in `order`. `whole` is the length of a
/// text with its sentinel, and `None` for cycles.
pub(super) fn descend<T: Int>(
    levels: &Levels<T>,
    order: &[u8],
    whole: Option<&T>,
) -> Result<Vec<LevelRun<T>>> {
    let mut places = Places::new(levels.bound());
    let (sorted, mut runs) = (sorted_letters(levels, order, &mut places), Vec::new());
    let bits = (0..levels.bound() as Id).map(|id| levels.letter(id).length.bit_length()).max();
    for (level, letters) in levels.all.iter().zip(sorted).rev() {
        places.set(&letters);
        let (old, written, new) = (&runs[..], T::zero(), Vec::with_capacity(runs.len() + 8));
        let writer = Writer { levels, level, whole, old, next: 0, written, kept: None, runs: new };
        runs = writer.write(&letters, &places);
        check_runs(runs.len(), bits.unwrap_or(0), levels.scale)?;
    }
    Ok(runs)
}

fn check_runs(runs: usize, bits: u64, scale: u64) -> Result<()> {
    let most = BWT_RUNS * scale / (1 + bits / 256);
    if runs as u64 <= most {
        return memory::check(runs * BYTES_PER_RUN);
    }
    let message = format!("the BWT passes the limit of {most} runs for a text of this length");
    Err(Error::new(ErrorKind::Limit, message))
}
