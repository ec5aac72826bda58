//! The parser of Ostrowski digits: no panic, and printing then parsing gives the same value.
#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};
use sturmian_fuzz::checks::parsers;
use sturmian_fuzz::keep_if_quick;

fuzz_target!(|bytes: &[u8]| -> Corpus {
    keep_if_quick(|| parsers::digits(&String::from_utf8_lossy(bytes)))
});
