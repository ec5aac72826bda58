//! The compressed forms of a word, each listed to its end.

use divan::{Bencher, black_box_drop};
use sturmian::Window;

use crate::{HUGE_TERMS, PREFIX, SLICE, bench_query};

/// Both endings, huge terms, parts of words, and ten times the terms.
const WORDS: [&str; 6] = ["fib:1000", "fib:1001", HUGE_TERMS, PREFIX, SLICE, "fib:10001"];

#[divan::bench(args = WORDS)]
fn bwt(bencher: Bencher, word: &str) {
    bench_query(bencher, word, |window| window.bwt().for_each(black_box_drop));
}

#[divan::bench(args = WORDS)]
fn lz77(bencher: Bencher, word: &str) {
    bench_query(bencher, word, |window| window.lz77().for_each(black_box_drop));
}

#[divan::bench(args = WORDS)]
fn lyndon(bencher: Bencher, word: &str) {
    bench_query(bencher, word, |window| window.lyndon().for_each(black_box_drop));
}

#[divan::bench(args = WORDS)]
fn grammar(bencher: Bencher, word: &str) {
    bench_query(bencher, word, Window::binary_grammar);
}
