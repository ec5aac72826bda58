//! The starts that a search in a grammar has marked, and those of a regular expression.

use num_bigint::BigUint;

use super::hits::{Hits, Starts};
use super::positions::StartCursor;
use crate::base::count::Count;
use crate::base::error::Result;
use crate::base::marks::Selection;
use crate::base::natural::Extent;
use crate::base::number::excess;
use crate::base::rows::RowIter;
#[cfg(feature = "regex")]
use crate::compose::{AB, Word};
#[cfg(feature = "regex")]
use crate::regex::{Haystack, Matches, Regex};

/// The marks in a grammar that starts at `origin`.
#[derive(Clone, Debug)]
pub(super) struct Marked {
    starts: Selection,
    origin: BigUint,
    sought: Sought,
}

#[derive(Clone, Debug)]
pub(super) enum Sought {
    /// A pattern of this length.
    Pattern(BigUint),
    #[cfg(feature = "regex")]
    Regex(Matches),
}

impl Sought {
    pub(super) fn length(&self) -> Option<&BigUint> {
        match self {
            Sought::Pattern(length) => Some(length),
            #[cfg(feature = "regex")]
            Sought::Regex(_) => None,
        }
    }

    #[cfg(feature = "regex")]
    pub(super) fn matches(&self) -> Option<&Matches> {
        if let Sought::Regex(matches) = self { Some(matches) } else { None }
    }
}

impl Hits {
    /// For a pattern of this `length`.
    pub(super) fn marked(starts: Selection, origin: BigUint, length: BigUint) -> Hits {
        Hits::of(Marked { starts, origin, sought: Sought::Pattern(length) })
    }
}

#[cfg(feature = "regex")]
impl Word {
    pub(crate) fn find_regex(&self, regex: &Regex) -> Result<Hits> {
        if let Word::Plain(text) = self
            && !text.bytes().is_empty()
        {
            let (matches, starts) = Matches::scan(text.written(), regex)?;
            return Ok(Hits::listed(starts, Sought::Regex(matches)));
        }
        let (matches, starts) = match self {
            Word::Sturmian(window, AB) => Haystack::Window(window.clone()),
            other => Haystack::Grammar(other.grammar()?),
        }
        .find(regex)?;
        Ok(Hits::of(Marked { starts, origin: BigUint::ZERO, sought: Sought::Regex(matches) }))
    }
}

impl Starts for Marked {
    fn selection(&self) -> Option<&Selection> {
        Some(&self.starts)
    }

    fn count(&self) -> Result<Count> {
        Ok(self.starts.count().into())
    }

    fn is_empty(&self) -> Result<bool> {
        Ok(self.starts.is_empty())
    }

    fn within(&self, extent: Extent) -> Result<Hits> {
        Ok(Hits::of(Marked {
            starts: self.starts.within(extent.after(&self.origin)),
            ..self.clone()
        }))
    }

    fn nth(&self, rank: BigUint) -> Result<Option<BigUint>> {
        Ok(self.starts.nth(rank).map(|start| start + &self.origin))
    }

    fn iter(&self) -> RowIter<BigUint> {
        RowIter::new(StartCursor::new(self.starts.clone(), self.origin.clone()))
    }

    fn length(&self) -> Option<&BigUint> {
        self.sought.length()
    }

    fn previous_before(&self, position: BigUint) -> Result<Option<BigUint>> {
        Ok(self
            .starts
            .previous_before(excess(&position, &self.origin))
            .map(|start| start + &self.origin))
    }

    #[cfg(feature = "regex")]
    fn matches(&self) -> Option<&Matches> {
        self.sought.matches()
    }
}
