//! Single entries of the suffix array and of its inverse, from a record of the unlinking.
//!
//! Each edge stands for a path of edges of the whole ring. The last one goes from position 0 through
//! all the rows, and a row is found by opening it. A position's row follows from that of the earlier
//! position to which it had an edge. An edge may weigh 0, and then only some of the rows are counted.

use super::ring::{ByteBudget, Ends, Losers, Ring, Side, Step};
use crate::base::error::Result;
use crate::base::number::Int;
use crate::base::stop::checkpoint;

#[derive(Clone, Copy)]
pub(super) enum Parts {
    Edge,
    Two([u32; 2]),
    Copies(u32),
}

/// The path of each edge in a bundle.
pub(super) struct Path<T> {
    /// How many rows it goes down.
    pub(super) rows: T,
    /// How far apart its ends are in the text, and which is the later.
    pub(super) distance: T,
    pub(super) later: Side,
    pub(super) parts: Parts,
}

/// The positions from `start` to the next piece, which each were the later end of this `path`.
struct Piece<T> {
    start: T,
    path: u32,
}

pub(crate) struct Ranks<T> {
    /// First that of each bundle, and each after its parts.
    pub(super) paths: Vec<Path<T>>,
    /// Descending, to position 1.
    pieces: Vec<Piece<T>>,
    /// The path through all the rows, and the row at which it starts.
    pub(super) whole: u32,
    pub(super) first_row: T,
    budget: ByteBudget,
}

impl<T: Int> Ranks<T> {
    /// Of a ring of so many `positions`, the last of which has row 0. An edge counts if its bundle `counts`.
    pub(crate) fn new(
        bundles: Vec<Ends<T>>,
        positions: &T,
        counts: impl Fn(usize) -> bool,
    ) -> Result<Ranks<T>> {
        let (paths, pieces, budget) = (Vec::new(), Vec::new(), ByteBudget::new(bundles.len()));
        let mut ranks = Ranks { paths, pieces, whole: 0, first_row: T::zero(), budget };
        let mut of_bundle: Vec<u32> = (0..bundles.len() as u32).collect();
        let mut ring = Ring::new(bundles, positions.clone());
        for bundle in 0..of_bundle.len() {
            ranks.add_bundle(&ring, bundle, T::from(counts(bundle).into()), Parts::Edge)?;
        }
        while let Some(Step { winner, side, losers, .. }) = ring.step()? {
            let mut path = of_bundle[winner];
            if ranks.pieces.pop_if(|piece| piece.path == path).is_none() {
                ranks.budget.spend::<Piece<T>, T>(&[&ring.end])?;
            }
            ranks.pieces.push(Piece { start: ring.end.clone(), path });
            let losers = match &losers {
                Losers::One(loser) => std::slice::from_ref(loser),
                Losers::Again { all, rounds } => {
                    path = ranks.add_copies(path, rounds)?;
                    all
                }
            };
            for &loser in losers {
                let old = of_bundle[loser];
                let parts = Parts::Two(if side == Side::To { [path, old] } else { [old, path] });
                let rows = ranks.path(path).rows.plus(&ranks.path(old).rows);
                of_bundle[loser] = ranks.add_bundle(&ring, loser, rows, parts)?;
            }
        }
        ranks.whole = of_bundle[ring.last(Side::From)];
        let last = ranks.row(positions.minus(&T::from(1)));
        ranks.first_row =
            if last.is_zero() { last } else { ranks.path(ranks.whole).rows.minus(&last) };
        Ok(ranks)
    }

    #[inline]
    pub(super) fn path(&self, path: u32) -> &Path<T> {
        &self.paths[path as usize]
    }

    fn add(&mut self, path: Path<T>) -> Result<u32> {
        self.budget.spend::<Path<T>, T>(&[&path.rows, &path.distance])?;
        self.paths.push(path);
        Ok(self.paths.len() as u32 - 1)
    }

    fn add_bundle(&mut self, ring: &Ring<T>, bundle: usize, rows: T, parts: Parts) -> Result<u32> {
        let start = |side: Side| ring.start(bundle, side);
        let later = if start(Side::From) > start(Side::To) { Side::From } else { Side::To };
        self.add(Path { rows, distance: start(later).minus(start(later.other())), later, parts })
    }

    fn add_copies(&mut self, path: u32, count: &T) -> Result<u32> {
        let (one, mut rows, mut distance) = (self.path(path), T::zero(), T::zero());
        rows.add_product(&one.rows, count);
        distance.add_product(&one.distance, count);
        self.add(Path { rows, distance, later: one.later, parts: Parts::Copies(path) })
    }

    /// The start of the suffix in a `row`. Rows are taken modulo their number, which is not 0.
    pub(crate) fn position(&self, row: &T) -> T {
        let (mut path, mut position) = (self.path(self.whole), T::zero());
        let mut down = self.first_row.clone();
        down.add_if(down < *row, &path.rows);
        down -= row;
        loop {
            checkpoint();
            let (passed, count, next) = match path.parts {
                Parts::Two([first, _]) if down < self.path(first).rows => {
                    path = self.path(first);
                    continue;
                }
                Parts::Two([first, second]) => {
                    down -= &self.path(first).rows;
                    (self.path(first), T::from(1), second)
                }
                Parts::Copies(one) => (self.path(one), down.reduce(&self.path(one).rows), one),
                Parts::Edge => return position,
            };
            match passed.later {
                Side::From => position.sub_product(&passed.distance, &count),
                Side::To => position.add_product(&passed.distance, &count),
            }
            path = self.path(next);
        }
    }

    /// The row of the suffix at a `position`.
    pub(crate) fn row(&self, mut position: T) -> T {
        let (all, mut row) = (&self.path(self.whole).rows, self.first_row.clone());
        while !position.is_zero() {
            checkpoint();
            let piece = &self.pieces[self.pieces.partition_point(|piece| piece.start > position)];
            let (path, mut rows) = (self.path(piece.path), T::zero());
            let count = position.minus(&piece.start).over(&path.distance) + 1;
            position.sub_product(&path.distance, &count);
            rows.add_product(&path.rows, &count);
            if path.later == Side::To {
                rows.take_from(all);
            }
            row.add_mod(&rows, all);
        }
        row
    }
}
