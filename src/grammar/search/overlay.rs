//! Adding two grammars of scores, one of them shifted: the way across a long gap.
//!
//! The longer rule is split until the two sides are plain, and each pair of rules at an offset is
//! remembered. A morphic or an edited word meets few offsets on each level. In general the problem is
//! hard, so the steps have a limit, and a sample tells early whether they will pass it.

use std::hash::BuildHasher;

use foldhash::HashMap;
use foldhash::quality::FixedState;
use num_bigint::BigUint;
use num_traits::Zero;

use super::spines::Spine;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::GAP_STEPS;
use crate::base::number::reduce;
use crate::base::random::Random;
use crate::base::rules::{Id, Rule, Rules};
use crate::base::stop::checkpoint;
use crate::grammar::word::Builder;

/// So many take a moment.
const TRIED_STEPS: usize = 1 << 16;

/// The scores from an offset on in endless copies of a rule that is no power.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Side {
    pub(super) id: Id,
    pub(super) offset: BigUint,
}

/// So many scores of each grammar, from the lowest rules that hold them.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Overlap {
    sides: [Side; 2],
    length: BigUint,
}

enum Task {
    Add(Overlap),
    /// The last two results are its halves.
    Join(Overlap),
}

/// The work for one pattern.
pub(super) struct Overlay {
    /// No score is greater.
    pub(super) cap: u32,
    steps: u64,
    most_steps: u64,
}

/// A grammar of scores, with the ways down its two sides.
pub(super) struct Layer<'a> {
    rules: &'a Rules,
    first: Spine,
    last: Spine,
}

impl Layer<'_> {
    pub(super) fn new(rules: &Rules) -> Layer<'_> {
        Layer {
            rules,
            first: Spine::new(rules, <[Id]>::first),
            last: Spine::new(rules, <[Id]>::last),
        }
    }

    /// The lowest rule that holds so many scores from an `offset` in copies of the rule `id`.
    pub(super) fn side(&self, mut id: Id, mut offset: BigUint, length: &BigUint) -> Side {
        let rules = self.rules;
        loop {
            id = rules.base(id);
            reduce(&mut offset, rules.length(id));
            let Rule::Pair([left, right]) = *rules.rule(id) else { return Side { id, offset } };
            let (middle, end) = (rules.length(left), &offset + length);
            if end <= *middle {
                id = self.first.lowest(rules, left, &end);
            } else if offset >= *middle && end <= *rules.length(id) {
                let rest = rules.length(id) - offset;
                id = self.last.lowest(rules, right, &rest);
                offset = rules.length(id) - rest;
            } else {
                return Side { id, offset };
            }
        }
    }
}

impl Side {
    /// Where to split so many of its scores, and how large the rule is that this opens.
    fn split<'a>(&self, rules: &'a Rules, length: &'a BigUint) -> Option<Split<'a>> {
        let Rule::Pair([left, _]) = *rules.rule(self.id) else { return None };
        let (period, end) = (rules.length(self.id), &self.offset + length);
        if end <= *period {
            return Some(Split { size: period, at: rules.length(left) - &self.offset });
        }
        let copies = (rules.copies_in(self.id, &(end - 1u32)) + 1u32) / 2u32;
        Some(Split { size: length.max(period), at: copies * period - &self.offset })
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Split<'a> {
    size: &'a BigUint,
    at: BigUint,
}

/// Two grammars of scores that are laid over each other.
struct Layers<'a> {
    both: [Layer<'a>; 2],
    cap: u32,
}

impl Layers<'_> {
    /// So many scores of two `sides`, after the `skipped` ones.
    fn overlap(&self, sides: &[Side; 2], skipped: &BigUint, length: BigUint) -> Overlap {
        let side =
            |at: usize| self.both[at].side(sides[at].id, &sides[at].offset + skipped, &length);
        Overlap { sides: [side(0), side(1)], length }
    }

    /// The sum, if it is the same throughout.
    fn score(&self, overlap: &Overlap) -> Option<u32> {
        let plain = [0, 1].map(|at| match self.both[at].rules.rule(overlap.sides[at].id) {
            Rule::Symbol(score) => Some(*score),
            _ => None,
        });
        let sum = plain.iter().flatten().fold(0u32, |sum, score| sum.saturating_add(*score));
        (sum >= self.cap || !plain.contains(&None)).then_some(sum.min(self.cap))
    }

