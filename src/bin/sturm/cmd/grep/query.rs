//! A search with its options resolved, and what it finds for a pattern.

use num_traits::{CheckedSub, Zero};
use sturmian::text::Hits;
use sturmian::{BigUint, Count, Fraction, Pattern, Real, Text};

use super::entry::Entry;
use super::options::Form;
use super::patterns::Grain;
use crate::args::{Limit, Span};
use crate::outcome::{Place, Result};
use crate::output::Output;

pub(super) const FITS: &str = "no count is above the length";

pub(super) struct Query {
    pub(super) text: Text,
    /// The same as it was given, with its own cases and letters.
    pub(super) shown: Text,
    /// Under `-n`, its line breaks.
    pub(super) breaks: Option<Hits>,
    /// That of the text.
    pub(super) length: Count,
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
    Count(Count),
    Frequency { value: String, occurs: bool },
    Listing(Hits),
}

impl Query {
    #[inline]
    pub(super) fn end_answer(&self, out: &mut Output) -> Result<()> {
        if self.is_line_buffered { out.flush() } else { Ok(()) }
    }

    pub(super) fn line_count(&self, hits: &Hits) -> Result<Count> {
        match self.form {
            Form::Progressions => hits.progressions().and_then(|rows| rows.count()).at("-p"),
            _ => hits.count().at("WORD"),
        }
    }

    fn pattern(&self, entry: &Entry<'_>) -> Pattern {
        entry.pattern().into_owned().with_mismatches(self.mismatches.clone())
    }

    /// The letters to match exactly, for which no [`Pattern`] need be made.
    #[inline]
    fn exact_letters<'a>(&self, entry: &'a Entry<'_>) -> Option<&'a [u8]> {
        entry.letters().filter(|_| self.mismatches.is_zero())
    }

    /// The occurrences before any is skipped.
    pub(super) fn search(&self, entry: &Entry<'_>) -> Result<Hits> {
        let (text, bounds) = (&self.text, || self.span.bounds());
        let hits = match (entry.regex(), self.exact_letters(entry)) {
            (Some(regex), _) => text.find_regex(regex).and_then(|hits| hits.within(bounds())),
            (_, Some(letters)) if !self.span.is_given() => text.find_exact(letters),
            _ => text.find_within(&self.pattern(entry), bounds()),
        };
        let hits = hits.at(entry)?;
        match hits.length() {
            Some(length) if self.is_whole && Some(length) != self.length.finite() => {
                hits.within(..0u32).at(entry)
            }
            None if self.is_whole && entry.regex().is_none() => {
                let is_whole = Count::from(hits.longest_at(0u32).at(entry)?) == self.length;
                hits.within(..u32::from(is_whole)).at(entry)
            }
            _ => Ok(hits),
        }
    }

    pub(super) fn find(&self, entry: &Entry<'_>) -> Result<Hits> {
        let hits = self.search(entry)?;
        if self.skip.is_zero() { Ok(hits) } else { hits.ranked(&self.skip..).at(entry) }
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
        if is_exact_count && !out.is_named && !self.is_line_buffered {
            Grain::Rows
        } else {
            Grain::Single
        }
    }

    /// Appends the counts of plain patterns in a text whose length fits a machine word.
    #[inline(always)]
    pub(super) fn count_row<'p>(
        &self,
        patterns: impl ExactSizeIterator<Item = &'p [u8]>,
        counts: &mut Vec<u64>,
    ) -> Result<()> {
        let start = counts.len();
        counts.resize(start + patterns.len(), 0);
        for (count, letters) in counts[start..].iter_mut().zip(patterns) {
            *count = self.text.count_exact_u64(letters).at("WORD")?.expect(FITS);
        }
        Ok(())
    }

    /// Whether the word is infinite, and the number of these `hits` in it cannot be found.
    pub(super) fn cannot_count(&self, hits: &Hits) -> bool {
        self.length == Count::Infinite && hits.count().is_err()
    }

    #[inline(always)]
    pub(super) fn count(&self, entry: &Entry<'_>) -> Result<Count> {
        match self.exact_letters(entry) {
            Some(letters) if !self.is_narrowed() => self.text.count_exact(letters).at(entry),
            _ => self.count_with_options(entry),
        }
    }

    fn count_with_options(&self, entry: &Entry<'_>) -> Result<Count> {
        let mut count = match self.exact_letters(entry) {
            _ if self.is_whole || self.span.is_given() || entry.regex().is_some() => {
                self.search(entry)?.count().at(entry)?
            }
            Some(letters) => self.text.count_exact(letters).at(entry)?,
            None => self.text.count(&self.pattern(entry)).at(entry)?,
        };
        if let Count::Finite(count) = &mut count {
            *count = count.checked_sub(&self.skip).unwrap_or_default();
        }
        Ok(self.limit.cap(count))
    }

    fn frequency(&self, entry: &Entry<'_>) -> Result<Real> {
        if entry.regex().is_none() && !self.is_whole {
            return self.text.frequency(&self.pattern(entry)).at(entry);
        }
        // With these options a count of more than 0 needs a length.
        match (self.count(entry)?, &self.length) {
            (Count::Finite(count), Count::Finite(length)) => {
                Ok(Fraction::new(count, length.max(&BigUint::ONE).clone()).at(entry)?.into())
            }
            _ => Ok(Fraction::from(BigUint::ZERO).into()),
        }
    }

    #[inline]
    pub(super) fn answer(&self, entry: &Entry<'_>) -> Result<Answer> {
        Ok(match &self.form {
            Form::Count => Answer::Count(self.count(entry)?),
            Form::Frequency(rounding) => {
                let value = self.frequency(entry)?;
                let occurs = value.to_fraction().is_none_or(|value| !value.numerator().is_zero());
                Answer::Frequency { value: rounding.text(&value)?, occurs }
            }
            Form::Quiet if self.limit.most() == Some(0) => Answer::Occurs(false),
            Form::Quiet => Answer::Occurs(!self.find(entry)?.is_empty().at(entry)?),
            _ => Answer::Listing(self.find(entry)?),
        })
    }
}
