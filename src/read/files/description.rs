//! Reading a file that holds a WORD or a grammar.

use std::string::FromUtf8Error;

use super::Source;
use super::content::Content;
use super::unpack::{decode, refuse_other_formats};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::{DESCRIPTION_BYTES, GRAMMAR_BYTES};
use crate::read::lines::{is_error_cell, is_quote, is_separator};

/// The line with `_` for each apostrophe between two digits, where it groups thousands.
fn with_underscores(line: &str) -> String {
    let is_digit = |at: usize| line.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
    let groups = |at: usize, sign: char| {
        matches!(sign, '\'' | '’') && is_digit(at.wrapping_sub(1)) && is_digit(at + sign.len_utf8())
    };
    line.char_indices().map(|(at, sign)| if groups(at, sign) { '_' } else { sign }).collect()
}

/// Blanks out a spreadsheet's quotes and the empty cells that end its rows. Columns stay in place.
fn without_cells(text: &str) -> Result<String> {
    let mut clean = String::with_capacity(text.len() + 1);
    for (number, line) in (1..).zip(text.replace("\r\n", "\n").split(['\n', '\r'])) {
        let (line, comment) = line.split_at(line.find('#').unwrap_or(line.len()));
        if is_error_cell(comment) {
            let message = "a spreadsheet's error stands in place of a term";
            return Err(Error::new(ErrorKind::Syntax, message).on_line(number));
        }
        let line = &with_underscores(line);
        let is_filler = |c: char| c.is_whitespace() || is_separator(c) || is_quote(c);
        let (cells, rest) = line.split_at(line.trim_end_matches(is_filler).len());
        // In one cell among others, a comma is a decimal point or marks thousands.
        let parts: Vec<&str> = cells.split(is_quote).collect();
        let has_comma = parts.iter().skip(1).step_by(2).any(|cell| cell.contains(','));
        if has_comma && parts.iter().filter(|part| !part.trim().is_empty()).count() > 1 {
            let message =
                "a quoted cell has a comma: write each term as a whole number, such as 1500";
            return Err(Error::new(ErrorKind::Syntax, message).on_line(number));
        }
        let goes_on = !cells.is_empty() && rest.matches(is_separator).count() == 1;
        clean.extend(
            cells
                .chars()
                .chain(rest.chars().filter(|_| goes_on))
                .map(|c| if is_quote(c) { ' ' } else { c }),
        );
        clean.push('\n');
    }
    Ok(clean)
}

/// The text of a file that describes a word.
pub(crate) struct Written(String);

impl Written {
    pub(crate) fn lines(&self) -> impl Iterator<Item = &str> {
        self.0.lines().flat_map(|line| line.split('\r'))
    }

    /// Without the quotes of a spreadsheet's only cell.
    pub(crate) fn as_word(&self) -> &str {
        let quoted = self.0.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
        quoted.unwrap_or(&self.0)
    }

    /// A description of one of the Sturmian forms, whose terms may be the cells of a spreadsheet.
    pub(crate) fn without_cells(&self) -> Result<String> {
        if self.0.trim_ascii().is_empty() {
            let message = "expected a word such as 1,2,1, found an empty file";
            return Err(Error::new(ErrorKind::Syntax, message));
        }
        without_cells(&self.0)
    }

    /// All of a decoded file.
    pub(super) fn read(content: Content<'_>) -> Result<Written> {
        Written::read_up_to(content, DESCRIPTION_BYTES)
    }

    fn read_up_to(content: Content<'_>, limit: u64) -> Result<Written> {
        let mut bytes = Vec::new();
        content.read_up_to(limit, &mut bytes)?;
        if bytes.len() as u64 > limit {
            let message = format!("a file that describes a word passes the limit of {limit} bytes");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        let lossy = |error: FromUtf8Error| String::from_utf8_lossy(error.as_bytes()).into_owned();
        Ok(Written(String::from_utf8(bytes).unwrap_or_else(lossy)))
    }
}

impl Source {
    /// Each WORD of a list. Blank lines, comments and the quotes of a cell are left out.
    pub(crate) fn read_words(&self) -> Result<Vec<String>> {
        let written = self.read_written()?;
        let word = |line: &str| {
            let cell = line
                .strip_prefix('"')
                .and_then(|rest| rest.trim_end_matches(is_separator).strip_suffix('"'));
            Some(cell.unwrap_or(line).trim().replace('\t', " "))
                .filter(|word| !word.is_empty() && !word.starts_with('#'))
        };
        Ok(written.lines().map(str::trim).filter_map(word).collect())
    }

    /// The lines of a grammar.
    pub(crate) fn read_grammar(&self) -> Result<Written> {
        let content = decode(refuse_other_formats(self.unpacked(self.raw()?)?)?)?;
        Written::read_up_to(content, GRAMMAR_BYTES)
    }
}
