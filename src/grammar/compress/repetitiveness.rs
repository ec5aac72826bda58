//! The number of factors, δ and χ, from the runs of the BWT.

use num_bigint::BigUint;

use crate::base::error::Result;
use crate::base::number::{Fraction, Int, in_either_tier};
use crate::base::records::Symbol;
use crate::base::stop::checkpoint;
use crate::grammar::suffixes::{Comparer, Matches, Sorting, Tables};
use crate::grammar::word::Grammar;

/// The values of PLCP in one piece are those from `least` to before `bound`, once each.
struct Values<T> {
    least: T,
    bound: T,
}

/// The breaks so far between a run of one letter and another run.
struct Breaks<'a, T> {
    /// The suffix in the row before the last of them, and the common prefix at that break.
    above: &'a T,
    common: T,
    /// Whether the common prefixes have not fallen since they last rose.
    is_peak: bool,
}

/// For φ and PLCP.
impl<T: Int> Matches<T> {
    fn values(&self) -> impl Iterator<Item = Values<T>> {
        self.0.windows(2).map(|pair| {
            let bound = pair[0].common.clone() + 1;
            Values { least: bound.minus(&pair[1].start.minus(&pair[0].start)), bound }
        })
    }

    /// Each suffix begins as many new factors as it has letters past the common prefix.
    pub(crate) fn factor_count(&self) -> BigUint {
        let twice = |Values { least, bound }: Values<T>| {
            bound.minus(&least).big() * (bound.plus(&least).big() - 1u32)
        };
        let length = self.length().big();
        (&length * (&length + 1u32) - self.values().map(twice).sum::<BigUint>()) / 2u32
    }

    /// There is a factor of k letters for each value below k, less the k − 1 suffixes that are too short.
    /// That number is linear in k between the ends of the pieces' values, so δ is met at one of those.
    pub(crate) fn substring_complexity(&self) -> Fraction {
        let mut ends: Vec<(T, i64)> =
            self.values().flat_map(|values| [(values.least, 1), (values.bound, -1)]).collect();
        ends.extend((!self.length().is_zero()).then(|| (T::from(1), 0)));
        ends.sort_unstable();
        let (mut best, mut best_length) = (BigUint::ZERO, BigUint::ONE);
        let (mut below, mut length, mut slope) = (T::zero(), &T::zero(), 0);
        for same in ends.chunk_by(|x, y| x.0 == y.0) {
            checkpoint();
            below.add_product(&same[0].0.minus(length), &T::from(slope as u64));
            length = &same[0].0;
            slope += same.iter().map(|end| end.1).sum::<i64>();
            let factors = (below.clone() + 1).minus(length).big();
            if !length.is_zero() && &factors * &best_length > &best * length.big() {
                (best, best_length) = (factors, length.big());
            }
        }
        Fraction::reduced(best, best_length)
    }
}

impl<T: Int> Tables<T> {
    /// χ of the reversed text. A break beside a run of c shows that its common prefix comes after c and
    /// after another symbol. The longest such prefixes are the peaks in the common prefixes at these
    /// breaks and across them. See Cenzato, Olivares and Prezza, *On Computing the Smallest Suffixient Set*.
    fn reversed_suffixient_size(&self) -> usize {
        let (mut comparer, mut peaks) = (Comparer::new(&self.levels), 0);
        let mut all: Vec<Option<Breaks<'_, T>>> = (0..=256).map(|_| None).collect();
        for pair in self.runs.windows(2) {
            let (above, below) = (&pair[0].last, &pair[1].first);
            let common = comparer.common(above, below);
            for run in pair {
                let place =
                    if let Symbol::Letter(letter) = run.symbol { letter.into() } else { 256 };
                let is_peak = all[place].take().is_none_or(|last| {
                    let across = comparer.common(last.above, below);
                    peaks += usize::from(last.is_peak && across < last.common);
                    across < common || last.is_peak && across == last.common
                });
                all[place] = Some(Breaks { above, common: common.clone(), is_peak });
            }
        }
        peaks + all.iter().flatten().filter(|last| last.is_peak).count()
    }
}

impl Sorting {
    /// The number of distinct non-empty factors.
    pub(crate) fn factor_count(&self) -> BigUint {
        in_either_tier!(&self.0, tables => tables.neighbours().factor_count())
    }

    /// δ.
    pub(crate) fn substring_complexity(&self) -> Fraction {
        in_either_tier!(&self.0, tables => tables.neighbours().substring_complexity())
    }
}

impl Grammar {
    /// χ of the text and a sentinel.
    pub(crate) fn suffixient_size(&self) -> Result<BigUint> {
        let order: Vec<u8> = self.letters().iter().collect();
        let reversed = Sorting::new(&self.reverse()?, &order)?;
        Ok(in_either_tier!(&reversed.0, tables => tables.reversed_suffixient_size()).into())
    }
}
