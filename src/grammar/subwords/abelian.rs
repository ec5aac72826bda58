//! The factors of one length, by how often they have each letter.
//!
//! From one position to the next, a letter leaves and one comes. So the text is laid over its own shift, the
//! longer of two rules is split, and each pair of rules at an offset remembers the sums that it passes.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

use foldhash::HashMap;
use num_bigint::{BigInt, BigUint};
use num_traits::{CheckedSub, ToPrimitive, Zero};

use super::lexicon::Lexicon;
use crate::base::error::Result;
use crate::base::number::excess;
use crate::base::records::{AbelianClass, Factor};
use crate::base::stop::checkpoint;
use crate::grammar::repetitions::{ClassBudget, Tree};
use crate::grammar::word::Grammar;

/// So many factors are read first, to see whether the classes are too many.
const SAMPLES: u32 = 9;

/// A number for each letter, in the order of the letters. None is 0.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Sums(Vec<(u8, BigInt)>);

/// Where a sum is first met, and how often.
#[derive(Clone)]
struct Visits {
    first: BigUint,
    count: BigUint,
}

/// Some steps: the sums before each, and that after the last.
#[derive(Clone, Default)]
struct Walk {
    met: BTreeMap<Sums, Visits>,
    end: Sums,
    length: BigUint,
}

/// The letters that leave are those of the first node, and those that come are the second's. The second starts
/// so much later.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Overlay {
    nodes: [u32; 2],
    offset: BigInt,
}

impl Sums {
    fn add(&mut self, letter: u8, more: &BigInt) {
        match self.0.binary_search_by_key(&letter, |entry| entry.0) {
            Ok(place) => self.0[place].1 += more,
            Err(place) => self.0.insert(place, (letter, more.clone())),
        }
        self.0.retain(|(_, sum)| !sum.is_zero());
    }

    fn of(&self, letter: u8) -> BigUint {
        let entry = self.0.iter().find(|entry| entry.0 == letter);
        entry.map(|(_, sum)| sum.magnitude().clone()).unwrap_or_default()
    }

    fn plus(mut self, other: &Sums) -> Sums {
        other.0.iter().for_each(|(letter, more)| self.add(*letter, more));
        self
    }
}

impl Walk {
    fn meet(&mut self, sums: Sums, first: BigUint, count: &BigUint) {
        let visits =
            self.met.entry(sums).or_insert(Visits { first: first.clone(), count: BigUint::ZERO });
        visits.first = first.min(visits.first.clone());
        visits.count += count;
    }

    fn then(mut self, next: &Walk) -> Walk {
        for (sums, Visits { first, count }) in &next.met {
            self.meet(sums.clone().plus(&self.end), &self.length + first, count);
        }
        Walk { end: self.end.plus(&next.end), length: self.length + &next.length, ..self }
    }

    fn step([leaving, coming]: [u8; 2]) -> Walk {
        let mut walk = Walk { length: BigUint::ONE, ..Walk::default() };
        walk.meet(Sums::default(), BigUint::ZERO, &BigUint::ONE);
        walk.end.add(leaving, &BigInt::from(-1));
        walk.end.add(coming, &BigInt::from(1));
        walk
    }

    /// Each class has the count of each of the `letters` after the first.
    fn classes(self, letters: &[u8]) -> Vec<AbelianClass> {
        let class = |(sums, Visits { first, count }): (Sums, Visits)| {
            AbelianClass::of_any(
                letters.iter().skip(1).map(|&letter| sums.of(letter)).collect(),
                first,
                count,
            )
        };
        let mut all: Vec<AbelianClass> = self.met.into_iter().map(class).collect();
        all.sort_by(|x, y| x.counts().cmp(y.counts()));
        all
    }
}

impl Overlay {
    /// The overlaps of the longer node's parts with the other node, in order.
    fn parts(&self, tree: &Tree) -> Option<Vec<Overlay>> {
        let side = usize::from(tree.length(self.nodes[0]) < tree.length(self.nodes[1]));
        let parts = tree.parts(self.nodes[side])?;
        let length = |node: u32| BigInt::from(tree.length(node).clone());
        let shift = if side == 0 { -length(parts[0]) } else { length(parts[0]) };
        let part = |(node, offset): (u32, BigInt)| {
            let mut nodes = self.nodes;
            nodes[side] = node;
            (offset < length(nodes[0]) && -&offset < length(nodes[1]))
                .then_some(Overlay { nodes, offset })
        };
        Some(
            parts
                .into_iter()
                .zip([self.offset.clone(), &self.offset + shift])
                .filter_map(part)
                .collect(),
        )
    }

