//! Runs under any filter, and the measures of repetitions, against the twin.
#![no_main]

use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use sturmian_fuzz::checks::repetitions::{listing, measures};
use sturmian_fuzz::{Ends, Part, twin};

#[derive(Arbitrary, Debug)]
enum Query {
    Listing { period: Option<u8>, least_exponent: Option<(u8, u8)>, starts: Ends },
    Measures,
}

fuzz_target!(|input: (Part, Query)| match input {
    (word, Query::Listing { period, least_exponent, starts }) => {
        let (window, word, _) = word.build(500);
        let least = least_exponent.map(|(above, below)| (above.into(), 1 + usize::from(below)));
        let all = twin::repetitions::runs(&word);
        listing(&window, &all, period.map(usize::from), least, starts.within(word.len() + 2));
    }
    (word, Query::Measures) => {
        let (window, word, _) = word.build(200);
        measures(&window, &word);
    }
});
