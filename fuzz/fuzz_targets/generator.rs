//! The generator keeps to any settings, and each WORD repeats its text.
#![no_main]

use libfuzzer_sys::fuzz_target;
use sturmian_fuzz::checks::generated::any_case;

fuzz_target!(|input: ([u8; 3], &[u8])| any_case(input.0, input.1));
