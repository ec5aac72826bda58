//! Oracles for words too long to write out: published formulas, and counts over the recurrence.
//!
//! The sources are:
//!
//! - runs: Baturo, Piątkowski and Rytter, "The Number of Runs in Sturmian Words";
//! - cubes: Piątkowski and Rytter, "The Number of Cubes in Sturmian Words";
//! - exponents and run lengths: Piątkowski, "The Sum of Exponents of Maximal Repetitions in
//!   Standard Sturmian Words". Equation numbers refer to this paper.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_rational::Ratio;

use super::search::occurrences;

/// How to read the paper on exponents: with every misprint mended, or with one left as printed.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Reading {
    /// Every misprint is mended.
    Corrected,
    /// For types 2 to n - 1, the numerator in the last sum is q(i), not q(i) - 2.
    PrintedEquation8,
    /// For gamma(1) > 1, the last numerator is gamma(0) - 1, not 2.
    PrintedEquation10,
    /// The sum starts at type 1, not 0.
    PrintedTheorem17,
    /// A run length is (k + 1) q(i) + q(i-1) - 2, not (2k + 1) q(i) + 2 q(i-1) - 2.
    PrintedFinalRemarks,
}

/// The papers' notation for a directive sequence gamma(0), ..., gamma(n).
struct Notation {
    n: usize,
    gamma: Vec<BigInt>,
    /// q(i), the length of x(i).
    q: Vec<BigInt>,
    /// q(i-1), at index i.
    q_before: Vec<BigInt>,
    /// N(k), the number of `a` in the word of gamma(k), ..., gamma(n).
    a_count: Vec<BigInt>,
}

impl Notation {
    /// The notation for `gamma`, which must have `least_terms` terms or more, all positive.
    fn new(gamma: &[BigUint], least_terms: usize) -> Self {
        assert!(gamma.len() >= least_terms, "too few terms for the formula");
        assert!(!gamma.contains(&BigUint::ZERO), "no formula has a term 0");
        let gamma: Vec<BigInt> = gamma.iter().cloned().map(BigInt::from).collect();
        let n = gamma.len() - 1;

        let mut q_before = vec![BigInt::from(1); 2];
        for i in 0..=n {
            q_before.push(&gamma[i] * &q_before[i + 1] + &q_before[i]);
        }
        let mut a_count = vec![BigInt::ZERO; n + 3];
        a_count[n + 1] = BigInt::from(1);
        for k in (0..=n).rev() {
            a_count[k] = &gamma[k] * &a_count[k + 1] + &a_count[k + 2];
        }
        Self { n, gamma, q: q_before[1..].to_vec(), q_before, a_count }
    }

    /// Whether gamma(i) is 1.
    fn unary(&self, i: usize) -> bool {
        self.gamma[i] == BigInt::from(1)
    }

    /// The total length of the runs with period x(i): q(i) times equation 9, 10, 6 or 11.
    fn principal_length(&self, i: usize, reading: Reading) -> BigInt {
        let (n, gamma, a) = (self.n, &self.gamma, &self.a_count);
        let (q, q_before) = (&self.q[i], &self.q_before[i]);
        let odd = n % 2;
        match i {
            0 if reading == Reading::PrintedTheorem17 => BigInt::ZERO,
            0 if self.unary(0) => 2 * (&a[2] - odd),
            0 => &gamma[0] * &a[1] + &a[2] - odd,
            1 if self.unary(1) => (&a[3] - 1) * (2 * q + &gamma[0]) + odd * (2u8 * q + 1u8),
            1 => {
                let last = match reading {
                    Reading::PrintedEquation10 => &gamma[0] - 1,
                    _ => BigInt::from(2),
                };
                &a[2] * (&gamma[1] * q + &gamma[0]) + (&a[3] - 1) * q + odd * last
            }
            _ if i < n => {
                let delta = (n - i + 1) % 2;
                &a[i + 1] * ((&gamma[i] + 1) * q + q_before - 2) + (&a[i + 2] - 1) * q + delta * 2
            }
            _ if self.unary(n) => BigInt::ZERO,
            _ => &gamma[n] * q + q_before,
        }
    }

