//! Many logarithms in fixed point, scaled by 2^W, from one table.
//!
//! Multiplying by 1 − 2^−i takes a shift and a subtraction. Such factors bring a number so near to 1 that
//! its series is short.

use std::ops::RangeInclusive;

use num_bigint::BigUint;
use num_traits::Zero;

use crate::base::number::quotient;
use crate::base::stop::checkpoint;

#[derive(Default)]
pub(super) struct Logarithms {
    precision: u64,
    /// −ln(1 − 2^−i) from i = 1 on, each off by at most W + 2 units. The first is ln 2.
    table: Vec<BigUint>,
}

/// The i of the factors that repay their place in the table.
fn factors(precision: u64) -> RangeInclusive<u64> {
    1..=precision.isqrt().div_ceil(2)
}

impl Logarithms {
    /// They serve each logarithm of at most this `precision`, which is not 0.
    pub(super) fn new(precision: u64) -> Logarithms {
        let entry = |i: u64| {
            checkpoint();
            (1..=precision / i).map(|k| (BigUint::ONE << (precision - i * k)) / k).sum()
        };
        Logarithms { precision, table: factors(precision).map(entry).collect() }
    }

    /// ln(`high`/`low`) for `high` ≥ `low`. It is off by W + 2 units for each doubling from one to the
    /// other, and by less than 2^42 more.
    pub(super) fn of_ratio(&self, high: &BigUint, low: &BigUint, precision: u64) -> BigUint {
        let (one, doublings) =
            (BigUint::ONE << precision, (high.bits() - low.bits()).saturating_sub(1));
        let mut rest = quotient(high << precision, &(low << doublings));
        let mut taken = &self.table[0] * doublings;
        for (logarithm, i) in self.table.iter().zip(factors(precision)) {
            // The rest starts below 4, and each factor is then used twice at most.
            while let Some(less) = Some(&rest - (&rest >> i)).filter(|less| *less >= one) {
                (rest, taken) = (less, taken + logarithm);
            }
        }
        (taken >> (self.precision - precision)) + near_one(&rest, &one, precision)
    }
}

/// ln x = 2·(u + u³/3 + u⁵/5 + …), where u = (x − 1)/(x + 1) is at most 1/3.
fn near_one(x: &BigUint, one: &BigUint, precision: u64) -> BigUint {
    let mut power = ((x - one) << precision) / (x + one);
    let square = (&power * &power) >> precision;
    let (mut sum, mut divisor) = (BigUint::ZERO, 1u64);
    while !power.is_zero() {
        checkpoint();
        sum += &power / divisor;
        // Bits of the square that are too low to reach the product's last unit are left out.
        let dropped = precision.saturating_sub(power.bits());
        power = (power * (&square >> dropped)) >> (precision - dropped);
        divisor += 2;
    }
    sum << 1u32
}
