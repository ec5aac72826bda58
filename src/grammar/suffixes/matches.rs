//! For each position, another one and the common prefix of their suffixes, in a few pieces.

use num_bigint::BigUint;

use crate::base::cores::both;
use crate::base::number::Int;
use crate::base::stop::checkpoint;

/// Comparing the suffixes at so many runs costs more than starting a thread.
const SHARED_RUNS: usize = 1 << 12;

/// That of one position. In a piece, `start` and `source` rise by one together as `common` falls.
#[derive(Clone)]
pub(crate) struct Match<T> {
    pub(crate) start: T,
    pub(crate) source: T,
    pub(crate) common: T,
}

/// The first of each piece, ascending from position 0.
pub(crate) struct Matches<T>(pub(crate) Vec<Match<T>>);

/// A previous factor.
pub(crate) struct Link<T> {
    pub(crate) source: T,
    pub(crate) common: T,
}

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
    /// φ and PLCP, from the `edges` that lead from the first suffix of each run of the BWT to the one before it. A
    /// `comparer` finds common prefixes. The last piece is the sentinel's.
    pub(crate) fn of_edges<C: FnMut(&T, &T) -> T>(
        edges: impl Iterator<Item = [T; 2]>,
        comparer: impl Fn() -> C + Sync,
    ) -> Matches<T> {
        let piece = |[start, source]: [T; 2]| Match { start, source, common: T::zero() };
        let mut pieces: Vec<Match<T>> = edges.map(piece).collect();
        pieces.sort_unstable_by(|x, y| x.start.cmp(&y.start));
        let compare = |half: &[Match<T>]| {
            let mut common = comparer();
            Vec::from_iter(half.iter().map(|piece| common(&piece.start, &piece.source)))
        };
        let halves = pieces[..pieces.len() - 1].split_at(pieces.len() / 2);
        let commons = both(pieces.len() > SHARED_RUNS, halves.into(), compare);
        for (piece, common) in pieces.iter_mut().zip(commons.into_iter().flatten()) {
            piece.common = common;
        }
        Matches(pieces)
    }

    /// That of the text, if the last piece is the sentinel's.
    pub(crate) fn length(&self) -> &T {
        &self.0[self.0.len() - 1].start
    }

    /// The place of the piece that has a `position`.
    pub(crate) fn place(&self, position: &T) -> usize {
        self.0.partition_point(|piece| piece.start <= *position) - 1
    }

    pub(crate) fn piece(&self, position: &T) -> &Match<T> {
        &self.0[self.place(position)]
    }

    /// The previous factor at a `position`. One that overlaps itself is followed out of its piece at once,
    /// since it only grows on the way.
    pub(crate) fn link(&self, position: &T) -> Option<Link<T>> {
        checkpoint();
        let piece = self.piece(position);
        let common = Some(piece.common_at(position)).filter(|common| !common.is_zero())?;
        let mut offset = position.minus(&piece.start);
        offset.reduce(&piece.start.minus(&piece.source));
        Some(Link { source: offset.plus(&piece.source), common })
    }

    /// The first occurrence of a factor. There the longest previous factor is shorter than it, so that is the
    /// end of the chain of those that are not.
    pub(crate) fn leftmost(&self, mut start: T, length: &T) -> T {
        if length.is_zero() {
            return T::zero();
        }
        while let Some(link) = self.link(&start).filter(|link| link.common >= *length) {
            start = link.source;
        }
        start
    }

    pub(crate) fn widened(&self) -> Matches<BigUint> {
        let wide = |piece: &Match<T>| Match {
            start: piece.start.big(),
            source: piece.source.big(),
            common: piece.common.big(),
        };
        Matches(self.0.iter().map(wide).collect())
    }
}
