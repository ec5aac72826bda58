use std::collections::BTreeMap;
use std::ops::Range;

use num_bigint::BigInt;
use num_rational::Ratio;
use sturmian::Fraction;

use super::{Text, big, small};
use crate::twin::repetitions as naive;

pub fn ratio(fraction: &Fraction) -> (BigInt, BigInt) {
    (fraction.numerator().clone().into(), fraction.denominator().clone().into())
}

/// The nearest multiple of 10^-places, the even one on a tie, written out.
pub fn rounded(value: &Ratio<BigInt>, places: usize) -> String {
    let scale = BigInt::from(10).pow(places as u32);
    let (numerator, denominator) = (value.numer() * &scale, value.denom());
    let below: BigInt = &numerator / denominator;
    let distance =
        |units: &BigInt| ((units * denominator - &numerator).magnitude().clone(), units.bit(0));
    let units = [below.clone(), below + 1].into_iter().min_by_key(distance).unwrap();
    match places {
        0 => units.to_string(),
        _ => format!("{}.{:0>places$}", &units / &scale, (&units % &scale).to_string()),
    }
}

pub fn measures(text: &impl Text, word: &[u8]) {
    let window = &text.window();
    let runs = naive::runs(word);
    assert_eq!(window.total_run_length(), big(runs.iter().map(|run| run.1).sum()), "{window}");
    assert_eq!(window.square_count(), big(naive::distinct_powers(word, 2)), "{window}");
    assert_eq!(window.cube_count(), big(naive::distinct_powers(word, 3)), "{window}");
    assert_eq!(window.square_occurrence_count(), big(naive::square_occurrences(word)), "{window}");
    let exponents = runs.iter().map(|run| Ratio::<BigInt>::new(run.1.into(), run.2.into()));
    assert_eq!(
        ratio(&window.max_exponent()),
        exponents.max().unwrap_or_default().into_raw(),
        "{window}"
    );
    let sum = naive::exponent_sum(word);
    for places in [0, 1, 2, 25] {
        assert_eq!(
            window.exponent_sum_decimal(places as u32).unwrap(),
            rounded(&sum, places),
            "{window}"
        );
    }
    assert_eq!(ratio(&window.exponent_sum().unwrap()), sum.into_raw(), "{window}");
}

/// The listing, the counts and the families under one filter. `all` is the twin's list of runs.
pub fn listing(
    text: &impl Text,
    all: &[(usize, usize, usize)],
    period: Option<usize>,
    least: Option<(usize, usize)>,
    range: Range<usize>,
) {
    let window = &text.window();
    let mut runs = window.runs();
    let mut expected = all.to_vec();
    if let Some(period) = period {
        runs = runs.with_period(period);
        expected.retain(|run| run.2 == period);
    }
    if let Some((above, below)) = least {
        runs = runs.with_min_exponent(Fraction::new(above, below).unwrap());
        expected.retain(|run| run.1 * below >= run.2 * above);
    }
    let case = (window, period, least, &range);
    let plain = |run: sturmian::repetitions::Run| {
        (small(run.start()), small(run.length()), small(run.period()))
    };
    assert_eq!(runs.iter().map(plain).collect::<Vec<_>>(), expected, "{case:?}");
    assert_eq!(runs.count(), big(expected.len()), "{case:?}");

    let mut families = BTreeMap::new();
    expected.iter().for_each(|run| *families.entry((run.2, run.1)).or_insert(0) += 1);
    assert_eq!(runs.family_count(), big(families.len()), "{case:?}");
    let listed = runs
        .families()
        .map(|family| ((small(family.period()), small(family.length())), small(family.count())));
    assert_eq!(listed.collect::<Vec<_>>(), families.into_iter().collect::<Vec<_>>(), "{case:?}");

    expected.retain(|run| range.contains(&run.0));
    assert_eq!(
        runs.iter_within(range.clone()).map(plain).collect::<Vec<_>>(),
        expected,
        "{case:?}"
    );
    assert_eq!(runs.count_within(range.clone()), big(expected.len()), "{case:?}");
}
