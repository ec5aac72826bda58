//! The binary format of a stored text, as `docs/format.md` defines it. Every later release must read version 1.

mod load;
mod save;

use crate::base::notation::Origin;
use crate::base::spelling::Spelling;
use crate::compose::Word;

const SIGNATURE: [u8; 8] = *b"\x89SLP\r\n\x1a\n";
const VERSION: u32 = 1;

/// The kinds of body.
const RULES: u8 = 0;
const STANDARD_WORD: u8 = 1;

/// What is added to a character's code, to tell it from a raw byte.
const FIRST_CHARACTER: u64 = 256;

/// All that a file holds.
pub(crate) struct Stored {
    pub(crate) word: Word,
    pub(crate) spelling: Spelling,
    /// The letters from the least up, or none if they sort as they are spelled.
    pub(crate) order: Vec<u8>,
    /// Whether a pattern may have letters that the text lacks.
    pub(crate) is_open: bool,
    /// Whether it may even though the spelling is an alphabet.
    pub(crate) is_alphabet_implied: bool,
    pub(crate) origin: Origin,
}

/// Whether a file with this `head` is in the format. One that is cut inside the signature counts, and so does one
/// with a changed byte in it, so that neither is taken for a text.
pub(super) fn is_stored(head: &[u8]) -> bool {
    let agreeing =
        head.iter().zip(SIGNATURE).filter(|(byte, expected)| **byte == *expected).count();
    agreeing >= SIGNATURE.len() - 1
        || !head.is_empty() && SIGNATURE.starts_with(&head[..head.len().min(4)])
}

fn checksum(bytes: &[u8]) -> [u8; 4] {
    let mut crc = flate2::Crc::new();
    crc.update(bytes);
    crc.sum().to_le_bytes()
}

/// The bits in each half of a rule, in a file of so many `rules`.
fn field_bits(rules: usize) -> usize {
    (rules | 0xff).ilog2() as usize + 1
}
