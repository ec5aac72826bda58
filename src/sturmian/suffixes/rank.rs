//! From a rank to its suffix and back, down the suffix tree, one chain of forks at a time.
//!
//! By Lemma 14, below the first letter of level k lie the suffixes that end in the copies of yk, a subtree
//! of level k + 1 after each copy, and one of level k + 2 after the last copy. Each subtree of level k + 1
//! has a suffix for every break, but for the first break if that is too near the text's start.

use num_bigint::BigUint;
use num_traits::{CheckedSub, One, Zero};

use crate::base::number::{Int, excess, quotient, reduce};
use crate::sturmian::word::{BreakLevels, Breaks, Index, Path, Window};

/// The suffixes below the first letter of one level.
struct Chain {
    breaks: Breaks,
    /// The subtrees after so many of the first copies have all the breaks, and the rest one fewer.
    full: BigUint,
    /// The number of suffixes that end in the copies, and the length of the first.
    ends: BigUint,
    shortest: BigUint,
}

/// A subtree of the suffix tree.
struct Subtree {
    level: usize,
    /// The number of letters before its level.
    start: BigUint,
    /// The rank of its least suffix.
    first: BigUint,
    size: BigUint,
}

/// Walks down the suffix tree of a text.
struct Descent<'a> {
    length: &'a BigUint,
    levels: BreakLevels,
    at: Subtree,
}

impl Chain {
    /// The number of suffixes in the subtrees after the first so many `copies`.
    fn aside(&self, copies: &BigUint) -> BigUint {
        if self.breaks.count.is_zero() {
            return BigUint::ZERO;
        }
        &self.breaks.count * copies - excess(copies, &self.full)
    }

    /// The same, with the suffixes that end in those copies if they come before them.
    fn weight(&self, copies: &BigUint) -> BigUint {
        let aside = self.aside(copies);
        if self.is_of_a() { aside } else { aside + copies.min(&self.ends) }
    }

    /// Whether the copies start with a, so that by Lemma 14 the subtrees come last, in descending order.
    fn is_of_a(&self) -> bool {
        self.breaks.level.is_multiple_of(2)
    }

    /// The fewest copies whose weight is above `rank`, if all of them have such a weight. The weight
    /// is the least of four linear functions, and each must be above it.
    fn copies_past(&self, rank: &BigUint) -> Option<BigUint> {
        let Breaks { term, count, .. } = &self.breaks;
        if self.weight(term) <= *rank {
            return None;
        }
        let mut copies = BigUint::ONE;
        if term.is_one() {
            return Some(copies);
        }
        let mut lines = vec![[count.clone(), BigUint::ZERO]];
        lines.extend(count.checked_sub(&BigUint::ONE).map(|fewer| [fewer, self.full.clone()]));
        if !self.is_of_a() {
            let with_ends = |[slope, base]: [BigUint; 2]| {
                [[&slope + 1u32, base.clone()], [slope, base + &self.ends]]
            };
            lines = lines.into_iter().flat_map(with_ends).collect();
        }
        for [slope, base] in lines.iter().filter(|[_, base]| base <= rank) {
            copies = copies.max(quotient(rank - base, slope) + 1u32);
        }
        Some(copies)
    }
}

