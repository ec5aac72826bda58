//! `--format`: numbers as text, or as little-endian integers.

use clap::ValueEnum;
use sturmian::BigUint;

use super::{NumberLines, Output};
use crate::outcome::{Failure, Result};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    Text,
    U32,
    U40,
    U64,
}

impl Format {
    /// The bytes in a binary number.
    pub(crate) fn bytes(self) -> Option<u64> {
        match self {
            Format::Text => None,
            Format::U32 => Some(4),
            Format::U40 => Some(5),
            Format::U64 => Some(8),
        }
    }

    /// Adds some `numbers`, which must fit, to `bytes`.
    #[inline]
    pub(crate) fn append(self, numbers: &[u64], bytes: &mut Vec<u8>) {
        match self {
            Format::Text => NumberLines::new(None).append(numbers, bytes),
            Format::U32 => pack::<4>(numbers, bytes),
            Format::U40 => pack::<5>(numbers, bytes),
            Format::U64 => pack::<8>(numbers, bytes),
        }
    }

    /// Refuses, in the name of an `option`, if it cannot hold a word's `length`.
    pub(crate) fn check_width(self, option: &str, length: &BigUint) -> Result<()> {
        let needed = length.bits();
        match self.bytes().is_some_and(|bytes| needed > 8 * bytes) {
            true => Err(Failure::new(format!(
                "{option}: this is too narrow for the word's length, which takes {needed} bits"
            ))),
            false => Ok(()),
        }
    }

    /// The same for `--format`, which stdout must also be able to take.
    pub(crate) fn check(self, length: &BigUint, out: &Output) -> Result<()> {
        let Some(option) = self.bytes().map(|bytes| format!("--format u{}", 8 * bytes)) else {
            return Ok(());
        };
        self.check_width(&option, length)?;
        let fault = if out.is_named {
            "binary output has no JSON form; leave out one of them"
        } else if out.is_terminal() {
            "binary output is not written to a terminal; send it to a file or a pipe"
        } else {
            return Ok(());
        };
        Err(Failure::new(format!("{option}: {fault}")))
    }
}

fn pack<const BYTES: usize>(block: &[u64], bytes: &mut Vec<u8>) {
    let start = bytes.len();
    bytes.resize(start + BYTES * block.len(), 0);
    for (slot, entry) in bytes[start..].as_chunks_mut::<BYTES>().0.iter_mut().zip(block) {
        slot.copy_from_slice(&entry.to_le_bytes()[..BYTES]);
    }
}
