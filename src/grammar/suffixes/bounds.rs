//! The nearest row at which the common prefix is less than some length.
//!
//! Along a bundle the common prefix falls by one with each position. So the least on a path is its reach
//! less the position at which it starts, and one descent finds the first edge that is less.

use std::mem::swap;

use num_bigint::BigUint;
use num_traits::{CheckedSub, Zero};

use super::matches::Matches;
use super::ranks::{Parts, Path, Ranks};
use super::ring::Side;
use crate::base::error::Result;
use crate::base::stop::checkpoint;

/// The edge between a row and the one before it.
pub(crate) struct Bound {
    /// Past the last row, it is their number.
    pub(crate) row: BigUint,
    pub(crate) suffix: BigUint,
    pub(crate) before: BigUint,
}

/// A path where it stands in the whole one, which goes down the rows.
#[derive(Clone, Default)]
struct Visit {
    path: u32,
    /// Its first position plus the length that is asked for.
    horizon: BigUint,
    offset: BigUint,
}

impl Visit {
    /// Becomes the visit to the `next` path, which comes after a `passed` one at the place of `earlier`.
    fn follow(&mut self, earlier: &Visit, passed: &Path<BigUint>, next: u32) {
        self.path = next;
        self.offset.clone_from(&earlier.offset);
        self.offset += &passed.rows;
        self.horizon.clone_from(&earlier.horizon);
        match passed.later {
            Side::To => self.horizon += &passed.distance,
            Side::From => self.horizon -= &passed.distance,
        }
    }
}

pub(crate) struct Bounds {
    pub(crate) ranks: Ranks<BigUint>,
    reaches: Vec<BigUint>,
}

impl Path<BigUint> {
    /// Where so many copies lead `from` a position.
    fn after(&self, from: &BigUint, copies: &BigUint) -> BigUint {
        if self.later == Side::To {
            from + &self.distance * copies
        } else {
            from - &self.distance * copies
        }
    }
}

impl Bounds {
    /// From the suffix before each of so many `rows`.
    pub(crate) fn new(neighbours: &Matches<BigUint>, rows: &BigUint) -> Result<Bounds> {
        let bundles = neighbours.0.iter().map(|piece| [piece.start.clone(), piece.source.clone()]);
        let ranks = Ranks::new(bundles.collect(), rows, |_| true)?;
        let mut reaches: Vec<BigUint> =
            neighbours.0.iter().map(|piece| &piece.start + &piece.common).collect();
        for path in &ranks.paths[reaches.len()..] {
            let reach = |part: u32| &reaches[part as usize];
            reaches.push(match path.parts {
                Parts::Two([first, second]) => {
                    let Path { distance, later, .. } = ranks.path(first);
                    let rest = if *later == Side::To {
                        reach(second) - distance
                    } else {
                        reach(second) + distance
                    };
                    rest.min(reach(first).clone())
                }
                Parts::Copies(one) if path.later == Side::To => {
                    reach(one) + &ranks.path(one).distance - &path.distance
                }
                Parts::Copies(one) => reach(one).clone(),
                Parts::Edge => unreachable!("the edges come first"),
            });
        }
        Ok(Bounds { ranks, reaches })
    }

    /// The last of the edges before the offset `end` whose common prefix is less than `length`.
    fn last_short(&self, end: &BigUint, length: &BigUint) -> Option<Visit> {
        let may_hold = |visit: &Visit| {
            visit.offset < *end && self.reaches[visit.path as usize] < visit.horizon
        };
        let mut visit =
            Visit { path: self.ranks.whole, horizon: length.clone(), offset: BigUint::ZERO };
        // The last path that was passed and has such an edge. The three are swapped, to keep their memory.
        let (mut passed, mut has_passed, mut later) = (Visit::default(), false, Visit::default());
        loop {
            if !may_hold(&visit) {
                if !std::mem::take(&mut has_passed) {
                    return None;
                }
                swap(&mut visit, &mut passed);
            }
            let path = self.ranks.path(visit.path);
            let [first, second] = match path.parts {
                Parts::Edge => return Some(visit),
                Parts::Two(both) => both,
                Parts::Copies(one) => {
                    let repeated = self.ranks.path(one);
                    let mut last =
                        ((end - &visit.offset).min(path.rows.clone()) - 1u32) / &repeated.rows;
                    if repeated.later == Side::From {
                        let spare = &visit.horizon - &self.reaches[one as usize] - 1u32;
                        last = last.min(spare / &repeated.distance);
                    }
                    // The last of them may be short only past the end, so the one before it is kept too.
                    let Some(skipped) = last.checked_sub(&BigUint::ONE) else {
                        visit.path = one;
                        continue;
                    };
                    visit.horizon = repeated.after(&visit.horizon, &skipped);
                    visit.offset += &repeated.rows * skipped;
                    [one, one]
                }
            };
            visit.path = first;
            later.follow(&visit, self.ranks.path(first), second);
            if may_hold(&later) {
                if may_hold(&visit) {
                    swap(&mut passed, &mut visit);
                    has_passed = true;
                }
                swap(&mut visit, &mut later);
            }
        }
    }

    /// The first after a `row` where that is so. `length` is not 0.
    pub(crate) fn next(&self, row: &BigUint, length: &BigUint) -> Bound {
        checkpoint();
        let (first, rows) = (&self.ranks.first_row, &self.ranks.path(self.ranks.whole).rows);
        let row_offset = (first + rows - row) % rows;
        let found = self.last_short(&row_offset, length).or_else(|| self.last_short(rows, length));
        let Visit { path, horizon, offset } = found.expect("the sentinel matches nothing");
        let from = horizon - length;
        let row = Some((first + rows - offset) % rows)
            .filter(|row| !row.is_zero())
            .unwrap_or(rows.clone());
        Bound { row, before: self.ranks.path(path).after(&from, &BigUint::ONE), suffix: from }
    }
}
