//! A set of points that may have very many arcs, held so that queries stay cheap.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Bits, CircleArc, Cuts, Rotation};

/// An arc and its next few images under the rotation, some of which belong to the region.
///
/// An orbit that enters the base goes through the floors one a tick, from the highest index down.
/// So one walk on the base and a row of marks stand for the walks on all the floors.
#[derive(Clone, Debug)]
pub(super) struct Tower {
    pub(super) base: CircleArc,
    /// The floors, as indexes into the region's marks.
    pub(super) floors: Range<usize>,
    /// How many floors are marked, 1 or more.
    marked: usize,
}

/// The marked floors of disjoint towers.
///
/// A set of cells takes three towers, since a step moves cell j onto cell j − 1 when they have the
/// same size. A plain arc is a tower with one floor.
#[derive(Clone, Debug)]
pub(crate) struct Region {
    pub(super) towers: Vec<Tower>,
    pub(super) marks: Bits,
    cuts: Option<Cuts>,
}

/// A place in the list of a region's arcs.
#[derive(Clone, Debug)]
pub(crate) struct ArcCursor(Option<usize>);

impl ArcCursor {
    pub(crate) const START: ArcCursor = ArcCursor(Some(0));
}

impl Region {
    /// The union of non-empty arcs that are in order, do not touch, and do not go round the end.
    pub(crate) fn of_arcs(arcs: impl IntoIterator<Item = CircleArc>) -> Region {
        let tower = |base: CircleArc| Tower { base, floors: 0..1, marked: 1 };
        let towers: Vec<Tower> = arcs.into_iter().map(tower).collect();
        let mut marks = Bits::zeros(towers.len().min(1));
        if !towers.is_empty() {
            marks.set(0);
        }
        Region { towers, marks, cuts: None }
    }

    /// The union of the marked cells.
    pub(crate) fn of_cells(rotation: &Rotation, cuts: Cuts, marks: Bits) -> Region {
        let towers = cuts.groups(rotation).into_iter().filter_map(|group| {
            let marked = marks.count(group.cells.clone());
            (marked > 0).then(|| Tower {
                base: CircleArc {
                    start: Cuts::point(rotation, group.cells.end - 1),
                    length: group.size,
                },
                floors: group.cells,
                marked,
            })
        });
        Region { towers: towers.collect(), marks, cuts: Some(cuts) }
    }

    /// Whether the region has no point.
    pub(crate) fn is_empty(&self) -> bool {
        self.towers.is_empty()
    }

    /// The next maximal arc along the circle. None goes round the end.
    pub(crate) fn next_arc(
        &self,
        rotation: &Rotation,
        cursor: &mut ArcCursor,
    ) -> Option<CircleArc> {
        let Some(cuts) = &self.cuts else {
            let at = cursor.0?;
            cursor.0 = Some(at + 1);
            return self.towers.get(at).map(|tower| tower.base.clone());
        };
        let mut pass = |marked: bool| {
            while let Some(cut) = cursor.0.filter(|&cut| self.marks.get(cut) == marked) {
                cursor.0 = Some(cuts.next(cut)).filter(|&next| next != 0);
            }
            cursor.0.map(|cut| Cuts::point(rotation, cut))
        };
        let start = pass(false)?;
        let length = pass(true).unwrap_or_else(|| rotation.modulus.clone()) - &start;
        Some(CircleArc { start, length })
    }

    /// How many of the first `time` ≤ N points of the orbit of `point` lie in the region.
    pub(crate) fn count(&self, rotation: &Rotation, point: &BigUint, time: &BigUint) -> BigUint {
        let mut count = BigUint::ZERO;
        for tower in &self.towers {
            count += rotation.count(point, time, &tower.base) * tower.marked;
            if tower.floors.len() > 1 {
                count += self.marks.count(tower.floors_left(rotation, point));
                count -=
                    self.marks.count(tower.floors_left(rotation, &rotation.after(point, time)));
            }
        }
        count
    }

    /// How many ticks ago, 1 or more, the orbit of `point` was last in the region.
    pub(crate) fn last_visit(&self, rotation: &Rotation, point: &BigUint) -> Option<BigUint> {
        let last_in = |tower: &Tower| {
            let Range { start, end } = tower.floors;
            let mut entered = BigUint::ZERO;
            // The latest passage may not have reached a mark yet. The one before it has.
            loop {
                entered += tower.last_entry(rotation, &rotation.before(point, &entered));
                let passed = entered.to_usize().map_or(end - start, |ago| ago.min(end - start));
                if let Some(floor) = self.marks.first(end - passed..end) {
                    return entered - (end - 1 - floor);
                }
            }
        };
        self.towers.iter().map(last_in).min()
    }
}

impl Tower {
    /// How many ticks ago, 1 or more, the orbit of `point` was last in the base.
    fn last_entry(&self, rotation: &Rotation, point: &BigUint) -> BigUint {
        let reverse = rotation.reverse();
        reverse.first_time(&reverse.after(point, &BigUint::ONE), &self.base) + 1u32
    }

    /// The floors still to come, this one included, if `point` is in the tower and past its base.
    pub(super) fn floors_left(&self, rotation: &Rotation, point: &BigUint) -> Range<usize> {
        let Range { start, end } = self.floors;
        if end - start == 1 {
            return start..start;
        }
        let passed = self.last_entry(rotation, point).to_usize().unwrap_or(usize::MAX);
        start..end.saturating_sub(passed).max(start)
    }
}
