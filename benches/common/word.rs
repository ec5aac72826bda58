//! Words, with their letters written out.

use sturmian::{BigUint, Index};

/// 39 million letters, whose long periodic stretches make it the opposite of a Fibonacci word.
pub(crate) const UNEVEN: &str = "5,120,1,40,2,9,68";

/// The index of a word that the benchmarks themselves name.
pub(crate) fn index(word: &str) -> Index {
    word.parse().expect("a valid word")
}

/// A count or position in a word that fits in memory.
#[inline]
pub(crate) fn small(number: &BigUint) -> u64 {
    number.try_into().expect("a number that fits a machine word")
}

/// A standard word that fits in memory.
pub(crate) struct Word {
    pub(crate) index: Index,
    pub(crate) text: Vec<u8>,
}

impl Word {
    /// The text comes from the recurrence and not from the library, so it can check the library.
    pub(crate) fn new(word: &str) -> Word {
        let index = index(word);
        let (mut older, mut text) = (b"b".to_vec(), b"a".to_vec());
        for term in index.directive() {
            let mut next = text.repeat(small(term) as usize);
            next.extend_from_slice(&older);
            older = std::mem::replace(&mut text, next);
        }
        Word { index, text }
    }
}
