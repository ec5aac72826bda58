//! A naive twin of the library: definitions applied to the explicit word, as a test oracle.
//!
//! Words are bytes over `a` and `b`, and positions count from 0.
#![allow(dead_code)]

pub mod attractors;
pub mod classical;
pub mod edits;
pub mod far;
pub mod forms;
pub mod formulas;
pub mod linear;
pub mod mechanical;
pub mod parses;
pub mod regex;
pub mod repetitions;
pub mod search;
pub mod slp;
pub mod subwords;
pub mod suffixes;

/// The standard word of `gamma`: x(-1) = b, x(0) = a, x(i+1) = x(i)^gamma(i) x(i-1).
pub fn word(gamma: &[u64]) -> Vec<u8> {
    let (mut previous, mut current) = (b"b".to_vec(), b"a".to_vec());
    for &term in gamma {
        let next = [current.repeat(term as usize), previous].concat();
        (previous, current) = (current, next);
    }
    current
}

/// The basic subword y(i), which is x(i) reversed.
pub fn basic_subword(gamma: &[u64], i: usize) -> Vec<u8> {
    word(&gamma[..i]).into_iter().rev().collect()
}

/// Every directive sequence within the three bounds, those with fewer terms first.
pub fn directives(max_terms: usize, max_term: u64, max_length: usize) -> Vec<Vec<u64>> {
    let mut all = Vec::new();
    if max_length > 0 {
        all.push(Vec::new());
    }
    // Neither a further term nor a greater one shortens the word, so pruning loses nothing.
    let mut next = 0;
    while next < all.len() && all[next].len() < max_terms {
        let stem = all[next].clone();
        let least = if stem.is_empty() { 0 } else { 1 };
        all.extend(
            (least..=max_term)
                .map(|term| [&stem[..], &[term]].concat())
                .take_while(|gamma| word(gamma).len() <= max_length),
        );
        next += 1;
    }
    all
}

/// Every balanced word of up to `max_length` letters, the shortest first.
pub fn balanced_words(max_length: usize) -> Vec<Vec<u8>> {
    let (mut all, mut next) = (vec![Vec::new()], 0);
    while all[next].len() < max_length {
        let longer = [b"a", b"b"].map(|letter| [&all[next][..], letter].concat());
        all.extend(longer.into_iter().filter(|word| search::is_balanced(word)));
        next += 1;
    }
    all
}

/// `w` with its two letters exchanged.
pub fn swapped(w: &[u8]) -> Vec<u8> {
    w.iter().map(|&letter| if letter == b'a' { b'b' } else { b'a' }).collect()
}

pub fn reversed(w: &[u8]) -> Vec<u8> {
    w.iter().rev().copied().collect()
}
