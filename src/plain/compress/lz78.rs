//! LZ78: Ziv and Lempel, *Compression of Individual Sequences via Variable-Rate Coding*.

use crate::base::bytes::scramble;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::records::Phrase;
use crate::base::rows::Rows;
use crate::base::stop::checkpoint;

/// The bits of a phrase's number. A text within the limit has fewer phrases.
const NUMBER_BITS: u32 = 28;

/// The phrase with the number 0 is the empty one.
struct Parsed {
    start: u32,
    /// The earlier phrase that it extends.
    shorter: u32,
    hash: u32,
}

/// The trie of the phrases. A slot has a phrase's number, under the key of its shorter phrase and its last letter. It
/// is placed by a hash of all its letters, so the place of the next one is known before this one has been fetched.
struct Trie(Vec<u64>);

#[inline(always)]
fn key(shorter: u32, letter: u8) -> u64 {
    u64::from(shorter) << 8 | u64::from(letter)
}

impl Trie {
    /// The slot that has a `key`, or is free for it.
    #[inline(always)]
    fn slot(&mut self, hash: u32, key: u64) -> &mut u64 {
        let mask = self.0.len() - 1;
        let mut place = hash as usize & mask;
        while self.0[place] != 0 && self.0[place] >> NUMBER_BITS != key {
            place = (place + 1) & mask;
        }
        &mut self.0[place]
    }

    fn grow(&mut self, phrases: &[Parsed]) -> Result<()> {
        checkpoint();
        let mut slots = memory::with_capacity(4 * self.0.len())?;
        slots.resize(4 * self.0.len(), 0);
        for entry in std::mem::replace(&mut self.0, slots).into_iter().filter(|&entry| entry != 0) {
            *self.slot(phrases[(entry % (1 << NUMBER_BITS)) as usize].hash, entry >> NUMBER_BITS) =
                entry;
        }
        Ok(())
    }
}

pub(crate) fn lz78(text: &[u8]) -> Result<Rows<Phrase>> {
    let (mut trie, mut phrases) =
        (Trie(vec![0; 1 << 7]), vec![Parsed { start: 0, shorter: 0, hash: 0 }]);
    let (mut start, mut shorter, mut hash) = (0, 0, 0);
    for (end, &letter) in (1..).zip(text) {
        hash = scramble(hash ^ u64::from(letter));
        let slot = trie.slot(hash as u32, key(shorter, letter));
        if *slot != 0 {
            shorter = (*slot % (1 << NUMBER_BITS)) as u32;
            continue;
        }
        *slot = key(shorter, letter) << NUMBER_BITS | phrases.len() as u64;
        memory::push(&mut phrases, Parsed { start, shorter, hash: hash as u32 })?;
        (start, shorter, hash) = (end, 0, 0);
        if 2 * phrases.len() > trie.0.len() {
            trie.grow(&phrases)?;
        }
    }
    phrases.extend((shorter > 0).then_some(Parsed { start, shorter, hash: 0 }));
    let length = text.len() as u32;
    Ok(Rows::indexed(phrases.len() - 1, move |rank| {
        let (Parsed { start, shorter, .. }, end) =
            (&phrases[rank + 1], phrases.get(rank + 2).map_or(length, |next| next.start));
        let source = (*shorter > 0).then(|| phrases[*shorter as usize].start.into());
        Phrase { start: (*start).into(), length: (end - start).into(), source }
    }))
}
