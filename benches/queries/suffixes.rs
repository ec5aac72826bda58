//! Single entries of the suffix arrays, and whole arrays beside libsais.

use divan::counter::ItemsCount;
use divan::{Bencher, black_box};
use libsais::SuffixArrayConstruction;
use sturmian::suffixes::Entries;
use sturmian::{BigUint, Index};

use crate::bench_query;
use crate::common::{Word, index, small};

/// Words that end in `a` and words that end in `b` take different methods, so each size has both.
const HUGE: [&str; 4] = ["fib:1000", "fib:1001", "(10^18)x6", "(10^18)x7"];

/// 15 million letters that end in `a`, and 24 million that end in `b`.
const WHOLE: [&str; 2] = ["fib:34", "fib:35"];

fn third(index: &Index) -> BigUint {
    index.length() / 3u32
}

#[divan::bench(args = HUGE)]
fn sa(bencher: Bencher, word: &str) {
    bench_query(bencher, word, |index| index.sa(third(index)).expect("a rank"));
}

#[divan::bench(args = HUGE)]
fn isa(bencher: Bencher, word: &str) {
    bench_query(bencher, word, |index| index.isa(third(index)).expect("a position"));
}

#[divan::bench(args = HUGE)]
fn lcp(bencher: Bencher, word: &str) {
    bench_query(bencher, word, |index| index.lcp(third(index)).expect("a rank"));
}

/// Two random suffixes differ within a few letters, so this takes neighbours in suffix order.
#[divan::bench(args = HUGE)]
fn lce(bencher: Bencher, word: &str) {
    let index = index(word);
    let [first, second] = [0u32, 1].map(|next| index.sa(third(&index) + next).expect("a rank"));
    bencher.bench(|| index.lce(first.clone(), second.clone()).expect("two positions"));
}

fn sort_with_libsais(text: &[u8], array: &mut [i32]) {
    let sorter = SuffixArrayConstruction::for_text(text).in_borrowed_buffer(array);
    sorter.single_threaded().run().expect("libsais sorts any bytes");
}

fn fill_suffix_array(index: &Index, array: &mut [u32]) {
    index.sa_entries(0u32..).and_then(|mut all| all.fill(array)).expect("entries fit a u32");
}

#[divan::bench(args = WHOLE)]
fn whole_sa(bencher: Bencher, word: &str) {
    let Word { index, text, .. } = Word::new(word);
    let (mut ours, mut theirs) = (vec![0; text.len()], vec![0; text.len()]);
    fill_suffix_array(&index, &mut ours);
    sort_with_libsais(&text, &mut theirs);
    assert!(ours.iter().copied().eq(theirs.into_iter().map(i32::cast_unsigned)));
    bencher
        .counter(ItemsCount::new(text.len()))
        .bench_local(|| fill_suffix_array(&index, black_box(&mut ours)));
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
fn bench_stream(bencher: Bencher, word: &str, entries: fn(&Index) -> sturmian::Result<Entries>) {
    let (index, mut buffer) = (index(word), [0u64; 4096]);
    bencher.counter(ItemsCount::new(small(index.length()))).bench_local(|| {
        let mut entries = entries(&index).expect("the whole range");
        while entries.fill(black_box(&mut buffer[..])).expect("entries fit a u64") > 0 {}
    });
}

#[divan::bench(args = WHOLE)]
fn stream_sa(bencher: Bencher, word: &str) {
    bench_stream(bencher, word, |index| index.sa_entries(0u32..));
}

#[divan::bench(args = WHOLE)]
fn stream_isa(bencher: Bencher, word: &str) {
    bench_stream(bencher, word, |index| index.isa_entries(0u32..));
}

#[divan::bench(args = WHOLE)]
fn stream_lcp(bencher: Bencher, word: &str) {
    bench_stream(bencher, word, |index| index.lcp_entries(0u32..));
}
