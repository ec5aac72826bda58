//! Sums and extremes over the kinds of runs.

use num_bigint::BigUint;
use num_traits::Zero;

use super::Family;
use super::kinds::{Filter, Kinds};
use crate::number::{Fraction, quotient};
use crate::word::{Index, Level};

impl Family {
    /// The distinct words u^`exponent` in one of the runs. |u| is a multiple of the period, and each
    /// multiple gives one word for each start, up to a period of them.
    fn distinct_powers(&self, exponent: u32) -> BigUint {
        let unit = &self.period * exponent;
        let multiples = quotient(self.length.clone(), &unit);
        if multiples.is_zero() {
            return multiples;
        }
        let starts = &self.length + 1u32 - unit * &multiples;
        (multiples - 1u32) * &self.period + starts.min(self.period.clone())
    }

    /// The occurrences of squares in one of the runs: Σ (length + 1 − 2·e·period) over e.
    fn square_occurrences(&self) -> BigUint {
        let multiples = quotient(self.length.clone(), &(&self.period << 1u32));
        (&self.length + 1u32 - &self.period * (&multiples + 1u32)) * multiples
    }
}

impl Index {
    pub(super) fn each_kinds(&self, mut visit: impl FnMut(&Kinds)) {
        Level::each(self, |level| visit(&Kinds::new(level, &Filter::default())));
    }

    /// The sum of the lengths of all runs.
    ///
    /// ```
    /// assert_eq!("1,2,1,3,1".parse::<sturmian::Index>()?.total_run_length(), 138u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn total_run_length(&self) -> BigUint {
        let mut total = BigUint::ZERO;
        self.each_kinds(|kinds| {
            kinds.plain().for_each(|family| total += &family.length * &family.count);
            if let Some(series) = &kinds.series {
                // The lengths are in arithmetic progression.
                let first = series.family(&series.multiples.start).length;
                let last = series.family(&(&series.multiples.end - 1u32)).length;
                total += ((first + last) * series.run_count()) >> 1u32;
            }
        });
        total
    }

    /// The greatest exponent of a run, or 0 if there is no run.
    ///
    /// ```
    /// assert_eq!("1,2,1,3,1".parse::<sturmian::Index>()?.max_exponent().to_string(), "31/7");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn max_exponent(&self) -> Fraction {
        let (mut length, mut period) = (BigUint::ZERO, BigUint::ONE);
        self.each_kinds(|kinds| {
            // A level with a series also has a run of period qk, whose exponent is greater.
            if let Some(run) =
                kinds.longest().filter(|run| &run.length * &period > &length * &run.period)
            {
                (length, period) = (run.length.clone(), run.period.clone());
            }
        });
        Fraction::reduced(length, period)
    }

    /// The number of distinct squares uu, whether u is primitive or not.
    ///
    /// ```
    /// assert_eq!("1,2,1,3,1".parse::<sturmian::Index>()?.square_count(), 18u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn square_count(&self) -> BigUint {
        self.power_count(2)
    }

    /// The number of distinct cubes uuu, whether u is primitive or not.
    ///
    /// ```
    /// assert_eq!("1,2,1,3,1".parse::<sturmian::Index>()?.cube_count(), 9u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn cube_count(&self) -> BigUint {
        self.power_count(3)
    }

    /// Runs of one period start alike, so the longest has all their powers. The families of a series
    /// have the same overhang, which is less than a period, and so equally many powers.
    fn power_count(&self, exponent: u32) -> BigUint {
        let mut count = BigUint::ZERO;
        self.each_kinds(|kinds| {
            count += kinds.longest().map_or(BigUint::ZERO, |run| run.distinct_powers(exponent));
            if let Some(series) = &kinds.series {
                count +=
                    series.family(&BigUint::ONE).distinct_powers(exponent) * series.family_count();
            }
        });
        count
    }

    /// The number of occurrences of squares uu, whether u is primitive or not.
    ///
    /// ```
    /// let index: sturmian::Index = "1,1,1,1".parse()?; // abaababa
    /// assert_eq!(index.square_occurrence_count(), 4u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn square_occurrence_count(&self) -> BigUint {
        let mut count = BigUint::ZERO;
        self.each_kinds(|kinds| {
            kinds.plain().for_each(|family| count += family.square_occurrences() * &family.count);
            if let Some(series) = &kinds.series {
                count += series.family(&BigUint::ONE).square_occurrences() * series.run_count();
            }
        });
        count
    }
}
