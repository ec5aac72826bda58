//! Suffix order, transforms, parses and measures of any text, against the twin.
#![no_main]

use libfuzzer_sys::fuzz_target;
use sturmian_fuzz::Drawn;
use sturmian_fuzz::checks::drawn::Draw;
use sturmian_fuzz::checks::sorting::sorted;

fuzz_target!(|input: (Drawn, &[u8])| {
    let case = input.0.case(80);
    sorted(case.text(), case.bytes(), &mut Draw(input.1.iter()));
});
