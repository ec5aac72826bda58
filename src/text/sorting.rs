//! How a query about the order of suffixes reaches an engine.

use std::sync::OnceLock;

use super::Text;
use super::kind::Kind;
use crate::base::error::Result;
use crate::compose::grammar_of;
use crate::grammar::suffixes::Sorting;
use crate::grammar::word::Grammar;
use crate::sturmian::word::Window;

/// A Sturmian text has them too, for the queries that its own engine lacks.
#[derive(Default)]
pub(super) struct Tables {
    grammar: OnceLock<Result<Grammar>>,
    sorting: OnceLock<Result<Sorting>>,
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
        let make = || grammar_of(self.window()?, self.names);
        self.tables.grammar.get_or_init(make).as_ref().map_err(Clone::clone)
    }

    /// The sorted suffixes of any finite text, by the grammar engine.
    pub(super) fn sorting(&self) -> Result<&Sorting> {
        let make = || Sorting::new(self.as_grammar()?, &self.order());
        self.tables.sorting.get_or_init(make).as_ref().map_err(Clone::clone)
    }

    #[inline]
    pub(super) fn sorter(&self) -> Result<Sorter<'_>> {
        match self.is_sturmian() {
            true => self.sorted().map(Sorter::Sturmian),
            false => self.sorting().map(Sorter::Grammar),
        }
    }
}
