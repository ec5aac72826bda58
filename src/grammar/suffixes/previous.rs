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
use super::ropes::Ropes;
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
    /// The weight of each bundle's first edge.
    commons: Vec<T>,
    /// The bundle whose one edge wraps around.
    wrapping: usize,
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

    /// Records that a `winner` on a `side` has beaten a `loser`, whose first edge then met the winner's `edge`.
    /// Says whether the loser's was the heavier.
    #[inline]
    fn add_win(
        &mut self,
        (winner, side, loser): (usize, Side, usize),
        mut edge: Match<T>,
        losers_source: impl FnOnce() -> T,
    ) -> Result<bool> {
        if loser == self.wrapping && side == Side::To {
            self.add_lyndon(&edge)?;
        } else if winner == self.wrapping {
            self.wrapping = loser;
        }
        let is_heavier = self.commons[loser] > edge.common;
        if is_heavier {
            std::mem::swap(&mut self.commons[loser], &mut edge.common);
            edge.source = losers_source();
        }
        self.add_factor(edge).map(|()| is_heavier)
    }

    /// Unlinks a `ring` to the end, and says so, unless it `is_slow` before that.
    fn unlink_lists(
        &mut self,
        ring: &mut Ring<T>,
        is_slow: impl Fn(&Ring<T>) -> bool,
    ) -> Result<bool> {
        while !is_slow(ring) {
            let Some(Step { winner, side, left, losers }) = ring.step()? else { return Ok(true) };
            let edge = Match {
                start: ring.end.clone(),
                source: ring.start(winner, side.other()).plus(&left),
                common: self.commons[winner].minus(&left),
            };
            match losers {
                Losers::One(loser) => {
                    self.add_win((winner, side, loser), edge, || ring.start(loser, side).clone())?;
                }
                // The first round left each loser less than the winner has further left.
                Losers::Again { all, rounds } => {
                    if side == Side::To && all.contains(&self.wrapping) {
                        self.repeat_lyndon(rounds.into());
                    }
                    self.add_factor(edge)?;
                }
            }
        }
        Ok(false)
    }

    /// Unlinks the rest of it in trees.
    fn unlink_ropes(&mut self, ring: &mut Ring<T>) -> Result<()> {
        let mut ropes = Ropes::new(ring);
        while let Some((winner, side, loser)) = ropes.step() {
            ring.spend(1)?;
            let edge = |ropes: &Ropes<T>, commons: &[T], source: T| Match {
                start: ropes.end().clone(),
                source,
                common: commons[winner].minus(ropes.length(winner)),
            };
            let carried = ropes.start(loser, side.other());
            let met = edge(&ropes, &self.commons, carried);
            let is_heavier =
                self.add_win((winner, side, loser), met, || ropes.start(loser, side))?;
            if is_heavier || ropes.length(winner).is_zero() {
                continue;
            }
            // A previous factor ends no later than that of the next position. So no later loser of this streak is
            // heavier either, and only the wrapping edge needs a step of its own.
            let wraps = side == Side::To
                && ropes.start(self.wrapping, Side::From) > ropes.start(winner, Side::From);
            if !wraps || loser == self.wrapping {
                let rounds = ropes.rounds(winner, side);
                if wraps && !rounds.is_zero() {
                    self.repeat_lyndon(rounds.into());
                }
            }
            ropes.streak(winner, side, if wraps { self.wrapping } else { winner });
            let source = ropes.start(winner, side.other()).plus(ropes.length(winner));
            self.add_factor(edge(&ropes, &self.commons, source))?;
        }
        Ok(())
    }
}

impl<T: Int> Previous<T> {
    /// From the suffix before each of so many `rows`. The last piece is the sentinel's.
    pub(crate) fn new(neighbours: &Matches<T>, rows: &T) -> Result<Previous<T>> {
        Previous::in_lists_until(Ring::has_long_streaks, neighbours, rows)
    }

    fn in_lists_until(
        is_slow: impl Fn(&Ring<T>) -> bool,
        neighbours: &Matches<T>,
        rows: &T,
    ) -> Result<Previous<T>> {
        let bundles = neighbours.0.iter().map(|piece| [piece.start.clone(), piece.source.clone()]);
        let mut ring = Ring::new(bundles.collect(), rows.clone());
        let mut tables = Tables {
            factors: Vec::new(),
            lyndon: Vec::new(),
            budget: ByteBudget::new(ring.bundle_count()),
            commons: neighbours.0.iter().map(|piece| piece.common.clone()).collect(),
            wrapping: ring.bundle_count() - 1,
        };
        if !tables.unlink_lists(&mut ring, is_slow)? {
            tables.unlink_ropes(&mut ring)?;
        }
        let Tables { mut factors, mut lyndon, .. } = tables;
        factors.push(Match { start: T::zero(), source: T::zero(), common: T::zero() });
        factors.reverse();
        lyndon.reverse();
        Ok(Previous { factors: Matches(factors).into(), lyndon: lyndon.into() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// φ and PLCP by sorting, with a piece wherever φ or the letter before the suffix changes its course.
    fn neighbours(text: &[u8]) -> Matches<u64> {
        let mut sorted = Vec::from_iter(0..=text.len());
        sorted.sort_by_key(|&start| &text[start..]);
        let mut all = Vec::from_iter((0..sorted.len()).map(|row| {
            let (start, source) = (sorted[row], sorted[(row + text.len()) % sorted.len()]);
            let common =
                text[start..].iter().zip(&text[source..]).take_while(|(x, y)| x == y).count();
            [start, source, common].map(|number| number as u64)
        }));
        all.sort_unstable();
        let is_new = |&place: &usize| {
            place == 0
                || place == text.len()
                || all[place - 1][1] + 1 != all[place][1]
                || all[place - 1][2] != all[place][2] + 1
        };
        let piece = |place: usize| Match {
            start: all[place][0],
            source: all[place][1],
            common: all[place][2],
        };
        Matches((0..all.len()).filter(is_new).map(piece).collect())
    }

    #[test]
    fn the_trees_give_what_the_lists_give_from_any_step_on() {
        let words = |letters: u32, most: u32| {
            (1..=most).flat_map(move |length| {
                let word = move |code: u32| {
                    Vec::from_iter(
                        (0..length).map(|place| (code / letters.pow(place) % letters) as u8),
                    )
                };
                (0..letters.pow(length)).map(word)
            })
        };
        for text in words(2, 14).chain(words(3, 9)) {
            let (pieces, rows) = (neighbours(&text), text.len() as u64 + 1);
            let [lists, half, trees] = [0, rows / 2, rows].map(|end| {
                let found =
                    Previous::in_lists_until(|ring| ring.end <= end, &pieces, &rows).unwrap();
                let factors =
                    found.factors.0.iter().map(|piece| [piece.start, piece.source, piece.common]);
                (Vec::from_iter(factors), found.lyndon)
            });
            assert!(lists == half && lists == trees, "{text:?}: {lists:?} {half:?} {trees:?}");
        }
    }
}
