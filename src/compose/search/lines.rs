//! The lines in which matches start.

use std::ops::Range;
use std::sync::Arc;

use memchr::{memchr, memchr_iter, memrchr};
use num_bigint::BigUint;

use super::Hits;
use crate::base::error::Result;
use crate::base::marks::Selection;
use crate::base::memory;
use crate::base::number::Int;
use crate::base::records::Line;
use crate::base::rows::{RowIter, Rows};
use crate::base::stop::checkpoint;
use crate::compose::Word;
use crate::grammar::word::Grammar;
use crate::plain::Written;

/// Each line of a written `text` that holds one of the `hits`, ascending.
fn written_lines(text: &Written, hits: &[Hits], line_break: u8) -> Result<Rows<Line>> {
    let (letters, mut lines) = (text.bytes(), Vec::<Range<usize>>::new());
    for hits in hits {
        let mut next = 0;
        for start in hits.positions() {
            let start = start?.to_word() as usize;
            if start >= next {
                checkpoint();
                let before = memrchr(line_break, &letters[..start]);
                let after = memchr(line_break, &letters[start..]);
                let end = after.map_or(letters.len(), |distance| start + distance);
                memory::push(&mut lines, before.map_or(0, |at| at + 1)..end)?;
                next = end + 1;
            }
        }
        lines.sort_by_key(|line| line.start);
        lines.dedup();
    }
    let (text, lines, count) = (text.clone(), Arc::<[Range<usize>]>::from(&lines[..]), lines.len());
    let numbered = move |text: &Written| {
        let (text, lines, mut number, mut counted) = (text.clone(), lines.clone(), 1, 0);
        (0..count).map(move |rank| {
            let Range { start, end } = lines[rank];
            number += memchr_iter(line_break, &text.bytes()[counted..start]).count();
            counted = start;
            Line { number: number.into(), start: start.into(), length: (end - start).into() }
        })
    };
    Ok(Rows::finite(text, numbered, move |_| count.into()))
}

/// The same in a grammar, for the `starts` of a union.
fn marked_lines(text: Grammar, starts: Selection, line_break: u8) -> Rows<Line> {
    let list = move |(text, starts): &(Grammar, Selection)| {
        let breaks = match text.find_exact(&[line_break]) {
            Ok(breaks) => breaks,
            Err(error) => return RowIter::of(std::iter::once(Err(error))),
        };
        let (text, starts, mut next) = (text.clone(), starts.clone(), BigUint::ZERO);
        RowIter::of(std::iter::from_fn(move || {
            let found = starts.within(next.clone()..).nth(BigUint::ZERO)?;
            let before = breaks.within(..found).count();
            let previous = (before > BigUint::ZERO).then(|| breaks.nth(&before - 1u32)).flatten();
            let start = previous.map_or(BigUint::ZERO, |at| at + 1u32);
            let end = breaks.nth(before.clone()).unwrap_or_else(|| text.len().clone());
            next = &end + 1u32;
            Some(Ok(Line { number: before + 1u32, length: end - &start, start }))
        }))
    };
    Rows::new((text, starts), list, move |(text, starts)| {
        Ok(text.line_count(starts, line_break)?.into())
    })
}

impl Word {
    /// The lines in which any of these `hits` starts. If the text has a `line_break`, they must come from searches in
    /// its letters or its grammar.
    pub(crate) fn lines(&self, hits: &[Hits], line_break: Option<u8>) -> Result<Rows<Line>> {
        let length = self.finite_length()?.clone();
        match (self, line_break) {
            (Word::Plain(text), Some(line_break)) => {
                written_lines(text.written(), hits, line_break)
            }
            (_, Some(line_break)) => {
                let marked =
                    |hits: &Hits| hits.starts().selection().expect("the text is a grammar").clone();
                let text = self.grammar()?;
                let starts = text.union(&Vec::from_iter(hits.iter().map(marked)))?;
                Ok(marked_lines(text, starts, line_break))
            }
            (_, None) => {
                let is_empty = hits
                    .iter()
                    .try_fold(true, |all, hits| hits.is_empty().map(|is_empty| all && is_empty))?;
                let line = Line { number: BigUint::ONE, start: BigUint::ZERO, length };
                Ok(Rows::few((!is_empty).then_some(line).into_iter()))
            }
        }
    }
}
