//! What a search of any kind has found, in a text of any kind.

use std::fmt::Debug;
use std::ops::Range;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::{CheckedSub, Zero};

use super::positions::StartCursor;
use crate::base::advice::Advice;
use crate::base::count::Count;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::marks::Selection;
use crate::base::natural::{Extent, Natural, NaturalRange};
use crate::base::rows::{RowIter, Rows, Seed};
#[cfg(feature = "regex")]
use crate::regex::Matches;
use crate::sturmian::search::{Occurrences, Progression};

/// The ascending starts of a pattern's occurrences, or of a regular expression's matches. No method
/// goes through the starts that it skips or counts.
///
/// ```
/// let text: sturmian::Text = "fib".parse()?;
/// let hits = text.find_exact(b"aa")?;
/// assert_eq!(hits.count()?, sturmian::Count::Infinite);
/// assert_eq!(hits.nth(1000u32)?, Some(4238u32.into()));
///
/// let near: Vec<_> = hits.within(100u32..110)?.positions().iter().collect::<Result<_, _>>()?;
/// assert_eq!(near, [104u32, 109].map(Into::into));
/// # Ok::<(), sturmian::Error>(())
/// ```
///
/// # Costs
/// In a Sturmian text a pattern's answer is a few arcs of the circle, at most three if it is exact or written
/// out. A call costs O(n) big-integer operations for each arc, and counting or listing all the starts of plain
/// letters costs O(1) to begin. In a grammar a call costs its depth, and for a regular expression O(log L). In an
/// infinite word it also costs a few slices.
#[derive(Clone, Debug)]
pub struct Hits(Found);

#[derive(Clone, Debug)]
enum Found {
    /// Those of the circle stand here, since allocating would cost more than finding them.
    Arcs(Arcs),
    Other(Arc<dyn Starts>),
}

/// One way to hold the starts. [`Hits`] defines the methods.
pub(super) trait Starts: Debug + Send + Sync + RefUnwindSafe {
    fn count(&self) -> Result<Count>;
    fn is_empty(&self) -> Result<bool>;
    fn within(&self, extent: Extent) -> Result<Hits>;
    fn nth(&self, rank: BigUint) -> Result<Option<BigUint>>;
    fn iter(&self) -> RowIter<BigUint>;
    fn length(&self) -> Option<&BigUint>;

    /// Starts with an end must give this, and the others ask those.
    fn previous_before(&self, position: BigUint) -> Result<Option<BigUint>> {
        let stop = Some(position.clone());
        self.within(Extent { start: BigUint::ZERO, stop })?.previous_before(position)
    }

    #[cfg(feature = "regex")]
    fn matches(&self) -> Option<&Matches> {
        None
    }

    /// The marks of a search in a finite text's grammar.
    fn selection(&self) -> Option<&Selection> {
        None
    }

    /// The circle's answer, in a window that starts where the text does.
    fn occurrences(&self) -> Result<Occurrences> {
        let message = match self.length() {
            Some(_) => "this needs a Sturmian text, and a pattern in its two letters",
            None => "a regular expression has no progressions",
        };
        Err(Error::new(ErrorKind::Invalid, message))
    }
}

/// The starts of a pattern of this `length` in a window.
#[derive(Clone, Debug)]
struct Arcs {
    starts: Occurrences,
    length: BigUint,
}

impl Starts for Arcs {
    #[inline]
    fn count(&self) -> Result<Count> {
        Ok(self.starts.count().into())
    }

    fn is_empty(&self) -> Result<bool> {
        Ok(self.starts.is_empty())
    }

    fn within(&self, extent: Extent) -> Result<Hits> {
        Ok(Hits::of_arcs(self.starts.within(extent), self.length.clone()))
    }

    fn nth(&self, rank: BigUint) -> Result<Option<BigUint>> {
        Ok(if rank.is_zero() { self.starts.positions().next() } else { self.starts.nth(rank) })
    }

