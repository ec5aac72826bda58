//! Factors, subword graphs, periods and numeration.
//!
//! The definitions are those of Baturo, Piątkowski and Rytter, "Usefulness of Directed Acyclic
//! Subword Graphs in Problems Related to Standard Sturmian Words".

use std::collections::{BTreeMap, BTreeSet};

use super::word;

/// The ascending starts of each distinct factor of length `k`.
fn starts_by_factor(w: &[u8], k: usize) -> BTreeMap<&[u8], Vec<usize>> {
    let mut starts: BTreeMap<&[u8], Vec<usize>> = BTreeMap::new();
    for end in k..=w.len() {
        starts.entry(&w[end - k..end]).or_default().push(end - k);
    }
    starts
}

/// The first start and the count of each distinct factor of length `k`, in lexicographic order.
pub fn factors(w: &[u8], k: usize) -> Vec<(usize, usize)> {
    starts_by_factor(w, k).values().map(|starts| (starts[0], starts.len())).collect()
}

/// The number of distinct non-empty factors.
pub fn factor_count(w: &[u8]) -> usize {
    (1..=w.len()).map(|k| factors(w, k).len()).sum()
}

/// FIN(k), where the factors of length `k` first end, as maximal intervals with both ends included.
pub fn fin(w: &[u8], k: usize) -> Vec<(usize, usize)> {
    let mut ends: Vec<usize> = factors(w, k).iter().map(|&(start, _)| start + k).collect();
    ends.sort();
    ends.chunk_by(|&left, &right| left + 1 == right)
        .map(|interval| (interval[0], interval[interval.len() - 1]))
        .collect()
}

/// The first start of each factor of length `k` that both letters follow, ascending.
pub fn right_special(w: &[u8], k: usize) -> Vec<usize> {
    let followed_by =
        |starts: &[usize], letter: u8| starts.iter().any(|&i| w.get(i + k) == Some(&letter));
    let mut special: Vec<usize> = starts_by_factor(w, k)
        .values()
        .filter(|starts| followed_by(starts, b'a') && followed_by(starts, b'b'))
        .map(|starts| starts[0])
        .collect();
    special.sort();
    special
}

/// The lengths of the non-empty right special prefixes, ascending.
pub fn special_prefixes(w: &[u8]) -> Vec<usize> {
    (1..=w.len()).filter(|&k| right_special(w, k).contains(&0)).collect()
}

/// The sorted edges (from, to, letter) of the suffix automaton, a state named by its longest path.
pub fn dawg(w: &[u8]) -> Vec<(usize, usize, u8)> {
    // A state is the set of ends that its factors share. Longer factors come later and rename it.
    let mut names: BTreeMap<Vec<usize>, usize> = BTreeMap::new();
    for k in 0..=w.len() {
        for starts in starts_by_factor(w, k).values() {
            names.insert(starts.iter().map(|start| start + k).collect(), k);
        }
    }
    let distinct: BTreeSet<usize> = names.values().copied().collect();
    assert_eq!(distinct.len(), names.len(), "two states share a name");

    let mut edges = Vec::new();
    for (ends, &from) in &names {
        for letter in [b'a', b'b'] {
            let extended = ends.iter().filter(|&&end| w.get(end) == Some(&letter));
            let target: Vec<usize> = extended.map(|end| end + 1).collect();
            if !target.is_empty() {
                edges.push((from, names[&target], letter));
            }
        }
    }
    edges.sort();
    edges
}

/// The sorted edges (from, to, label) of the suffix automaton cut down to source, forks and sink.
pub fn cdawg(w: &[u8]) -> Vec<(usize, usize, Vec<u8>)> {
    let edges = dawg(w);
    let mut exits = vec![Vec::new(); w.len() + 1];
    for &(from, to, letter) in &edges {
        exits[from].push((to, letter));
    }
    let kept = |state: usize| state == 0 || state == w.len() || exits[state].len() == 2;

    let mut compacted = Vec::new();
    for &(from, mut to, letter) in edges.iter().filter(|edge| kept(edge.0)) {
        let mut label = vec![letter];
        while !kept(to) {
            let (next, letter) = exits[to][0];
            label.push(letter);
            to = next;
        }
        compacted.push((from, to, label));
    }
    compacted.sort();
    compacted
}

