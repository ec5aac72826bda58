//! Subword graphs, factors and numeration against the twin.
#![no_main]

use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use sturmian_fuzz::Word;
use sturmian_fuzz::checks::subwords;

#[derive(Arbitrary, Debug)]
enum Query {
    Factors(u16),
    Measures,
    Graphs,
    Numeration,
}

fuzz_target!(|input: (Word, Query)| {
    let (source, query) = input;
    // The twin's graphs take cubic time.
    let max_length = if matches!(query, Query::Factors(_)) { 600 } else { 90 };
    let (gamma, (index, word)) = (source.gamma(max_length), source.build(max_length));
    match query {
        Query::Factors(k) => {
            subwords::factors_of_length(&index, &gamma, &word, usize::from(k) % (word.len() + 2));
        }
        Query::Measures => subwords::measures(&index, &gamma, &word),
        Query::Graphs => subwords::graphs(&index, &gamma, &word),
        Query::Numeration => subwords::numeration(&index, &gamma),
    }
});
