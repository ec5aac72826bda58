//! Periods, palindromes, absent words and the rest against the twin.
#![no_main]

use libfuzzer_sys::fuzz_target;
use sturmian_fuzz::Part;
use sturmian_fuzz::checks::{self, classical};
use sturmian_fuzz::twin::classical::Factors;

fuzz_target!(|query: (Part, u8)| {
    let (window, text, _) = query.0.build(120);
    let all = Factors::new(&text);
    classical::of_length(&window, &all, usize::from(query.1) % (text.len() + 2));
    let (length, same) = (usize::from(query.1) % (text.len() + 2), window.clone().into());
    checks::text::unordered(&same, &text, length);
    checks::text::ordered(&same, &text, b"ba", length);
    classical::whole(&[window], &all);
});
