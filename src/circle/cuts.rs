//! The cells into which the points c(j) = −j·step, for j = 0..=last, cut the circle.

use std::hint::select_unpredictable;
use std::ops::Range;

use num_bigint::BigUint;

use super::Rotation;

/// Cell j runs from cut j to the next cut along the circle. There are at most three sizes of cell.
#[derive(Clone, Debug)]
pub(crate) struct Cuts {
    /// The greatest index of a cut, from 1 to N − 1.
    pub(crate) last: usize,
    /// The index of the least positive cut.
    pub(crate) least: usize,
    /// The index of the greatest cut.
    pub(crate) greatest: usize,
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

    pub(crate) fn point(rotation: &Rotation, cut: usize) -> BigUint {
        rotation.before(&BigUint::ZERO, &cut.into())
    }

    /// The cells from this one up to the greatest cut's are as large as the first and last together.
    fn middle(&self) -> usize {
        self.last - self.least + 1
    }

    pub(super) fn groups(&self, rotation: &Rotation) -> [CellGroup; 3] {
        let middle = self.middle();
        let first_size = Cuts::point(rotation, self.least);
        let last_size = &rotation.modulus - Cuts::point(rotation, self.greatest);
        let group = |cells: Range<usize>, size: BigUint| CellGroup { cells, size };
        [
            group(0..middle, first_size.clone()),
            group(middle..self.greatest, &first_size + &last_size),
            group(self.greatest..self.last + 1, last_size),
        ]
    }
}
