//! One pattern of a search, of whatever kind.

use std::borrow::Cow;
use std::fmt;

use sturmian::Pattern;
use sturmian::regex::Regex;
use sturmian::search::PatternEntry;

use crate::input::File;

/// One pattern. It prints as the place that it came from.
pub(super) struct Entry<'a> {
    /// From 1.
    pub(super) number: u64,
    pub(super) is_checked_ahead: bool,
    pub(super) content: Content<'a>,
}

pub(super) enum Content<'a> {
    Literal,
    Argument { pattern: &'a Pattern, place: &'a str },
    Regex { regex: &'a Regex, place: &'a str },
    Line { entry: &'a PatternEntry<'a>, source: &'a File },
}

impl Entry<'_> {
    /// The letters of a file's pattern that has nothing else.
    #[inline]
    pub(super) fn letters(&self) -> Option<&[u8]> {
        match &self.content {
            Content::Literal => Some(b"."),
            Content::Argument { .. } | Content::Regex { .. } => None,
            Content::Line { entry, .. } => entry.letters(),
        }
    }

    /// The same, unless the pattern is a literal one.
    #[inline]
    pub(super) fn plain_letters(&self) -> Option<&[u8]> {
        self.letters().filter(|_| !self.is_literal())
    }

    pub(super) fn regex(&self) -> Option<&Regex> {
        if let Content::Regex { regex, .. } = self.content { Some(regex) } else { None }
    }

    /// Whether it occurs nowhere, since it has a character that is no letter.
    pub(super) fn is_literal(&self) -> bool {
        matches!(self.content, Content::Literal)
    }

    /// The pattern, unless it is a literal one or a regular expression.
    pub(super) fn pattern(&self) -> Cow<'_, Pattern> {
        match &self.content {
            Content::Literal | Content::Regex { .. } => {
                unreachable!("these have searches of their own")
            }
            Content::Argument { pattern, .. } => Cow::Borrowed(pattern),
            Content::Line { entry, .. } => Cow::Owned(entry.to_pattern()),
        }
    }
}

impl fmt::Display for Entry<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.content {
            Content::Literal => f.write_str("-F"),
            Content::Argument { place, .. } | Content::Regex { place, .. } => f.write_str(place),
            Content::Line { source, entry, .. } => write!(f, "{source}, line {}", entry.line()),
        }
    }
}
