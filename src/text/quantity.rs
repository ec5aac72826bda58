//! The value of a measure in any text.

use std::fmt;

use num_bigint::BigUint;
use num_traits::One;

use super::measures::Method;
use super::{Count, Measure, Text};
use crate::base::engine::Key;
use crate::base::error::Result;
use crate::base::number::{Fraction, check_places};
use crate::compose::Word;
use crate::real::Real;

/// Up to so many bits in its length, the two transforms cost a Sturmian text only milliseconds.
const TRANSFORMED_BITS: u64 = 128;

/// The value of a [`Measure`]. It prints exactly as it is.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Quantity {
    /// That of a measure that [is an integer](Measure::is_integer), where it is one, or has no end.
    Count(Count),
    /// That of any other measure, even where it is whole.
    Fraction(Fraction),
    /// A limit in an infinite word.
    Real(Real),
    /// A fraction or a real that was rounded.
    Decimal(String),
}

impl Quantity {
    /// The number, if it is whole and was not rounded.
    pub fn whole(&self) -> Option<&BigUint> {
        match self {
            Quantity::Count(count) => count.finite(),
            Quantity::Fraction(value) => value.denominator().is_one().then(|| value.numerator()),
            Quantity::Real(_) | Quantity::Decimal(_) => None,
        }
    }
}

impl Quantity {
    /// Its value, if that is finite, rational and not rounded.
    pub(crate) fn to_fraction(&self) -> Option<Fraction> {
        match self {
            Quantity::Count(count) => count.finite().cloned().map(Fraction::from),
            Quantity::Fraction(value) => Some(value.clone()),
            Quantity::Real(value) => value.to_fraction(),
            Quantity::Decimal(_) => None,
        }
    }
}

impl Measure {
    /// One of its values.
    pub(crate) fn quantity(self, value: Fraction) -> Quantity {
        match self.is_integer() && value.denominator().is_one() {
            true => Quantity::Count(value.numerator().into()),
            false => Quantity::Fraction(value),
        }
    }
}

impl From<Count> for Quantity {
    fn from(count: Count) -> Quantity {
        Quantity::Count(count)
    }
}

impl From<Fraction> for Quantity {
    fn from(value: Fraction) -> Quantity {
        Quantity::Fraction(value)
    }
}

impl fmt::Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Quantity::Count(count) => count.fmt(f),
            Quantity::Fraction(value) => value.fmt(f),
            Quantity::Real(value) => value.fmt(f),
            Quantity::Decimal(digits) => f.pad(digits),
        }
    }
}

impl Text {
    /// The measures that `sturm stats` prints when none is named: those that the text has, and in a
    /// Sturmian text of 2^128 letters or more only the [listed](Measure::is_listed) ones.
    ///
    /// ```
    /// let has = |word: &str, name: &str| word.parse::<sturmian::Text>().unwrap().measures().any(|measure| measure.name() == name);
    /// assert!(has("fib:9", "attractor-size") && !has("thue-morse:9", "attractor-size"));
    /// assert!(has("thue-morse:9", "cyclic-bwt-runs") && !has("fib:900", "cyclic-bwt-runs"));
    /// ```
    pub fn measures(&self) -> impl Iterator<Item = Measure> + use<> {
        let is_short = self.finite_length().is_ok_and(|length| length.bits() <= TRANSFORMED_BITS);
        let is_sturmian = self.is_sturmian();
        Measure::all().filter(move |measure| match is_sturmian {
            true => measure.is_listed() || is_short && measure.is_general(),
            false => measure.is_general(),
        })
    }

    /// Those of its prefixes. Over many rows the two transforms would cost a Sturmian text more than all the others.
    pub(crate) fn prefix_measures(&self) -> Vec<Measure> {
        self.measures().filter(|measure| measure.is_listed() || !self.is_sturmian()).collect()
    }

