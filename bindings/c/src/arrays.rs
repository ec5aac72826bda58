//! Stretches of the text and of its suffix, inverse and LCP arrays, and common extensions.

use std::ops::Range;

use sturmian::Window;
use sturmian::suffixes::Entries;

use crate::pointers::{Out, given, room, store};
use crate::status::{Status, guard, narrow};
use crate::word::{AB, Word};

/// So many entries are initialised at a time, and are still in the cache when they are filled.
const BLOCK: usize = 2048;

/// In a huge word, a range may end beyond 2^64.
fn range(from: u64, n: usize) -> Range<u128> {
    from.into()..u128::from(from) + n as u128
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_extract(
    word: Option<&Word>,
    from: u64,
    n: usize,
    out: *mut u8,
) -> Status {
    guard(|| {
        let word = given(word, "word")?;
        let mut letters = word.window.slice(range(from, n))?.letters();
        // SAFETY: the header asks for room for `n` bytes.
        let mut out = unsafe { room(out, n, "out") }?;
        while let Some(block) = letters.next_block() {
            let slots = out.split_off_mut(..block.len()).expect("the slice has n letters");
            let copy = slots.write_copy_of_slice(block);
            if word.letters != AB {
                copy.iter_mut().for_each(|letter| *letter = word.spell(*letter));
            }
        }
        Ok(())
    })
}

/// # Safety
/// `out` is null, or has room for `n` entries.
unsafe fn stretch(
    array: fn(&Window, Range<u128>) -> sturmian::Result<Entries>,
    word: Option<&Word>,
    from: u64,
    n: usize,
    out: *mut u64,
) -> Status {
    guard(|| {
        let window = &given(word, "word")?.window;
        let mut entries = array(window, range(from, n))?;
        // SAFETY: the caller vouches for it.
        let out = unsafe { room(out, n, "out") }?;
        if window.length().bits() > 64 {
            return store(entries.map(|entry| narrow(&entry, "an entry")), out, &mut 0);
        }
        for block in out.chunks_mut(BLOCK) {
            entries.fill(block.write_copy_of_slice(&[0; BLOCK][..block.len()]))?;
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_sa(word: Option<&Word>, from: u64, n: usize, out: *mut u64) -> Status {
    // SAFETY: the header asks for room for `n` entries.
    unsafe { stretch(Window::sa_entries, word, from, n, out) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_isa(word: Option<&Word>, from: u64, n: usize, out: *mut u64) -> Status {
    // SAFETY: the header asks for room for `n` entries.
    unsafe { stretch(Window::isa_entries, word, from, n, out) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_lcp(word: Option<&Word>, from: u64, n: usize, out: *mut u64) -> Status {
    // SAFETY: the header asks for room for `n` entries.
    unsafe { stretch(Window::lcp_entries, word, from, n, out) }
}

#[unsafe(no_mangle)]
extern "C" fn sturm_lce(word: Option<&Word>, first: u64, second: u64, length: Out<u64>) -> Status {
    guard(|| {
        let (word, length) = (given(word, "word")?, given(length, "length")?);
        length.write(narrow(&word.window.lce(first, second)?, "the common extension")?);
        Ok(())
    })
}
