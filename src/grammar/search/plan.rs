//! Searching for any pattern: the choice among the scan, the anchor and the overlay.

use std::rc::Rc;
use std::sync::Arc;

use foldhash::HashMap;
use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::joints::Joints;
use super::overlay::Overlay;
use super::scan::{self, Row};
use super::{anchored, scores};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::marks::{Marks, Selection};
use crate::base::number::excess;
use crate::base::rules::{Id, Rule, Rules};
use crate::grammar::word::{Builder, Direction, Grammar};

/// A compressed part of up to this width is written out. An exact one may be longer, since its scan
/// is linear.
const SCANNED: usize = 1 << 11;
const SCANNED_EXACT: usize = 1 << 16;

/// An exact pattern is cut into levels if its scan would read more letters than this, for each rule.
const LETTERS_PER_RULE: u64 = 1 << 16;

/// The byte for a don't-care in [`Part::Letters`].
const ANY: u8 = b'.';

/// A part of a pattern, which is not empty.
pub(crate) enum Part {
    /// Letters and don't-cares.
    Letters(Vec<u8>),
    Repeat {
        body: Vec<Part>,
        times: BigUint,
    },
    Word(Arc<Rules>),
}

/// How a pattern may be searched for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ways {
    Cheapest,
    /// No part is written out, so that tests reach, on tiny words, what huge patterns run.
    Compressed,
}

/// The symbol of a don't-care in a pattern's grammar.
const GAP: u32 = 256;

/// The scores of a part of the pattern. That part starts `skipped` letters before the first that counts.
#[derive(Clone)]
struct Scores {
    rules: Rc<Rules>,
    skipped: BigUint,
}

/// A pattern as a grammar, whose long rows of letters stay whole.
#[derive(Default)]
struct Shape {
    builder: Builder,
    /// The rule of each such row.
    rows: HashMap<Id, Row>,
}

impl Shape {
    fn add(&mut self, parts: &[Part]) -> Result<Id> {
        let mut ids = Vec::new();
        for part in parts {
            ids.push(match part {
                Part::Word(rules) => self.builder.copy(rules)?,
                Part::Repeat { body, times } => {
                    let body = self.add(body)?;
                    self.builder.power(body, times.clone())?
                }
                Part::Letters(letters) => {
                    let symbol = |&letter: &u8| if letter == ANY { GAP } else { letter.into() };
                    let id = self.builder.row(&letters.iter().map(symbol).collect::<Vec<u32>>())?;
                    self.rows.extend((letters.len() > SCANNED).then(|| (id, row_of(letters))));
                    id
                }
            });
        }
        self.builder.join(ids)
    }
}

fn row_of(letters: &[u8]) -> Row {
    Row {
        letters: letters.to_vec(),
        cares: letters.iter().map(|&letter| u8::from(letter != ANY)).collect(),
    }
}

/// A search for one pattern.
struct Plan<'a> {
    text: &'a Grammar,
    shape: Shape,
    /// The letters that count in each rule of the pattern.
    cared: Vec<BigUint>,
    overlay: Overlay,
    /// How long a part may be and still be written out, and how long an exact one.
    scanned: [usize; 2],
}

