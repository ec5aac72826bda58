//! The run of an automaton over a text, as a tree whose equal parts are shared.
//!
//! The fold of the text gives it a grammar of binary rules. Each rule is run only from the states
//! that enter it, and once from each. Places count backwards from the last letter that is read.

use std::collections::HashMap;

use num_bigint::BigUint;
use num_traits::Zero;

use super::automaton::{Automaton, State};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::TRACE_BYTES;
use crate::base::number::excess;
use crate::base::stop::checkpoint;
use crate::sturmian::word::Window;

/// What an entry of the tables takes besides its number.
const ENTRY_BYTES: u64 = 128;

/// Rules 0 and 1 are the letters.
#[derive(Debug)]
struct Rule {
    /// In the order of reading.
    parts: [u32; 2],
    length: BigUint,
}

/// A rule, read from one state.
#[derive(Debug)]
pub(super) struct Block {
    rule: u32,
    /// In the order of places. A letter has none.
    pub(super) parts: Option<[u32; 2]>,
    /// The number of its letters at which a match ends.
    pub(super) count: BigUint,
}

#[derive(Debug)]
pub(super) struct Trace {
    rules: Vec<Rule>,
    /// The last one is the whole text.
    blocks: Vec<Block>,
    bytes: u64,
}

/// A block, and the state that it leads to.
#[derive(Clone, Copy)]
struct Outcome {
    block: u32,
    state: State,
}

fn check_size(bytes: u64) -> Result<()> {
    if bytes <= TRACE_BYTES {
        return Ok(());
    }
    let message = format!(
        "the table of the regular expression's states in this text passes the limit of {TRACE_BYTES} \
         bytes: take a shorter slice, or a plain pattern"
    );
    Err(Error::new(ErrorKind::Limit, message))
}

impl Trace {
    /// A text with one place.
    pub(super) fn of_letter(is_match: bool) -> Trace {
        let rules = Vec::from([0, 1].map(|_| Rule { parts: [0, 0], length: BigUint::ONE }));
        Trace {
            rules,
            blocks: vec![Block { rule: 0, parts: None, count: u32::from(is_match).into() }],
            bytes: 0,
        }
    }

    /// Reads a text that is not empty.
    pub(super) fn new(automaton: &mut Automaton, start: State, text: &Window) -> Result<Trace> {
        // A text of b bits needs a rule of each size up to b: refuse it before the fold begins.
        check_size(text.length().bits().saturating_pow(2) / 16)?;
        let (mut trace, last) = (Trace::of_letter(false), text.length() - 1u32);
        let body = text
            .slice(..last.clone())?
            .fold(Ok(0), Ok(1), |left, right| trace.push_rule([left.clone()?, right.clone()?]));
        let Some(body) = body.transpose()? else {
            return Ok(Trace::of_letter(automaton.ends(start, Some(text.letter(last)?))?));
        };
        let Outcome { block, state } = trace.run(automaton, body, start)?;
        trace.blocks[0].count = u32::from(automaton.ends(state, Some(text.letter(last)?))?).into();
        let rule = trace.push_rule([body, 0])?;
        trace.push_block(rule, [0, block])?;
        Ok(trace)
    }

    fn spend(&mut self, number: &BigUint) -> Result<()> {
        checkpoint();
        self.bytes += ENTRY_BYTES + number.bits() / 8;
        check_size(self.bytes)
    }

    fn push_rule(&mut self, parts: [u32; 2]) -> Result<u32> {
        let length = &self.rules[parts[0] as usize].length + &self.rules[parts[1] as usize].length;
        self.spend(&length)?;
        self.rules.push(Rule { parts, length });
        Ok(self.rules.len() as u32 - 1)
    }

    fn push_block(&mut self, rule: u32, parts: [u32; 2]) -> Result<u32> {
        let count = &self.block(parts[0]).count + &self.block(parts[1]).count;
        self.spend(&count)?;
        self.blocks.push(Block { rule, parts: Some(parts), count });
        Ok(self.root())
    }

    /// The grammar is as deep as the text has bits, so the calls are kept on a stack of their own.
    fn run(&mut self, automaton: &mut Automaton, top: u32, start: State) -> Result<Outcome> {
        let mut known: Vec<HashMap<State, Outcome>> = vec![HashMap::new(); self.rules.len()];
        let mut calls = vec![(top, start)];
        while let Some(&(rule, state)) = calls.last() {
            let outcome = if rule < 2 {
                let state = automaton.step(state, b'a' + rule as u8)?;
                self.blocks.push(Block {
                    rule,
                    parts: None,
                    count: u32::from(state.is_match()).into(),
                });
                Outcome { block: self.root(), state }
            } else {
                let [first, second] = self.rules[rule as usize].parts;
                let Some(&early) = known[first as usize].get(&state) else {
                    calls.push((first, state));
                    continue;
                };
                let Some(&late) = known[second as usize].get(&early.state) else {
                    calls.push((second, early.state));
                    continue;
                };
                Outcome {
                    block: self.push_block(rule, [late.block, early.block])?,
                    state: late.state,
                }
            };
            known[rule as usize].insert(state, outcome);
            calls.pop();
        }
        Ok(known[top as usize][&start])
    }

    pub(super) fn root(&self) -> u32 {
        self.blocks.len() as u32 - 1
    }

    #[inline]
    pub(super) fn block(&self, block: u32) -> &Block {
        &self.blocks[block as usize]
    }

    #[inline]
    pub(super) fn length(&self, block: u32) -> &BigUint {
        &self.rules[self.block(block).rule as usize].length
    }

    /// The number of matches before `place`.
    pub(super) fn rank(&self, place: &BigUint) -> BigUint {
        let (mut block, mut rest, mut rank) = (self.root(), place.clone(), BigUint::ZERO);
        while !rest.is_zero() {
            let Some([first, second]) =
                self.block(block).parts.filter(|_| rest < *self.length(block))
            else {
                return rank + &self.block(block).count;
            };
            block = first;
            if rest >= *self.length(first) {
                (block, rest) = (second, excess(&rest, self.length(first)));
                rank += &self.block(first).count;
            }
        }
        rank
    }

    /// The place of the match with this `rank`, which exists. `beyond` is given the blocks that
    /// make up the text from there on, the last first.
    pub(super) fn select(&self, mut rank: BigUint, mut beyond: impl FnMut(u32)) -> BigUint {
        let (mut block, mut place) = (self.root(), BigUint::ZERO);
        while let Some([first, second]) = self.block(block).parts {
            if rank < self.block(first).count {
                beyond(second);
                block = first;
            } else {
                rank -= &self.block(first).count;
                place += self.length(first);
                block = second;
            }
        }
        beyond(block);
        place
    }
}