    /// What a run with period x(i)^k x(i-1) has beyond two periods: the numerator in equation 7.
    fn remainder(&self, i: usize, reading: Reading) -> BigInt {
        if reading == Reading::PrintedEquation8 && i >= 2 {
            self.q[i].clone()
        } else {
            &self.q[i] - 2
        }
    }
}

/// The number of runs, by Theorem 1 of the paper on runs.
pub fn runs(gamma: &[BigUint]) -> BigInt {
    let s = Notation::new(gamma, 4);
    let (n, gamma, a, b) = (s.n, &s.gamma, &s.a_count[2], &s.a_count[3]);
    let delta = n - 1 - gamma[1..].iter().sum::<BigInt>() - u8::from(s.unary(n));
    let (odd, even) = (n % 2, 1 - n % 2);
    match (s.unary(0), s.unary(1)) {
        (true, true) => 2 * a + 2 * b + delta - 1,
        (true, false) => (&gamma[1] + 2) * a + b + delta - odd,
        (false, true) => 2 * a + 3 * b + delta - even,
        (false, false) => (2 * &gamma[1] + 1) * a + 2 * b + delta,
    }
}

/// The number of distinct cubes, by Theorem 11 of the paper on cubes; it holds from four terms on.
pub fn cubes(gamma: &[BigUint]) -> BigInt {
    if gamma.is_empty() {
        return BigInt::ZERO;
    }
    let s = Notation::new(gamma, 1);
    let of_type = |i: usize| -> BigInt {
        let (term, q, q_before) = (&s.gamma[i], &s.q[i], &s.q_before[i]);
        let leaves = |residue: u8| u8::from(term % 3 == BigInt::from(residue));
        match s.n - i {
            0 => (term - 1) / 3 * q + (q_before + 1) * leaves(0),
            1 => term / 3 * q + (q_before - 1) * leaves(2),
            2 if s.unary(s.n) => term / 3 * q + (q_before + 1) * leaves(2),
            _ => (term + 1) / 3 * q + (q_before - 1) * leaves(1),
        }
    };
    (0..=s.n).map(of_type).sum()
}

/// The sum of the lengths of all runs, by the final remarks of the paper on exponents.
pub fn total_run_length(gamma: &[BigUint], reading: Reading) -> BigInt {
    let s = Notation::new(gamma, 4);
    let mut total: BigInt = (0..=s.n).map(|i| s.principal_length(i, reading)).sum();
    for i in 1..s.n {
        let (term, q, q_before) = (&s.gamma[i], &s.q[i], &s.q_before[i]);
        // The sum over 1 <= k < gamma(i) of the length of a run with period x(i)^k x(i-1).
        let lengths = if reading == Reading::PrintedFinalRemarks {
            (term - 1) * ((term + 2) * q + 2 * q_before - 4) / 2
        } else {
            (term - 1) * (term * q + 2 * q_before + s.remainder(i, reading))
        };
        total += (&s.a_count[i + 1] - 1) * lengths;
    }
    total
}

/// The sum of the exponents of all runs, by equations 6, 7, 9, 10 and 11; it loops over the terms.
pub fn exponent_sum(gamma: &[BigUint], reading: Reading) -> Ratio<BigInt> {
    let s = Notation::new(gamma, 4);
    let mut total: Ratio<BigInt> =
        (0..=s.n).map(|i| Ratio::new(s.principal_length(i, reading), s.q[i].clone())).sum();
    for i in 1..s.n {
        let copies: BigInt = &s.a_count[i + 1] - 1;
        let mut k = BigInt::from(1);
        while k < s.gamma[i] {
            let period = &k * &s.q[i] + &s.q_before[i];
            total += (Ratio::new(s.remainder(i, reading), period) + BigInt::from(2)) * &copies;
            k += 1;
        }
    }
    total
}

