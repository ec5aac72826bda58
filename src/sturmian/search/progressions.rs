//! An answer in circle order: arcs, cut at their holes.
//!
//! Along an arc the position grows by r modulo N. A progression opens at an allowed position whose
//! predecessor is not allowed, and closes at one whose successor is not. Either kind of position
//! forms one interval, so a three-gap walk finds the next one without stepping over the rest.

use std::iter::FusedIterator;

use num_bigint::BigUint;
use num_traits::Zero;

use super::Ranks;
use super::answer::Answer;
use super::exact_hits::ExactHits;
use crate::base::number::{Int, excess};
use crate::circle::{CircleArc, Rotation, Walker};
use crate::sturmian::matcher::{Bounds, Matcher};
use crate::sturmian::word::Index;

/// The positions (first + i·step) mod modulus for i below count.
/// See [`Occurrences::progressions`](super::Occurrences::progressions).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Progression {
    index: Index,
    first: BigUint,
    last: BigUint,
    count: BigUint,
}

impl Progression {
    /// The position for i = 0, which need not be the least.
    pub fn first(&self) -> &BigUint {
        &self.first
    }

    /// The position for i = count − 1.
    pub fn last(&self) -> &BigUint {
        &self.last
    }

    /// The step: the standard word's r.
    pub fn step(&self) -> &BigUint {
        self.index.r()
    }

    /// The number of positions, 1 or more.
    pub fn count(&self) -> &BigUint {
        &self.count
    }

    /// The modulus: the standard word's N.
    pub fn modulus(&self) -> &BigUint {
        self.index.length()
    }
}

/// The iterator of [`Occurrences::progressions`](super::Occurrences::progressions).
#[derive(Clone, Debug)]
pub struct Progressions {
    /// The only one, where no walk is needed.
    only: Option<Progression>,
    cutter: Option<Box<Cutter>>,
}

#[derive(Clone, Debug)]
struct Cutter {
    answer: Answer,
    /// The rotation by r, on positions that count from the first allowed start.
    mirror: Rotation,
    origin: BigUint,
    span: BigUint,
    openings: CircleArc,
    closings: CircleArc,
    ranks: Ranks,
    /// The length of the arc at point 0, held back since the last arc may run into it.
    held: BigUint,
    current: Option<Cutting>,
}

/// An arc, given by the position of its first point.
#[derive(Clone, Debug)]
struct Stretch {
    position: BigUint,
    length: BigUint,
}

#[derive(Clone, Debug)]
struct Cutting {
    stretch: Stretch,
    /// How far into the arc the next progression opens.
    open: BigUint,
    openings: Walker<BigUint>,
    closings: Walker<BigUint>,
}

/// The positions below `span` that lie `step` after one that is not.
fn entrances(modulus: &BigUint, span: &BigUint, step: &BigUint) -> CircleArc {
    let start = excess(&(step + span), modulus);
    CircleArc { length: step.min(span) - &start, start }
}

impl Progressions {
    pub(super) fn new(answer: Answer) -> Progressions {
        Progressions { only: None, cutter: Some(Box::new(Cutter::new(answer))) }
    }

    #[inline]
    pub(super) fn of_factor(factor: &ExactHits) -> Progressions {
        let uncut = match factor.window.index().is_small() {
            true => Progressions::uncut::<u64>(factor),
            false => Progressions::uncut::<BigUint>(factor),
        };
        uncut.unwrap_or_else(|| Progressions::new(factor.to_answer()))
    }

    /// Those of a factor whose arc has at most one hole, at an end, as it has in a whole word. The
    /// position of cut j is j before that of point 0, so no product is needed.
    #[inline]
    fn uncut<T: Int>(factor: &ExactHits) -> Option<Progressions> {
        let count = factor.count();
        let Some(state) = factor.state.as_ref().filter(|_| !count.is_zero()) else {
            return Some(Progressions { only: None, cutter: None });
        };
        let (window, index) = (&factor.window, factor.window.index());
        let [modulus, step, start, length] =
            [index.length(), index.r(), window.start(), window.length()].map(T::narrow);
        let back = |mut position: T, distance: &T| {
            position.add_mod(&(modulus.clone() - distance), &modulus);
            position
        };
        // The word's last position has the point δ, which is 0 or the one before 0.
        let mut zero = modulus.clone() - &start - &1.into();
        if index.ends_in_b() {
            zero.add_mod(&step, &modulus);
        }
        let Bounds { start, end } = Matcher::of(index).bounds(state, factor.length);
        let mut first = back(zero.clone(), &(start as u64).into());
        let mut last = back(back(zero, &(end as u64).into()), &step);
        let mut holes = factor.size::<T>(state) - &T::narrow(&count);
        let last_start = length - &(factor.length as u64).into();
        if first > last_start {
            first.add_mod(&step, &modulus);
            holes -= 1;
        } else if last > last_start {
            last = back(last, &step);
            holes -= 1;
        }
        holes.is_zero().then(|| Progressions {
            only: Some(Progression {
                index: index.clone(),
                first: first.into(),
                last: last.into(),
                count,
            }),
            cutter: None,
        })
    }

