//! What the grammar engine has found of a text. Each table is made when a query first needs it, and once.

use std::sync::{Arc, OnceLock};

use super::Text;
use super::kind::Kind;
use crate::base::error::Result;
use crate::compose::grammar_of;
use crate::grammar::repetitions::{Runs, Shape};
use crate::grammar::subwords::{Lexicon, Palindromes};
use crate::grammar::suffixes::Sorting;
use crate::grammar::word::Grammar;
use crate::sturmian::word::Window;

type Table<T> = OnceLock<Result<T>>;

/// A Sturmian text has them too, for the queries that its own engine lacks.
#[derive(Default)]
pub(super) struct Tables {
    grammar: Table<Grammar>,
    sorting: Table<Sorting>,
    lexicon: Table<Arc<Lexicon>>,
    shape: Table<Arc<Shape>>,
    runs: Table<Arc<Runs>>,
    palindromes: Table<Arc<Palindromes>>,
}

fn kept<T>(table: &Table<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    table.get_or_init(make).as_ref().map_err(Clone::clone)
}

/// The engine for a query that both have.
pub(super) enum Sorter<'a> {
    /// The text, with its letters exchanged if b sorts first.
    Sturmian(&'a Window),
    Grammar(&'a Sorting),
}

impl Text {
    /// Any finite text as a grammar.
    pub(super) fn as_grammar(&self) -> Result<&Grammar> {
        if let Kind::Grammar(own) = &self.kind {
            return Ok(&own.grammar);
        }
        self.finite_length()?;
        kept(&self.tables.grammar, || grammar_of(self.window()?, self.names))
    }

    /// The sorted suffixes of any finite text, by the grammar engine.
    pub(super) fn sorting(&self) -> Result<&Sorting> {
        kept(&self.tables.sorting, || Sorting::new(self.as_grammar()?, &self.order()))
    }

    #[inline]
    pub(super) fn sorter(&self) -> Result<Sorter<'_>> {
        match self.is_sturmian() {
            true => self.sorted().map(Sorter::Sturmian),
            false => self.sorting().map(Sorter::Grammar),
        }
    }

    pub(super) fn lexicon(&self) -> Result<&Arc<Lexicon>> {
        kept(&self.tables.lexicon, || {
            Lexicon::new(self.as_grammar()?, self.sorting()?).map(Arc::new)
        })
    }

    pub(super) fn shape(&self) -> Result<&Arc<Shape>> {
        kept(&self.tables.shape, || Shape::new(self.as_grammar()?).map(Arc::new))
    }

    pub(super) fn run_classes(&self) -> Result<&Arc<Runs>> {
        kept(&self.tables.runs, || {
            Ok(Runs::new(self.shape()?.clone(), self.shape()?.runs()?).into())
        })
    }

    pub(super) fn palindrome_classes(&self) -> Result<&Arc<Palindromes>> {
        kept(&self.tables.palindromes, || Palindromes::new(self.shape()?.clone()).map(Arc::new))
    }
}