    fn iter(&self) -> RowIter<BigUint> {
        RowIter::new(StartCursor::new(self.starts.clone(), BigUint::ZERO))
    }

    fn length(&self) -> Option<&BigUint> {
        Some(&self.length)
    }

    fn previous_before(&self, position: BigUint) -> Result<Option<BigUint>> {
        Ok(self.starts.previous_before(position))
    }

    fn occurrences(&self) -> Result<Occurrences> {
        Ok(self.starts.clone())
    }
}

pub(super) fn no_end() -> Error {
    Error::new(ErrorKind::Invalid, "these occurrences have no end").advising(Advice::TakeRange)
}

fn progressions(starts: Occurrences) -> Rows<Progression> {
    Rows::finite(starts, Occurrences::progressions, Occurrences::progression_count)
}

impl Hits {
    #[inline]
    pub(crate) fn of_arcs(starts: Occurrences, length: BigUint) -> Hits {
        Hits(Found::Arcs(Arcs { starts, length }))
    }

    pub(super) fn of(starts: impl Starts + 'static) -> Hits {
        Hits(Found::Other(Arc::new(starts)))
    }

    #[inline]
    pub(super) fn starts(&self) -> &dyn Starts {
        match &self.0 {
            Found::Arcs(arcs) => arcs,
            Found::Other(starts) => &**starts,
        }
    }

