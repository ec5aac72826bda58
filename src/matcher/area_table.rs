//! Tables of the factors of up to a thousand letters. They spare following the forks, each of which
//! costs a mispredicted branch.
//!
//! A factor's area is the sum, over its prefixes, of their numbers of letters a. From one factor to
//! the next of the same length, in lexicographic order, just one prefix changes its number, by one.
//! So the areas of the m + 1 factors are consecutive: a perfect hash that is a sum of vectors.
//!
//! The same pass packs the letters into a key of three vectors, so that little is left to compare
//! once the table has answered. Small changes to the loops over lanes can lose their vector code, so
//! measure after each.

use std::hint::select_unpredictable;
use std::sync::OnceLock;

use super::State;
use crate::bytes::vectorized;
use crate::word::Index;

const LANES: usize = 64;
/// The least length with a table.
pub(super) const SHORTEST: usize = LANES;
/// The greatest: the sums over this many letters fit bytes, and so do the bits of half of them.
pub(super) const LONGEST: usize = 16 * LANES;

static ONES_THEN_ZEROS: [Block; 2] = [[1; LANES], [0; LANES]];

type Block = [u8; LANES];

/// One table for each length, made when first needed.
pub(super) struct MediumFactors(Vec<OnceLock<Box<Table>>>);

/// The first occurrences of the factors overlap, and so do their keys. A factor's place is where
/// its key starts in the planes. Place 0 stands for no factor.
#[derive(Default)]
struct Table {
    /// By area, modulo their number.
    places: Vec<u16>,
    planes: [Vec<u8>; 3],
    /// By place: where the first occurrence ends.
    ends: Vec<u64>,
    /// By place: the number of occurrences, in a small word.
    counts: Vec<u64>,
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

impl MediumFactors {
    pub(super) fn new() -> MediumFactors {
        MediumFactors((0..=LONGEST).map(|_| OnceLock::new()).collect())
    }
}

impl Table {
    /// For a length of at most N.
    #[cold]
    fn new(index: &Index, length: usize) -> Box<Table> {
        let places = vec![0; (length + 1).next_power_of_two()];
        let mut table = Box::new(Table { places, ..Table::default() });
        for stretch in index.automaton().first_occurrences(length) {
            let first_place = table.planes[0].len().max(1);
            table.ends.resize(first_place, 0);
            table.counts.resize(first_place, 0);
            for (factor, end) in stretch.letters.windows(length).zip(stretch.first_end..) {
                let digest = vectorized(
                    #[inline(always)]
                    || Digest::new(factor),
                );
                let (slot, place) = (table.slot(&digest), table.ends.len());
                table.places[slot] = place as u16;
                for (plane, block) in table.planes.iter_mut().zip(&digest.key) {
                    plane.resize(place, 0);
                    plane.extend_from_slice(block);
                }
                table.ends.push(end);
                table.counts.push(index.tabulated_count(State(end)));
            }
        }
        table
    }

    #[inline(always)]
    fn slot(&self, digest: &Digest) -> usize {
        digest.area & (self.places.len() - 1)
    }

    /// The value at the place of `pattern`, or 0 if it has none.
    #[inline]
    fn find(&self, pattern: &[u8], values: &[u64]) -> u64 {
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
                values[select_unpredictable(is_absent, 0, place)]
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
        Some(table.find(pattern, &table.ends)).filter(|&end| end > 0)
    }

    /// The number of occurrences, if the word is small and a table already has it.
    #[inline]
    pub(crate) fn medium_count(&self, pattern: &[u8]) -> Option<u64> {
        let table = self.automaton().medium.0.get(pattern.len())?.get()?;
        self.is_small().then(|| table.find(pattern, &table.counts))
    }
}
