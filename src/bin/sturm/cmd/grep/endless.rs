//! The search of an infinite word.

use std::ops::ControlFlow;

use num_traits::{ToPrimitive, Zero};
use sturmian::{BigUint, Endless, InfiniteWord, Occurrences, Pattern};

use super::entry::Entry;
use super::hits::Hits;
use super::options::Form;
use super::print::Printer;
use super::query::{Answer, Query};
use crate::outcome::{Place, Result};
use crate::output::{Output, Unit};

/// The occurrences that the options leave. Their positions count from `origin`.
struct Selected {
    origin: BigUint,
    hits: Batches,
}

enum Batches {
    Nowhere,
    Bounded(Occurrences),
    Endless(Endless<Occurrences>),
}

impl Query<InfiniteWord> {
    fn select(&self, pattern: &Pattern) -> sturmian::Result<Selected> {
        let mut origin = self.span.from.clone().unwrap_or_default();
        let hits = match &self.span.to {
            Some(end) if *end <= origin => None,
            Some(end) => {
                let hits = self
                    .text
                    .slice(origin.clone()..end + pattern.length() - 1u32)?
                    .find(pattern)?;
                hits.nth(self.skip.clone()).map(|first| Batches::Bounded(hits.within(first..)))
            }
            None => {
                match self.text.suffix(origin.clone()).nth_occurrence(pattern, self.skip.clone())? {
                    Some(first) => {
                        origin += first;
                        Some(Batches::Endless(self.text.suffix(origin.clone()).find(pattern)?))
                    }
                    None => None,
                }
            }
        };
        Ok(Selected { origin, hits: hits.unwrap_or(Batches::Nowhere) })
    }

    pub(super) fn print(
        &self,
        entry: &Entry<'_>,
        printer: &mut Printer<'_, InfiniteWord>,
        out: &mut Output,
    ) -> Result<ControlFlow<()>> {
        let pattern = (!entry.is_literal()).then(|| self.pattern(entry));
        if let Form::Frequency(rounding) = &self.form {
            let zero = || Ok(sturmian::Fraction::from(BigUint::ZERO).into());
            let value =
                pattern.map_or_else(zero, |pattern| self.text.frequency(&pattern)).at(entry)?;
            return printer.answer(entry.number, Answer::of_frequency(&value, rounding)?, out);
        }
        let Selected { origin, hits } = match &pattern {
            Some(pattern) => self.select(pattern).at(entry)?,
            None => Selected { origin: BigUint::ZERO, hits: Batches::Nowhere },
        };
        let total = match &hits {
            Batches::Nowhere => Some(BigUint::ZERO),
            Batches::Bounded(hits) => Some(hits.count()),
            Batches::Endless(_) => None,
        };
        let lines =
            total.clone().map(|total| self.limit.cap(total)).or(self.limit.max_count.clone());
        match self.form {
            Form::Quiet => {
                return printer.answer(
                    entry.number,
                    Answer::Occurs(!lines.is_some_and(|lines| lines.is_zero())),
                    out,
                );
            }
            Form::Count => {
                return printer.answer(
                    entry.number,
                    lines.map_or(Answer::EndlessCount, Answer::Count),
                    out,
                );
            }
            _ => {}
        }
        let length = pattern.map_or(BigUint::ZERO, |pattern| pattern.length().clone());
        let width = out.width(2, &(&origin + lines.as_ref().unwrap_or(&length)))
            + out.letter_bytes(&self.form.letters(&length));
        match lines {
            Some(lines) => out.check_size(&(lines * width))?,
            None => drop(out.endless_quota(&self.limit, Unit::Lines, &width)?),
        }
        let mut left = printer.quota(|| total, out);
        let mut batches: Box<dyn Iterator<Item = sturmian::Result<Occurrences>>> = match hits {
            Batches::Nowhere => Box::new(std::iter::empty()),
            Batches::Bounded(hits) => Box::new(std::iter::once(Ok(hits))),
            Batches::Endless(batches) => Box::new(batches),
        };
        while left > 0
            && let Some(hits) = batches.next()
        {
            let found = Hits::Plain { starts: out.decided(hits)?, length: length.clone() };
            printer.list(entry.number, &found, Some(&origin), left, out)?;
            left = left.saturating_sub(found.count().to_u64().unwrap_or(u64::MAX));
        }
        Ok(ControlFlow::Continue(()))
    }
}
