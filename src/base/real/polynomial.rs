//! Sums of products of square roots, constants and other roots, with whole coefficients.
//!
//! A sum with no term is 0. One with terms is nearly always not, and only bounds can prove that.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::bounds::{Bounds, floor_root};
use super::constants;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::{REAL_BITS, REAL_WORK};
use crate::base::number::{gcd, point_decimal};

/// The work that has been spent on one real number.
#[derive(Default)]
pub(crate) struct Budget(u64);

impl Budget {
    /// Takes in a term of so many `bits`.
    pub(crate) fn term(&mut self, bits: u64) -> Result<()> {
        if bits > REAL_BITS {
            let message = format!("a part of the real number passes the limit of {REAL_BITS} bits");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        self.spend(bits + 256)
    }

    fn spend(&mut self, work: u64) -> Result<()> {
        self.0 = self.0.saturating_add(work);
        if self.0 <= REAL_WORK {
            return Ok(());
        }
        let message =
            format!("multiplying out the real number passes the limit of {REAL_WORK} steps");
        Err(Error::new(ErrorKind::Limit, message))
    }

    pub(crate) fn gcd(&mut self, left: &BigUint, right: &BigUint) -> Result<BigUint> {
        self.spend(left.bits().min(right.bits()).saturating_pow(2) >> 13)?;
        Ok(gcd(left, right))
    }
}

/// A number, not negative, that is kept by its name.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Atom {
    Pi,
    E,
    /// The start of an unknown number. Two at different places of a text may differ.
    Digits {
        at: usize,
        units: Arc<BigUint>,
        places: u32,
    },
    Root {
        radicand: Arc<Polynomial>,
        degree: u32,
    },
}

/// A product of atoms and one square root.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Monomial {
    pub(super) powers: BTreeMap<Atom, u64>,
    /// It is 1 or no square, and has no small square factor.
    pub(super) surd: BigUint,
}

/// No coefficient is 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Polynomial(pub(super) BTreeMap<Monomial, BigInt>);

/// What bounding a number takes, and gives.
#[derive(Clone, Copy, Default)]
pub(super) struct Effort {
    /// The cost in roots and constants.
    pub(super) weight: u64,
    /// The bits of the unknown numbers in it. Greater precision is of no use.
    pub(super) digit_bits: u64,
}

impl Effort {
    pub(super) fn and(self, other: Effort) -> Effort {
        Effort {
            weight: self.weight + other.weight,
            digit_bits: self.digit_bits + other.digit_bits,
        }
    }
}

impl Atom {
    fn size(&self) -> u64 {
        match self {
            Atom::Pi | Atom::E => 2,
            Atom::Digits { units, places, .. } => {
                2 + units.bits().saturating_sub(u64::from(*places) * 10 / 3)
            }
            Atom::Root { radicand, .. } => radicand.size() + 16,
        }
    }

    fn effort(&self) -> Effort {
        match self {
            Atom::Pi | Atom::E => Effort { weight: 1, digit_bits: 0 },
            Atom::Digits { places, .. } => {
                Effort { weight: 1, digit_bits: 4 * u64::from(*places) + 1 }
            }
            Atom::Root { radicand, degree } => {
                radicand.effort().and(Effort { weight: (*degree).into(), digit_bits: 0 })
            }
        }
    }

    fn bounds(&self, bits: u64) -> Bounds {
        match self {
            Atom::Pi => constants::pi(bits),
            Atom::E => constants::e(bits),
            Atom::Digits { units, places, .. } => {
                let (units, scale) =
                    (BigInt::from((**units).clone()), BigInt::from(10).pow(*places));
                Bounds {
                    low: (&units << bits) / &scale,
                    high: ((units + 1u32) << bits).div_ceil(&scale),
                    bits,
                }
            }
            Atom::Root { radicand, degree } => radicand.bounds(bits).root(*degree),
        }
    }
}

impl Monomial {
    pub(super) const ONE: Monomial = Monomial { powers: BTreeMap::new(), surd: BigUint::ONE };

    fn size(&self) -> u64 {
        self.surd.bits() + self.powers.iter().map(|(atom, power)| atom.size() * power).sum::<u64>()
    }
}

impl From<BigInt> for Polynomial {
    fn from(value: BigInt) -> Polynomial {
        Polynomial::term(Monomial::ONE, value)
    }
}

impl From<Atom> for Polynomial {
    fn from(atom: Atom) -> Polynomial {
        Polynomial::term(Monomial { powers: [(atom, 1)].into(), surd: BigUint::ONE }, BigInt::ONE)
    }
}

impl Polynomial {
    fn term(monomial: Monomial, coefficient: BigInt) -> Polynomial {
        Polynomial(
            (!coefficient.is_zero()).then_some((monomial, coefficient)).into_iter().collect(),
        )
    }

    /// The square root of a positive number.
    pub(super) fn surd(mut value: BigUint, budget: &mut Budget) -> Result<Polynomial> {
        budget.term(value.bits())?;
        let mut outside = BigUint::ONE;
        for factor in 2..1u32 << 10 {
            budget.spend(value.bits() / 256)?;
            while (&value % (factor * factor)).is_zero() {
                budget.spend(value.bits() / 256)?;
                value /= factor * factor;
                outside *= factor;
            }
        }
        Ok(Polynomial::product(BTreeMap::new(), value, outside.into()))
    }

