//! Pattern files: one pattern a line, or the Pizza&Chili layout.

use std::io::BufRead;

use super::pattern::{DontCares, Pattern, Piece, too_long};
use crate::bytes::{Reader, Symbols, read_char, span_by};
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::number::describe;
use crate::syntax::Alphabet;

/// How much of a comment is looked at.
const HEADER_CHARS: usize = 200;

/// Reads the patterns of a UTF-8 file, one at a time.
///
/// The file has one pattern a line. Blank lines, `#` comments and white space around a pattern are
/// skipped, and lines may end in LF, CRLF or CR. After a Pizza&Chili header,
/// `# number=K length=M …`, come exactly K patterns of M letters, joined or one a line.
///
/// ```
/// use sturmian::search::PatternReader;
/// use sturmian::{Alphabet, Index};
///
/// let index: Index = "fib:10".parse()?;
/// let mut file = PatternReader::new("abaab\n# and a gap:\na.a\n".as_bytes(), Alphabet::AB);
/// let mut counts = Vec::new();
/// while let Some(entry) = file.next_entry()? {
///     counts.push(match entry.letters() {
///         Some(letters) => index.count_exact(letters),
///         None => index.find(&entry.to_pattern())?.count(),
///     });
/// }
/// assert_eq!(counts, [33u32.into(), 55u32.into()]);
/// # Ok::<(), sturmian::Error>(())
/// ```
///
/// # Cost
/// One pass, holding one pattern. Plain letters are lent from the reader's buffer.
#[derive(Clone, Debug)]
pub struct PatternReader<R> {
    reader: Reader<R>,
    alphabet: Alphabet,
    header: Option<Header>,
    /// The number of patterns given so far.
    count: u64,
    /// The current line, from 1, and the number of characters already read from it.
    line: u64,
    column: u64,
    after_return: bool,
    /// The bytes of the reader's buffer that the last entry borrowed.
    lent: usize,
    scratch: Vec<u8>,
}

#[derive(Clone, Copy, Debug)]
struct Header {
    number: u64,
    length: u64,
}

/// One pattern of a file.
#[derive(Clone, Debug)]
pub struct PatternEntry<'a> {
    content: Content<'a>,
    line: u64,
}

#[derive(Clone, Debug)]
enum Content<'a> {
    Letters(&'a [u8]),
    Parsed(Pattern),
}

impl PatternEntry<'_> {
    /// The bytes `b'a'` and `b'b'`, for [`count_exact`](crate::Index::count_exact), if the pattern
    /// has no don't-care and no repeat.
    #[inline]
    pub fn letters(&self) -> Option<&[u8]> {
        match &self.content {
            Content::Letters(letters) => Some(letters),
            Content::Parsed(pattern) => pattern.written_out().filter(|_| pattern.is_exact()),
        }
    }

    /// The line that it is on, from 1.
    pub fn line(&self) -> u64 {
        self.line
    }

    /// The pattern, whatever it has.
    pub fn to_pattern(&self) -> Pattern {
        match &self.content {
            Content::Letters(letters) => {
                let pieces = vec![Piece::Letters(letters.to_vec())];
                Pattern::new(pieces, DontCares::Absent).expect("an entry is not empty")
            }
            Content::Parsed(pattern) => pattern.clone(),
        }
    }
}

impl Header {
    /// Reads what follows a `#`. A comment that comes close to a header is an error, since joined
    /// patterns would be misread as one.
    fn parse(comment: &str) -> Result<Option<Header>> {
        let comment = comment.to_ascii_lowercase();
        let packed: String = comment.split_whitespace().collect();
        let is_swapped = packed.starts_with("length=") && packed.contains("number=");
        if !packed.starts_with("number=") && !is_swapped {
            return Ok(None);
        }
        let mut fields = comment.split_whitespace();
        let mut field = |name: &str| fields.next()?.strip_prefix(name)?.parse::<u64>().ok();
        let (Some(number), Some(length @ 1..)) = (field("number="), field("length=")) else {
            let message = "a Pizza&Chili header starts '# number=K length=M', with M of 1 or more";
            return Err(Error::new(ErrorKind::Syntax, message));
        };
        if length > limits::PATTERN_BYTES as u64 {
            return Err(too_long());
        }
        Ok(Some(Header { number, length }))
    }
}

impl<R: BufRead> PatternReader<R> {
    /// Starts to read patterns whose letters are those of `alphabet`.
    pub fn new(reader: R, alphabet: Alphabet) -> PatternReader<R> {
        PatternReader {
            reader: Reader::new(reader),
            alphabet,
            header: None,
            count: 0,
            line: 1,
            column: 0,
            after_return: false,
            lent: 0,
            scratch: Vec::new(),
        }
    }

