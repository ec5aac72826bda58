//! Writing letters out. A short rule is expanded once, and then copied.

use std::ops::Range;
use std::sync::Arc;

use foldhash::HashMap;
use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::{Direction, Grammar, Run};
use crate::base::rules::{EMPTY, Id, Rule, Rules};
use crate::base::stop::checkpoint;

/// The most letters in a block, and the most that are kept for later blocks.
const BLOCK: usize = 1 << 15;
const KEPT: usize = 1 << 23;

/// A shorter rule is expanded again in less time than it is looked up.
const REMEMBERED: usize = 16;

/// Up to so many letters at the end of a rule are reached one by one, sooner than they are copied.
const WALKED: usize = 128;

/// Appends the letters of rules that fit in memory.
#[derive(Default)]
pub(crate) struct Expander {
    pub(crate) letters: Vec<u8>,
    known: Known,
    tasks: Vec<Task>,
    /// The rules that a walk has still to go down, the next last.
    walk: Vec<Id>,
}

/// Where the letters of a rule start.
#[derive(Default)]
struct Known {
    sparse: HashMap<Id, usize>,
    /// By the rule, and counted from 1. It is used where most rules will be asked for, and else it is empty.
    dense: Vec<u32>,
}

impl Known {
    #[inline]
    fn get(&self, id: Id) -> Option<usize> {
        match self.dense.get(id as usize) {
            Some(&start) => (start as usize).checked_sub(1),
            None => self.sparse.get(&id).copied(),
        }
    }

    /// That of a rule of this `size`, which is `start` if it is new.
    #[inline]
    fn first(&mut self, id: Id, size: usize, start: usize) -> usize {
        match self.dense.get_mut(id as usize) {
            Some(first) => {
                *first = if *first == 0 { start as u32 + 1 } else { *first };
                *first as usize - 1
            }
            None if size >= REMEMBERED => *self.sparse.entry(id).or_insert(start),
            None => start,
        }
    }
}

enum Task {
    Open(Id),
    /// Repeats the letters from the start of this range until they fill it.
    Fill(Range<usize>),
}

impl Expander {
    pub(crate) fn clear(&mut self) {
        self.letters.clear();
        self.known.sparse.clear();
        self.known.dense.fill(0);
    }

    /// Appends `count` copies of a rule.
    pub(crate) fn push(&mut self, rules: &Rules, id: Id, count: usize) {
        let start = self.letters.len();
        self.tasks.extend([Task::Fill(start..start + count * rules.size(id)), Task::Open(id)]);
        while let Some(task) = self.tasks.pop() {
            match task {
                Task::Open(id) => self.open(rules, id),
                Task::Fill(Range { start, end }) => {
                    while let missing @ 1.. = end - self.letters.len() {
                        let most = self.letters.len().min(start + missing);
                        self.letters.extend_from_within(start..most);
                    }
                }
            }
        }
    }

    #[inline]
    fn open(&mut self, rules: &Rules, id: Id) {
        let (start, size) = (self.letters.len(), rules.size(id));
        let first = self.known.first(id, size, start);
        if first < start {
            return self.letters.extend_from_within(first..first + size);
        }
        match rules.rule(id) {
            Rule::Empty => {}
            Rule::Symbol(letter) => self.letters.push(*letter as u8),
            Rule::Pair([left, right]) => self.tasks.extend([Task::Open(*right), Task::Open(*left)]),
            Rule::Power(base, _) => {
                self.tasks.extend([Task::Fill(start..start + size), Task::Open(*base)])
            }
        }
    }

