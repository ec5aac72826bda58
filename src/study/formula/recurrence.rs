//! The shortest linear recurrence of some whole numbers.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// Only so many of the last values are looked at.
const WINDOW: usize = 200;

/// The coefficients are found modulo the prime 2^127 − 1, and then tried as whole numbers.
const PRIME: u128 = (1 << 127) - 1;

/// 1, c1, …, cL, where a(k) + c1·a(k−1) + … + cL·a(k−L) = 0 and cL is not 0. These are also the coefficients of its
/// characteristic polynomial, from the highest down.
#[derive(Clone)]
pub(super) struct Recurrence(pub(super) Vec<BigInt>);

impl Recurrence {
    pub(super) fn order(&self) -> usize {
        self.0.len() - 1
    }

    /// The left side of its equation, at the last of some `values`.
    pub(super) fn remainder(&self, values: &[BigInt]) -> BigInt {
        self.0.iter().zip(values.iter().rev()).map(|(coefficient, value)| coefficient * value).sum()
    }

    /// Appends the next value.
    pub(super) fn extend(&self, values: &mut Vec<BigInt>) {
        values.push(BigInt::ZERO);
        *values.last_mut().expect("it was just pushed") = -self.remainder(values);
    }

    /// The polynomial over a monic `factor`, if that divides it.
    pub(super) fn without(&self, factor: &[BigInt]) -> Option<Recurrence> {
        let (mut rest, length) = (
            self.0.clone(),
            (self.0.len() + 1).checked_sub(factor.len()).filter(|&length| length > 0)?,
        );
        for place in 0..length {
            let lead = rest[place].clone();
            rest[place..].iter_mut().zip(factor).skip(1).for_each(|(term, by)| *term -= &lead * by);
        }
        rest.split_off(length).iter().all(Zero::is_zero).then_some(Recurrence(rest))
    }

    /// The one that the `values` keep from some place on, if they are more than it takes to find it. See Massey,
    /// *Shift-Register Synthesis and BCH Decoding*.
    pub(super) fn shortest(values: &[BigInt]) -> Option<Recurrence> {
        let (values, prime) = (&values[values.len().saturating_sub(WINDOW)..], BigInt::from(PRIME));
        let residues: Vec<BigInt> = values.iter().map(|value| value.mod_floor(&prime)).collect();
        let (mut current, mut length) = (Recurrence(vec![BigInt::one()]), 0);
        // The last one that was too short, divided by its error, and shifted to the current value.
        let mut failed = vec![BigInt::one()];
        for end in 1..=residues.len() {
            failed.insert(0, BigInt::ZERO);
            let error = current.remainder(&residues[..end]).mod_floor(&prime);
            if error.is_zero() {
                continue;
            }
            let before = current.0.clone();
            current.0.resize(before.len().max(failed.len()), BigInt::ZERO);
            current
                .0
                .iter_mut()
                .zip(&failed)
                .for_each(|(term, by)| *term = (&*term - &error * by).mod_floor(&prime));
            if 2 * length < end {
                let inverse = error.modinv(&prime)?;
                (length, failed) =
                    (end - length, before.iter().map(|term| term * &inverse % &prime).collect());
            }
        }
        while current.0.pop_if(|last| last.is_zero()).is_some() {}
        current
            .0
            .iter_mut()
            .filter(|term| term.bits() == prime.bits())
            .for_each(|term| *term -= &prime);
        let holds = |end: usize| current.remainder(&values[..end]).is_zero();
        (2 * length < values.len() && (length + 1..=values.len()).all(holds)).then_some(current)
    }

    /// That of a polynomial through the last `values`, with two more than it takes. It needs half as many as the above.
    pub(super) fn of_polynomial(values: &[BigInt]) -> Option<Recurrence> {
        let mut differences = Recurrence(vec![BigInt::one()]);
        while differences.order() + 2 <= values.len().min(WINDOW / 10) {
            if (0..2)
                .all(|dropped| differences.remainder(&values[..values.len() - dropped]).is_zero())
            {
                return Some(differences);
            }
            differences.0.push(BigInt::ZERO);
            for place in (1..differences.0.len()).rev() {
                differences.0[place] = &differences.0[place] - &differences.0[place - 1];
            }
        }
        None
    }

    /// As an equation for a(k), where k is the `variable`. The left side above equals the `constant`.
    pub(super) fn written(&self, constant: &BigInt, variable: &str) -> String {
        let earlier = (1..)
            .zip(&self.0[1..])
            .map(|(lag, coefficient)| (-coefficient, format!("a({variable}-{lag})")));
        format!("a({variable})={}", sum(earlier.chain([(constant.clone(), String::new())])))
    }
}

/// A sum of multiples of some products, of which an empty one is 1. It starts with its first positive term.
pub(super) fn sum(terms: impl Iterator<Item = (BigInt, String)>) -> String {
    let mut terms: Vec<(BigInt, String)> = terms.filter(|(times, _)| !times.is_zero()).collect();
    let first = terms.iter().position(|(times, _)| times.is_positive());
    first.into_iter().for_each(|first| terms[..=first].rotate_right(1));
    let mut written = String::from(if first.is_none() { "0" } else { "" });
    for (times, product) in terms {
        written += if times.is_negative() {
            "-"
        } else if written.is_empty() {
            ""
        } else {
            "+"
        };
        written += &match product.as_str() {
            "" => times.abs().to_string(),
            _ if times.abs().is_one() => product,
            _ => format!("{}*{product}", times.abs()),
        };
    }
    written
}
