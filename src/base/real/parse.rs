//! The REAL syntax, with the operations that it must check: division, roots and powers.

use std::cmp::Ordering;
use std::str::FromStr;

use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};

use super::bounds::floor_root;
use super::polynomial::{Atom, Budget, Polynomial};
use super::value::{Quadratic, Real};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::NESTING;
use crate::base::number::{Scanner, check_fraction_part};

/// The greatest denominator of an exponent.
const DEGREE: u32 = 1000;

/// Reads as much as is a real number.
pub(crate) fn read_real(scanner: &mut Scanner<'_>) -> Result<Real> {
    Parser { scanner, budget: Budget::default(), depth: 0 }.sum()
}

struct Parser<'a, 'b> {
    scanner: &'a mut Scanner<'b>,
    budget: Budget,
    depth: usize,
}

fn divide(above: &Real, below: &Real, budget: &mut Budget) -> Result<Real> {
    below.sign()?;
    above.over(below, budget)
}

/// √(a + b·√d) as a sum of two roots of rationals, which it is if a² − b²·d is a square.
fn denested(value: &Real, budget: &mut Budget) -> Result<Option<Real>> {
    let Some(Quadratic { whole, factor, surd, below }) = value.as_quadratic() else {
        return Ok(None);
    };
    let Some(norm) = (whole.pow(2) - factor.pow(2) * BigInt::from(surd)).to_biguint() else {
        return Ok(None);
    };
    let gap = BigInt::from(floor_root(&norm, 2));
    if *gap.pow(2).magnitude() != norm {
        return Ok(None);
    }
    let twice: BigInt = below * 2;
    let large = Real::surd(((&whole + &gap) * &twice).into_parts().1, budget)?;
    let small = Real::surd(((whole - gap) * &twice).into_parts().1, budget)?;
    let small = if factor.is_negative() { small.negated() } else { small };
    large.plus(&small, budget)?.over(&Real::whole(twice), budget).map(Some)
}

fn root(value: Real, degree: u32, budget: &mut Budget) -> Result<Real> {
    match value.sign()? {
        Ordering::Less => {
            return Err(Error::new(ErrorKind::Invalid, "this is the root of a negative number"));
        }
        Ordering::Equal => return Ok(value),
        Ordering::Greater => {}
    }
    if degree == 2
        && let Some(root) = denested(&value, budget)?
    {
        return Ok(root);
    }
    // The root of n/d is that of n·d^(k−1), over d.
    let (mut above, mut below) = (Real::of(value.above), Real::of(value.below));
    if below.sign()?.is_lt() {
        (above, below) = (above.negated(), below.negated());
    }
    let radicand = below.power(&(degree - 1).into(), budget)?.times(&above, budget)?.above;
    budget.term(radicand.size())?;
    let whole = radicand.as_whole().map(|whole| whole.into_parts().1);
    let root = match whole.as_ref().map(|whole| floor_root(whole, degree)) {
        Some(root) if Some(root.pow(degree)) == whole => Real::whole(root),
        Some(_) if degree == 2 => Real::surd(whole.unwrap_or_default(), budget)?,
        _ => Real::of(Atom::Root { radicand: radicand.into(), degree }.into()),
    };
    root.over(&below, budget)
}

fn power(mut base: Real, exponent: &Real, budget: &mut Budget) -> Result<Real> {
    let ratio = exponent.as_ratio();
    let degree =
        ratio.as_ref().and_then(|ratio| ratio.below.to_u32()).filter(|&degree| degree <= DEGREE);
    let (Some(ratio), Some(degree)) = (ratio, degree) else {
        let message = format!(
            "an exponent must be rational, with a denominator of at most {DEGREE}: for another \
             number, give its first digits and three dots"
        );
        return Err(Error::new(ErrorKind::Invalid, message));
    };
    if degree > 1 {
        base = root(base, degree, budget)?;
    }
    if ratio.above.is_negative() {
        base = divide(&Real::whole(1), &base, budget)?;
    }
    base.power(ratio.above.magnitude(), budget)
}

impl Parser<'_, '_> {
    /// Steps over white space and one of the `signs`, if one comes.
    fn sign(&mut self, signs: &str) -> Option<char> {
        let mut ahead = self.scanner.clone();
        ahead.skip_space();
        let sign = ahead.peek().filter(|&next| signs.contains(next))?;
        self.scanner.at = ahead.at + 1;
        Some(sign)
    }

    /// Does one operation, whose faults lie at `at`.
    fn apply(
        &mut self,
        at: usize,
        operation: impl FnOnce(&mut Budget) -> Result<Real>,
    ) -> Result<Real> {
        let value = self.budget.term(0).and_then(|()| operation(&mut self.budget));
        value.map_err(|error| self.scanner.place(at, error))
    }

