//! The suffix before a given one in sorted order, from the pieces of the order of suffixes.
//!
//! It is equally deep in the next piece, and then a prefix of the given one, unless that piece is too
//! short. Else it is the longest suffix of the previous depth, and the cut of the given one parts them.

use num_bigint::BigUint;

use super::order::Depths;
use crate::base::number::{Int, Replay};
use crate::circle::{Flight, Records};
use crate::sturmian::word::Window;

/// It is asked about ever later positions.
#[derive(Clone, Debug)]
pub(crate) struct Predecessors {
    length: BigUint,
    flights: Replay<Records, Flight>,
    /// The number of flights that may lie to the right of the next position.
    left: usize,
    /// Where the leftmost piece ends, and the size of the one after it.
    lead: BigUint,
    largest: BigUint,
    depths: Depths<BigUint>,
}

/// The start of a suffix, which is L for the empty one, and how many letters it shares.
pub(crate) struct Predecessor {
    pub(crate) start: BigUint,
    pub(crate) shared: BigUint,
}

impl Predecessors {
    pub(crate) fn new(window: &Window) -> Predecessors {
        let (mut flights, length) =
            (window.replay(window.suffix_minima()), window.length().clone());
        let left = flights.count();
        let (lead, largest) = match left.checked_sub(1).and_then(|last| flights.get(last)) {
            Some(Flight { start, gap, count }) => (&length - start - gap * count, gap.clone()),
            None => (length.clone(), BigUint::ZERO),
        };
        let depths = Depths::new(window, (&lead + 1u32).max(largest.clone()));
        Predecessors { length, flights, left, lead, largest, depths }
    }

    /// That of the suffix at `position` < L.
    pub(crate) fn of(&mut self, position: &BigUint) -> Predecessor {
        let mut depth = &self.length - position;
        while let Some(Flight { start, gap, count }) =
            self.left.checked_sub(1).and_then(|last| self.flights.get(last))
        {
            if start + gap > depth {
                self.left -= 1;
                continue;
            }
            depth -= start;
            let pieces = depth.clone().over_at_most(gap, count.clone());
            depth.sub_product(gap, &pieces);
            if depth < *gap {
                return Predecessor {
                    start: position + gap,
                    shared: &self.length - position - gap,
                };
            }
            break;
        }
        let previous = self.depths.previous(&depth);
        let start = if previous <= self.lead {
            &self.lead - previous
        } else {
            &self.lead + &self.largest - previous
        };
        Predecessor { shared: (depth - 1u32).min(&self.length - &start), start }
    }
}
