//! LZ-End, by the method of Kempa and Kosolobov, *LZ-End Parsing in Linear Time*.
//!
//! One more letter changes only the end of a parse: it joins the last two phrases, or extends the last, or stands
//! alone. Prefixes that end alike are neighbours among the sorted suffixes of the reversed text. So the best source
//! is one of the two nearest rows at which an earlier phrase ends.

use std::sync::Arc;

use crate::base::error::Result;
use crate::base::memory;
use crate::base::records::Phrase;
use crate::base::rows::{RowIter, Rows};
use crate::base::stop::checkpoint;
use crate::plain::tables::{Minima, Table, first_failing};
use crate::plain::word::{Plain, Written};

/// So many letters are compared sooner than a common extension is looked up.
const COMPARED: usize = 1 << 9;

/// A set of rows: a bit for each, and above those a bit for each word that is not zero.
struct Marks(Vec<Vec<u64>>);

impl Marks {
    fn new(rows: usize) -> Marks {
        let words = std::iter::successors(Some(rows / 64 + 1), |&words| {
            (words > 1).then(|| words.div_ceil(64))
        });
        Marks(words.map(|words| vec![0; words]).collect())
    }

    fn flip(&mut self, mut row: usize) {
        for level in &mut self.0 {
            let (word, bit) = (&mut level[row / 64], 1 << (row % 64));
            *word ^= bit;
            if *word & !bit != 0 {
                return;
            }
            row /= 64;
        }
    }

    /// The nearest one after a `row`, or before it.
    #[inline(always)]
    fn nearest(&self, mut row: usize, is_after: bool) -> Option<usize> {
        let first =
            |word: u64| if is_after { word.trailing_zeros() } else { word.ilog2() } as usize;
        for (height, level) in self.0.iter().enumerate() {
            let beyond =
                level[row / 64] & if is_after { !1 << (row % 64) } else { (1 << (row % 64)) - 1 };
            if beyond != 0 {
                let found = row / 64 * 64 + first(beyond);
                return Some(
                    self.0[..height]
                        .iter()
                        .rfold(found, |word, level| word * 64 + first(level[word])),
                );
            }
            row /= 64;
        }
        None
    }
}

/// The reversed text. A prefix of the text is named by its length.
#[derive(Clone)]
struct Prefixes(Plain);

impl Prefixes {
    fn start(&self, prefix: usize) -> usize {
        self.0.text().len() - prefix
    }

    /// Whether two prefixes share their last so many `letters`.
    #[inline]
    fn end_alike(&self, first: usize, second: usize, letters: usize) -> Result<bool> {
        let ([x, y], compared) =
            ([first, second].map(|prefix| self.start(prefix)), letters.min(COMPARED));
        let text = self.0.text();
        Ok(first.min(second) >= letters
            && text[x..x + compared] == text[y..y + compared]
            && (letters == compared || x == y || self.0.locating()?.common(x, y) >= letters))
    }

    /// Where the phrases end, after a 0. The last one ends with a letter past the text.
    fn parse(&self) -> Result<Vec<usize>> {
        let (length, sa, rows) = (self.0.text().len(), self.0.sa()?, self.0.rows()?);
        let (row_of, prefix_at) =
            (|prefix: usize| rows.get(self.start(prefix)), |row: usize| length - sa.get(row - 1));
        let (mut ends, mut marks) = (vec![0, 1], Marks::new(length + 1));
        for prefix in 1..=length {
            checkpoint();
            let (row, last) = (row_of(prefix), ends.len() - 1);
            let (start, earlier_start) = (ends[last - 1], ends[last.saturating_sub(2)]);
            let (mut extends, mut joins) = (false, false);
            for is_after in [false, true] {
                let Some(near) = marks.nearest(row, is_after).filter(|_| !joins) else { continue };
                if self.end_alike(prefix_at(near), prefix, prefix - start)? {
                    // The end of the phrase before the last is no source for the two together.
                    let source = if prefix_at(near) == start {
                        marks.nearest(near, is_after)
                    } else {
                        Some(near)
                    };
                    extends = true;
                    joins = source.map_or(Ok(false), |source| {
                        self.end_alike(prefix_at(source), prefix, prefix - earlier_start)
                    })?;
                }
            }
            if joins {
                marks.flip(row_of(start));
            } else if !extends {
                marks.flip(row);
            }
            ends.truncate(ends.len() - usize::from(extends) - usize::from(joins));
            memory::push(&mut ends, prefix + 1)?;
        }
        Ok(ends)
    }

    /// The phrases, each with the source that ends first.
    fn phrases(self, ends: Arc<[usize]>, count: usize) -> Result<RowIter<Phrase>> {
        let (length, rows) = (self.0.text().len(), self.0.rows()?);
        let mut by_row = ends[1..ends.len() - 1].to_vec();
        by_row.sort_by_cached_key(|&end| rows.get(self.start(end)));
        let mut sorted = Table::empty(length + 1);
        by_row.into_iter().try_for_each(|end| sorted.push(end))?;
        let least = Minima::new(&sorted, length + 1)?;
        Ok(RowIter::of((0..count).map(move |place| {
            let (start, prefix, rows) = (ends[place], ends[place + 1] - 1, self.0.rows()?);
            let mut source = None;
            if let copied @ 1.. = prefix - start {
                // Once that table is there, no comparison fails.
                (copied > COMPARED).then(|| self.0.locating()).transpose()?;
                let fits =
                    |rank: usize| self.end_alike(sorted.get(rank), prefix, copied).unwrap_or(false);
                let middle = first_failing(0..sorted.len(), |rank| {
                    rows.get(self.start(sorted.get(rank))) < rows.get(self.start(prefix))
                });
                let ranks = first_failing(0..middle, |rank| !fits(rank))
                    ..first_failing(middle..sorted.len(), fits);
                source = Some((least.least(&sorted, ranks) - copied).into());
            }
            Ok(Phrase {
                start: start.into(),
                length: (length.min(prefix + 1) - start).into(),
                source,
            })
        })))
    }
}

impl Plain {
    pub(crate) fn lz_end(&self) -> Result<Rows<Phrase>> {
        let (length, mut letters) = (self.text().len(), self.0.letters.clone());
        letters.order.sort_unstable();
        let reversed = Written::collect(length, self.text().iter().rev().copied())?;
        let prefixes = Prefixes(Plain::new(&reversed, letters, self.0.sorter)?);
        let ends: Arc<[usize]> = prefixes.parse()?.into();
        let count = ends.partition_point(|&end| end < length);
        let phrases = move |prefixes: &Prefixes| {
            RowIter::or_error(prefixes.clone().phrases(ends.clone(), count))
        };
        Ok(Rows::new(prefixes, phrases, move |_| Ok(count.into())))
    }
}