    fn walk(self, tree: &Tree, budget: &mut ClassBudget) -> Result<Rc<Walk>> {
        let (mut known, mut stack) = (HashMap::<Overlay, Rc<Walk>>::default(), vec![self.clone()]);
        while let Some(overlay) = stack.pop() {
            checkpoint();
            let parts = overlay.parts(tree);
            if let Some(missing) = parts.iter().flatten().find(|part| !known.contains_key(part)) {
                stack.extend([overlay, missing.clone()]);
                continue;
            }
            let walk = match parts.as_deref() {
                Some([first, second]) => Rc::new(Walk::clone(&known[first]).then(&known[second])),
                Some(only) => known[&only[0]].clone(),
                None => {
                    Rc::new(Walk::step(overlay.nodes.map(|node| tree.nodes[node as usize].letter)))
                }
            };
            budget.spend(if Rc::strong_count(&walk) > 1 {
                1
            } else {
                walk.met.keys().map(|sums| 1 + sums.0.len()).sum()
            })?;
            known.insert(overlay, walk);
        }
        Ok(known[&self].clone())
    }
}

impl Grammar {
    fn sums_in(&self, start: BigUint, length: &BigUint) -> Result<Sums> {
        let (end, one) = (&start + length, |letter: u8| Sums(vec![(letter, BigInt::from(1))]));
        Ok(self.slice(&(start..end))?.fold(one, |x, y| x.clone().plus(y)).unwrap_or_default())
    }

    /// The classes of the factors of a `length`, among these `letters`.
    pub(crate) fn abelian(&self, length: &BigUint, letters: &[u8]) -> Result<Vec<AbelianClass>> {
        let Some(steps) = self.len().checked_sub(length) else { return Ok(Vec::new()) };
        let end = self.sums_in(BigUint::ZERO, length)?;
        let budget = || ClassBudget::new("the abelian sums", self.len());
        // A count changes by at most one a step, so each value between two of them is a class. All but one
        // of those have two sums, and count three times.
        if budget().spend(length.min(&steps) * 3u32).is_err() {
            let sample = |place: u32| self.sums_in(&steps * place / SAMPLES, length);
            let samples = (0..=SAMPLES).map(sample).collect::<Result<Vec<Sums>>>()?;
            for &letter in letters {
                let counts = || samples.iter().map(|sums| sums.of(letter));
                let spread =
                    counts().max().unwrap_or_default() - counts().min().unwrap_or_default();
                budget().spend(excess(&spread, &BigUint::ONE) * 3u32)?;
            }
        }
        let (tree, mut walk) = (Tree::new(self)?, Walk { end, ..Walk::default() });
        if let Some(text) = tree.text.filter(|_| !steps.is_zero()) {
            let overlay = Overlay { nodes: [text; 2], offset: -BigInt::from(length.clone()) };
            walk = walk.then(&*overlay.walk(&tree, &mut budget())?);
        }
        walk.meet(walk.end.clone(), steps, &BigUint::ONE);
        Ok(walk.classes(letters))
    }

    /// Whether it is better to read each distinct factor of a `length`, since the text hardly repeats.
    pub(crate) fn is_written_out(&self, length: &BigUint) -> bool {
        length.to_u32().is_some_and(|length| length <= 1000)
            && BigUint::from(8 * self.rules.len()) > *self.len()
    }
}

impl Lexicon {
    /// The same classes in that way.
    pub(crate) fn abelian(
        self: &Arc<Lexicon>,
        length: &BigUint,
        letters: &[u8],
    ) -> Result<Vec<AbelianClass>> {
        let (factors, mut walk) = (self.factors(length)?, Walk::default());
        for rank in 0..factors.count.to_u64().unwrap_or(u64::MAX) {
            let (Factor { start, count, .. }, mut sums) =
                (factors.get(&rank.into())?, Sums::default());
            for offset in 0..length.to_u32().unwrap_or(0) {
                sums.add(self.grammar.letter(&(&start + offset)), &BigInt::from(1));
            }
            walk.meet(sums, start, &count.into_finite());
        }
        Ok(walk.classes(letters))
    }
}
