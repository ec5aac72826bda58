//! What the circle shows of a search, gathered with bounded work.

use std::collections::BTreeSet;
use std::ops::Range;

use num_bigint::BigUint;
use num_traits::{CheckedSub, ToPrimitive};

use super::label;
use crate::base::error::{Error, ErrorKind, Result};
use crate::sturmian::search::Occurrences;
use crate::sturmian::word::Window;

/// The most arcs that are drawn: about one for each pixel of the circle.
const MAX_ARCS: u64 = 1_000;

/// The most for the number of arcs times the bits of N, since each end of an arc is as long as N.
const MAX_ARC_BITS: u64 = 1 << 28;

/// The most holes that are marked one by one.
const MAX_HOLES: usize = 150;

/// How many of the word's last positions are tried as holes.
const TAIL_POSITIONS: u32 = 2_000;

/// Past this many bits of N, holes are only counted: trying one takes a product modulo N.
const HOLE_SEARCH_BITS: u64 = 10_000;

/// The most characters of a pattern that are shown.
const PATTERN_CHARACTERS: usize = 21;

/// The answer to a search, in ranks.
pub(super) struct Arcs {
    pub(super) pattern: String,
    pub(super) ranks: Vec<Range<BigUint>>,
    pub(super) hits: Occurrences,
    pub(super) hole_count: BigUint,
    /// The ranks of all the holes, or `None` if they are too many or were not all found.
    pub(super) holes: Option<BTreeSet<BigUint>>,
}

/// The position of a point, from the window's start. It is L or more for a point outside the window.
pub(super) fn position(window: &Window, rank: &BigUint) -> BigUint {
    let index = window.index();
    (index.shift_start(rank.clone()).unwrap_or_default() + index.length() - window.start())
        % index.length()
}

impl Arcs {
    pub(super) fn new(window: &Window, search: &Search) -> Result<Arcs> {
        let index = window.index();
        let limit = MAX_ARCS.min(MAX_ARC_BITS / index.length().bits()) as usize;
        let ranks: Vec<Range<BigUint>> = search.hits.ranks().take(limit + 1).collect();
        if ranks.len() > limit {
            return Err(Error::new(
                ErrorKind::Limit,
                format!(
                    "the pattern has more than {limit} arcs, the most that are drawn for a word of this \
                 length: draw a pattern with fewer don't-cares, or list its progressions"
                ),
            ));
        }
        let points: BigUint = ranks.iter().map(|arc| &arc.end - &arc.start).sum();
        let hits = search.hits.clone();
        let mut arcs = Arcs {
            pattern: label::shortened(&search.text, PATTERN_CHARACTERS),
            hole_count: points.checked_sub(&hits.count()).unwrap_or_default(),
            holes: None,
            hits,
            ranks,
        };
        arcs.holes = arcs.find_holes(window);
        Ok(arcs)
    }

    pub(super) fn cover(&self, rank: &BigUint) -> bool {
        let next = self.ranks.partition_point(|arc| arc.end <= *rank);
        self.ranks.get(next).is_some_and(|arc| arc.contains(rank))
    }

    /// A hole is a match that runs past the word's end, so a short pattern has its holes among the
    /// last positions. An exact pattern, however long, has its hole at an end of its arc.
    fn find_holes(&self, window: &Window) -> Option<BTreeSet<BigUint>> {
        let index = window.index();
        let wanted = self.hole_count.to_usize().filter(|&count| count <= MAX_HOLES)?;
        if wanted == 0 {
            return Some(BTreeSet::new());
        }
        if index.length().bits() > HOLE_SEARCH_BITS {
            return None;
        }
        // From the text's last position backwards, and round the word from its start.
        let end = window.start() + window.length() + index.length() * TAIL_POSITIONS;
        let before = |back: u32| [&end - back, &end - window.length() - back];
        let tail = (1..=TAIL_POSITIONS)
            .flat_map(before)
            .filter_map(|at| index.shift_rank(at % index.length()).ok());
        let ends = self.ranks.iter().flat_map(|arc| [arc.start.clone(), &arc.end - 1u32]);
        let mut candidates = tail.chain(ends);
        // One comparison with the last occurrence is far cheaper than a query for each candidate.
        let last_hit = self.hits.previous_before(index.length().clone());
        let mut holes = BTreeSet::new();
        while holes.len() < wanted {
            let rank = candidates.next()?;
            if self.cover(&rank) && Some(position(window, &rank)) > last_hit {
                holes.insert(rank);
            }
        }
        Some(holes)
    }
}

/// A pattern as it was written, and its answer.
pub(super) struct Search {
    pub(super) text: String,
    pub(super) hits: Occurrences,
}