impl Descent<'_> {
    /// Stands at the suffixes that start with a, or at those that start with b.
    fn new(window: &Window, is_b: bool) -> Descent<'_> {
        let letters_b = window.ends().letters_b.clone();
        let letters_a = window.length() - &letters_b;
        let (first, size) = if is_b { (letters_a, letters_b) } else { (BigUint::ZERO, letters_a) };
        let at = Subtree { level: is_b.into(), start: BigUint::ZERO, first, size };
        Descent { length: window.length(), levels: BreakLevels::new(window), at }
    }

    /// That of the current subtree, which must not be empty.
    fn chain(&mut self) -> Chain {
        let Subtree { level, start, .. } = &self.at;
        let breaks = self.levels.find(|breaks| breaks.level == *level).expect("a suffix gets here");
        let (base, unit) = (&breaks.lengths.low, &breaks.lengths.high);
        // Lemma 14, kind 1: after c copies the suffix has `start` + c·qk + 1 letters by the end of its break,
        // and the first break ends at `before` + qk.
        let full = quotient(excess(&(&breaks.before + unit - 1u32), start), unit);
        let (mut ends, mut shortest) = (BigUint::ZERO, BigUint::ZERO);
        // Kind 2: one for each long block of the last stretch whose first Fk + 1 letters are in the text.
        if let Some(mut depth) = breaks.after.checked_sub(base) {
            let blocks = reduce(&mut depth, unit);
            shortest = depth + start + 1u32;
            if let Some(room) = self.length.checked_sub(&shortest) {
                ends = (room.over_at_most(unit, blocks) + 1u32).min(breaks.term.clone());
            }
        }
        let chain = Chain { breaks, full, ends, shortest };
        debug_assert!(chain.aside(&chain.breaks.term) + &chain.ends <= self.at.size);
        chain
    }

    /// Goes to the subtree after so many `copies`.
    fn turn(&mut self, chain: &Chain, copies: &BigUint) {
        let through = chain.weight(copies);
        let size = &chain.breaks.count - u32::from(*copies > chain.full);
        self.at.first += if chain.is_of_a() { &self.at.size - through } else { through - &size };
        self.at.size = size;
        self.at.start.add_product(&chain.breaks.lengths.high, copies);
        self.at.level += 1;
    }

    /// Goes to the subtree of level k + 2.
    fn go_on(&mut self, chain: &Chain) {
        let passed = chain.aside(&chain.breaks.term) + &chain.ends;
        self.at.first += if chain.is_of_a() { &chain.ends } else { &passed };
        self.at.size -= passed;
        self.at.start.add_product(&chain.breaks.lengths.high, &chain.breaks.term);
        self.at.level += 2;
    }
}

/// The standard word, if the window is a whole one that ends in a. Its suffixes sort as its cyclic
/// shifts do, so a rank is a point.
pub(super) fn sorted_as_shifts(window: &Window) -> Option<&Index> {
    window.as_standard().filter(|index| !index.ends_in_b())
}

/// The length of the suffix of the given rank.
pub(super) fn suffix_length(window: &Window, rank: &BigUint) -> BigUint {
    if let Some(index) = sorted_as_shifts(window) {
        return index.length() - index.position(rank);
    }
    let mut descent = Descent::new(window, rank + &window.ends().letters_b >= *window.length());
    loop {
        let (chain, inside) = (descent.chain(), rank - &descent.at.first);
        debug_assert!(inside < descent.at.size, "the subtree holds the rank");
        let end = |copies: &BigUint| &chain.shortest + &chain.breaks.lengths.high * copies;
        let copies = match chain.is_of_a() {
            true if inside < chain.ends => return end(&inside),
            true => chain.copies_past(&(&descent.at.size - 1u32 - &inside)),
            false => chain.copies_past(&inside),
        };
        let Some(copies) = copies else {
            descent.go_on(&chain);
            continue;
        };
        let passed = &copies - 1u32;
        if !chain.is_of_a() && passed < chain.ends && chain.weight(&passed) == inside {
            return end(&passed);
        }
        descent.turn(&chain, &copies);
    }
}

/// The rank of the suffix at a position below L.
pub(super) fn suffix_rank(window: &Window, position: &BigUint) -> BigUint {
    if let Some(index) = sorted_as_shifts(window) {
        return index.point(position);
    }
    let mut legs = Path::new(window, position).peekable();
    let mut descent = Descent::new(window, legs.peek().is_some_and(|leg| leg.level == 1));
    loop {
        let (chain, leg) = (descent.chain(), legs.next().expect("the suffix is not empty"));
        debug_assert_eq!((leg.level, &leg.start), (descent.at.level, &descent.at.start));
        if legs.peek().is_none() {
            let passed = quotient(window.length() - position - 1u32 - leg.start, &leg.unit);
            return descent.at.first + if chain.is_of_a() { passed } else { chain.weight(&passed) };
        }
        match leg.turns {
            true => descent.turn(&chain, &leg.copies),
            false => descent.go_on(&chain),
        }
    }
}
