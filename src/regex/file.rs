//! Files of regular expressions.

use std::io::BufRead;

use super::expression::Regex;
use crate::error::Result;
use crate::search::PatternReader;

impl<R: BufRead> PatternReader<R> {
    /// The next pattern, read as a regular expression, or `None` at the end of the file.
    pub fn next_regex(&mut self) -> Result<Option<Regex>> {
        Ok(self.read_with(Regex::parse_in)?.map(|parsed| parsed.value))
    }
}
