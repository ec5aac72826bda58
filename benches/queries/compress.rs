//! The compressed forms of a word, each listed to its end.

use divan::{Bencher, black_box_drop};
use sturmian::Index;

use crate::{HUGE_TERMS, bench_query};

/// Both endings, huge terms, and ten times the terms.
const WORDS: [&str; 4] = ["fib:1000", "fib:1001", HUGE_TERMS, "fib:10001"];

#[divan::bench(args = WORDS)]
fn bwt(bencher: Bencher, word: &str) {
    bench_query(bencher, word, |index| index.bwt().for_each(black_box_drop));
}

#[divan::bench(args = WORDS)]
fn lz77(bencher: Bencher, word: &str) {
    bench_query(bencher, word, |index| index.lz77().for_each(black_box_drop));
}

#[divan::bench(args = WORDS)]
fn lyndon(bencher: Bencher, word: &str) {
    bench_query(bencher, word, |index| index.lyndon().for_each(black_box_drop));
}

#[divan::bench(args = WORDS)]
fn grammar(bencher: Bencher, word: &str) {
    bench_query(bencher, word, Index::binary_grammar);
}
