//! The ranks in text order, each from the one before: the BWT's mapping from its first column to
//! its last, which moves each run as a whole.

use std::cmp::Reverse;
use std::ops::Range;

use num_bigint::BigUint;

use super::rank::suffix_rank;
use crate::base::number::Int;
use crate::sturmian::word::Window;

/// More than the BWT of a text below 2^63 letters has. A longer one's other runs are very short.
const KEPT_RUNS: usize = 256;

/// Rows count the empty suffix, so a suffix's row is its rank plus one.
#[derive(Clone, Debug)]
struct Move<T> {
    rows: Range<T>,
    target: T,
}

/// Stands at one position.
#[derive(Clone, Debug)]
pub(super) struct Inverse<T> {
    window: Window,
    /// The longest first.
    moves: Vec<Move<T>>,
    position: T,
    row: T,
}

impl<T: Int> Inverse<T> {
    pub(super) fn new(window: &Window, position: BigUint) -> Inverse<T> {
        let kept = KEPT_RUNS.min(window.index().tuning().cache);
        let keep_longest = |moves: &mut Vec<Move<BigUint>>| {
            moves.sort_by_cached_key(|step| Reverse(&step.rows.end - &step.rows.start));
            moves.truncate(kept);
        };
        let mut next_rows = [BigUint::ONE, window.length() - &window.ends().letters_b + 1u32];
        let (mut moves, mut target) = (Vec::new(), BigUint::ZERO);
        for run in window.bwt() {
            if let Some(next) = next_rows.get_mut(usize::from(run.letter().wrapping_sub(b'a'))) {
                let start = std::mem::replace(next, &*next + run.length());
                moves.push(Move { rows: start..next.clone(), target: target.clone() });
            }
            target += run.length();
            if moves.len() > 2 * kept {
                keep_longest(&mut moves);
            }
        }
        keep_longest(&mut moves);
        let narrow = |step: &Move<BigUint>| Move {
            rows: T::narrow(&step.rows.start)..T::narrow(&step.rows.end),
            target: T::narrow(&step.target),
        };
        Inverse {
            window: window.clone(),
            moves: moves.iter().map(narrow).collect(),
            row: Inverse::row_at(window, &position),
            position: T::narrow(&position),
        }
    }

    fn row_at(window: &Window, position: &BigUint) -> T {
        T::narrow(&(suffix_rank(window, position) + 1u32))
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
            None => self.row = Inverse::row_at(&self.window, &self.position.clone().into()),
        }
    }
}
