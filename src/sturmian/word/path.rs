//! The way of one suffix through the forks of y0^γ0 y1^γ1 y2^γ2 ….
//!
//! At level k it reads 1 to γk copies of yk and then the other letter, which leads to level k + 1,
//! or all the copies and the same letter, which leads to level k + 2. The arc of the level's first
//! letter has θk points for each of the first ways, and θ(k+1) for the last.

use num_bigint::BigUint;

use super::{Level, State, Window};
use crate::base::number::{Int, reduce};

/// The part of a path in one level.
#[derive(Clone, Debug)]
pub(crate) struct Leg {
    pub(crate) level: usize,
    /// qk.
    pub(crate) unit: BigUint,
    /// q(k−1).
    pub(crate) base: BigUint,
    /// The number of letters before it.
    pub(crate) start: BigUint,
    /// The number of copies of yk. A fork follows each.
    pub(crate) copies: BigUint,
    /// Whether it goes on with level k + 1.
    pub(crate) turns: bool,
}

/// The legs of a suffix. The last one holds its last letter, and may go on beyond it.
#[derive(Clone, Debug)]
pub(crate) struct Path {
    level: Level,
    /// How far the suffix's point is into the arc of the next leg.
    offset: BigUint,
    read: BigUint,
    length: BigUint,
}

impl Path {
    pub(crate) fn new(window: &Window, position: &BigUint) -> Path {
        let host = window.hosted();
        let (mut level, mut offset) = (Level::bottom(host.index()), host.point(position));
        if offset >= level.blocks.high {
            offset -= &level.blocks.high;
            level.up();
        }
        Path { level, offset, read: BigUint::ZERO, length: window.length() - position }
    }

    /// The state of the suffix, unless it is empty.
    pub(crate) fn state(self) -> Option<State<BigUint>> {
        let length = self.length.clone();
        self.last().map(|leg| State::new(leg.level, length - 1u32 - leg.start, &leg.unit))
    }
}

impl Iterator for Path {
    type Item = Leg;

    fn next(&mut self) -> Option<Leg> {
        let term = self.level.term().filter(|_| self.read < self.length)?.clone();
        let (level, unit) = (self.level.k, self.level.length().clone());
        let base = self.level.lengths.low.clone();
        self.level.up();
        let (onward, aside) = (&self.level.blocks.low, &self.level.blocks.high);
        // The letter a comes first: more copies of an even level, and fewer of an odd one.
        let (copies, turns) = if !level.is_multiple_of(2) {
            let passed = self.offset.clone().over(aside).min(term.clone());
            self.offset.sub_product(aside, &passed);
            if passed < term { (passed + 1u32, true) } else { (term, false) }
        } else if self.offset < *onward {
            (term, false)
        } else {
            self.offset -= onward;
            (term - reduce(&mut self.offset, aside), true)
        };
        if !turns {
            self.level.up();
        }
        let start = self.read.clone();
        self.read.add_product(&unit, &copies);
        Some(Leg { level, unit, base, start, copies, turns })
    }
}
