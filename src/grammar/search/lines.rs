//! The lines in which a search has marked a start, counted on the rules.
//!
//! The lines of a block of marks are those of its two parts, less one if the last mark of the first part and the
//! first mark of the second share a line. That depends only on the block and on the letters under it. So it is
//! remembered for the lowest rule that holds those letters, and the offset in that rule.

use foldhash::HashMap;
use num_bigint::BigUint;
use num_traits::Zero;

use super::overlay::{Layer, Overlay, Side};
use super::scores::marks_where;
use crate::base::error::Result;
use crate::base::marks::{Marks, Selection};
use crate::base::number::{excess, reduce};
use crate::base::rules::{EMPTY, Id, Rule, Rules};
use crate::grammar::word::{Builder, Grammar};

/// A block of marks, and where its first mark lies in the text.
type Placed = (u32, Side);

enum Task {
    Count(Placed),
    /// The last two results are those of its parts, which may share a line.
    Join {
        placed: Placed,
        shares_line: bool,
    },
}

/// The number of line breaks in each rule.
struct Breaks<'a> {
    text: &'a Rules,
    counts: Vec<BigUint>,
}

impl Breaks<'_> {
    fn new(text: &Rules, line_break: u8) -> Breaks<'_> {
        Breaks { text, counts: text.counts_of(|symbol| symbol == line_break.into()) }
    }

    /// Those before an `offset` in endless copies of the rule `id`.
    fn before(&self, mut id: Id, mut offset: BigUint) -> BigUint {
        let mut breaks = BigUint::ZERO;
        while !offset.is_zero() {
            id = self.text.base(id);
            breaks += reduce(&mut offset, self.text.length(id)) * &self.counts[id as usize];
            if let Rule::Pair([left, right]) = *self.text.rule(id) {
                id = left;
                if offset >= *self.text.length(left) {
                    breaks += &self.counts[left as usize];
                    (id, offset) = (right, offset - self.text.length(left));
                }
            }
        }
        breaks
    }
}

/// The offsets of the first and the last mark in each block that has one.
fn ends(marks: &Marks) -> Vec<[BigUint; 2]> {
    let mut ends: Vec<[BigUint; 2]> = Vec::with_capacity(marks.blocks.len());
    for block in &marks.blocks {
        let Some([left, right]) = block.parts else {
            ends.push(Default::default());
            continue;
        };
        let end = |side: usize, is_left: bool| match is_left {
            true => ends[left as usize][side].clone(),
            false => &ends[right as usize][side] + marks.length(left),
        };
        let is_bare = |part: u32| marks.block(part).count.is_zero();
        ends.push([end(0, !is_bare(left)), end(1, is_bare(right))]);
    }
    ends
}

impl Grammar {
    /// 1 at each of the `starts`, and 0 at the text's other positions.
    fn indicator(&self, starts: &Selection) -> Result<Rules> {
        let (mut builder, marks) = (Builder::beside(self), starts.marks());
        let mut ids: Vec<Id> = Vec::with_capacity(marks.blocks.len());
        for (place, block) in (0..).zip(&marks.blocks) {
            ids.push(match block.parts {
                Some([left, right]) => builder.pair(ids[left as usize], ids[right as usize])?,
                None => builder.symbols(!block.count.is_zero(), marks.length(place).clone())?,
            });
        }
        let kept = starts.span();
        let parts = vec![
            builder.symbols(0u32, kept.start.clone())?,
            builder.slice(ids.pop().unwrap_or(EMPTY), &kept)?,
            builder.symbols(0u32, excess(self.len(), &kept.end))?,
        ];
        let root = builder.join(parts)?;
        Ok(builder.finish(root))
    }

    /// The starts that any of some searches in this text have found.
    pub(crate) fn union(&self, all: &[Selection]) -> Result<Selection> {
        let mut rows =
            all.iter().filter(|starts| !starts.is_empty()).map(|starts| self.indicator(starts));
        let Some(first) = rows.next() else { return Ok(Marks::single(false).into()) };
        let any = rows.try_fold(first?, |any, row| {
            Overlay::new(1, self).add([&any, &row?], [&BigUint::ZERO; 2], self.len())
        })?;
        marks_where(&any, |score| score > 0).map(Selection::from)
    }

    /// The number of lines in which a mark of a [`union`](Self::union) lies.
    pub(crate) fn line_count(&self, starts: &Selection, line_break: u8) -> Result<BigUint> {
        if starts.is_empty() {
            return Ok(BigUint::ZERO);
        }
        let (marks, layer, breaks) =
            (starts.marks(), Layer::new(self), Breaks::new(self, line_break));
        let (ends, mut work) = (ends(marks), Overlay::new(1, self));
        let place = |block: u32, id: Id, first: BigUint| {
            let [start, end] = &ends[block as usize];
            Task::Count((block, layer.side(id, first, &(end - start + 1u32))))
        };
        let mut tasks =
            vec![place(marks.root(), self.root(), ends[marks.root() as usize][0].clone())];
        let (mut known, mut counts) =
            (HashMap::<Placed, BigUint>::default(), Vec::<BigUint>::new());
        while let Some(task) = tasks.pop() {
            let placed = match task {
                Task::Count(placed) => placed,
                Task::Join { placed, shares_line } => {
                    let count =
                        counts.drain(counts.len() - 2..).sum::<BigUint>() - u32::from(shares_line);
                    known.insert(placed, count.clone());
                    counts.push(count);
                    continue;
                }
            };
            let (block, Side { id, offset }) = placed.clone();
            let Some([left, right]) = marks.block(block).parts else {
                counts.push(BigUint::ONE);
                continue;
            };
            if let Some(count) = known.get(&placed) {
                counts.push(count.clone());
            } else if let Some(bare) =
                [left, right].iter().position(|&part| marks.block(part).count.is_zero())
            {
                tasks.push(Task::Count(([right, left][bare], placed.1)));
            } else {
                work.spend(1, self.len())?;
                let [first, last] = &ends[left as usize];
                let after = &offset + marks.length(left) + &ends[right as usize][0] - first;
                let shares_line =
                    breaks.before(id, &offset + last - first) == breaks.before(id, after.clone());
                tasks.extend([
                    Task::Join { placed, shares_line },
                    place(right, id, after),
                    place(left, id, offset),
                ]);
            }
        }
        Ok(counts.swap_remove(0))
    }
}
