//! Long lists of machine words in decimal, at the speed of copying.

use std::convert::Infallible;

use sturmian::BigUint;
use sturmian::text::RowIter;

use super::Output;
use super::decimal::{SLOTS, slot};
use crate::outcome::Result;

/// The last four digits of a number.
static ENDINGS: [[u8; 4]; 10_000] = {
    let mut endings = [[b'0'; 4]; 10_000];
    let mut place = 0;
    while place < 40_000 {
        let (number, digit) = (place / 4, place % 4);
        endings[number][digit] += (number / [1000, 100, 10, 1][digit] % 10) as u8;
        place += 1;
    }
    endings
};

/// How many numbers are asked of the library at a time.
const WORDS: usize = 256;

/// Room for a label of 21 bytes, 20 digits and a line break.
const LINE_BYTES: usize = 48;

/// Prints machine words, one a line. Neighbours mostly differ in their last four digits only, so
/// each line is a copy of the one before with those looked up.
pub(crate) struct NumberLines {
    line: [u8; LINE_BYTES],
    label: usize,
    /// Where the last four digits go, and what the digits before them stand for.
    ending: usize,
    base: u64,
}

/// Room for 20 digits and a line break.
const KEPT_BYTES: usize = 23;

#[derive(Clone)]
struct KeptLine {
    number: u64,
    bytes: [u8; KEPT_BYTES],
    length: u8,
}

impl KeptLine {
    #[inline]
    fn of(number: u64) -> KeptLine {
        let (mut digits, mut bytes) = (itoa::Buffer::new(), [b'\n'; KEPT_BYTES]);
        let digits = digits.format(number).as_bytes();
        bytes[..digits.len()].copy_from_slice(digits);
        KeptLine { number, bytes, length: digits.len() as u8 + 1 }
    }
}

impl NumberLines {
    /// Each line starts with `label` and a colon, if there is one.
    pub(crate) fn new(label: Option<u64>) -> NumberLines {
        let label = label.map_or(String::new(), |label| format!("{label}:"));
        let mut line = [0; LINE_BYTES];
        line[..label.len()].copy_from_slice(label.as_bytes());
        NumberLines { line, label: label.len(), ending: 0, base: 0 }
    }

    /// Prints up to `left` of the `rows`, as long as they fit machine words, and counts `left` down.
    pub(crate) fn print(
        &mut self,
        out: &mut Output,
        rows: &mut RowIter<BigUint>,
        left: &mut u64,
    ) -> Result<()> {
        let (mut words, mut ready) = ([0; WORDS], 0..0);
        let numbers = std::iter::from_fn(|| {
            if ready.is_empty() {
                ready = 0..rows.fill(&mut words[..(*left).min(WORDS as u64) as usize]);
                *left -= ready.len() as u64;
            }
            ready.next().map(|place| words[place % WORDS])
        });
        self.in_blocks(numbers, |block| out.bytes(block))
    }

    /// Adds the lines to `bytes`.
    pub(crate) fn append(&mut self, numbers: &[u64], bytes: &mut Vec<u8>) {
        let append = |block: &[u8]| {
            bytes.extend_from_slice(block);
            Ok::<(), Infallible>(())
        };
        let Ok(()) = self.in_blocks(numbers.iter().copied(), append);
    }

    #[inline]
    fn in_blocks<E>(
        &mut self,
        mut numbers: impl Iterator<Item = u64>,
        mut take: impl FnMut(&[u8]) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        let mut block = [0; 4096];
        loop {
            let mut at = 0;
            while let Some(room) = block[at..].first_chunk_mut() {
                let Some(number) = numbers.next() else {
                    return take(&block[..at]);
                };
                at += self.put(number, room);
            }
            take(&block[..at])?;
        }
    }

    /// Prints numbers that recur but have no digits in common, as counts do.
    pub(crate) fn print_recurring(out: &mut Output, numbers: &[u64]) -> Result<()> {
        let slots = SLOTS.min(numbers.len().next_power_of_two());
        let (mut kept, mut block) = (vec![KeptLine::of(0); slots], [0; 128 * KEPT_BYTES]);
        for numbers in numbers.chunks(128) {
            let mut at = 0;
            for &number in numbers {
                let line = &mut kept[slot(number) & (slots - 1)];
                if line.number != number {
                    *line = KeptLine::of(number);
                }
                block[at..at + KEPT_BYTES].copy_from_slice(&line.bytes);
                at += usize::from(line.length);
            }
            out.bytes(&block[..at])?;
        }
        Ok(())
    }

    /// Writes one line and gives its length.
    #[inline]
    fn put(&mut self, number: u64, room: &mut [u8; LINE_BYTES]) -> usize {
        let Some(rest @ ..10_000) = number.checked_sub(self.base).filter(|_| self.base > 0) else {
            return self.put_afresh(number, room);
        };
        *room = self.line;
        room[self.ending..self.ending + 4].copy_from_slice(&ENDINGS[rest as usize]);
        self.ending + 5
    }

    fn put_afresh(&mut self, number: u64, room: &mut [u8; LINE_BYTES]) -> usize {
        let mut digits = itoa::Buffer::new();
        let digits = digits.format(number).as_bytes();
        let end = self.label + digits.len();
        self.line[self.label..end].copy_from_slice(digits);
        self.line[end] = b'\n';
        (self.ending, self.base) = (end.saturating_sub(4), number - number % 10_000);
        *room = self.line;
        end + 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_are_what_formatting_gives_in_any_order() {
        let near =
            |centre: u64| [0, 1, 9_999, 10_000].map(|d| [centre.wrapping_sub(d), centre + d]);
        let powers = (0..20).flat_map(|exponent| near(10u64.pow(exponent))).flatten();
        let numbers: Vec<u64> = (0..25_000).chain(powers).chain([u64::MAX, 5, 0]).collect();
        for (label, prefix) in [(None, String::new()), (Some(u64::MAX), format!("{}:", u64::MAX))] {
            let (mut lines, mut room) = (NumberLines::new(label), [0; LINE_BYTES]);
            for &number in &numbers {
                let length = lines.put(number, &mut room);
                assert_eq!(room[..length], *format!("{prefix}{number}\n").as_bytes());
            }
        }
    }
}