/// What a count needs to know of a text; the default is the empty text.
#[derive(Clone, Default)]
struct Piece {
    length: BigUint,
    count: BigUint,
    /// The first m - 1 letters for a pattern of m, or all of a shorter text.
    head: Vec<u8>,
    /// The last m - 1 letters, or all of a shorter text.
    tail: Vec<u8>,
}

/// A pattern to count in pieces.
struct Counter<'a> {
    pattern: &'a [u8],
    mismatches: usize,
}

impl Counter<'_> {
    /// The piece for an explicit text.
    fn scan(&self, text: &[u8]) -> Piece {
        assert!(!self.pattern.is_empty(), "an empty pattern");
        let kept = text.len().min(self.pattern.len() - 1);
        let count = occurrences(text, self.pattern, self.mismatches).len();
        Piece {
            length: text.len().into(),
            count: count.into(),
            head: text[..kept].to_vec(),
            tail: text[text.len() - kept..].to_vec(),
        }
    }

    /// The piece for `left` followed by `right`.
    fn join(&self, left: &Piece, right: &Piece) -> Piece {
        let glue = |x: &[u8], y: &[u8]| [x, y].concat();
        // Each side of the seam is shorter than the pattern, so every occurrence there is new.
        let seam = self.scan(&glue(&left.tail, &right.head));
        let kept = seam.head.len();
        let (heads, tails) = (glue(&left.head, &right.head), glue(&left.tail, &right.tail));
        Piece {
            length: &left.length + &right.length,
            count: &left.count + &right.count + seam.count,
            head: heads[..kept].to_vec(),
            tail: tails[tails.len() - kept..].to_vec(),
        }
    }

    /// The piece for `exponent` copies of `base`, by doubling.
    fn power(&self, base: &Piece, exponent: &BigUint) -> Piece {
        let mut result = Piece::default();
        for bit in (0..exponent.bits()).rev() {
            result = self.join(&result, &result);
            if exponent.bit(bit) {
                result = self.join(&result, base);
            }
        }
        result
    }

    /// The pieces for x(-1), x(0), ..., x(n+1), so that x(i) is at index i + 1.
    fn recurrence(&self, gamma: &[BigUint]) -> Vec<Piece> {
        let mut pieces = vec![self.scan(b"b"), self.scan(b"a")];
        for (i, term) in gamma.iter().enumerate() {
            pieces.push(self.join(&self.power(&pieces[i + 1], term), &pieces[i]));
        }
        pieces
    }
}

/// The number of occurrences of a short `pattern`, `.` fitting any letter, in the word of `gamma`.
pub fn count_in_grammar(gamma: &[BigUint], pattern: &[u8], mismatches: usize) -> BigUint {
    let counter = Counter { pattern, mismatches };
    counter.recurrence(gamma).pop().unwrap().count
}

/// The number of occurrences that lie wholly within the first `length` letters of that word.
pub fn count_in_prefix(
    gamma: &[BigUint],
    length: &BigUint,
    pattern: &[u8],
    mismatches: usize,
) -> BigUint {
    let counter = Counter { pattern, mismatches };
    let pieces = counter.recurrence(gamma);
    let mut index = pieces.len() - 1;
    assert!(*length <= pieces[index].length, "the word is shorter");

    // What `prefix` still lacks is a prefix of the piece at `index`.
    let mut prefix = Piece::default();
    while prefix.length < *length {
        let missing = length - &prefix.length;
        if missing == pieces[index].length {
            return counter.join(&prefix, &pieces[index]).count;
        }
        let (block, term) = (&pieces[index - 1], &gamma[index - 2]);
        let copies = missing.div_floor(&block.length).min(term.clone());
        prefix = counter.join(&prefix, &counter.power(block, &copies));
        index -= if copies == *term { 2 } else { 1 };
    }
    prefix.count
}
