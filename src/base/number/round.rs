//! The whole number or the float that is nearest to a quotient. A tie goes to the even one.

use std::cmp::Ordering;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;

use super::{Int, reduce};

/// The least positive `f64` is 2 to this power.
const LEAST_EXPONENT: i64 = -1074;

pub(crate) fn nearest_whole(mut above: BigUint, below: &BigUint) -> BigUint {
    let whole = reduce(&mut above, below);
    let up = match (above << 1u32).cmp(below) {
        Ordering::Less => false,
        Ordering::Equal => whole.is_odd(),
        Ordering::Greater => true,
    };
    whole + u32::from(up)
}

pub(crate) fn nearest_f64(above: &BigUint, below: &BigUint) -> f64 {
    if above.is_zero() {
        return 0.0;
    }
    let over_power = |exponent: i64| [above << (-exponent).max(0), below << exponent.max(0)];
    // The quotient is below 2^top, and at least half of that.
    let guess = above.bits() as i64 - below.bits() as i64;
    let [high, low] = over_power(guess);
    let top = guess + i64::from(high >= low);
    if top > f64::MAX_EXP.into() {
        return f64::INFINITY;
    }
    let unit = (top - i64::from(f64::MANTISSA_DIGITS)).max(LEAST_EXPONENT);
    let [high, low] = over_power(unit);
    // The leading bit of a full mantissa carries into the exponent's field, as the format wants.
    f64::from_bits((((unit - LEAST_EXPONENT) as u64) << 52) + nearest_whole(high, &low).to_word())
}