    fn product(powers: BTreeMap<Atom, u64>, surd: BigUint, coefficient: BigInt) -> Polynomial {
        let root = floor_root(&surd, 2);
        match root.pow(2) == surd {
            true => Polynomial::term(
                Monomial { powers, surd: BigUint::ONE },
                coefficient * BigInt::from(root),
            ),
            false => Polynomial::term(Monomial { powers, surd }, coefficient),
        }
    }

    pub(super) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn coefficient(&self, monomial: &Monomial) -> BigInt {
        self.0.get(monomial).cloned().unwrap_or_default()
    }

    pub(super) fn as_whole(&self) -> Option<BigInt> {
        self.0.keys().all(|own| *own == Monomial::ONE).then(|| self.coefficient(&Monomial::ONE))
    }

    /// The term with the square root, if the rest is a whole number.
    pub(super) fn only_surd(&self) -> Option<&Monomial> {
        let mut others = self.0.keys().filter(|own| **own != Monomial::ONE);
        others.next().filter(|only| only.powers.is_empty() && others.next().is_none())
    }

    /// Adds `factor` times `other`.
    pub(super) fn add(&mut self, other: &Polynomial, factor: &BigInt) {
        for (monomial, coefficient) in &other.0 {
            let sum = self.0.remove(monomial).unwrap_or_default() + coefficient * factor;
            self.0.extend((!sum.is_zero()).then(|| (monomial.clone(), sum)));
        }
    }

    pub(super) fn scaled(&self, factor: &BigInt) -> Polynomial {
        let mut scaled = Polynomial::default();
        scaled.add(self, factor);
        scaled
    }

    pub(super) fn times(&self, other: &Polynomial, budget: &mut Budget) -> Result<Polynomial> {
        let mut sum = Polynomial::default();
        for (left, left_factor) in &self.0 {
            for (right, right_factor) in &other.0 {
                budget
                    .term(left_factor.bits() + right_factor.bits() + left.size() + right.size())?;
                let mut powers = left.powers.clone();
                right
                    .powers
                    .iter()
                    .for_each(|(atom, power)| *powers.entry(atom.clone()).or_default() += power);
                // A root to the power of its degree is its radicand.
                let mut radicands = Vec::new();
                powers.retain(|atom, power| {
                    if let Atom::Root { radicand, degree } = atom
                        && *power >= u64::from(*degree)
                    {
                        *power -= u64::from(*degree);
                        radicands.push(radicand.clone());
                    }
                    *power > 0
                });
                let common = budget.gcd(&left.surd, &right.surd)?;
                let surd = &left.surd / &common * (&right.surd / &common);
                let term = Polynomial::product(
                    powers,
                    surd,
                    left_factor * right_factor * BigInt::from(common),
                );
                let term = radicands
                    .iter()
                    .try_fold(term, |term, radicand| term.times(radicand, budget))?;
                sum.add(&term, &BigInt::ONE);
            }
        }
        Ok(sum)
    }

    pub(super) fn size(&self) -> u64 {
        self.0.iter().map(|(monomial, coefficient)| monomial.size() + coefficient.bits()).sum()
    }

    pub(super) fn effort(&self) -> Effort {
        let of_term = |monomial: &Monomial| {
            let own = Effort { weight: u64::from(!monomial.surd.is_one()), digit_bits: 0 };
            monomial.powers.iter().fold(own, |effort, (atom, power)| {
                effort
                    .and(atom.effort())
                    .and(Effort { weight: u64::from(power.ilog2() / 2), digit_bits: 0 })
            })
        };
        self.0.keys().map(of_term).fold(Effort::default(), Effort::and)
    }

    pub(super) fn bounds(&self, bits: u64) -> Bounds {
        self.0.iter().fold(Bounds::whole(&BigInt::ZERO, bits), |sum, (monomial, coefficient)| {
            let surd = Bounds::whole(&monomial.surd.clone().into(), bits);
            let surd = (!monomial.surd.is_one()).then(|| surd.root(2));
            let atoms = monomial.powers.iter().map(|(atom, power)| atom.bounds(bits).power(*power));
            let product = atoms.chain(surd).reduce(|product, next| product.times(&next));
            sum.plus(
                &product.unwrap_or_else(|| Bounds::whole(&BigInt::ONE, bits)).scaled(coefficient),
            )
        })
    }
}

fn factor_text(atom: &Atom, power: u64) -> String {
    let base = match atom {
        Atom::Pi => "pi".to_owned(),
        Atom::E => "e".to_owned(),
        Atom::Digits { units, places, .. } => point_decimal(units, *places) + "...",
        Atom::Root { radicand, degree: 2 } => format!("sqrt({radicand})"),
        Atom::Root { radicand, degree } => return format!("({radicand})^({power}/{degree})"),
    };
    if power == 1 { base } else { format!("{base}^{power}") }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut terms: Vec<_> = self.0.iter().collect();
        terms.sort_by_key(|(_, coefficient)| coefficient.is_negative());
        for (place, (monomial, coefficient)) in terms.iter().enumerate() {
            let mut factors: Vec<String> =
                monomial.powers.iter().map(|(atom, power)| factor_text(atom, *power)).collect();
            factors.extend((!monomial.surd.is_one()).then(|| format!("sqrt({})", monomial.surd)));
            if factors.is_empty() || !coefficient.magnitude().is_one() {
                factors.insert(0, coefficient.magnitude().to_string());
            }
            let sign = if coefficient.is_negative() { "-" } else { &"+"[..place.min(1)] };
            write!(f, "{sign}{}", factors.join("*"))?;
        }
        f.write_str(if terms.is_empty() { "0" } else { "" })
    }
}
