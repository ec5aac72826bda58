//! The digital straight line of a text, kept letter by letter as in Debled-Rennesson and
//! Reveillès's algorithm.

use num_bigint::BigUint;

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::number::Int;
use crate::sturmian::word::{Extremes, NormalForm, directive};

/// The shortest cyclic word in which the text so far occurs, as a rotation.
pub(super) struct Line {
    /// The number of letters read.
    length: u64,
    period: u64,
    /// The number of letters b in a period.
    rise: u64,
    /// The point of the next letter.
    pub(super) phase: u64,
    /// The first position whose point is 0.
    first_low: u64,
    /// The first position whose point is the greatest.
    first_high: u64,
}

#[derive(PartialEq, Eq)]
pub(super) enum Outcome {
    Expected,
    Turned,
}

impl Default for Line {
    fn default() -> Line {
        Line { length: 0, period: 1, rise: 0, phase: 0, first_low: 0, first_high: 0 }
    }
}

impl Line {
    /// Takes `count` expected letters.
    pub(super) fn skip(&mut self, count: u64) {
        self.phase = self.phase_after(count);
        self.length += count;
    }

    pub(super) fn phase_after(&self, count: u64) -> u64 {
        let moved = u128::from(self.phase) + u128::from(count) * u128::from(self.rise);
        (moved % u128::from(self.period)) as u64
    }

    /// Takes one letter. An unexpected one keeps the text balanced only if it misses by a single
    /// point; the line then turns about the first position on the side that it left.
    #[inline]
    pub(super) fn push(&mut self, is_b: bool) -> Result<Outcome> {
        let moved = self.phase + self.rise;
        if is_b == (moved >= self.period) {
            self.phase.add_mod(&self.rise, &self.period);
            self.length += 1;
            return Ok(Outcome::Expected);
        }
        if moved + u64::from(is_b) != self.period {
            return Err(self.failure("this letter makes it unbalanced"));
        }
        let pivot = if is_b {
            self.first_high = self.last_like(self.first_high);
            self.first_low
        } else {
            self.first_low = self.last_like(self.first_low);
            self.first_high
        };
        self.length += 1;
        let period = self.length - pivot;
        // The two slopes are neighbours: their cross products differ by one.
        let product = u128::from(period) * u128::from(self.rise);
        let product = if is_b { product + 1 } else { product - 1 };
        self.rise = (product / u128::from(self.period)) as u64;
        self.period = period;
        self.phase = if is_b { 0 } else { period - 1 };
        Ok(Outcome::Turned)
    }

    /// The last position so far that has the same point as `first`.
    fn last_like(&self, first: u64) -> u64 {
        first + (self.length - first) / self.period * self.period
    }

    pub(super) fn failure(&self, cause: &str) -> Error {
        let offset = self.length;
        let message = format!("the text stops being Sturmian at offset {offset}: {cause}");
        Error::new(ErrorKind::NotSturmian { offset }, message)
    }

    pub(super) fn directive(&self) -> Result<Vec<BigUint>> {
        directive::of_slope(self.rise.into(), self.period.into())
    }

    /// The text so far, perhaps with its letters exchanged.
    pub(super) fn normal_form(&self, is_exchanged: bool) -> NormalForm {
        let Line { period, mut rise, mut first_low, mut first_high, .. } = *self;
        if is_exchanged {
            (rise, first_low, first_high) = (period - rise, first_high, first_low);
        }
        let extremes = Extremes { low: first_low.into(), high: first_high.into() };
        NormalForm::of_line(period.into(), rise.into(), &extremes, self.length.into())
    }
}
