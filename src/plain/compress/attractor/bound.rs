//! A lower bound on a hitting set, by Lagrangian relaxation: Beasley, *A Lagrangian Heuristic for Set-Covering Problems*.
//!
//! Give each set a price of 0 or more. An element's *cost* is 1 less the prices of the sets that it hits. A hitting set
//! has at least as many elements as all the prices and its own elements' costs add up to. The prices are whole numbers
//! of small parts, so the bound is exact however they were found.

use super::problem::{Problem, Steps};
use crate::base::error::Result;

/// The number of parts in 1.
const UNIT: i64 = 1 << 24;

/// The step is halved after so many rounds with no gain, and the search ends after so many halvings.
const PATIENCE: usize = 8;
const HALVINGS: u32 = 9;

pub(super) struct Bound {
    /// The prices and the negative costs, added up.
    total: i64,
    pub(super) costs: Vec<i64>,
}

impl Bound {
    fn of_prices(problem: &Problem, prices: &[i64]) -> Bound {
        let mut costs = vec![UNIT; problem.elements.len()];
        for (set, price) in problem.sets.iter().zip(prices) {
            set.iter().for_each(|&element| costs[element as usize] -= price);
        }
        Bound {
            total: prices.iter().sum::<i64>() + costs.iter().map(|&cost| cost.min(0)).sum::<i64>(),
            costs,
        }
    }

    /// It moves the prices toward the sets that the elements of negative cost miss, until the bound passes `limit`.
    pub(super) fn new(problem: &Problem, limit: usize, steps: &mut Steps) -> Result<Bound> {
        let (mut degrees, size) = (vec![0; problem.elements.len()], problem.size());
        problem.sets.iter().flatten().for_each(|&element| degrees[element as usize] += 1);
        let share = |set: &Vec<u32>| {
            UNIT / set.iter().map(|&element| degrees[element as usize]).max().unwrap_or(1)
        };
        let mut prices = Vec::from_iter(problem.sets.iter().map(share));
        let [mut best, mut current] = [(); 2].map(|()| Bound::of_prices(problem, &prices));
        let (mut idle, mut halvings) = (0, 0);
        // A search for so few elements costs less than a good bound.
        while limit > 2 && best.least() <= limit && halvings < HALVINGS {
            steps.spend(size)?;
            let slope = |(set, &price): (&Vec<u32>, &i64)| {
                let missing =
                    1 - set.iter().filter(|&&element| current.costs[element as usize] < 0).count()
                        as i64;
                if price == 0 { missing.max(0) } else { missing }
            };
            let slopes = Vec::from_iter(problem.sets.iter().zip(&prices).map(slope));
            let squares: i64 = slopes.iter().map(|slope| slope * slope).sum();
            let step = ((2 * (best.total + best.total / 20 + UNIT - current.total)) >> halvings)
                / squares.max(1);
            prices
                .iter_mut()
                .zip(slopes)
                .for_each(|(price, slope)| *price = (*price + step * slope).clamp(0, UNIT));
            current = Bound::of_prices(problem, &prices);
            idle = if current.total > best.total + UNIT / 256 { 0 } else { idle + 1 };
            halvings += u32::from(idle > 0 && idle % PATIENCE == 0);
            if current.total > best.total {
                best = Bound { total: current.total, costs: current.costs.clone() };
            }
        }
        Ok(best)
    }

    /// No hitting set has fewer elements.
    pub(super) fn least(&self) -> usize {
        (self.total.max(1) as u64).div_ceil(UNIT as u64) as usize
    }

    /// Whether one of this `size` may have an `element`.
    pub(super) fn allows(&self, element: usize, size: usize) -> bool {
        self.total + self.costs[element].max(0) <= size as i64 * UNIT
    }
}
