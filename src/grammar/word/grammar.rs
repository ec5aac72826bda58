//! A finite text as a grammar, and the texts that are made from it.

use std::any::Any;
use std::ops::{Deref, Range};
use std::panic::{AssertUnwindSafe, RefUnwindSafe};
use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;

use super::{Builder, Direction, Ends, Leveller, Levels};
use crate::base::bytes::ByteSet;
use crate::base::error::Result;
use crate::base::number::{Tiered, power};
use crate::base::rules::{Id, Rule, Rules};
use crate::base::stop::checkpoint;

/// It is cheap to clone, and clones share the tables that queries build.
#[derive(Clone)]
pub(crate) struct Grammar(Arc<Parts>);

pub(crate) type AnyLevels = Tiered<Arc<Levels<u64>>, Arc<Levels<BigUint>>>;

struct Parts {
    rules: Arc<Rules>,
    length: BigUint,
    letters: ByteSet,
    /// The same text, cut into levels. It is `None` if these rules are.
    levelled: Option<OnceLock<Result<Arc<Rules>>>>,
    /// The levels of the text with a sentinel.
    levels: OnceLock<Result<AnyLevels>>,
    /// What the search keeps. The wrapper restores the bound of `tables` that `Any` forgets.
    tables: OnceLock<AssertUnwindSafe<Box<dyn Any + Send + Sync>>>,
}

impl Deref for Grammar {
    type Target = Rules;

    fn deref(&self) -> &Rules {
        &self.0.rules
    }
}

impl Grammar {
    /// Finished `rules` whose symbols are letters.
    pub(crate) fn of_rules(rules: Arc<Rules>) -> Grammar {
        let letter =
            |rule: &Rule| if let Rule::Symbol(symbol) = rule { Some(*symbol as u8) } else { None };
        let letters = rules.rules.iter().filter_map(letter).collect();
        Grammar::with_letters(rules, letters)
    }

    /// The same, if those `letters` are known.
    pub(crate) fn with_letters(rules: Arc<Rules>, letters: ByteSet) -> Grammar {
        let (levelled, levels) = (Some(OnceLock::new()), OnceLock::new());
        Grammar(Arc::new(Parts {
            length: rules.length_as(rules.root()),
            rules,
            letters,
            levelled,
            levels,
            tables: OnceLock::new(),
        }))
    }

    /// The text that `make` builds. Each query descends the rules, so deep ones are made shallow.
    pub(crate) fn build(make: impl FnOnce(&mut Builder) -> Result<Id>) -> Result<Grammar> {
        let mut builder = Builder::default();
        let root = make(&mut builder)?;
        Ok(Grammar::shallow(builder.finish(root)))
    }

    pub(crate) fn shallow(rules: Rules) -> Grammar {
        let grammar = Grammar::of_rules(rules.into());
        let is_deep = grammar.depth() > 8 * grammar.len().bits() + 256;
        if is_deep { grammar.in_levels() } else { grammar }
    }

    pub(crate) fn of_letters(letters: &[u8]) -> Result<Grammar> {
        let mut compressor = super::Compressor::default();
        compressor.push(letters)?;
        compressor.finish()
    }

    /// The same text by rules that treat equal factors alike, if those are within the limits.
    pub(super) fn in_levels(self) -> Grammar {
        let Ok(rules) = self.levelled().cloned() else { return self };
        let (letters, levels, tables) = (self.letters(), OnceLock::new(), OnceLock::new());
        Grammar(Arc::new(Parts {
            length: rules.length_as(rules.root()),
            rules,
            letters,
            levelled: None,
            levels,
            tables,
        }))
    }

    /// Such rules.
    pub(crate) fn levelled(&self) -> Result<&Arc<Rules>> {
        let Some(levelled) = &self.0.levelled else { return Ok(&self.0.rules) };
        let make = || {
            let (builder, roots) = Leveller::new(self, &[self.root()])?.finish()?;
            Ok(builder.finish(roots[0]).into())
        };
        levelled.get_or_init(make).as_ref().map_err(Clone::clone)
    }