    /// A listing of the circle's answer for plain letters, whose `first` row needs no allocation.
    #[inline(always)]
    fn seeded<T: Clone + Send + Sync + 'static>(
        &self,
        first: impl FnOnce(&Occurrences) -> Option<T>,
        grow: fn(&Seed<T>) -> Rows<T>,
    ) -> Option<Rows<T>> {
        let Found::Arcs(Arcs { starts, .. }) = &self.0 else { return None };
        starts.to_seed(grow).map(|seed| Rows::seeded(first(starts), seed))
    }

    /// Their number.
    ///
    /// # Errors
    /// In an infinite word that is not known to be uniformly recurrent in the end. That is known of a
    /// Sturmian word, the fixed point of a primitive morphism, their non-erasing images, and the edits of
    /// those. In any other, a search for one more occurrence ends at
    /// [`HORIZON_BITS`](crate::limits::HORIZON_BITS).
    #[inline]
    pub fn count(&self) -> Result<Count> {
        if let Found::Arcs(arcs) = &self.0 { arcs.count() } else { self.starts().count() }
    }

    /// Whether there is none. It costs less than a count.
    pub fn is_empty(&self) -> Result<bool> {
        self.starts().is_empty()
    }

    /// Those that start in `range`, which may reach beyond the text.
    pub fn within(&self, range: impl NaturalRange) -> Result<Hits> {
        let extent = range.into_extent();
        if extent.is_everything() { Ok(self.clone()) } else { self.starts().within(extent) }
    }

    /// Those whose ranks, from 0, are in `range`.
    pub fn ranked(&self, range: impl NaturalRange) -> Result<Hits> {
        let ranks = range.into_extent();
        let Some(start) = self.nth(ranks.start)? else {
            return self.within(..0u32);
        };
        // Whether there is one after the last may not be known.
        let stop = match ranks.stop {
            Some(stop) if stop == BigUint::ZERO => Some(stop),
            Some(stop) => self.nth(stop - 1u32)?.map(|last| last + 1u32),
            None => None,
        };
        self.within(Extent { start, stop })
    }

    /// Whether one starts at `position`.
    pub fn contains(&self, position: impl Natural) -> Result<bool> {
        let position = position.into_big();
        Ok(!self.within(&position..=&position)?.is_empty()?)
    }

    /// The start of the one of this `rank`, from 0.
    pub fn nth(&self, rank: impl Natural) -> Result<Option<BigUint>> {
        self.starts().nth(rank.into_big())
    }

    /// The first start at or after `position`.
    pub fn next_from(&self, position: impl Natural) -> Result<Option<BigUint>> {
        self.within(position.into_big()..)?.nth(0u32)
    }

    /// The last start before `position`.
    pub fn previous_before(&self, position: impl Natural) -> Result<Option<BigUint>> {
        self.starts().previous_before(position.into_big())
    }

    /// All the starts. [`RowIter::fill`] gives them at the speed of copying.
    #[inline]
    pub fn positions(&self) -> Rows<BigUint> {
        // The length plays no part in the positions.
        let grow = |seed: &Seed<BigUint>| {
            Hits::of_arcs(Occurrences::of_seed(seed), BigUint::ZERO).all_positions()
        };
        self.seeded(|starts| starts.positions().next(), grow)
            .unwrap_or_else(|| self.all_positions())
    }

    fn all_positions(&self) -> Rows<BigUint> {
        let hits = self.clone();
        Rows::new(self.clone(), |hits| hits.starts().iter(), Hits::count)
            .selecting(move |rank| Ok(hits.ranked(rank..)?.starts().iter()))
    }

    /// All the starts, from the last to the first. They must have an end.
    pub fn reversed(&self) -> Result<Rows<BigUint>> {
        let Count::Finite(count) = self.count()? else { return Err(no_end()) };
        let last = count.checked_sub(&BigUint::ONE).map_or(Ok(None), |rank| self.nth(rank))?;
        let iter = move |hits: &Hits| {
            let hits = hits.clone();
            RowIter::of(std::iter::successors(last.clone().map(Ok), move |later| {
                hits.previous_before(later.as_ref().ok()?).transpose()
            }))
        };
        let (hits, total) = (self.clone(), Count::from(&count));
        Ok(Rows::new(self.clone(), iter, move |_| Ok(total.clone()))
            .selecting(move |rank| Ok(hits.ranked(..&count - rank)?.reversed()?.iter())))
    }

    /// The length of each one, or `None` for a regular expression, whose matches vary.
    pub fn length(&self) -> Option<&BigUint> {
        self.starts().length()
    }

    /// The length of a regular expression's longest match from `position`, or 0.
    #[cfg(feature = "regex")]
    pub fn longest_at(&self, position: impl Natural) -> Result<BigUint> {
        let message = "only the matches of a regular expression vary in length";
        let matches =
            self.starts().matches().ok_or_else(|| Error::new(ErrorKind::Invalid, message))?;
        matches.longest_at(position.into_big())
    }

    /// The starts as disjoint arithmetic progressions modulo N, each as long as it can be. They must be a
    /// pattern's in a Sturmian text, and have an end.
    ///
    /// In a whole standard word, an exact pattern has at most one and a pattern of m letters at most m. A
    /// short slice or range of a long word may have one for each occurrence.
    ///
    /// ```
    /// let text: sturmian::Text = "1,2,1,1,1".parse()?;
    /// let only = text.find_exact(b"abab")?.progressions()?.iter().next().unwrap()?;
    /// let fields = [only.first(), only.last(), only.step(), only.count(), only.modulus()];
    /// assert_eq!(fields.map(|field| field.to_string()), ["7", "5", "12", "4", "19"]);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    #[inline]
    pub fn progressions(&self) -> Result<Rows<Progression>> {
        let grow = |seed: &Seed<Progression>| progressions(Occurrences::of_seed(seed));
        let seeded = self.seeded(|starts| starts.progressions().next(), grow);
        seeded.map_or_else(|| self.starts().occurrences().map(progressions), Ok)
    }

    /// The arcs of the circle behind such an answer: the ascending ranges of [ranks](crate::Index::shift_rank)
    /// of the standard word's cyclic shifts that start with the pattern. A rank whose position is no start
    /// in the text is a hole.
    pub fn ranks(&self) -> Result<Rows<Range<BigUint>>> {
        Ok(Rows::few(self.starts().occurrences()?.ranks()))
    }
}