    /// Appends so many of a rule's first letters, or of its last ones if they are counted `Backwards`.
    pub(crate) fn push_end(&mut self, rules: &Rules, id: Id, count: usize, direction: Direction) {
        let is_last = direction == Direction::Backwards;
        if count > WALKED {
            let first = if is_last { rules.length(id) - count } else { BigUint::ZERO };
            return self.push_range(rules, id, first.clone()..first + count);
        }
        let (start, mut id) = (self.letters.len(), id);
        while self.letters.len() < start + count {
            id = match rules.rule(id) {
                Rule::Pair(parts) => {
                    self.walk.push(parts[usize::from(!is_last)]);
                    parts[usize::from(is_last)]
                }
                Rule::Power(base, copies) => {
                    let needed = count.div_ceil(rules.size(*base));
                    let copies = copies.to_usize().map_or(needed, |copies| copies.min(needed));
                    self.walk.extend(std::iter::repeat_n(*base, copies - 1));
                    *base
                }
                Rule::Symbol(letter) => {
                    self.letters.push(*letter as u8);
                    self.walk.pop().unwrap_or(EMPTY)
                }
                Rule::Empty => unreachable!("the rule has so many letters"),
            };
        }
        self.walk.clear();
        if is_last {
            self.letters[start..].reverse();
        }
    }

    /// Appends a `range` of a rule's letters.
    pub(crate) fn push_range(&mut self, rules: &Rules, id: Id, range: Range<BigUint>) {
        for Run { id, count } in rules.cover(id, &range) {
            self.push(rules, id, count.to_usize().expect("the range fits in memory"));
        }
    }
}

/// The letters in a range of a text, in blocks.
pub(crate) struct Letters {
    rules: Arc<Rules>,
    /// What is left, the next last.
    runs: Vec<Run>,
    expander: Expander,
    /// Where the most copies of a rule that fill a block start.
    filled: HashMap<Id, usize>,
    /// The part of the current block that has not been taken.
    ready: Range<usize>,
}

impl Grammar {
    /// For a `range` that lies in it.
    pub(crate) fn letters_in(&self, range: &Range<BigUint>) -> Letters {
        let is_whole = range.start.is_zero() && range.end == *self.len() && !range.is_empty();
        let mut runs =
            if is_whole { vec![self.run(self.root())] } else { self.cover(self.root(), range) };
        runs.reverse();
        let (mut expander, filled): (Expander, _) = Default::default();
        if &range.end - &range.start > self.rules.len().into() {
            expander.known.dense = vec![0; self.rules.len()];
        }
        Letters { rules: self.shared().clone(), runs, expander, filled, ready: 0..0 }
    }
}

impl Rules {
    /// All the letters of a text that fits in memory.
    pub(crate) fn to_vec(&self) -> Vec<u8> {
        let mut expander = Expander::default();
        expander.push(self, self.root(), 1);
        expander.letters
    }
}

impl Letters {
    /// The next letters, without taking them. There are none only at the end.
    #[inline]
    pub(crate) fn peek(&mut self) -> &[u8] {
        if self.ready.is_empty() {
            self.refill();
        }
        &self.expander.letters[self.ready.clone()]
    }

    #[inline]
    pub(crate) fn next_block(&mut self) -> Option<&[u8]> {
        self.peek();
        Some(&self.expander.letters[std::mem::take(&mut self.ready)])
            .filter(|block| !block.is_empty())
    }

    #[inline]
    pub(crate) fn next_letter(&mut self) -> Option<u8> {
        let letter = self.peek().first().copied()?;
        self.ready.start += 1;
        Some(letter)
    }

    fn refill(&mut self) {
        checkpoint();
        if self.expander.letters.len() > KEPT {
            self.expander.clear();
            self.filled.clear();
            self.ready = 0..0;
        }
        while let Some(Run { id, count }) = self.runs.pop() {
            let size = self.rules.size(id);
            let most = (BLOCK / size).max(1);
            let copies = count.to_usize().map_or(most, |count| count.min(most));
            let count = count - copies;
            self.runs.extend((!count.is_zero()).then_some(Run { id, count }));
            if let Rule::Pair([left, right]) = self.rules.rule(id)
                && size > BLOCK
            {
                self.runs.extend([self.rules.run(*right), self.rules.run(*left)]);
                continue;
            }
            let end = self.expander.letters.len();
            let start = match copies {
                1 => self.expander.known.get(id).unwrap_or(end),
                _ if copies == most => *self.filled.entry(id).or_insert(end),
                _ => end,
            };
            if start == end {
                self.expander.push(&self.rules, id, copies);
            }
            self.ready = start..start + copies * size;
            return;
        }
    }
}
