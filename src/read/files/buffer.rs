//! The memory that a stream is read into.

/// Some processors copy four times slower to a place just past the start of a page, which is where
/// the allocator puts a large buffer.
const ALIGNMENT: usize = 4096;

#[derive(Default)]
pub(super) struct Buffer {
    bytes: Vec<u8>,
    /// The part that is still to be taken.
    pub(super) start: usize,
    pub(super) end: usize,
}

impl Buffer {
    #[inline(always)]
    pub(super) fn ready(&self) -> &[u8] {
        &self.bytes[self.start..self.end]
    }

    /// Forgets what it has, and makes room for `count` bytes at the start of a page.
    pub(super) fn clear(&mut self, count: usize) {
        self.bytes.resize(self.bytes.len().max(count + ALIGNMENT), 0);
        self.start = self.bytes.as_ptr().addr().wrapping_neg() % ALIGNMENT;
        self.end = self.start;
    }

    /// So many bytes after what it has.
    pub(super) fn room(&mut self, count: usize) -> &mut [u8] {
        self.bytes.resize(self.bytes.len().max(self.end + count), 0);
        &mut self.bytes[self.end..][..count]
    }
}
