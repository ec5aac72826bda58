//! Guessing a formula for a column of values, and checking it further out.

mod closed;
mod recurrence;

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::ops::RangeInclusive;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::number::Fraction;
use crate::base::stop::checkpoint;
use crate::text::Quantity;
use closed::{Class, Closed, quotient};
use recurrence::Recurrence;

const GREATEST_MODULUS: u64 = 24;

/// A formula is checked at so many next values of its class, and at two further out.
const NEAR_CHECKS: u64 = 8;

/// While values stay cheap, it is also checked so many times further out, again and again, between these bounds.
const LEAP: u64 = 16;
const LEAPS_FROM: RangeInclusive<u64> = 32..=1 << 16;

/// A recurrence is followed for no more steps.
const MOST_STEPS: u64 = 1 << 21;

/// The most values in a range, and the bits in its end.
const MOST_VALUES: u64 = 1 << 24;
const END_BITS: u32 = 60;

/// A conjecture: the value for every k from [`from`](Self::from) on that has one residue.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Formula {
    from: u64,
    modulus: u64,
    residue: u64,
    formula: String,
    checked: u64,
}

impl Formula {
    /// Fits formulas in k to the `value` at each k of a `range`, one for each residue class. Each must then hold at ten
    /// further values of its class, one of them at least twice the range's end. If one does not, there are none.
    ///
    /// ```
    /// use sturmian::{Text, study::Formula};
    ///
    /// let runs = "runs".parse()?;
    /// let found = Formula::fit(4..=20, |k| format!("fib:{k}").parse::<Text>()?.measure(runs))?;
    /// assert_eq!((found[0].formula(), found[0].checked()), ("2*F(k)-3", 40));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of `value`, and for a range of over 2^24 values or past 2^60. A further value that passes a limit
    /// only leaves the formula unchecked, so there is none.
    pub fn fit<Q: Into<Quantity>>(
        range: RangeInclusive<u64>,
        mut value: impl FnMut(u64) -> Result<Q>,
    ) -> Result<Vec<Formula>> {
        Fitter::check_range(&range)?;
        let values =
            range.clone().map(|k| value(k).map(Q::into)).collect::<Result<Vec<Quantity>>>()?;
        let mut further = |k: u64| match value(k) {
            Err(error) if error.kind() == ErrorKind::Limit => Ok(None),
            found => found.map(|found| Some(found.into())),
        };
        Fitter { variable: "k", first: *range.start(), further: &mut further, is_cheap: &|_| false }
            .fit(&values)
    }

    /// The least k of the range from which it holds.
    pub fn from(&self) -> u64 {
        self.from
    }

    /// It is 1 if one formula serves all k.
    pub fn modulus(&self) -> u64 {
        self.modulus
    }

    /// That of the k for which it holds.
    pub fn residue(&self) -> u64 {
        self.residue
    }

    /// A [number](crate::parse_number) in k, such as `(2^k-1)/3`, or a quotient of two. If there is no such form
    /// it is a recurrence, such as `a(k)=a(k-1)+a(k-2)+a(k-3)+2`.
    pub fn formula(&self) -> &str {
        &self.formula
    }

    /// The greatest k at which it was checked.
    pub fn checked(&self) -> u64 {
        self.checked
    }
}

/// The search for one column's formulas.
pub struct Fitter<'a> {
    /// The name of k.
    pub variable: &'a str,
    /// The k of the first value.
    pub first: u64,
    /// The value at a k past the range, if it can be had.
    pub further: &'a mut dyn FnMut(u64) -> Result<Option<Quantity>>,
    /// Whether values much further out than this one, which has been asked for, cost little too.
    pub is_cheap: &'a dyn Fn(u64) -> bool,
}

/// A formula before it is checked.
struct Guess<'a> {
    class: Class,
    from: u64,
    formula: String,
    predict: Box<dyn FnMut(u64) -> Option<[BigInt; 2]> + 'a>,
}

/// The numerators or the denominators of a column.
struct Part {
    values: Vec<BigInt>,
    recurrence: Option<Recurrence>,
}

impl Class {
    /// Its least k from `start` on.
    fn first_from(self, start: u64) -> u64 {
        start + (self.residue + self.modulus - start % self.modulus) % self.modulus
    }
}

impl Part {
    fn new(values: Vec<BigInt>) -> Part {
        Part { recurrence: Recurrence::shortest(&values), values }
    }

    /// Its values start at the `first` k. Its recurrence, if it has one, gives as many more as the class needs.
    fn closed(&self, first: u64, class: Class) -> Option<Closed> {
        let (start, step) = (class.first_from(first), class.modulus as usize);
        let of_class = |values: &[BigInt]| {
            Vec::from_iter(values.iter().skip((start - first) as usize).step_by(step).cloned())
        };
        let extended = self.recurrence.as_ref().and_then(|recurrence| {
            let (mut values, needed) = (self.values.clone(), 2 * recurrence.order() + 2);
            (0..needed * step).for_each(|_| recurrence.extend(&mut values));
            let values = of_class(&values);
            let skipped = values.len() - needed;
            Closed::fit(&values[skipped..], start + skipped as u64 * class.modulus, class)
        });
        extended.or_else(|| Closed::fit(&of_class(&self.values), start, class))
    }
}

