//! Numbers in decimal.

use num_traits::ToPrimitive;
use sturmian::BigUint;

const SLOT_BITS: u32 = 12;
pub(super) const SLOTS: usize = 1 << SLOT_BITS;
/// A longer number is not kept, which bounds the memory.
const KEPT_BITS: u64 = 1 << 14;

/// The slot of a number that has these low bits. The usual multiplier, from the golden ratio, would
/// send all Fibonacci numbers to the same two slots.
#[inline]
pub(super) fn slot(low_bits: u64) -> usize {
    (low_bits.wrapping_mul(0xd6e8_feb8_6659_fd93) >> (64 - SLOT_BITS)) as usize
}

/// The latest long numbers in decimal. They recur: the patterns of one length have three counts or
/// little more, and the lines of a listing share their steps and periods.
#[derive(Default)]
pub(super) struct Decimals {
    /// Made when enough numbers have come to pay for them.
    slots: Vec<Decimal>,
    written: usize,
}

#[derive(Clone, Default)]
struct Decimal {
    number: BigUint,
    digits: String,
}

impl Decimals {
    #[inline]
    pub(super) fn write(&mut self, number: &BigUint, buffer: &mut Vec<u8>) {
        match number.to_u64() {
            Some(number) => buffer.extend_from_slice(itoa::Buffer::new().format(number).as_bytes()),
            None => self.write_long(number, buffer),
        }
    }

    fn write_long(&mut self, number: &BigUint, buffer: &mut Vec<u8>) {
        self.written += 1;
        if self.written < 100 || number.bits() > KEPT_BITS {
            return buffer.extend_from_slice(number.to_string().as_bytes());
        }
        self.slots.resize_with(SLOTS, Decimal::default);
        let kept = &mut self.slots[slot(number.iter_u64_digits().next().unwrap_or(0))];
        if kept.number != *number {
            kept.number.clone_from(number);
            kept.digits = number.to_string();
        }
        buffer.extend_from_slice(kept.digits.as_bytes());
    }
}

/// At least the number of digits in `number`, and at most one more.
pub(super) fn digits(number: &BigUint) -> u64 {
    match number.to_u128() {
        Some(number) => u64::from(number.checked_ilog10().unwrap_or(0)) + 1,
        None => (number.bits() as f64 * std::f64::consts::LOG10_2) as u64 + 1,
    }
}
