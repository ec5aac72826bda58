//! What each analysis costs, and how that grows with the terms. The tests check the answers.

use std::hint::black_box;

use anyhow::Result;
use sturmian::{BigUint, InfiniteWord, Measure, Pattern, Window};

use crate::common::window;
use crate::report::{Limit, Report, Target, side};
use crate::timing::{Entrant, race};

const WORDS: [&str; 2] = ["fib:1000[..10^200]", "fib:10000[..10^2000]"];

/// Ten times the levels, each with numbers ten times as long, and room for the caches.
const QUADRATIC: Limit = Limit::Times(120.0);
/// The same with one of Karatsuba's products at each level.
const PRODUCTS: Limit = Limit::Times(400.0);

/// A query, to its first item, of a text and a seventh of its length.
type Query = fn(&Window, BigUint) -> sturmian::Result<()>;

macro_rules! queries {
    ($($name:literal: |$text:pat_param, $long:pat_param| $answer:expr;)*) => {
        &[$(($name, |$text, $long| {
            black_box($answer);
            Ok(())
        })),*]
    };
}

const QUERIES: &[(&str, Query)] = queries! {
    "`sa`": |text, long| text.sa(long)?;
    "`isa`": |text, long| text.isa(long)?;
    "`lcp`": |text, long| text.lcp(long)?;
    "`lce`": |text, long| text.lce(0u32, long)?;
    "`bwt_samples`": |text, _| text.bwt_samples().nth(1);
    "`rules`": |text, _| text.rules();
    "`normal_form`": |text, _| text.normal_form();
    "`factors`": |text, long| text.factors(long).next();
    "`special_factor`": |text, long| text.special_factor(long);
    "`left_special_factor`": |text, long| text.left_special_factor(long);
    "`bispecial_factors`": |text, _| text.bispecial_factors().next();
    "`palindromes`": |text, long| text.palindromes(long);
    "`palindromic_prefixes`": |text, _| text.palindromic_prefixes().total();
    "`periods`": |text, _| text.periods().next();
    "`rauzy`": |text, long| text.rauzy(long).next();
    "`reduced_rauzy`": |text, long| text.reduced_rauzy(long);
    "`abelian`": |text, long| text.abelian(long);
    "`unique_factors`": |text, _| text.unique_factors();
    "`attractor`": |text, _| text.attractor();
    "`runs`": |text, long| text.runs().iter_within(long..).next();
    "`fold`": |text, _| text.fold(1u64, 2, |left, right| left.wrapping_add(*right));
    "`find_regex`": |text, _| text.find_regex(&"a(ba)+b".parse()?)?.count();
};

/// These take a product at each level.
const LONG_QUERIES: &[(&str, Query)] = queries! {
    "`returns` of a word": |text, long| text.returns(&Pattern::from_word(text.slice(..long)?)?)?;
    "A slice of `slope:1/pi`": |_, long| "slope:1/pi".parse::<InfiniteWord>()?.slice(..long)?;
};
const LONG_MEASURES: [&str; 2] = ["exponent-sum", "suffix-exponent"];

/// Each pass takes a new window, so that it finds nothing kept.
fn grow(
    name: &str,
    limit: Limit,
    query: impl Fn(&Window, BigUint) -> sturmian::Result<()> + Copy,
) -> Result<Target> {
    let texts = WORDS.map(window);
    let pass = move |text: &Window| query(&text.slice(0u32..)?, text.length() / 7u32);
    texts.iter().try_for_each(pass)?;
    let [short, long] = race(texts.each_ref().map(|text| Entrant::new(1, move || pass(text))));
    Ok(Target::new(side(format!("{name}, `{}`", WORDS[1]), long), side(WORDS[0], short), limit))
}

pub(super) fn run(report: &mut Report) -> Result<()> {
    for (queries, limit) in [(QUERIES, QUADRATIC), (LONG_QUERIES, PRODUCTS)] {
        for &(name, query) in queries {
            report.targets.push(grow(name, limit, query)?);
        }
    }
    for measure in Measure::all().filter(|measure| measure.is_listed()) {
        let limit = if LONG_MEASURES.contains(&measure.name()) { PRODUCTS } else { QUADRATIC };
        let query = |text: &Window, _| {
            text.measure_decimal(measure, 10).map(|value| drop(black_box(value)))
        };
        report.targets.push(grow(&format!("The measure `{measure}`"), limit, query)?);
    }
    Ok(())
}
