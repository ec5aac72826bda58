//! The places in which a word keeps what has been worked out about it.
//!
//! A word names each place by a key. The layer that fills the place says what it holds, so a word
//! imports nothing from the layers above it.

use std::sync::OnceLock;

use num_bigint::BigUint;

/// A key, and the type of the value that is kept under it.
pub(crate) trait Key {
    type Value;
}

/// One value, made when first needed.
pub(crate) type Memo<K> = OnceLock<<K as Key>::Value>;

/// The table that a standard word's letters are copied from.
pub(crate) enum LettersKey {}

/// A standard word's tables for matching.
pub(crate) enum MatcherKey {}

/// A longer standard word that holds every window of this one, far from its end.
pub(crate) enum HostKey {}

/// A text as a window of that word.
pub(crate) enum HostedKey {}

/// The points at a text's two ends.
pub(crate) enum EndsKey {}

/// A text's smallest circle.
pub(crate) enum NormalFormKey {}

/// A text's tables for counting.
pub(crate) enum CountsKey {}

/// What is kept about one text.
#[derive(Default)]
pub(crate) struct Memos {
    pub(super) hosted: Memo<HostedKey>,
    pub(super) ends: Memo<EndsKey>,
    pub(super) normal_form: Memo<NormalFormKey>,
    pub(crate) counts: Memo<CountsKey>,
    /// The least lengths with no left special factor, and with no right special one.
    pub(crate) left_special_end: OnceLock<BigUint>,
    pub(crate) right_special_end: OnceLock<BigUint>,
}
