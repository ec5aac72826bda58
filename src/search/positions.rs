//! An answer in text order.

use std::iter::FusedIterator;

use num_bigint::BigUint;

use super::Occurrences;
use crate::circle::Hits;
use crate::number::{Int, Tiered};

/// The iterator of [`Occurrences::positions`].
#[derive(Clone, Debug)]
pub struct Positions(Tiered<Hits<u64>, Hits<BigUint>>);

/// The iterator of [`Occurrences::positions_u64`].
#[derive(Clone, Debug)]
pub struct PositionsU64(pub(super) Positions);

impl Positions {
    pub(super) fn new(answer: &Occurrences) -> Positions {
        let Occurrences { window, region, starts, .. } = answer;
        let (rotation, origin) = (answer.rotation(), answer.origin());
        Positions(if window.index().is_small() {
            Tiered::Small(Hits::new(rotation, region, &origin, starts))
        } else {
            Tiered::Big(Box::new(Hits::new(rotation, region, &origin, starts)))
        })
    }
}

impl Iterator for Positions {
    type Item = BigUint;

    #[inline]
    fn next(&mut self) -> Option<BigUint> {
        self.0.next_big()
    }
}

impl Iterator for PositionsU64 {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        match &mut self.0.0 {
            Tiered::Small(hits) => hits.next(),
            Tiered::Big(hits) => next_narrowed(hits),
        }
    }
}

/// Kept out of line, so that the caller's loop over machine words stays small.
#[inline(never)]
fn next_narrowed(hits: &mut Hits<BigUint>) -> Option<u64> {
    hits.next().as_ref().map(Int::to_word)
}

impl FusedIterator for Positions {}

impl FusedIterator for PositionsU64 {}
