//! One search in a text that passes by, as from a pipe. No more than a piece of it is kept.

use num_traits::ToPrimitive;
use sturmian::internal::{Choice, Internal, Sorter};
use sturmian::{BigUint, Count, Hits, Text};

use super::options::{Form, Grep};
use super::query::FITS;
use crate::outcome::{Failure, Place, Result, Status};
use crate::output::Output;

pub(super) struct Passing<'a> {
    grep: &'a Grep,
    pattern: &'a str,
    /// The letters before the next piece, and the occurrences that start in them.
    passed: u64,
    found: u64,
    /// What ended the search.
    pub(super) failure: Option<Failure>,
}

impl<'a> Passing<'a> {
    /// The search, if it has one pattern and asks only where that occurs, or how often.
    pub(super) fn new(grep: &'a Grep, out: &Output) -> Option<Passing<'a>> {
        let pattern = match (&grep.operands[..], &grep.pattern[..]) {
            ([pattern], []) => pattern.to_str()?,
            ([], [pattern]) => pattern,
            _ => return None,
        };
        let has_more =
            grep.file.len() + grep.word_pattern.len() > 0 || out.engine.is_some() || out.is_kept();
        let is_placed = grep.line_regexp
            || grep.lines
            || grep.line_number
            || grep.span.is_given()
            || grep.skip.is_some();
        let is_brief = match grep.form() {
            Form::Quiet | Form::Count => true,
            Form::Positions => !out.stops_early(&grep.limit),
            _ => false,
        };
        (is_brief && !has_more && !is_placed && !grep.extended_regexp).then_some(Passing {
            grep,
            pattern,
            passed: 0,
            found: 0,
            failure: None,
        })
    }

    pub(super) fn has_started(&self) -> bool {
        self.passed > 0
    }

    fn find(&self, piece: &Text) -> sturmian::Result<Hits> {
        let piece = if self.grep.ignore_case { &piece.in_one_case()? } else { piece };
        let pattern = self.grep.parse_pattern(self.pattern, piece)?;
        piece.find(&pattern.with_mismatches(self.grep.mismatches.clone().unwrap_or_default()))
    }

    fn add(&mut self, hits: &Hits, out: &mut Output) -> Result<()> {
        let left = self.grep.limit.most().unwrap_or(u64::MAX) - self.found;
        if !matches!(self.grep.form(), Form::Positions) {
            self.found +=
                hits.count().at("WORD")?.finite().and_then(BigUint::to_u64).expect(FITS).min(left);
            return Ok(());
        }
        for (_, start) in (0..left).zip(hits.positions()) {
            out.line("position", &(start.at("WORD")? + self.passed))?;
            self.found += 1;
        }
        out.flush()
    }

    /// Searches a `piece`, and gives the number of its letters that no later occurrence needs. It gives none if
    /// the whole text must be kept after all, as for a pattern that is long or has no one length.
    pub(super) fn take(
        &mut self,
        piece: &Text,
        out: &mut Output,
    ) -> sturmian::Result<Option<usize>> {
        let letters = piece.finite_length()?.to_usize().expect("a piece is in memory");
        let Ok(hits) = self.find(piece) else { return Ok(None) };
        let length = hits.length().and_then(BigUint::to_usize);
        let Some(length) = length.filter(|length| (1..letters / 2).contains(length)) else {
            return Ok(None);
        };
        if let Err(failure) = self.add(&hits, out) {
            self.failure = Some(failure);
            return Err(sturmian::internal::refusal("the search has ended"));
        }
        self.passed += (letters + 1 - length) as u64;
        Ok(Some(letters + 1 - length))
    }

    /// Searches the `rest` of the text.
    pub(super) fn finish(mut self, rest: &Text, out: &mut Output) -> Result<Status> {
        let hits = rest.choosing(Choice::Plain(Sorter::Quickest)).and_then(|rest| self.find(&rest));
        self.add(&hits.at("PATTERN")?, out)?;
        if let Form::Count = self.grep.form() {
            out.line("count", &Count::from(self.found))?;
        }
        Ok(Status::found(self.found > 0))
    }
}
