//! Single entries of the suffix arrays, and whole arrays beside libsais.

use divan::counter::ItemsCount;
use divan::{Bencher, black_box};
use libsais::SuffixArrayConstruction;
use sturmian::suffixes::Entries;
use sturmian::{BigUint, Window};

use crate::common::{Word, small, window};
use crate::{PREFIX, SLICE, bench_query};

/// Whole words that end in `a` have a method of their own, so each size has both.
const HUGE: [&str; 6] = ["fib:1000", "fib:1001", PREFIX, SLICE, "(10^18)x6", "(10^18)x7"];

/// 15 million letters that end in `a`, 24 million that end in `b`, and a prefix.
const WHOLE: [&str; 3] = ["fib:34", "fib:35", "fib:40[..3e7]"];

fn third(window: &Window) -> BigUint {
    window.length() / 3u32
}

#[divan::bench(args = HUGE)]
fn sa(bencher: Bencher, word: &str) {
    bench_query(bencher, word, |window| window.sa(third(window)).expect("a rank"));
}

#[divan::bench(args = HUGE)]
fn isa(bencher: Bencher, word: &str) {
    bench_query(bencher, word, |window| window.isa(third(window)).expect("a position"));
}

#[divan::bench(args = HUGE)]
fn lcp(bencher: Bencher, word: &str) {
    bench_query(bencher, word, |window| window.lcp(third(window)).expect("a rank"));
}

/// Two random suffixes differ within a few letters, so this takes neighbours in suffix order.
#[divan::bench(args = HUGE)]
fn lce(bencher: Bencher, word: &str) {
    let window = window(word);
    let [first, second] = [0u32, 1].map(|next| window.sa(third(&window) + next).expect("a rank"));
    bencher.bench(|| window.lce(first.clone(), second.clone()).expect("two positions"));
}

fn sort_with_libsais(text: &[u8], array: &mut [i32]) {
    let sorter = SuffixArrayConstruction::for_text(text).in_borrowed_buffer(array);
    sorter.single_threaded().run().expect("libsais sorts any bytes");
}

fn fill_suffix_array(window: &Window, array: &mut [u32]) {
    window.sa_entries(0u32..).and_then(|mut all| all.fill(array)).expect("entries fit a u32");
}

#[divan::bench(args = WHOLE)]
fn whole_sa(bencher: Bencher, word: &str) {
    let Word { window, text, .. } = Word::new(word);
    let (mut ours, mut theirs) = (vec![0; text.len()], vec![0; text.len()]);
    fill_suffix_array(&window, &mut ours);
    sort_with_libsais(&text, &mut theirs);
    assert!(ours.iter().copied().eq(theirs.into_iter().map(i32::cast_unsigned)));
    bencher
        .counter(ItemsCount::new(text.len()))
        .bench_local(|| fill_suffix_array(&window, black_box(&mut ours)));
}

#[divan::bench(args = WHOLE)]
fn whole_sa_by_libsais(bencher: Bencher, word: &str) {
    let text = Word::new(word).text;
    // Not zeros, so that the pages are mapped before the clock starts, as they are for `whole_sa`.
    let mut array = vec![1; text.len()];
    bencher
        .counter(ItemsCount::new(text.len()))
        .bench_local(|| sort_with_libsais(&text, black_box(&mut array)));
}

/// Passes a whole array through a small buffer. The peak heap shows that nothing else is kept.
fn bench_stream(bencher: Bencher, word: &str, entries: fn(&Window) -> sturmian::Result<Entries>) {
    let (window, mut buffer) = (window(word), [0u64; 4096]);
    bencher.counter(ItemsCount::new(small(window.length()))).bench_local(|| {
        let mut entries = entries(&window).expect("the whole range");
        while entries.fill(black_box(&mut buffer[..])).expect("entries fit a u64") > 0 {}
    });
}

#[divan::bench(args = WHOLE)]
fn stream_sa(bencher: Bencher, word: &str) {
    bench_stream(bencher, word, |window| window.sa_entries(0u32..));
}

#[divan::bench(args = WHOLE)]
fn stream_isa(bencher: Bencher, word: &str) {
    bench_stream(bencher, word, |window| window.isa_entries(0u32..));
}

#[divan::bench(args = WHOLE)]
fn stream_lcp(bencher: Bencher, word: &str) {
    bench_stream(bencher, word, |window| window.lcp_entries(0u32..));
}
