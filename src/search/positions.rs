//! An answer in text order.

use std::iter::FusedIterator;
use std::ops::Range;

use num_bigint::BigUint;

use super::Occurrences;
use crate::bytes::vectorized;
use crate::circle::{Hits, Strides};
use crate::number::{Int, Tiered};

/// The iterator of [`Occurrences::positions`].
#[derive(Clone, Debug)]
pub struct Positions(Tiered<Hits<u64>, Hits<BigUint>>);

/// The iterator of [`Occurrences::positions_u64`]. [`next_block`](Self::next_block) is faster still.
#[derive(Clone, Debug)]
pub struct PositionsU64 {
    /// The positions at hand, as indexes into the batch. No call is ever lent this field, so a
    /// caller's loop has it in registers.
    ready: Range<usize>,
    /// An absent pattern has none.
    batches: Option<Box<Batches>>,
}

const BATCH: usize = 256;

#[derive(Clone, Debug)]
struct Batches {
    batch: [u64; BATCH],
    /// How many positions have been written, up to `patience`.
    done: usize,
    /// Making the strides costs about as much as walking to this many positions.
    patience: usize,
    positions: Positions,
    strides: Option<Strides>,
}

impl Positions {
    pub(super) fn new(answer: &Occurrences) -> Positions {
        let Occurrences { window, region, starts, .. } = answer;
        let (rotation, origin) = (answer.rotation(), answer.origin());
        Positions(if window.index().is_small() {
            Tiered::Small(Hits::new(rotation, region, &origin, starts))
        } else {
            Tiered::Big(Box::new(Hits::new(rotation, region, &origin, starts)))
        })
    }
}

impl Iterator for Positions {
    type Item = BigUint;

    #[inline]
    fn next(&mut self) -> Option<BigUint> {
        self.0.next_big()
    }
}

impl PositionsU64 {
    pub(super) fn new(answer: &Occurrences) -> PositionsU64 {
        let batches = (!answer.region.is_empty()).then(|| Batches::new(answer));
        PositionsU64 { ready: 0..0, batches }
    }

    /// The next positions, at least one, or `None` at the end.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,1,1".parse()?;
    /// let mut positions = index.find_exact(b"abab")?.positions_u64().unwrap();
    /// let mut all = Vec::new();
    /// while let Some(block) = positions.next_block() {
    ///     all.extend_from_slice(block);
    /// }
    /// assert_eq!(all, [0, 5, 7, 12]);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    #[inline]
    pub fn next_block(&mut self) -> Option<&[u64]> {
        let batches = self.batches.as_mut()?;
        if self.ready.is_empty() {
            self.ready = 0..batches.refill();
        }
        Some(&batches.batch[std::mem::take(&mut self.ready)]).filter(|block| !block.is_empty())
    }
}

impl Iterator for PositionsU64 {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        let batches = self.batches.as_mut()?;
        if self.ready.is_empty() {
            self.ready = 0..batches.refill();
        }
        self.ready.next().map(|place| batches.batch[place % BATCH])
    }
}

impl Batches {
    fn new(answer: &Occurrences) -> Box<Batches> {
        let (positions, patience) = (answer.positions(), answer.window.index().tuning().cache / 8);
        Box::new(Batches { batch: [0; BATCH], done: 0, patience, positions, strides: None })
    }

    /// Writes the next batch, and gives its length.
    #[cold]
    fn refill(&mut self) -> usize {
        // Batches start small, so that a few positions cost little.
        let room = if self.done < self.patience { 3 * self.done + 1 } else { BATCH };
        let batch = &mut self.batch[..room.min(BATCH)];
        let count = match &mut self.positions.0 {
            Tiered::Small(hits) => {
                if self.done == self.patience && self.strides.is_none() {
                    self.strides = hits.strides();
                }
                match &self.strides {
                    Some(strides) => vectorized(
                        #[inline(always)]
                        || hits.fill(strides, batch),
                    ),
                    None => store(batch, hits),
                }
            }
            Tiered::Big(hits) => store(batch, hits.map(|position| position.to_word())),
        };
        self.done = (self.done + count).min(self.patience);
        count
    }
}

fn store(batch: &mut [u64], positions: impl Iterator<Item = u64>) -> usize {
    let mut count = 0;
    for (slot, position) in batch.iter_mut().zip(positions) {
        *slot = position;
        count += 1;
    }
    count
}

impl FusedIterator for Positions {}

impl FusedIterator for PositionsU64 {}
