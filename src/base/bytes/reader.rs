//! A reader that outlasts interruptions, and knows what it can give without waiting.

use std::io::{self, BufRead, Read};

#[derive(Clone, Debug)]
pub(crate) struct Reader<R> {
    inner: R,
    /// How many bytes the inner reader is known to hold.
    held: usize,
}

impl<R: BufRead> Reader<R> {
    pub(crate) fn new(inner: R) -> Reader<R> {
        Reader { inner, held: 0 }
    }

    #[cold]
    fn read_more(&mut self) -> io::Result<usize> {
        self.held = loop {
            match self.inner.fill_buf() {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                other => break other?.len(),
            }
        };
        Ok(self.held)
    }

    /// The bytes that have already arrived.
    pub(crate) fn at_hand(&mut self) -> &[u8] {
        if self.held == 0 { &[] } else { self.inner.fill_buf().unwrap_or_default() }
    }
}

impl<R: BufRead> Read for Reader<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}

impl<R: BufRead> BufRead for Reader<R> {
    #[inline(always)]
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.held == 0 && self.read_more()? == 0 {
            return Ok(&[]);
        }
        self.inner.fill_buf()
    }

    #[inline]
    fn consume(&mut self, amount: usize) {
        self.held -= amount;
        self.inner.consume(amount);
    }
}
