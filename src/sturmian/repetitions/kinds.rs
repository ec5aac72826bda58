//! The runs of one level: the single description from which all else is derived.
//!
//! Lemma 9 gives two kinds. A run of period qk reaches from each break of level k to the next, and from
//! the text's two ends to the nearest breaks. Around each break there is also a **series**: a run of period
//! t·qk + q(k−1) for each t from 1 to γk − 1, with the break's qk − 2 inner letters in its middle.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::{CheckedSub, One, Zero};

use super::Family;
use crate::base::number::{Fraction, Int, excess, quotient, reduce};
use crate::sturmian::word::{BreakLevels, Breaks, Window};

/// Which runs are wanted.
#[derive(Clone, Debug, Default)]
pub(super) struct Filter {
    pub(super) period: Option<BigUint>,
    pub(super) min_exponent: Option<Fraction>,
}

/// The wanted runs of one level.
#[derive(Clone, Debug)]
pub(super) struct Kinds {
    /// γk.
    pub(super) term: BigUint,
    /// qk, and q(k−1).
    pub(super) unit: BigUint,
    pub(super) base: BigUint,
    /// The runs that start the text, by period.
    pub(super) initial: Vec<Family>,
    /// All the others that are in no series. Each is a prefix of the longest run of its period.
    pub(super) later: Vec<Family>,
    /// Their multiples start alike.
    pub(super) series: Vec<Series>,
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
    /// Whether a periodic factor is a run, and wanted.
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
    /// Those of each level that may have a run, from the bottom up.
    pub(super) fn all(window: &Window, filter: &Filter) -> KindLevels {
        KindLevels {
            levels: BreakLevels::new(window),
            length: window.length().clone(),
            filter: filter.clone(),
        }
    }

    fn new(breaks: Breaks, length: &BigUint, filter: &Filter) -> Kinds {
        let Breaks { term, lengths, count, long, before, after, .. } = breaks;
        let (initial, later, series) = (Vec::new(), Vec::new(), Vec::new());
        let (unit, base) = (lengths.high, lengths.low);
        let mut kinds = Kinds { term: term.clone(), unit, base, initial, later, series };
        let unit = &kinds.unit;
        let plain = |length: BigUint, count: BigUint| {
            let is_wanted = !count.is_zero() && filter.accepts(unit, &length);
            is_wanted.then(|| Family { period: unit.clone(), length, count })
        };
        let Some(gaps) = count.checked_sub(&BigUint::ONE) else {
            kinds.initial.extend(plain(length.clone(), BigUint::ONE));
            return kinds;
        };
        // Lemma 8: a run of period qk has all of a break but its last letter, or but its first.
        kinds.initial.extend(plain(&before + unit - 1u32, BigUint::ONE));
        kinds.later.extend(plain(&after + unit - 1u32, BigUint::ONE));
        debug_assert!(long <= gaps);
        if !gaps.is_zero() {
            let short = (&term + 1u32) * unit + &kinds.base - 2u32;
            kinds.later.extend(plain(&short + unit, long.clone()));
            kinds.later.extend(plain(short, &gaps - long));
        }
        if term > BigUint::ONE && !unit.is_one() {
            // Lemma 9: an inner break has room for every period on both sides.
            let (left, right, far) = (before + 1u32, after + 1u32, length.clone());
            if gaps.is_zero() {
                kinds.add_outer(&term, &left, &right, filter);
            } else {
                kinds.add_outer(&term, &left, &far, filter);
                kinds.add_outer(&term, &far, &right, filter);
                kinds.series.extend(Series::new(
                    &kinds.unit,
                    &kinds.base,
                    term,
                    gaps - 1u32,
                    filter,
                ));
            }
        }
        kinds
    }

    /// Takes in the runs around a break whose inner letters have so many to their `left` and `right`.
    fn add_outer(&mut self, term: &BigUint, left: &BigUint, right: &BigUint, filter: &Filter) {
        let Kinds { unit, base, .. } = &*self;
        // The runs below the multiple `end` are whole, and start after position 0.
        let room = (left - 1u32).min(right.clone());
        let end = excess(&room, base).over_at_most(unit, term - 1u32) + 1u32;
        let period = &end * unit + base;
        let length = left.min(&period) + right.min(&period) + unit - 2u32;
        debug_assert!(
            end >= *term || left.min(right) + unit - 2u32 < &period + unit,
            "no later multiple keeps a square (Lemma 9)"
        );
        let is_run = end < *term && filter.accepts(&period, &length);
        self.series.extend(Series::new(unit, base, end, BigUint::ONE, filter));
        if is_run {
            let list = if period >= *left { &mut self.initial } else { &mut self.later };
            list.push(Family { period, length, count: BigUint::ONE });
        }
    }

    /// The families that are in no series. Some may have the same period and length.
    pub(super) fn families(&self) -> impl Iterator<Item = &Family> {
        self.initial.iter().chain(&self.later)
    }

    /// α, if the family has period qk and α·qk + q(k−1) − 2 letters, as those between two breaks have.
    pub(super) fn whole_units(&self, family: &Family) -> Option<BigUint> {
        let mut rest = (family.period == self.unit).then(|| &family.length + 2u32 - &self.base)?;
        Some(reduce(&mut rest, &self.unit)).filter(|_| rest.is_zero())
    }

    /// The series with the most families.
    pub(super) fn widest(&self) -> Option<&Series> {
        self.series.iter().max_by_key(|series| &series.multiples.end)
    }

    /// The number of runs that start after position 0.
    pub(super) fn later_count(&self) -> BigUint {
        let later: BigUint = self.later.iter().map(|family| &family.count).sum();
        self.series.iter().map(Series::run_count).fold(later, |sum, count| sum + count)
    }
}

/// The iterator of [`Kinds::all`].
#[derive(Clone, Debug)]
pub(super) struct KindLevels {
    levels: BreakLevels,
    length: BigUint,
    filter: Filter,
}

impl Iterator for KindLevels {
    type Item = Kinds;

    fn next(&mut self) -> Option<Kinds> {
        let breaks = self.levels.next().filter(|breaks| breaks.lengths.high < self.length)?;
        Some(Kinds::new(breaks, &self.length, &self.filter))
    }
}

impl Series {
    /// The wanted ones of the multiples from 1 to before `end`, unless there is no such run.
    pub(super) fn new(
        unit: &BigUint,
        base: &BigUint,
        end: BigUint,
        count: BigUint,
        filter: &Filter,
    ) -> Option<Series> {
        if end <= BigUint::ONE || unit.is_one() || count.is_zero() {
            return None;
        }
        let mut multiples = BigUint::ONE..end;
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
            count,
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

    /// Whether one of its families has the shape of this one, which is of the same level.
    pub(super) fn has(&self, family: &Family) -> bool {
        let multiple = quotient(excess(&family.period, &self.base), &self.unit);
        self.multiples.contains(&multiple) && self.family(&multiple).shape() == family.shape()
    }
}

/// Takes the runs of the least period that is left in the series of one level.
pub(super) fn pop_least(all: &mut Vec<Series>) -> Option<Family> {
    let family = all.first().map(|series| series.family(&series.multiples.start))?;
    let count = all.iter().map(|series| &series.count).sum();
    all.retain_mut(|series| {
        series.multiples.start += 1u32;
        !series.multiples.is_empty()
    });
    Some(Family { count, ..family })
}