    /// The exact value of a [`Measure`]. An infinite Sturmian word has only `max-exponent`.
    ///
    /// ```
    /// let text: sturmian::Text = "fib".parse()?;
    /// let measure = "max-exponent".parse()?;
    /// assert_eq!(text.measure(measure)?.to_string(), "(5+sqrt(5))/2");
    /// assert_eq!(text.slice(..500u32)?.measure(measure)?.to_string(), "320/89");
    /// assert_eq!(text.measure_rounded(measure, 3)?.to_string(), "3.618");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// Those of the empty text are 0.
    ///
    /// # Cost
    /// In a grammar a measure [sorts the suffixes](Text#errors-and-costs). In a Sturmian text `exponent-sum`
    /// takes one addition of fractions for each period, and the two transforms cost what
    /// [`cyclic_bwt`](Self::cyclic_bwt) and [`bijective_bwt`](Self::bijective_bwt) do.
    ///
    /// # Errors
    /// A term γk brings up to γk denominators to `exponent-sum`. Past
    /// [`EXACT_SUM_BITS`](crate::limits::EXACT_SUM_BITS) it is refused at once, and can only be rounded.
    pub fn measure(&self, measure: Measure) -> Result<Quantity> {
        let value: Fraction = match (measure.0.method, &self.word) {
            (Method::Rational(Key::MaxExponent), Word::InfiniteSturmian(word, _)) => {
                return Ok(word
                    .max_exponent()?
                    .map_or(Quantity::Count(Count::Infinite), Quantity::Real));
            }
            (Method::Length, _) => self.finite_length()?.clone().into(),
            (Method::Whole(key) | Method::Ordered(key) | Method::Rational(key), _) => {
                self.measure_by(key)?
            }
            (Method::Attractor, Word::Sturmian(window, _)) => window.distinct_letter_count().into(),
            (Method::Attractor, _) => {
                self.finite_length().and(self.attractor())?.count()?.into_finite().into()
            }
            (Method::Named(of), _) => of(self)?.into_finite().into(),
            (Method::Transform(of), _) => of(self)?.count()?.into_finite().into(),
        };
        Ok(measure.quantity(value))
    }

    /// The same, where a [`Quantity::Fraction`] or a real is correctly rounded to so many decimal `places`.
    /// A tie goes to the even digit.
    ///
    /// # Cost
    /// However large a term is, `exponent-sum` takes O(B) operations for it on numbers of B bits, where B
    /// covers the places and the sum's whole part.
    ///
    /// # Errors
    /// Past [`DECIMAL_PLACES`](crate::limits::DECIMAL_PLACES) or [`ROUNDED_SUM_WORK`](crate::limits::ROUNDED_SUM_WORK).
    pub fn measure_rounded(&self, measure: Measure, places: u32) -> Result<Quantity> {
        check_places(places)?;
        if let Method::Rational(Key::ExponentSum) = measure.0.method {
            return self.engine()?.exponent_sum_decimal(places).map(Quantity::Decimal);
        }
        match self.measure(measure)? {
            Quantity::Fraction(value) => value.to_decimal(places).map(Quantity::Decimal),
            Quantity::Real(value) => value.to_decimal(places).map(Quantity::Decimal),
            whole => Ok(whole),
        }
    }

    /// Refuses a measure that the text lacks or that passes a limit, without the work of finding it. The
    /// limits of a grammar show only in that work. `places` are those of
    /// [`measure_rounded`](Self::measure_rounded), or `None` for the exact value.
    pub(crate) fn check_measure(&self, measure: Measure, places: Option<u32>) -> Result<()> {
        places.map_or(Ok(()), check_places)?;
        match (measure.0.method, &self.word) {
            (Method::Rational(Key::MaxExponent), Word::InfiniteSturmian(..)) => Ok(()),
            (Method::Rational(Key::ExponentSum), _) => self.engine()?.check_exponent_sum(places),
            _ => self.finite_length().map(drop),
        }
    }
}
