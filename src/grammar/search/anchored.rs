//! The exact occurrences of a pattern that is itself a grammar.
//!
//! The text and the pattern are cut into levels together, so each occurrence has the pattern's anchor
//! at one offset. The search climbs from the anchor through the rules that use it, and checks the
//! letters that each adds, until a rule holds the whole pattern.

use num_bigint::BigUint;
use num_traits::{CheckedSub, One, Zero};

use super::joints::Ends;
use super::overlay::Overlay;
use super::scores::assemble;
use crate::base::error::Result;
use crate::base::number::{excess, quotient_up};
use crate::base::rules::{Id, Rule, Rules};
use crate::grammar::suffixes::{Excerpt, common_length};
use crate::grammar::word::{Anchor, Builder, Direction, Leveller};

/// A place of the pattern over a rule, with which it agrees.
#[derive(Clone)]
struct Placing {
    /// Where the anchor starts in the rule.
    anchor: BigUint,
}

struct Climb<'a> {
    rules: Builder,
    ends: Ends,
    pattern: Id,
    width: BigUint,
    anchor: Anchor,
    work: &'a mut Overlay,
}

/// What a rule has of the pattern.
#[derive(Clone, Default)]
struct Found {
    /// The placings that stick out of it.
    partial: Vec<Placing>,
    /// The starts of its own occurrences. Those of a power are the offsets in its base.
    starts: Vec<BigUint>,
}

impl Climb<'_> {
    /// The pattern's letters before a rule in which it has this `placing`.
    fn before(&self, placing: &Placing) -> BigUint {
        excess(&self.anchor.offset, &placing.anchor)
    }

    /// Those after that rule.
    fn after(&self, placing: &Placing, id: Id) -> BigUint {
        excess(&(&placing.anchor + &self.width), &(self.rules.length(id) + &self.anchor.offset))
    }

    /// How many of the pattern's first so many `letters`, from the last of them back, agree with the
    /// end of a rule; or forwards, how many of its last ones agree with the start.
    fn agreement(&mut self, letters: &BigUint, id: Id, direction: Direction) -> Result<BigUint> {
        if letters.is_zero() {
            return Ok(BigUint::ZERO);
        }
        self.work.spend(1, &self.width)?;
        let (id, range) = match direction {
            Direction::Forwards => (self.ends.head(id), &self.width - letters..self.width.clone()),
            Direction::Backwards => (self.ends.tail(id), BigUint::ZERO..letters.clone()),
        };
        let whole = Excerpt { id, range: BigUint::ZERO..self.rules.length(id).clone() };
        Ok(common_length(&self.rules, [Excerpt { id: self.pattern, range }, whole], direction))
    }

    fn agrees(&mut self, letters: BigUint, id: Id, direction: Direction) -> Result<bool> {
        Ok(self.agreement(&letters, id, direction)? == *self.rules.length(id).min(&letters))
    }

    fn keep(&self, placing: Placing, id: Id, found: &mut Found) {
        match placing.anchor.checked_sub(&self.anchor.offset) {
            Some(start) if self.after(&placing, id).is_zero() => found.starts.push(start),
            _ => found.partial.push(placing),
        }
    }

    fn in_pair(&mut self, id: Id, [left, right]: [Id; 2], below: &[Found]) -> Result<Found> {
        let mut found = Found::default();
        for placing in &below[left as usize].partial {
            if self.agrees(self.after(placing, left), right, Direction::Forwards)? {
                self.keep(placing.clone(), id, &mut found);
            }
        }
        for placing in &below[right as usize].partial {
            if self.agrees(self.before(placing), left, Direction::Backwards)? {
                let anchor = &placing.anchor + self.rules.length(left);
                self.keep(Placing { anchor }, id, &mut found);
            }
        }
        Ok(found)
    }

    /// The copies of the base that must lie on one side of the anchor's copy, and those that may.
    fn room(&mut self, letters: &BigUint, id: Id, direction: Direction) -> Result<Room> {
        let (base, agreed) = (self.rules.base(id), self.agreement(letters, id, direction)?);
        Ok(Room {
            needed: quotient_up(letters.clone(), self.rules.length(base)),
            most: (agreed < *letters).then(|| self.rules.copies_in(base, &agreed)),
        })
    }

    fn in_power(&mut self, id: Id, placings: &[Placing]) -> Result<Found> {
        let (run, mut found) = (self.rules.run(id), Found::default());
        let period = self.rules.length(run.id).clone();
        let together =
            if run.id == self.anchor.run.id { self.anchor.run.count.clone() } else { BigUint::ONE };
        let Some(last) = run.count.checked_sub(&together) else { return Ok(found) };
        for placing in placings {
            let before = self.room(&self.before(placing), id, Direction::Backwards)?;
            let after = self.room(&self.after(placing, run.id), id, Direction::Forwards)?;
            if before.most.is_none() && after.most.is_none() {
                let start = &placing.anchor + &before.needed * &period - &self.anchor.offset;
                found.starts.push(start % &period);
            }
            // The anchor's copy is one of these. Those that leave room on both sides are done.
            let mut copy =
                after.most.map_or(BigUint::ZERO, |most| excess(&run.count, &(most + 1u32)));
            let last = before.most.map_or(last.clone(), |most| most.min(last.clone()));
            let past_whole = excess(&run.count, &after.needed);
            while copy <= last {
                if (&before.needed..&past_whole).contains(&&copy) {
                    copy.clone_from(&past_whole);
                    continue;
                }
                self.work.spend(1, &self.width)?;
                found.partial.push(Placing { anchor: &placing.anchor + &copy * &period });
                copy += 1u32;
            }
        }
        Ok(found)
    }

    /// The scores of a rule's own starts, as `assemble` wants them.
    fn crossing(&self, id: Id, starts: &mut [BigUint], builder: &mut Builder) -> Result<Id> {
        let inside = |part: Id| excess(&(self.rules.length(part) + 1u32), &self.width);
        let (mut done, end) = match *self.rules.rule(id) {
            Rule::Pair([left, _]) => {
                (inside(left), inside(id).min(self.rules.length(left).clone()))
            }
            Rule::Power(base, _) => (inside(base), self.rules.length(base).clone()),
            Rule::Empty | Rule::Symbol(_) => (BigUint::ZERO, BigUint::ONE),
        };
        starts.sort();
        let mut parts = Vec::new();
        for start in &*starts {
            parts.extend([builder.symbols(1u32, start - done)?, builder.symbol(0u32)?]);
            done = start + 1u32;
        }
        parts.push(builder.symbols(1u32, end - done)?);
        builder.join(parts)
    }
}

