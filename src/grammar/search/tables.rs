//! The count of each factor of one length, for a length that is asked for often.

use foldhash::HashMap;
use num_traits::ToPrimitive;

use super::grams::Grams;
use crate::base::bytes::quick_hash;

/// The longest pattern that is packed into a number.
pub(super) const PACKED: usize = 16;

/// There are no tables for a text with more grams than this.
const MOST_GRAMS: usize = 1 << 15;

/// A table is given up if a factor lies so far from its own slot.
const FARTHEST: usize = 64;

pub(super) struct PackedTable(HashMap<u128, u64>);

/// Its factors are kept by their starts in the grams, in the first free slot from that of their hash.
pub(super) struct HashedTable(Box<[Slot]>);

/// It is free while its count is 0.
#[derive(Clone, Copy, Default)]
struct Slot {
    /// The high half of the hash.
    tag: u32,
    start: u32,
    count: u64,
}

struct Counted<'a> {
    start: u32,
    letters: &'a [u8],
    count: u64,
}

/// The factors of a `length`, some more than once, unless they are too many or a count is too large.
fn factors(grams: &Grams, length: usize) -> Option<Vec<Counted<'_>>> {
    let starts = || grams.starts().filter(|&start| grams.at(start).len() >= length);
    let counted = |start: u32| {
        let count = grams.weight(start).to_u64()?;
        Some(Counted { start, letters: &grams.at(start)[..length], count })
    };
    starts().nth(MOST_GRAMS).is_none().then(|| starts().map(counted).collect())?
}

/// Among up to 16 letters of one length, it differs if they do.
#[inline]
fn pack(letters: &[u8]) -> u128 {
    match (letters.first_chunk(), letters.last_chunk()) {
        (Some(first), Some(last)) => {
            u128::from(u64::from_le_bytes(*first)) << 64 | u128::from(u64::from_le_bytes(*last))
        }
        _ => letters.iter().fold(0u64, |packed, &letter| packed << 8 | u64::from(letter)).into(),
    }
}

impl PackedTable {
    pub(super) fn new(grams: &Grams, length: usize) -> Option<PackedTable> {
        let mut counts = HashMap::<u128, u64>::default();
        for Counted { letters, count, .. } in factors(grams, length)? {
            let sum = counts.entry(pack(letters)).or_default();
            *sum = sum.checked_add(count)?;
        }
        Some(PackedTable(counts))
    }

    #[inline]
    pub(super) fn count(&self, letters: &[u8]) -> u64 {
        self.0.get(&pack(letters)).copied().unwrap_or(0)
    }
}

impl HashedTable {
    pub(super) fn new(grams: &Grams, length: usize) -> Option<HashedTable> {
        let factors = factors(grams, length)?;
        let slots = (4 * factors.len()).next_power_of_two();
        let mut table = HashedTable(vec![Slot::default(); slots].into());
        for Counted { start, letters, count } in factors {
            let hash = quick_hash(letters);
            let slot = &mut table.0[table.place(grams, letters, hash)?];
            *slot = Slot { tag: (hash >> 32) as u32, start, count: slot.count.checked_add(count)? };
        }
        Some(table)
    }

    /// That of the slot which has the `letters`, or is free for them.
    #[inline(always)]
    fn place(&self, grams: &Grams, letters: &[u8], hash: u64) -> Option<usize> {
        let mut places =
            (0..FARTHEST).map(|step| (hash as usize).wrapping_add(step) & (self.0.len() - 1));
        places.find(|&place| {
            let Slot { tag, start, count } = self.0[place];
            count == 0
                || tag == (hash >> 32) as u32
                    && grams.letters[start as usize..].starts_with(letters)
        })
    }

    #[inline(always)]
    pub(super) fn count(&self, grams: &Grams, letters: &[u8]) -> u64 {
        self.place(grams, letters, quick_hash(letters)).map_or(0, |place| self.0[place].count)
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(&*self.0)
    }
}
