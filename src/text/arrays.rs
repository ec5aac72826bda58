//! Ranges of the arrays.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::Zero;

use super::engines::Work;
use super::{Count, NaturalRange, RowIter, Rows, Text};
use crate::base::error::Result;
use crate::base::records::{Array, Sentinel};
use crate::base::rows::Cursor;

/// The entries of an array with a sentinel, from those of the text alone.
struct SentinelCursor {
    /// The sentinel's own entry comes first by rank, and last by position.
    first: Option<BigUint>,
    last: Option<BigUint>,
    entries: RowIter<BigUint>,
    /// What each of those gains.
    gain: u64,
    /// Whether all then fit machine words.
    fits: bool,
}

impl Iterator for SentinelCursor {
    type Item = Result<BigUint>;

    fn next(&mut self) -> Option<Result<BigUint>> {
        let next = self.first.take().map(Ok);
        let next = next.or_else(|| Some(self.entries.next()?.map(|entry| entry + self.gain)));
        next.or_else(|| self.last.take().map(Ok))
    }
}

impl Cursor<BigUint> for SentinelCursor {
    fn fill(&mut self, words: &mut [u64]) -> usize {
        let filled = if self.first.is_none() && self.fits { self.entries.fill(words) } else { 0 };
        words[..filled].iter_mut().for_each(|word| *word += self.gain);
        filled
    }
}

impl Text {
    /// The entries in a `range` that lies in the text.
    fn walk(&self, array: Array, range: Range<BigUint>) -> Result<RowIter<BigUint>> {
        if range.is_empty() {
            return Ok(RowIter::of(std::iter::empty()));
        }
        match self.circle().is_some_and(|circle| circle.is_slow_at(array, &range)) {
            true => self.general()?.walk(array, range),
            false => self.engine_for(Work::Sorting)?.walk(array, range),
        }
    }

    /// The same for the text and a sentinel.
    fn walk_with_sentinel(&self, array: Array, range: Range<BigUint>) -> Result<RowIter<BigUint>> {
        let (length, Range { start, end }) = (self.finite_length()?, range);
        let extra = (start < end).then(|| match array {
            Array::Sa => length.clone(),
            Array::Phi => length + 1u32,
            Array::Isa | Array::Lcp | Array::Plcp | Array::Lpf => BigUint::ZERO,
        });
        let (first, last, others) = if matches!(array, Array::Sa | Array::Lcp) {
            let rank = |row: BigUint| row.max(BigUint::ONE) - 1u32;
            (extra.filter(|_| start.is_zero()), None, rank(start)..rank(end))
        } else {
            (None, extra.filter(|_| end > *length), start..end.min(length.clone()))
        };
        let (entries, gain) = (self.walk(array, others)?, (array == Array::Isa).into());
        let fits = length.bits() <= 64;
        Ok(RowIter::new(SentinelCursor { first, last, entries, gain, fits }))
    }

    /// The entries of any `array` in `range`. [`RowIter::fill`] gives them in bulk.
    ///
    /// ```
    /// use sturmian::suffixes::{Array, Sentinel};
    ///
    /// let (text, mut words) = ("word:banana".parse::<sturmian::Text>()?, [0; 7]);
    /// text.entries(Array::Sa, Sentinel::With, ..)?.iter().fill(&mut words);
    /// assert_eq!(words, [6, 5, 3, 1, 0, 4, 2]);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// That of one entry, such as [`sa`](Self::sa), and then a few operations for each. The memory does
    /// not grow with their number.
    pub fn entries(
        &self,
        array: Array,
        sentinel: Sentinel,
        range: impl NaturalRange,
    ) -> Result<Rows<BigUint>> {
        let size = self.finite_length()? + u32::from(sentinel == Sentinel::With);
        let (range, text) = (range.into_extent().checked(&size)?, self.clone());
        let count = Count::from(&range.end - &range.start);
        let from = move |rank: &BigUint| {
            let range = &range.start + rank..range.end.clone();
            match sentinel {
                Sentinel::Without => text.walk(array, range),
                Sentinel::With => text.walk_with_sentinel(array, range),
            }
        };
        let rows = Rows::new(
            from.clone(),
            |from| RowIter::or_error(from(&BigUint::ZERO)),
            move |_| Ok(count.clone()),
        );
        Ok(rows.selecting(from))
    }

    /// The [`entries`](Self::entries) of [`sa`](Self::sa), with no sentinel.
    pub fn sa_entries(&self, range: impl NaturalRange) -> Result<Rows<BigUint>> {
        self.entries(Array::Sa, Sentinel::Without, range)
    }

    /// The same for [`isa`](Self::isa).
    pub fn isa_entries(&self, range: impl NaturalRange) -> Result<Rows<BigUint>> {
        self.entries(Array::Isa, Sentinel::Without, range)
    }

    /// The same for [`lcp`](Self::lcp).
    pub fn lcp_entries(&self, range: impl NaturalRange) -> Result<Rows<BigUint>> {
        self.entries(Array::Lcp, Sentinel::Without, range)
    }

    /// The same for [`plcp`](Self::plcp).
    pub fn plcp_entries(&self, range: impl NaturalRange) -> Result<Rows<BigUint>> {
        self.entries(Array::Plcp, Sentinel::Without, range)
    }

    /// The same for [`phi`](Self::phi).
    pub fn phi_entries(&self, range: impl NaturalRange) -> Result<Rows<BigUint>> {
        self.entries(Array::Phi, Sentinel::Without, range)
    }

    /// The same for [`lpf`](Self::lpf).
    pub fn lpf_entries(&self, range: impl NaturalRange) -> Result<Rows<BigUint>> {
        self.entries(Array::Lpf, Sentinel::Without, range)
    }
}
