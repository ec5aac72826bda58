//! The classical questions, and every measure. A listing that may be long is timed to its first item.

use divan::Bencher;
use sturmian::{BigUint, Measure, Text};

use crate::common::{all, first, parse};
use crate::{ASTRONOMIC, PREFIX, SLICE, bench_query, length};

/// Those, and ten times the terms.
const WORDS: [&str; 5] = [ASTRONOMIC[0], ASTRONOMIC[1], PREFIX, SLICE, "fib:10000[..10^2000]"];

fn long(text: &Text) -> BigUint {
    length(text) / 7u32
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
    periods: |text| first(text.periods()?);
    palindromes: |text| all(text.palindromes(long(text))?);
    palindromic_prefixes: |text| first(text.palindromic_prefixes()?);
    left_special: |text| first(text.left_special_factors(long(text))?);
    bispecial: |text| first(text.bispecial_factors()?);
    returns: |text| all(text.returns(&text.pattern_of(&text.slice(..long(text))?)?)?);
    rauzy: |text| first(text.rauzy(long(text))?);
    reduced_rauzy: |text| all(text.reduced_rauzy(long(text))?);
    abelian: |text| all(text.abelian(long(text))?);
    absent: |text| first(text.absent_words()?);
    unique: |text| all(text.unique_factors()?);
    lexparse: |text| first(text.lexparse()?);
    attractor: |text| all(text.attractor()?);
    bwt_samples: |text| text.bwt_samples()?.iter().nth(1).transpose();
}

#[divan::bench(args = Measure::all().filter(|measure| measure.is_listed()).map(Measure::name))]
fn measure_of_a_prefix(bencher: Bencher, name: &str) {
    let (text, measure) = (parse(PREFIX), name.parse().unwrap());
    bencher.bench_local(|| text.measure_rounded(measure, 10).map(|value| value.to_string()));
}