    /// The next pattern, or `None` at the end of the file. An error gives the line.
    #[inline]
    pub fn next_entry(&mut self) -> Result<Option<PatternEntry<'_>>> {
        self.reader.consume(std::mem::take(&mut self.lent));
        let Some(length) = self.plain_length().map_err(Error::io)? else {
            let pattern = self.read_pattern()?;
            let line = self.line;
            return Ok(
                pattern.map(|pattern| PatternEntry { content: Content::Parsed(pattern), line })
            );
        };
        self.lent = length;
        self.count += 1;
        self.column += length as u64;
        self.after_return = false;
        let mut letters = &self.reader.fill_buf().map_err(Error::io)?[..length];
        if let Some([a, b]) = self.alphabet.ascii().filter(|bytes| bytes != b"ab") {
            self.scratch.clear();
            Symbols([a, b, b]).translate(letters, Symbols(*b"abb"), &mut self.scratch);
            letters = &self.scratch;
        }
        Ok(Some(PatternEntry { content: Content::Letters(letters), line: self.line }))
    }

    /// Whether [`next_entry`](Self::next_entry) may have to wait for more input. A program that
    /// answers patterns from a pipe writes its answers out when this is true.
    pub fn may_wait(&mut self) -> bool {
        self.reader.consume(std::mem::take(&mut self.lent));
        let ahead = self.reader.at_hand().trim_ascii_start();
        // No character of a joined pattern takes more than four bytes.
        let enough = self.header.map_or(usize::MAX, |header| 4 * header.length as usize);
        let ahead = &ahead[..ahead.len().min(enough)];
        let line = span_by(ahead, |byte| (byte != b'\n') & (byte != b'\r'));
        let starts_pattern =
            ahead.first().is_some_and(|&byte| byte.is_ascii_graphic() && byte != b'#');
        !starts_pattern || line == ahead.len() && line < enough
    }

    /// The length of the next pattern, if it is plain letters and lies whole in the buffer.
    #[inline]
    fn plain_length(&mut self) -> std::io::Result<Option<usize>> {
        let Some([a, b]) = self.alphabet.ascii() else {
            return Ok(None);
        };
        while let Some(&byte @ (b'\n' | b'\r')) = self.reader.fill_buf()?.first() {
            self.reader.consume(1);
            self.pass(byte.into());
        }
        let buffer = self.reader.fill_buf()?;
        let most = self.header.map_or(limits::PATTERN_BYTES, |header| header.length as usize);
        let length = Symbols([a, b, b]).span(&buffer[..buffer.len().min(most)]);
        let whole = match self.header {
            Some(header) => length == most && self.count < header.number,
            None => length > 0 && matches!(buffer.get(length), Some(b'\n' | b'\r')),
        };
        Ok(whole.then_some(length))
    }

    /// Keeps the line and the column as `character` is read.
    #[inline]
    fn pass(&mut self, character: char) {
        self.column += 1;
        if matches!(character, '\n' | '\r') {
            self.line += u64::from(!(character == '\n' && self.after_return));
            self.column = 0;
        }
        self.after_return = character == '\r';
    }

    /// The next character of the line. The line break is left unread.
    fn next_in_line(&mut self) -> Result<Option<char>> {
        if let Some(b'\n' | b'\r') = self.reader.fill_buf().map_err(Error::io)?.first() {
            return Ok(None);
        }
        self.next_char()
    }

    fn next_char(&mut self) -> Result<Option<char>> {
        let character = read_char(&mut self.reader).map_err(Error::io)?;
        character.inspect(|&character| self.pass(character));
        Ok(character)
    }

    fn starts_comment(&self, character: char) -> bool {
        character == '#' && self.alphabet.letter('#').is_none()
    }

    /// Reads a comment from after its `#`, and gives its start.
    fn comment(&mut self) -> Result<String> {
        let mut start = String::new();
        while let Some(character) = self.next_in_line()? {
            if start.len() < HEADER_CHARS {
                start.push(character);
            }
        }
        Ok(start)
    }

    /// The next character that is neither white space nor in a comment or a header.
    fn significant(&mut self) -> Result<Option<char>> {
        while let Some(character) = self.next_char()? {
            if character.is_whitespace() {
                continue;
            }
            if !self.starts_comment(character) {
                return Ok(Some(character));
            }
            let comment = self.comment()?;
            self.take_header(&comment)?;
        }
        Ok(None)
    }

    /// Keeps the header that `comment` is, if it is one.
    fn take_header(&mut self, comment: &str) -> Result<()> {
        let header = Header::parse(comment).map_err(|error| error.on_line(self.line))?;
        if header.is_some() && (self.count > 0 || self.header.is_some()) {
            return Err(self.fault(
                "a Pizza&Chili header must come before all patterns: give each file by itself",
            ));
        }
        self.header = self.header.or(header);
        Ok(())
    }

    fn fault(&self, message: impl Into<String>) -> Error {
        Error::new(ErrorKind::Syntax, message).on_line(self.line)
    }

    /// Reads any pattern, in any layout.
    fn read_pattern(&mut self) -> Result<Option<Pattern>> {
        let Some(first) = self.significant()? else {
            return match self.header {
                Some(header) if self.count != header.number => Err(self.miscount(header, 0)),
                _ => Ok(None),
            };
        };
        let indent = self.column - 1;
        let length = self.read_text(first)?;
        // Even where `#` is a letter, a header shows by what follows it.
        if self.scratch.starts_with(b"# number=") {
            let start = &self.scratch[1..self.scratch.len().min(HEADER_CHARS)];
            let comment = String::from_utf8_lossy(start).into_owned();
            self.take_header(&comment)?;
            self.comment()?;
            return self.read_pattern();
        }
        if let Some(header) = self.header
            && (length != header.length || self.count == header.number)
        {
            return Err(self.miscount(header, length));
        }
        let text = std::str::from_utf8(&self.scratch).expect("whole characters were copied");
        let pattern = Pattern::parse_in(text.trim_end(), self.alphabet).map_err(|error| {
            let column = error.column().unwrap_or(1) + indent;
            error.on_line(self.line).in_column(column)
        })?;
        self.count += 1;
        Ok(Some(pattern))
    }

    /// Copies the text of the pattern that starts with `first`, and counts its characters.
    fn read_text(&mut self, first: char) -> Result<u64> {
        self.scratch.clear();
        let most = self.header.map_or(u64::MAX, |header| header.length);
        let (mut next, mut length) = (Some(first), 0);
        while let Some(character) = next {
            if self.starts_comment(character) {
                self.comment()?;
                break;
            }
            if self.header.is_some() && self.alphabet.letter(character).is_none() {
                if character.is_whitespace() {
                    break;
                } else if !matches!(character, '.' | '*') {
                    let (found, alphabet) = (describe(character), self.alphabet);
                    let message = format!(
                        "{found} is not a letter of the alphabet {alphabet}; \
                         for other letters, use --alphabet"
                    );
                    return Err(self.fault(message).in_column(self.column));
                }
            }
            self.scratch.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes());
            length += 1 + self.copy_plain(most - length - 1)?;
            if self.scratch.len() > limits::PATTERN_BYTES {
                return Err(too_long().on_line(self.line));
            }
            // No pattern has a control character, so the parser need see no more.
            let hopeless = character.is_control() && !character.is_whitespace();
            next = if length < most && !hopeless { self.next_in_line()? } else { None };
        }
        Ok(length)
    }

    /// Copies, in bulk, up to `most` of the next characters that need no thought.
    fn copy_plain(&mut self, most: u64) -> Result<u64> {
        let buffer = self.reader.fill_buf().map_err(Error::io)?;
        let buffer = &buffer[..buffer.len().min(most.min(1 << 20) as usize)];
        let count = match (self.header, self.alphabet.ascii()) {
            (None, _) => span_by(buffer, |byte| byte.is_ascii_graphic() & (byte != b'#')),
            (Some(_), Some([a, b])) => Symbols([a, b, b'.']).span(buffer),
            (Some(_), None) => 0,
        };
        self.scratch.extend_from_slice(&buffer[..count]);
        self.reader.consume(count);
        self.column += count as u64;
        Ok(count as u64)
    }

    /// The error for a body that does not fit its header, when `extra` letters have been read past
    /// the last whole pattern.
    fn miscount(&mut self, Header { number, length }: Header, extra: u64) -> Error {
        let line = self.line;
        let mut found = u128::from(self.count) * u128::from(length) + u128::from(extra);
        let promised = u128::from(number) * u128::from(length);
        // An endless body must not keep the error waiting.
        let enough = found + limits::PATTERN_BYTES as u128 / 4;
        while found < enough && matches!(self.significant(), Ok(Some(_))) {
            found += 1;
        }
        let header =
            format!("the header promises {number} patterns of {length} letters, {promised} in all");
        let message = if found == promised {
            format!("{header}, but this line breaks off after {extra} letters of a pattern")
        } else {
            let amount = if found == enough { "at least " } else { "" };
            format!(
                "{header}, but the body has {amount}{found} letters ({} patterns)",
                found / u128::from(length)
            )
        };
        Error::new(ErrorKind::Syntax, message).on_line(line)
    }
}