impl Plan<'_> {
    fn is_exact(&self, id: Id) -> bool {
        self.overlay.cap == 1 && self.cared[id as usize] == *self.shape.builder.length(id)
    }

    /// Whether the rule is searched for as a whole, and not by its parts.
    fn is_whole(&self, id: Id) -> bool {
        let is_short = self.shape.builder.size(id) <= self.scanned[0];
        is_short
            || self.is_exact(id)
            || self.shape.rows.contains_key(&id)
            || self.cared[id as usize].is_zero()
    }

    /// One rule of the pattern, with the symbols that `symbol` gives.
    fn part(&self, id: Id, symbol: impl Fn(u32) -> u32) -> Result<Rules> {
        let mut builder = Builder::default();
        let image = |builder: &mut Builder, letter: u32| builder.symbol(symbol(letter));
        let root = builder.substitute(&self.shape.builder, &[id], Direction::Forwards, image)?;
        Ok(builder.finish(root[0]))
    }

    fn written(&self, id: Id, symbol: impl Fn(u32) -> u32) -> Result<Vec<u8>> {
        Ok(self.part(id, symbol)?.to_vec())
    }

    fn whole(&mut self, id: Id) -> Result<Rules> {
        let (text, cap) = (self.text, self.overlay.cap);
        self.overlay.spend(text.rules.len() as u64 / 16, text.len())?;
        match self.shape.rows.get(&id) {
            Some(row) if self.is_exact(id) => text.exact_scores(&row.letters),
            Some(row) => scan::inexact(text, row, cap),
            None if !self.is_exact(id) => {
                let cares = self.written(id, |symbol| u32::from(symbol != GAP))?;
                scan::inexact(
                    text,
                    &Row { letters: self.written(id, |symbol| symbol)?, cares },
                    cap,
                )
            }
            None if self.shape.builder.size(id) <= self.scanned[1] => {
                text.exact_scores(&self.written(id, |symbol| symbol)?)
            }
            None => anchored::exact(text, &self.part(id, |symbol| symbol)?, &mut self.overlay),
        }
    }

    /// The scores of two parts in a row, given the width of the first and that of both.
    fn join(
        &mut self,
        both: [Option<Scores>; 2],
        middle: &BigUint,
        width: &BigUint,
    ) -> Result<Option<Scores>> {
        Ok(match both {
            [Some(early), Some(late)] => {
                let (starts, offset) = (self.text.len() - width + 1u32, late.skipped + middle);
                let rules = self.overlay.add(
                    [&early.rules, &late.rules],
                    [&early.skipped, &offset],
                    &starts,
                )?;
                Some(Scores { rules: rules.into(), skipped: BigUint::ZERO })
            }
            [None, Some(late)] => Some(Scores { skipped: late.skipped + middle, ..late }),
            [early, None] => early,
        })
    }

    fn power(
        &mut self,
        base: Option<Scores>,
        period: &BigUint,
        count: &BigUint,
    ) -> Result<Option<Scores>> {
        let (mut scores, mut width) = (base.clone(), period.clone());
        for bit in (0..count.bits() - 1).rev() {
            scores = self.join([scores.clone(), scores], &width, &(&width * 2u32))?;
            width *= 2u32;
            if count.bit(bit) {
                scores = self.join([scores, base.clone()], &width, &(&width + period))?;
                width += period;
            }
        }
        Ok(scores)
    }

    /// The scores of the rule `root`, or `None` if it has only don't-cares.
    fn scores(&mut self, root: Id) -> Result<Option<Scores>> {
        let mut is_needed = vec![false; root as usize + 1];
        is_needed[root as usize] = true;
        for id in (1..=root).rev() {
            if is_needed[id as usize] && !self.is_whole(id) {
                let parts = self.shape.builder.rule(id).parts();
                parts.iter().for_each(|&part| is_needed[part as usize] = true);
            }
        }
        let mut all: Vec<Option<Scores>> = vec![None; is_needed.len()];
        for id in (1..=root).filter(|&id| is_needed[id as usize]) {
            let rules = &self.shape.builder;
            let (of, length) =
                (|part: Id| all[part as usize].clone(), |id: Id| rules.length(id).clone());
            all[id as usize] = match rules.rule(id).clone() {
                _ if self.cared[id as usize].is_zero() => None,
                Rule::Pair([left, right]) if !self.is_whole(id) => {
                    self.join([of(left), of(right)], &length(left), &length(id))?
                }
                Rule::Power(base, count) if !self.is_whole(id) => {
                    self.power(of(base), &length(base), &count)?
                }
                _ => Some(Scores { rules: self.whole(id)?.into(), skipped: BigUint::ZERO }),
            };
        }
        Ok(all.pop().flatten())
    }
}

