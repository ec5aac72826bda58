//! A search with its options resolved: what it finds for a pattern, and how much that prints.

use num_traits::{CheckedSub, Zero};
use sturmian::limits::EXPANDED_LETTERS;
use sturmian::{BigUint, Occurrences, Pattern, Window};

use super::patterns::Entry;
use crate::args::{Limit, Span};
use crate::outcome::{Place, Result};
use crate::output::Output;

pub(super) enum Form {
    Quiet,
    Count,
    Positions,
    Progressions,
    Matches,
    Context(BigUint),
}

pub(super) struct Query {
    pub(super) window: Window,
    pub(super) form: Form,
    /// Whether lines say which pattern they answer.
    pub(super) numbered: bool,
    pub(super) mismatches: BigUint,
    pub(super) span: Span,
    pub(super) skip: BigUint,
    pub(super) limit: Limit,
}

/// The occurrences of one pattern, and its length.
pub(super) struct Found {
    pub(super) hits: Occurrences,
    pub(super) length: BigUint,
}

impl Query {
    fn pattern(&self, entry: &Entry<'_>) -> Pattern {
        entry.pattern().into_owned().with_mismatches(self.mismatches.clone())
    }

    /// The letters to match exactly, for which no [`Pattern`] need be made.
    fn exact_letters<'a>(&self, entry: &'a Entry<'_>) -> Option<&'a [u8]> {
        entry.letters().filter(|_| self.mismatches.is_zero())
    }

    /// The occurrences before any is skipped.
    fn search(&self, entry: &Entry<'_>) -> Result<Found> {
        let (hits, length) = match self.exact_letters(entry) {
            Some(letters) => (self.window.find_exact(letters), letters.len().into()),
            None => {
                let pattern = self.pattern(entry);
                (self.window.find(&pattern), pattern.length().clone())
            }
        };
        let hits = hits.at(entry)?;
        let hits = if self.span.is_given() { hits.within(self.span.bounds()) } else { hits };
        Ok(Found { hits, length })
    }

    pub(super) fn find(&self, entry: &Entry<'_>) -> Result<Found> {
        let mut found = self.search(entry)?;
        if !self.skip.is_zero() {
            let first = found.hits.nth(self.skip.clone());
            found.hits = found.hits.within(first.unwrap_or_else(|| self.window.length().clone())..);
        }
        Ok(found)
    }

    /// Whether a count is that of the pattern alone, with no option to change it.
    pub(super) fn is_plain(&self) -> bool {
        let is_narrowed = self.span.is_given() || self.limit.max_count.is_some();
        self.mismatches.is_zero() && self.skip.is_zero() && !is_narrowed
    }

    pub(super) fn count(&self, entry: &Entry<'_>) -> Result<BigUint> {
        let count = match self.exact_letters(entry) {
            _ if self.span.is_given() => self.search(entry)?.hits.count(),
            Some(letters) => self.window.count_exact(letters),
            None => self.window.count(&self.pattern(entry)).at(entry)?,
        };
        Ok(self.limit.cap(count.checked_sub(&self.skip).unwrap_or_default()))
    }

    pub(super) fn line_count(&self, hits: &Occurrences) -> BigUint {
        if matches!(self.form, Form::Progressions) {
            hits.progression_count()
        } else {
            hits.count()
        }
    }

    /// Fails as printing the entry would, or adds the most that it writes to a file to `bytes`.
    pub(super) fn foresee(
        &self,
        entry: &Entry<'_>,
        bytes: &mut BigUint,
        out: &Output,
    ) -> Result<()> {
        if out.is_regular_file() && !matches!(self.form, Form::Quiet | Form::Count) {
            *bytes += self.size(entry, out)?;
            return out.check_size(bytes);
        }
        // Only a pattern that is too long to expand can be refused.
        if entry.letters().is_none() && *entry.pattern().length() > EXPANDED_LETTERS.into() {
            self.search(entry)?;
        }
        Ok(())
    }

    /// The most bytes in the lines that answer the entry.
    fn size(&self, entry: &Entry<'_>, out: &Output) -> Result<BigUint> {
        let (Found { hits, length }, total) = (self.find(entry)?, self.window.length());
        let lines = match &self.limit.max_count {
            // A few lines are few enough uncounted, and counting in a huge word takes long.
            Some(most) if most.bits() < 8 && length.bits() < 20 && !hits.is_empty() => most.clone(),
            _ => self.limit.cap(self.line_count(&hits)),
        };
        // Many early positions of a huge word are much shorter than its last ones.
        let position = || {
            let last = (lines.bits() > 24).then(|| hits.nth(&lines - 1u32)).flatten();
            out.width(1, last.as_ref().unwrap_or(total))
        };
        let marks = |count: u64| out.width(count, &BigUint::ZERO);
        let mut width = match &self.form {
            Form::Progressions => out.width(5, self.window.index().length()),
            Form::Matches => position() + marks(1) + out.letter_bytes(&length),
            Form::Context(side) => {
                let letters = (length + side * 2u32).min(total.clone());
                position() + marks(3) + out.letter_bytes(&letters)
            }
            _ => position(),
        };
        if self.numbered {
            width += out.width(1, &entry.number.into());
        }
        Ok(lines * width)
    }
}
