//! Subword queries. A listing is timed to its first item.

use std::fmt;

use divan::Bencher;
use sturmian::subwords::{LetterOrder, Numeration};
use sturmian::{BigUint, Window};

use crate::common::window;
use crate::{ASTRONOMIC, MEASURED, bench_query};

/// Where the argument k lies between 1 and N.
#[derive(Clone, Copy)]
enum Scale {
    One,
    Root,
    Third,
    Last,
}

#[derive(Clone, Copy)]
struct Case {
    word: &'static str,
    scale: Scale,
}

impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let k = match self.scale {
            Scale::One => "1",
            Scale::Root => "sqrt N",
            Scale::Third => "N/3",
            Scale::Last => "N-1",
        };
        write!(f, "{}, k = {k}", self.word)
    }
}

fn cases() -> impl Iterator<Item = Case> {
    let scales = [Scale::One, Scale::Root, Scale::Third, Scale::Last];
    ASTRONOMIC.into_iter().flat_map(move |word| scales.map(|scale| Case { word, scale }))
}

impl Case {
    fn bench<T>(self, bencher: Bencher, query: impl Fn(&Window, BigUint) -> T) {
        let window = window(self.word);
        let k = match self.scale {
            Scale::One => 1u32.into(),
            Scale::Root => window.length().sqrt(),
            Scale::Third => window.length() / 3u32,
            Scale::Last => window.length() - 1u32,
        };
        bencher.bench_local(|| query(&window, k.clone()));
    }
}

#[divan::bench(args = cases())]
fn special_factor(bencher: Bencher, case: Case) {
    case.bench(bencher, |window, k| window.special_factor(k));
}

#[divan::bench(args = cases())]
fn fin(bencher: Bencher, case: Case) {
    case.bench(bencher, |window, k| window.fin(k));
}

#[divan::bench(args = cases())]
fn factors(bencher: Bencher, case: Case) {
    case.bench(bencher, |window, k| window.factors(k).next());
}

#[divan::bench(args = cases())]
fn ostrowski_and_back(bencher: Bencher, case: Case) {
    case.bench(bencher, |window, k| {
        let digits =
            window.index().ostrowski_digits(k, Numeration::Ostrowski).expect("k is below N");
        window.index().ostrowski_value(&digits, Numeration::Ostrowski).expect("valid digits")
    });
}

#[divan::bench(args = cases())]
fn dual_ostrowski(bencher: Bencher, case: Case) {
    case.bench(bencher, |window, k| {
        window.index().ostrowski_digits(k, Numeration::Dual).expect("in range")
    });
}

#[divan::bench(args = ASTRONOMIC)]
fn cdawg_edges(bencher: Bencher, word: &str) {
    bench_query(bencher, word, |window| window.index().cdawg().edges().next());
}

#[divan::bench(args = ASTRONOMIC)]
fn special_prefixes(bencher: Bencher, word: &str) {
    bench_query(bencher, word, |window| window.special_prefixes().next());
}

#[divan::bench(args = ASTRONOMIC)]
fn max_suffix(bencher: Bencher, word: &str) {
    bench_query(bencher, word, |window| window.max_suffix(LetterOrder::Ab));
}

#[divan::bench(args = MEASURED)]
fn factor_count(bencher: Bencher, word: &str) {
    bench_query(bencher, word, Window::factor_count);
}

#[divan::bench(args = MEASURED)]
fn period(bencher: Bencher, word: &str) {
    bench_query(bencher, word, Window::period);
}

#[divan::bench(args = MEASURED)]
fn critical_point(bencher: Bencher, word: &str) {
    bench_query(bencher, word, Window::critical_point);
}
