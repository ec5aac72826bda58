//! What the queries about factors share.

use std::ops::Range;
use std::sync::OnceLock;

use num_bigint::BigUint;

use super::tally::Totals;
use crate::base::error::Result;
use crate::grammar::suffixes::{Bounds, Match, Matches, Sorting};
use crate::grammar::word::Grammar;

pub(crate) struct Lexicon {
    pub(super) grammar: Grammar,
    pub(super) sorting: Sorting,
    /// φ and PLCP. The last piece is the sentinel's.
    pub(super) neighbours: Matches<BigUint>,
    /// LPF.
    pub(crate) previous: Matches<BigUint>,
    bounds: OnceLock<Result<Bounds>>,
    /// Of all the maximal repeats, and of those that are prefixes.
    pub(super) totals: [OnceLock<Result<Totals>>; 2],
}

/// A piece and its positions.
pub(super) struct Piece<'a> {
    pub(super) matched: &'a Match<BigUint>,
    pub(super) positions: Range<BigUint>,
}

impl Piece<'_> {
    /// Where the common prefix of each of its positions ends.
    pub(super) fn reach(&self) -> BigUint {
        &self.matched.start + &self.matched.common
    }
}

impl Lexicon {
    pub(crate) fn new(grammar: &Grammar, sorting: &Sorting) -> Result<Lexicon> {
        let (previous, neighbours) = (sorting.previous()?, sorting.neighbours());
        Ok(Lexicon {
            grammar: grammar.clone(),
            sorting: sorting.clone(),
            neighbours,
            previous,
            bounds: OnceLock::new(),
            totals: Default::default(),
        })
    }

    pub(super) fn length(&self) -> &BigUint {
        self.grammar.len()
    }

    pub(super) fn bounds(&self) -> Result<&Bounds> {
        let make = || Bounds::new(&self.neighbours, &(self.length() + 1u32));
        self.bounds.get_or_init(make).as_ref().map_err(Clone::clone)
    }

    /// Those of either table that lie in the text.
    pub(super) fn pieces<'a>(
        &'a self,
        table: &'a Matches<BigUint>,
    ) -> impl Iterator<Item = Piece<'a>> {
        let ends = table.0.iter().skip(1).map(|next| &next.start).chain([self.length()]);
        let all = table
            .0
            .iter()
            .zip(ends)
            .map(|(matched, end)| Piece { matched, positions: matched.start.clone()..end.clone() });
        all.filter(|piece| !piece.positions.is_empty())
    }

    /// The start of a factor's first occurrence.
    pub(crate) fn first(&self, start: BigUint, length: &BigUint) -> BigUint {
        self.previous.leftmost(start, length)
    }

    /// The first `starts` of some factors of one `length`, once each and in lexicographic order.
    pub(crate) fn sorted(
        &self,
        starts: impl Iterator<Item = BigUint>,
        length: &BigUint,
    ) -> Result<Vec<BigUint>> {
        let mut all: Vec<BigUint> = starts.map(|start| self.first(start, length)).collect();
        all.sort_unstable();
        all.dedup();
        if all.len() > 1 {
            let ranks = &self.bounds()?.ranks;
            all.sort_by_cached_key(|start| ranks.row(start.clone()));
        }
        Ok(all)
    }
}
