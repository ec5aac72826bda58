//! What the suffixes that start earlier say of each one: LPF and the Lyndon factors.
//!
//! As a position is unlinked, its two edges lead to its neighbours among those suffixes. Its longest
//! previous factor is the greater of the two common prefixes, and the edge that replaces them takes the
//! lesser. It starts a Lyndon factor if it is the least, so if its edge out is the one that wraps around.
//! That is Lemma 21.

use std::sync::Arc;

use num_bigint::BigUint;

use super::matches::{Match, Matches};
use super::ring::{ByteBudget, Losers, Ring, Side, Step};
use crate::base::error::Result;
use crate::base::number::Int;
use crate::base::records::LyndonGroup;

pub(crate) struct Previous<T> {
    /// The longest factor at each position that also starts earlier, and one such start.
    pub(crate) factors: Arc<Matches<T>>,
    pub(crate) lyndon: Arc<[LyndonGroup]>,
}

/// Both tables from the right, as they grow.
struct Tables<T> {
    factors: Vec<Match<T>>,
    lyndon: Vec<LyndonGroup>,
    budget: ByteBudget,
}

impl<T: Int> Tables<T> {
    /// A factor that ends where the next one does also serves for that one.
    fn add_factor(&mut self, factor: Match<T>) -> Result<()> {
        match self.factors.last_mut() {
            Some(next) if factor.start.plus(&factor.common) == next.start.plus(&next.common) => {
                *next = factor
            }
            _ => {
                self.budget.spend::<Match<T>, T>(&[
                    &factor.start,
                    &factor.source,
                    &factor.common,
                ])?;
                self.factors.push(factor);
            }
        }
        Ok(())
    }

    /// The Lyndon factor from the source of an `edge` to its start.
    fn add_lyndon(&mut self, edge: &Match<T>) -> Result<()> {
        let length = edge.start.minus(&edge.source);
        if edge.common >= length {
            self.repeat_lyndon(BigUint::ONE);
            return Ok(());
        }
        self.budget.spend::<LyndonGroup, T>(&[&edge.source, &length])?;
        let (start, length) = (edge.source.big(), length.into());
        self.lyndon.push(LyndonGroup { start, length, count: BigUint::ONE });
        Ok(())
    }

    fn repeat_lyndon(&mut self, copies: BigUint) {
        let group = self.lyndon.last_mut().expect("the sentinel matches nothing");
        group.start -= &group.length * &copies;
        group.count += copies;
    }
}

impl<T: Int> Previous<T> {
    /// From the suffix before each of so many `rows`. The last piece is the sentinel's.
    pub(super) fn new(neighbours: &Matches<T>, rows: &T) -> Result<Previous<T>> {
        let bundles = neighbours.0.iter().map(|piece| [piece.start.clone(), piece.source.clone()]);
        let mut ring = Ring::new(bundles.collect(), rows.clone());
        let mut commons: Vec<T> = neighbours.0.iter().map(|piece| piece.common.clone()).collect();
        let mut wrapping = commons.len() - 1;
        let mut tables = Tables {
            factors: Vec::new(),
            lyndon: Vec::new(),
            budget: ByteBudget::new(commons.len()),
        };
        while let Some(Step { winner, side, left, losers }) = ring.step()? {
            let mut factor = Match {
                start: ring.end.clone(),
                source: ring.start(winner, side.other()).plus(&left),
                common: commons[winner].minus(&left),
            };
            match losers {
                Losers::One(loser) => {
                    if loser == wrapping && side == Side::To {
                        tables.add_lyndon(&factor)?;
                    } else if winner == wrapping {
                        wrapping = loser;
                    }
                    if commons[loser] > factor.common {
                        std::mem::swap(&mut commons[loser], &mut factor.common);
                        factor.source.clone_from(ring.start(loser, side));
                    }
                }
                // The first round left each loser less than the winner has further left.
                Losers::Again { all, rounds } => {
                    if side == Side::To && all.contains(&wrapping) {
                        tables.repeat_lyndon(rounds.into());
                    }
                }
            }
            tables.add_factor(factor)?;
        }
        let Tables { mut factors, mut lyndon, .. } = tables;
        factors.push(Match { start: T::zero(), source: T::zero(), common: T::zero() });
        factors.reverse();
        lyndon.reverse();
        Ok(Previous { factors: Matches(factors).into(), lyndon: lyndon.into() })
    }
}
