//! Suffix order and the compressed forms against the twin.
#![no_main]

use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use sturmian_fuzz::checks::suffixes::{arrays, compression, lce, naive_arrays};
use sturmian_fuzz::{Ends, Word};

#[derive(Arbitrary, Debug)]
enum Query {
    Arrays { entries: Ends, buffer: u8 },
    Extension(u16, u16),
    Compression,
}

fuzz_target!(|input: (Word, Query)| match input {
    (word, Query::Arrays { entries, buffer }) => {
        let (index, word) = word.build(600);
        arrays(&index, &naive_arrays(&word), entries.within(word.len()), 1 + usize::from(buffer));
    }
    (word, Query::Extension(i, j)) => {
        let (index, word) = word.build(20_000);
        let [i, j] = [i, j].map(|position| usize::from(position) % (word.len() + 1));
        lce(&index, &word, i, j);
    }
    (word, Query::Compression) => {
        let (index, word) = word.build(250);
        compression(&index, &word);
    }
});
