//! The parses, and attractors.

mod attractor;
mod lz78;
mod lz_end;

use std::sync::Arc;

pub(crate) use lz78::lz78;

use super::suffixes::common;
use super::tables::{Table, first_failing};
use super::word::Plain;
use crate::base::engine::{General, Parses};
use crate::base::error::Result;
use crate::base::records::{BwtRun, LyndonGroup, Lz77, Phrase};
use crate::base::rows::{RowIter, Rows};
use crate::base::stop::checkpoint;

/// The start, the length and the number of each group of equal Lyndon factors, by Duval's method.
pub(super) fn lyndon_groups(text: &[u8]) -> impl Iterator<Item = (usize, usize, usize)> {
    let mut start = 0;
    std::iter::from_fn(move || {
        let group = lyndon_group(text, start)?;
        start += group.1 * group.2;
        Some(group)
    })
}

/// The group at `start`. The letters from there up to `end` are a power of a Lyndon word, and a prefix of it.
fn lyndon_group(text: &[u8], start: usize) -> Option<(usize, usize, usize)> {
    let (mut length, mut end) = (1, start + 1);
    while let Some(letter) = text.get(end).filter(|&letter| *letter >= text[end - length]) {
        end += 1;
        if *letter > text[end - 1 - length] {
            length = end - start;
        }
    }
    (start < text.len()).then(|| (start, length, (end - start) / length))
}

impl Plain {
    /// Goes through the phrases of a `variant`, and gives the number of letters that each copies.
    pub(super) fn each_match(
        &self,
        variant: Lz77,
        mut take: impl FnMut(usize) -> Result<()>,
    ) -> Result<()> {
        let (text, lpf) = (self.text(), self.0.lpf.get());
        let neighbours = if lpf.is_some() { Table::default() } else { self.earlier_neighbours()? };
        let locating = (!variant.overlaps).then(|| self.locating()).transpose()?;
        let mut start = 0;
        while start < text.len() {
            checkpoint();
            let side = |side: usize| common(text, start, neighbours.get(2 * start + side));
            let mut copied = lpf.map_or_else(|| side(0).max(side(1)), |lpf| lpf.get(start));
            if let Some(locating) = locating {
                let is_apart = |length: usize| locating.first(start, length) + length <= start;
                if !is_apart(copied) {
                    copied = first_failing(1..copied, is_apart) - 1;
                }
            }
            take(copied)?;
            start += phrase_length(variant, copied);
        }
        Ok(())
    }

    /// The start and the common prefix of each phrase of the lex-parse.
    pub(super) fn lex_phrases(&self) -> Result<impl Iterator<Item = (usize, usize)> + use<>> {
        self.plcp()?;
        let plain = self.clone();
        let at = move |start: usize| {
            (start < plain.text().len())
                .then(|| (start, plain.plcp().expect("it was made").get(start)))
        };
        Ok(std::iter::successors(at(0), move |&(start, shared)| at(start + shared.max(1))))
    }
}

fn phrase_length(variant: Lz77, copied: usize) -> usize {
    if variant.trails { copied + 1 } else { copied.max(1) }
}

impl Parses for Plain {
    fn lexparse(&self) -> Result<Rows<Phrase>> {
        let count = self.lex_phrases()?.count();
        let phrases = |plain: &Plain| {
            let sources = plain.clone();
            let phrase = move |(start, shared): (usize, usize)| {
                let source = (shared > 0).then_some(sources.phi()?.get(start).into());
                Ok(Phrase { start: start.into(), length: shared.max(1).into(), source })
            };
            RowIter::or_error(plain.lex_phrases().map(|phrases| RowIter::of(phrases.map(phrase))))
        };
        Ok(Rows::new(self.clone(), phrases, move |_| Ok(count.into())))
    }

    fn lyndon(&self) -> Result<Rows<LyndonGroup>> {
        let groups = |plain: &Plain| {
            let plain = plain.clone();
            let first = lyndon_group(plain.text(), 0);
            std::iter::successors(first, move |(start, length, count)| {
                lyndon_group(plain.text(), start + length * count)
            })
            .map(|(start, length, count)| LyndonGroup {
                start: start.into(),
                length: length.into(),
                count: count.into(),
            })
        };
        Ok(Rows::finite(self.clone(), groups, |plain| lyndon_groups(plain.text()).count().into()))
    }
}

impl General for Plain {
    /// The sources are found only as the rows are read, since a count needs none.
    fn lz77_with(&self, variant: Lz77) -> Result<Rows<Phrase>> {
        let mut matches = Table::empty(self.text().len());
        self.each_match(variant, |copied| matches.push(copied))?;
        let phrases = move |(plain, matches): &(Plain, Arc<Table>)| {
            let (plain, matches, mut next) = (plain.clone(), matches.clone(), 0);
            RowIter::of((0..matches.len()).map(move |place| {
                let (start, copied) = (next, matches.get(place));
                next = plain.text().len().min(start + phrase_length(variant, copied));
                let source = (copied > 0).then_some(plain.locating()?.first(start, copied).into());
                Ok(Phrase { start: start.into(), length: (next - start).into(), source })
            }))
        };
        Ok(Rows::new((self.clone(), Arc::new(matches)), phrases, |(_, matches)| {
            Ok(matches.len().into())
        }))
    }

    fn cyclic_bwt(&self) -> Result<Rows<BwtRun>> {
        self.cyclic_runs()
    }

    fn bijective_bwt(&self, _: &Rows<LyndonGroup>) -> Result<Rows<BwtRun>> {
        self.bijective_runs()
    }
}
