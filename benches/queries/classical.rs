//! The classical questions, each to its first item, and every measure.

use divan::Bencher;
use sturmian::{BigUint, Measure, Window};

use crate::{ASTRONOMIC, PREFIX, SLICE, bench_query, common};

/// Those, and ten times the terms.
const WORDS: [&str; 5] = [ASTRONOMIC[0], ASTRONOMIC[1], PREFIX, SLICE, "fib:10000[..10^2000]"];

fn long(text: &Window) -> BigUint {
    text.length() / 7u32
}

macro_rules! first_items {
    ($($name:ident: $query:expr;)*) => {$(
        #[divan::bench(args = WORDS)]
        fn $name(bencher: Bencher, word: &str) {
            bench_query(bencher, word, $query);
        }
    )*};
}

first_items! {
    periods: |text| text.periods().next();
    palindromes: |text| text.palindromes(long(text));
    palindromic_prefixes: |text| text.palindromic_prefixes().next();
    left_special: |text| text.left_special_factor(long(text));
    bispecial: |text| text.bispecial_factors().next();
    returns: |text| text.returns(&sturmian::Pattern::from_word(text.slice(..long(text))?)?);
    rauzy: |text| text.rauzy(long(text)).next();
    reduced_rauzy: |text| text.reduced_rauzy(long(text));
    abelian: |text| text.abelian(long(text));
    absent: |text| text.absent_words().next();
    unique: Window::unique_factors;
    lexparse: |text| text.lexparse().next();
    attractor: Window::attractor;
    bwt_samples: |text| text.bwt_samples().nth(1);
}

#[divan::bench(args = Measure::all().map(Measure::name))]
fn measure_of_a_prefix(bencher: Bencher, name: &str) {
    let (text, measure) = (common::window(PREFIX), name.parse().unwrap());
    bencher.bench_local(|| text.measure_decimal(measure, 10));
}
