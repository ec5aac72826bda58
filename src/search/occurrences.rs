//! The answer to a search: a region of the circle and a range of allowed starts.

use std::iter::FusedIterator;
use std::ops::{Range, RangeBounds};
use std::sync::{Arc, LazyLock, OnceLock};

use num_bigint::BigUint;

use super::{Positions, PositionsU64, Progressions};
use crate::circle::{ArcCursor, Region, Rotation};
use crate::number::{excess, overlap};
use crate::word::Window;

/// The starts of a pattern's occurrences, however many they are.
///
/// No method enumerates what it skips, sorts, or buffers positions. Costs below are in big-integer
/// operations for each arc of the answer, n being the number of terms. A pattern that is exact or
/// written out costs as at most three arcs do.
///
/// ```
/// use sturmian::{Index, parse_number};
///
/// let index: Index = "fib:1000".parse()?;
/// let hits = index.find(&"abaab".parse()?)?;
/// let rank = parse_number("10^200")?;
/// let far = hits.nth(rank.clone()).unwrap();
/// assert!(hits.contains(far.clone()));
/// assert_eq!(hits.within(..far).count(), rank);
/// # Ok::<(), sturmian::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Occurrences {
    pub(super) window: Window,
    /// The points at which the pattern occurs in the cyclic word.
    pub(super) region: Arc<Region>,
    /// The window's positions at which an occurrence may start. The region's other points are holes.
    pub(super) starts: Range<BigUint>,
    count: OnceLock<BigUint>,
}

impl Occurrences {
    pub(super) fn new(window: &Window, pattern_length: &BigUint, region: Region) -> Occurrences {
        // Absent patterns share one region, since allocating would cost more than their search.
        static NOWHERE: LazyLock<Arc<Region>> = LazyLock::new(|| Region::of_arcs(None).into());
        Occurrences {
            window: window.clone(),
            region: if region.is_empty() { NOWHERE.clone() } else { region.into() },
            starts: BigUint::ZERO..excess(&(window.length() + 1u32), pattern_length),
            count: OnceLock::new(),
        }
    }

    pub(super) fn with_count(self, count: Option<BigUint>) -> Occurrences {
        let count = count.map_or_else(OnceLock::new, OnceLock::from);
        Occurrences { count, ..self }
    }

    pub(super) fn rotation(&self) -> &Rotation {
        self.window.index().rotation()
    }

    /// The point of the first allowed start.
    pub(super) fn origin(&self) -> BigUint {
        self.window.point(&self.starts.start)
    }

    /// The number of allowed starts.
    pub(super) fn span(&self) -> BigUint {
        &self.starts.end - &self.starts.start
    }

    /// The number of occurrences.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,1,1".parse()?;
    /// assert_eq!(index.find(&"ab*b".parse()?)?.count(), 4u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(log m) in a whole word or a shift, and O(n) in a slice or a range.
    pub fn count(&self) -> BigUint {
        let count = || self.region.count(self.rotation(), &self.origin(), &self.span());
        self.count.get_or_init(count).clone()
    }

    /// Whether there is no occurrence.
    ///
    /// # Cost
    /// That of [`next_from`](Self::next_from).
    pub fn is_empty(&self) -> bool {
        self.positions().next().is_none()
    }

    /// The occurrences that start in `range`. What lies outside the word is ignored.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,1,1".parse()?;
    /// let hits = index.find(&"abab".parse()?)?; // 0, 5, 7, 12
    /// assert_eq!(hits.within(5u32..12).count(), 2u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(1).
    pub fn within<T: Into<BigUint> + Clone>(&self, range: impl RangeBounds<T>) -> Occurrences {
        let starts = overlap(range, &self.starts);
        let count = self.count.get().filter(|_| starts == self.starts).cloned();
        Occurrences { starts, ..self.clone() }.with_count(count)
    }

    /// Whether an occurrence starts at `position`.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,1,1".parse()?;
    /// let hits = index.find(&"abab".parse()?)?;
    /// assert!(hits.contains(7u32) && !hits.contains(17u32));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(1) for an exact pattern, and O(log m) for any other.
    pub fn contains(&self, position: impl Into<BigUint>) -> bool {
        let position = position.into();
        self.within(position.clone()..=position).count() == BigUint::ONE
    }

