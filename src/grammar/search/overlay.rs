//! Adding two grammars of scores, one of them shifted: the way across a long gap.
//!
//! The longer rule is split until the two sides are plain, and each pair of rules at an offset is
//! remembered. A morphic or an edited word meets few offsets on each level. In general the problem is
//! hard, so the steps have a limit.

use foldhash::HashMap;
use num_bigint::BigUint;
use num_traits::Zero;

use super::spines::Spine;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::GAP_STEPS;
use crate::base::number::reduce;
use crate::base::rules::{Id, Rule, Rules};
use crate::base::stop::checkpoint;
use crate::grammar::word::Builder;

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

impl Overlay {
    pub(super) fn new(cap: u32, text: &Rules) -> Overlay {
        Overlay { cap, steps: 0, most_steps: GAP_STEPS * text.scale }
    }

    pub(super) fn spend(&mut self, steps: u64, length: &BigUint) -> Result<()> {
        checkpoint();
        self.steps += steps * (1 + length.bits() / 2048);
        let most = self.most_steps;
        if self.steps <= most {
            return Ok(());
        }
        let message = format!(
            "the long gaps or the mismatches of this pattern pass the limit of {most} steps in \
             this text: take a shorter pattern or a slice"
        );
        Err(Error::new(ErrorKind::Limit, message))
    }

    /// The sums of so many scores of `both` grammars, from their `offsets` on.
    pub(super) fn add(
        &mut self,
        both: [&Rules; 2],
        offsets: [&BigUint; 2],
        length: &BigUint,
    ) -> Result<Rules> {
        let layers = both.map(Layer::new);
        let overlap = |sides: [Side; 2], skipped: &BigUint, length: BigUint| {
            let side =
                |at: usize| layers[at].side(sides[at].id, &sides[at].offset + skipped, &length);
            Overlap { sides: [side(0), side(1)], length }
        };
        let roots = [0, 1].map(|at| Side { id: both[at].root(), offset: offsets[at].clone() });
        let mut tasks = vec![Task::Add(overlap(roots, &BigUint::ZERO, length.clone()))];
        let (mut builder, mut made) = (Builder::beside(both[0]), Vec::new());
        let mut known: HashMap<Overlap, Id> = HashMap::default();
        while let Some(task) = tasks.pop() {
            let current = match task {
                Task::Add(current) => current,
                Task::Join(current) => {
                    let halves = made.split_off(made.len() - 2);
                    made.push(builder.pair(halves[0], halves[1])?);
                    known.insert(current, made[made.len() - 1]);
                    continue;
                }
            };
            let plain = [0, 1].map(|at| match both[at].rule(current.sides[at].id) {
                Rule::Symbol(score) => Some(*score),
                _ => None,
            });
            let sum = plain.iter().flatten().fold(0u32, |sum, score| sum.saturating_add(*score));
            let split = |at: usize| current.sides[at].split(both[at], &current.length);
            if sum >= self.cap || !plain.contains(&None) {
                made.push(builder.symbols(sum.min(self.cap), current.length)?);
            } else if let Some(&id) = known.get(&current) {
                made.push(id);
            } else if let Some(Split { at, .. }) = split(0).max(split(1)) {
                debug_assert!(!at.is_zero() && at < current.length);
                self.spend(1, &current.length)?;
                let late = overlap(current.sides.clone(), &at, &current.length - &at);
                let early = overlap(current.sides.clone(), &BigUint::ZERO, at);
                tasks.extend([Task::Join(current), Task::Add(late), Task::Add(early)]);
            }
        }
        Ok(builder.finish(made[0]))
    }
}
