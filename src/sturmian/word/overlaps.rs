//! The borders of a text, and its palindromic prefixes.
//!
//! Two factors spell the same letters when their points are translates, which they are exactly
//! when the least point is equally deep in both (Lemma 3). Reading backwards reflects the points, so a factor
//! is a palindrome when its least point is as far from the start as its greatest is from the end.

use num_bigint::BigUint;

use super::Window;
use crate::circle::{Meetings, Records};

impl Window {
    /// The positions whose points are less than all later ones, by their distance from the end, up
    /// to before `count`.
    pub(crate) fn suffix_minima(&self) -> Records {
        self.suffix_minima_below(self.length() + 1u32)
    }

    /// Those that are less than `count` from the end.
    fn suffix_minima_below(&self, count: BigUint) -> Records {
        let host = self.hosted();
        host.index().rotation().reverse().records(&host.ends().last, count)
    }

    /// The lengths of the borders, from 0 to before L.
    pub(crate) fn borders(&self) -> Meetings {
        let host = self.hosted();
        Meetings::new(self.length().clone(), |count| {
            [
                host.index().rotation().records(&host.ends().first, count.clone()),
                self.suffix_minima_below(count.clone()),
            ]
        })
    }

    /// The lengths of the palindromic prefixes, from 0 to L.
    pub(crate) fn palindromic_lengths(&self) -> Meetings {
        let (rotation, first) = (self.hosted().index().rotation(), &self.hosted().ends().first);
        Meetings::new(self.length() + 1u32, |count| {
            let from_top = rotation.reflect(first);
            [
                rotation.records(first, count.clone()),
                rotation.reverse().records(&from_top, count.clone()),
            ]
        })
    }
}
