//! From a parse to the runs: the ends of the phrases in sorted order, each with its occurrences in theirs.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::Parse;
use crate::base::bytes::prefetch;
use crate::base::cores::both;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::stop::checkpoint;
use crate::plain::suffixes::{Sorter, sort, sort_numbers};
use crate::plain::tables::{AHEAD, Table};

/// Sorting so many letters costs more than starting a thread.
const SHARED_LETTERS: usize = 1 << 14;

/// The tables take about so much for each letter of the different phrases, and for each phrase of the row.
const BYTES_PER_SYMBOL: usize = 16;

const NONE: u32 = u32::MAX;

#[derive(Clone, Copy, Default)]
struct Occurrence {
    /// That of the row of phrases after it, among all such rows.
    rank: u32,
    /// In the text.
    end: u32,
}

/// They stand in the order of their reversals, so those with one end are neighbours. The text's last is last.
struct Phrase {
    /// In the dictionary.
    letters: Range<u32>,
    /// The letters at its end that it shares with the one before.
    shared: u32,
    occurrences: Range<u32>,
    first: Occurrence,
    last: Occurrence,
}

#[derive(Default)]
struct Merger {
    /// The phrases one after another, in the ranks of their letters.
    dictionary: Vec<u8>,
    phrases: Vec<Phrase>,
    /// By the phrase, and then by the rank.
    occurrences: Vec<Occurrence>,
    /// The letter before each of those, unless it starts the text.
    befores: Vec<Option<u8>>,
    /// The rank of the last run's letter, which the sentinel lacks.
    letter: Option<u8>,
    runs: Vec<[u32; 2]>,
}

fn wide(range: &Range<u32>) -> Range<usize> {
    range.start as usize..range.end as usize
}

fn common_suffix(first: &[u8], second: &[u8]) -> usize {
    first.iter().rev().zip(second.iter().rev()).take_while(|(x, y)| x == y).count()
}

/// The place of each number in a list of them all.
fn places(numbers: &[u32]) -> Vec<u32> {
    let mut places = vec![0; numbers.len()];
    (0..).zip(numbers).for_each(|(place, &number)| places[number as usize] = place);
    places
}

impl Merger {
    /// Lays out the phrases of a `parse`, in the `ranks` of their letters, and renumbers its own to match.
    fn lay_out(&mut self, parse: &mut Parse, ranks: &[u8; 256]) {
        let mut order = Vec::from_iter(0..parse.phrases.len() as u32);
        let reversed = |number: &u32| parse.phrases[*number as usize].iter().rev();
        order[..parse.phrases.len() - 1].sort_unstable_by(|x, y| reversed(x).cmp(reversed(y)));
        let (places, mut counts) = (places(&order), vec![0; order.len()]);
        for number in &mut parse.row {
            counts[*number as usize] += 1;
            *number = places[*number as usize];
        }
        let (mut before, mut listed): (&[u8], u32) = (&[], 0);
        for &number in &order {
            let (letters, start) = (&*parse.phrases[number as usize], self.dictionary.len() as u32);
            self.dictionary.extend(letters.iter().map(|&letter| ranks[usize::from(letter)]));
            let is_last = number as usize == order.len() - 1;
            self.phrases.push(Phrase {
                letters: start..self.dictionary.len() as u32,
                shared: if is_last { 0 } else { common_suffix(before, letters) as u32 },
                occurrences: listed..listed,
                first: Occurrence::default(),
                last: Occurrence::default(),
            });
            (before, listed) = (letters, listed + counts[number as usize]);
        }
        parse.phrases =
            order.iter().map(|&number| parse.phrases[number as usize].clone()).collect();
    }

    /// The suffix array of a `row` of phrases.
    fn sort_row(&self, row: &[u32], sorter: Sorter) -> Result<Table> {
        let mut order = Vec::from_iter(0..self.phrases.len() as u32);
        let letters =
            |number: &u32| &self.dictionary[wide(&self.phrases[*number as usize].letters)];
        order.sort_unstable_by_key(letters);
        let ranks = places(&order);
        let row = Vec::from_iter(row.iter().map(|&number| ranks[number as usize]));
        sort_numbers(row, order.len(), sorter)
    }

    fn list_occurrences(&mut self, parse: &Parse, sorted: Table) {
        let next_end = |end: &mut usize, &number: &u32| {
            *end = *end + self.phrases[number as usize].letters.len() - parse.window;
            Some(*end as u32)
        };
        let ends = Vec::from_iter(parse.row.iter().scan(parse.window, next_end));
        self.occurrences = vec![Occurrence::default(); ends.len()];
        self.befores = vec![None; ends.len()];
        let last_own = |phrase: &Phrase| self.before(phrase, parse.window as u32);
        let last_owns = Vec::from_iter(self.phrases[..self.phrases.len() - 1].iter().map(last_own));
        let followed = sorted.iter().filter_map(|start| start.checked_sub(1));
        for (rank, place) in (0..).zip(followed.chain([ends.len() - 1])) {
            let later = sorted.ahead(rank as usize + AHEAD);
            prefetch(&parse.row, later);
            prefetch(&ends, later);
            let list = &mut self.phrases[parse.row[place] as usize].occurrences;
            self.occurrences[list.end as usize] = Occurrence { rank, end: ends[place] };
            self.befores[list.end as usize] =
                place.checked_sub(1).and_then(|before| last_owns[parse.row[before] as usize]);
            list.end += 1;
        }
        for phrase in &mut self.phrases {
            let list = &self.occurrences[wide(&phrase.occurrences)];
            (phrase.first, phrase.last) = (list[0], list[list.len() - 1]);
        }
    }

