//! The names of the arrays over a text's suffixes.

/// An array with an entry for each suffix. See [`Text::entries`](crate::Text::entries).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Array {
    /// By rank: the start of the suffix.
    Sa,
    /// By position: the rank of the suffix.
    Isa,
    /// By rank: the length of the common prefix with the suffix before, or 0 for the first.
    Lcp,
    /// The same by position.
    Plcp,
    /// By position: the start of the suffix before in sorted order, or the text's length if there is none.
    Phi,
    /// By position: the length of the longest factor there that also starts earlier.
    Lpf,
}

/// Whether an [`Array`] is that of the text alone, or of the text and a final `$`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sentinel {
    /// As in libsais.
    Without,
    /// `$` is less than every letter. The array has one more entry.
    With,
}
