//! Streaming any part of a word out of a small table.
//!
//! Take the longest xk that fits the table. The word repeats xk in some phase, and the phase slips
//! by one notch every q(k+1) letters or more. So the word is long pieces of the table with a single
//! letter at each slip.

use std::ops::Range;
use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::memo::{Key, LettersKey};
use super::{Index, Level};
use crate::base::number::{Int, reduce};

/// The repeated word xk, from its least cyclic shift on.
pub(crate) struct Cycle {
    /// Whole periods, and then the two letters by themselves.
    text: Vec<u8>,
    period: usize,
    /// The number of letters b in a period: one letter moves the phase by this much.
    rise: usize,
    /// How far into the text the next phase starts.
    notch: usize,
    /// Whether a slip goes to the next phase, not to the one before.
    gaining: bool,
    /// θk: each letter uses up this much of the slack of N between two slips.
    drift: BigUint,
    modulus: BigUint,
}

impl Key for LettersKey {
    type Value = Arc<Cycle>;
}

impl Cycle {
    pub(crate) fn new(index: &Index, [a, b]: [u8; 2]) -> Cycle {
        let size = index.tuning().cache;
        let mut level = Level::find(index, |level| *level.length() > size.into());
        if *level.length() > size.into() {
            level.down();
        }
        let period = level.length().to_word() as usize;
        let previous = level.lengths.low.to_word() as usize;
        let gaining = level.k.is_multiple_of(2);
        let (mut rise, mut previous_rise) = (0, 1);
        for term in &index.directive()[..level.k] {
            (rise, previous_rise) = (term.to_word() as usize * rise + previous_rise, rise);
        }
        let mut text = Vec::with_capacity(size + 2 * period + 2);
        let mut phase = 0;
        text.extend((0..period).map(|_| {
            let wraps = phase + rise >= period;
            phase = phase + rise - usize::from(wraps) * period;
            if wraps { b } else { a }
        }));
        extend_periodic(&mut text, period, (size.div_ceil(period) + 1) * period);
        text.extend([a, b]);
        Cycle {
            text,
            period,
            rise,
            notch: if gaining { period - previous } else { previous },
            gaining,
            drift: level.blocks.low,
            modulus: index.length().clone(),
        }
    }
}

/// Continues `text`, which has the given period and is at least that long, to `length` letters.
pub(crate) fn extend_periodic(text: &mut Vec<u8>, period: usize, length: usize) {
    while text.len() < length {
        let from = text.len() % period;
        text.extend_from_within(from..text.len().min(from + length - text.len()));
    }
}

/// The letters of a word or a window, as the bytes `b'a'` and `b'b'`.
///
/// It is an iterator, and [`next_block`](Self::next_block) gives the same letters at the speed of
/// copying memory.
///
/// Cost: O(1) big-integer operations to start, and O(1) for each few thousand letters.
#[derive(Clone)]
pub(crate) struct Letters {
    cycle: Arc<Cycle>,
    /// The part of the cycle's text that comes next.
    ready: Range<usize>,
    /// Where in the period the letters after that start.
    offset: usize,
    /// What is left until the next slip, in units of which a letter takes `drift`.
    slack: BigUint,
    /// The number of letters after the ready ones.
    left: BigUint,
}

impl Index {
    /// `length` letters of the endlessly repeated word, from the position of `point` on.
    pub(crate) fn letters_from(&self, point: &BigUint, length: BigUint) -> Letters {
        let cycle = self.letters_memo().get_or_init(|| Arc::new(Cycle::new(self, *b"ab")));
        Letters::new(cycle.clone(), point, length)
    }
}

impl Letters {
    pub(crate) fn new(cycle: Arc<Cycle>, point: &BigUint, length: BigUint) -> Letters {
        let mut slack = point * cycle.period;
        let phase = reduce(&mut slack, &cycle.modulus).to_word() as usize;
        if cycle.gaining {
            slack = &cycle.modulus - 1u32 - slack;
        }
        Letters {
            ready: 0..0,
            offset: phase * cycle.notch % cycle.period,
            slack,
            left: length,
            cycle,
        }
    }

    pub(super) fn source(&self) -> &Arc<Cycle> {
        &self.cycle
    }

    /// The next letters, one or more, or `None` at the end. Most blocks have some thousands.
    pub(crate) fn next_block(&mut self) -> Option<&[u8]> {
        self.peek();
        let ready = std::mem::take(&mut self.ready);
        (!ready.is_empty()).then(|| &self.cycle.text[ready])
    }

    /// The next letters, without taking them. Empty at the end.
    #[inline]
    pub(crate) fn peek(&mut self) -> &[u8] {
        if self.ready.is_empty() {
            self.refill();
        }
        &self.cycle.text[self.ready.clone()]
    }

    /// Takes `count` of the letters that [`peek`](Self::peek) showed.
    pub(crate) fn consume(&mut self, count: usize) {
        self.ready.start += count;
    }

    fn refill(&mut self) {
        if self.left.is_zero() {
            return;
        }
        let cycle = &*self.cycle;
        let singles = cycle.text.len() - 2;
        let mut count = (singles - self.offset).min(self.left.to_usize().unwrap_or(usize::MAX));
        let used = &cycle.drift * count;
        if used <= self.slack {
            self.slack -= used;
        } else {
            count = reduce(&mut self.slack, &cycle.drift).to_word() as usize;
        }
        if count > 0 {
            self.ready = self.offset..self.offset + count;
            self.offset = (self.offset + count) % cycle.period;
        } else {
            let moved = self.offset * cycle.rise % cycle.period + cycle.rise;
            let phase = if cycle.gaining { moved + 1 } else { moved - 1 };
            let letter = singles + usize::from(phase >= cycle.period);
            self.ready = letter..letter + 1;
            self.offset = phase * cycle.notch % cycle.period;
            self.slack += &cycle.modulus;
            self.slack -= &cycle.drift;
        }
        self.left -= self.ready.len();
    }
}

impl Iterator for Letters {
    type Item = u8;

    #[inline]
    fn next(&mut self) -> Option<u8> {
        let letter = *self.peek().first()?;
        self.consume(1);
        Some(letter)
    }
}
