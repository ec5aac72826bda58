//! Regular expressions against the twin.
#![no_main]

use libfuzzer_sys::fuzz_target;
use sturmian_fuzz::twin::regex::Expression;
use sturmian_fuzz::{Ends, Part, checks};

fuzz_target!(|query: (Part, Ends, Vec<u8>)| {
    let (window, text, _) = query.0.build(80);
    let expression = Expression::from_bytes(&mut query.2.into_iter(), 5);
    checks::regex::matches(&window, &text, &expression, query.1.within(text.len()));
});
