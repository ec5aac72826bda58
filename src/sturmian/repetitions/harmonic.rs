//! Σ 1/(t + z) over 1 ≤ t < T, for a rational z in (0, 1] and any T, in fixed point.
//!
//! The first terms are added one by one. The rest is ψ(T + z) − ψ(T0 + z), where the digamma
//! function has the expansion ψ(x) = ln x − 1/(2x) − Σ B(2j)/(2j·x^2j). For x > 0 the remainder is
//! less than the first term left out (NIST Digital Library of Mathematical Functions, 5.11).
//!
//! All values are scaled by 2^W, and errors are counted in units of the last bit. The limits keep W
//! below 2^26 and T below 2^(2^23), so the bounds noted below add up to less than 2^52.

use num_bigint::{BigInt, BigUint};
use num_traits::{ToPrimitive, Zero};

use crate::base::stop::checkpoint;

/// A sum is good to all but this many of its last bits.
pub(super) const GUARD_BITS: u64 = 64;

#[derive(Default)]
pub(super) struct Harmonic {
    /// The tangent numbers 1, 2, 16, …: |B(2j)|/2j is the j-th over 4^j·(4^j − 1).
    tangents: Vec<BigUint>,
}

impl Harmonic {
    /// The sum for z = `base`/`unit` and T = `end`, times 2^`precision`.
    pub(super) fn sum(
        &mut self,
        base: &BigUint,
        unit: &BigUint,
        end: &BigUint,
        precision: u64,
    ) -> BigUint {
        // Bits of z below the precision move the sum by less than one unit.
        let dropped = unit.bits().saturating_sub(precision + 8);
        let (base, unit) = (base >> dropped, unit >> dropped);
        let scaled_unit = &unit << precision;
        let near = 2 * precision;
        let direct = end.to_u64().filter(|&end| end <= 2 * near);
        let one_by_one = 1..direct.unwrap_or(near);
        // One unit for each term.
        let head: BigUint = one_by_one.map(|t| &scaled_unit / (&unit * t + &base)).sum();
        if direct.is_some() {
            return head;
        }
        let (low, high) = (&unit * near + &base, &unit * end + &base);
        let coefficients = self.coefficients(near, precision);
        let correction = |x: &BigUint| {
            // near/x is at most 1. Its j-th square is off by 4j units, and a coefficient is below 1.
            let ratio = &scaled_unit * near / x;
            let square = (&ratio * &ratio) >> precision;
            let mut power = BigUint::ONE << precision;
            let mut sum = BigInt::from((&scaled_unit / x) >> 1u32);
            for (j, coefficient) in coefficients.iter().enumerate() {
                checkpoint();
                power = (power * &square) >> precision;
                let term = BigInt::from((&power * coefficient) >> precision);
                sum += if j.is_multiple_of(2) { term } else { -term };
            }
            sum
        };
        let tail =
            BigInt::from(logarithm(&high, &low, precision)) + correction(&low) - correction(&high);
        head + tail.magnitude()
    }

    /// |B(2j)|/(2j·near^2j), scaled, for each j until the rest is below one unit.
    fn coefficients(&mut self, near: u64, precision: u64) -> Vec<BigUint> {
        // Each is below 4·(2j)!/(6·near)^2j.
        let (mut factors, mut bits) = (0, 0);
        while bits < precision + 2 {
            factors += 1;
            bits += u64::from((6 * near / factors).ilog2());
        }
        let count = factors.div_ceil(2) as usize;
        if self.tangents.len() < count {
            self.tangents = tangent_numbers(count);
        }
        let mut power = BigUint::ONE;
        let coefficient = |(j, tangent): (usize, &BigUint)| {
            power *= 4 * near * near;
            (tangent << precision) / (((BigUint::ONE << (2 * j + 2)) - 1u32) * &power)
        };
        self.tangents[..count].iter().enumerate().map(coefficient).collect()
    }
}

/// By the recurrence in Brent and Harvey, Fast Computation of Bernoulli, Tangent and Secant Numbers.
fn tangent_numbers(count: usize) -> Vec<BigUint> {
    let mut numbers = vec![BigUint::ONE];
    for k in 1..count {
        numbers.push(&numbers[k - 1] * k);
    }
    for k in 1..count {
        for j in k..count {
            checkpoint();
            let carried = &numbers[j - 1] * (j - k);
            numbers[j] *= j - k + 2;
            numbers[j] += carried;
        }
    }
    numbers
}

/// ln(`high`/`low`) for `high` ≥ `low`, as e·ln 2 and the logarithm of a number from 1 to 2. Each of
/// the e + 1 logarithms is off by at most 2W + 12 units.
fn logarithm(high: &BigUint, low: &BigUint, precision: u64) -> BigUint {
    let mut doublings = high.bits() - low.bits();
    if low << doublings > *high {
        doublings -= 1;
    }
    let two = small_logarithm(&2u32.into(), &BigUint::ONE, precision);
    two * doublings + small_logarithm(high, &(low << doublings), precision)
}

/// ln x = 2·(u + u³/3 + u⁵/5 + …), where u = (x − 1)/(x + 1) is at most 1/3.
fn small_logarithm(high: &BigUint, low: &BigUint, precision: u64) -> BigUint {
    let mut power = ((high - low) << precision) / (high + low);
    let square = (&power * &power) >> precision;
    let (mut sum, mut divisor) = (BigUint::ZERO, 1u64);
    while !power.is_zero() {
        checkpoint();
        sum += &power / divisor;
        power = (power * &square) >> precision;
        divisor += 2;
    }
    sum << 1u32
}
