//! The time of an orbit's k-th visit to a region.
//!
//! Visits are spread almost evenly, except that a large term bunches them into evenly filled
//! bursts. So interpolating between two known visits, and moving the guess to the nearest visit,
//! settles one scale of bursts in a few rounds. Each fourth round bisects, which bounds the worst
//! case.

use std::sync::Arc;

use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

use super::{Hits, Region, Rotation};
use crate::base::number::excess;

/// A visit, and how many come before it.
#[derive(Clone)]
struct Visit {
    time: BigUint,
    rank: BigUint,
}

/// When the line through two visits reaches `rank`, if that is at time 0 or later.
fn extrapolate(from: &Visit, to: &Visit, rank: &BigUint) -> Option<BigUint> {
    let signed = |value: &BigUint| BigInt::from(value.clone());
    let rise = (signed(rank) - signed(&from.rank)) * (signed(&to.time) - signed(&from.time));
    let run = signed(&to.rank) - signed(&from.rank);
    (signed(&from.time) + rise.checked_div(&run)?).to_biguint()
}

impl Region {
    /// The time of visit number `rank`, from 0, among the `total` visits that the orbit of `point`
    /// makes before time `end`. Up to `near` visits are walked over and not counted.
    pub(crate) fn select(
        self: &Arc<Region>,
        rotation: &Rotation,
        point: &BigUint,
        end: &BigUint,
        total: &BigUint,
        rank: &BigUint,
        near: usize,
    ) -> Option<BigUint> {
        let at = |time: &BigUint| rotation.after(point, time);
        let from = |time: &BigUint| {
            Hits::<BigUint>::new(rotation, self, &at(time), &(time.clone()..end.clone()))
        };
        let before = |time: &BigUint| Some(time - self.last_visit(rotation, &at(time))?);
        if rank >= total {
            return None;
        }
        let mut low = Visit { time: from(&BigUint::ZERO).next()?, rank: BigUint::ZERO };
        let mut high = Visit { time: before(end)?, rank: total - 1u32 };
        // Aim a little early, since only walking forwards is cheap.
        let aim = excess(rank, &(near / 2).into());
        let mut latest = [low.clone(), high.clone()];
        for round in 1u64.. {
            if *rank == high.rank {
                break;
            }
            if let Some(left) = (rank - &low.rank).to_usize().filter(|&left| left <= near) {
                return from(&low.time).nth(left);
            }
            let inside = |time: &BigUint| low.time < *time && *time <= high.time;
            let guess = (extrapolate(&latest[1], &latest[0], &aim).filter(inside))
                .or_else(|| extrapolate(&low, &high, &aim).filter(inside))
                .filter(|_| round % 4 != 0)
                .unwrap_or_else(|| (&low.time + &high.time + 1u32) >> 1u32);
            let (since, until) = (&guess - &low.time, &high.time - &guess);
            let earlier = if since <= until {
                &low.rank + self.count(rotation, &at(&low.time), &since)
            } else {
                &high.rank - self.count(rotation, &at(&guess), &until)
            };
            latest.swap(0, 1);
            if earlier <= *rank {
                (low.time, low.rank) = (from(&guess).next()?, earlier);
                latest[1] = low.clone();
            } else {
                (high.time, high.rank) = (before(&guess)?, earlier - 1u32);
                latest[1] = high.clone();
            }
        }
        Some(high.time)
    }
}