struct Room {
    /// For the pattern to lie in the power on that side.
    needed: BigUint,
    /// Before the period disagrees with the pattern, if it does.
    most: Option<BigUint>,
}

/// 0 at each occurrence of the `pattern` in the `text`, and else 1.
pub(super) fn exact(text: &Rules, pattern: &Rules, work: &mut Overlay) -> Result<Rules> {
    let mut both = Builder::default();
    let roots = [both.copy(text)?, both.copy(pattern)?];
    let mut leveller = Leveller::new(&both, &roots)?;
    let anchor = leveller.anchor(1)?;
    let (rules, roots) = leveller.stop()?;
    let width = rules.length(roots[1]).clone();
    let (first, is_single) = (anchor.run.id, anchor.run.count.is_one());
    let ends = Ends::new(&rules, &width);
    let mut found = vec![Found::default(); rules.rules.len()];
    let mut climb = Climb { rules, ends, pattern: roots[1], width, anchor, work };
    let start = Placing { anchor: BigUint::ZERO };
    for id in climb.rules.reachable(&roots[..1]) {
        found[id as usize] = match *climb.rules.rule(id) {
            _ if id == first && is_single => {
                let mut in_anchor = Found::default();
                climb.keep(start.clone(), id, &mut in_anchor);
                in_anchor
            }
            Rule::Power(base, _) if base == first && !is_single => {
                climb.in_power(id, std::slice::from_ref(&start))?
            }
            Rule::Power(base, _) => climb.in_power(id, &found[base as usize].partial)?,
            Rule::Pair(parts) => climb.in_pair(id, parts, &found)?,
            Rule::Empty | Rule::Symbol(_) => continue,
        };
    }
    let mut holders = climb.rules.reachable(&roots[..1]);
    holders.retain(|&id| *climb.rules.length(id) >= climb.width);
    assemble(&climb.rules, roots[0], &holders, &climb.width, |builder, id| {
        climb.crossing(id, &mut found[id as usize].starts, builder)
    })
}
