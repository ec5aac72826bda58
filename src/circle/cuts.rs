//! The cells into which the points c(j) = −j·step, for j = 0..=last, cut the circle.

use std::hint::select_unpredictable;
use std::ops::Range;

use num_bigint::BigUint;

use super::{Bits, Rotation};

/// Cell j runs from cut j to the next cut along the circle. There are at most three sizes of cell.
#[derive(Clone, Debug)]
pub(crate) struct Cuts {
    /// The greatest index of a cut, from 1 to N − 1.
    pub(crate) last: usize,
    /// The index of the least positive cut.
    pub(crate) least: usize,
    /// The index of the greatest cut.
    pub(crate) greatest: usize,
    /// The size of the first cell.
    pub(crate) first_size: BigUint,
    /// The size of the last cell.
    pub(crate) last_size: BigUint,
}

/// Cells of one size, whose indexes are consecutive.
pub(super) struct CellGroup {
    pub(super) cells: Range<usize>,
    pub(super) size: BigUint,
}

impl Cuts {
    /// The cut that follows `cut` along the circle; 0 follows the greatest.
    #[inline]
    pub(crate) fn next(&self, cut: usize) -> usize {
        let up = cut + select_unpredictable(cut < self.greatest, self.least, 0);
        let down = select_unpredictable(cut > self.last - self.least, self.greatest, 0);
        up - down
    }

    /// The cut that `cut` follows.
    pub(crate) fn previous(&self, cut: usize) -> usize {
        let up = usize::from(cut < self.least);
        let down = usize::from(cut > self.last - self.greatest);
        cut + up * self.greatest - down * self.least
    }

    pub(crate) fn point(rotation: &Rotation, cut: usize) -> BigUint {
        rotation.before(&BigUint::ZERO, &cut.into())
    }

    /// The cells from this one up to the greatest cut's are as large as the first and last together.
    fn middle(&self) -> usize {
        self.last - self.least + 1
    }

    /// The number of points in the marked cells.
    pub(crate) fn size(&self, marks: &Bits) -> BigUint {
        &self.first_size * marks.count(0..self.greatest)
            + &self.last_size * marks.count(self.middle()..self.last + 1)
    }

    pub(super) fn groups(&self) -> [CellGroup; 3] {
        let middle = self.middle();
        let group = |cells: Range<usize>, size: BigUint| CellGroup { cells, size };
        [
            group(0..middle, self.first_size.clone()),
            group(middle..self.greatest, &self.first_size + &self.last_size),
            group(self.greatest..self.last + 1, self.last_size.clone()),
        ]
    }
}