    /// The parts of an `overlap` that has no one score.
    fn halves(&self, Overlap { sides, length }: &Overlap) -> [Overlap; 2] {
        let split = |at: usize| sides[at].split(self.both[at].rules, length);
        let Split { at, .. } = split(0).max(split(1)).expect("one side is a pair");
        debug_assert!(!at.is_zero() && at < *length);
        let late = self.overlap(sides, &at, length - &at);
        [self.overlap(sides, &BigUint::ZERO, at), late]
    }

    /// Whether the `whole` clearly has over so many different overlaps in it. Those around random positions are
    /// drawn, one for each bit of the length. Chao's lower bound on the number of species tells how many were missed.
    fn are_more_than(&self, whole: &Overlap, most: u64) -> bool {
        let (mut random, hasher) = (Random(0), FixedState::default());
        let mut sightings = vec![HashMap::<u64, u32>::default(); whole.length.bits() as usize + 1];
        let (mut estimate, mut steps) = (0, 0);
        for draws in 1u32.. {
            let (mut current, mut bits) = (whole.clone(), u64::MAX);
            let mut position = random.up_to(&(&whole.length - 1u32));
            while self.score(&current).is_none() {
                checkpoint();
                steps += 1 + current.length.bits() / 2048;
                if current.length.bits() < bits {
                    bits = current.length.bits();
                    *sightings[bits as usize].entry(hasher.hash_one(&current)).or_default() += 1;
                }
                let [early, late] = self.halves(&current);
                let is_early = position < early.length;
                if !is_early {
                    position -= &early.length;
                }
                current = if is_early { early } else { late };
            }
            if draws >= 16 && draws.is_power_of_two() {
                // The 8 keeps a chance shortage of pairs from swelling the bound.
                let missed = sightings.iter().map(|level| {
                    let seen = |times: u32| level.values().filter(|&&seen| seen == times).count();
                    (seen(1) as u64).pow(2) / (2 * (seen(2) as u64 + 8))
                });
                let earlier = std::mem::replace(&mut estimate, missed.sum());
                if estimate > most || estimate <= 2 * earlier {
                    break;
                }
            }
            if steps > most / 4 {
                break;
            }
        }
        estimate > most
    }
}

impl Overlay {
    pub(super) fn new(cap: u32, text: &Rules) -> Overlay {
        Overlay { cap, steps: 0, most_steps: GAP_STEPS * text.scale }
    }

    pub(super) fn spend(&mut self, steps: u64, length: &BigUint) -> Result<()> {
        checkpoint();
        self.steps += steps * (1 + length.bits() / 2048);
        if self.steps <= self.most_steps { Ok(()) } else { Err(self.too_many()) }
    }

    fn too_many(&self) -> Error {
        let message = format!(
            "the long gaps or the mismatches of this pattern pass the limit of {} steps in \
             this text: take a shorter pattern or a slice",
            self.most_steps
        );
        Error::new(ErrorKind::Limit, message)
    }

    /// The sums of so many scores of `both` grammars, from their `offsets` on.
    pub(super) fn add(
        &mut self,
        both: [&Rules; 2],
        offsets: [&BigUint; 2],
        length: &BigUint,
    ) -> Result<Rules> {
        let layers = Layers { both: both.map(Layer::new), cap: self.cap };
        let roots = [0, 1].map(|at| Side { id: both[at].root(), offset: offsets[at].clone() });
        let whole = layers.overlap(&roots, &BigUint::ZERO, length.clone());
        let mut tasks = vec![Task::Add(whole.clone())];
        let (mut builder, mut made) = (Builder::beside(both[0]), Vec::new());
        let mut known: HashMap<Overlap, Id> = HashMap::default();
        // A text that is cut alike everywhere needs a few steps for each rule.
        let unusual = (8 * (both[0].rules.len() + both[1].rules.len())).max(TRIED_STEPS);
        while let Some(task) = tasks.pop() {
            let current = match task {
                Task::Add(current) => current,
                Task::Join(current) => {
                    let halves = made.split_off(made.len() - 2);
                    made.push(builder.pair(halves[0], halves[1])?);
                    known.insert(current, made[made.len() - 1]);
                    if known.len() == unusual && layers.are_more_than(&whole, self.most_steps) {
                        return Err(self.too_many());
                    }
                    continue;
                }
            };
            if let Some(score) = layers.score(&current) {
                made.push(builder.symbols(score, current.length)?);
            } else if let Some(&id) = known.get(&current) {
                made.push(id);
            } else {
                self.spend(1, &current.length)?;
                let [early, late] = layers.halves(&current);
                tasks.extend([Task::Join(current), Task::Add(late), Task::Add(early)]);
            }
        }
        Ok(builder.finish(made[0]))
    }
}
