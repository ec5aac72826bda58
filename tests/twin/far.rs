//! Slices of words too long to write out, read off the recurrence.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

/// The value of x(-1), x(0), ..., x(n) under a measure that is `of_b` on `b` and `of_a` on `a`.
fn measure(gamma: &[BigUint], of_b: u32, of_a: u32) -> Vec<BigUint> {
    let mut values = vec![BigUint::from(of_b), BigUint::from(of_a)];
    for (i, term) in gamma.iter().enumerate() {
        values.push(term * &values[i + 1] + &values[i]);
    }
    values
}

/// The lengths q(0), q(1), ..., q(n); the last is the word's.
pub fn lengths(gamma: &[BigUint]) -> Vec<BigUint> {
    measure(gamma, 1, 1).split_off(1)
}

/// The `count` letters from `start` on.
pub fn letters(gamma: &[BigUint], start: &BigUint, count: usize) -> Vec<u8> {
    let lengths = measure(gamma, 1, 1);
    let mut text = Vec::new();
    // Each entry stands for the rest of x(i - 1) from a position on. The last comes first.
    let mut pending = vec![(gamma.len() + 1, start.clone())];
    while text.len() < count {
        let (i, from) = pending.pop().expect("the word is shorter");
        if i < 2 {
            text.push(b"ba"[i]);
            continue;
        }
        let (copy, inside) = from.div_rem(&lengths[i - 1]);
        if copy < gamma[i - 2] {
            pending.push((i, (copy + 1u32) * &lengths[i - 1]));
            pending.push((i - 1, inside));
        } else {
            pending.push((i - 2, from - &gamma[i - 2] * &lengths[i - 1]));
        }
    }
    text
}

/// The number of occurrences of a long exact `pattern`, which must be shorter than the word.
///
/// The cyclic word is a rotation by p on N points. The pattern is read from the points at which its
/// heights, N for each `b` less p for each letter, all stay on the circle. The occurrences that
/// wrap round the end are then found in the letters themselves.
pub fn count(gamma: &[BigUint], pattern: &[u8]) -> BigUint {
    let length = measure(gamma, 1, 1).pop().unwrap();
    let n = BigInt::from(length.clone());
    let p = BigInt::from(measure(gamma, 1, 0).pop().unwrap());
    let (mut height, mut low, mut high) = (BigInt::ZERO, BigInt::ZERO, BigInt::ZERO);
    for &letter in pattern {
        height -= &p;
        if letter == b'b' {
            height += &n;
        }
        if height < low {
            low = height.clone();
        } else if height > high {
            high = height.clone();
        }
    }
    let cyclic = BigUint::try_from(n - (high - low)).unwrap_or_default();

    let side = pattern.len() - 1;
    let seam = [letters(gamma, &(length - side), side), letters(gamma, &BigUint::ZERO, side)];
    cyclic - seam.concat().windows(pattern.len()).filter(|&factor| factor == pattern).count()
}
