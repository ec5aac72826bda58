//! `--formula`: in place of the rows, a conjecture for each of their columns.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::Arc;

use num_traits::ToPrimitive;
use sturmian::internal::Fitter;
use sturmian::text::{Cell, Quantity};
use sturmian::{BigUint, Count, Fraction};

use super::Sweep;
use super::rows::{Case, Row};
use crate::outcome::{Failure, LettersFrom, Place, Result, Status};
use crate::output::{Output, Shown, Value, progress, tell};

/// A row whose numbers and lengths have no more bits is cheap even for a far greater k.
const CHEAP_BITS: u64 = 16;

/// The exact value in a `column` of a row, unless it has none.
fn value(row: &Row, column: usize) -> Option<Quantity> {
    let Shown::Number(written) = &row.entries.get(column)?.shown else { return None };
    let (above, below) = written.split_once('/').unwrap_or((written, "1"));
    Some(Fraction::new(above.parse::<BigUint>().ok()?, below.parse::<BigUint>().ok()?).ok()?.into())
}

impl Sweep {
    /// Prints the formulas for one `word`. It gives the number of columns that have any, and whether a value was refused.
    fn print_formulas(&mut self, word: Option<&String>, out: &mut Output) -> Result<(usize, bool)> {
        let (variable, (range, _)) =
            (self.loops[0].name.clone(), self.loops[0].range(&self.runner.scope, &Vec::new())?);
        let [first, end] = [range.start, range.end].map(|bound| bound.to_u64().unwrap_or(u64::MAX));
        Fitter::check_range(&(first..=end.saturating_sub(1))).at("--formula")?;
        let case = |variable: &Arc<str>, k: u64| Case {
            word: word.cloned(),
            point: vec![(variable.clone(), k.into())],
        };
        let (mut rows, cases) =
            (Vec::new(), Vec::from_iter((first..end).map(|k| Ok(case(&variable, k)))));
        self.runner.each(Box::new(cases.into_iter()), |row| {
            rows.extend(row.inspect(|row| progress::reach(row.case.name())));
            Ok(())
        })?;
        let (further, mut found) = (RefCell::new(BTreeMap::<u64, Option<Row>>::new()), 0);
        for (column, entry) in rows.iter().take(1).flat_map(|row| row.entries.iter().enumerate()) {
            let values = Vec::from_iter(
                rows.iter().map(|row| value(row, column).unwrap_or(Count::Infinite.into())),
            );
            let mut ask = |k: u64| {
                let run = || {
                    progress::reach(format!("checking {variable}={k}"));
                    let row = self.runner.run(case(&variable, k));
                    if let Err(Failure::Message(message)) = &row {
                        tell(&format!(
                            "no formula can be checked at {}",
                            message.worded(LettersFrom::Options)
                        ));
                    }
                    row.ok()
                };
                Ok(further
                    .borrow_mut()
                    .entry(k)
                    .or_insert_with(run)
                    .as_ref()
                    .and_then(|row| value(row, column)))
            };
            let is_cheap =
                |k: u64| further.borrow()[&k].as_ref().is_some_and(|row| row.widest <= CHEAP_BITS);
            let formulas =
                Fitter { variable: &variable, first, further: &mut ask, is_cheap: &is_cheap }
                    .fit(&values)
                    .at("--formula")?;
            found += usize::from(!formulas.is_empty());
            for formula in formulas.iter().map(Some).chain(formulas.is_empty().then_some(None)) {
                word.map_or(Ok(()), |word| out.column("word", Value::Text(word)))?;
                out.column("name", &*entry.name)?;
                let cells = formula.map_or([Cell::Missing; 5], |it| {
                    [
                        Cell::Small(it.from()),
                        Cell::Small(it.modulus()),
                        Cell::Small(it.residue()),
                        Cell::Text(it.formula()),
                        Cell::Small(it.checked()),
                    ]
                });
                ["from", "modulus", "residue", "formula", "checked"]
                    .into_iter()
                    .zip(cells)
                    .try_for_each(|(name, cell)| out.column(name, cell))?;
                out.end_row()?;
            }
            out.flush()?;
        }
        Ok((found, rows.iter().any(|row| row.status == Status::PartlyRefused)))
    }

    pub(super) fn formulas(mut self, out: &mut Output) -> Result<Status> {
        let (mut found, mut is_refused) = (0, false);
        for word in self.words.clone().iter() {
            let (more, has_refusal) = self.print_formulas(word.as_ref(), out)?;
            (found, is_refused) = (found + more, is_refused || has_refusal);
        }
        if found > 0 {
            out.note("each formula is a conjecture: it fits the range, and held at ten or more further values")?;
        }
        Ok(if is_refused { Status::PartlyRefused } else { Status::found(found > 0) })
    }
}
