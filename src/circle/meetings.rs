//! The times that are the sum of the latest records of two orbits.

use num_bigint::BigUint;
use num_traits::Zero;

use super::{Flight, Records};
use crate::base::number::{Int, Steps};

/// The times k before an end for which k = l + h, where l and h are the latest records of the two
/// orbits up to k. They start with 0 and ascend, in O(1) progressions for each flight.
#[derive(Clone, Debug)]
pub(crate) struct Meetings {
    sides: [Side; 2],
    end: BigUint,
}

#[derive(Clone, Debug)]
struct Side {
    records: Option<Records>,
    /// It starts at the latest record. The end counts as one more.
    flight: Flight,
}

impl Side {
    fn next_time(&mut self, end: &BigUint) -> BigUint {
        if self.flight.count.is_zero() {
            self.flight = self.records.as_mut().and_then(Records::next).unwrap_or_else(|| {
                let start = self.flight.start.clone();
                Flight { gap: end - &start, start, count: BigUint::ONE }
            });
        }
        &self.flight.start + &self.flight.gap
    }
}

impl Meetings {
    /// `records` gives those of the two orbits among as many points as `end`, which is not 0.
    pub(crate) fn new(end: BigUint, records: impl FnOnce(&BigUint) -> [Records; 2]) -> Meetings {
        let flight = Flight { start: BigUint::ZERO, gap: BigUint::ZERO, count: BigUint::ZERO };
        let records = if end.is_zero() { [None, None] } else { records(&end).map(Some) };
        Meetings { sides: records.map(|records| Side { records, flight: flight.clone() }), end }
    }
}

impl Iterator for Meetings {
    type Item = Steps;

    fn next(&mut self) -> Option<Steps> {
        while self.sides.iter().all(|side| side.flight.start < self.end) {
            let [first, second] = self.sides.each_mut().map(|side| side.next_time(&self.end));
            let (moves, later) = if first <= second { (0, second) } else { (1, first) };
            let other = self.sides[1 - moves].flight.start.clone();
            let Flight { start, gap, count: left } = &mut self.sides[moves].flight;
            let count = (later - &*start).over_at_most(gap, left.clone());
            let steps = (other < *gap).then(|| Steps {
                first: other + &*start,
                step: gap.clone(),
                count: count.clone(),
            });
            start.add_product(gap, &count);
            *left -= count;
            if steps.is_some() {
                return steps;
            }
        }
        None
    }
}
