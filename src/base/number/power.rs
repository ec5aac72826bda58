//! Powers under any associative product.

use num_bigint::BigUint;

/// `item` to an `exponent` of 1 or more, by squaring.
pub(crate) fn power<T: Clone>(
    item: &T,
    exponent: &BigUint,
    mut join: impl FnMut(&T, &T) -> T,
) -> T {
    (0..exponent.bits() - 1).rev().fold(item.clone(), |power, bit| {
        let square = join(&power, &power);
        if exponent.bit(bit) { join(&square, item) } else { square }
    })
}
