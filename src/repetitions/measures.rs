//! Sums and extremes over the kinds of runs.

use num_bigint::BigUint;
use num_traits::Zero;

use super::Family;
use super::kinds::{Filter, KindLevels, Kinds};
use crate::number::{Fraction, excess, quotient, reduce};
use crate::word::Window;

impl Family {
    /// The occurrences of powers in one of the runs: Σ (length + 1 − `exponent`·e·period) over e.
    fn power_occurrences(&self, exponent: u32) -> BigUint {
        let unit = &self.period * exponent;
        let multiples = quotient(self.length.clone(), &unit);
        ((((&self.length + 1u32) << 1u32) - unit * (&multiples + 1u32)) * multiples) >> 1u32
    }
}

impl Kinds {
    /// The distinct words u^`exponent` in the runs of one `period`: the one that starts the text, of
    /// `initial` letters, and others that all start alike, of up to `later` letters.
    ///
    /// |u| is a multiple of the period, and each multiple gives one word for each phase at which it
    /// fits a run. Only the greatest multiple misses any phase.
    fn distinct_powers(
        &self,
        exponent: u32,
        period: &BigUint,
        initial: &BigUint,
        later: &BigUint,
    ) -> BigUint {
        let unit = period * exponent;
        let multiples = quotient(initial.max(later).clone(), &unit);
        if multiples.is_zero() {
            return multiples;
        }
        let longest = unit * &multiples - 1u32;
        let [own, usual] = [initial, later].map(|run| excess(run, &longest).min(period.clone()));
        if own.is_zero() || usual == *period {
            return (multiples - 1u32) * period + usual;
        }
        // The initial run ends as an uncut one does, which gives the phase of its start.
        let overhang = if *period == self.unit { &self.base } else { &self.unit };
        let mut cut = initial + period + 1u32 - overhang;
        reduce(&mut cut, period);
        let start = period - 1u32 - cut;
        let end = &start + &own;
        let shared = excess((&end).min(&usual), &start) + excess(&end, period).min(usual.clone());
        (multiples - 1u32) * period + own + usual - shared
    }

    fn power_count(&self, exponent: u32) -> BigUint {
        let (widest, mut count) = (self.widest(), BigUint::ZERO);
        // An uncut run of a series is as long as any of its period, and each has equally many powers.
        let mut covered = self.unit.clone();
        if let Some(series) = widest {
            let Family { period, length, .. } = series.family(&(&series.multiples.end - 1u32));
            count = self.distinct_powers(exponent, &period, &BigUint::ZERO, &length)
                * series.family_count();
            covered = period;
        }
        let mut periods: Vec<&BigUint> = self.families().map(Family::period).collect();
        periods.sort_unstable();
        periods.dedup();
        for period in
            periods.into_iter().filter(|&period| *period == self.unit || *period > covered)
        {
            let [initial, later] = [&self.initial, &self.later].map(|families| {
                let alike = families.iter().filter(|family| family.period == *period);
                alike.map(Family::length).max().unwrap_or(&BigUint::ZERO)
            });
            count += self.distinct_powers(exponent, period, initial, later);
        }
        count
    }
}

impl Window {
    pub(super) fn kinds(&self) -> KindLevels {
        Kinds::all(self, &Filter::default())
    }

    /// The sum of the lengths of all runs.
    ///
    /// ```
    /// assert_eq!("1,2,1,3,1".parse::<sturmian::Window>()?.total_run_length(), 138u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn total_run_length(&self) -> BigUint {
        let mut total = BigUint::ZERO;
        for kinds in self.kinds() {
            kinds.families().for_each(|family| total += &family.length * &family.count);
            for series in &kinds.series {
                // The lengths are in arithmetic progression.
                let first = series.family(&series.multiples.start).length;
                let last = series.family(&(&series.multiples.end - 1u32)).length;
                total += ((first + last) * series.run_count()) >> 1u32;
            }
        }
        total
    }

    /// The greatest exponent of a run, or 0 if there is no run.
    ///
    /// ```
    /// assert_eq!("1,2,1,3,1".parse::<sturmian::Window>()?.max_exponent().to_string(), "31/7");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn max_exponent(&self) -> Fraction {
        let (mut length, mut period) = (BigUint::ZERO, BigUint::ONE);
        for kinds in self.kinds() {
            // In a series the exponent falls as the period grows.
            let plain = kinds
                .families()
                .filter(|run| run.period == kinds.unit)
                .max_by_key(|run| &run.length);
            let first = kinds.widest().map(|series| series.family(&BigUint::ONE));
            for run in
                kinds.families().filter(|run| run.period != kinds.unit).chain(plain).chain(&first)
            {
                if &run.length * &period > &length * &run.period {
                    (length, period) = (run.length.clone(), run.period.clone());
                }
            }
        }
        Fraction::reduced(length, period)
    }

    /// The number of distinct squares uu, whether u is primitive or not.
    ///
    /// ```
    /// assert_eq!("1,2,1,3,1".parse::<sturmian::Window>()?.square_count(), 18u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn square_count(&self) -> BigUint {
        self.kinds().map(|kinds| kinds.power_count(2)).sum()
    }

    /// The number of distinct cubes uuu, whether u is primitive or not.
    ///
    /// ```
    /// assert_eq!("1,2,1,3,1".parse::<sturmian::Window>()?.cube_count(), 9u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn cube_count(&self) -> BigUint {
        self.kinds().map(|kinds| kinds.power_count(3)).sum()
    }

    /// The number of occurrences of squares uu, whether u is primitive or not.
    ///
    /// ```
    /// let word: sturmian::Window = "1,1,1,1".parse()?; // abaababa
    /// assert_eq!(word.square_occurrence_count(), 4u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn square_occurrence_count(&self) -> BigUint {
        self.power_occurrence_count(2)
    }

    /// The same for cubes uuu.
    ///
    /// ```
    /// let word: sturmian::Window = "4".parse()?;
    /// assert_eq!(word.cube_occurrence_count(), 2u32.into()); // aaaab
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn cube_occurrence_count(&self) -> BigUint {
        self.power_occurrence_count(3)
    }

    fn power_occurrence_count(&self, exponent: u32) -> BigUint {
        let mut count = BigUint::ZERO;
        for kinds in self.kinds() {
            kinds
                .families()
                .for_each(|family| count += family.power_occurrences(exponent) * &family.count);
            for series in &kinds.series {
                count +=
                    series.family(&BigUint::ONE).power_occurrences(exponent) * series.run_count();
            }
        }
        count
    }
}
