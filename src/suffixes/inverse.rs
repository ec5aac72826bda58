//! The ranks in text order, each from the one before: the BWT's mapping from its first column to
//! its last, which moves each run as a whole.

use std::ops::Range;

use num_bigint::BigUint;

use super::rank::suffix_rank;
use crate::number::Int;
use crate::word::Index;

/// More than the BWT of a small word has. A long word's other runs are very short.
const KEPT_RUNS: usize = 128;

/// Rows count the empty suffix, so a suffix's row is its rank plus one.
#[derive(Clone, Debug)]
struct Move<T> {
    rows: Range<T>,
    target: T,
}

/// Stands at one position.
#[derive(Clone, Debug)]
pub(super) struct Inverse<T> {
    index: Index,
    /// The longest first.
    moves: Vec<Move<T>>,
    position: T,
    row: T,
}

impl<T: Int> Inverse<T> {
    pub(super) fn new(index: &Index, position: BigUint) -> Inverse<T> {
        let mut moves: Vec<Move<BigUint>> = Vec::new();
        let mut next_rows = [BigUint::ONE, index.q() + 1u32];
        let mut target = BigUint::ZERO;
        for run in index.bwt().take(KEPT_RUNS.min(index.tuning().cache)) {
            if let Some(next) = next_rows.get_mut(usize::from(run.letter().wrapping_sub(b'a'))) {
                let start = std::mem::replace(next, &*next + run.length());
                moves.push(Move { rows: start..next.clone(), target: target.clone() });
            }
            target += run.length();
        }
        // The last run holds nearly all the letters a.
        let start = super::bwt::early_letters_a(index) + 1u32;
        moves.push(Move { target: &start + index.p(), rows: start..index.q() + 1u32 });
        moves.sort_by_cached_key(|step| std::cmp::Reverse(&step.rows.end - &step.rows.start));
        let narrow = |step: &Move<BigUint>| Move {
            rows: T::narrow(&step.rows.start)..T::narrow(&step.rows.end),
            target: T::narrow(&step.target),
        };
        Inverse {
            index: index.clone(),
            moves: moves.iter().map(narrow).collect(),
            row: Inverse::row_at(index, &position),
            position: T::narrow(&position),
        }
    }

    fn row_at(index: &Index, position: &BigUint) -> T {
        T::narrow(&(suffix_rank(index, index.point(position)) + 1u32))
    }

    #[inline]
    pub(super) fn rank(&self) -> T {
        let mut rank = self.row.clone();
        rank -= 1;
        rank
    }

    /// Moves to the next position, which must exist.
    #[inline]
    pub(super) fn advance(&mut self) {
        self.position += 1;
        match self.moves.iter().find(|step| step.rows.contains(&self.row)) {
            Some(step) => {
                self.row -= &step.rows.start;
                self.row += &step.target;
            }
            None => self.row = Inverse::row_at(&self.index, &self.position.clone().into()),
        }
    }
}
