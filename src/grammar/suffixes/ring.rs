//! Unlinking the positions, from the right, from the ring of sorted suffixes.
//!
//! An edge goes from a suffix to the one before it in sorted order. The edges form r bundles, each from
//! a range of positions to another. The last position has one edge in and one out, and one edge takes
//! their place. That is done for a whole bundle at a time, as in Rauzy induction: of the two bundles at
//! the end, the longer one wins, and the loser's edges are carried through it.

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::{UNLINKING_BYTES, UNLINKING_STEPS};
use crate::base::memory;
use crate::base::number::Int;
use crate::base::stop::checkpoint;

/// A streak in a tree costs about as much as so many steps in the lists.
const TREE_STEPS: u64 = 128;

/// An end of an edge.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    From,
    To,
}

impl Side {
    #[inline]
    pub(super) fn other(self) -> Side {
        if self == Side::From { Side::To } else { Side::From }
    }
}

/// Where a bundle's first edge goes from and to.
pub(super) type Ends<T> = [T; 2];

/// The bundles in the order of their positions on one side, as a ring through one more place.
struct List {
    next: Vec<u32>,
    previous: Vec<u32>,
}

impl List {
    fn new<T: Int>(bundles: &[Ends<T>], side: Side) -> List {
        let mut order: Vec<u32> = (0..bundles.len() as u32).collect();
        order.sort_unstable_by_key(|&bundle| &bundles[bundle as usize][side as usize]);
        let alone = vec![bundles.len() as u32; bundles.len() + 1];
        let mut list = List { next: alone.clone(), previous: alone };
        order.into_iter().for_each(|bundle| list.insert(bundle as usize, list.last()));
        list
    }

    #[inline]
    fn last(&self) -> usize {
        self.previous[self.previous.len() - 1] as usize
    }

    #[inline]
    fn remove(&mut self, bundle: usize) {
        let (before, after) = (self.previous[bundle], self.next[bundle]);
        (self.next[before as usize], self.previous[after as usize]) = (after, before);
    }

    #[inline]
    fn insert(&mut self, bundle: usize, after: usize) {
        let following = std::mem::replace(&mut self.next[after], bundle as u32);
        (self.previous[bundle], self.next[bundle]) = (after as u32, following);
        self.previous[following as usize] = bundle as u32;
    }
}

/// What was done to the positions from the ring's new [`end`](Ring::end) on.
pub(super) struct Step<T> {
    pub(super) winner: usize,
    /// The side on which the winner had them.
    pub(super) side: Side,
    /// How many of the winner's edges are left.
    pub(super) left: T,
    pub(super) losers: Losers<T>,
}

pub(super) enum Losers<T> {
    One(usize),
    /// The winner overlaps itself. It has just beaten each of these once, and now does so `rounds` times.
    Again {
        all: Vec<usize>,
        rounds: T,
    },
}

/// The wins in a row of one bundle.
#[derive(Clone, Copy)]
struct Streak {
    winner: usize,
    side: Side,
    first_loser: usize,
}

pub(super) struct Ring<T> {
    bundles: Vec<Ends<T>>,
    lists: [List; 2],
    /// The number of positions that are left.
    pub(super) end: T,
    streak: Option<Streak>,
    steps: u64,
    streaks: u64,
}

impl<T: Int> Ring<T> {
    /// The `bundles` must make one cycle of `end` positions.
    pub(super) fn new(bundles: Vec<Ends<T>>, end: T) -> Ring<T> {
        let lists = [Side::From, Side::To].map(|side| List::new(&bundles, side));
        Ring { bundles, lists, end, streak: None, steps: 0, streaks: 0 }
    }

    #[inline]
    pub(super) fn start(&self, bundle: usize, side: Side) -> &T {
        &self.bundles[bundle][side as usize]
    }

    /// The bundle that has the last position on one `side`.
    #[inline]
    pub(super) fn last(&self, side: Side) -> usize {
        self.lists[side as usize].last()
    }

    /// The bundles that are left, from the last on one `side` to the first.
    pub(super) fn backwards(&self, side: Side) -> impl Iterator<Item = usize> {
        let previous = &self.lists[side as usize].previous;
        std::iter::successors(Some(self.last(side)), |&bundle| Some(previous[bundle] as usize))
            .take_while(|&bundle| bundle < self.bundles.len())
    }

    /// How many there were at first.
    pub(super) fn bundle_count(&self) -> usize {
        self.bundles.len()
    }

