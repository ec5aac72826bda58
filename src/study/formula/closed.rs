//! Closed forms on one residue class: sums of powers of k, each times a whole power or a Fibonacci number.

use num_bigint::BigInt;
use num_integer::{Integer, Roots};
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::recurrence::{Recurrence, sum};
use crate::base::number::fibonacci;

type Ratio = num_rational::Ratio<BigInt>;

/// Roots are sought among the numbers up to this one, and their powers.
const GREATEST_BASE: u32 = 256;

/// No value of more bits is worked out.
const MOST_BITS: i128 = 1 << 24;

/// How far the index of a Fibonacci number is moved to make a sum of two into one.
const SHIFTS: i128 = 12;

/// The k with this residue.
#[derive(Clone, Copy)]
pub(super) struct Class {
    pub(super) modulus: u64,
    pub(super) residue: u64,
}

/// (times·k + plus) / over, which is whole on the class.
#[derive(Clone, Copy, PartialEq)]
struct Linear {
    times: i128,
    plus: i128,
    over: i128,
}

#[derive(Clone, PartialEq)]
enum Growth {
    None,
    Power(BigInt, Linear),
    Fibonacci(Linear),
}

/// coefficient · k^degree · growth.
#[derive(Clone)]
struct Term {
    coefficient: Ratio,
    degree: u32,
    growth: Growth,
}

pub(super) struct Closed(Vec<Term>);

impl Linear {
    /// One that rises by so many `steps` from each k of a `class` to the next.
    fn rising(steps: u64, class: Class) -> Linear {
        let common = steps.gcd(&class.modulus);
        let (times, over) = (i128::from(steps / common), i128::from(class.modulus / common));
        Linear { times, plus: -(times * i128::from(class.residue) % over), over }
    }

    fn shifted(self, by: i128) -> Linear {
        Linear { plus: self.plus + by * self.over, ..self }
    }

    fn at(self, k: u64) -> i128 {
        (self.times * i128::from(k) + self.plus) / self.over
    }

    fn written(self, variable: &str) -> String {
        let above =
            sum([(self.times.into(), variable.to_owned()), (self.plus.into(), String::new())]
                .into_iter());
        over(above, &self.over.into())
    }
}

/// Whether a `number` has one of these `signs` outside its brackets.
fn is_joined(number: &str, signs: &[char]) -> bool {
    number
        .match_indices(signs)
        .any(|(at, _)| number[..at].matches('(').count() == number[..at].matches(')').count())
}

fn bracketed(number: String) -> String {
    if is_joined(&number, &['+', '-', '*', '/']) { format!("({number})") } else { number }
}

fn over(above: String, below: &BigInt) -> String {
    match below.is_one() {
        true => above,
        false if is_joined(&above, &['+', '-']) => format!("({above})/{below}"),
        false => format!("{above}/{below}"),
    }
}

/// The quotient of two closed forms.
pub(super) fn quotient(above: String, below: String) -> String {
    format!("{}/{}", bracketed(above), bracketed(below))
}

impl Term {
    /// Its value without the coefficient, unless an index is negative or huge.
    fn at(&self, k: u64) -> Option<BigInt> {
        let index = |linear: &Linear, bits: u64| {
            u32::try_from(linear.at(k))
                .ok()
                .filter(|&index| i128::from(index) * i128::from(bits) <= MOST_BITS)
        };
        let growth = match &self.growth {
            Growth::None => BigInt::one(),
            Growth::Power(base, exponent) => base.pow(index(exponent, base.bits())?),
            Growth::Fibonacci(linear) => fibonacci(index(linear, 1)?.into())[0].clone().into(),
        };
        Some(growth * BigInt::from(k).pow(self.degree))
    }

    /// The same with the powers of its base moved from the coefficient to the exponent, as far as that stays
    /// at 0 or more from the `first` k on.
    fn tidy_power(&mut self, first: u64) {
        let Growth::Power(base, exponent) = &mut self.growth else { return };
        while self.coefficient.numer().is_multiple_of(base) {
            (self.coefficient, *exponent) = (&self.coefficient / &*base, exponent.shifted(1));
        }
        while self.coefficient.denom().is_multiple_of(base) && exponent.at(first) > 0 {
            (self.coefficient, *exponent) = (&self.coefficient * &*base, exponent.shifted(-1));
        }
    }

    fn product(&self, variable: &str) -> String {
        let power = (self.degree > 0).then(|| {
            if self.degree == 1 {
                variable.to_owned()
            } else {
                format!("{variable}^{}", self.degree)
            }
        });
        let growth = match &self.growth {
            Growth::None => None,
            Growth::Power(base, exponent) => {
                Some(format!("{base}^{}", bracketed(exponent.written(variable))))
            }
            Growth::Fibonacci(index) => Some(format!("F({})", index.written(variable))),
        };
        Vec::from_iter(power.into_iter().chain(growth)).join("*")
    }
}