/// Scores, and the least that is no occurrence.
struct Answer {
    scores: Rules,
    cap: u32,
}

/// So many occurrences in a row.
fn everywhere(starts: BigUint) -> Result<Answer> {
    let mut builder = Builder::default();
    let root = builder.symbols(0u32, starts)?;
    Ok(Answer { scores: builder.finish(root), cap: 1 })
}

impl Grammar {
    pub(super) fn exact_scores(&self, letters: &[u8]) -> Result<Rules> {
        let joints = Joints::among(self, letters.len(), &Row::exact(letters).candidates(self));
        if joints.size() <= LETTERS_PER_RULE * self.rules.len() as u64 && joints.size() < 1 << 28 {
            return scan::exact(self, joints, letters);
        }
        anchored::exact(self, Grammar::of_letters(letters)?.shared(), &mut Overlay::new(1, self))
    }

    fn answer(&self, parts: &[Part], mismatches: &BigUint, ways: Ways) -> Result<Answer> {
        let cap =
            mismatches.to_u32().and_then(|most| most.checked_add(1)).filter(|&cap| cap < 1 << 31);
        if let ([Part::Letters(letters)], Some(cap), Ways::Cheapest) = (parts, cap, ways) {
            let scores = match cap == 1 && !letters.contains(&ANY) {
                true => self.exact_scores(letters)?,
                false => scan::inexact(self, &row_of(letters), cap)?,
            };
            return Ok(Answer { scores, cap });
        }
        let mut shape = Shape::default();
        let root = shape.add(parts)?;
        let cared = shape.builder.counts_of(|symbol| symbol != GAP);
        let starts = excess(&(self.len() + 1u32), shape.builder.length(root));
        if starts.is_zero() || cared[root as usize] <= *mismatches {
            return everywhere(starts);
        }
        let cap = cap.ok_or_else(|| {
            Error::new(ErrorKind::Limit, "the mismatches pass the limit of 2^31 in such a text")
        })?;
        let scanned = if ways == Ways::Compressed { [1, 0] } else { [SCANNED, SCANNED_EXACT] };
        let mut plan = Plan { text: self, shape, cared, overlay: Overlay::new(cap, self), scanned };
        let Some(Scores { rules, skipped }) = plan.scores(root)? else { return everywhere(starts) };
        let mut builder = Builder::default();
        let all = builder.copy(&rules)?;
        let kept = builder.slice(all, &(skipped.clone()..skipped + starts))?;
        Ok(Answer { scores: builder.finish(kept), cap })
    }

    /// The starts at which up to so many letters of a pattern differ.
    pub(crate) fn find(
        &self,
        parts: &[Part],
        mismatches: &BigUint,
        ways: Ways,
    ) -> Result<Selection> {
        let Answer { scores, cap } = self.answer(parts, mismatches, ways)?;
        scores::marks(&scores, cap).map(Selection::from)
    }

    pub(crate) fn count(
        &self,
        parts: &[Part],
        mismatches: &BigUint,
        ways: Ways,
    ) -> Result<BigUint> {
        if let ([Part::Letters(letters)], true, Ways::Cheapest) =
            (parts, mismatches.is_zero(), ways)
            && let Some(count) = row_of(letters).count(self)
        {
            return Ok(count.into());
        }
        let Answer { scores, cap } = self.answer(parts, mismatches, ways)?;
        Ok(scores::count(&scores, cap))
    }

    /// The occurrences of at least one plain letter.
    pub(crate) fn find_exact(&self, letters: &[u8]) -> Result<Selection> {
        if *self.len() < letters.len().into() {
            return Ok(Marks::single(false).into());
        }
        scores::marks(&self.exact_scores(letters)?, 1).map(Selection::from)
    }
}