/// The number of paths from the source to the sink of the compacted automaton.
pub fn cdawg_paths(w: &[u8]) -> usize {
    let mut paths = vec![0; w.len() + 1];
    paths[0] = 1;
    // Names grow along every edge, so the sorted edges are in topological order.
    for (from, to, _) in cdawg(w) {
        paths[to] += paths[from];
    }
    paths[w.len()]
}

/// The start of the greatest suffix when `greater` is the greater letter.
pub fn max_suffix(w: &[u8], greater: u8) -> usize {
    let ranks: Vec<bool> = w.iter().map(|&letter| letter == greater).collect();
    (0..=w.len()).max_by_key(|&i| &ranks[i..]).unwrap()
}

/// The least period of a non-empty word.
pub fn period(w: &[u8]) -> usize {
    (1..=w.len()).find(|&p| w[p..] == w[..w.len() - p]).expect("a non-empty word")
}

/// The least local period between the letters `cut - 1` and `cut`.
pub fn local_period(w: &[u8], cut: usize) -> usize {
    let fits = |p: usize| (cut..cut + p).all(|i| i < p || i >= w.len() || w[i - p] == w[i]);
    (1..=w.len()).find(|&p| fits(p)).expect("a non-empty word")
}

/// Whether `digits`, each within its term, obey the rule that ties a digit to the next one.
fn obeys_rule(gamma: &[u64], digits: &[u64], dual: bool) -> bool {
    (1..digits.len()).all(|j| {
        if dual {
            let goes_on = digits[j..].iter().any(|&digit| digit > 0);
            digits[j - 1] == gamma[j - 1] || !goes_on || digits[j] > 0
        } else {
            digits[j] < gamma[j] || digits[j - 1] == 0
        }
    })
}

/// Each valid (value, digits) by value, the least significant digit first, trailing zeros cut.
pub fn ostrowski(gamma: &[u64], dual: bool) -> Vec<(u64, Vec<u64>)> {
    let mut strings = vec![(0, Vec::new())];
    for (i, &term) in gamma.iter().enumerate() {
        let base = word(&gamma[..i]).len() as u64;
        let mut longer = Vec::new();
        for (value, digits) in &strings {
            for digit in 0..=term {
                longer.push((value + digit * base, [&digits[..], &[digit]].concat()));
            }
        }
        // No further digit mends a broken rule.
        longer.retain(|(_, digits)| obeys_rule(gamma, digits, dual));
        strings = longer;
    }
    for (_, digits) in &mut strings {
        while digits.last() == Some(&0) {
            digits.pop();
        }
    }
    strings.sort();
    strings
}

/// The sorted edges (from, to, letter) of OA(gamma), a state named by the greatest value it gets.
pub fn ostrowski_automaton(gamma: &[u64]) -> Vec<(u64, u64, usize)> {
    // L(gamma) has the letter i once for each unit of digit i. No digit exceeds its term, so no
    // value exceeds that of gamma itself and every dual representation belongs.
    let bases: Vec<u64> = (0..gamma.len()).map(|i| word(&gamma[..i]).len() as u64).collect();
    let spell = |digits: &[u64]| -> Vec<usize> {
        let powers = digits.iter().enumerate();
        powers.flat_map(|(i, &d)| vec![i; d as usize]).collect()
    };
    let language: Vec<Vec<usize>> =
        ostrowski(gamma, true).iter().map(|(_, digits)| spell(digits)).collect();

    let mut residuals: BTreeMap<&[usize], BTreeSet<&[usize]>> = BTreeMap::new();
    for string in &language {
        for cut in 0..=string.len() {
            let (prefix, rest) = string.split_at(cut);
            residuals.entry(prefix).or_default().insert(rest);
        }
    }

    let mut names: BTreeMap<&BTreeSet<&[usize]>, u64> = BTreeMap::new();
    for (prefix, residual) in &residuals {
        let name = names.entry(residual).or_default();
        *name = (*name).max(prefix.iter().map(|&letter| bases[letter]).sum());
    }
    let distinct: BTreeSet<u64> = names.values().copied().collect();
    assert_eq!(distinct.len(), names.len(), "two states share a name");

    let mut edges = BTreeSet::new();
    for (prefix, residual) in &residuals {
        if let Some((&letter, before)) = prefix.split_last() {
            edges.insert((names[&residuals[before]], names[residual], letter));
        }
    }
    edges.into_iter().collect()
}
