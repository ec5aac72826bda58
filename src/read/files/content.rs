//! What passes from one stage to the next: bytes that lie in memory, or that are still to come.

use std::borrow::Cow;
use std::io::{self, BufRead, Read};
use std::thread;
use std::time::Duration;

use crate::base::bytes::{read_char, span_by};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::memory;
use crate::base::stop::checkpoint;

/// So much of a file's start shows its layout.
pub(super) const HEAD_BYTES: usize = 1 << 16;
pub(super) const BUFFER_BYTES: usize = 1 << 17;

/// Some processors copy four times slower to a place just past the start of a page, which is where
/// the allocator puts a large buffer.
const PAGE_BYTES: usize = 4096;

/// The content of a [`Source`](super::Source).
pub(crate) struct Content<'a> {
    /// All of it, if it lies in memory.
    whole: &'a [u8],
    stream: Option<Box<Stream<'a>>>,
}

struct Stream<'a> {
    /// None once it has ended. A terminal that has given the end must not be asked again.
    reader: Option<Box<dyn Read + 'a>>,
    /// Why it ended, if it failed. Every later read fails alike.
    fault: Option<Error>,
    buffer: Vec<u8>,
    /// The part of the buffer that is still to be taken.
    start: usize,
    end: usize,
}

impl Stream<'_> {
    /// Reads once more, after what is still to be taken. An input that is not ready is waited for.
    #[inline(never)]
    fn read_more(&mut self) -> io::Result<()> {
        checkpoint();
        let page = self.buffer.as_ptr().addr().wrapping_neg() % PAGE_BYTES;
        self.buffer.copy_within(self.start..self.end, page);
        (self.start, self.end) = (page, page + self.end - self.start);
        while let Some(reader) = &mut self.reader {
            match reader.read(&mut self.buffer[self.end..page + BUFFER_BYTES]) {
                Ok(0) => self.reader = None,
                Ok(count) => {
                    self.end += count;
                    break;
                }
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) if error.kind() == io::ErrorKind::WouldBlock => {
                    thread::sleep(Duration::from_millis(1))
                }
                Err(error) => (self.fault, self.reader) = (Some(Error::io(error)), None),
            }
        }
        self.fault.clone().map_or(Ok(()), |fault| Err(io::Error::other(fault)))
    }
}

impl<'a> Content<'a> {
    pub(super) fn in_place(whole: &'a [u8]) -> Content<'a> {
        Content { whole, stream: None }
    }

    pub(super) fn streamed(reader: impl Read + 'a) -> Content<'a> {
        let buffer = vec![0; BUFFER_BYTES + PAGE_BYTES];
        let stream =
            Stream { reader: Some(Box::new(reader)), fault: None, buffer, start: 0, end: 0 };
        Content { whole: &[], stream: Some(Box::new(stream)) }
    }

    /// The next bytes, without taking them: as many as are `enough`, or one more than a head, or all.
    pub(super) fn peek(&mut self, enough: impl Fn(&[u8]) -> bool) -> Result<&[u8]> {
        while let Some(stream) = &mut self.stream
            && stream.reader.is_some()
            && stream.end - stream.start <= HEAD_BYTES
            && !enough(&stream.buffer[stream.start..stream.end])
        {
            stream.read_more().map_err(Error::io)?;
        }
        let ready = self.ready()?;
        Ok(&ready[..ready.len().min(HEAD_BYTES + 1)])
    }

    /// Appends the rest to `bytes`, or stops once those are more than the `limit`.
    pub(super) fn read_up_to(mut self, limit: u64, bytes: &mut Vec<u8>) -> Result<()> {
        while let ready @ [_, ..] = self.ready()?
            && bytes.len() as u64 <= limit
        {
            let count = ready.len().min(BUFFER_BYTES);
            memory::extend(bytes, &ready[..count])?;
            self.consume(count);
        }
        Ok(())
    }

    /// The rest, which is copied only if it does not lie in memory.
    pub(super) fn into_bytes(self) -> Result<Cow<'a, [u8]>> {
        if self.stream.is_none() {
            return Ok(self.whole.into());
        }
        let mut bytes = Vec::new();
        self.read_up_to(u64::MAX, &mut bytes).map(|()| bytes.into())
    }

    /// Some of the next bytes, or none at the end.
    #[inline]
    pub(super) fn ready(&mut self) -> Result<&[u8]> {
        self.fill_buf().map_err(Error::io)
    }
}

impl Read for Content<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}

impl BufRead for Content<'_> {
    #[inline(always)]
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        let Some(stream) = &mut self.stream else {
            return Ok(self.whole);
        };
        if stream.start == stream.end {
            stream.read_more()?;
        }
        Ok(&stream.buffer[stream.start..stream.end])
    }

    #[inline]
    fn consume(&mut self, amount: usize) {
        match &mut self.stream {
            Some(stream) => stream.start += amount,
            None => self.whole = &self.whole[amount..],
        }
    }
}

/// A content, and the number of the line that it has reached. A line ends in LF, CRLF or CR.
pub(super) struct Lines<'a, 'b> {
    pub(super) content: &'b mut Content<'a>,
    pub(super) number: u64,
    /// Whether the content is only a head, whose end is not the file's.
    pub(super) is_cut: bool,
}

impl Lines<'_, '_> {
    /// The next byte, which is not taken.
    #[inline]
    pub(super) fn first(&mut self) -> Result<Option<u8>> {
        Ok(self.content.ready()?.first().copied())
    }

    /// Takes a character. Every line break is `'\n'`.
    #[inline]
    pub(super) fn character(&mut self) -> Result<Option<char>> {
        let character = read_char(self.content).map_err(Error::io)?;
        if character == Some('\r') && self.first()? == Some(b'\n') {
            self.content.consume(1);
        } else if !matches!(character, Some('\r' | '\n')) {
            return Ok(character);
        }
        self.number += 1;
        Ok(Some('\n'))
    }

    /// Takes the rest of the line, but not its line break, in parts.
    pub(super) fn each_part(&mut self, mut take: impl FnMut(&[u8]) -> Result<()>) -> Result<()> {
        loop {
            let ready = self.content.ready()?;
            let ready = &ready[..ready.len().min(BUFFER_BYTES)];
            let count = span_by(ready, |byte| (byte != b'\n') & (byte != b'\r'));
            if count == 0 {
                return Ok(());
            }
            take(&ready[..count])?;
            self.content.consume(count);
        }
    }

    /// The same, of which it keeps the start.
    pub(super) fn rest(&mut self) -> Result<String> {
        let mut start = Vec::new();
        self.each_part(|part| {
            start.extend_from_slice(&part[..part.len().min(HEAD_BYTES - start.len())]);
            Ok(())
        })?;
        Ok(String::from_utf8_lossy(&start).into_owned())
    }

    /// The error for a file that leaves its layout here.
    pub(super) fn fault(&self, message: impl Into<String>) -> Error {
        Error::new(ErrorKind::Syntax, message).on_line(self.number)
    }
}
