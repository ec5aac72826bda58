//! For each position, another one and the common prefix of their suffixes, in a few pieces.

use crate::base::number::Int;

/// That of one position. In a piece, `start` and `source` rise by one together as `common` falls.
#[derive(Clone)]
pub(crate) struct Match<T> {
    pub(crate) start: T,
    pub(crate) source: T,
    pub(crate) common: T,
}

/// The first of each piece, ascending from position 0.
pub(crate) struct Matches<T>(pub(crate) Vec<Match<T>>);

impl<T: Int> Match<T> {
    /// The length of the common prefix at a `position` of its piece.
    #[inline]
    pub(crate) fn common_at(&self, position: &T) -> T {
        self.common.minus(&position.minus(&self.start))
    }

    #[inline]
    pub(crate) fn source_at(&self, position: &T) -> T {
        self.source.plus(&position.minus(&self.start))
    }
}

impl<T: Int> Matches<T> {
    /// The place of the piece that has a `position`.
    pub(crate) fn place(&self, position: &T) -> usize {
        self.0.partition_point(|piece| piece.start <= *position) - 1
    }

    pub(crate) fn piece(&self, position: &T) -> &Match<T> {
        &self.0[self.place(position)]
    }
}
