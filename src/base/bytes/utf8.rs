//! Characters from a reader.

use std::io::{self, BufRead};

/// Reads one character of UTF-8. Bytes that are not UTF-8 give U+FFFD.
pub(crate) fn read_char(reader: &mut impl BufRead) -> io::Result<Option<char>> {
    let Some(&first) = reader.fill_buf()?.first() else {
        return Ok(None);
    };
    reader.consume(1);
    if first.is_ascii() {
        return Ok(Some(first.into()));
    }
    let mut bytes = [first, 0, 0, 0];
    let mut length = 1;
    while length < (first.leading_ones() as usize).min(4)
        && let Some(&byte @ 0x80..0xc0) = reader.fill_buf()?.first()
    {
        reader.consume(1);
        bytes[length] = byte;
        length += 1;
    }
    Ok(String::from_utf8_lossy(&bytes[..length]).chars().next())
}
