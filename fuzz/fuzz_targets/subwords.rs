//! Subword graphs, factors and numeration against the twin.
#![no_main]

use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use sturmian_fuzz::checks::subwords;
use sturmian_fuzz::{Part, Word};

#[derive(Arbitrary, Debug)]
enum Query {
    Factors(Part, u16),
    Measures(Part),
    Graphs(Word),
    Numeration(Word),
}

/// The twin's graphs take cubic time.
const SHORT: u64 = 90;

fuzz_target!(|query: Query| match query {
    Query::Factors(part, k) => {
        let (window, text, _) = part.build(600);
        let k = usize::from(k) % (text.len() + 2);
        subwords::factors_of_length(&window, &subwords::directive(&window), &text, k);
    }
    Query::Measures(part) => {
        let (window, text, _) = part.build(SHORT);
        subwords::measures(&window, &subwords::directive(&window), &text);
    }
    Query::Graphs(source) => {
        let (index, word) = source.build(SHORT);
        subwords::graphs(&index, &source.gamma(SHORT), &word);
    }
    Query::Numeration(source) => subwords::numeration(&source.build(SHORT).0, &source.gamma(SHORT)),
});
