//! The matches in text order. Those of a short block are found once, and then copied.

use std::collections::HashMap;
use std::iter::FusedIterator;
use std::ops::Range;
use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::trace::Trace;
use crate::base::number::Int;

/// The most letters in a short block, and the most offsets that are kept.
const SHORT: u16 = 1 << 13;
const KEPT: usize = 1 << 22;

/// The iterator of [`Matches::positions`](super::Matches::positions).
#[derive(Clone, Debug)]
pub struct MatchPositions {
    trace: Arc<Trace>,
    /// The blocks to come, the next one last, and where that one starts.
    blocks: Vec<u32>,
    next: BigUint,
    /// The number of matches to come after the ready ones.
    left: BigUint,
    /// Where the offsets of the matches in each short block lie.
    known: HashMap<u32, Range<usize>>,
    offsets: Vec<u16>,
    /// The start of the current block, and the offsets that are left of it.
    start: BigUint,
    ready: Range<usize>,
}

/// The iterator of [`Matches::positions_u64`](super::Matches::positions_u64).
#[derive(Clone, Debug)]
pub struct MatchPositionsU64 {
    positions: Box<MatchPositions>,
    batch: Vec<u64>,
    ready: Range<usize>,
}

impl MatchPositions {
    pub(super) fn new(trace: &Arc<Trace>, ranks: &Range<BigUint>) -> MatchPositions {
        let (mut blocks, left) = (Vec::new(), &ranks.end - &ranks.start);
        let next = if left.is_zero() {
            BigUint::ZERO
        } else {
            trace.select(ranks.start.clone(), |block| blocks.push(block))
        };
        let (known, offsets, start, ready) = Default::default();
        MatchPositions { trace: trace.clone(), blocks, next, left, known, offsets, start, ready }
    }

    fn expand(&mut self, block: u32) -> Range<usize> {
        if self.offsets.len() > KEPT {
            self.offsets.clear();
            self.known.clear();
        }
        let (first, mut blocks, mut offset) = (self.offsets.len(), vec![block], 0);
        while let Some(block) = blocks.pop() {
            let own = self.trace.block(block);
            match own.parts.filter(|_| !own.count.is_zero()) {
                Some([first, second]) => blocks.extend([second, first]),
                None => {
                    self.offsets.extend((!own.count.is_zero()).then_some(offset));
                    offset += self.trace.length(block).to_word() as u16;
                }
            }
        }
        self.known.insert(block, first..self.offsets.len());
        first..self.offsets.len()
    }

    /// Moves to the next short block with a match, unless there is none.
    #[cold]
    fn refill(&mut self) -> Option<()> {
        loop {
            let block = self.blocks.pop().filter(|_| !self.left.is_zero())?;
            let (own, length) = (self.trace.block(block), self.trace.length(block));
            if own.count.is_zero() {
                self.next += length;
            } else if let Some([first, second]) = own.parts.filter(|_| *length > SHORT.into()) {
                self.blocks.extend([second, first]);
            } else {
                self.start.clone_from(&self.next);
                self.next += length;
                let Range { start, end } =
                    self.known.get(&block).cloned().unwrap_or_else(|| self.expand(block));
                self.ready =
                    start..start + self.left.to_usize().unwrap_or(usize::MAX).min(end - start);
                self.left -= self.ready.len();
                return Some(());
            }
        }
    }
}

impl Iterator for MatchPositions {
    type Item = BigUint;

    fn next(&mut self) -> Option<BigUint> {
        if self.ready.is_empty() {
            self.refill()?;
        }
        self.ready.next().map(|place| &self.start + self.offsets[place])
    }
}

impl MatchPositionsU64 {
    pub(super) fn new(positions: MatchPositions) -> MatchPositionsU64 {
        MatchPositionsU64 { positions: Box::new(positions), batch: Vec::new(), ready: 0..0 }
    }

    #[cold]
    fn refill(&mut self) -> Option<()> {
        self.positions.refill()?;
        let MatchPositions { start, offsets, ready, .. } = &*self.positions;
        let start = start.to_word();
        self.batch.clear();
        self.batch.extend(offsets[ready.clone()].iter().map(|&offset| start + u64::from(offset)));
        self.ready = 0..self.batch.len();
        Some(())
    }

    /// The next positions, at least one, or `None` at the end.
    pub fn next_block(&mut self) -> Option<&[u64]> {
        if self.ready.is_empty() {
            self.refill()?;
        }
        Some(&self.batch[std::mem::take(&mut self.ready)])
    }
}

impl Iterator for MatchPositionsU64 {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        if self.ready.is_empty() {
            self.refill()?;
        }
        self.ready.next().map(|place| self.batch[place])
    }
}

impl FusedIterator for MatchPositions {}

impl FusedIterator for MatchPositionsU64 {}
