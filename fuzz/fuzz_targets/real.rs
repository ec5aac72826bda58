//! Any text as a real number.
#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};
use sturmian_fuzz::{checks, keep_if_quick};

fuzz_target!(|text: &str| -> Corpus { keep_if_quick(|| checks::infinite::real(text)) });
