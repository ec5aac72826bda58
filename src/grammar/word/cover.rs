//! Finding the way in a grammar: the rules that are used, and those that make up a range.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::Zero;

use crate::base::number::{Int, quotient, reduce};
use crate::base::rules::{EMPTY, Id, Rule, Rules};

/// Copies in a row of a rule that is no power.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Run<T = BigUint> {
    pub(crate) id: Id,
    pub(crate) count: T,
}

impl Rules {
    /// The rule itself, or the one that it is a power of.
    #[inline]
    pub(crate) fn base(&self, id: Id) -> Id {
        if let Rule::Power(base, _) = self.rule(id) { *base } else { id }
    }

    #[inline]
    pub(crate) fn run(&self, id: Id) -> Run {
        match self.rule(id) {
            Rule::Power(base, count) => Run { id: *base, count: (**count).clone() },
            _ => Run { id, count: BigUint::ONE },
        }
    }

    /// All the rules but the empty one, parts first.
    pub(crate) fn ids(&self) -> Range<Id> {
        1..self.rules.len() as Id
    }

    /// Those of them that the `roots` use or are.
    pub(crate) fn reachable(&self, roots: &[Id]) -> Vec<Id> {
        let mut is_used = vec![false; self.rules.len()];
        roots.iter().for_each(|&root| is_used[root as usize] = true);
        for id in self.ids().rev() {
            if is_used[id as usize] {
                self.rule(id).parts().iter().for_each(|&part| is_used[part as usize] = true);
            }
        }
        self.ids().filter(|&id| is_used[id as usize]).collect()
    }

    /// The most rules on a path down from the root.
    pub(crate) fn depth(&self) -> u64 {
        let mut depths = vec![0u32; self.rules.len()];
        for id in self.ids() {
            let below = self.rule(id).parts().iter().map(|&part| depths[part as usize]).max();
            depths[id as usize] = below.unwrap_or(0) + 1;
        }
        depths[self.root() as usize].into()
    }

    /// The largest rules that lie in a `range` of the rule `id`, in order. They are a few for each step
    /// of the depth.
    pub(crate) fn cover(&self, mut id: Id, range: &Range<BigUint>) -> Vec<Run> {
        let (mut start, mut end, mut runs) = (range.start.clone(), range.end.clone(), Vec::new());
        if start >= end {
            return runs;
        }
        // Down to the lowest rule that holds the range.
        loop {
            match self.rule(id) {
                _ if start.is_zero() && end == *self.length(id) => return vec![self.run(id)],
                Rule::Pair([left, _]) if end <= *self.length(*left) => id = *left,
                Rule::Pair([left, right]) => {
                    let middle = self.length(*left);
                    end -= middle;
                    if start < *middle {
                        self.push_suffix(*left, start, &mut runs);
                        self.push_prefix(*right, end, &mut runs);
                        return runs;
                    }
                    (id, start) = (*right, start - middle);
                }
                Rule::Power(base, _) => {
                    let period = self.length(*base);
                    end -= reduce(&mut start, period) * period;
                    if end > *period {
                        let count = reduce(&mut end, period) - 1u32;
                        self.push_suffix(*base, start, &mut runs);
                        push(Run { id: *base, count }, &mut runs);
                        self.push_prefix(*base, end, &mut runs);
                        return runs;
                    }
                    id = *base;
                }
                Rule::Empty | Rule::Symbol(_) => unreachable!("the range lies in the rule"),
            }
        }
    }

    /// The rule's symbols from `start` on, of which there is at least one.
    fn push_suffix(&self, mut id: Id, mut start: BigUint, runs: &mut Vec<Run>) {
        let mut later = Vec::new();
        while !start.is_zero() {
            match self.rule(id) {
                Rule::Pair([left, right]) if start < *self.length(*left) => {
                    later.push(self.run(*right));
                    id = *left;
                }
                Rule::Pair([left, right]) => (id, start) = (*right, start - self.length(*left)),
                Rule::Power(base, count) => {
                    let count = &**count - reduce(&mut start, self.length(*base)) - 1u32;
                    later.push(Run { id: *base, count });
                    id = *base;
                }
                Rule::Empty | Rule::Symbol(_) => unreachable!("the start lies in the rule"),
            }
        }
        later.push(self.run(id));
        later.into_iter().rev().for_each(|run| push(run, runs));
    }

