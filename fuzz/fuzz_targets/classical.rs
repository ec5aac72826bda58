//! Periods, palindromes, absent words and the rest against the twin.
#![no_main]

use libfuzzer_sys::fuzz_target;
use sturmian_fuzz::Part;
use sturmian_fuzz::checks::classical;
use sturmian_fuzz::twin::classical::Factors;

fuzz_target!(|query: (Part, u8)| {
    let (window, text, _) = query.0.build(120);
    let all = Factors::new(&text);
    classical::of_length(&window, &all, usize::from(query.1) % (text.len() + 2));
    classical::whole(&[window], &all);
});
