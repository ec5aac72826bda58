//! Counting and locating, for plain bytes and for a PATTERN.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use sturmian::{BigUint, Occurrences, Pattern, Window};

use crate::pointers::{Out, bytes, cleared, given, owned_text, room, string, utf8};
use crate::status::{Result, Status, guard, narrow, overflow};
use crate::word::{AB, Word, letter};

/// A pattern of up to so many bytes is translated on the stack.
const SHORT: usize = 64;

impl Word {
    /// Asks `query` about `pattern`, in the library's letters.
    #[inline(never)]
    fn ask<T>(&self, pattern: &[u8], query: impl FnOnce(&Window, &[u8]) -> T) -> T {
        if self.letters == AB {
            return query(&self.window, pattern);
        }
        let letters = pattern.iter().map(|&byte| letter(byte, self.letters));
        if pattern.len() > SHORT {
            return query(&self.window, &letters.collect::<Vec<u8>>());
        }
        let mut short = [0; SHORT];
        short.iter_mut().zip(letters).for_each(|(slot, letter)| *slot = letter);
        query(&self.window, &short[..pattern.len()])
    }

    fn parse(&self, pattern: &[u8]) -> Result<Pattern> {
        Ok(Pattern::parse_in(utf8(pattern, "pattern")?, self.alphabet())?)
    }

    /// Fills `out` with the starts of `hits` that are `from` or more.
    fn page(
        &self,
        hits: &Occurrences,
        from: u64,
        out: &mut [MaybeUninit<u64>],
        written: &mut usize,
    ) -> Result<()> {
        let is_huge = self.window.length().bits() > 64;
        let near = (from > 0 || is_huge).then(|| hits.within(from..=u64::MAX));
        let mut starts = near.as_ref().unwrap_or(hits).positions_u64().expect("the range fits");
        while *written < out.len()
            && let Some(block) = starts.next_block()
        {
            let size = block.len().min(out.len() - *written);
            out[*written..][..size].write_copy_of_slice(&block[..size]);
            *written += size;
        }
        if is_huge && *written < out.len() && hits.next_from(BigUint::ONE << 64u32).is_some() {
            return Err(overflow("the next position"));
        }
        Ok(())
    }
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
        count.write(match word.letters == AB {
            true => narrow(&word.window.count_exact(pattern), "the count")?,
            false => narrow(&word.ask(pattern, Window::count_exact), "the count")?,
        });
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
        *text = owned_text(word.ask(pattern, Window::count_exact));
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
        word.page(&word.ask(pattern, Window::find_exact)?, from, out, written)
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
        count.write(narrow(&word.window.count(&pattern)?, "the count")?);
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
        *text = owned_text(word.window.count(&pattern)?);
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
        word.page(&word.window.find(&word.parse(pattern)?)?, from, out, written)
    })
}
