//! A search with its options resolved, and what it finds for a pattern.

use std::ops::Bound;

use num_traits::{CheckedSub, Zero};
use sturmian::{BigUint, Fraction, Occurrences, Pattern, Real, Window};

use super::entry::Entry;
use super::hits::Hits;
use super::options::Form;
use super::patterns::Grain;
use crate::args::{Limit, Rounding, Span};
use crate::outcome::{Place, Result};
use crate::output::Output;

pub(super) struct Query<T = Window> {
    pub(super) text: T,
    pub(super) form: Form,
    /// Whether lines say which pattern they answer.
    pub(super) numbered: bool,
    pub(super) is_line_buffered: bool,
    /// Whether only a match of the whole text counts.
    pub(super) is_whole: bool,
    pub(super) mismatches: BigUint,
    pub(super) span: Span,
    pub(super) skip: BigUint,
    pub(super) limit: Limit,
}

/// As much as the form needs to know of one pattern.
pub(super) enum Answer {
    Occurs(bool),
    Count(BigUint),
    EndlessCount,
    Frequency { value: String, occurs: bool },
    Listing(Hits),
}

impl<T> Query<T> {
    #[inline]
    pub(super) fn end_answer(&self, out: &mut Output) -> Result<()> {
        if self.is_line_buffered { out.flush() } else { Ok(()) }
    }

    pub(super) fn line_count(&self, hits: &Hits) -> BigUint {
        match (&self.form, hits) {
            (Form::Progressions, Hits::Plain { starts, .. }) => starts.progression_count(),
            _ => hits.count(),
        }
    }

    pub(super) fn pattern(&self, entry: &Entry<'_>) -> Pattern {
        entry.pattern().into_owned().with_mismatches(self.mismatches.clone())
    }
}

impl Answer {
    pub(super) fn of_frequency(value: &Real, rounding: &Rounding) -> Result<Answer> {
        let occurs = value.to_fraction().is_none_or(|value| !value.numerator().is_zero());
        Ok(Answer::Frequency { value: rounding.text(value)?, occurs })
    }
}

impl Query {
    /// The letters to match exactly, for which no [`Pattern`] need be made.
    #[inline]
    fn exact_letters<'a>(&self, entry: &'a Entry<'_>) -> Option<&'a [u8]> {
        entry.letters().filter(|_| self.mismatches.is_zero() || entry.is_literal())
    }

    /// The occurrences before any is skipped.
    pub(super) fn search(&self, entry: &Entry<'_>) -> Result<Hits> {
        let plain = |starts: Occurrences, length: BigUint| {
            let is_cut = self.is_whole && length != *self.text.length();
            Hits::Plain { starts: if is_cut { starts.within(..0u32) } else { starts }, length }
        };
        let hits = match (entry.regex(), self.exact_letters(entry)) {
            (Some(regex), _) => self.text.find_regex(regex).map(Hits::Regex),
            (_, Some(letters)) => {
                self.text.find_exact(letters).map(|starts| plain(starts, letters.len().into()))
            }
            _ => {
                let pattern = self.pattern(entry);
                self.text.find(&pattern).map(|starts| plain(starts, pattern.length().clone()))
            }
        };
        let hits = hits.at(entry)?;
        Ok(if self.span.is_given() { hits.within(self.span.bounds()) } else { hits })
    }

    pub(super) fn find(&self, entry: &Entry<'_>) -> Result<Hits> {
        let hits = self.search(entry)?;
        if self.skip.is_zero() {
            return Ok(hits);
        }
        let first = hits.nth(self.skip.clone()).unwrap_or_else(|| self.text.length() + 1u32);
        Ok(hits.within((Bound::Included(first), Bound::Unbounded)))
    }

    /// Whether an option leaves out some occurrences.
    #[inline]
    fn is_narrowed(&self) -> bool {
        self.is_whole
            || self.span.is_given()
            || !self.skip.is_zero()
            || self.limit.max_count.is_some()
    }

    /// Rows serve where a plain pattern's answer is a bare line with its `count_exact`.
    pub(super) fn grain(&self, out: &Output) -> Grain {
        let is_exact_count =
            matches!(self.form, Form::Count) && self.mismatches.is_zero() && !self.is_narrowed();
        if is_exact_count && !out.json && !self.is_line_buffered {
            Grain::Rows
        } else {
            Grain::Single
        }
    }

    #[inline(always)]
    pub(super) fn count(&self, entry: &Entry<'_>) -> Result<BigUint> {
        match self.exact_letters(entry) {
            Some(letters) if !self.is_narrowed() => Ok(self.text.count_exact(letters)),
            _ => self.count_with_options(entry),
        }
    }

    fn count_with_options(&self, entry: &Entry<'_>) -> Result<BigUint> {
        let count = match self.exact_letters(entry) {
            _ if self.is_whole || self.span.is_given() || entry.regex().is_some() => {
                self.search(entry)?.count()
            }
            Some(letters) => self.text.count_exact(letters),
            None => self.text.count(&self.pattern(entry)).at(entry)?,
        };
        Ok(self.limit.cap(count.checked_sub(&self.skip).unwrap_or_default()))
    }

    #[inline]
    pub(super) fn answer(&self, entry: &Entry<'_>) -> Result<Answer> {
        Ok(match &self.form {
            Form::Count => Answer::Count(self.count(entry)?),
            Form::Frequency(rounding) => {
                let value = Fraction::new(
                    self.count(entry)?,
                    self.text.length().max(&BigUint::ONE).clone(),
                );
                Answer::of_frequency(&value.at(entry)?.into(), rounding)?
            }
            Form::Quiet if self.limit.most() == Some(0) => Answer::Occurs(false),
            Form::Quiet => Answer::Occurs(!self.find(entry)?.is_empty()),
            _ => Answer::Listing(self.find(entry)?),
        })
    }
}
