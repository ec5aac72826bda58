//! Cutting by content. Whether a chunk ends depends on its length and its last few items, so an edit changes the
//! chunks near it and no others.

use std::hash::{BuildHasher, Hash};

use foldhash::HashMap;

use crate::base::bytes::scramble;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::memory;
use crate::base::stop::checkpoint;

/// The hash forgets an item after six more.
const SHIFT: u32 = 11;
const SHORTEST: usize = 16;

/// A chunk ends where so many top bits of the hash are zero. A text of few factors may have no such place, so one
/// bit fewer is asked for after each `PATIENCE` items.
const ZERO_BITS: usize = 5;
const PATIENCE: usize = 128;
const LONGEST: usize = ZERO_BITS * PATIENCE;

/// The different chunks of a row, numbered as they first come.
#[derive(Default)]
pub(super) struct Chunks<T> {
    /// Those of all the chunks, one after another.
    items: Vec<T>,
    chunks: Vec<Chunk>,
    by_hash: HashMap<u64, u32>,
    last: Option<u32>,
    /// The items after the last cut.
    waiting: Vec<T>,
}

#[derive(Clone, Copy)]
struct Chunk {
    start: usize,
    length: u32,
    /// The chunk that followed it last time. It mostly does again, and then no hash is needed.
    next: u32,
}

/// The length of the chunk that starts these `items`.
#[inline]
fn first_length<T: Copy + Into<u64>>(items: &[T]) -> usize {
    let mut hash = 0u64;
    let is_end = |&(length, &item): &(usize, &T)| {
        hash = (hash << SHIFT).wrapping_add(scramble(item.into()));
        hash.leading_zeros() as usize + length / PATIENCE >= ZERO_BITS && length >= SHORTEST
    };
    let unseen = SHORTEST - u64::BITS.div_ceil(SHIFT) as usize;
    (1..).zip(items).skip(unseen).find(is_end).map_or(items.len(), |(length, _)| length)
}

impl<T: Copy + Eq + Hash + Into<u64>> Chunks<T> {
    #[inline]
    fn get(&self, number: u32) -> &[T] {
        let Chunk { start, length, .. } = self.chunks[number as usize];
        &self.items[start..][..length as usize]
    }

    pub(super) fn all(&self) -> impl Iterator<Item = &[T]> {
        (0..self.chunks.len() as u32).map(|number| self.get(number))
    }

    /// The items that it keeps, and one more for each chunk.
    pub(super) fn size(&self) -> usize {
        self.items.len() + self.chunks.len()
    }

    /// The items of a `row` of chunks.
    #[cfg(feature = "files")]
    pub(super) fn expand(&self, row: &[u32]) -> Result<Vec<T>> {
        let mut items =
            memory::with_capacity(row.iter().map(|&number| self.get(number).len()).sum())?;
        row.iter().for_each(|&number| items.extend_from_slice(self.get(number)));
        Ok(items)
    }

    /// Takes some more `items`, and gives the numbers of the chunks that are now certain.
    pub(super) fn cut(&mut self, items: &[T], is_last: bool) -> Result<Vec<u32>> {
        checkpoint();
        let (mut waiting, mut row) = (std::mem::take(&mut self.waiting), Vec::new());
        waiting.extend_from_slice(items);
        let mut rest = &waiting[..];
        while rest.len() >= if is_last { 1 } else { LONGEST } {
            let expected = self.last.map(|last| self.chunks[last as usize].next);
            let number = match expected.filter(|&next| rest.starts_with(self.get(next))) {
                Some(next) => next,
                None => self.number(&rest[..first_length(rest)])?,
            };
            if let Some(last) = self.last.replace(number) {
                self.chunks[last as usize].next = number;
            }
            rest = &rest[self.get(number).len()..];
            row.push(number);
        }
        waiting.drain(..waiting.len() - rest.len());
        waiting.shrink_to(2 * super::PIECE);
        self.waiting = waiting;
        Ok(row)
    }

    /// A chunk whose hash is that of another one gets a new number, which costs only room.
    fn number(&mut self, chunk: &[T]) -> Result<u32> {
        let hash = self.by_hash.hasher().hash_one(chunk);
        if let Some(&number) = self.by_hash.get(&hash).filter(|&&number| self.get(number) == chunk)
        {
            return Ok(number);
        }
        let too_many =
            |_| Error::new(ErrorKind::Limit, "the text passes the limit of 2^32 different chunks");
        let number = u32::try_from(self.chunks.len() + 1).map_err(too_many)? - 1;
        memory::push(
            &mut self.chunks,
            Chunk { start: self.items.len(), length: chunk.len() as u32, next: number },
        )?;
        memory::extend(&mut self.items, chunk)?;
        memory::insert(&mut self.by_hash, hash, number).map(|()| number)
    }
}