    fn sum(&mut self) -> Result<Real> {
        let mut sum = self.product()?;
        while let Some(sign) = self.sign("+-") {
            let (at, next) = (self.scanner.at - 1, self.product()?);
            let next = if sign == '-' { next.negated() } else { next };
            sum = self.apply(at, |budget| sum.plus(&next, budget))?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Real> {
        let mut product = self.signed_power()?;
        while let Some(sign) = self.sign("*/") {
            let (at, next) = (self.scanner.at - 1, self.signed_power()?);
            product = self.apply(at, |budget| match sign {
                '*' => product.times(&next, budget),
                _ => divide(&product, &next, budget),
            })?;
        }
        Ok(product)
    }

    fn signed_power(&mut self) -> Result<Real> {
        if self.depth > NESTING {
            return Err(self.scanner.too_deep());
        }
        self.depth += 1;
        let sign = self.sign("+-");
        let mut value = self.operand()?;
        if self.sign("^").is_some() {
            let (at, exponent) = (self.scanner.at - 1, self.signed_power()?);
            value = self.apply(at, |budget| power(value, &exponent, budget))?;
        }
        self.depth -= 1;
        Ok(if sign == Some('-') { value.negated() } else { value })
    }

    fn bracketed(&mut self) -> Result<Real> {
        let value = self.sum()?;
        self.scanner.skip_space();
        self.scanner.expect(")").map(|()| value)
    }

    fn operand(&mut self) -> Result<Real> {
        self.scanner.skip_space();
        let at = self.scanner.at;
        let value = if self.scanner.eat("(") {
            self.bracketed()?
        } else if self.scanner.eat("sqrt(") {
            let value = self.bracketed()?;
            self.apply(at, |budget| root(value, 2, budget))?
        } else if self.scanner.eat("phi") {
            self.apply(at, |budget| {
                Real::surd(5u32.into(), budget)?
                    .affine(1.into(), 1.into())?
                    .over(&Real::whole(2), budget)
            })?
        } else if self.scanner.eat("pi") {
            Real::of(Atom::Pi.into())
        } else if !self.scanner.rest().starts_with("exp") && self.scanner.eat("e") {
            Real::of(Atom::E.into())
        } else if matches!(
            self.scanner.rest().as_bytes(),
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..]
        ) {
            self.decimal()?
        } else {
            return Err(self.scanner.expected("a number, phi, pi, e, sqrt(…) or a bracket"));
        };
        match self.scanner.peek() {
            Some(next) if next.is_alphanumeric() || next == '(' => {
                Err(self.scanner.expected("an operator such as '*'"))
            }
            _ => Ok(value),
        }
    }

    fn decimal(&mut self) -> Result<Real> {
        let at = self.scanner.at;
        let mut units =
            if self.scanner.peek() == Some('.') { BigUint::ZERO } else { self.scanner.digits()? };
        let mut places = 0;
        if let [b'.', b'0'..=b'9', ..] = self.scanner.rest().as_bytes() {
            self.scanner.at += 1;
            let (start, decimals) = (self.scanner.at, self.scanner.digits()?);
            places = self.scanner.since(start).bytes().filter(u8::is_ascii_digit).count() as u32;
            units = units * BigUint::from(10u32).pow(places) + decimals;
        }
        let scale = BigUint::from(10u32).pow(places);
        if self.scanner.eat("...") || self.scanner.eat("…") {
            check_fraction_part((&units).max(&(scale / 10u32)))
                .map_err(|error| self.scanner.place(at, error))?;
            return Ok(Real::of(Atom::Digits { at, units: units.into(), places }.into()));
        }
        let mut value = self.apply(at, |budget| {
            budget.term(units.bits().max(scale.bits()))?;
            let [above, below] = [units, scale].map(|part| Polynomial::from(BigInt::from(part)));
            Real::new(above, below, budget)
        })?;
        if let [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] =
            self.scanner.rest().as_bytes()
        {
            self.scanner.at += 1;
            let (sign, exponent) = (self.sign("+-"), Real::whole(self.scanner.digits()?));
            let exponent = if sign == Some('-') { exponent.negated() } else { exponent };
            value = self.apply(at, |budget| {
                power(Real::whole(10), &exponent, budget)?.times(&value, budget)
            })?;
        }
        Ok(value)
    }
}

impl FromStr for Real {
    type Err = Error;

    fn from_str(text: &str) -> Result<Real> {
        let mut scanner = Scanner::new(text);
        let value = read_real(&mut scanner)?;
        scanner.skip_space();
        scanner.finish("an operator or the end").map(|()| value)
    }
}
