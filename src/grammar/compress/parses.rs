//! LZ77 with its variants, the lex-parse and the Lyndon factors.

use std::sync::Arc;

use num_bigint::BigUint;

use crate::base::error::Result;
use crate::base::number::{Int, in_either_tier};
use crate::base::records::{LyndonGroup, Lz77, Phrase};
use crate::base::stop::checkpoint;
use crate::grammar::suffixes::{Link, Matches, Sorting};

/// The longest factor at `start` that has an occurrence which ends by then.
fn longest_apart<T: Int>(previous: &Matches<T>, start: &T) -> T {
    let (mut best, mut next) = (T::zero(), previous.link(start));
    while let Some(Link { source, common }) = next.filter(|link| link.common > best) {
        best = start.minus(&source).min(common.clone());
        next = previous.link(&source).map(|link| Link { common: link.common.min(common), ..link });
    }
    best
}

#[derive(Clone, Copy)]
enum Rule {
    Lz77(Lz77),
    Lex,
}

/// A parse whose phrases are found as they are asked for.
pub(crate) trait Parse: Send + Sync {
    fn phrases(self: Arc<Self>) -> Box<dyn Iterator<Item = Phrase> + Send + Sync>;

    /// It looks for no source.
    fn count(&self) -> u64;
}

struct Greedy<T> {
    /// The previous factors for LZ77, and the neighbours for the lex-parse.
    matches: Arc<Matches<T>>,
    length: T,
    rule: Rule,
}

impl<T: Int> Greedy<T> {
    /// The letters that the phrase at `start` copies.
    fn copied(&self, start: &T) -> T {
        checkpoint();
        match self.rule {
            Rule::Lz77(variant) if !variant.overlaps => longest_apart(&self.matches, start),
            _ => self.matches.piece(start).common_at(start),
        }
    }

    /// Where that phrase ends.
    fn end(&self, start: &T, copied: &T) -> T {
        let (end, trails) =
            (start.plus(copied), matches!(self.rule, Rule::Lz77(variant) if variant.trails));
        if copied.is_zero() || trails && end < self.length { end + 1 } else { end }
    }

    fn phrase(&self, start: &mut T) -> Phrase {
        let copied = self.copied(start);
        let source = (!copied.is_zero()).then(|| match self.rule {
            Rule::Lz77(_) => self.matches.leftmost(start.clone(), &copied).into(),
            Rule::Lex => self.matches.piece(start).source_at(start).into(),
        });
        let end = self.end(start, &copied);
        let length: BigUint = end.minus(start).into();
        Phrase { start: std::mem::replace(start, end).into(), length, source }
    }
}

impl<T: Int> Parse for Greedy<T> {
    fn phrases(self: Arc<Self>) -> Box<dyn Iterator<Item = Phrase> + Send + Sync> {
        let mut start = T::zero();
        Box::new(std::iter::from_fn(move || (start < self.length).then(|| self.phrase(&mut start))))
    }

    fn count(&self) -> u64 {
        let next = |start: &T| (*start < self.length).then(|| self.end(start, &self.copied(start)));
        std::iter::successors(Some(T::zero()), next).skip(1).count() as u64
    }
}

impl<T: Int> Matches<T> {
    /// The phrases of a text of this `length`, where each copies all of its match.
    pub(crate) fn phrase_count(self: &Arc<Self>, length: &T) -> u64 {
        Greedy { matches: self.clone(), length: length.clone(), rule: Rule::Lex }.count()
    }
}

impl Sorting {
    pub(crate) fn lz77(&self, variant: Lz77) -> Result<Arc<dyn Parse>> {
        in_either_tier!(&self.0, tables => {
            let (matches, length) = (tables.previous()?.factors.clone(), tables.length.to_owned());
            Ok(Arc::new(Greedy { matches, length, rule: Rule::Lz77(variant) }))
        })
    }

    pub(crate) fn lexparse(&self) -> Arc<dyn Parse> {
        in_either_tier!(&self.0, tables => {
            let (matches, length) = (tables.neighbours().clone(), tables.length.to_owned());
            Arc::new(Greedy { matches, length, rule: Rule::Lex })
        })
    }

    pub(crate) fn lyndon(&self) -> Result<Arc<[LyndonGroup]>> {
        in_either_tier!(&self.0, tables => Ok(tables.previous()?.lyndon.clone()))
    }
}
