//! A permutation that moves a few stretches, with a table for following it from point to point.

use super::matches::Match;
use crate::base::number::Int;

struct Move<T> {
    /// From its `start` to its `source`.
    first: Match<T>,
    /// The stretch in which its first point lands.
    landing: usize,
}

/// The stretches in order, and then an empty one.
pub(super) struct Exchange<T>(Vec<Move<T>>);

/// A point, and the stretch that has it.
pub(super) struct Point<T> {
    pub(super) at: T,
    stretch: usize,
}

impl<T: Int> Exchange<T> {
    /// Of the points before `end`, from the first point of each stretch.
    pub(super) fn new(firsts: impl Iterator<Item = Match<T>>, end: &T) -> Exchange<T> {
        let after = Match { start: end.clone(), source: T::zero(), common: T::zero() };
        let moves = firsts.chain([after]).map(|first| Move { first, landing: 0 });
        let mut own = Exchange(moves.collect());
        own.0.sort_unstable_by(|x, y| x.first.start.cmp(&y.first.start));
        let mut by_source: Vec<usize> = (0..own.0.len()).collect();
        by_source.sort_unstable_by_key(|&stretch| &own.0[stretch].first.source);
        by_source.into_iter().fold(0, |earlier, stretch| {
            own.0[stretch].landing = own.stretch_from(earlier, &own.0[stretch].first.source);
            own.0[stretch].landing
        });
        own
    }

    pub(super) fn point(&self, at: T) -> Point<T> {
        Point { stretch: self.far_stretch(0, &at), at }
    }

    #[inline]
    pub(super) fn stretch(&self, point: &Point<T>) -> &Match<T> {
        &self.0[point.stretch].first
    }

    #[inline]
    pub(super) fn advance(&self, point: &mut Point<T>) {
        let Move { first, landing } = &self.0[point.stretch];
        point.at -= &first.start;
        point.at += &first.source;
        point.stretch = self.stretch_from(*landing, &point.at);
    }

    /// The stretch that has a point, which is mostly close after `stretch`.
    #[inline]
    fn stretch_from(&self, stretch: usize, at: &T) -> usize {
        let is_before = |next: usize| *at < self.0[next].first.start;
        (stretch..stretch + 4)
            .find(|&own| is_before(own + 1))
            .unwrap_or_else(|| self.far_stretch(stretch, at))
    }

    fn far_stretch(&self, from: usize, at: &T) -> usize {
        let (rest, mut reach) = (&self.0[from..], 8);
        while rest.get(reach).is_some_and(|own| own.first.start <= *at) {
            reach *= 2;
        }
        from + rest[..reach.min(rest.len())].partition_point(|own| own.first.start <= *at) - 1
    }
}
