//! The sum of the exponents of all runs, exactly or correctly rounded.

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::harmonic::{GUARD_BITS, Harmonic};
use super::kinds::Kinds;
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::number::{Fraction, check_places, excess, point_decimal, quotient};
use crate::word::{Index, log_lengths};

/// A level's sum, less the overhangs of its series, as a numerator over qk.
struct PlainPart {
    numerator: BigUint,
    period: BigUint,
}

impl Kinds {
    fn plain_part(&self) -> Option<PlainPart> {
        let period = self.longest()?.period.clone();
        let mut numerator: BigUint =
            self.plain().map(|family| &family.length * &family.count).sum();
        if let Some(series) = &self.series {
            numerator += (series.run_count() * &period) << 1u32;
        }
        Some(PlainPart { numerator, period })
    }
}

/// The size of one level's work, estimated with no long arithmetic.
struct LevelSize {
    /// log₂ qk.
    bits: f64,
    /// log₂ q(k+1).
    next_bits: f64,
    /// How many fractions its series adds.
    fractions: f64,
}

impl Index {
    fn level_sizes(&self) -> impl Iterator<Item = LevelSize> {
        let terms = self.directive();
        let mut previous = 0.0;
        log_lengths(terms).enumerate().map(move |(k, next_bits)| {
            let bits = std::mem::replace(&mut previous, next_bits);
            // The series has runs if θk > 1, and they have an overhang if qk > 2.
            let has_runs =
                !matches!(&terms[k + 1..], [] | [_]) || terms.get(k + 1) > Some(&BigUint::ONE);
            let fractions = terms[k].to_u64().unwrap_or(u64::MAX).saturating_sub(1) as f64;
            LevelSize {
                bits,
                next_bits,
                fractions: if has_runs && bits > 1.5 { fractions } else { 0.0 },
            }
        })
    }

    /// The sum of the exponents of all runs, as a reduced fraction.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,3,1".parse()?;
    /// assert_eq!(index.exponent_sum()?.to_string(), "3243/70");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// One addition of fractions for each period.
    ///
    /// # Errors
    /// A term γk brings up to γk denominators. Past [`limits::EXACT_SUM_BITS`] the sum is refused at
    /// once; [`exponent_sum_decimal`](Self::exponent_sum_decimal) still gives it rounded.
    pub fn exponent_sum(&self) -> Result<Fraction> {
        let bits: f64 =
            self.level_sizes().map(|size| size.bits + size.fractions * size.next_bits).sum();
        let limit = limits::EXACT_SUM_BITS;
        if bits > limit as f64 {
            let message = format!(
                "the exact sum of exponents is too long: the product of the periods passes the limit \
                 of {limit} bits; ask for the rounded decimal"
            );
            return Err(Error::new(ErrorKind::Limit, message));
        }
        let mut sum = Fraction::from(BigUint::ZERO);
        self.each_kinds(|kinds| {
            if let Some(PlainPart { numerator, period }) = kinds.plain_part() {
                sum.add(&Fraction::reduced(numerator, period));
            }
            if let Some(mut series) =
                kinds.series.clone().filter(|series| !series.overhang().is_zero())
            {
                let overhangs = series.overhang() * &series.count;
                while let Some(family) = series.pop() {
                    sum.add(&Fraction::reduced(overhangs.clone(), family.period));
                }
            }
        });
        Ok(sum)
    }

    /// The sum of the exponents of all runs, correctly rounded to `places` decimal places. A tie
    /// goes to the even digit.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,3,1".parse()?;
    /// assert_eq!(index.exponent_sum_decimal(10)?, "46.3285714286");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations while the terms are small. However large a term is, it takes O(B)
    /// operations on numbers of B bits, where B covers the places and the sum's whole part.
    ///
    /// # Errors
    /// Past [`limits::DECIMAL_PLACES`] or [`limits::ROUNDED_SUM_WORK`].
    pub fn exponent_sum_decimal(&self, places: u32) -> Result<String> {
        check_places(places)?;
        let scale = BigUint::from(10u32).pow(places);
        let error = BigUint::from(3 * self.directive().len() + 1);
        let mut spare_bits = 64;
        loop {
            let precision = scale.bits() + error.bits() + spare_bits;
            let sum = self.scaled_exponent_sum(precision)?;
            let round = |sum: BigUint| (((sum * &scale) >> (precision - 1)) + 1u32) >> 1u32;
            let units = round(&sum + &error);
            if units == round(excess(&sum, &error)) {
                return Ok(point_decimal(&units, places));
            }
            // The sum is very near a tie, and only the exact value can show that it is one.
            match self.exponent_sum() {
                Ok(exact) => return exact.to_decimal(places),
                Err(error) if spare_bits > 1 << 14 => return Err(error),
                Err(_) => spare_bits *= 4,
            }
        }
    }

    /// The sum times 2^`precision`, less than 3 off for each term.
    fn scaled_exponent_sum(&self, precision: u64) -> Result<BigUint> {
        let work = |size: LevelSize| {
            let bits = (precision + self.length().bits()) as f64 - size.bits;
            (size.fractions + 1.0).min(bits) * bits * bits
        };
        if self.level_sizes().map(work).sum::<f64>() > limits::ROUNDED_SUM_WORK as f64 {
            let message = format!(
                "the sum of exponents of so long a word passes the limit of 2^{} units of work",
                limits::ROUNDED_SUM_WORK.ilog2()
            );
            return Err(Error::new(ErrorKind::Limit, message));
        }
        let (mut sum, mut harmonic) = (BigUint::ZERO, Harmonic::default());
        self.each_kinds(|kinds| {
            if let Some(PlainPart { numerator, period }) = kinds.plain_part() {
                sum += quotient(numerator << precision, &period);
            }
            if let Some(series) =
                kinds.series.as_ref().filter(|series| !series.overhang().is_zero())
            {
                let extra = series.count.bits() + GUARD_BITS;
                let scaled = harmonic.sum(
                    &series.base,
                    &series.unit,
                    &series.multiples.end,
                    precision + extra,
                );
                sum +=
                    quotient((scaled * &series.count * series.overhang()) >> extra, &series.unit);
            }
        });
        Ok(sum)
    }
}
