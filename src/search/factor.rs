//! The occurrences of plain letters, straight from the stretches of their level.

use num_bigint::BigUint;

use super::answer::Answer;
use crate::circle::{Hits, Move, Region, Walker};
use crate::matcher::Counts;
use crate::number::{Int, Pair};
use crate::word::{State, Stretches, Window};

#[derive(Clone, Debug)]
pub(super) struct Factor {
    pub(super) window: Window,
    /// None if the letters are no factor of the cyclic word.
    pub(super) state: Option<State<u64>>,
    pub(super) length: usize,
}

impl Factor {
    pub(super) fn to_answer(&self) -> Answer {
        let arc = self.state.map(|state| self.window.index().factor_arc(&state, self.length));
        Answer::new(&self.window, &self.length.into(), Region::of_arcs(arc))
    }

    #[inline]
    pub(super) fn count(&self) -> BigUint {
        let count = |state| Counts::of(&self.window).of_state(&self.window, state, self.length);
        self.state.as_ref().map_or(BigUint::ZERO, count)
    }

    #[inline]
    fn stretches(&self, state: &State<u64>) -> &Stretches {
        Counts::of(&self.window).stretches(&self.window, state.level)
    }

    /// The number of points in its arc. These are also the offsets of the blocks in which it starts.
    #[inline]
    pub(super) fn size<T: Int>(&self, state: &State<u64>) -> T {
        let Pair { low, mut high } = Pair::<T>::narrow(&self.stretches(state).sizes);
        high.sub_product(&low, &state.copies.into());
        high
    }

    /// Its starts. Each is one block after the one before, or the first of the next stretch.
    #[inline]
    pub(super) fn hits<T: Int>(&self) -> Option<Hits<T>> {
        let (state, length) = (self.state.as_ref()?, T::from(self.length as u64));
        let (stretches, size) = (self.stretches(state), self.size::<T>(state));
        let lengths = Pair::<T>::narrow(&stretches.lengths);
        let sizes = Pair::<T>::narrow(&stretches.sizes);
        // Until it is known to lie in the window, an occurrence goes by its end.
        let mut end = T::narrow(&stretches.margins.lead) + state.before;
        let mut offset = T::narrow(&stretches.offset);
        let is_early = end < length;
        end.add_if(is_early, &lengths.high);
        offset.add_if(is_early, &sizes.low);
        if offset >= size {
            let ahead = sizes.high.clone() + sizes.low.clone() - &offset - &1.into();
            let blocks = ahead.over(&sizes.low);
            end.add_product(&lengths.high, &blocks);
            end += &lengths.low;
            offset.add_product(&sizes.low, &blocks);
            offset -= &sizes.high;
        }
        let mut turn = Move { time: lengths.low, distance: size.clone() - &sizes.low };
        turn.time.add_product(&lengths.high, &(state.copies + 1).into());
        let first = Move { time: end - &length, distance: offset };
        let step = Move { time: lengths.high, distance: sizes.low };
        let limit = T::narrow(self.window.length()) + 1;
        (limit > length)
            .then(|| Hits::of_walk(Walker::with_moves(first, size, step, turn), limit - &length))
    }
}
