//! A table of the factors of one length of up to 1,024. It spares following the forks, each of
//! which costs a mispredicted branch.
//!
//! A factor's area is the sum, over its prefixes, of their numbers of letters a. From one factor to
//! the next of the same length, in lexicographic order, just one prefix changes its number, by one.
//! So the areas of the m + 1 factors are consecutive: a perfect hash that is a sum of vectors.
//!
//! The same pass packs the letters into a key of three vectors, so that little is left to compare
//! once the table has answered. Small changes to the loops over lanes can lose their vector code, so
//! measure after each.

use std::hint::select_unpredictable;
use std::sync::Arc;

use super::automaton::Automaton;
use crate::base::bytes::vectorized;
use crate::sturmian::word::State;

const LANES: usize = 64;
/// The least length with a table.
pub(super) const SHORTEST: usize = LANES;
/// The greatest: the sums over this many letters fit bytes, and so do the bits of half of them.
pub(super) const LONGEST: usize = 16 * LANES;

static ONES_THEN_ZEROS: [Block; 2] = [[1; LANES], [0; LANES]];

type Block = [u8; LANES];

/// The first occurrences of the factors overlap, and so do their keys. A factor's place is where
/// its key starts in the planes. Place 0 stands for no factor.
#[derive(Default)]
pub(super) struct AreaTable {
    /// By area, modulo their number.
    places: Vec<u16>,
    planes: [Vec<u8>; 3],
    /// By place: the four parts of a state.
    states: Vec<[u16; 4]>,
}

/// What one pass over a pattern finds. The area and the key mean nothing if a byte is no letter.
struct Digest {
    /// Modulo 2^16.
    area: usize,
    /// The first block as it is, and the earlier and the later whole blocks as one bit a letter.
    key: [Block; 3],
    /// The union of their bits, which passes 1 only where a byte is no letter.
    union: Block,
}

/// Running totals for each lane, over blocks in which a is 1 and b is 0.
struct Totals {
    counts: Block,
    sums: Block,
    union: Block,
}

impl Totals {
    /// Takes in up to eight blocks, and gives their letters as bits.
    #[inline(always)]
    fn pack(&mut self, blocks: &[Block]) -> Block {
        let mut packed = [0u8; LANES];
        for block in blocks {
            for lane in 0..LANES {
                let bit = b'b'.wrapping_sub(block[lane]);
                self.union[lane] |= bit;
                self.counts[lane] = self.counts[lane].wrapping_add(bit);
                self.sums[lane] = self.sums[lane].wrapping_add(self.counts[lane]);
                packed[lane] = packed[lane].wrapping_mul(2).wrapping_add(bit);
            }
        }
        packed
    }
}

impl Digest {
    #[inline(always)]
    fn new(letters: &[u8]) -> Digest {
        let (front, blocks) = letters.as_rchunks::<LANES>();
        let first = &letters.as_chunks::<LANES>().0[0];
        let (earlier, later) = blocks.split_at(blocks.len() / 2);
        let mut totals = Totals { counts: [0; LANES], sums: [0; LANES], union: [0; LANES] };
        let key = [*first, totals.pack(earlier), totals.pack(later)];
        let Totals { counts, sums, union } = totals;
        let is_in_front = &ONES_THEN_ZEROS.as_flattened()[LANES - front.len()..][..LANES];
        let length = letters.len() as u16;
        let part = |lane: usize| {
            let (at, sum, count) = (lane as u16, u16::from(sums[lane]), u16::from(counts[lane]));
            // The code of a is odd, and that of b even.
            let in_front = u16::from(first[lane] & is_in_front[lane]);
            (sum * LANES as u16).wrapping_sub(count * at).wrapping_add(in_front * (length - at))
        };
        Digest { area: (0..LANES).map(part).fold(0, u16::wrapping_add).into(), key, union }
    }
}

impl AreaTable {
    /// For a length of at most N.
    #[cold]
    pub(super) fn new(automaton: &Automaton, length: usize) -> Arc<AreaTable> {
        let places = vec![0; (length + 1).next_power_of_two()];
        let mut table = AreaTable { places, ..AreaTable::default() };
        for excerpt in automaton.first_occurrences(length) {
            // No part of a state is above the factor's length.
            let narrow = |state: &State<u64>| {
                [state.level as u64, state.copies, state.depth, state.before]
                    .map(|part| part as u16)
            };
            table.states.resize(table.planes[0].len().max(1), narrow(&excerpt.states[0]));
            for (factor, state) in excerpt.letters.windows(length).zip(&excerpt.states) {
                let digest = vectorized(
                    #[inline(always)]
                    || Digest::new(factor),
                );
                let (slot, place) = (table.slot(&digest), table.states.len());
                table.places[slot] = place as u16;
                for (plane, block) in table.planes.iter_mut().zip(&digest.key) {
                    plane.resize(place, 0);
                    plane.extend_from_slice(block);
                }
                table.states.push(narrow(state));
            }
        }
        Arc::new(table)
    }

    #[inline(always)]
    fn slot(&self, digest: &Digest) -> usize {
        digest.area & (self.places.len() - 1)
    }

    /// The place of `pattern`, or 0 if it has none.
    #[inline]
    pub(super) fn place(&self, pattern: &[u8]) -> usize {
        vectorized(
            #[inline(always)]
            || {
                let digest = Digest::new(pattern);
                let place = usize::from(self.places[self.slot(&digest)]);
                let kept = |plane: usize| &self.planes[plane][place..][..LANES];
                let (kept, mut is_absent) = ([kept(0), kept(1), kept(2)], false);
                for (lane, union) in digest.union.iter().enumerate() {
                    let differs = |plane: usize| kept[plane][lane] ^ digest.key[plane][lane];
                    is_absent |= union & !1 | differs(0) | differs(1) | differs(2) != 0;
                }
                select_unpredictable(is_absent, 0, place)
            },
        )
    }

    /// The number of places.
    pub(super) fn size(&self) -> usize {
        self.states.len()
    }

    /// The state at a place. Where no key starts, it is that of some other factor.
    #[inline]
    pub(super) fn state(&self, place: usize) -> State<u64> {
        let [level, copies, depth, before] = self.states[place].map(u64::from);
        State { level: level as usize, copies, depth, before }
    }
}
