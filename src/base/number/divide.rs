//! Division with short quotients, and subtraction that stops at 0.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{CheckedSub, Zero};

use crate::base::stop::checkpoint;

/// Leaves the remainder in `value` and returns the quotient.
///
/// Euclid-like descents divide long numbers with short quotients. Only the leading bits decide
/// such a quotient, so this takes linear time where a general division would not.
pub(crate) fn reduce(value: &mut BigUint, divisor: &BigUint) -> BigUint {
    checkpoint();
    if *value < *divisor {
        return BigUint::ZERO;
    }
    let excess = value.bits() - divisor.bits();
    let mut quotient = BigUint::ZERO;
    if excess > 2 {
        let dropped = divisor.bits().saturating_sub(excess + 64);
        if dropped < 1024 {
            (quotient, *value) = value.div_rem(divisor);
            return quotient;
        }
        // The divisor is rounded up, so this is short of the quotient by one at most.
        quotient = (&*value >> dropped) / ((divisor >> dropped) + 1u32);
        *value -= divisor * &quotient;
    }
    let mut more = 0u32;
    while *value >= *divisor {
        *value -= divisor;
        more += 1;
    }
    quotient + more
}

/// ⌊`value` / `divisor`⌋.
pub(crate) fn quotient(mut value: BigUint, divisor: &BigUint) -> BigUint {
    reduce(&mut value, divisor)
}

/// ⌈`value` / `divisor`⌉.
pub(crate) fn quotient_up(mut value: BigUint, divisor: &BigUint) -> BigUint {
    reduce(&mut value, divisor) + u32::from(!value.is_zero())
}

/// `value` − `less`, or 0 if that is negative.
pub(crate) fn excess(value: &BigUint, less: &BigUint) -> BigUint {
    value.checked_sub(less).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reduce_is_division_for_every_shape_of_operand() {
        for divisor_bits in [1u32, 63, 64, 65, 1100, 1200, 5000] {
            for divisor in [BigUint::ONE << divisor_bits, BigUint::from(3u32).pow(divisor_bits)] {
                for factor_bits in [0u32, 1, 2, 3, 4, 64, 200, 6000] {
                    let exact = &divisor * ((BigUint::ONE << factor_bits) + 1u32);
                    for value in [&exact - 1u32, exact.clone(), exact + 1u32, &divisor - 1u32] {
                        let mut rest = value.clone();
                        let quotient = reduce(&mut rest, &divisor);
                        assert_eq!((quotient, rest), value.div_rem(&divisor));
                    }
                }
            }
        }
    }
}