    /// For each place in the dictionary, its phrase, if that is the first with the end that starts there.
    fn leaders(&self, window: u32) -> Vec<u32> {
        let mut leaders = vec![NONE; self.dictionary.len()];
        for (number, Phrase { letters, shared, .. }) in (0..).zip(&self.phrases) {
            let overlap = if number as usize == self.phrases.len() - 1 { 0 } else { window };
            leaders[wide(&(letters.start..letters.end - overlap.max(*shared)))].fill(number);
        }
        leaders
    }

    /// Adds the rows from one suffix to another, which all come after this `letter`.
    #[inline]
    fn push(&mut self, letter: Option<u8>, [first, last]: [u32; 2]) -> Result<()> {
        match self.runs.last_mut() {
            Some(run) if self.letter == letter => run[1] = last,
            _ => memory::push(&mut self.runs, [first, last])?,
        }
        self.letter = letter;
        Ok(())
    }

    /// The letter before the end of this `length` in a `phrase`, unless that end is all of it.
    #[inline]
    fn before(&self, phrase: &Phrase, length: u32) -> Option<u8> {
        let start = phrase.letters.end - length;
        (start > phrase.letters.start).then(|| self.dictionary[start as usize - 1])
    }

    /// Adds the suffixes that start with one end of a phrase: that of this `length` in the `leader`.
    #[inline]
    fn push_end(&mut self, leader: usize, length: u32) -> Result<()> {
        let phrase = &self.phrases[leader];
        let (letter, mut first, mut last) =
            (self.before(phrase, length), phrase.first, phrase.last);
        let (mut bound, mut is_mixed) = (leader + 1, letter.is_none());
        for other in self.phrases[bound..].iter().take_while(|other| other.shared >= length) {
            first = std::cmp::min_by_key(first, other.first, |one| one.rank);
            last = std::cmp::max_by_key(last, other.last, |one| one.rank);
            (bound, is_mixed) = (bound + 1, is_mixed || other.shared == length);
        }
        match is_mixed {
            true => self.merge(leader..bound, length),
            false => self.push(letter, [first.end - length, last.end - length]),
        }
    }

    /// The same where the phrases, or the occurrences of one, may have different letters before that end.
    fn merge(&mut self, members: Range<usize>, length: u32) -> Result<()> {
        checkpoint();
        let head = |member: usize| {
            let Phrase { first, occurrences, .. } = &self.phrases[member];
            Reverse((first.rank, occurrences.start, member))
        };
        let mut heads = BinaryHeap::from_iter(members.map(head));
        while let Some(Reverse((_, next, member))) = heads.pop() {
            let bound = heads.peek().map_or(NONE, |head| head.0.0);
            let phrase = &self.phrases[member];
            let left = &self.occurrences[wide(&(next..phrase.occurrences.end))];
            let count = left.partition_point(|one| one.rank < bound);
            heads.extend(
                left.get(count).map(|one| Reverse((one.rank, next + count as u32, member))),
            );
            match self.before(phrase, length) {
                None => (next as usize..next as usize + count).try_for_each(|place| {
                    self.push(self.befores[place], [self.occurrences[place].end - length; 2])
                })?,
                letter => {
                    self.push(letter, [left[0], left[count - 1]].map(|one| one.end - length))?
                }
            }
        }
        Ok(())
    }
}

impl Parse {
    /// The starts of the suffixes in the first and the last row of each run of the BWT with a sentinel, where the letters
    /// sort as they stand in `order`. The text is not empty.
    pub(crate) fn run_samples(&mut self, order: &[u8], sorter: Sorter) -> Result<Vec<[u32; 2]>> {
        let letters: usize = self.phrases.iter().map(|phrase| phrase.len()).sum();
        memory::check((letters + self.row.len()).saturating_mul(BYTES_PER_SYMBOL))?;
        let (mut merger, mut ranks) = (Merger::default(), [0; 256]);
        (0..=255).zip(order).for_each(|(rank, &letter)| ranks[usize::from(letter)] = rank);
        merger.lay_out(self, &ranks);
        let [ends, rows] = both(letters > SHARED_LETTERS, [true, false], |is_dictionary: bool| {
            if is_dictionary {
                sort(&merger.dictionary, sorter)
            } else {
                merger.sort_row(&self.row, sorter)
            }
        });
        merger.list_occurrences(self, rows?);
        let (ends, leaders) = (ends?, merger.leaders(self.window as u32));
        merger.push_end(merger.phrases.len() - 1, 0)?;
        for (rank, start) in ends.iter().enumerate() {
            prefetch(&leaders, ends.ahead(rank + 2 * AHEAD));
            prefetch(&merger.dictionary, ends.ahead(rank + AHEAD));
            prefetch(&merger.phrases, leaders[ends.ahead(rank + AHEAD)] as usize);
            if let Some(phrase) = merger.phrases.get(leaders[start] as usize) {
                merger.push_end(leaders[start] as usize, phrase.letters.end - start as u32)?;
            }
        }
        Ok(merger.runs)
    }
}
