//! Counting many patterns of one length in one pass.

use foldhash::HashMap;

use super::stop::checkpoint;

/// A filter has so many bits for each pattern, and so lets few other windows through.
const FILTER_BITS: usize = 32;

/// The first and the last eight bytes of a `window`, or all of a shorter one, mixed into the high bits.
#[inline(always)]
fn sketch(window: &[u8]) -> u64 {
    let ends = match (window.first_chunk(), window.last_chunk()) {
        (Some(first), Some(last)) => {
            u64::from_le_bytes(*first).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(32)
                ^ u64::from_le_bytes(*last)
        }
        _ => window.iter().fold(0, |all, &letter| all << 8 | u64::from(letter)),
    };
    ends.wrapping_mul(0xd6e8_feb8_6659_fd93)
}

/// The occurrences so far of some patterns. Each window that passes a filter is looked up whole, so the counts are exact.
pub(crate) struct Tally<'a> {
    pub(crate) counts: HashMap<&'a [u8], u64>,
    length: usize,
    filter: Vec<u64>,
    /// What turns a sketch into a place in the filter.
    shift: u32,
}

impl<'a> Tally<'a> {
    /// For `patterns` that have one `length` above 0.
    pub(crate) fn new(length: usize, patterns: &[&'a [u8]]) -> Tally<'a> {
        let bits = (patterns.len() * FILTER_BITS).max(1 << 16).next_power_of_two();
        let (mut filter, shift) = (vec![0u64; bits / 64], 64 - bits.ilog2());
        for bit in patterns.iter().map(|pattern| (sketch(pattern) >> shift) as usize) {
            filter[bit / 64] |= 1 << (bit % 64);
        }
        Tally {
            counts: patterns.iter().map(|&pattern| (pattern, 0)).collect(),
            length,
            filter,
            shift,
        }
    }

    /// Counts each occurrence in some `letters` so many `times`.
    pub(crate) fn add(&mut self, letters: &[u8], times: u64) {
        for window in letters.windows(self.length) {
            let bit = (sketch(window) >> self.shift) as usize;
            if self.filter[bit / 64] >> (bit % 64) & 1 == 1 {
                checkpoint();
                self.counts.get_mut(window).into_iter().for_each(|count| *count += times);
            }
        }
    }
}
