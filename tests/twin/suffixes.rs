//! Suffix order, factorizations and compressed forms.

use super::search::{shift, sorted_shifts};

/// The starts of the non-empty suffixes in lexicographic order, with no sentinel.
pub fn suffix_array(w: &[u8]) -> Vec<usize> {
    let mut starts: Vec<usize> = (0..w.len()).collect();
    starts.sort_by_key(|&i| &w[i..]);
    starts
}

/// The common prefix length of each sorted suffix with the one before it; entry 0 is 0.
pub fn lcp(w: &[u8]) -> Vec<usize> {
    let sa = suffix_array(w);
    (0..w.len()).map(|i| if i == 0 { 0 } else { lce(w, sa[i - 1], sa[i]) }).collect()
}

/// The length of the common prefix of the suffixes at `i` and `j`.
pub fn lce(w: &[u8], i: usize, j: usize) -> usize {
    let pairs = w[i..].iter().zip(&w[j..]);
    pairs.take_while(|(x, y)| x == y).count()
}

/// The Burrows-Wheeler transform of `w` followed by `$`, which is the least letter.
pub fn bwt(w: &[u8]) -> Vec<u8> {
    cyclic_bwt(&[w, b"$"].concat())
}

/// The last letters of the sorted cyclic shifts.
pub fn cyclic_bwt(w: &[u8]) -> Vec<u8> {
    sorted_shifts(w).into_iter().map(|i| shift(w, i)[w.len() - 1]).collect()
}

/// The greedy parse with overlaps as (start, length, leftmost source); a new letter has no source.
pub fn lz77(w: &[u8]) -> Vec<(usize, usize, Option<usize>)> {
    let mut phrases = Vec::new();
    let mut start = 0;
    while start < w.len() {
        let longest = (0..start).map(|i| lce(w, i, start)).max();
        let length = longest.unwrap_or(0).max(1);
        let source = (0..start).find(|&i| lce(w, i, start) == length);
        phrases.push((start, length, source));
        start += length;
    }
    phrases
}

/// The same where a source may have to end before its phrase, and a phrase may take one more letter.
pub fn lz77_variant(w: &[u8], overlaps: bool, trails: bool) -> Vec<(usize, usize, Option<usize>)> {
    let (mut phrases, mut start) = (Vec::new(), 0);
    while start < w.len() {
        let matched = |i: usize| lce(w, i, start).min(if overlaps { w.len() } else { start - i });
        let longest = (0..start).map(matched).max().unwrap_or(0);
        let source = (0..start).find(|&i| longest > 0 && matched(i) == longest);
        let length = (longest + usize::from(trails)).clamp(1, w.len() - start);
        phrases.push((start, length, source));
        start += length;
    }
    phrases
}

/// The greatest suffix that is less than each one, or the length of `w` if there is none.
pub fn phi(w: &[u8]) -> Vec<usize> {
    let before = |i: usize| (0..w.len()).filter(|&j| w[j..] < w[i..]).max_by_key(|&j| &w[j..]);
    (0..w.len()).map(|i| before(i).unwrap_or(w.len())).collect()
}

pub fn plcp(w: &[u8]) -> Vec<usize> {
    phi(w).into_iter().enumerate().map(|(i, j)| lce(w, i, j)).collect()
}

pub fn lpf(w: &[u8]) -> Vec<usize> {
    (0..w.len()).map(|i| (0..i).map(|j| lce(w, i, j)).max().unwrap_or(0)).collect()
}

/// The last letters of the rotations of all Lyndon factors. u^ω < v^ω just where uv < vu.
pub fn bijective_bwt(w: &[u8]) -> Vec<u8> {
    let mut rotations = Vec::new();
    for (start, length, count) in lyndon(w) {
        let factor = &w[start..start + length];
        rotations.extend((0..length * count).map(|i| shift(factor, i % length)));
    }
    rotations.sort_by(|u, v| u.iter().chain(v).cmp(v.iter().chain(u)));
    rotations.iter().map(|u| u[u.len() - 1]).collect()
}

/// Whether the non-empty `w` is less than each of its proper non-empty suffixes.
fn is_lyndon(w: &[u8]) -> bool {
    (1..w.len()).all(|i| w < &w[i..])
}

/// The Lyndon factorization as (start, length, count) for each group of equal factors.
pub fn lyndon(w: &[u8]) -> Vec<(usize, usize, usize)> {
    let mut groups: Vec<(usize, usize, usize)> = Vec::new();
    let mut start = 0;
    while start < w.len() {
        // Each factor is the longest Lyndon prefix of what is left.
        let end = (start + 1..=w.len()).rfind(|&end| is_lyndon(&w[start..end])).unwrap();
        match groups.last_mut() {
            Some((first, length, count)) if w[*first..*first + *length] == w[start..end] => {
                *count += 1;
            }
            _ => groups.push((start, end - start, 1)),
        }
        start = end;
    }
    groups
}

/// The little-endian int32 values in `bytes`, none of which may be negative.
fn int32s(bytes: &[u8]) -> Vec<usize> {
    let (values, rest) = bytes.as_chunks::<4>();
    assert!(rest.is_empty(), "the file ends inside an int32");
    values
        .iter()
        .map(|&value| usize::try_from(i32::from_le_bytes(value)).expect("a negative int32"))
        .collect()
}

/// The text spelled by RePair's rule file `r` and sequence file `c`; panics if they are malformed.
pub fn expand_repair(r: &[u8], c: &[u8]) -> Vec<u8> {
    let (size, rest) = r.split_at_checked(4).expect("no alphabet size");
    let (alphabet, rules) =
        rest.split_at_checked(int32s(size)[0]).expect("the file ends inside the alphabet");
    for (i, letter) in alphabet.iter().enumerate() {
        assert!(!alphabet[..i].contains(letter), "a letter is listed twice");
    }

    let mut texts: Vec<Vec<u8>> = alphabet.iter().map(|&letter| vec![letter]).collect();
    for rule in int32s(rules).chunks(2) {
        assert_eq!(rule.len(), 2, "the file ends inside a rule");
        assert!(
            rule.iter().all(|&symbol| symbol < texts.len()),
            "the rule {rule:?} for symbol {} uses a symbol that is not earlier",
            texts.len()
        );
        texts.push([&texts[rule[0]][..], &texts[rule[1]]].concat());
    }

    let mut text = Vec::new();
    for symbol in int32s(c) {
        assert!(symbol < texts.len(), "symbol {symbol} has no rule");
        text.extend(&texts[symbol]);
    }
    text
}
