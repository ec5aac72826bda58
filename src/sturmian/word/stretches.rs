//! How often a factor occurs in a window, from the stretches of long blocks at one level.
//!
//! By Lemma 7, a factor whose state has c = `copies` occurs once for each c + 1 long blocks in a row. So
//! a stretch of s blocks holds s − c occurrences. The **mark** of a long block is the position Fk + 1
//! letters after its start. By Lemma 6, an occurrence ends `depth` letters after the mark of its last
//! block, which is `before` letters after the mark of its first.

use std::ops::RangeInclusive;

use num_bigint::BigUint;
use num_traits::Zero;

use super::Window;
use super::blocks::Blocks;
use crate::base::number::{Int, Pair};
use crate::circle::Move;

/// Where the first occurrence of a non-empty cyclic factor ends in y0^γ0 y1^γ1 y2^γ2 ….
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct State<T> {
    /// Its last letter is in a copy of yk, for this k.
    pub(crate) level: usize,
    /// The number of copies before that one.
    pub(crate) copies: T,
    /// The number of letters before the last one in its copy.
    pub(crate) depth: T,
    /// The same in all the copies: `copies`·qk + `depth`.
    pub(crate) before: T,
}

/// The long blocks of one level, from the last that starts by position 0 to the last whose mark
/// is at position L or earlier.
#[derive(Clone, Debug)]
pub(crate) struct Stretches {
    pub(crate) level: usize,
    /// q(k−1) and qk.
    pub(crate) lengths: Pair<BigUint>,
    /// θk and θ(k−1).
    pub(crate) sizes: Pair<BigUint>,
    /// The offset of the first block.
    pub(crate) offset: BigUint,
    /// The number of blocks.
    pub(crate) blocks: BigUint,
    /// The number of stretches between the first and the last.
    pub(crate) inner: BigUint,
    pub(crate) margins: Margins<BigUint>,
}

/// What a window's ends do to the stretches.
#[derive(Clone, Debug)]
pub(crate) struct Margins<T> {
    /// The position of the first block's mark.
    pub(crate) lead: T,
    /// The number of letters after the last block's mark.
    pub(crate) slack: T,
    /// The number of blocks in the first stretch.
    pub(crate) first: T,
    /// The same in the last stretch, unless that is the first.
    pub(crate) last: Option<T>,
}

impl<T: Int> State<T> {
    /// The state with `before` letters before its last one in a level whose copies have `length`.
    #[inline]
    pub(crate) fn new(level: usize, before: T, length: &T) -> State<T> {
        let mut depth = before.clone();
        State { level, copies: depth.reduce(length), depth, before }
    }
}

impl<T: Int> Margins<T> {
    /// Whether the first block's occurrence of a factor of `length` letters starts too early.
    #[inline]
    pub(crate) fn cuts_first(&self, state: &State<T>, length: &T) -> bool {
        self.lead.clone() + state.before.clone() < *length
    }

    /// How many blocks of the first and the last stretch give no occurrence. Each stretch loses `copies`,
    /// and by Lemma 7 each end of the window takes at most one more.
    #[inline]
    pub(crate) fn loss(&self, state: &State<T>, length: &T) -> T {
        let early = u64::from(self.cuts_first(state, length));
        let late = u64::from(self.slack < state.depth);
        let lost = |blocks: &T, cut: u64| (state.copies.clone() + cut).min(blocks.clone());
        match &self.last {
            Some(last) => lost(&self.first, early) + lost(last, late),
            None => lost(&self.first, early + late),
        }
    }
}

impl Stretches {
    /// Those of a `level` whose term is not 0.
    pub(crate) fn new(window: &Window, level: usize) -> Stretches {
        match window.index().is_small() {
            true => Stretches::in_type::<u64>(window, level),
            false => Stretches::in_type::<BigUint>(window, level),
        }
    }

    fn in_type<T: Int>(window: &Window, level: usize) -> Stretches {
        let mut cursor = Blocks::<T>::bottom(window);
        for _ in 0..level {
            cursor.up();
        }
        Stretches::at(&cursor)
    }

