//! Perfect hash tables of the short factors. There are at most m + 1 of length m.

use std::sync::OnceLock;

use super::State;
use super::automaton::Automaton;
use crate::word::Index;

/// The greatest length with a table.
const LONGEST: usize = 64;
const SLOT_BITS: u32 = 10;
const ONES: u64 = u64::from_ne_bytes([1; 8]);

/// One table for each length, made when first needed.
pub(super) struct ShortFactors([OnceLock<Box<Table>>; LONGEST + 1]);

struct Table {
    multiplier: u64,
    slots: [u8; 1 << SLOT_BITS],
    /// Entry 0 stands for no factor. A `u8` cannot index out of this array.
    entries: [Entry; 256],
    /// Where the first occurrence of each entry ends.
    ends: Vec<u64>,
    factors: Vec<ShortFactor>,
}

/// A cyclic factor of a small word.
pub(crate) struct ShortFactor {
    /// Plane 0 of its letters: 1 for a, and 0 for b.
    pub(crate) low_bits: u64,
    pub(crate) count: u64,
}

#[derive(Clone, Copy, Default)]
struct Entry {
    key: u64,
    /// The number of occurrences, in a small word.
    count: u64,
}

/// A number that tells 1 to 64 letters from all other bytes of the same length, or `None` if a byte
/// is seen to be no letter.
#[inline]
fn key(pattern: &[u8]) -> Option<u64> {
    if let Some(last) = pattern.last_chunk::<8>() {
        let last = u64::from_le_bytes(*last);
        if pattern.len() == 8 {
            return Some(last);
        }
        // Each letter becomes a bit, and the words of eight are interleaved.
        let bits = |word: u64| word.wrapping_sub(ONES * u64::from(b'a'));
        let (mut key, mut seen) = (bits(last), bits(last));
        for word in pattern[..pattern.len() - 1].as_chunks::<8>().0.iter().take(7) {
            let word = bits(u64::from_le_bytes(*word));
            (key, seen) = (key << 1 | word, seen | word);
        }
        (seen & !ONES == 0).then_some(key)
    } else if let (Some(first), Some(last)) = (pattern.first_chunk(), pattern.last_chunk()) {
        Some(u64::from(u32::from_le_bytes(*first)) << 32 | u64::from(u32::from_le_bytes(*last)))
    } else {
        Some(pattern.iter().fold(0, |key, &byte| key << 8 | u64::from(byte)))
    }
}

/// One bit of each of up to 64 bytes. Its place depends only on the byte's place and their number.
#[inline]
pub(crate) fn bit_plane(bytes: &[u8], bit: u32) -> u64 {
    let (words, rest) = bytes.as_chunks::<8>();
    let plane = |word: u64| word >> bit & ONES;
    let rest = plane(rest.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)));
    words.iter().fold(rest, |bits, word| bits << 1 | plane(u64::from_le_bytes(*word)))
}

impl ShortFactors {
    pub(super) fn new() -> ShortFactors {
        ShortFactors([const { OnceLock::new() }; LONGEST + 1])
    }
}

impl Table {
    #[cold]
    fn new(index: &Index, length: usize) -> Box<Table> {
        let mut table = Box::new(Table {
            multiplier: 0,
            slots: [0; 1 << SLOT_BITS],
            entries: [Entry::default(); 256],
            ends: vec![0],
            factors: Vec::new(),
        });
        for stretch in index.automaton().first_occurrences(length) {
            for (factor, end) in stretch.letters.windows(length).zip(stretch.first_end..) {
                let key = key(factor).expect("a factor has only letters");
                let count = index.tabulated_count(State(end));
                table.entries[table.ends.len()] = Entry { key, count };
                table.factors.push(ShortFactor { low_bits: bit_plane(factor, 0), count });
                table.ends.push(end);
            }
        }
        // About one multiplier in eight separates 65 keys.
        let mut seed = 0x9e37_79b9_7f4a_7c15u64;
        while !table.try_multiplier(seed | 1) {
            seed = (seed ^ seed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9).wrapping_add(1);
        }
        table
    }

    fn try_multiplier(&mut self, multiplier: u64) -> bool {
        self.multiplier = multiplier;
        self.slots.fill(0);
        (1..self.ends.len()).all(|entry| {
            let slot = self.slot(self.entries[entry].key);
            std::mem::replace(&mut self.slots[slot], entry as u8) == 0
        })
    }

    #[inline]
    fn slot(&self, key: u64) -> usize {
        (key.wrapping_mul(self.multiplier) >> (64 - SLOT_BITS)) as usize
    }

    /// The entry of `pattern`, or 0.
    #[inline]
    fn find(&self, pattern: &[u8]) -> usize {
        let Some(key) = key(pattern) else {
            return 0;
        };
        let entry = usize::from(self.slots[self.slot(key)]);
        std::hint::select_unpredictable(self.entries[entry].key == key, entry, 0)
    }
}

impl Index {
    /// The greatest length that is looked up in these tables.
    #[inline]
    pub(super) fn short_length(&self) -> usize {
        LONGEST.min(self.tuning().cache)
    }

    #[inline]
    fn short_table(&self, length: usize) -> &Table {
        self.automaton().short.0[length].get_or_init(|| Table::new(self, length))
    }

    /// The factors of `length` ≥ 1 letters, if they are short and the word is small.
    #[inline]
    pub(crate) fn short_factors(&self, length: usize) -> Option<&[ShortFactor]> {
        (length <= self.short_length() && self.is_small())
            .then(|| &self.short_table(length).factors[..])
    }

    /// The end of the first occurrence of a pattern of 1 to 64 letters.
    #[inline]
    pub(super) fn short_end(&self, pattern: &[u8]) -> Option<u64> {
        let table = self.short_table(pattern.len());
        let entry = table.find(pattern);
        (entry != 0).then(|| table.ends[entry])
    }

    /// The number of occurrences, if the word is small and a table already has it.
    #[inline]
    pub(crate) fn short_count(&self, pattern: &[u8]) -> Option<u64> {
        let table = self.matcher_memo().get::<Automaton>()?.short.0.get(pattern.len())?.get()?;
        self.is_small().then(|| table.entries[table.find(pattern)].count)
    }
}