    pub(super) fn total(self) -> BigUint {
        self.cutter.map_or_else(|| u32::from(self.only.is_some()).into(), |cutter| cutter.total())
    }
}

impl Iterator for Progressions {
    type Item = Progression;

    #[inline]
    fn next(&mut self) -> Option<Progression> {
        self.only.take().or_else(|| self.cutter.as_mut()?.next())
    }
}

impl Cutter {
    fn new(answer: Answer) -> Cutter {
        let (mirror, span) = (answer.rotation().mirror(), answer.span());
        Cutter {
            openings: entrances(&mirror.modulus, &span, &mirror.step),
            closings: entrances(&mirror.modulus, &span, &mirror.reverse().step),
            origin: answer.origin(),
            ranks: answer.clone().ranks(),
            answer,
            held: BigUint::ZERO,
            current: None,
            mirror,
            span,
        }
    }

    fn next_stretch(&mut self) -> Option<Stretch> {
        let modulus = &self.mirror.modulus;
        if self.span.is_zero() {
            return None;
        }
        let (start, length) = loop {
            match self.ranks.next() {
                Some(arc) if arc.start.is_zero() => self.held = arc.end,
                Some(arc) if arc.end == *modulus => {
                    let length = arc.end - &arc.start + std::mem::take(&mut self.held);
                    break (arc.start, length);
                }
                Some(arc) => break (arc.start.clone(), arc.end - arc.start),
                None if self.held.is_zero() => return None,
                None => break (BigUint::ZERO, std::mem::take(&mut self.held)),
            }
        };
        // The whole circle is cut open where a progression starts in any case.
        let position = if length == *modulus && self.span < *modulus {
            self.openings.start.clone()
        } else {
            self.answer.rotation().time(&self.origin, &start)
        };
        Some(Stretch { position, length })
    }

    fn total(mut self) -> BigUint {
        let mut total = BigUint::ZERO;
        while let Some(Stretch { position, length }) = self.next_stretch() {
            let second = self.mirror.after(&position, &BigUint::ONE);
            total += self.mirror.count(&second, &(length - 1u32), &self.openings);
            total += u32::from(position < self.span);
        }
        total
    }

    /// The points from `open` to `close`, both included, of a stretch.
    fn progression(&self, stretch: &Stretch, open: &BigUint, close: &BigUint) -> Progression {
        let position = |offset: &BigUint| {
            self.mirror.after(&stretch.position, offset) + &self.answer.starts.start
        };
        Progression {
            index: self.answer.window.index().clone(),
            first: position(open),
            last: position(close),
            count: close - open + 1u32,
        }
    }

    fn next(&mut self) -> Option<Progression> {
        loop {
            if let Some(mut cutting) = self.current.take()
                && cutting.open < cutting.stretch.length
            {
                let close = (&cutting.stretch.length - 1u32).min(cutting.closings.time.clone());
                let progression = self.progression(&cutting.stretch, &cutting.open, &close);
                if cutting.openings.time <= close {
                    cutting.openings.advance();
                }
                cutting.open.clone_from(&cutting.openings.time);
                cutting.closings.advance();
                self.current = Some(cutting);
                return Some(progression);
            }
            let stretch = self.next_stretch()?;
            if self.span == self.mirror.modulus {
                return Some(self.progression(&stretch, &BigUint::ZERO, &(&stretch.length - 1u32)));
            }
            let walk =
                |arc: &CircleArc| Walker::new(&self.mirror, &stretch.position, &BigUint::ZERO, arc);
            let openings: Walker<BigUint> = walk(&self.openings);
            let open = match stretch.position < self.span {
                true => BigUint::ZERO,
                false => openings.time.clone(),
            };
            let closings = walk(&self.closings);
            self.current = Some(Cutting { stretch, open, openings, closings });
        }
    }
}

impl FusedIterator for Progressions {}
