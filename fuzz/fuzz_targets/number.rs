//! The parsers of numbers and fractions: no panic, and printing then parsing gives the same value.
#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};
use sturmian_fuzz::checks::parsers;
use sturmian_fuzz::keep_if_quick;

fuzz_target!(|bytes: &[u8]| -> Corpus {
    let text = String::from_utf8_lossy(bytes);
    keep_if_quick(|| (parsers::number(&text), parsers::fraction(&text)))
});
