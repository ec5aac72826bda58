//! Letters in a column, where `\xNN` stands for each byte that would not be seen or would break the line.

use std::io::Write;
use std::ops::Range;

use sturmian::{BigUint, Text};

use super::Output;
use super::buffer::quote;
use crate::outcome::{Place, Result};

/// Appends `bytes` with their escapes. A whole character in UTF-8 needs none.
pub(super) fn escape(bytes: &[u8], shown: &mut Vec<u8>) {
    let hex = |byte: u8, shown: &mut Vec<u8>| write!(shown, r"\x{byte:02x}").unwrap_or(());
    for chunk in bytes.utf8_chunks() {
        for byte in chunk.valid().bytes() {
            if byte.is_ascii_control() || byte == b'\\' {
                hex(byte, shown)
            } else {
                shown.push(byte)
            }
        }
        chunk.invalid().iter().for_each(|&byte| hex(byte, shown));
    }
}

/// How many of `bytes` can be escaped before the next ones are known: all but the start of a character.
fn settled(bytes: &[u8]) -> usize {
    let first = (bytes.len().saturating_sub(3)..bytes.len()).rfind(|&place| bytes[place] >= 0xc0);
    first.unwrap_or(bytes.len())
}

impl Output {
    /// From now on the letters are those of `text`.
    pub(crate) fn adopt(&mut self, text: &Text) {
        self.spelling = text.spelling().clone();
        (self.letter_width, self.has_escapes) = (1, false);
        for letter in text.alphabet() {
            let shown = self.shown(&[letter]);
            let width = if self.is_json() { quote(&shown).len() - 2 } else { shown.len() };
            self.letter_width = self.letter_width.max(width);
            self.has_escapes |= !self.is_json() && shown.starts_with('\\');
        }
    }

    /// The most bytes in `count` letters of a column.
    pub(crate) fn letter_bytes(&self, count: &BigUint) -> BigUint {
        count * self.letter_width
    }

    /// The same for [`raw_letters`](Self::raw_letters).
    pub(crate) fn raw_bytes(&self, count: &BigUint) -> BigUint {
        let is_one_each = !self.is_json() && self.spelling.is_bytewise();
        if is_one_each { count.clone() } else { self.letter_bytes(count) }
    }

    /// Some `letters` as a column has them, or as a JSON string does before it is quoted.
    pub(crate) fn shown(&self, letters: &[u8]) -> String {
        if self.is_json() {
            return self.spelled(letters);
        }
        let (mut bytes, mut shown) = (Vec::new(), Vec::new());
        self.spelling.spell(letters, &mut bytes);
        escape(&bytes, &mut shown);
        String::from_utf8(shown).expect("all but whole characters are escaped")
    }

    /// Prints a factor of any length as a column has it.
    pub(crate) fn letters(&mut self, text: &Text, range: &Range<BigUint>) -> Result<()> {
        if !self.has_escapes {
            return self.raw_letters(text, range);
        }
        let (mut blocks, mut bytes) =
            (text.blocks(&range.start..&range.end).at("WORD")?, Vec::new());
        while let Some(block) = blocks.next_block().at("WORD")? {
            self.spelling.spell(block, &mut bytes);
            escape(bytes.drain(..settled(&bytes)).as_slice(), &mut self.buffer);
            self.flush_if_full()?;
        }
        escape(&bytes, &mut self.buffer);
        Ok(())
    }

    /// Prints a factor's bytes as they are, unless this is JSON.
    pub(crate) fn raw_letters(&mut self, text: &Text, range: &Range<BigUint>) -> Result<()> {
        let mut blocks = text.blocks(&range.start..&range.end).at("WORD")?;
        while let Some(block) = blocks.next_block().at("WORD")? {
            self.spell(block)?;
        }
        Ok(())
    }
}
