//! Counting a short pattern in one pass over the rules, with three bit masks for each.
//!
//! It is the method of Navarro and Raffinot, *A General Practical Approach to Pattern Matching over Ziv-Lempel
//! Compressed Text*. Bit j of a mask stands for the pattern's place j.

use num_traits::AsPrimitive;

use super::scan::Row;
use crate::base::number::power;
use crate::base::rules::{Rule, Rules};
use crate::base::stop::checkpoint;

/// The most places in a pattern.
pub(super) const PLACES: usize = 64;

/// What a pattern has to do with one rule.
#[derive(Clone, Copy, Default)]
struct Masks<M> {
    /// The pattern up to place j ends the rule.
    ending: M,
    /// The pattern after place j, which is not empty, starts the rule.
    starting: M,
    /// All of the rule lies in the pattern, and ends at place j.
    inside: M,
    /// The rule's length, or `PLACES` if that is less.
    size: u8,
    count: u64,
}

/// A machine integer with a bit for each place. A narrow one keeps the table in the cache.
trait Mask: Copy + Default + Into<u64> + 'static {
    fn narrow(bits: u64) -> Self;
}

impl<M: Copy + Default + Into<u64> + 'static> Mask for M
where
    u64: AsPrimitive<M>,
{
    #[inline(always)]
    fn narrow(bits: u64) -> M {
        bits.as_()
    }
}

impl<M: Mask> Masks<M> {
    /// Those of a letter that fits these `places` of a pattern of this `width`.
    fn of_letter(places: u64, width: usize) -> Masks<M> {
        let last = places & 1 << (width - 1);
        let [ending, starting, inside] = [places & 1, last >> 1, places].map(M::narrow);
        Masks { ending, starting, inside, size: 1, count: last & 1 }
    }

    #[inline(always)]
    fn then(&self, right: &Masks<M>) -> Masks<M> {
        let onward = |mask: M| mask.into().unbounded_shl(right.size.into()) & right.inside.into();
        let backward = (right.starting.into() & self.inside.into()).unbounded_shr(self.size.into());
        let across = self.ending.into() & right.starting.into();
        Masks {
            ending: M::narrow(right.ending.into() | onward(self.ending)),
            starting: M::narrow(self.starting.into() | backward),
            inside: M::narrow(onward(self.inside)),
            size: (self.size + right.size).min(PLACES as u8),
            count: self.count
                + right.count
                + if across == 0 { 0 } else { u64::from(across.count_ones()) },
        }
    }
}

fn pass<M: Mask>(text: &Rules, letters: &[u8], cares: &[u8], mut take: impl FnMut(u64)) {
    checkpoint();
    let mut all: Vec<Masks<M>> = Vec::with_capacity(text.rules.len());
    for rule in &text.rules {
        let masks = match rule {
            Rule::Pair([left, right]) => all[*left as usize].then(&all[*right as usize]),
            Rule::Power(base, count) => power(&all[*base as usize], count, Masks::then),
            Rule::Symbol(symbol) => {
                let fits =
                    |&place: &usize| cares[place] == 0 || u32::from(letters[place]) == *symbol;
                Masks::of_letter(
                    (0..letters.len()).filter(fits).map(|place| 1u64 << place).sum(),
                    letters.len(),
                )
            }
            Rule::Empty => Masks::default(),
        };
        take(masks.count);
        all.push(masks);
    }
}

impl Row {
    /// Gives `take` the occurrences in each rule of a `text` that fits machine words. They are those of the
    /// [`PLACES`] places from the `first` on, or of all that are left.
    fn each_count(&self, text: &Rules, first: usize, take: impl FnMut(u64)) {
        let places = first..self.letters.len().min(first + PLACES);
        let (letters, cares) = (&self.letters[places.clone()], &self.cares[places]);
        match letters.len() {
            ..=16 => pass::<u16>(text, letters, cares, take),
            _ => pass::<u64>(text, letters, cares, take),
        }
    }

    /// Its occurrences, unless it or the `text` is too long for this method.
    pub(super) fn count(&self, text: &Rules) -> Option<u64> {
        (self.letters.len() <= PLACES && text.fits_words()).then(|| {
            let mut last = 0;
            self.each_count(text, 0, |count| last = count);
            last
        })
    }

    /// Whether each rule may hold an occurrence with no mismatch. A long pattern is stood for by a part of it.
    pub(super) fn candidates(&self, text: &Rules) -> Vec<bool> {
        if !text.fits_words() {
            return vec![true; text.rules.len()];
        }
        let cared = |part: &[u8]| part.iter().filter(|&&cares| cares == 1).count();
        let best = self.cares.chunks(PLACES).enumerate().max_by_key(|(_, part)| cared(part));
        let mut holds = Vec::with_capacity(text.rules.len());
        self.each_count(text, best.map_or(0, |(part, _)| part * PLACES), |count| {
            holds.push(count > 0)
        });
        holds
    }
}
