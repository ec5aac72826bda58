//! Formulas, and the worst edit.

use pyo3::prelude::*;
use pyo3::types::{PyRange, PyRangeMethods};
use sturmian::internal::refusal;
use sturmian::study::{Formula, Sensitivity};
use sturmian::{Count, Fraction, Text, text::Quantity};

use crate::error::{Failure, Result};
use crate::helper::CONVERT;
use crate::integer::Natural;
use crate::value::{RecordType, Value, answers};
use crate::word::Word;
use crate::work::Effort;

answers! {
    Sensitivity: |worst, context| {
        static TYPE: RecordType = RecordType::named("Sensitivity");
        let [before, after] = [worst.before(), worst.after()].map(|value| value.clone().into_value(context));
        let word = Value::instance(Word::of(worst.text().clone(), None));
        Value::Record(&TYPE, vec![Value::Text(worst.edit().to_string()), before, after, worst.position().into(), word])
    };
}

/// What a caller's `function` gives for `k`. A value that passes a limit counts as infinite if it `may_fail`.
fn value_at(function: &Bound<'_, PyAny>, k: u64, may_fail: bool) -> Result<Quantity> {
    let parts: Option<(Natural, Natural)> =
        CONVERT.call(function.py(), "exact_value", (function, k, may_fail))?.extract()?;
    Ok(parts.map_or(Ok(Count::Infinite.into()), |(above, below)| {
        Fraction::new(above.0, below.0).map(Quantity::from)
    })?)
}

/// Conjectures for `function(k)`, which gives an int or a Fraction that is not negative: one for each residue
/// class, or none. Each is fitted to the range, and must then hold at ten further values, one of them at least twice
/// the range's end. `to_sympy` takes one.
///
/// >>> fit(lambda k: Word(f"fib:{k}").stats("runs"), range(4, 21))
/// [Formula(start=4, modulus=1, residue=0, formula='2*F(k)-3', checked=40)]
#[pyfunction]
pub(crate) fn fit(function: &Bound<'_, PyAny>, values: &Bound<'_, PyRange>) -> Result<Vec<Value>> {
    static TYPE: RecordType = RecordType::named("Formula");
    let (Ok(first), Ok(last), 1) =
        (u64::try_from(values.start()?), u64::try_from(values.stop()? - 1), values.step()?)
    else {
        return Err(Failure::invalid("the range must start at 0 or later, and have the step 1"));
    };
    let mut raised = None;
    let formulas = Formula::fit(first..=last, |k| {
        value_at(function, k, k > last).map_err(|failure| {
            raised = Some(failure);
            refusal("the function has raised")
        })
    });
    let record = |it: &Formula| {
        let [from, modulus, residue, checked] =
            [it.from(), it.modulus(), it.residue(), it.checked()]
                .map(|number| Value::Small(number as i64));
        Value::Record(
            &TYPE,
            vec![from, modulus, residue, Value::Text(it.formula().to_owned()), checked],
        )
    };
    raised.map_or_else(|| Ok(formulas?.iter().map(record).collect()), Err)
}

#[pymethods]
impl Word {
    /// The greatest value of a measure after one insertion, one deletion and one replacement. The letters tried are
    /// those of the word, one new letter below them all, and one above. With `bound` it takes any length and tries
    /// only the promising places, so each value is a lower bound.
    ///
    /// >>> worst = Word("fib:8").sensitivity("r")[1]
    /// >>> worst.edit, worst.before, worst.after, worst.word.stats("r")
    /// ('delete', 4, 11, 11)
    #[pyo3(signature = (name, *, bound=false))]
    fn sensitivity(&self, py: Python<'_>, name: &str, bound: bool) -> Result<Value> {
        let measure = name.replace('_', "-").parse()?;
        let search = if bound { Text::sensitivity_bound } else { Text::sensitivity };
        self.ask_with(py, Effort::Long, move |text| search(text, measure))
    }
}