impl Fitter<'_> {
    /// Refuses a range that is too long, or too far out.
    pub fn check_range(range: &RangeInclusive<u64>) -> Result<()> {
        let message = format!(
            "the range of a formula passes the limit of {MOST_VALUES} values below 2^{END_BITS}"
        );
        let fits = range.end().saturating_sub(*range.start()) < MOST_VALUES
            && range.end() >> END_BITS == 0;
        if fits { Ok(()) } else { Err(Error::new(ErrorKind::Limit, message)) }
    }

    /// The formulas of the `values` in a range that has been checked.
    pub fn fit(&mut self, values: &[Quantity]) -> Result<Vec<Formula>> {
        let Some(values) =
            values.iter().map(Quantity::to_fraction).collect::<Option<Vec<Fraction>>>()
        else {
            return Ok(Vec::new());
        };
        let parts = [Fraction::numerator, Fraction::denominator]
            .map(|part| Part::new(values.iter().map(|value| part(value).clone().into()).collect()));
        let (first, variable, mut known) = (self.first, self.variable, BTreeMap::new());
        let of_modulus = |modulus: u64| {
            (0..modulus)
                .map(|residue| closed_guess(&parts, first, Class { modulus, residue }, variable))
                .collect()
        };
        let closed = (1..=GREATEST_MODULUS.min(values.len() as u64)).map(of_modulus);
        let recurrent = std::iter::once_with(|| {
            recurrent_guess(&parts, first, variable).map(|guess| vec![guess])
        });
        for guesses in closed.chain(recurrent).flatten() {
            if let Some(formulas) =
                self.checked(guesses, first + values.len() as u64 - 1, &mut known)?
            {
                return Ok(formulas);
            }
        }
        Ok(Vec::new())
    }

    /// The formulas of some `guesses`, if all hold past the `last` k of the range.
    fn checked(
        &mut self,
        guesses: Vec<Guess<'_>>,
        last: u64,
        known: &mut BTreeMap<u64, Option<Fraction>>,
    ) -> Result<Option<Vec<Formula>>> {
        let mut formulas = Vec::new();
        for Guess { class, from, formula, mut predict } in guesses {
            // A value that has refuted another guess may refute this one.
            let asked = Vec::from_iter(
                known.keys().copied().filter(|k| k % class.modulus == class.residue),
            );
            let mut holds = |k: u64| -> Result<Option<bool>> {
                if let Entry::Vacant(place) = known.entry(k) {
                    place.insert((self.further)(k)?.as_ref().and_then(Quantity::to_fraction));
                }
                let parts = |value: &Fraction| {
                    [value.numerator(), value.denominator()].map(|part| BigInt::from(part.clone()))
                };
                Ok(known[&k].as_ref().map(|value| predict(k) == Some(parts(value))))
            };
            for k in asked {
                if holds(k)? == Some(false) {
                    return Ok(None);
                }
            }
            let mut checked = last;
            for least in (0..NEAR_CHECKS).map(|_| 0).chain([last + last / 2, 2 * last]) {
                checked = class.first_from(least.max(checked + 1));
                if holds(checked)? != Some(true) {
                    return Ok(None);
                }
            }
            while LEAPS_FROM.contains(&checked) && (self.is_cheap)(checked) {
                let far = class.first_from(LEAP * checked);
                match holds(far)? {
                    Some(true) => checked = far,
                    Some(false) => return Ok(None),
                    None => break,
                }
            }
            formulas.push(Formula {
                from,
                modulus: class.modulus,
                residue: class.residue,
                formula,
                checked,
            });
        }
        Ok(Some(formulas))
    }
}

fn closed_guess(
    parts: &[Part; 2],
    first: u64,
    class: Class,
    variable: &str,
) -> Option<Guess<'static>> {
    checkpoint();
    let [above, below] = [parts[0].closed(first, class)?, parts[1].closed(first, class)?];
    let given = |k: u64| parts.each_ref().map(|part| part.values[(k - first) as usize].clone());
    let mut all: Vec<u64> = (class.first_from(first)..first + parts[0].values.len() as u64)
        .step_by(class.modulus as usize)
        .collect();
    all.reverse();
    let from = all
        .into_iter()
        .take_while(|&k| above.at(k).zip(below.at(k)).map(<[BigInt; 2]>::from) == Some(given(k)))
        .last()?;
    let formula = match (above.written(variable, from), below.written(variable, from)) {
        (above, below) if below == "1" => above,
        (above, below) => quotient(above, below),
    };
    Some(Guess {
        class,
        from,
        formula,
        predict: Box::new(move |k| Some([above.at(k)?, below.at(k)?])),
    })
}

fn recurrent_guess<'a>(
    [part, below]: &'a [Part; 2],
    first: u64,
    variable: &str,
) -> Option<Guess<'a>> {
    let whole = part.recurrence.as_ref().filter(|_| below.values.iter().all(One::is_one))?;
    let shown = whole.without(&[1.into(), (-1).into()]).unwrap_or_else(|| whole.clone());
    let constant = shown.remainder(&part.values);
    let ends = (shown.order() + 1..=part.values.len()).rev();
    let from = first
        + ends
            .take_while(|&end| (shown.remainder(&part.values[..end]) - &constant).is_zero())
            .last()? as u64
        - 1;
    let start = (
        part.values[part.values.len() - whole.order()..].to_vec(),
        first + part.values.len() as u64 - 1,
    );
    let (mut recent, mut reached) = start.clone();
    let predict = move |k: u64| {
        if k < reached {
            (recent, reached) = start.clone();
        }
        for _ in 0..Some(k - reached).filter(|&steps| steps <= MOST_STEPS)? {
            checkpoint();
            whole.extend(&mut recent);
            recent.remove(0);
        }
        reached = k;
        Some([recent.last()?.clone(), BigInt::one()])
    };
    let class = Class { modulus: 1, residue: 0 };
    Some(Guess {
        class,
        from,
        formula: shown.written(&constant, variable),
        predict: Box::new(predict),
    })
}