    /// The rule's symbols before `end`.
    fn push_prefix(&self, mut id: Id, mut end: BigUint, runs: &mut Vec<Run>) {
        while !end.is_zero() {
            match self.rule(id) {
                _ if end == *self.length(id) => return push(self.run(id), runs),
                Rule::Pair([left, _]) if end < *self.length(*left) => id = *left,
                Rule::Pair([left, right]) => {
                    push(self.run(*left), runs);
                    (id, end) = (*right, end - self.length(*left));
                }
                Rule::Power(base, _) => {
                    push(Run { id: *base, count: reduce(&mut end, self.length(*base)) }, runs);
                    id = *base;
                }
                Rule::Empty | Rule::Symbol(_) => unreachable!("the end lies in the rule"),
            }
        }
    }

    /// The symbol at a `position` that lies in the rule `id`.
    pub(crate) fn symbol_at(&self, mut id: Id, mut position: BigUint) -> u32 {
        loop {
            match self.rule(id) {
                Rule::Symbol(symbol) => return *symbol,
                Rule::Pair([left, _]) if position < *self.length(*left) => id = *left,
                Rule::Pair([left, right]) => {
                    (id, position) = (*right, position - self.length(*left))
                }
                Rule::Power(base, _) => {
                    reduce(&mut position, self.length(*base));
                    id = *base;
                }
                Rule::Empty => unreachable!("the position lies in the rule"),
            }
        }
    }

    /// The last rule that uses each one.
    pub(super) fn last_uses(&self) -> Vec<Id> {
        let mut last_uses = vec![EMPTY; self.rules.len()];
        for id in self.ids() {
            self.rule(id).parts().iter().for_each(|&part| last_uses[part as usize] = id);
        }
        last_uses
    }

    /// How often each rule stands in the tree of the text.
    pub(crate) fn uses<T: Int>(&self) -> Vec<T> {
        let mut uses = vec![T::zero(); self.rules.len()];
        uses[self.root() as usize] = T::from(1);
        for id in self.ids().rev() {
            let (parts, from_rule) = uses.split_at_mut(id as usize);
            match self.rule(id) {
                Rule::Power(base, count) => {
                    parts[*base as usize].add_product(&from_rule[0], &T::narrow(count))
                }
                rule => rule.parts().iter().for_each(|&part| parts[part as usize] += &from_rule[0]),
            }
        }
        uses
    }

    /// For each rule, the number of its symbols that are `counted`.
    pub(crate) fn counts_of(&self, counted: impl Fn(u32) -> bool) -> Vec<BigUint> {
        let mut counts: Vec<BigUint> = Vec::with_capacity(self.rules.len());
        for rule in &self.rules {
            counts.push(match rule {
                Rule::Symbol(symbol) => u32::from(counted(*symbol)).into(),
                Rule::Power(base, count) => &counts[*base as usize] * &**count,
                _ => rule.parts().iter().map(|&part| &counts[part as usize]).sum(),
            });
        }
        counts
    }

    /// The whole copies of the rule `id` that fit in so many `symbols`.
    pub(crate) fn copies_in(&self, id: Id, symbols: &BigUint) -> BigUint {
        quotient(symbols.clone(), self.length(id))
    }
}

impl<T: Int> Run<T> {
    #[inline]
    pub(crate) fn single(id: Id) -> Run<T> {
        Run { id, count: T::from(1) }
    }

    pub(crate) fn widened(&self) -> Run {
        Run { id: self.id, count: self.count.big() }
    }
}

fn push(run: Run, runs: &mut Vec<Run>) {
    match runs.last_mut() {
        _ if run.count.is_zero() || run.id == EMPTY => {}
        Some(last) if last.id == run.id => last.count += run.count,
        _ => runs.push(run),
    }
}
