//! Sums over the maximal repeats. Those inside a run recur with its period, so they are multiplied out.

use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::Zero;

use super::lexicon::Lexicon;
use super::repeats::{Among, Node, Repeat, too_many};
use crate::base::error::Result;
use crate::base::limits::MAXIMAL_REPEATS;
use crate::grammar::suffixes::Bound;

/// A leap is not tried for fewer periods.
const LEAST_PERIODS: u32 = 8;

/// What the maximal repeats add up to. Each term depends only on the symbols around a repeat that is not empty.
#[derive(Clone, Default)]
pub(crate) struct Totals {
    /// Those that two letters follow, but for the empty one.
    pub(crate) right_special: BigUint,
    pub(crate) bispecial: BigUint,
    pub(crate) absent_words: BigUint,
    pub(crate) edges: BigUint,
}

impl Totals {
    fn of(repeat: &Repeat) -> [usize; 4] {
        let is_special = repeat.is_right_special() && !repeat.length.is_zero();
        [is_special.into(), repeat.is_bispecial().into(), repeat.absent_count(), repeat.degree()]
    }

    fn add(&mut self, terms: [usize; 4], times: &BigUint) {
        let Totals { right_special, bispecial, absent_words, edges } = self;
        for (total, term) in [right_special, bispecial, absent_words, edges].into_iter().zip(terms)
        {
            *total += times * term;
        }
    }
}

impl Lexicon {
    pub(crate) fn totals(self: &Arc<Lexicon>, among: Among) -> Result<Totals> {
        self.totals[among as usize].get_or_init(|| self.add_up(among)).clone()
    }

    fn add_up(self: &Arc<Lexicon>, among: Among) -> Result<Totals> {
        let (walk, root) = self.walk(among);
        let (mut totals, mut opened, mut stack) = (Totals::default(), 0, Vec::from_iter(root));
        while let Some(mut node) = stack.pop() {
            // Down an unbranched path, Brent's method holds each node against an earlier one.
            let (mut anchor, mut since_anchor) = (node.clone(), [0; 4]);
            for steps in 1u64.. {
                opened += 1;
                if opened > MAXIMAL_REPEATS {
                    return Err(too_many());
                }
                let height = stack.len();
                let terms = Totals::of(&walk.open(node, |below| stack.push(below))?);
                totals.add(terms, &BigUint::ONE);
                since_anchor = std::array::from_fn(|at| since_anchor[at] + terms[at]);
                let is_only_child = stack.len() == height + 1;
                let Some(child) = stack.pop_if(|_| is_only_child) else { break };
                if let Some((periods, landing)) = self.leap(&anchor, &child)? {
                    totals.add(since_anchor, &(periods - 1u32));
                    stack.push(landing);
                    break;
                }
                if steps.is_power_of_two() {
                    (anchor, since_anchor) = (child.clone(), [0; 4]);
                }
                node = child;
            }
        }
        Ok(totals)
    }

    /// If the way from an `anchor` to a `later` node is a period: how often it is safe to go it, by Lemma 28,
    /// and the node that this leads to.
    fn leap(&self, anchor: &Node, later: &Node) -> Result<Option<(BigUint, Node)>> {
        let ([start, end], period) = (&anchor.rows, &later.length - &anchor.length);
        let (lost_above, lost_below) = (&later.rows[0] - start, end - &later.rows[1]);
        let most = (end - start - 1u32) / (&lost_above + &lost_below);
        if most < LEAST_PERIODS.into()
            || period > anchor.length
            || self.sorting.common(&later.suffix, &(&later.suffix + &period)) < anchor.length
        {
            return Ok(None);
        }
        let bounds = self.bounds()?;
        let foretold = |periods: &BigUint| {
            let rows = [start + &lost_above * periods, end - &lost_below * periods];
            let length = &anchor.length + &period * periods;
            let Bound { row, suffix, .. } = bounds.next(&(&rows[0] - 1u32), &length);
            (row == rows[0] && bounds.next(&row, &length).row == rows[1]).then_some(Node {
                length,
                rows,
                suffix,
            })
        };
        let mut periods = BigUint::from(LEAST_PERIODS);
        if foretold(&periods).is_none() {
            return Ok(None);
        }
        let mut stride = periods.clone();
        let mut is_growing = true;
        while !stride.is_zero() {
            let further = &periods + &stride;
            if further <= most && foretold(&further).is_some() {
                periods = further;
            } else {
                is_growing = false;
            }
            stride = if is_growing { stride << 1 } else { stride >> 1 };
        }
        periods -= 3u32;
        Ok(foretold(&periods).map(|landing| (periods, landing)))
    }
}
