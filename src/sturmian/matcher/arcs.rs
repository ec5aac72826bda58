//! Where the factors that fit in memory lie on the circle.

use num_bigint::BigUint;

use super::Matcher;
use crate::base::number::{Int, Pair};
use crate::circle::{CircleArc, Cuts};
use crate::sturmian::word::{Index, State};

/// The indexes of the two cuts between which a factor's arc lies.
pub(crate) struct Bounds {
    pub(crate) start: usize,
    pub(crate) end: usize,
}

impl Matcher {
    /// Those of the factor of `length` letters in `state`.
    #[inline]
    pub(crate) fn bounds(&self, state: &State<u64>, length: usize) -> Bounds {
        // The last fork cut the arc: a letter b there fixed its start, and a letter a its end.
        let fork = length - state.depth as usize;
        let other = length - (state.before + self.automaton.rows[state.level].lengths.low) as usize;
        match state.level.is_multiple_of(2) {
            true => Bounds { start: other, end: fork },
            false => Bounds { start: fork, end: other },
        }
    }
}

impl Index {
    /// The points at which the factor of `length` letters in `state` occurs in the cyclic word. The
    /// first copy of yk leaves θ(k−1) of them, and each further copy θk fewer.
    pub(crate) fn factor_arc(&self, state: &State<u64>, length: usize) -> CircleArc {
        let matcher = Matcher::of(self);
        let sizes = matcher.automaton.sizes(self, state.level);
        let mut size = sizes.high.clone();
        size.sub_product(&sizes.low, &BigUint::from(state.copies));
        let start = Cuts::point(self.rotation(), matcher.bounds(state, length).start);
        CircleArc { start, length: size }
    }

    /// The same for a non-empty pattern, if it occurs there.
    pub(crate) fn exact_arc(&self, pattern: &[u8]) -> Option<CircleArc> {
        Some(self.factor_arc(&Matcher::of(self).locate(pattern)?, pattern.len()))
    }

    /// The least cyclic factor of `length` letters less its first letter a, if it is at hand: the
    /// word's prefix.
    #[inline]
    pub(crate) fn least_factor_tail(&self, length: usize) -> Option<&[u8]> {
        let automaton = &Matcher::of(self).automaton;
        automaton.prefix.get(..length - 1).filter(|_| (length as u64) < automaton.longest)
    }

    /// The cells of the cyclic factors of `length` letters, for 1 ≤ length ≤ N and N ≥ 2.
    pub(crate) fn cuts(&self, length: usize) -> Cuts {
        let automaton = &Matcher::of(self).automaton;
        let last = (length as u64).min(automaton.longest - 1);
        let level = automaton.rows.partition_point(|row| row.lengths.high <= last) - 1;
        let Pair { low, high } = automaton.rows[level].lengths;
        // The cuts nearest to 0 are those of qk and of the greatest q(k−1) + t·qk.
        let copies = (last - low) / high;
        let (mut least, mut greatest) = (high as usize, (low + copies * high) as usize);
        if level.is_multiple_of(2) {
            std::mem::swap(&mut least, &mut greatest);
        }
        Cuts { last: last as usize, least, greatest }
    }
}
