//! Non-negative rationals, and rounding them to decimals.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::{Scanner, Signs, check_fraction_part, nearest_f64, nearest_whole};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;

/// A non-negative rational number in lowest terms.
///
/// It is read from `7/3`, `2.5` or `3`, and printed as `7/3`, `5/2` or `3`.
///
/// ```
/// use sturmian::Fraction;
///
/// let exponent: Fraction = "2.50".parse()?;
/// assert_eq!(exponent.to_string(), "5/2");
/// assert!(exponent > Fraction::new(7u32, 3u32)?);
/// # Ok::<(), sturmian::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Fraction {
    numerator: BigUint,
    denominator: BigUint,
}

impl Fraction {
    /// The reduced form of `numerator`/`denominator`. A denominator of 0 is an error.
    ///
    /// # Cost
    /// One greatest common divisor.
    pub fn new(numerator: impl Into<BigUint>, denominator: impl Into<BigUint>) -> Result<Fraction> {
        let denominator = denominator.into();
        if denominator.is_zero() {
            return Err(Error::new(ErrorKind::Invalid, "the denominator is 0"));
        }
        Ok(Fraction::reduced(numerator.into(), denominator))
    }

    pub(crate) fn coprime(numerator: BigUint, denominator: BigUint) -> Fraction {
        Fraction { numerator, denominator }
    }

    pub(crate) fn reduced(numerator: BigUint, denominator: BigUint) -> Fraction {
        let common = gcd(&numerator, &denominator);
        Fraction { numerator: numerator / &common, denominator: denominator / common }
    }

    /// Adds a short fraction to a long one, with no gcd of two long numbers (Knuth, The Art of
    /// Computer Programming, 4.5.1).
    pub(crate) fn add(&mut self, other: &Fraction) {
        let common = gcd(&self.denominator, &other.denominator);
        let unshared = &self.denominator / &common;
        let sum = &self.numerator * (&other.denominator / &common) + &other.numerator * &unshared;
        let cancelled = gcd(&sum, &common);
        self.numerator = sum / &cancelled;
        self.denominator = unshared * (&other.denominator / cancelled);
    }

    /// Compares with `numerator`/`denominator`, which need not be reduced.
    pub(crate) fn cmp_ratio(&self, numerator: &BigUint, denominator: &BigUint) -> Ordering {
        (&self.numerator * denominator).cmp(&(numerator * &self.denominator))
    }

    /// The number above the line.
    pub fn numerator(&self) -> &BigUint {
        &self.numerator
    }

    /// The number below the line, 1 or more.
    pub fn denominator(&self) -> &BigUint {
        &self.denominator
    }

    /// The value rounded to `places` decimal places, a tie going to the even digit.
    ///
    /// ```
    /// let eighth = sturmian::Fraction::new(1u32, 8u32)?;
    /// assert_eq!(eighth.to_decimal(2)?, "0.12");
    /// assert_eq!(eighth.to_decimal(5)?, "0.12500");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// One division. More than [`limits::DECIMAL_PLACES`] places are refused.
    pub fn to_decimal(&self, places: u32) -> Result<String> {
        check_places(places)?;
        let scaled = &self.numerator * BigUint::from(10u32).pow(places);
        Ok(point_decimal(&nearest_whole(scaled, &self.denominator), places))
    }

    /// The nearest `f64`, which is infinite if the value is too large for one. A tie goes to the
    /// even neighbour.
    ///
    /// ```
    /// assert_eq!("1/3".parse::<sturmian::Fraction>()?.to_f64(), 1.0 / 3.0);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// One division, with a short quotient.
    pub fn to_f64(&self) -> f64 {
        nearest_f64(&self.numerator, &self.denominator)
    }
}

/// num-bigint's binary gcd is slow on operands of unequal size, so divide first.
pub(crate) fn gcd(left: &BigUint, right: &BigUint) -> BigUint {
    let (long, short) = (left.max(right), left.min(right));
    if short.is_zero() {
        return long.clone();
    }
    short.gcd(&(long % short))
}

pub(crate) fn check_places(places: u32) -> Result<()> {
    let limit = limits::DECIMAL_PLACES;
    if places <= limit {
        return Ok(());
    }
    let message = format!("the number of decimal places passes the limit of {limit}");
    Err(Error::new(ErrorKind::Limit, message))
}

/// Writes `units` / 10^`places`.
pub(crate) fn point_decimal(units: &BigUint, places: u32) -> String {
    let places = places as usize;
    let mut text = units.to_string();
    text.insert_str(0, &"0".repeat((places + 1).saturating_sub(text.len())));
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    text
}

impl Ord for Fraction {
    fn cmp(&self, other: &Fraction) -> Ordering {
        self.cmp_ratio(&other.numerator, &other.denominator)
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Fraction) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl From<BigUint> for Fraction {
    fn from(numerator: BigUint) -> Fraction {
        Fraction { numerator, denominator: BigUint::ONE }
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.denominator.is_one() {
            return f.pad(&self.numerator.to_string());
        }
        f.pad(&format!("{}/{}", self.numerator, self.denominator))
    }
}

impl FromStr for Fraction {
    type Err = Error;

    fn from_str(text: &str) -> Result<Fraction> {
        let mut scanner = Scanner::new(text);
        scanner.skip_space();
        let mut numerator = scanner.number_with(Signs::Products)?;
        let mut denominator = BigUint::ONE;
        let is_plain =
            text.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || "._".contains(c));
        if scanner.eat("/") {
            denominator = scanner.number_with(Signs::Products)?;
        } else if is_plain && scanner.eat(".") {
            let start = scanner.at;
            let decimals = scanner.digits()?;
            let places = text[start..scanner.at].bytes().filter(u8::is_ascii_digit).count();
            denominator = BigUint::from(10u32).pow(places as u32);
            numerator = numerator * &denominator + decimals;
        }
        scanner.skip_space();
        scanner.finish("the end of the number (write it like 3, 2.5 or 7/3)")?;
        check_fraction_part((&numerator).min(&denominator))?;
        Fraction::new(numerator, denominator)
    }
}
