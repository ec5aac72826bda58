//! Textbook algorithms for any text, fast enough for a few hundred thousand letters.

use std::collections::BTreeSet;

/// The longest proper border of each prefix, by Morris and Pratt.
pub fn borders(w: &[u8]) -> Vec<usize> {
    let mut borders = vec![0; w.len() + 1];
    for end in 2..=w.len() {
        let mut border = borders[end - 1];
        while border > 0 && w[border] != w[end - 1] {
            border = borders[border];
        }
        borders[end] = border + usize::from(w[border] == w[end - 1]);
    }
    borders
}

/// Common extensions, by halving over Karp and Rabin's fingerprints.
pub struct Extensions {
    prefixes: Vec<u128>,
    powers: Vec<u128>,
}

const PRIME: u128 = (1 << 61) - 1;
const BASE: u128 = 0x1234_5678_9abc_def1;

impl Extensions {
    pub fn new(w: &[u8]) -> Extensions {
        let (mut prefixes, mut powers) = (vec![0], vec![1]);
        for (i, &letter) in w.iter().enumerate() {
            prefixes.push((prefixes[i] * BASE + u128::from(letter)) % PRIME);
            powers.push(powers[i] * BASE % PRIME);
        }
        Extensions { prefixes, powers }
    }

    fn print(&self, start: usize, length: usize) -> u128 {
        (self.prefixes[start + length] + PRIME * PRIME - self.prefixes[start] * self.powers[length])
            % PRIME
    }

    pub fn of(&self, i: usize, j: usize) -> usize {
        let (mut length, room) = (0, self.prefixes.len() - 1 - i.max(j));
        for step in (0..20).rev().map(|bits| 1 << bits) {
            if length + step <= room && self.print(i, length + step) == self.print(j, length + step)
            {
                length += step;
            }
        }
        length
    }
}

/// Every run as (start, length, period), from the Lyndon roots in both orders, as in Bannai and
/// others, "The 'Runs' Theorem".
pub fn runs(w: &[u8]) -> Vec<(usize, usize, usize)> {
    let (n, forwards, backwards) =
        (w.len(), Extensions::new(w), Extensions::new(&super::reversed(w)));
    let mut runs = BTreeSet::new();
    for text in [w.to_vec(), super::swapped(w)] {
        let mut smaller: Vec<usize> = Vec::new();
        for i in (0..n).rev() {
            let is_greater = |j: &mut usize| {
                let common = forwards.of(i, *j);
                text.get(*j + common) > text.get(i + common)
            };
            while smaller.pop_if(is_greater).is_some() {}
            let j = smaller.last().copied().unwrap_or(n);
            let (right, left) = (forwards.of(i, j), backwards.of(n - i, n - j));
            if left + right >= j - i {
                runs.insert((i - left, j - i, j - i + left + right));
            }
            smaller.push(i);
        }
    }
    runs.into_iter().map(|(start, period, length)| (start, length, period)).collect()
}

/// The greedy parse as (start, length, leftmost source). Each phrase takes one pass.
pub fn lz77(w: &[u8]) -> Vec<(usize, usize, Option<usize>)> {
    let (mut phrases, mut start) = (Vec::new(), 0);
    while start < w.len() {
        let rest = w.len() - start;
        let matched = &borders(&[&w[start..], b"$", w].concat())[rest + 1..];
        let earlier = (1..=w.len()).filter(|&end| end - matched[end] < start && matched[end] > 0);
        let best = earlier.rev().max_by_key(|&end| matched[end]);
        let length = best.map_or(1, |end| matched[end]);
        phrases.push((start, length, best.map(|end| end - length)));
        start += length;
    }
    phrases
}

/// The Lyndon factorization as (start, length, count), by Duval.
pub fn lyndon(w: &[u8]) -> Vec<(usize, usize, usize)> {
    let (mut groups, mut start) = (Vec::new(), 0);
    while start < w.len() {
        let (mut compared, mut end) = (start, start + 1);
        while end < w.len() && w[compared] <= w[end] {
            compared = if w[compared] < w[end] { start } else { compared + 1 };
            end += 1;
        }
        let (length, count) = (end - compared, (end - start) / (end - compared));
        groups.push((start, length, count));
        start += length * count;
    }
    groups
}

/// LPF from the suffix array and the LCP array: the nearest earlier suffix on each side in sorted order.
pub fn lpf(sa: &[usize], lcp: &[usize]) -> Vec<usize> {
    let mut longest = vec![0; sa.len()];
    // Rising starts, each with its common prefix with the one below it.
    let mut stack: Vec<(usize, usize)> = Vec::new();
    for (&start, &common) in sa.iter().zip(lcp) {
        let mut common = common;
        while let Some((later, below)) = stack.pop_if(|top| top.0 > start) {
            longest[later] = below.max(common);
            common = common.min(below);
        }
        stack.push((start, common));
        longest[start] = common;
    }
    longest
}
