//! Making rules. Equal rules are made once, and copies of one rule in a row become a power.

use std::ops::{Deref, Range};

use foldhash::HashMap;
use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::Run;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::{FILE_RULES, GRAMMAR_BITS, LENGTH_BITS, RULES};
use crate::base::memory;
use crate::base::rules::{EMPTY, Id, Rule, Rules};
use crate::base::stop::checkpoint;

/// The way in which a text is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Forwards,
    Backwards,
}

/// A file has the limits on work once more for each so many of its rules.
const RULES_PER_SCALE: usize = 1 << 18;

/// Past so many, their growth has settled.
const FORETELLING_RULES: usize = 1 << 16;

#[derive(Default)]
pub(crate) struct Builder {
    rules: Rules,
    pairs: HashMap<[Id; 2], Id>,
    others: HashMap<Rule, Id>,
    /// Those of all the lengths.
    bits: u64,
    /// Whether the rules come from a file. Only memory limits them, and equal pairs are not looked for.
    is_given: bool,
}

impl Deref for Builder {
    type Target = Rules;

    fn deref(&self) -> &Rules {
        &self.rules
    }
}

#[cold]
fn too_large(what: String) -> Error {
    Error::new(ErrorKind::Limit, format!("the grammar passes the limit of {what}"))
}

/// Refuses at once if one step has doubled many rules, and so many `more` such steps would take them far past the limit.
pub(super) fn foretell(before: &Rules, after: &Rules, more: impl FnOnce() -> u64) -> Result<()> {
    let [before, after] = [before, after].map(|text| text.rules.len());
    let is_doubled = before > FORETELLING_RULES && 10 * after > 19 * before;
    match is_doubled && more() > u64::from((RULES / after).checked_ilog2().unwrap_or(0)) + 2 {
        true => Err(too_large(format!("{RULES} rules"))),
        false => Ok(()),
    }
}

impl Builder {
    /// For rules that are made from those of a `text`, and so may be as many.
    pub(crate) fn beside(text: &Rules) -> Builder {
        let mut builder = Builder::default();
        builder.rules.scale = text.scale;
        builder
    }

    /// For the rules of a file, of which so many are `expected`.
    pub(crate) fn for_file(expected: usize) -> Result<Builder> {
        let mut builder = Builder { is_given: true, ..Builder::default() };
        builder.rules.reserve(expected).map(|()| builder)
    }

    /// Lets it make as many rules as a file of so many `given` ones needs.
    pub(crate) fn allow(&mut self, given: usize) {
        self.rules.scale = self.rules.scale.max(1 + (given / RULES_PER_SCALE) as u64);
    }

    /// Adds a `rule` as it is.
    #[inline(always)]
    pub(crate) fn push(&mut self, rule: Rule) -> Result<Id> {
        checkpoint();
        let bits = self.rules.push(rule)?;
        self.bits += bits;
        if self.rules.rules.len() > RULES || bits > 64 {
            self.check_limits(bits)?;
        }
        Ok(self.rules.root())
    }

    fn check_limits(&mut self, bits: u64) -> Result<()> {
        let count = self.rules.rules.len();
        let most = if self.is_given {
            FILE_RULES as u64
        } else {
            (RULES as u64 * self.scale).min(FILE_RULES as u64)
        };
        let most_bits = GRAMMAR_BITS + 64 * count.saturating_sub(RULES) as u64;
        if count as u64 > most + 1 {
            Err(too_large(format!("{most} rules")))
        } else if bits > LENGTH_BITS {
            Err(too_large(format!("{LENGTH_BITS} bits in a length")))
        } else if self.bits > most_bits {
            Err(too_large(format!("{most_bits} bits in the lengths of its rules")))
        } else {
            Ok(())
        }
    }

    fn add(&mut self, rule: Rule) -> Result<Id> {
        if let Some(&id) = self.others.get(&rule) {
            return Ok(id);
        }
        let id = self.push(rule.clone())?;
        memory::insert(&mut self.others, rule, id).map(|()| id)
    }

    pub(crate) fn symbol(&mut self, symbol: impl Into<u32>) -> Result<Id> {
        self.add(Rule::Symbol(symbol.into()))
    }

    pub(crate) fn pair(&mut self, left: Id, right: Id) -> Result<Id> {
        if left == EMPTY || right == EMPTY {
            return Ok(left.max(right));
        }
        if let Some(&id) = self.pairs.get(&[left, right]) {
            return Ok(id);
        } else if self.base(left) == self.base(right) {
            return self.power(self.base(left), self.run(left).count + self.run(right).count);
        }
        let id = self.push(Rule::Pair([left, right]))?;
        if self.is_given {
            Ok(id)
        } else {
            memory::insert(&mut self.pairs, [left, right], id).map(|()| id)
        }
    }

