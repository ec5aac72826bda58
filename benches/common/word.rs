//! Words, with their letters written out.

use sturmian::{BigUint, Index, Window};

/// 39 million letters, whose long periodic factors make it the opposite of a Fibonacci word.
pub(crate) const UNEVEN: &str = "5,120,1,40,2,9,68";

/// The index of a word that the benchmarks themselves name.
pub(crate) fn index(word: &str) -> Index {
    word.parse().expect("a valid word")
}

/// The same for any window.
pub(crate) fn window(word: &str) -> Window {
    word.parse().expect("a valid word")
}

/// A count or position in a word that fits in memory.
#[inline]
pub(crate) fn small(number: &BigUint) -> u64 {
    number.try_into().expect("a number that fits a machine word")
}

/// A window of a standard word that fits in memory.
pub(crate) struct Word {
    pub(crate) index: Index,
    pub(crate) window: Window,
    pub(crate) text: Vec<u8>,
}

impl Word {
    /// The text comes from the recurrence and not from the library, so it can check the library.
    pub(crate) fn new(word: &str) -> Word {
        let window = window(word);
        let index = window.index().clone();
        let (mut older, mut text) = (b"b".to_vec(), b"a".to_vec());
        for term in index.directive() {
            let mut next = text.repeat(small(term) as usize);
            next.extend_from_slice(&older);
            older = std::mem::replace(&mut text, next);
        }
        text.rotate_left(small(window.start()) as usize);
        text.truncate(small(window.length()) as usize);
        Word { index, window, text }
    }
}
