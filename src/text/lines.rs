//! Search by lines.

use super::{Choice, Hits, Rows, Text};
use crate::base::error::Result;
use crate::base::records::Line;
#[cfg(feature = "regex")]
use crate::regex::Regex;
use crate::sturmian::search::Pattern;

impl Text {
    /// The lines of a finite text in which an occurrence of `pattern` starts. A line break belongs to the line
    /// that it ends.
    ///
    /// ```
    /// let text: sturmian::Text = r"repeat(word:one\x0atwo-two\x0a; 10^30)".parse()?;
    /// let lines = text.find_lines(&text.pattern("two")?)?;
    /// assert_eq!(lines.count()?, sturmian::parse_number("10^30")?.into());
    /// assert_eq!(*lines.iter().nth(1).unwrap()?.number(), 4u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// That of [`find`](Self::find). In a grammar a count then takes a few steps for each rule with an occurrence,
    /// within [`GAP_STEPS`](crate::limits::GAP_STEPS).
    pub fn find_lines(&self, pattern: &Pattern) -> Result<Rows<Line>> {
        let text = self.lined()?;
        text.lines_of(&[text.find(pattern)?])
    }

    /// The same for the non-empty matches of a `regex`.
    #[cfg(feature = "regex")]
    pub fn find_regex_lines(&self, regex: &Regex) -> Result<Rows<Line>> {
        let text = self.lined()?;
        text.lines_of(&[text.find_regex(regex)?])
    }

    fn line_break(&self) -> Option<u8> {
        self.spelling().letter('\n').filter(|&letter| self.word.letters().contains(letter))
    }

    /// The same text, in an engine whose hits serve for [`lines_of`](Self::lines_of). The circle's do not.
    pub(crate) fn lined(&self) -> Result<Text> {
        self.finite_length()?;
        match self.is_sturmian() && self.line_break().is_some() {
            true => self.choosing(Choice::Grammar { shortcuts: true }),
            false => Ok(self.clone()),
        }
    }

    /// The lines in which any of these `hits` in a [`lined`](Self::lined) text starts.
    pub(crate) fn lines_of(&self, hits: &[Hits]) -> Result<Rows<Line>> {
        self.word.lines(hits, self.line_break())
    }
}