    /// Whether the streaks so far are long enough to pay for a tree.
    #[inline]
    pub(super) fn has_long_streaks(&self) -> bool {
        self.steps > TREE_STEPS * self.streaks + 16 * self.bundles.len() as u64
    }

    #[inline]
    pub(super) fn spend(&mut self, steps: u64) -> Result<()> {
        checkpoint();
        self.steps += steps;
        let most = UNLINKING_STEPS * scale(self.bundles.len());
        if self.steps > most { Err(too_much(most, "steps")) } else { Ok(()) }
    }

    /// The next step, until position 0 is left alone. Of two equal bundles the one that comes in wins,
    /// and is used up.
    pub(super) fn step(&mut self) -> Result<Option<Step<T>>> {
        let (out, into) = (self.last(Side::From), self.last(Side::To));
        if out == into {
            debug_assert!(self.end.is_unit(), "the edges make one cycle");
            return Ok(None);
        }
        self.spend(1)?;
        let (winner, side, loser) = match self.start(out, Side::From) < self.start(into, Side::To) {
            true => (out, Side::From, into),
            false => (into, Side::To, out),
        };
        match self.streak.filter(|streak| streak.winner == winner && streak.side == side) {
            Some(streak) if streak.first_loser == loser => {
                if let Some(step) = self.rounds(streak) {
                    return Ok(Some(step));
                }
            }
            Some(_) => {}
            None => {
                self.streak = Some(Streak { winner, side, first_loser: loser });
                self.streaks += 1;
            }
        }
        let other = side.other();
        let left = self.start(loser, other).minus(self.start(winner, side));
        let carried = self.start(winner, other).plus(&left);
        self.end = std::mem::replace(&mut self.bundles[loser][other as usize], carried);
        self.lists[other as usize].remove(loser);
        self.lists[other as usize].insert(loser, winner);
        if left.is_zero() {
            self.lists.iter_mut().for_each(|list| list.remove(winner));
        }
        Ok(Some(Step { winner, side, left, losers: Losers::One(loser) }))
    }

    /// After a whole round, all the further ones that leave the winner an edge, if there are any.
    fn rounds(&mut self, Streak { winner, side, .. }: Streak) -> Option<Step<T>> {
        let other = side.other();
        let distance = self.start(winner, side).minus(self.start(winner, other));
        let mut left = self.end.minus(self.start(winner, side));
        left -= 1;
        let rounds = Some(left.reduce(&distance)).filter(|rounds| !rounds.is_zero())?;
        let (list, mut all) = (&self.lists[other as usize], Vec::new());
        let mut loser = list.last();
        while loser != winner {
            self.bundles[loser][other as usize].sub_product(&distance, &rounds);
            all.push(loser);
            loser = list.previous[loser] as usize;
        }
        self.end.sub_product(&distance, &rounds);
        Some(Step { winner, side, left: left + 1, losers: Losers::Again { all, rounds } })
    }
}

/// How many times the limits hold for so many `bundles`.
#[inline]
fn scale(bundles: usize) -> u64 {
    1 + (bundles >> 21) as u64
}

#[cold]
fn too_much(limit: u64, unit: &str) -> Error {
    let message = format!("unlinking the sorted suffixes passes the limit of {limit} {unit}");
    Error::new(ErrorKind::Limit, message)
}

/// The bytes in a table that the steps leave.
pub(super) struct ByteBudget {
    spent: u64,
    most: u64,
}

impl ByteBudget {
    pub(super) fn new(bundles: usize) -> ByteBudget {
        ByteBudget { spent: 0, most: UNLINKING_BYTES * scale(bundles) }
    }

    /// Counts an entry `E` with these `numbers`.
    #[inline]
    pub(super) fn spend<E, T: Int>(&mut self, numbers: &[&T]) -> Result<()> {
        let digits = |number: &&T| Some(number.bit_length()).filter(|&bits| bits > 64);
        let heap: u64 = numbers.iter().filter_map(digits).map(|bits| bits / 8 + 24).sum();
        let before = self.spent;
        self.spent += size_of::<E>() as u64 + heap;
        // A table doubles as it grows.
        if self.spent.leading_zeros() < before.leading_zeros() {
            memory::check(usize::try_from(2 * self.spent).unwrap_or(usize::MAX))?;
        }
        if self.spent <= self.most { Ok(()) } else { Err(too_much(self.most, "bytes")) }
    }
}
