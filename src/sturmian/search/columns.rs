//! The sweep for long patterns, rearranged so that it reads the pattern in long rows.
//!
//! The order of the cuts is the orbit of j ↦ j + u modulo u + v, less the indexes past the last cut.
//! That orbit jumps all over the pattern. Cut it wherever it enters the first few indexes, the
//! base: the pieces are columns of two heights, and neighbouring columns pass through neighbouring
//! indexes. So all columns are summed at once, row by row, a short sweep over the base chains the
//! sums, and a second pass over the rows gives every cell its cost.

use std::ops::Range;

use super::pattern::gain;
use crate::circle::{Bits, Cuts};

/// Costs are at most the length of a pattern, which the limits keep below 2^31.
type Cost = i32;

pub(super) struct Columns<'a> {
    pattern: &'a [u8],
    cuts: &'a Cuts,
    /// The columns that lead to a later one, then those that lead to an earlier one.
    groups: [Group; 2],
}

struct Group {
    width: usize,
    height: usize,
}

impl<'a> Columns<'a> {
    /// The columns over a base of at most `cache` indexes, unless their rows are too short to pay.
    #[inline]
    pub(super) fn new(cuts: &'a Cuts, pattern: &'a [u8], cache: usize) -> Option<Columns<'a>> {
        let (indexes, shortest_row) = (cuts.least + cuts.greatest, cache / 512);
        if indexes < 16 * shortest_row {
            return None;
        }
        let base = (4 * indexes.isqrt()).min(cache).max(2);
        let mut groups = [cuts.greatest, cuts.least].map(|width| Group { width, height: 1 });
        // Euclid's algorithm: the wider group gives up columns, which go on top of the other's.
        while let [up, down] = &mut groups
            && up.width + down.width > base
        {
            let (wide, narrow) = if up.width > down.width { (up, down) } else { (down, up) };
            let needed = (wide.width + narrow.width - base).div_ceil(narrow.width);
            let times = needed.min((wide.width - 1) / narrow.width);
            wide.width -= times * narrow.width;
            narrow.height += times * wide.height;
        }
        let rows = groups[0].height + groups[1].height;
        (rows * shortest_row <= indexes).then_some(Columns { pattern, cuts, groups })
    }

    /// Marks the cells with at most `allowed` mismatches. Cell 0 has `first_cost`.
    #[inline(always)]
    pub(super) fn mark(&self, first_cost: usize, allowed: usize, marks: &mut Bits) {
        let [up, down] = &self.groups;
        let mut costs: Vec<Cost> = vec![0; up.width + down.width];
        self.each_row(&mut costs, |_, _| ());
        let (mut column, mut cost) = (0, first_cost as Cost);
        for _ in 0..costs.len() {
            cost += std::mem::replace(&mut costs[column], cost);
            column = if column < up.width { column + down.width } else { column - up.width };
        }
        let allowed = Cost::try_from(allowed).unwrap_or(Cost::MAX);
        self.each_row(
            &mut costs,
            #[inline(always)]
            |first, costs| {
                for (costs, at) in costs.chunks(64).zip((first..).step_by(64)) {
                    let mut flags = [0; 64];
                    for (flag, cost) in flags.iter_mut().zip(costs) {
                        *flag = u8::from(*cost <= allowed);
                    }
                    marks.set_flags(at, &flags);
                }
            },
        );
    }

    /// Crosses the cuts of each row, from the base up, and shows `visit` its first cut and its costs.
    #[inline(always)]
    fn each_row(&self, costs: &mut [Cost], mut visit: impl FnMut(usize, &[Cost])) {
        let Cuts { last, least, greatest, .. } = *self.cuts;
        let mut base = 0;
        for &Group { width, height } in &self.groups {
            let mut first = base;
            for _ in 0..height {
                if first <= last {
                    let costs = &mut costs[base..base + width.min(last + 1 - first)];
                    self.cross(first..first + costs.len(), costs);
                    visit(first, costs);
                }
                first = if first < greatest { first + least } else { first - greatest };
            }
            base += width;
        }
    }

    /// Adds to each cost what crossing its cut changes.
    #[inline(always)]
    fn cross(&self, cuts: Range<usize>, costs: &mut [Cost]) {
        let length = self.pattern.len();
        let inner = cuts.start.max(1)..cuts.end.min(length);
        let pairs = self.pattern[inner.start - 1..].iter().zip(&self.pattern[inner.clone()]);
        for (cost, (&before, &after)) in costs[inner.start - cuts.start..].iter_mut().zip(pairs) {
            *cost += Cost::from(gain(before) - gain(after));
        }
        if cuts.contains(&length) {
            costs[length - cuts.start] += Cost::from(gain(self.pattern[length - 1]));
        }
    }
}