    /// The start of occurrence number `rank`, counting from 0.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,1,1".parse()?;
    /// assert_eq!(index.find(&"abab".parse()?)?.nth(3u32), Some(12u32.into()));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// A few counts in a range for each large term, and O(log N) counts at worst.
    pub fn nth(&self, rank: impl Into<BigUint>) -> Option<BigUint> {
        let near = self.window.index().tuning().cache / 32;
        let (origin, span, total) = (self.origin(), self.span(), self.count());
        let time =
            self.region.select(self.rotation(), &origin, &span, &total, &rank.into(), near)?;
        Some(time + &self.starts.start)
    }

    /// The first start at or after `position`.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,1,1".parse()?;
    /// assert_eq!(index.find(&"abab".parse()?)?.next_from(7u32), Some(7u32.into()));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(log m) for a pattern that is exact or written out, and never more than O(n).
    pub fn next_from(&self, position: impl Into<BigUint>) -> Option<BigUint> {
        self.within(position.into()..).positions().next()
    }

    /// The last start before `position`.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,1,1".parse()?;
    /// assert_eq!(index.find(&"abab".parse()?)?.previous_before(7u32), Some(5u32.into()));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// That of [`next_from`](Self::next_from).
    pub fn previous_before(&self, position: impl Into<BigUint>) -> Option<BigUint> {
        let Range { start, end } = overlap(..position.into(), &self.starts);
        let ago = self.region.last_visit(self.rotation(), &self.window.point(&end))?;
        (&start + &ago <= end).then(|| end - ago)
    }

    /// The starts in ascending order.
    ///
    /// ```
    /// let index: sturmian::Index = "1,10^18,2".parse()?;
    /// let first = index.find(&"aa".parse()?)?.positions().next();
    /// assert_eq!(first, Some(2_000_000_000_000_000_000u64.into()));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// That of [`next_from`](Self::next_from) to start, then a few additions a position, in machine
    /// words while N is below 2^63.
    pub fn positions(&self) -> Positions {
        Positions::new(self)
    }

    /// The starts in ascending order as machine words, or `None` if some allowed start does not fit
    /// one. Narrow the answer with [`within`](Self::within) in that case.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,1,1".parse()?;
    /// let starts: Vec<u64> = index.find(&"abab".parse()?)?.positions_u64().unwrap().collect();
    /// assert_eq!(starts, [0, 5, 7, 12]);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// That of [`positions`](Self::positions).
    pub fn positions_u64(&self) -> Option<PositionsU64> {
        let fits = self.starts.is_empty() || (&self.starts.end - 1u32).bits() <= 64;
        fits.then(|| PositionsU64::new(self))
    }

    /// The starts as disjoint arithmetic progressions modulo N, each as long as it can be.
    ///
    /// In a whole word, an exact pattern has at most one and a pattern of m letters at most m. A
    /// short slice or range of a long word may have one for each occurrence.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,1,1".parse()?;
    /// let only = index.find(&"abab".parse()?)?.progressions().next().unwrap();
    /// let fields = [only.first(), only.last(), only.step(), only.count(), only.modulus()];
    /// assert_eq!(fields.map(|field| field.to_string()), ["7", "5", "12", "4", "19"]);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// That of [`count`](Self::count) for each arc of [`ranks`](Self::ranks), and O(1) for each
    /// progression.
    pub fn progressions(&self) -> Progressions {
        Progressions::new(self)
    }

    /// The number of [`progressions`](Self::progressions), without listing them.
    ///
    /// # Cost
    /// That of [`count`](Self::count) for each arc of [`ranks`](Self::ranks).
    pub fn progression_count(&self) -> BigUint {
        Progressions::new(self).total()
    }

    /// The arcs of the circle behind the answer: the ascending ranges of
    /// [ranks](crate::Index::shift_rank) of the standard word's cyclic shifts that start with the
    /// pattern. A rank whose position is not an allowed start is a hole.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,1,1".parse()?;
    /// let arcs: Vec<_> = index.find(&"abab".parse()?)?.ranks().collect();
    /// assert_eq!(arcs, [6u32.into()..11u32.into()]);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(1) for each range, and O(m) machine operations in all.
    pub fn ranks(&self) -> Ranks {
        Ranks { answer: self.clone(), cursor: ArcCursor::START }
    }
}

/// The iterator of [`Occurrences::ranks`].
#[derive(Clone, Debug)]
pub struct Ranks {
    answer: Occurrences,
    cursor: ArcCursor,
}

impl Iterator for Ranks {
    type Item = Range<BigUint>;

    fn next(&mut self) -> Option<Range<BigUint>> {
        let arc = self.answer.region.next_arc(self.answer.rotation(), &mut self.cursor)?;
        Some(arc.start.clone()..arc.start + arc.length)
    }
}

impl FusedIterator for Ranks {}
