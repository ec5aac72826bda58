//! Measures of repetitions, and listing runs.

use divan::counter::ItemsCount;
use divan::{Bencher, black_box_drop};
use sturmian::{Fraction, Window, parse_number};

use crate::common::{UNEVEN, window};
use crate::{ASTRONOMIC, HUGE_TERMS, MEASURED, bench_query};

/// Words of over 10^200 letters: one with many terms, and one with about 10^19 families of runs.
const FAR: [&str; 2] = ["fib:1000", "1,(10^18)x12"];

#[divan::bench(args = MEASURED)]
fn run_count(bencher: Bencher, word: &str) {
    bench_query(bencher, word, |window| window.runs().count());
}

#[divan::bench(args = ASTRONOMIC)]
fn cubic_run_count(bencher: Bencher, word: &str) {
    let three = Fraction::new(3u32, 1u32).expect("a fraction");
    bench_query(bencher, word, |window| window.runs().with_min_exponent(three.clone()).count());
}

#[divan::bench(args = ASTRONOMIC)]
fn total_run_length(bencher: Bencher, word: &str) {
    bench_query(bencher, word, Window::total_run_length);
}

#[divan::bench(args = ASTRONOMIC)]
fn exponent_sum_to_ten_places(bencher: Bencher, word: &str) {
    bench_query(bencher, word, |window| {
        window.exponent_sum_decimal(10).expect("within the limits")
    });
}

#[divan::bench(args = ASTRONOMIC)]
fn max_exponent(bencher: Bencher, word: &str) {
    bench_query(bencher, word, Window::max_exponent);
}

#[divan::bench(args = ASTRONOMIC)]
fn square_count(bencher: Bencher, word: &str) {
    bench_query(bencher, word, Window::square_count);
}

#[divan::bench(args = MEASURED)]
fn cube_count(bencher: Bencher, word: &str) {
    bench_query(bencher, word, Window::cube_count);
}

#[divan::bench(args = ASTRONOMIC)]
fn square_occurrence_count(bencher: Bencher, word: &str) {
    bench_query(bencher, word, Window::square_occurrence_count);
}

#[divan::bench(args = ["fib:40", "fib:85", UNEVEN, "fib:1000", HUGE_TERMS])]
fn list_runs(bencher: Bencher, word: &str) {
    const LISTED: usize = 1_000_000;
    let runs = window(word).runs();
    assert!(runs.count() >= LISTED.into());
    bencher
        .counter(ItemsCount::new(LISTED))
        .bench(|| runs.iter().take(LISTED).for_each(black_box_drop));
}

#[divan::bench(args = FAR)]
fn twenty_runs_from_10_to_the_200(bencher: Bencher, word: &str) {
    let start = parse_number("10^200").expect("a number");
    bench_query(bencher, word, |window| {
        window.runs().iter_within(start.clone()..).nth(19).expect("twenty more runs")
    });
}
