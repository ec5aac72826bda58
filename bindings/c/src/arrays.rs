//! Ranges of the text and of the arrays over its suffixes, and common extensions.

use std::ffi::c_char;
use std::ops::Range;

use sturmian::suffixes::{Array, Sentinel};

use crate::pointers::{Out, given, room, store_numbers, string};
use crate::status::{Result, Status, guard, narrow};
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
unsafe fn fill_from(
    array: Array,
    sentinel: Sentinel,
    word: Option<&Word>,
    from: u64,
    n: usize,
    out: *mut u64,
) -> Result<()> {
    let entries = given(word, "word")?.text.entries(array, sentinel, range(from, n))?;
    // SAFETY: the caller vouches for it.
    store_numbers(&entries, "an entry", unsafe { room(out, n, "out") }?, &mut 0)
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_sa(word: Option<&Word>, from: u64, n: usize, out: *mut u64) -> Status {
    // SAFETY: the header asks for room for `n` entries.
    guard(|| unsafe { fill_from(Array::Sa, Sentinel::Without, word, from, n, out) })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_isa(word: Option<&Word>, from: u64, n: usize, out: *mut u64) -> Status {
    // SAFETY: the header asks for room for `n` entries.
    guard(|| unsafe { fill_from(Array::Isa, Sentinel::Without, word, from, n, out) })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_lcp(word: Option<&Word>, from: u64, n: usize, out: *mut u64) -> Status {
    // SAFETY: the header asks for room for `n` entries.
    guard(|| unsafe { fill_from(Array::Lcp, Sentinel::Without, word, from, n, out) })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_plcp(word: Option<&Word>, from: u64, n: usize, out: *mut u64) -> Status {
    // SAFETY: the header asks for room for `n` entries.
    guard(|| unsafe { fill_from(Array::Plcp, Sentinel::Without, word, from, n, out) })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_phi(word: Option<&Word>, from: u64, n: usize, out: *mut u64) -> Status {
    // SAFETY: the header asks for room for `n` entries.
    guard(|| unsafe { fill_from(Array::Phi, Sentinel::Without, word, from, n, out) })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_lpf(word: Option<&Word>, from: u64, n: usize, out: *mut u64) -> Status {
    // SAFETY: the header asks for room for `n` entries.
    guard(|| unsafe { fill_from(Array::Lpf, Sentinel::Without, word, from, n, out) })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_sentinel_entries(
    word: Option<&Word>,
    array: *const c_char,
    from: u64,
    n: usize,
    out: *mut u64,
) -> Status {
    guard(|| {
        // SAFETY: the header asks for a string.
        let array = match unsafe { string(array, "array") }? {
            b"sa" => Array::Sa,
            b"isa" => Array::Isa,
            b"lcp" => Array::Lcp,
            b"plcp" => Array::Plcp,
            b"phi" => Array::Phi,
            b"lpf" => Array::Lpf,
            _ => {
                return Err(
                    Status::Syntax.because("an array is one of sa, isa, lcp, plcp, phi, lpf")
                );
            }
        };
        // SAFETY: the header asks for room for `n` entries.
        unsafe { fill_from(array, Sentinel::With, word, from, n, out) }
    })
}

#[unsafe(no_mangle)]
extern "C" fn sturm_max_suffix(word: Option<&Word>, start: Out<u64>) -> Status {
    guard(|| {
        let (word, start) = (given(word, "word")?, given(start, "start")?);
        start.write(narrow(word.text.max_suffix()?.start(), "the start")?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
extern "C" fn sturm_lce(word: Option<&Word>, first: u64, second: u64, length: Out<u64>) -> Status {
    guard(|| {
        let (word, length) = (given(word, "word")?, given(length, "length")?);
        length.write(narrow(word.text.lce(first, second)?.finite(), "the common extension")?);
        Ok(())
    })
}
