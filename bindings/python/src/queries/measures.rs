//! The measures by name.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyDict;
use sturmian::Measure;
use sturmian::internal::is_general;
use sturmian::text::Quantity;

use crate::argument::Places;
use crate::error::{Result, warn};
use crate::value::{Value, answers};
use crate::word::Word;
use crate::work::{Effort, SHORT_LETTERS};

/// Enough for a sum of exponents that has no short exact form.
const PLACES: u32 = 10;

answers! {
    Quantity: |quantity, context| match quantity {
        Quantity::Count(count) => count.into_value(context),
        Quantity::Fraction(value) => Value::Fraction(value),
        Quantity::Real(value) => value.into_value(context),
        rounded => Value::Decimal(rounded.to_string()),
    };
}

impl Word {
    fn measure(&self, py: Python<'_>, measure: Measure, places: Option<u32>) -> Result<Value> {
        let effort = match measure.is_integer() {
            false => {
                Effort::long_if(places.is_some() || self.text().length() > SHORT_LETTERS.into())
            }
            true if !is_general(measure) && measure.is_listed() => {
                Effort::of_attractor(self.text())
            }
            true if !is_general(measure) => Effort::Long,
            true if measure.is_listed() => self.sorting_effort(),
            true => Effort::of_levels(self.text()),
        };
        self.ask_with(py, effort, move |text| match places {
            Some(places) => text.measure_rounded(measure, places),
            None => text.measure(measure),
        })
    }
}

#[pymethods]
impl Word {
    /// A measure by any name that `sturm stats` takes, such as those in `MEASURES`. Several names give a
    /// dictionary. So does none: of the measures that the command prints, with a warning for each that
    /// passes a limit.
    ///
    /// A rational measure is an exact Fraction, or with `digits` a Decimal that is correctly rounded
    /// to so many places. Among all measures, a sum of exponents that is too long is rounded to 10.
    ///
    /// >>> word = Word("fib:30")[:500]
    /// >>> word.stats("runs"), word.stats("max-exponent"), word.stats("max-exponent", digits=2)
    /// (378, Fraction(320, 89), Decimal('3.60'))
    /// >>> word.stats("lz77-phrases", "bwt-runs")
    /// {'lz77-phrases': 13, 'bwt-runs': 9}
    #[pyo3(signature = (*names, digits=None))]
    fn stats<'py>(
        &self,
        py: Python<'py>,
        names: Vec<String>,
        digits: Option<Places>,
    ) -> Result<Bound<'py, PyAny>> {
        let places = digits.map(|places| places.0);
        let named = names.iter().map(|name| name.replace('_', "-").parse());
        let named: Vec<Measure> = named.collect::<sturmian::Result<_>>()?;
        if let [measure] = named[..] {
            return Ok(self.measure(py, measure, places)?.into_bound_py_any(py)?);
        }
        let values = PyDict::new(py);
        let may_round = names.is_empty() && places.is_none();
        let is_finite = self.text().finite_length().is_ok();
        let may_leave_out = names.is_empty() && is_finite;
        for measure in if named.is_empty() { self.text().measures().collect() } else { named } {
            let value = match self.measure(py, measure, places) {
                Err(failure) if may_round && !measure.is_integer() && failure.is_refusal(py) => {
                    self.measure(py, measure, Some(PLACES))
                }
                value => value,
            };
            match value {
                Err(failure) if may_leave_out && failure.is_refusal(py) => {
                    warn(py, &format!("{measure} is left out: {}", PyErr::from(failure).value(py)))?
                }
                value => values.set_item(measure.name(), value?)?,
            }
        }
        Ok(values.into_any())
    }
}
