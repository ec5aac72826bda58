//! From a description to an index, from an index to letters, and from letters back.

use divan::counter::BytesCount;
use divan::{Bencher, black_box};
use sturmian::parse_number;

use crate::HUGE_TERMS;
use crate::common::{UNEVEN, Word, index};

const DIGITS: [usize; 3] = [10_000, 100_000, 1_000_000];

#[divan::bench(args = ["1x40", "1x1000", "1x10000", "1x100000", "1x1000000"])]
fn build_and_count(word: &str) -> sturmian::BigUint {
    index(black_box(word)).count_exact(b"ab")
}

#[divan::bench(args = DIGITS)]
fn read_digits(bencher: Bencher, digits: usize) {
    let text = "1234567890".repeat(digits / 10);
    bencher.bench(|| parse_number(black_box(&text)).expect("a number"));
}

#[divan::bench(args = DIGITS)]
fn print_digits(bencher: Bencher, digits: usize) {
    let number = parse_number(&"1234567890".repeat(digits / 10)).expect("a number");
    bencher.bench(|| black_box(&number).to_string());
}

#[divan::bench(args = ["fib:40", "fib:1000", HUGE_TERMS])]
fn letter(bencher: Bencher, word: &str) {
    let index = index(word);
    let position = index.length() / 3u32;
    bencher.bench(|| index.letter(position.clone()).expect("a position in the word"));
}

/// Copies a slice from inside the word, since a block that nobody reads costs almost nothing.
#[divan::bench(args = ["fib:40", "fib:1000", UNEVEN, HUGE_TERMS])]
fn letters(bencher: Bencher, word: &str) {
    const LETTERS: usize = 10_000_000;
    let index = index(word);
    let start = index.length() / 3u32;
    let slice = index.slice(start.clone()..start + LETTERS).expect("a long enough word");
    let mut text = Vec::with_capacity(LETTERS);
    bencher.counter(BytesCount::new(LETTERS)).bench_local(|| {
        text.clear();
        let mut letters = slice.letters();
        while let Some(block) = letters.next_block() {
            text.extend_from_slice(block);
        }
        black_box(&text);
    });
}

#[divan::bench(args = ["fib:40", UNEVEN])]
fn recognize(bencher: Bencher, word: &str) {
    let word = Word::new(word);
    let recognize = || sturmian::recognize(black_box(&word.text[..]), None).expect("Sturmian");
    assert_eq!(recognize().word().as_standard(), Some(&word.index));
    bencher.counter(BytesCount::of_slice(&word.text)).bench(recognize);
}
