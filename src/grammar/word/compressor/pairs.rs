//! Replacing frequent pairs by rules, after Larsson and Moffat, *Offline Dictionary-Based Compression*.
//!
//! Their RePair replaces one pair at a time. Here a round replaces every pair that is nearly the most frequent, and
//! where two overlap the more frequent one wins. That makes a few more rules, and needs no lists of occurrences.

use crate::base::bytes::scramble;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rules::{EMPTY, Id};
use crate::base::stop::checkpoint;
use crate::grammar::word::Builder;

/// It ends a row. No pair has it.
pub(super) const BORDER: Id = Id::MAX;

/// A round takes the pairs that have at least this part of the greatest count.
const SHARE: u32 = 3;

/// The rounds end once the symbols have been visited so many times over. Ordinary texts need about 12.
const VISITS: usize = 64;

/// It is free while its count is 0.
#[derive(Clone, Copy, Default)]
struct Slot {
    pair: u64,
    count: u32,
    rule: Id,
}

/// The pairs of one round, each in the first free slot from that of its hash.
struct Counts {
    slots: Vec<Slot>,
    used: usize,
}

#[inline(always)]
fn packed(pair: &[Id]) -> u64 {
    u64::from(pair[0]) << 32 | u64::from(pair[1])
}

impl Counts {
    #[inline(always)]
    fn place(&self, pair: u64) -> usize {
        let mask = self.slots.len() - 1;
        let mut place = scramble(pair) as usize & mask;
        while self.slots[place].pair != pair && self.slots[place].count != 0 {
            place = (place + 1) & mask;
        }
        place
    }

    #[cold]
    fn grow(&mut self) -> Result<()> {
        let mut slots = memory::with_capacity(2 * self.slots.len())?;
        slots.resize(2 * self.slots.len(), Slot::default());
        for slot in
            std::mem::replace(&mut self.slots, slots).into_iter().filter(|slot| slot.count > 0)
        {
            let place = self.place(slot.pair);
            self.slots[place] = slot;
        }
        Ok(())
    }

    /// Counts anew, and gives the greatest count.
    fn count(&mut self, symbols: &[Id]) -> Result<u32> {
        self.slots.fill(Slot::default());
        let mut greatest = 0;
        self.used = 0;
        for pair in symbols.windows(2).filter(|pair| !pair.contains(&BORDER)).map(packed) {
            let place = self.place(pair);
            let count = self.slots[place].count.saturating_add(1);
            self.slots[place] = Slot { pair, count, rule: EMPTY };
            greatest = greatest.max(count);
            self.used += usize::from(count == 1);
            if 2 * self.used > self.slots.len() {
                self.grow()?;
            }
        }
        Ok(greatest)
    }

    /// Replaces the pairs that have at least this count, from the left.
    fn replace(&mut self, symbols: &mut Vec<Id>, least: u32, builder: &mut Builder) -> Result<()> {
        // Of equal counts the later slot wins, so that equal factors are paired alike.
        let rank = |counts: &Counts, symbols: &[Id], at: usize| {
            let place = symbols.get(at..at + 2).map(|pair| counts.place(packed(pair)));
            place.map_or((0, 0), |place| (counts.slots[place].count, place))
        };
        let (mut read, mut written, mut here) = (0, 0, rank(self, symbols, 0));
        while read < symbols.len() {
            let (mut symbol, mut next) = (symbols[read], rank(self, symbols, read + 1));
            if here.0 >= least && here >= next {
                let rule = &mut self.slots[here.1].rule;
                *rule =
                    if *rule == EMPTY { builder.pair(symbol, symbols[read + 1])? } else { *rule };
                (symbol, read) = (*rule, read + 1);
                next = rank(self, symbols, read + 1);
            }
            symbols[written] = symbol;
            (here, read, written) = (next, read + 1, written + 1);
        }
        symbols.truncate(written);
        Ok(())
    }
}

/// Shortens some rows of `symbols` until no pair stands twice in them.
pub(super) fn replace_pairs(symbols: &mut Vec<Id>, builder: &mut Builder) -> Result<()> {
    let mut counts = Counts { slots: vec![Slot::default(); 1 << 8], used: 0 };
    let mut visits = VISITS.saturating_mul(symbols.len());
    while visits >= symbols.len()
        && let greatest @ 2.. = counts.count(symbols)?
    {
        checkpoint();
        visits -= symbols.len();
        counts.replace(symbols, (greatest / SHARE).max(2), builder)?;
        symbols.shrink_to_fit();
    }
    Ok(())
}
