//! Stretches of the text and of its suffix, inverse and LCP arrays, and common extensions.

use std::ops::Range;

use sturmian::{BigUint, Rows, Text};

use crate::pointers::{Out, given, room, store_numbers};
use crate::status::{Status, guard, narrow};
use crate::word::{AB, Word};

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
        let mut letters = word.text.blocks(range(from, n))?;
        // SAFETY: the header asks for room for `n` bytes.
        let mut out = unsafe { room(out, n, "out") }?;
        while let Some(block) = letters.next_block()? {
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
    array: fn(&Text, Range<u128>) -> sturmian::Result<Rows<BigUint>>,
    word: Option<&Word>,
    from: u64,
    n: usize,
    out: *mut u64,
) -> Status {
    guard(|| {
        let entries = array(&given(word, "word")?.text, range(from, n))?;
        // SAFETY: the caller vouches for it.
        store_numbers(&entries, "an entry", unsafe { room(out, n, "out") }?, &mut 0)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_sa(word: Option<&Word>, from: u64, n: usize, out: *mut u64) -> Status {
    // SAFETY: the header asks for room for `n` entries.
    unsafe { stretch(Text::sa_entries, word, from, n, out) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_isa(word: Option<&Word>, from: u64, n: usize, out: *mut u64) -> Status {
    // SAFETY: the header asks for room for `n` entries.
    unsafe { stretch(Text::isa_entries, word, from, n, out) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_lcp(word: Option<&Word>, from: u64, n: usize, out: *mut u64) -> Status {
    // SAFETY: the header asks for room for `n` entries.
    unsafe { stretch(Text::lcp_entries, word, from, n, out) }
}

#[unsafe(no_mangle)]
extern "C" fn sturm_lce(word: Option<&Word>, first: u64, second: u64, length: Out<u64>) -> Status {
    guard(|| {
        let (word, length) = (given(word, "word")?, given(length, "length")?);
        length.write(narrow(word.text.lce(first, second)?.finite(), "the common extension")?);
        Ok(())
    })
}
