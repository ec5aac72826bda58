//! Tables of the factors of up to a thousand letters. They spare following the forks, each of which
//! costs a mispredicted branch.
//!
//! A factor's area is the sum, over its prefixes, of their numbers of letters a. From one factor to
//! the next of the same length, in lexicographic order, just one prefix changes its number, by one.
//! So the areas of the m + 1 factors are consecutive: a perfect hash that is a sum of vectors.

use std::hint::select_unpredictable;
use std::sync::OnceLock;

use super::scan::vectorized;
use super::{Index, State};

const LANES: usize = 64;
/// The least length with a table.
pub(super) const SHORTEST: usize = LANES;
/// The greatest: the sums over this many letters fit bytes.
pub(super) const LONGEST: usize = 16 * LANES;

static ONES_THEN_ZEROS: [[u8; LANES]; 2] = [[1; LANES], [0; LANES]];

/// One table for each length, made when first needed.
pub(super) struct MediumFactors(Vec<OnceLock<Box<Table>>>);

struct Table {
    /// By area, modulo their number. Where no factor has the area, any other stands in.
    entries: Vec<Entry>,
    /// The first occurrences, which overlap.
    text: Vec<u8>,
    ends: Vec<u64>,
}

#[derive(Clone, Copy)]
struct Entry {
    /// Where in the table's text the factor starts, and which of the `ends` it has.
    start: u32,
    number: u32,
    /// The number of occurrences, in a small word.
    count: u64,
}

impl MediumFactors {
    pub(super) fn new() -> MediumFactors {
        MediumFactors((0..=LONGEST).map(|_| OnceLock::new()).collect())
    }
}

/// The area modulo 2^16, if all the bytes are letters. The code of a is odd, and that of b even.
#[inline(always)]
fn area(letters: &[u8]) -> usize {
    let (front, blocks) = letters.as_rchunks::<LANES>();
    let (mut counts, mut sums) = ([0u8; LANES], [0u8; LANES]);
    for block in blocks {
        for lane in 0..LANES {
            counts[lane] += block[lane] & 1;
            sums[lane] += counts[lane];
        }
    }
    let (first, length) = (&letters[..LANES], letters.len() as u16);
    let is_in_front = &ONES_THEN_ZEROS.as_flattened()[LANES - front.len()..][..LANES];
    let part = |lane: usize| {
        let (place, sum, count) = (lane as u16, u16::from(sums[lane]), u16::from(counts[lane]));
        let in_front = u16::from(first[lane] & is_in_front[lane]);
        sum * LANES as u16 - count * place + in_front * (length - place)
    };
    (0..LANES).map(part).fold(0, u16::wrapping_add).into()
}

/// Whether two texts of one length are equal. Stopping early would be one more misprediction.
#[inline(always)]
fn are_equal(left: &[u8], right: &[u8]) -> bool {
    let differences =
        |left: &[u8], right: &[u8]| left.iter().zip(right).fold(0, |any, (l, r)| any | (l ^ r));
    let front = left.len() % LANES;
    let whole_blocks = left.len() / LANES * LANES;
    differences(&left[..LANES], &right[..LANES])
        | differences(&left[front..][..whole_blocks], &right[front..][..whole_blocks])
        == 0
}

impl Table {
    /// For a length of at most N.
    #[cold]
    fn new(index: &Index, length: usize) -> Box<Table> {
        let mut table = Box::new(Table { entries: Vec::new(), text: Vec::new(), ends: Vec::new() });
        for stretch in index.automaton().first_occurrences(length) {
            for (offset, factor) in stretch.letters.windows(length).enumerate() {
                let end = stretch.first_end + offset as u64;
                let entry = Entry {
                    start: (table.text.len() + offset) as u32,
                    number: table.ends.len() as u32,
                    count: index.tabulated_count(State(end)),
                };
                table.entries.resize((length + 1).next_power_of_two(), entry);
                let slot = vectorized(
                    #[inline(always)]
                    || table.slot(factor),
                );
                table.entries[slot] = entry;
                table.ends.push(end);
            }
            table.text.extend(stretch.letters);
        }
        table
    }

    #[inline(always)]
    fn slot(&self, letters: &[u8]) -> usize {
        area(letters) & (self.entries.len() - 1)
    }

    /// What `take` gives for the entry of `pattern`, or 0 if it has none.
    #[inline]
    fn find(&self, pattern: &[u8], take: impl Fn(&Entry) -> u64) -> u64 {
        vectorized(
            #[inline(always)]
            || {
                let entry = &self.entries[self.slot(pattern)];
                let factor = &self.text[entry.start as usize..][..pattern.len()];
                select_unpredictable(are_equal(pattern, factor), take(entry), 0)
            },
        )
    }
}

impl Index {
    /// Where the first occurrence ends, for a pattern that has a table and at most N letters.
    #[inline]
    pub(super) fn medium_end(&self, pattern: &[u8]) -> Option<u64> {
        let table = &self.automaton().medium.0[pattern.len()];
        let table = table.get_or_init(|| Table::new(self, pattern.len()));
        Some(table.find(pattern, |entry| table.ends[entry.number as usize])).filter(|&end| end > 0)
    }

    /// The number of occurrences, if the word is small and a table already has it.
    #[inline]
    pub(crate) fn medium_count(&self, pattern: &[u8]) -> Option<u64> {
        let table = self.automaton().medium.0.get(pattern.len())?.get()?;
        self.is_small().then(|| table.find(pattern, |entry| entry.count))
    }
}
