//! The variables of `--for`, and the values that they run through.

use std::ops::Range;
use std::sync::Arc;

use sturmian::internal::{Scope, Variables};
use sturmian::{BigUint, parse_number};

use crate::outcome::{Failure, Place, Result, argument};

/// A value for each variable, the outermost first.
pub(super) type Point = Vec<(Arc<str>, BigUint)>;

const MOST_VARIABLES: usize = 16;

/// Names that mean something else in a number or a REAL.
const RESERVED: [&str; 10] = ["F", "len", "inf", "e", "pi", "phi", "sqrt", "log", "ln", "exp"];

/// One `--for`. Its ends may name the variables before it.
pub(super) struct Loop {
    pub(super) name: Arc<str>,
    start: String,
    /// With its `=` or `+`.
    end: String,
    place: String,
}

/// Reads numbers with the values of a `point`.
pub(super) fn at<T>(scope: &Scope, point: &Point, read: impl FnOnce() -> T) -> (T, Arc<Variables>) {
    let (mut scope, variables) = (scope.clone(), Variables::new(point.clone()));
    scope.variables = Some(variables.clone());
    (scope.enter(read), variables)
}

impl Loop {
    pub(super) fn all(written: &[String]) -> Result<Vec<Loop>> {
        let mut loops = Vec::<Loop>::new();
        for written in written {
            let place = argument("--for", written);
            let fault = |cause: &str| Err(Failure::new(format!("{place}: {cause}")));
            let Some((name, range)) = written.split_once('=') else {
                return fault("write it like k=1..10 or k=1..=9");
            };
            // The dots of a slice in len(…) lie in brackets.
            let is_outside = |&(at, _): &(usize, &str)| {
                range[..at].matches('(').count() == range[..at].matches(')').count()
            };
            let (name, dots) = (name.trim(), range.match_indices("..").find(is_outside));
            let Some((at, _)) = dots else { return fault("write it like k=1..10 or k=1..=9") };
            if !name.starts_with(|first: char| first.is_ascii_alphabetic())
                || !name.chars().all(|sign| sign.is_ascii_alphanumeric() || sign == '_')
            {
                return fault("a variable's name is a letter, and then letters or digits");
            } else if RESERVED.contains(&name) {
                return fault(&format!(
                    "{name} means something else in a number: take another name"
                ));
            } else if loops.iter().any(|earlier| *earlier.name == *name) {
                return fault(&format!("the variable {name} is named twice"));
            } else if loops.len() == MOST_VARIABLES {
                return fault(&format!("this passes the limit of {MOST_VARIABLES} variables"));
            }
            loops.push(Loop {
                name: name.into(),
                start: range[..at].to_owned(),
                end: range[at + 2..].trim().to_owned(),
                place,
            });
        }
        Ok(loops)
    }

    /// Its values inside the `outer` ones, and a bit for each of those that its ends name.
    pub(super) fn range(&self, scope: &Scope, outer: &Point) -> Result<(Range<BigUint>, u64)> {
        let (range, variables) = at(scope, outer, || {
            let start = parse_number(&self.start)?;
            let end = match self.end.split_at_checked(1) {
                Some(("=", last)) => parse_number(last)? + 1u32,
                Some(("+", count)) => parse_number(count)? + &start,
                _ => parse_number(&self.end)?,
            };
            sturmian::Result::Ok(start..end)
        });
        let range = range.at(&self.place)?;
        if range.start > range.end && variables.used() == 0 {
            return Err(Failure::new(format!("{}: the range ends before it starts", self.place)));
        }
        Ok((range, variables.used()))
    }
}

/// The points of some nested loops, in order.
pub(super) struct Points {
    loops: Arc<[Loop]>,
    scope: Scope,
    /// The values of the open loops, and where each ends.
    point: Point,
    ends: Vec<BigUint>,
    has_started: bool,
}

impl Points {
    pub(super) fn new(loops: &Arc<[Loop]>, scope: &Scope) -> Points {
        Points {
            loops: loops.clone(),
            scope: scope.clone(),
            point: Vec::new(),
            ends: Vec::new(),
            has_started: false,
        }
    }

    /// Steps the innermost loop that has a value left.
    fn step(&mut self) -> Option<()> {
        loop {
            let value = &mut self.point.last_mut()?.1;
            *value += 1u32;
            if Some(&*value) < self.ends.last() {
                return Some(());
            }
            self.point.pop();
            self.ends.pop();
        }
    }
}

impl Iterator for Points {
    type Item = Result<Point>;

    fn next(&mut self) -> Option<Result<Point>> {
        if std::mem::replace(&mut self.has_started, true) {
            self.step()?;
        }
        while let Some(inner) = self.loops.get(self.point.len()) {
            match inner.range(&self.scope, &self.point) {
                Err(failure) => return Some(Err(failure)),
                Ok((range, _)) if range.is_empty() => self.step()?,
                Ok((Range { start, end }, _)) => {
                    self.point.push((inner.name.clone(), start));
                    self.ends.push(end);
                }
            }
        }
        Some(Ok(self.point.clone()))
    }
}
