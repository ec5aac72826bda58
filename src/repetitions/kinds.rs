//! The runs of one level: the single description from which all else is derived.
//!
//! At level k the word is made of stretches xk^γk x(k−1), which are short, and xk^(γk+1) x(k−1),
//! which are long. Each starts a run of period qk that goes on for qk − 2 letters more, unless the
//! word ends first. Around each x(k−1) but the last there is also a run of period t·qk + q(k−1)
//! for each t from 1 to γk − 1, of twice that period and qk − 2 letters.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::{CheckedSub, Zero};

use crate::number::{Fraction, Int, excess, quotient, reduce};
use crate::word::Level;

/// The runs of one period and one length.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Family {
    pub(super) period: BigUint,
    pub(super) length: BigUint,
    pub(super) count: BigUint,
}

impl Family {
    /// The least period of each run.
    pub fn period(&self) -> &BigUint {
        &self.period
    }

    /// The length of each run.
    pub fn length(&self) -> &BigUint {
        &self.length
    }

    /// The number of runs, 1 or more.
    pub fn count(&self) -> &BigUint {
        &self.count
    }
}

/// Which runs are wanted.
#[derive(Clone, Debug, Default)]
pub(super) struct Filter {
    pub(super) period: Option<BigUint>,
    pub(super) min_exponent: Option<Fraction>,
}

/// The wanted runs of one level. A kind that has none is `None`.
#[derive(Clone, Debug, Default)]
pub(super) struct Kinds {
    pub(super) short: Option<Family>,
    pub(super) long: Option<Family>,
    /// The run of the last stretch, if the word ends with that stretch.
    pub(super) last: Option<LastRun>,
    pub(super) series: Option<Series>,
}

#[derive(Clone, Debug)]
pub(super) struct LastRun {
    pub(super) start: BigUint,
    pub(super) family: Family,
}

/// One family for each t in `multiples`, of period t·`unit` + `base`.
#[derive(Clone, Debug)]
pub(super) struct Series {
    pub(super) multiples: Range<BigUint>,
    /// qk, which is 2 or more.
    pub(super) unit: BigUint,
    /// q(k−1).
    pub(super) base: BigUint,
    /// The number of runs in each family.
    pub(super) count: BigUint,
}

impl Filter {
    /// Whether a periodic stretch is a run, and wanted.
    pub(super) fn accepts(&self, period: &BigUint, length: &BigUint) -> bool {
        *length >= period << 1u32
            && self.period.as_ref().is_none_or(|wanted| wanted == period)
            && self
                .min_exponent
                .as_ref()
                .is_none_or(|least| least.cmp_ratio(length, period).is_le())
    }
}

impl Kinds {
    pub(super) fn new(level: &Level, filter: &Filter) -> Kinds {
        let (Some(term), Some(short_length)) = (level.term(), level.next_fork()) else {
            return Kinds::default();
        };
        let (period, stretches) = (level.length(), &level.blocks.low);
        let family = |length: BigUint, count: BigUint| {
            let wanted = !count.is_zero() && filter.accepts(period, &length);
            wanted.then(|| Family { period: period.clone(), length, count })
        };
        // Each block xk of the level above makes a stretch long. The last such block ends the word
        // or is in the last stretch, and the top level has none.
        let mut above = level.blocks.high.clone();
        above.sub_product(stretches, term);
        let long_count = excess(&above, &BigUint::ONE);
        let long_length = &short_length + period;
        let ends_the_word = !(level.index.directive().len() - level.k).is_multiple_of(2);
        let last = ends_the_word.then(|| {
            let full = if above.is_zero() { &short_length } else { &long_length };
            let room = full + 2u32 - period;
            let start = level.index.length() - &room;
            Some(LastRun { start, family: family(room.min(full.clone()), BigUint::ONE)? })
        });
        Kinds {
            short: family(short_length, stretches - &long_count - u32::from(ends_the_word)),
            long: family(long_length, long_count),
            last: last.flatten(),
            series: Series::new(level, term, filter),
        }
    }

    /// The families of period qk. Two of them may have the same length.
    pub(super) fn plain(&self) -> impl Iterator<Item = &Family> {
        self.short.iter().chain(self.last.iter().map(|last| &last.family)).chain(&self.long)
    }

    /// The longest run of period qk.
    pub(super) fn longest(&self) -> Option<&Family> {
        self.plain().max_by_key(|family| &family.length)
    }
}

impl Series {
    fn new(level: &Level, term: &BigUint, filter: &Filter) -> Option<Series> {
        let (unit, base) = (level.length(), &level.lengths.low);
        if *term <= BigUint::ONE || *unit == BigUint::ONE || level.blocks.low <= BigUint::ONE {
            return None;
        }
        let mut multiples = BigUint::ONE..term.clone();
        if let Some(period) = &filter.period {
            let mut rest = period.checked_sub(base)?;
            let only = Some(reduce(&mut rest, unit))
                .filter(|t| rest.is_zero() && multiples.contains(t))?;
            multiples = only.clone()..only + 1u32;
        }
        // The exponent is 2 + (qk − 2)/period, so a least exponent is a greatest period.
        if let Some(least) = &filter.min_exponent {
            let above_two = excess(least.numerator(), &(least.denominator() << 1u32));
            if !above_two.is_zero() {
                let greatest = quotient((unit - 2u32) * least.denominator(), &above_two);
                multiples.end = multiples.end.min(quotient(excess(&greatest, base), unit) + 1u32);
            }
        }
        (!multiples.is_empty()).then(|| Series {
            multiples,
            unit: unit.clone(),
            base: base.clone(),
            count: &level.blocks.low - 1u32,
        })
    }

    pub(super) fn family_count(&self) -> BigUint {
        &self.multiples.end - &self.multiples.start
    }

    pub(super) fn run_count(&self) -> BigUint {
        self.family_count() * &self.count
    }

    /// By how much each run is longer than a square.
    pub(super) fn overhang(&self) -> BigUint {
        &self.unit - 2u32
    }

    pub(super) fn family(&self, multiple: &BigUint) -> Family {
        let period = &self.unit * multiple + &self.base;
        Family { length: &period + &period + self.overhang(), period, count: self.count.clone() }
    }

    /// Takes the family with the least period.
    pub(super) fn pop(&mut self) -> Option<Family> {
        let family = (!self.multiples.is_empty()).then(|| self.family(&self.multiples.start))?;
        self.multiples.start += 1u32;
        Some(family)
    }
}
