//! Rules in which equal factors are equal rules, from the levels of texts with open ends.

use num_bigint::BigUint;

use super::bodies::{Ends, Item};
use super::cut::{CurrentLevel, Cut, rule_of};
use crate::base::error::Result;
use crate::base::number::{Int, Tiered, in_either_tier};
use crate::base::rules::{EMPTY, Id, Rules};
use crate::grammar::word::{Builder, Run};

/// The pieces that a text has given up.
#[derive(Default)]
struct Root {
    before: Vec<Id>,
    /// The last first.
    after: Vec<Id>,
    anchor: Option<Anchor>,
}

/// The last letters that a text kept. Wherever the text occurs in another one that was cut with it,
/// that one has the same rule at the same offset; if they are several, within one power of that rule.
#[derive(Clone)]
pub(crate) struct Anchor {
    pub(crate) run: Run,
    pub(crate) offset: BigUint,
}

pub(crate) struct Leveller {
    level: Tiered<CurrentLevel<u64>, CurrentLevel<BigUint>>,
    roots: Vec<Root>,
}

impl Leveller {
    /// Starts to cut several texts alike.
    pub(crate) fn new(rules: &Rules, roots: &[Id]) -> Result<Leveller> {
        let level = match roots.iter().all(|&root| rules.size(root) < usize::MAX) {
            true => Tiered::Small(CurrentLevel::new(rules, roots, Ends::Open)?),
            false => Tiered::Big(CurrentLevel::new(rules, roots, Ends::Open)?.into()),
        };
        Ok(Leveller { level, roots: roots.iter().map(|_| Root::default()).collect() })
    }

    /// Cuts until the text with this place among the roots, which is not empty, has given up all.
    pub(crate) fn anchor(&mut self, place: usize) -> Result<Anchor> {
        loop {
            if let Some(anchor) = &self.roots[place].anchor {
                return Ok(anchor.clone());
            }
            self.cut()?;
        }
    }

    /// Cuts to the end. It gives the rules, and that of each text.
    pub(crate) fn finish(mut self) -> Result<(Builder, Vec<Id>)> {
        while in_either_tier!(&self.level, level => level.roots.iter().any(Option::is_some)) {
            self.cut()?;
        }
        self.stop()
    }

    /// The same, with the levels above the current one left as the grammar has them.
    pub(crate) fn stop(self) -> Result<(Builder, Vec<Id>)> {
        match self.level {
            Tiered::Small(level) => level.into_rules(self.roots),
            Tiered::Big(level) => level.into_rules(self.roots),
        }
    }

    fn cut(&mut self) -> Result<()> {
        in_either_tier!(&mut self.level, level => {
            for (root, cut) in self.roots.iter_mut().zip(level.rise()?) {
                cut.map_or(Ok(()), |cut| root.give_up(&cut, &mut level.builder))?;
            }
        });
        Ok(())
    }
}

impl<T: Int> CurrentLevel<T> {
    /// The rules of the texts, each with the `pieces` that it has given up.
    fn into_rules(self, pieces: Vec<Root>) -> Result<(Builder, Vec<Id>)> {
        let CurrentLevel { mut builder, bodies, roots, .. } = self;
        let mut made: Vec<Id> = Vec::new();
        for body in 0..bodies.ends.len() {
            let parts = bodies.get(body).iter().map(|item| match item {
                Item::Letters(run) => builder.power(run.id, run.count.big()),
                Item::Body(body) => Ok(made[*body as usize]),
            });
            let parts = parts.collect::<Result<Vec<Id>>>()?;
            made.push(builder.join(parts)?);
        }
        let whole = |(Root { mut before, after, .. }, body): (Root, Option<u32>)| {
            before.extend(body.map(|body| made[body as usize]));
            before.extend(after.iter().rev());
            builder.join_around_longest(&before)
        };
        let roots = pieces.into_iter().zip(roots).map(whole).collect::<Result<Vec<Id>>>()?;
        Ok((builder, roots))
    }
}

impl Root {
    fn give_up<T: Int>(&mut self, cut: &Cut<T>, builder: &mut Builder) -> Result<()> {
        let lead = rule_of(cut.first_run.clone(), builder)?;
        if cut.body.is_none() {
            let offset =
                self.before.iter().chain([&lead]).map(|&id| builder.length_as::<BigUint>(id)).sum();
            let end = cut.first_end.map(Run::single);
            self.anchor =
                end.or(cut.last_run.as_ref().map(Run::widened)).map(|run| Anchor { run, offset });
        }
        self.before.push(builder.pair(lead, cut.first_end.unwrap_or(EMPTY))?);
        self.after.push(rule_of(cut.last_run.clone(), builder)?);
        Ok(())
    }
}
