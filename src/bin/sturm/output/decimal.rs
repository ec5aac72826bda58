//! Numbers in decimal.

use num_traits::ToPrimitive;
use sturmian::BigUint;

#[inline]
pub(super) fn write(number: &BigUint, buffer: &mut Vec<u8>) {
    match number.to_u64() {
        Some(number) => buffer.extend_from_slice(itoa::Buffer::new().format(number).as_bytes()),
        None => buffer.extend_from_slice(number.to_string().as_bytes()),
    }
}

/// At least the number of digits in `number`, and at most one more.
pub(super) fn digits(number: &BigUint) -> u64 {
    match number.to_u128() {
        Some(number) => u64::from(number.checked_ilog10().unwrap_or(0)) + 1,
        None => (number.bits() as f64 * std::f64::consts::LOG10_2) as u64 + 1,
    }
}
