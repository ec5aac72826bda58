//! A fixed row of bits.

use std::ops::Range;

#[derive(Clone, Debug)]
pub(crate) struct Bits(Vec<u64>);

impl Bits {
    pub(crate) fn zeros(length: usize) -> Bits {
        Bits(vec![0; length.div_ceil(64)])
    }

    #[inline]
    pub(crate) fn set(&mut self, at: usize) {
        self.0[at / 64] |= 1 << (at % 64);
    }

    /// Sets the bit `at + i` for each `flags[i]` that is 1. The others are 0.
    #[inline]
    pub(crate) fn set_flags(&mut self, at: usize, flags: &[u8; 64]) {
        // The product gathers the low bits of eight bytes in its top byte.
        let gather =
            |eight: &[u8; 8]| u64::from_le_bytes(*eight).wrapping_mul(0x0102_0408_1020_4080) >> 56;
        let word = flags.as_chunks().0.iter().rfold(0, |word, eight| word << 8 | gather(eight));
        let shifted = u128::from(word) << (at % 64);
        for (kept, half) in self.0[at / 64..].iter_mut().zip([shifted, shifted >> 64]) {
            *kept |= half as u64;
        }
    }

    #[inline]
    pub(crate) fn get(&self, at: usize) -> bool {
        self.0[at / 64] >> (at % 64) & 1 == 1
    }

    /// The indexes of the words that `range` touches.
    fn words(range: &Range<usize>) -> Range<usize> {
        if range.is_empty() {
            return 0..0;
        }
        range.start / 64..range.end.div_ceil(64)
    }

    /// One of those words, without its bits outside `range`.
    #[inline]
    fn masked(&self, word: usize, range: &Range<usize>) -> u64 {
        let below = range.start.saturating_sub(word * 64);
        let above = (word * 64 + 64).saturating_sub(range.end);
        self.0[word] & (u64::MAX << below) & (u64::MAX >> above)
    }

    pub(crate) fn count(&self, range: Range<usize>) -> usize {
        let ones = |word: usize| self.masked(word, &range).count_ones() as usize;
        Bits::words(&range).map(ones).sum()
    }

    #[inline]
    pub(crate) fn first(&self, range: Range<usize>) -> Option<usize> {
        Bits::words(&range).find_map(|word| {
            let bits = self.masked(word, &range);
            (bits != 0).then(|| word * 64 + bits.trailing_zeros() as usize)
        })
    }

    pub(crate) fn last(&self, range: Range<usize>) -> Option<usize> {
        let last_in = |word: usize| self.masked(word, &range).checked_ilog2();
        (Bits::words(&range).rev()).find_map(|word| Some(word * 64 + last_in(word)? as usize))
    }
}
