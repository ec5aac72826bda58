//! The NUMBER syntax that all descriptions share: sums, products, exact quotients, powers and brackets.

use std::f64::consts::LOG10_2;

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use super::{Scanner, Scope, brief};
use crate::base::advice::Advice;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::{NESTING, NUMBER_NESTING};

/// The decimal digits that each step adds to a Fibonacci number.
const FIBONACCI_DIGITS: f64 = 0.208_987_640_25;

/// The signs that join powers, outside any bracket.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
pub(crate) enum Signs {
    Sums,
    Products,
    Quotients,
}

/// F(n) and F(n + 1), where F(0) = 0 and F(1) = 1.
pub(crate) fn fibonacci(n: u64) -> [BigUint; 2] {
    (0..u64::BITS - n.leading_zeros()).rev().fold(
        [BigUint::ZERO, BigUint::ONE],
        |[low, high], bit| {
            let (even, odd) = (&low * (&high * 2u32 - &low), &low * &low + &high * &high);
            if n >> bit & 1 == 1 { [odd.clone(), even + odd] } else { [even, odd] }
        },
    )
}

impl Scanner<'_> {
    /// All of the text, as one number.
    pub(crate) fn only_number(mut self) -> Result<BigUint> {
        self.skip_space();
        let value = self.number()?;
        self.skip_space();
        self.finish("the end of the number (write it like 1000, 1e18 or 2^64-1)").map(|()| value)
    }

    /// It holds no white space outside brackets, so that `3 -2` in a list is never read as 1.
    pub(crate) fn number(&mut self) -> Result<BigUint> {
        self.number_with(Signs::Quotients)
    }

    /// The same, but it ends before any other sign.
    pub(crate) fn number_with(&mut self, signs: Signs) -> Result<BigUint> {
        let (start, sum) = (self.at, self.sum(signs)?);
        let value = self.natural(start, sum, "number")?;
        self.scope.variables.iter().for_each(|variables| variables.see(&value));
        Ok(value)
    }

    /// A number with any blanks around it.
    pub(crate) fn spaced_number(&mut self) -> Result<BigUint> {
        self.spaced_number_with(Signs::Quotients)
    }

    pub(crate) fn spaced_number_with(&mut self, signs: Signs) -> Result<BigUint> {
        self.skip_blank();
        let value = self.number_with(signs)?;
        self.skip_blank();
        Ok(value)
    }

    fn natural(&self, start: usize, value: BigInt, name: &str) -> Result<BigUint> {
        match value.into_parts() {
            (Sign::Minus, _) => {
                Err(self.error(start, ErrorKind::Invalid, format!("the {name} is negative")))
            }
            (_, magnitude) => Ok(magnitude),
        }
    }

    fn eat_sign(&mut self, sign: &str) -> bool {
        self.skip_inner_space();
        self.eat(sign)
    }

    fn skip_inner_space(&mut self) {
        if self.brackets > 0 {
            self.skip_space();
        }
    }

    fn sum(&mut self, signs: Signs) -> Result<BigInt> {
        let mut sum = self.product(signs)?;
        loop {
            if self.eat_sign("+") {
                sum += self.product(signs)?;
            } else if self.eat("-") || self.eat("−") {
                sum -= self.product(signs)?;
            } else {
                return Ok(sum);
            }
        }
    }

    fn product(&mut self, signs: Signs) -> Result<BigInt> {
        let (start, mut product) = (self.at, self.power()?);
        loop {
            if signs >= Signs::Products && self.eat_sign("*") {
                let factor = self.power()?;
                self.spend(start, (product.bits() + factor.bits()) as f64 * LOG10_2)?;
                product *= factor;
            } else if signs == Signs::Quotients && self.eat_sign("/") {
                let (slash, divisor) = (self.at - 1, self.power()?);
                self.spend(start, product.bits() as f64 * LOG10_2)?;
                product = self.quotient(slash, &product, &divisor)?;
            } else {
                return Ok(product);
            }
        }
    }

    fn quotient(&self, slash: usize, dividend: &BigInt, divisor: &BigInt) -> Result<BigInt> {
        let exact = (!divisor.is_zero())
            .then(|| dividend.div_rem(divisor))
            .filter(|(_, rest)| rest.is_zero());
        exact.map(|(quotient, _)| quotient).ok_or_else(|| {
            let [above, below] = [dividend, divisor].map(|part| brief(part.magnitude()));
            self.error(
                slash,
                ErrorKind::Syntax,
                format!("a quotient must be exact, and {above}/{below} is no whole number"),
            )
        })
    }

    fn power(&mut self) -> Result<BigInt> {
        let (start, mut value, mut bases) = (self.at, self.operand()?, Vec::new());
        while self.eat_sign("^") || self.eat("**") {
            if bases.len() == NESTING {
                return Err(self.too_deep());
            }
            bases.push(std::mem::replace(&mut value, self.operand()?));
        }
        while let Some(base) = bases.pop() {
            let exponent = self.natural(start, value, "exponent")?;
            let sign = if base.sign() == Sign::Minus && exponent.is_odd() {
                Sign::Minus
            } else {
                Sign::Plus
            };
            value = BigInt::from_biguint(sign, self.raise(start, base.magnitude(), &exponent)?);
        }
        Ok(value)
    }

    fn operand(&mut self) -> Result<BigInt> {
        self.skip_inner_space();
        if self.rest().starts_with(|first: char| first.is_ascii_digit()) {
            self.scientific().map(BigInt::from)
        } else if self.eat("(") {
            self.bracketed()
        } else if let Some(value) = self.named() {
            value.map(BigInt::from)
        } else if self.rest().starts_with("len(") {
            self.length().map(BigInt::from)
        } else {
            Err(self.expected_number("a number"))
        }
    }

    /// The error for a place at which `what` should stand, and perhaps a name does.
    pub(crate) fn expected_number(&self, what: &str) -> Error {
        let name: String = self
            .rest()
            .chars()
            .take_while(|next| next.is_alphanumeric() || *next == '_')
            .take(20)
            .collect();
        let is_name = name.starts_with(char::is_alphabetic)
            && (self.scope.variables.is_some() || name.len() == 1 && self.at > 0);
        self.expected(what).advising(is_name.then_some(Advice::GiveVariable { name }))
    }

    fn bracketed(&mut self) -> Result<BigInt> {
        if self.brackets == NUMBER_NESTING {
            return Err(self.too_deep_in_number());
        }
        self.brackets += 1;
        let value = self.sum(Signs::Quotients);
        self.brackets -= 1;
        value.and_then(|value| self.expect(")").map(|()| value))
    }

    fn too_deep_in_number(&self) -> Error {
        self.error(
            self.at,
            ErrorKind::Limit,
            format!("the brackets in a number pass the limit of {NUMBER_NESTING} levels"),
        )
    }

    /// Whether a variable, an `F(…)` or a `len(…)` comes next.
    pub(crate) fn is_at_name(&self) -> bool {
        let has_variable =
            self.scope.variables.as_ref().is_some_and(|all| all.find(self.rest()).is_some());
        has_variable || self.rest().starts_with("F(") || self.rest().starts_with("len(")
    }

    /// The value of a variable or of an `F(…)`, if one comes.
    pub(crate) fn named(&mut self) -> Option<Result<BigUint>> {
        if self.rest().starts_with("F(") {
            return Some(self.fibonacci());
        }
        let variables = self.scope.variables.as_ref()?;
        let (name, value) = variables.take(variables.find(self.rest())?);
        self.at += name.len();
        Some(Ok(value.clone()))
    }

    fn fibonacci(&mut self) -> Result<BigUint> {
        let start = self.at;
        self.at += "F(".len();
        let index = self.bracketed()?;
        let index = self.natural(start, index, "index of F")?.to_u64().unwrap_or(u64::MAX);
        self.spend(start, index as f64 * FIBONACCI_DIGITS)?;
        let [value, _] = fibonacci(index);
        Ok(value)
    }

    /// The bytes up to the end of the bracket that `text` starts with, if it is closed.
    pub(crate) fn bracket_length(text: &str) -> Option<usize> {
        let mut depth = 0usize;
        let closes = |byte: u8| {
            depth = (depth + usize::from(byte == b'(')).saturating_sub((byte == b')').into());
            depth == 0
        };
        text.bytes().position(closes).map(|last| last + 1)
    }

    fn length(&mut self) -> Result<BigUint> {
        let (start, argument) = (self.at, &self.rest()["len".len()..]);
        let (Some(bytes), Some(lengths)) = (Scanner::bracket_length(argument), self.scope.lengths)
        else {
            return Err(self.expected("a number, or len(WORD) with its closing bracket"));
        };
        // A WORD takes as much of the stack as several brackets.
        let depth = self.scope.depth + self.brackets + NUMBER_NESTING / 3;
        if depth > NUMBER_NESTING {
            return Err(self.too_deep_in_number());
        }
        let length =
            Scope { depth, ..self.scope.clone() }.enter(|| lengths(argument[1..bytes - 1].trim()));
        let length = length.map_err(|error| {
            self.error(start, error.kind(), format!("in len(…), {}", error.message()))
                .advising(error.advice().cloned())
        })?;
        self.at += "len".len() + bytes;
        self.spend(start, length.bits() as f64 * LOG10_2).map(|()| length)
    }
}
