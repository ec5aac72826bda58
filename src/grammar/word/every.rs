//! Every D-th letter. A rule gets one copy for each offset at which its first such letter lies.

use std::collections::BTreeMap;

use num_bigint::BigUint;

use super::Grammar;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::RULES;
use crate::base::number::{excess, gcd, quotient_up, reduce};
use crate::base::rules::{EMPTY, Id, Rule};
use crate::base::stop::checkpoint;

/// The parts of a rule in which a letter is taken, each with the offset of the first.
struct Taken {
    parts: Vec<(Id, BigUint)>,
    /// In a power, the parts come round so many times, and then so many of them follow.
    rounds: BigUint,
    rest: usize,
}

impl Grammar {
    /// Those from an `offset` on, which is below both the rule's length and the `step`. They must be at `most` so many.
    fn taken(&self, id: Id, offset: &BigUint, step: &BigUint, most: usize) -> Option<Taken> {
        // The first position from `end` on that is taken.
        let next = |end: &BigUint| offset + quotient_up(excess(end, offset), step) * step;
        let (mut parts, mut rounds, mut rest) = (Vec::new(), BigUint::ONE, 0);
        match self.rule(id) {
            Rule::Empty | Rule::Symbol(_) => {}
            Rule::Pair([left, right]) => {
                parts.extend([
                    (*left, offset.clone()),
                    (*right, next(self.length(*left)) - self.length(*left)),
                ]);
                parts.retain(|(part, offset)| offset < self.length(*part));
            }
            Rule::Power(base, count) => {
                let period = self.length(*base);
                let cycle = step / gcd(step, period);
                let mut last_copies = (**count).clone();
                rounds = reduce(&mut last_copies, &cycle);
                let (end, mut position) = (cycle.min((**count).clone()) * period, offset.clone());
                while position < end {
                    (parts.len() < most).then(checkpoint)?;
                    let copy = reduce(&mut position, period);
                    rest += usize::from(copy < last_copies);
                    parts.push((
                        *base,
                        std::mem::replace(&mut position, next(&((copy + 1u32) * period))),
                    ));
                }
            }
        }
        Some(Taken { parts, rounds, rest })
    }

    /// The letters at 0, `step`, twice that, and so on. The step is not 0.
    pub(crate) fn every(&self, step: &BigUint) -> Result<Grammar> {
        let most = RULES * self.scale as usize / (2 + step.bits() as usize / 128);
        let too_many = || {
            Error::new(
                ErrorKind::Limit,
                format!("with this step the grammar passes the limit of {most} rules"),
            )
        };
        let (mut copies, mut left) = (vec![BTreeMap::<BigUint, Id>::new(); self.rules.len()], most);
        copies[self.root() as usize].insert(BigUint::ZERO, EMPTY);
        for id in self.ids().rev() {
            let (lower, from_rule) = copies.split_at_mut(id as usize);
            for offset in from_rule[0].keys() {
                let parts = self.taken(id, offset, step, left).ok_or_else(too_many)?.parts;
                left =
                    left.checked_sub(parts.len().saturating_sub(1).max(1)).ok_or_else(too_many)?;
                parts
                    .into_iter()
                    .for_each(|(part, offset)| _ = lower[part as usize].insert(offset, EMPTY));
            }
        }
        Grammar::build(|builder| {
            builder.allow(self.ids().len());
            for id in self.ids() {
                let (lower, from_rule) = copies.split_at_mut(id as usize);
                for (offset, copy) in &mut from_rule[0] {
                    let Taken { parts, rounds, rest } =
                        self.taken(id, offset, step, most).ok_or_else(too_many)?;
                    let ids = Vec::from_iter(
                        parts.iter().map(|(part, offset)| lower[*part as usize][offset]),
                    );
                    *copy = match self.rule(id) {
                        Rule::Symbol(letter) => builder.symbol(*letter)?,
                        _ => {
                            let (last, round) =
                                (builder.join(ids[..rest].to_vec())?, builder.join(ids)?);
                            builder
                                .power(round, rounds)
                                .and_then(|rounds| builder.pair(rounds, last))?
                        }
                    };
                }
            }
            Ok(copies[self.root() as usize][&BigUint::ZERO])
        })
    }
}