    fn at<T: Int>(cursor: &Blocks<T>) -> Stretches {
        let Blocks { lengths, sizes, mut first, mut end, mut counts, .. } = cursor.clone();
        let mark = lengths.high.clone() + lengths.low.clone() - &1.into();
        if !cursor.is_long(&first.offset) {
            // A long block precedes each short one.
            cursor.step_back(&mut first.offset);
            first.depth += &lengths.high;
            counts.high += 1;
        }
        // Go back from the block of position L to a long block whose mark is not past L. The mark of the
        // block at `end` lies `beyond` letters after L, or else `slack` letters before it.
        let (mut beyond, mut slack) = (mark.clone() - &end.depth, T::zero());
        let mut blocks = T::zero();
        while !(counts.high.is_zero() && counts.low.is_zero()) {
            cursor.step_back(&mut end.offset);
            let (length, count) = match cursor.is_long(&end.offset) {
                true => (&lengths.high, &mut counts.high),
                false => (&lengths.low, &mut counts.low),
            };
            *count -= 1;
            let taken = length.min(&beyond).clone();
            slack += &(length.clone() - &taken);
            beyond -= &taken;
            if beyond.is_zero() && cursor.is_long(&end.offset) {
                blocks = counts.high + 1;
                break;
            }
        }
        let mut margins = Margins {
            lead: (mark - &first.depth).into(),
            slack: slack.into(),
            first: blocks.clone().into(),
            last: None,
        };
        if !counts.low.is_zero() {
            // Each short block between the two ends a stretch. Lemma 5 gives the sizes of the outer ones.
            debug_assert!(cursor.is_long(&first.offset) && cursor.is_long(&end.offset));
            counts.low -= 1;
            let ahead = sizes.high.clone() - &first.offset - &1.into();
            margins.first = (ahead.over(&sizes.low) + 1).into();
            margins.last = Some((end.offset.over(&sizes.low) + 1).into());
        }
        Stretches {
            level: cursor.k,
            lengths: lengths.widen(),
            sizes: sizes.widen(),
            offset: first.offset.into(),
            blocks: blocks.into(),
            inner: counts.low.into(),
            margins,
        }
    }

    /// The number of occurrences of the factor of `length` letters in `state`.
    pub(crate) fn count(&self, state: &State<BigUint>, length: &BigUint) -> BigUint {
        debug_assert!(self.fits(state, length));
        let mut count = &self.blocks - self.margins.loss(state, length);
        count.sub_product(&self.inner, &state.copies);
        count
    }

    /// Whether a factor of this `length` can be in the `state`: by Lemma 7 it starts in its first block.
    fn fits(&self, state: &State<BigUint>, length: &BigUint) -> bool {
        let (unit, end) = (&self.lengths.high, self.fork() + &state.before + 1u32);
        state.level == self.level && state.depth < *unit && *length <= end && end < length + unit
    }

    /// Fk, the number of letters before the first copy of yk.
    pub(crate) fn fork(&self) -> BigUint {
        &self.lengths.high + &self.lengths.low - 2u32
    }

    /// The number of points in the arc of a state with this many `copies`. These are also the
    /// offsets of the blocks in which its factors start.
    #[inline]
    pub(crate) fn size<T: Int>(&self, copies: &T) -> T {
        let Pair { low, mut high } = Pair::<T>::narrow(&self.sizes);
        high.sub_product(&low, copies);
        high
    }

    /// Where that factor's first occurrence from position 0 on ends, which may be past position L,
    /// and the offset of its block.
    #[inline]
    pub(crate) fn first<T: Int>(&self, state: &State<T>, length: &T) -> Move<T> {
        let (lengths, sizes) = (Pair::<T>::narrow(&self.lengths), Pair::<T>::narrow(&self.sizes));
        let mut end = T::narrow(&self.margins.lead) + state.before.clone();
        let mut offset = T::narrow(&self.offset);
        let is_early = end < *length;
        end.add_if(is_early, &lengths.high);
        offset.add_if(is_early, &sizes.low);
        if offset >= self.size(&state.copies) {
            // Too few blocks are left in this stretch, so it is in the next.
            let ahead = sizes.high.clone() + sizes.low.clone() - &offset - &1.into();
            let blocks = ahead.over(&sizes.low);
            end.add_product(&lengths.high, &blocks);
            end += &lengths.low;
            offset.add_product(&sizes.low, &blocks);
            offset -= &sizes.high;
            debug_assert!(offset < sizes.low, "a stretch starts there (Lemma 5)");
        }
        Move { time: end, distance: offset }
    }
}

/// The [`Stretches`] of each level in which a factor of a text can end, from the bottom up.
#[derive(Clone, Debug)]
pub(crate) struct StretchLevels {
    cursor: Blocks<BigUint>,
    /// The greatest length of a factor that is of interest.
    longest: BigUint,
}

impl StretchLevels {
    /// Those for the factors whose `lengths` are in this range, and perhaps one level more.
    pub(crate) fn new(window: &Window, lengths: RangeInclusive<&BigUint>) -> StretchLevels {
        let mut cursor = Blocks::<BigUint>::bottom(window.hosted());
        // A factor of level k has at most F(k+1) letters.
        let is_passed = |cursor: &Blocks<BigUint>| {
            let Pair { low, high } = &cursor.lengths;
            cursor.term().is_some_and(|term| {
                term.is_zero() || (term + 1u32) * high + low < **lengths.start()
            })
        };
        while is_passed(&cursor) {
            cursor.up();
        }
        StretchLevels { cursor, longest: (*lengths.end()).clone() }
    }
}

impl Iterator for StretchLevels {
    type Item = Stretches;

    fn next(&mut self) -> Option<Stretches> {
        self.cursor.term().filter(|_| self.cursor.lengths.low <= self.longest)?;
        let stretches = Stretches::at(&self.cursor);
        self.cursor.up();
        Some(stretches)
    }
}
