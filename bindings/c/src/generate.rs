//! From a fuzzer's bytes to a word, and to a pattern for it.

use std::ffi::c_int;

use sturmian::verify::Generator;

use crate::pointers::{Out, bytes, cleared, given, room};
use crate::status::{Status, guard};
use crate::word::Word;

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_generate(
    data: *const u8,
    size: usize,
    max_length: u64,
    max_letters: usize,
    word: Out<*mut Word>,
) -> Status {
    guard(|| {
        let word = cleared(word, "word")?;
        let generator =
            Generator::default().with_lengths(0..=max_length)?.with_letters(max_letters)?;
        // SAFETY: the header asks for `size` bytes.
        *word = Word::of_text(generator.case(unsafe { bytes(data, size, "data") }?).text())?;
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_generate_pattern(
    word: Option<&Word>,
    data: *const u8,
    size: usize,
    dont_care: c_int,
    capacity: usize,
    out: *mut u8,
    written: Out<usize>,
) -> Status {
    guard(|| {
        let (written, word) = (given(written, "written")?.write(0), given(word, "word")?);
        // SAFETY: the header asks for `size` bytes, and for room for `capacity`.
        let (data, out) = unsafe { (bytes(data, size, "data")?, room(out, capacity, "out")?) };
        if capacity == 0 || !(-1..=255).contains(&dont_care) {
            return Err(Status::Invalid
                .because("a pattern needs room for a letter, and a don't-care is a byte or -1"));
        }
        let probe = word.text.generate_pattern(data, capacity)?;
        let probe = if dont_care < 0 { probe } else { probe.with_dont_cares() };
        let out = out[..probe.bytes().len()].write_copy_of_slice(probe.bytes());
        out.iter_mut().for_each(|letter| *letter = word.spell(*letter));
        probe.dont_cares().iter().for_each(|&place| out[place] = dont_care as u8);
        *written = out.len();
        Ok(())
    })
}
