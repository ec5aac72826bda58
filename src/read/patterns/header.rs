//! The header of a Pizza&Chili pattern file.

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::sturmian::search::pattern::too_long;

/// How much of a comment is looked at: enough for a path before the two numbers.
pub(super) const HEADER_BYTES: usize = 5000;

#[derive(Clone, Copy, Debug)]
pub(super) struct Header {
    pub(super) number: u64,
    pub(super) length: u64,
}

impl Header {
    /// Reads what follows a `#`. The fields come in any order. A comment that comes close to a
    /// header is an error, since joined patterns would be misread as one.
    pub(super) fn parse(comment: &str) -> Result<Option<Header>> {
        let comment = comment.to_ascii_lowercase();
        let packed: String = comment.split_whitespace().collect();
        let first_name = packed.split_once('=').map_or("", |(name, _)| name);
        let starts_with_field =
            !first_name.is_empty() && comment.trim_start().starts_with(first_name);
        let has_both = packed.contains("number=") && packed.contains("length=");
        if first_name != "number" && !(starts_with_field && has_both) {
            return Ok(None);
        }
        let field = |name: &str| {
            let value = comment.split_whitespace().find_map(|field| field.strip_prefix(name))?;
            value.trim_end_matches([',', ';', '"']).parse::<u64>().ok()
        };
        let (Some(number), Some(length @ 1..)) = (field("number="), field("length=")) else {
            let message = "a Pizza&Chili header has '# number=K length=M', with M of 1 or more";
            return Err(Error::new(ErrorKind::Syntax, message));
        };
        if length > limits::PATTERN_BYTES as u64 {
            return Err(too_long());
        }
        Ok(Some(Header { number, length }))
    }
}