    /// Those rules, if they cost nothing more, and else its own.
    pub(crate) fn best_rules(&self) -> &Rules {
        let known = self.0.levelled.as_ref().and_then(|memo| memo.get()?.as_ref().ok());
        known.unwrap_or(&self.0.rules)
    }

    /// The levels of the text with a sentinel.
    pub(crate) fn levels(&self) -> Result<&AnyLevels> {
        let roots = [self.root()];
        let make = || match self.fits_words() {
            true => Ok(Tiered::Small(Levels::new(self, &roots, Ends::Marked)?.into())),
            false => Ok(Tiered::Big(Arc::new(Levels::new(self, &roots, Ends::Marked)?).into())),
        };
        self.0.levels.get_or_init(make).as_ref().map_err(Clone::clone)
    }

    pub(crate) fn shared(&self) -> &Arc<Rules> {
        &self.0.rules
    }

    /// The search's tables, which are always of one type.
    #[inline]
    pub(crate) fn tables<T: Default + Any + Send + Sync + RefUnwindSafe>(&self) -> &T {
        let tables = self.0.tables.get_or_init(|| AssertUnwindSafe(Box::new(T::default())));
        tables.0.downcast_ref().expect("there is one type of tables")
    }

    #[inline]
    pub(crate) fn len(&self) -> &BigUint {
        &self.0.length
    }

    /// The letters that occur.
    pub(crate) fn letters(&self) -> ByteSet {
        self.0.letters
    }

    /// The letter at a `position` that lies in it.
    pub(crate) fn letter(&self, position: &BigUint) -> u8 {
        match self.rule(self.cover(self.root(), &(position.clone()..position + 1u32))[0].id) {
            Rule::Symbol(letter) => *letter as u8,
            _ => unreachable!("only a letter is so short"),
        }
    }

    pub(crate) fn join(parts: &[Grammar]) -> Result<Grammar> {
        Grammar::build(|builder| {
            let parts = parts.iter().map(|part| builder.copy(part)).collect::<Result<Vec<Id>>>()?;
            builder.join(parts)
        })
    }

    pub(crate) fn repeat(&self, count: &BigUint) -> Result<Grammar> {
        Grammar::build(|builder| builder.copy(self).and_then(|id| builder.power(id, count.clone())))
    }

    /// For a `range` that lies in it.
    pub(crate) fn slice(&self, range: &Range<BigUint>) -> Result<Grammar> {
        if range.start == BigUint::ZERO && range.end == *self.len() {
            return Ok(self.clone());
        }
        Grammar::build(|builder| builder.copy(self).and_then(|id| builder.slice(id, range)))
    }

    pub(crate) fn reverse(&self) -> Result<Grammar> {
        Grammar::build(|builder| {
            Ok(builder.substitute(self, &[self.root()], Direction::Backwards, Builder::symbol)?[0])
        })
    }

    /// The `product` of each letter's `value`, or `None` for the empty text. A value is dropped after
    /// its last use.
    pub(crate) fn fold<T: Clone>(
        &self,
        mut value: impl FnMut(u8) -> T,
        mut product: impl FnMut(&T, &T) -> T,
    ) -> Option<T> {
        let last_use = self.last_uses();
        let mut values: Vec<Option<T>> = vec![None];
        for id in self.ids() {
            checkpoint();
            let of = |part: &Id| values[*part as usize].as_ref();
            values.push(Some(match self.rule(id) {
                Rule::Empty => return None,
                Rule::Symbol(letter) => value(*letter as u8),
                Rule::Pair([left, right]) => product(of(left)?, of(right)?),
                Rule::Power(base, count) => power(of(base)?, count, &mut product),
            }));
            let spent = self.rule(id).parts().iter().filter(|&&part| last_use[part as usize] == id);
            spent.for_each(|&part| values[part as usize] = None);
        }
        values.pop()?
    }
}
