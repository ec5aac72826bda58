//! Suffix order, transforms, parses and measures of every form of WORD, against the twin.
#![no_main]

use libfuzzer_sys::fuzz_target;
use sturmian_fuzz::checks::sorting::any_word;

fuzz_target!(|bytes: &[u8]| {
    any_word(bytes, 80);
});
