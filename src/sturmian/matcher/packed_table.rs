//! A perfect hash table of the factors of one length of up to 64, each packed into a machine word.

use super::automaton::Automaton;
use crate::sturmian::word::State;

/// The greatest length with such a table.
pub(super) const LONGEST: usize = 64;
const SLOT_BITS: u32 = 10;
/// A power of two above the number of factors, so that a mask replaces a check of bounds.
const ENTRIES: usize = 2 * LONGEST;
const ONES: u64 = u64::from_ne_bytes([1; 8]);

/// The m + 1 factors or fewer, numbered from 1, and a value for each.
#[derive(Clone)]
pub(super) struct Hash {
    multiplier: u64,
    slots: [u8; 1 << SLOT_BITS],
    /// Entry 0 stands for no factor, and has the value 0.
    entries: [Entry; ENTRIES],
}

#[derive(Clone, Copy, Default)]
struct Entry {
    key: u64,
    value: u64,
}

/// The factors of one length. The values of its hash are their numbers.
pub(super) struct PackedTable {
    hash: Hash,
    pub(super) factors: Vec<PackedFactor>,
}

pub(super) struct PackedFactor {
    /// Plane 0 of its letters: 1 for a, and 0 for b.
    pub(super) low_bits: u64,
    pub(super) state: State<u64>,
}

/// A number that tells 1 to 64 letters from all other bytes of the same length, or `None` if a byte
/// is seen to be no letter.
#[inline]
fn key(pattern: &[u8]) -> Option<u64> {
    if let Some(last) = pattern.last_chunk::<8>() {
        if pattern.len() == 8 {
            return Some(u64::from_le_bytes(*last));
        } else if let (Some(first), Some(last)) = (pattern.first_chunk(), pattern.last_chunk()) {
            return long_key(first, last);
        }
        interleaved(pattern[..pattern.len() - 1].as_chunks().0.iter().take(3).chain([last]))
    } else if let (Some(first), Some(last)) = (pattern.first_chunk(), pattern.last_chunk()) {
        Some(u64::from(u32::from_le_bytes(*first)) << 32 | u64::from(u32::from_le_bytes(*last)))
    } else {
        Some(pattern.iter().fold(0, |key, &byte| key << 8 | u64::from(byte)))
    }
}

/// The same from the first 32 bytes and the last. The compiler makes no vector code of this by itself.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn long_key(first: &[u8; 32], last: &[u8; 32]) -> Option<u64> {
    use std::arch::x86_64::*;
    // SAFETY: every x86-64 processor has SSE2, and each unaligned load reads the 16 bytes of its slice.
    unsafe {
        let [w, x, y, z] = [&first[..16], &first[16..], &last[..16], &last[16..]].map(|bytes| {
            _mm_sub_epi8(_mm_loadu_si128(bytes.as_ptr().cast()), _mm_set1_epi8(b'a' as i8))
        });
        let seen = _mm_or_si128(_mm_or_si128(w, x), _mm_or_si128(y, z));
        let [low, high] = [[w, x], [y, z]].map(|[x, y]| _mm_or_si128(x, _mm_slli_epi64::<1>(y)));
        let key = _mm_or_si128(low, _mm_slli_epi64::<2>(high));
        let key = _mm_or_si128(key, _mm_slli_epi64::<4>(_mm_unpackhi_epi64(key, key)));
        // A byte above 1 gets its highest bit set.
        let strangers = _mm_movemask_epi8(_mm_adds_epu8(seen, _mm_set1_epi8(126)));
        (strangers == 0).then_some(_mm_cvtsi128_si64(key) as u64)
    }
}

#[cfg(not(target_arch = "x86_64"))]
#[inline(always)]
fn long_key(first: &[u8; 32], last: &[u8; 32]) -> Option<u64> {
    interleaved(first.as_chunks().0.iter().chain(last.as_chunks().0))
}

/// Each letter becomes a bit, and up to eight `words` of them are interleaved.
#[inline(always)]
fn interleaved<'a>(words: impl Iterator<Item = &'a [u8; 8]>) -> Option<u64> {
    let bits = words.map(|word| u64::from_le_bytes(*word).wrapping_sub(ONES * u64::from(b'a')));
    let (key, seen) = bits.fold((0, 0), |(key, seen), word| (key << 1 | word, seen | word));
    (seen & !ONES == 0).then_some(key)
}

/// One bit of each of up to 64 bytes. Its place depends only on the byte's place and their number.
#[inline]
pub(crate) fn bit_plane(bytes: &[u8], bit: u32) -> u64 {
    let (words, rest) = bytes.as_chunks::<8>();
    let plane = |word: u64| word >> bit & ONES;
    let rest = plane(rest.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)));
    words.iter().fold(rest, |bits, word| bits << 1 | plane(u64::from_le_bytes(*word)))
}

impl PackedTable {
    /// For a length of 1 to N.
    #[cold]
    pub(super) fn new(automaton: &Automaton, length: usize) -> Box<PackedTable> {
        let entries = [Entry::default(); ENTRIES];
        let mut hash = Hash { multiplier: 0, slots: [0; 1 << SLOT_BITS], entries };
        let mut factors = Vec::with_capacity(length + 1);
        for excerpt in automaton.first_occurrences(length) {
            for (factor, state) in excerpt.letters.windows(length).zip(excerpt.states) {
                factors.push(PackedFactor { low_bits: bit_plane(factor, 0), state });
                let key = key(factor).expect("a factor has only letters");
                hash.entries[factors.len()] = Entry { key, value: factors.len() as u64 };
            }
        }
        // About one multiplier in eight separates 65 keys.
        let mut seed = 0x9e37_79b9_7f4a_7c15u64;
        while !hash.try_multiplier(seed | 1, factors.len()) {
            seed = (seed ^ seed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9).wrapping_add(1);
        }
        Box::new(PackedTable { hash, factors })
    }

    #[inline]
    pub(super) fn state(&self, pattern: &[u8]) -> Option<State<u64>> {
        Some(self.factors.get((self.hash.value(pattern) as usize).wrapping_sub(1))?.state)
    }

    /// The same hash, with other values for the factors.
    pub(super) fn with_values(&self, values: impl Iterator<Item = u64>) -> Hash {
        let mut hash = self.hash.clone();
        hash.entries[1..].iter_mut().zip(values).for_each(|(entry, value)| entry.value = value);
        hash
    }
}

impl Hash {
    fn try_multiplier(&mut self, multiplier: u64, count: usize) -> bool {
        self.multiplier = multiplier;
        self.slots.fill(0);
        (1..=count).all(|entry| {
            let slot = self.slot(self.entries[entry].key);
            std::mem::replace(&mut self.slots[slot], entry as u8) == 0
        })
    }

    #[inline]
    fn slot(&self, key: u64) -> usize {
        (key.wrapping_mul(self.multiplier) >> (64 - SLOT_BITS)) as usize
    }

    /// The value of `pattern`, or 0 if it is no factor.
    #[inline]
    pub(super) fn value(&self, pattern: &[u8]) -> u64 {
        let Some(key) = key(pattern) else {
            return 0;
        };
        let entry = self.entries[usize::from(self.slots[self.slot(key)]) % ENTRIES];
        std::hint::select_unpredictable(entry.key == key, entry.value, 0)
    }
}
