//! The marks in a range.

use std::ops::{Range, RangeBounds};
use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;
use num_traits::{CheckedSub, Zero};

use super::{Marks, Placement, Places, PlacesU64, Shape, placements};
use crate::base::number::overlap;
use crate::base::records::Span;

/// Each method takes one descent of the tree, or two.
#[derive(Clone, Debug)]
pub(crate) struct Selection {
    source: Arc<Source>,
    ranks: Range<BigUint>,
}

#[derive(Debug)]
struct Source {
    places: BigUint,
    /// They are made from the shape when a query first descends them.
    marks: OnceLock<Arc<Marks>>,
    shape: Shape,
}

impl From<Marks> for Selection {
    fn from(marks: Marks) -> Selection {
        let ranks = BigUint::ZERO..marks.block(marks.root()).count.clone();
        let places = marks.length(marks.root()).clone();
        let source = Source { places, marks: Arc::new(marks).into(), shape: Shape::default() };
        Selection { source: source.into(), ranks }
    }
}

impl Selection {
    /// All the marks of a `shape`, which has so many `places`.
    #[cfg(feature = "regex")]
    pub(crate) fn of_shape(shape: Shape, places: BigUint) -> Selection {
        let ranks = BigUint::ZERO..shape.count();
        Selection { source: Source { places, marks: OnceLock::new(), shape }.into(), ranks }
    }

    /// All the marks, of which it may have only some.
    pub(crate) fn marks(&self) -> &Arc<Marks> {
        self.source.marks.get_or_init(|| self.source.shape.to_marks().into())
    }

    pub(crate) fn count(&self) -> BigUint {
        &self.ranks.end - &self.ranks.start
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.ranks.is_empty()
    }

    fn places(&self) -> &BigUint {
        &self.source.places
    }

    pub(crate) fn within<T: Into<BigUint> + Clone>(&self, range: impl RangeBounds<T>) -> Selection {
        let places = overlap(range, &(BigUint::ZERO..self.places().clone()));
        if places.start.is_zero() && places.end == *self.places() {
            return self.clone();
        }
        let ranks = self.marks().rank(&places.start)..self.marks().rank(&places.end);
        Selection { source: self.source.clone(), ranks: overlap(ranks, &self.ranks) }
    }

    pub(crate) fn nth(&self, rank: BigUint) -> Option<BigUint> {
        let rank = rank + &self.ranks.start;
        (rank < self.ranks.end).then(|| self.marks().select(rank, drop))
    }

    /// From its first mark to after its last.
    pub(crate) fn span(&self) -> Range<BigUint> {
        let last = self.count().checked_sub(&BigUint::ONE).and_then(|rank| self.nth(rank));
        self.nth(BigUint::ZERO).unwrap_or_default()..last.map_or(BigUint::ZERO, |last| last + 1u32)
    }

    pub(crate) fn previous_before(&self, place: BigUint) -> Option<BigUint> {
        self.nth(self.within(..place).count().checked_sub(&BigUint::ONE)?)
    }

    /// The factors from one mark of the whole tree to the next. Each block gives the one across its
    /// middle, where it first stands. Its other uses may have other letters.
    pub(crate) fn gaps(&self) -> Vec<Span> {
        let (marks, mut gaps) = (self.marks(), Vec::new());
        let placed = placements(
            marks.blocks.len(),
            |block| marks.blocks[block].parts,
            |block| marks.length(block),
        );
        // The first and the last mark of each block.
        let mut ends: Vec<Option<[BigUint; 2]>> = Vec::with_capacity(placed.len());
        for (block, Placement { uses, first }) in marks.blocks.iter().zip(placed) {
            let Some([left, right]) = block.parts else {
                ends.push((!block.count.is_zero()).then(Default::default));
                continue;
            };
            let later = ends[right as usize]
                .clone()
                .map(|right_ends| right_ends.map(|at| at + marks.length(left)));
            ends.push(match (ends[left as usize].clone(), later) {
                (Some([start, before]), Some([after, end])) => {
                    let gap = Span { length: after - &before, start: first + before };
                    gaps.extend((!uses.is_zero()).then_some(gap));
                    Some([start, end])
                }
                (earlier, later) => earlier.or(later),
            });
        }
        gaps
    }

    pub(crate) fn positions(&self) -> Places {
        Places::new(self.marks(), &self.ranks)
    }

    /// None unless each place fits a machine word, even with `origin` added.
    pub(crate) fn positions_u64(&self, origin: u64) -> Option<PlacesU64> {
        let past = BigUint::from(u64::MAX - origin) + 1u32;
        let fits = *self.places() <= past || self.within(past..).is_empty();
        fits.then(|| PlacesU64::new(self.positions()))
    }
}
