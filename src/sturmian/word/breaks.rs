//! Where a text leaves the period qk.
//!
//! A stretch of blocks xk ends with a block x(k−1). The last letter of that block and the qk − 1
//! after it are a break: always the same factor, and the shortest that does not fit the period
//! (Lemma 8). Two breaks are q(k+1) or q(k+1) + qk letters apart, so four numbers place all the breaks
//! of a level.

use num_bigint::BigUint;

use super::Window;
use super::blocks::Blocks;
use crate::base::number::{Pair, Steps, excess};

/// The breaks of one level that lie whole in a text.
#[derive(Clone, Debug)]
pub(crate) struct Breaks {
    pub(crate) level: usize,
    /// γk.
    pub(crate) term: BigUint,
    /// q(k−1) and qk.
    pub(crate) lengths: Pair<BigUint>,
    pub(crate) count: BigUint,
    /// How many of the gaps between them are long.
    pub(crate) long: BigUint,
    /// The number of letters before the first break from position 0 on, which may not fit the text.
    pub(crate) before: BigUint,
    /// The number of letters after the last break that ends by position L, wherever it starts.
    pub(crate) after: BigUint,
    /// The short and the long blocks of level k + 1 between that break's start and the block of position L.
    pub(crate) trail: Pair<u32>,
}

impl Breaks {
    /// The lengths of the level's central words, t·qk + q(k−1) − 2 for t from 1 to γk. They are the
    /// palindromic prefixes of the host, and each starts every run of period qk that follows a break.
    pub(crate) fn central_lengths(&self) -> Steps {
        let Pair { low, high } = &self.lengths;
        Steps { first: high + low - 2u32, step: high.clone(), count: self.term.clone() }
    }
}

/// The [`Breaks`] of each level from 0 up, as far as q(k−1) is at most the text's length.
#[derive(Clone, Debug)]
pub(crate) struct BreakLevels {
    cursor: Blocks<BigUint>,
    length: BigUint,
}

impl BreakLevels {
    pub(crate) fn new(window: &Window) -> BreakLevels {
        BreakLevels { cursor: Blocks::bottom(window.hosted()), length: window.length().clone() }
    }
}

impl Iterator for BreakLevels {
    type Item = Breaks;

    fn next(&mut self) -> Option<Breaks> {
        let term = self.cursor.term().filter(|_| self.cursor.lengths.low <= self.length)?.clone();
        let (level, lengths) = (self.cursor.k, self.cursor.lengths.clone());
        // A break starts at the last letter of each long block of the next level, and a short block
        // makes a gap long.
        self.cursor.up();
        let cursor = &self.cursor;
        let Pair { low: short, high: long } = &cursor.lengths;
        let starts_short = !cursor.is_long(&cursor.first.offset);
        let (mut before, mut trail) = (long - 1u32, Pair { low: 0u32, high: 0 });
        if starts_short {
            before += short;
        }
        before -= &cursor.first.depth;
        let (mut offset, mut after) = (cursor.end.offset.clone(), &cursor.end.depth + 1u32);
        loop {
            cursor.step_back(&mut offset);
            let (length, count) = match cursor.is_long(&offset) {
                true if after >= *short => break,
                true => (long, &mut trail.high),
                false => (short, &mut trail.low),
            };
            after += length;
            *count += 1;
        }
        Some(Breaks {
            count: excess(&cursor.counts.high, &trail.high.into()),
            long: excess(&cursor.counts.low, &(trail.low + u32::from(starts_short)).into()),
            after: after - short,
            level,
            term,
            lengths,
            before,
            trail,
        })
    }
}
