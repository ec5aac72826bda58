//! Suffix order and the compressed forms against the twin.
#![no_main]

use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use sturmian_fuzz::checks::suffixes::{arrays, compression, lce, naive_arrays};
use sturmian_fuzz::{Ends, Part};

#[derive(Arbitrary, Debug)]
enum Query {
    Arrays { entries: Ends, buffer: u8 },
    Extension(u16, u16),
    Compression,
}

fuzz_target!(|input: (Part, Query)| match input {
    (word, Query::Arrays { entries, buffer }) => {
        let (window, word, _) = word.build(600);
        arrays(&window, &naive_arrays(&word), entries.within(word.len()), 1 + usize::from(buffer));
    }
    (word, Query::Extension(i, j)) => {
        let (window, word, _) = word.build(20_000);
        let [i, j] = [i, j].map(|position| usize::from(position) % (word.len() + 1));
        lce(&window, &word, i, j);
    }
    (word, Query::Compression) => {
        let (window, word, _) = word.build(250);
        compression(&window, &word);
    }
});
