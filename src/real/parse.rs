//! The REAL syntax.

use std::str::FromStr;

use num_bigint::{BigInt, BigUint};

use super::form::{Atom, Polynomial};
use super::functions::{divide, exp, log, power, root};
use super::polynomial::Budget;
use super::value::Real;
use crate::base::error::{Error, Result};
use crate::base::limits::NESTING;
use crate::base::number::{Scanner, check_fraction_part};
use crate::base::stack::with_room;

/// An operator, and where it stands.
#[derive(Clone, Copy)]
struct Operator {
    /// Its ASCII form.
    sign: char,
    at: usize,
}

type Function = fn(Real, &mut Budget) -> Result<Real>;

const SQRT: Function = |value, budget| root(value, 2, budget);

const FUNCTIONS: [(&str, Function); 4] = [
    ("sqrt(", SQRT),
    ("log(", |value, budget| log(&value, budget)),
    ("ln(", |value, budget| log(&value, budget)),
    ("exp(", |value, budget| exp(&value, budget)),
];

/// Reads as much as is a real number.
pub(crate) fn read_real(scanner: &mut Scanner<'_>) -> Result<Real> {
    Parser { scanner, budget: Budget::default(), depth: 0 }.sum()
}

struct Parser<'a, 'b> {
    scanner: &'a mut Scanner<'b>,
    budget: Budget,
    depth: usize,
}

impl Parser<'_, '_> {
    /// Steps over white space and one of the `signs`, however it is typeset, if one comes.
    fn operator(&mut self, signs: &str) -> Option<Operator> {
        let mut ahead = self.scanner.clone();
        ahead.skip_space();
        let (at, next) = (ahead.at, ahead.peek()?);
        let (sign, bytes) = match next {
            '*' if ahead.rest().starts_with("**") => ('^', 2),
            '−' | '–' => ('-', next.len_utf8()),
            '×' | '·' | '⋅' => ('*', next.len_utf8()),
            _ => (next, 1),
        };
        signs.contains(sign).then(|| {
            self.scanner.at = at + bytes;
            Operator { sign, at }
        })
    }

    /// Steps over a plus or a minus, if one comes, and tells whether it is a minus.
    fn is_negative(&mut self) -> bool {
        self.operator("+-").is_some_and(|operator| operator.sign == '-')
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
        while let Some(Operator { sign, at }) = self.operator("+-") {
            let next = self.product()?;
            let next = if sign == '-' { next.negated() } else { next };
            sum = self.apply(at, |budget| sum.plus(&next, budget))?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Real> {
        let mut product = self.signed_power()?;
        while let Some(Operator { sign, at }) = self.operator("*/") {
            let next = self.signed_power()?;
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
        let is_negative = self.is_negative();
        let mut value = self.operand()?;
        let at = self.scanner.at;
        if let Some(exponent) = self.raised()? {
            value = self.apply(at, |budget| power(value, &exponent, budget))?;
        } else if let Some(Operator { at, .. }) = self.operator("^") {
            let exponent = with_room(self.depth, || self.signed_power())?;
            value = self.apply(at, |budget| power(value, &exponent, budget))?;
        }
        if self.scanner.peek().is_some_and(|next| next.is_alphanumeric() || "(√".contains(next)) {
            return Err(self.scanner.expected("an operator such as '*'"));
        }
        self.depth -= 1;
        Ok(if is_negative { value.negated() } else { value })
    }

    /// An exponent in raised digits, if one comes.
    fn raised(&mut self) -> Result<Option<Real>> {
        let is_negative = self.scanner.eat("⁻");
        match self.scanner.raised_digits()?.map(Real::whole) {
            None if is_negative => Err(self.scanner.expected("raised digits")),
            exponent => {
                Ok(exponent
                    .map(|magnitude| if is_negative { magnitude.negated() } else { magnitude }))
            }
        }
    }

    fn bracketed(&mut self) -> Result<Real> {
        let value = with_room(self.depth, || self.sum())?;
        self.scanner.skip_space();
        self.scanner.expect(")").map(|()| value)
    }

    fn operand(&mut self) -> Result<Real> {
        self.scanner.skip_space();
        if let Some(value) = self.scanner.named() {
            return value.map(Real::whole);
        }
        let at = self.scanner.at;
        let mut eat_any = |names: &[&str]| names.iter().any(|name| self.scanner.eat(name));
        if eat_any(&["("]) {
            self.bracketed()
        } else if let Some((_, function)) = FUNCTIONS.iter().find(|(name, _)| eat_any(&[*name])) {
            let value = self.bracketed()?;
            self.apply(at, |budget| function(value, budget))
        } else if eat_any(&["√"]) {
            // The sign takes one number, name or bracket.
            let value = match self.scanner.rest().trim_start().starts_with('√') {
                true => Err(self.scanner.expected("a number or a bracket")),
                false => self.operand(),
            }?;
            self.apply(at, |budget| SQRT(value, budget))
        } else if eat_any(&["phi", "φ", "ϕ"]) {
            self.apply(at, |budget| {
                Real::surd(5u32.into(), budget)?
                    .affine(1.into(), 1.into())?
                    .over(&Real::whole(2), budget)
            })
        } else if eat_any(&["pi", "π"]) {
            Ok(Real::of(Atom::Pi.into()))
        } else if !self.scanner.rest().starts_with("exp") && self.scanner.eat("e") {
            Ok(Real::of(Atom::E.into()))
        } else if let [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] = self.scanner.rest().as_bytes() {
            self.decimal()
        } else {
            Err(self
                .scanner
                .expected_number("a number, phi, pi, e, sqrt(…), log(…), exp(…) or a bracket"))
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
        let exponent = self.scanner.rest().strip_prefix(['e', 'E']);
        let exponent = exponent.map(|rest| rest.strip_prefix(['+', '-', '−']).unwrap_or(rest));
        if exponent.is_some_and(|rest| rest.starts_with(|next: char| next.is_ascii_digit())) {
            self.scanner.at += 1;
            let (is_negative, exponent) = (self.is_negative(), Real::whole(self.scanner.digits()?));
            let exponent = if is_negative { exponent.negated() } else { exponent };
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
