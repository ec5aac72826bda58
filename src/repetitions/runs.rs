//! A set of runs: counting it, and listing its families.

use std::iter::FusedIterator;
use std::ops::{Range, RangeBounds};

use num_bigint::BigUint;
use num_traits::{CheckedSub, Zero};

use super::kinds::{Filter, Kinds, Series};
use super::{Family, RunIter};
use crate::number::{Fraction, Pair, excess, overlap, reduce};
use crate::word::{Index, Level};

/// All the runs of a word, or those of one period or of a least exponent.
///
/// ```
/// let index: sturmian::Index = "1,2,1,3,1".parse()?;
/// assert_eq!(index.runs().count(), 19u32.into());
/// assert_eq!(index.runs().with_min_exponent("3".parse()?).count(), 4u32.into());
/// assert_eq!(index.runs().with_period(2u32).iter().count(), 5);
/// # Ok::<(), sturmian::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Runs {
    index: Index,
    filter: Filter,
}

impl Index {
    /// The word's [`Runs`].
    ///
    /// # Cost
    /// O(1).
    pub fn runs(&self) -> Runs {
        Runs { index: self.clone(), filter: Filter::default() }
    }
}

impl Runs {
    /// Only the runs whose least period is `period`, in place of any period asked for before.
    #[must_use]
    pub fn with_period(mut self, period: impl Into<BigUint>) -> Runs {
        self.filter.period = Some(period.into());
        self
    }

    /// Only the runs whose exponent is at least `exponent`, in place of any asked for before.
    #[must_use]
    pub fn with_min_exponent(mut self, exponent: Fraction) -> Runs {
        self.filter.min_exponent = Some(exponent);
        self
    }

    fn starts<T: Into<BigUint> + Clone>(&self, range: impl RangeBounds<T>) -> Range<BigUint> {
        overlap(range, &(BigUint::ZERO..self.index.length().clone()))
    }

    /// The number of runs.
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn count(&self) -> BigUint {
        let mut count = BigUint::ZERO;
        Level::each(&self.index, |level| {
            let kinds = Kinds::new(level, &self.filter);
            kinds.plain().for_each(|family| count += &family.count);
            count += kinds.series.as_ref().map_or(BigUint::ZERO, Series::run_count);
        });
        count
    }

    /// The number of runs that start in `range`. What lies outside the word is ignored.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,3,1".parse()?;
    /// assert_eq!(index.runs().count_within(..1u32), 3u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn count_within<T: Into<BigUint> + Clone>(&self, range: impl RangeBounds<T>) -> BigUint {
        let starts = self.starts(range);
        self.count_before(&starts.end) - self.count_before(&starts.start)
    }

    /// Goes down the tree of the recurrence to the position before `end`, counting at each level the
    /// stretches that have started by then.
    fn count_before(&self, end: &BigUint) -> BigUint {
        let Some(position) = end.checked_sub(&BigUint::ONE) else {
            return BigUint::ZERO;
        };
        if end == self.index.length() {
            return self.count();
        }
        let mut level = Level::top(&self.index);
        let (mut rest, mut count) = (position.clone(), BigUint::ZERO);
        // The whole blocks x(k) and x(k+1) that the level above has before the position.
        let mut passed = Pair { low: BigUint::ZERO, high: BigUint::ZERO };
        let mut in_short_block = false;
        while level.down() {
            let term = &self.index.directive()[level.k];
            let digit = reduce(&mut rest, level.length());
            let kinds = Kinds::new(&level, &self.filter);
            // The last run and a block that ends the word are counted as if they were of the usual
            // kinds. They come last, so a family's own size takes them off again.
            let long = &passed.low + u32::from(in_short_block);
            let short = &passed.high + 1u32 - &long;
            for (family, started) in [(&kinds.short, &short), (&kinds.long, &long)] {
                count +=
                    family.as_ref().map_or(&BigUint::ZERO, |family| started.min(&family.count));
            }
            count += u32::from(kinds.last.is_some_and(|last| last.start <= position));
            if let Some(series) = &kinds.series {
                count += series.family_count() * (&passed.high).min(&series.count);
                if passed.high < series.count {
                    // In the current block, the run of multiple t starts at copy γk − t.
                    let least = (term - &digit).max(series.multiples.start.clone());
                    count += excess(&series.multiples.end, &least);
                }
            }
            in_short_block = digit == *term && !digit.is_zero();
            passed.grow(term);
            passed.high += digit;
        }
        count
    }

    /// The runs, ordered by start and then by period.
    ///
    /// ```
    /// let index: sturmian::Index = "1,1,1,1".parse()?; // abaababa
    /// let show = |run: sturmian::repetitions::Run| format!("{}+{}", run.start(), run.length());
    /// assert_eq!(index.runs().iter().map(show).collect::<Vec<_>>(), ["0+6", "2+2", "3+5"]);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations to start, and O(1) a run, amortised.
    pub fn iter(&self) -> RunIter {
        self.iter_within(0u32..)
    }

    /// The runs that start in `range`, in the order and at the cost of [`iter`](Self::iter).
    pub fn iter_within<T: Into<BigUint> + Clone>(&self, range: impl RangeBounds<T>) -> RunIter {
        RunIter::new(&self.index, &self.filter, self.starts(range))
    }

    /// The families of runs, ordered by period and then by length.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,3,1".parse()?;
    /// let first = index.runs().families().next().unwrap();
    /// assert_eq!([first.period(), first.length(), first.count()].map(|n| n.to_string()), ["1", "2", "5"]);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(1) big-integer operations for each family and each term.
    pub fn families(&self) -> Families {
        Families {
            level: Level::bottom(&self.index),
            filter: self.filter.clone(),
            plain: Vec::new(),
            series: None,
        }
    }

    /// The number of [`families`](Self::families).
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn family_count(&self) -> BigUint {
        let (mut families, mut count) = (self.families(), BigUint::ZERO);
        while families.load() {
            count += families.series.as_ref().map_or(BigUint::ZERO, Series::family_count);
            count += families.plain.len();
        }
        count
    }
}

impl IntoIterator for &Runs {
    type Item = super::Run;
    type IntoIter = RunIter;

    fn into_iter(self) -> RunIter {
        self.iter()
    }
}

/// The iterator of [`Runs::families`].
#[derive(Clone, Debug)]
pub struct Families {
    /// The next level to load.
    level: Level,
    filter: Filter,
    /// The longest first.
    plain: Vec<Family>,
    series: Option<Series>,
}

impl Families {
    fn load(&mut self) -> bool {
        let kinds = Kinds::new(&self.level, &self.filter);
        self.plain = kinds.plain().cloned().collect();
        self.plain.sort_by(|left, right| right.length.cmp(&left.length));
        self.plain.dedup_by(|next, kept| {
            let same = next.length == kept.length;
            if same {
                kept.count += &next.count;
            }
            same
        });
        self.series = kinds.series;
        self.level.up()
    }
}

impl Iterator for Families {
    type Item = Family;

    fn next(&mut self) -> Option<Family> {
        loop {
            let family = self.plain.pop().or_else(|| self.series.as_mut()?.pop());
            if family.is_some() || !self.load() {
                return family;
            }
        }
    }
}

impl FusedIterator for Families {}