/// The terms whose sums are the solutions of a `recurrence` on a `class`, the greatest first, if its roots are
/// whole or powers of the golden ratio.
fn basis(mut recurrence: Recurrence, class: Class) -> Option<Vec<Term>> {
    let mut terms = Vec::new();
    let mut take =
        |recurrence: &mut Recurrence, factor: &[BigInt], growths: &dyn Fn() -> Vec<Growth>| {
            let mut degree = 0;
            while let Some(rest) = recurrence.without(factor) {
                terms.extend(growths().into_iter().map(|growth| Term {
                    coefficient: Ratio::one(),
                    degree,
                    growth,
                }));
                (*recurrence, degree) = (rest, degree + 1);
            }
        };
    take(&mut recurrence, &[1.into(), (-1).into()], &|| vec![Growth::None]);
    for steps in 1..=4 * class.modulus {
        let ([low, high], index) = (fibonacci(steps), Linear::rising(steps, class));
        let factor = [
            1.into(),
            -BigInt::from(high * 2u32 - low),
            if steps.is_even() { 1 } else { -1 }.into(),
        ];
        take(&mut recurrence, &factor, &|| {
            vec![Growth::Fibonacci(index.shifted(1)), Growth::Fibonacci(index)]
        });
    }
    let modulus = class.modulus as u32;
    let powers = (2..=GREATEST_BASE)
        .flat_map(|base| (1..=modulus).map(move |exponent| BigInt::from(base).pow(exponent)));
    for root in powers.map(Some).chain([None]) {
        // A last root is the constant term.
        let root = root.unwrap_or_else(|| recurrence.0[recurrence.order()].abs().max(2.into()));
        let growths = || {
            let is_power = |steps: &u32| {
                modulus.is_multiple_of(*steps) && Roots::nth_root(&root, *steps).pow(*steps) == root
            };
            let steps = (1..=modulus).rfind(is_power).unwrap_or(1);
            vec![Growth::Power(Roots::nth_root(&root, steps), Linear::rising(steps.into(), class))]
        };
        if recurrence.0[recurrence.order()].is_multiple_of(&root) {
            take(&mut recurrence, &[1.into(), -&root], &growths);
        }
    }
    terms.reverse();
    (recurrence.order() == 0).then_some(terms)
}

/// The solution of some linear equations, each of which ends with its right side.
fn solve(mut rows: Vec<Vec<Ratio>>) -> Option<Vec<Ratio>> {
    for column in 0..rows.len() {
        let place = (column..rows.len()).find(|&row| !rows[row][column].is_zero())?;
        rows.swap(column, place);
        let pivot: Vec<Ratio> =
            rows[column].iter().map(|entry| entry / &rows[column][column]).collect();
        for row in &mut rows {
            let times = row[column].clone();
            row.iter_mut().zip(&pivot).for_each(|(entry, by)| *entry = &*entry - &times * by);
        }
        rows[column] = pivot;
    }
    rows.into_iter().map(|mut row| row.pop()).collect()
}

/// The plainest way to write `high`·F(n + 1) + `low`·F(n), by moving n.
fn tidy_fibonacci(high: &Term, low: &Term, index: Linear, first: u64) -> [Term; 2] {
    let start = (0..SHIFTS)
        .fold([high.coefficient.clone(), low.coefficient.clone()], |[high, low], _| {
            [&high + low, high]
        });
    let ways = std::iter::successors(Some(start), |[high, low]| Some([low.clone(), high - low]));
    let ways =
        (-SHIFTS..=SHIFTS).zip(ways).filter(|&(shift, _)| index.shifted(shift).at(first) >= 0);
    let size = |(shift, both): &(i128, [Ratio; 2])| {
        let total = both[0].abs() + both[1].abs();
        (both.iter().filter(|times| !times.is_zero()).count(), total, shift.to_i64().map(i64::abs))
    };
    let (shift, [upper, lower]) = ways.min_by_key(size).expect("n itself is not negative");
    let term = |coefficient: Ratio, by: i128| Term {
        coefficient,
        degree: low.degree,
        growth: Growth::Fibonacci(index.shifted(by)),
    };
    [term(upper, shift + 1), term(lower, shift)]
}

impl Closed {
    /// The one through the last `values`, which are those of a `class` from the `first` k on.
    pub(super) fn fit(values: &[BigInt], first: u64, class: Class) -> Option<Closed> {
        let recurrences = [Recurrence::shortest, Recurrence::of_polynomial]
            .into_iter()
            .filter_map(|find| find(values));
        let mut terms = recurrences.into_iter().find_map(|recurrence| basis(recurrence, class))?;
        let equation = |place: usize| {
            let entries = terms.iter().map(|term| term.at(first + place as u64 * class.modulus));
            entries
                .chain([Some(values[place].clone())])
                .map(|entry| entry.map(Ratio::from))
                .collect()
        };
        let coefficients = solve(
            (values.len() - terms.len()..values.len()).map(equation).collect::<Option<_>>()?,
        )?;
        terms
            .iter_mut()
            .zip(coefficients)
            .for_each(|(term, coefficient)| term.coefficient = coefficient);
        Some(Closed(terms))
    }

    /// Its value, if that is whole.
    pub(super) fn at(&self, k: u64) -> Option<BigInt> {
        let value = self
            .0
            .iter()
            .try_fold(Ratio::zero(), |sum, term| Some(sum + &term.coefficient * term.at(k)?))?;
        value.is_integer().then(|| value.to_integer())
    }

    /// As a NUMBER in the `variable`, which can be read from the `first` k on.
    pub(super) fn written(&self, variable: &str, first: u64) -> String {
        let (mut terms, mut rest) = (Vec::<Term>::new(), self.0.iter());
        while let Some(term) = rest.next() {
            match term.growth {
                Growth::Fibonacci(index) => terms.extend(tidy_fibonacci(
                    rest.next().expect("they come in pairs"),
                    term,
                    index,
                    first,
                )),
                _ => terms.push(term.clone()),
            }
        }
        terms.retain(|term| !term.coefficient.is_zero());
        terms.iter_mut().for_each(|term| term.tidy_power(first));
        let below =
            terms.iter().fold(BigInt::one(), |common, term| common.lcm(term.coefficient.denom()));
        for term in &mut terms {
            term.coefficient = &term.coefficient * &below;
            term.tidy_power(first);
        }
        over(
            sum(terms.iter().map(|term| (term.coefficient.to_integer(), term.product(variable)))),
            &below,
        )
    }
}
