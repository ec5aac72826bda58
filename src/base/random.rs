//! Steele, Lea and Flood's SplitMix64. It is written out because a seed must give the same numbers on
//! every machine and in every release, which no crate's sampling promises.

use num_bigint::BigUint;

/// It is shared with the command, and no part of the API.
pub struct Random(pub(crate) u64);

impl Random {
    /// From a seed of any size.
    pub fn new(seed: &BigUint) -> Random {
        Random(seed.iter_u64_digits().fold(0, |state, digit| Random(state ^ digit).word()))
    }

    pub(crate) fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    /// A number below `end`, or 0.
    pub(crate) fn below(&mut self, end: usize) -> usize {
        ((u128::from(self.word()) * end as u128) >> 64) as usize
    }

    /// A uniform number from 0 to `last`.
    pub fn up_to(&mut self, last: &BigUint) -> BigUint {
        let pieces = last.bits().div_ceil(32);
        loop {
            let bits = BigUint::new((0..pieces).map(|_| self.word() as u32).collect());
            let drawn = bits >> (32 * pieces - last.bits());
            if drawn <= *last {
                return drawn;
            }
        }
    }
}
