//! Runs and powers.

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_rational::Ratio;

use super::subwords::period;

/// Every run as (start, length, period), ordered by start and then period.
pub fn runs(w: &[u8]) -> Vec<(usize, usize, usize)> {
    let mut runs = Vec::new();
    for start in 0..w.len() {
        for p in 1..=(w.len() - start) / 2 {
            if start > 0 && w[start - 1] == w[start - 1 + p] {
                continue;
            }
            let mut end = start + p;
            while end < w.len() && w[end] == w[end - p] {
                end += 1;
            }
            if end - start >= 2 * p && period(&w[start..end]) == p {
                runs.push((start, end - start, p));
            }
        }
    }
    runs
}

/// The sum of length / period over all runs.
pub fn exponent_sum(w: &[u8]) -> Ratio<BigInt> {
    runs(w)
        .into_iter()
        .map(|(_, length, period)| Ratio::new(BigInt::from(length), BigInt::from(period)))
        .sum()
}

/// Every occurrence of u^exponent for a non-empty u, primitive or not.
fn powers(w: &[u8], exponent: usize) -> Vec<&[u8]> {
    let mut powers = Vec::new();
    for base in 1..=w.len() / exponent {
        let windows = w.windows(base * exponent);
        powers.extend(windows.filter(|factor| factor.chunks(base).all(|u| factor.starts_with(u))));
    }
    powers
}

/// The number of distinct factors u^exponent, u primitive or not.
pub fn distinct_powers(w: &[u8], exponent: usize) -> usize {
    BTreeSet::from_iter(powers(w, exponent)).len()
}

/// The number of occurrences of squares uu, u primitive or not.
pub fn square_occurrences(w: &[u8]) -> usize {
    powers(w, 2).len()
}