    pub(crate) fn power(&mut self, id: Id, count: BigUint) -> Result<Id> {
        match self.rule(id) {
            _ if count.is_zero() => Ok(EMPTY),
            _ if count.is_one() || id == EMPTY => Ok(id),
            Rule::Power(base, inner_count) => {
                self.add(Rule::Power(*base, Box::new(count * &**inner_count)))
            }
            _ => self.add(Rule::Power(id, count.into())),
        }
    }

    pub(crate) fn symbols(&mut self, symbol: impl Into<u32>, count: BigUint) -> Result<Id> {
        let id = self.symbol(symbol)?;
        self.power(id, count)
    }

    /// One after another, in a balanced tree.
    pub(crate) fn join(&mut self, mut ids: Vec<Id>) -> Result<Id> {
        while ids.len() > 1 {
            for place in 0..ids.len().div_ceil(2) {
                let right = ids.get(2 * place + 1).copied().unwrap_or(EMPTY);
                ids[place] = self.pair(ids[2 * place], right)?;
            }
            ids.truncate(ids.len().div_ceil(2));
        }
        Ok(ids.pop().unwrap_or(EMPTY))
    }

    /// The rule that spells a row of symbols.
    pub(crate) fn row<T: Copy + Eq + Into<u32>>(&mut self, row: &[T]) -> Result<Id> {
        let runs = row.chunk_by(T::eq).map(|run| self.symbols(run[0], run.len().into()));
        let runs = runs.collect::<Result<Vec<Id>>>()?;
        self.join(runs)
    }

    /// One after another, for parts that grow toward the longest and then shrink. The short ones are
    /// joined first, so the tree is hardly deeper than that part's.
    pub(crate) fn join_around_longest(&mut self, ids: &[Id]) -> Result<Id> {
        let longest = (0..ids.len()).max_by_key(|&place| self.length(ids[place])).unwrap_or(0);
        let left = ids[..longest].iter().try_fold(EMPTY, |left, &id| self.pair(left, id))?;
        let right = ids[longest..].iter().try_rfold(EMPTY, |right, &id| self.pair(id, right))?;
        self.pair(left, right)
    }

    /// The symbols of a rule in a `range` that lies in it.
    pub(crate) fn slice(&mut self, id: Id, range: &Range<BigUint>) -> Result<Id> {
        let runs = self.cover(id, range).into_iter();
        let ids = runs.map(|Run { id, count }| self.power(id, count));
        let ids = ids.collect::<Result<Vec<Id>>>()?;
        self.join_around_longest(&ids)
    }

    /// Copies the `roots` of other rules, with the rule that `image` gives in place of each symbol.
    pub(crate) fn substitute(
        &mut self,
        from: &Rules,
        roots: &[Id],
        direction: Direction,
        mut image: impl FnMut(&mut Builder, u32) -> Result<Id>,
    ) -> Result<Vec<Id>> {
        self.rules.scale = self.scale.max(from.scale);
        let mut copies = vec![EMPTY; from.rules.len()];
        for id in from.reachable(roots) {
            let copy = |part: &Id| copies[*part as usize];
            copies[id as usize] = match (from.rule(id), direction) {
                (Rule::Empty, _) => EMPTY,
                (Rule::Symbol(symbol), _) => image(self, *symbol)?,
                (Rule::Pair([left, right]), Direction::Forwards)
                | (Rule::Pair([right, left]), Direction::Backwards) => {
                    self.pair(copy(left), copy(right))?
                }
                (Rule::Power(base, count), _) => self.power(copy(base), (**count).clone())?,
            };
        }
        Ok(roots.iter().map(|&root| copies[root as usize]).collect())
    }

    /// Copies a finished grammar.
    pub(crate) fn copy(&mut self, from: &Rules) -> Result<Id> {
        Ok(self.substitute(from, &[from.root()], Direction::Forwards, Builder::symbol)?[0])
    }

    /// All the rules, each in its place.
    pub(crate) fn into_rules(mut self) -> Rules {
        if self.is_given {
            self.allow(self.ids().len());
        }
        self.rules
    }

    /// The rules that `root` uses, with that one last.
    pub(crate) fn finish(self, root: Id) -> Rules {
        let mut rules = self.into_rules();
        rules.keep(&rules.reachable(&[root]));
        rules
    }
}
