//! Counting and locating, for plain bytes and for a PATTERN.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use sturmian::text::Hits;
use sturmian::{Pattern, Text};

use crate::pointers::{Out, bytes, cleared, given, owned_text, room, store_numbers, string, utf8};
use crate::status::{Result, Status, guard, narrow, overflow};
use crate::word::{AB, Word, letter};

/// A pattern of up to so many bytes is translated on the stack.
const SHORT: usize = 64;

impl Word {
    /// Asks `query` about `pattern`, in the library's letters.
    #[inline(never)]
    fn ask<T>(&self, pattern: &[u8], query: impl FnOnce(&Text, &[u8]) -> T) -> T {
        if self.letters == AB {
            return query(&self.text, pattern);
        }
        let letters = pattern.iter().map(|&byte| letter(byte, self.letters));
        if pattern.len() > SHORT {
            return query(&self.text, &letters.collect::<Vec<u8>>());
        }
        let mut short = [0; SHORT];
        short.iter_mut().zip(letters).for_each(|(slot, letter)| *slot = letter);
        query(&self.text, &short[..pattern.len()])
    }

    fn parse(&self, pattern: &[u8]) -> Result<Pattern> {
        Ok(self.text.pattern(utf8(pattern, "pattern")?)?)
    }
}

/// Fills `out` with the starts of `hits` that are `from` or more.
fn page(hits: Hits, from: u64, out: &mut [MaybeUninit<u64>], written: &mut usize) -> Result<()> {
    let hits = if from > 0 { hits.within(from..)? } else { hits };
    store_numbers(&hits.positions(), "the next position", out, written)
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_count(
    word: Option<&Word>,
    pattern: *const u8,
    length: usize,
    count: Out<u64>,
) -> Status {
    guard(|| {
        let (word, count) = (given(word, "word")?, given(count, "count")?);
        // SAFETY: the header asks for `length` bytes.
        let pattern = unsafe { bytes(pattern, length, "pattern") }?;
        // The usual letters bypass `ask`, since a call costs about as much as a count.
        let found = match word.letters == AB {
            true => word.text.count_exact_u64(pattern)?,
            false => word.ask(pattern, Text::count_exact_u64)?,
        };
        count.write(found.ok_or_else(|| overflow("the count"))?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_count_text(
    word: Option<&Word>,
    pattern: *const u8,
    length: usize,
    text: Out<*mut c_char>,
) -> Status {
    guard(|| {
        let (text, word) = (cleared(text, "text")?, given(word, "word")?);
        // SAFETY: the header asks for `length` bytes.
        let pattern = unsafe { bytes(pattern, length, "pattern") }?;
        *text = owned_text(word.ask(pattern, Text::count_exact)?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_locate(
    word: Option<&Word>,
    pattern: *const u8,
    length: usize,
    from: u64,
    capacity: usize,
    out: *mut u64,
    written: Out<usize>,
) -> Status {
    guard(|| {
        let (written, word) = (given(written, "written")?.write(0), given(word, "word")?);
        // SAFETY: the header asks for `length` bytes, and apart from them for `capacity` entries.
        let (pattern, out) =
            unsafe { (bytes(pattern, length, "pattern")?, room(out, capacity, "out")?) };
        page(word.ask(pattern, Text::find_exact)?, from, out, written)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_count_pattern(
    word: Option<&Word>,
    pattern: *const c_char,
    count: Out<u64>,
) -> Status {
    guard(|| {
        let (word, count) = (given(word, "word")?, given(count, "count")?);
        // SAFETY: the header asks for a string.
        let pattern = word.parse(unsafe { string(pattern, "pattern") }?)?;
        count.write(narrow(word.text.count(&pattern)?.finite(), "the count")?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_count_pattern_text(
    word: Option<&Word>,
    pattern: *const c_char,
    text: Out<*mut c_char>,
) -> Status {
    guard(|| {
        let (text, word) = (cleared(text, "text")?, given(word, "word")?);
        // SAFETY: the header asks for a string.
        let pattern = word.parse(unsafe { string(pattern, "pattern") }?)?;
        *text = owned_text(word.text.count(&pattern)?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_locate_pattern(
    word: Option<&Word>,
    pattern: *const c_char,
    from: u64,
    capacity: usize,
    out: *mut u64,
    written: Out<usize>,
) -> Status {
    guard(|| {
        let (written, word) = (given(written, "written")?.write(0), given(word, "word")?);
        // SAFETY: the header asks for a string, and apart from it for `capacity` entries.
        let (pattern, out) = unsafe { (string(pattern, "pattern")?, room(out, capacity, "out")?) };
        page(word.text.find(&word.parse(pattern)?)?, from, out, written)
    })
}
