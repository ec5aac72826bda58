//! Where a text first has its right special factor of a given length.
//!
//! The cyclic word has one such factor for each length: the one whose path ends at the first fork
//! that is at least so far. Its two extensions are the two ways on from that fork.

use num_bigint::BigUint;

use super::{Index, State, StretchLevels, Stretches, Window};
use crate::base::number::{Replay, excess, quotient_up};

/// It is quickest when asked for lengths that are near each other.
#[derive(Clone, Debug)]
pub(crate) struct Specials {
    host: Index,
    levels: Replay<StretchLevels, Stretches>,
    /// The place in `levels` of the last answer.
    at: usize,
}

/// Where the two extensions first end, which may be past the text's end.
pub(crate) struct Extensions {
    pub(crate) earlier: BigUint,
    /// None if it is far past the end.
    pub(crate) later: Option<BigUint>,
}

impl Specials {
    /// For the factors of `shortest` letters or more.
    pub(crate) fn new(window: &Window, shortest: &BigUint) -> Specials {
        let levels = window.replay(StretchLevels::new(window, shortest..=window.length()));
        Specials { host: window.hosted().index().clone(), levels, at: 0 }
    }

    /// The state of the next letter after the first fork, in the level at `place`, that has at least
    /// `length` letters before it.
    fn fork(&mut self, place: usize, length: &BigUint) -> Option<State<BigUint>> {
        let stretches = self.levels.get(place)?;
        let (level, unit) = (stretches.level, &stretches.lengths.high);
        let copies = quotient_up(excess(length, &stretches.fork()), unit);
        (copies < self.host.directive()[level]).then(|| State {
            level,
            before: &copies * unit,
            copies,
            depth: BigUint::ZERO,
        })
    }

    /// Those of the factor of `length` < L letters.
    pub(crate) fn extensions(&mut self, length: &BigUint) -> Extensions {
        while self.at > 0 && self.fork(self.at - 1, length).is_some() {
            self.at -= 1;
        }
        let ahead = loop {
            match self.fork(self.at, length) {
                Some(state) => break state,
                None => self.at += 1,
            }
        };
        let longer = length + 1u32;
        let mut end = |place: usize, state: &State<BigUint>| {
            Some(self.levels.get(place)?.first(state, &longer).time)
        };
        let ahead = end(self.at, &ahead).expect("the fork is in this level");
        match end(self.at + 1, &State::default()) {
            Some(aside) if aside < ahead => Extensions { earlier: aside, later: Some(ahead) },
            later => Extensions { earlier: ahead, later },
        }
    }
}
