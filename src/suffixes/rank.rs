//! From a rank to its suffix and back.
//!
//! When the word ends in a, a suffix's rank is its point. When it ends in b, a suffix is the last
//! point of the arc that it matches, yet sorts before the others there. Both directions then walk
//! down the suffix tree, one chain of forks at a time. At level k a fork's arc has θ(k−1) points on
//! the side of yk, θk fewer after each copy, and θk on the other side. A suffix ends two letters
//! into each edge that starts with a, from level 2 on, and one ends at the first letter b.
//!
//! Turning aside to y(k+1) is treated as passing the rest of the chain and then going ahead, which
//! leads to the same node.

use num_bigint::BigUint;
use num_traits::{One, Zero};

use crate::number::{Int, excess, quotient, quotient_up, reduce};
use crate::word::{Index, Level};

/// The length of the suffix of the given rank.
pub(super) fn suffix_length(index: &Index, mut rank: BigUint) -> BigUint {
    if !index.ends_in_b() {
        return index.length() - index.position(&rank);
    }
    let (mut level, mut depth) = (Level::bottom(index), BigUint::ZERO);
    loop {
        let (narrow, wide) = (&level.blocks.low, &level.blocks.high);
        if level.k == 1 && rank >= *narrow {
            if rank == *narrow {
                return depth + 1u32;
            }
            rank -= 1u32;
        }
        let term = level.term().expect("every rank is reached by the last term");
        let copies = if !level.k.is_multiple_of(2) {
            let copies = quotient(rank.clone(), narrow).min(term.clone());
            rank.sub_product(narrow, &copies);
            copies
        } else {
            // From level 2 on, each copy also takes one suffix off the front.
            let ending = u32::from(level.k > 0);
            let copies = match narrow.is_one() && level.k > 0 {
                true => term.clone(),
                false => quotient_up(excess(wide, &rank), &(narrow - ending)).min(term.clone()),
            };
            if level.k > 0 && rank < copies {
                return depth + rank * level.length() + 2u32;
            }
            rank -= &copies * ending;
            rank.sub_product(narrow, &(term - &copies));
            copies
        };
        depth.add_product(level.length(), &copies);
        level.up();
    }
}

/// The rank of the suffix with the given point.
pub(super) fn suffix_rank(index: &Index, mut point: BigUint) -> BigUint {
    if !index.ends_in_b() {
        return point;
    }
    let (mut level, mut rank) = (Level::bottom(index), BigUint::ZERO);
    loop {
        let (narrow, wide) = (&level.blocks.low, &level.blocks.high);
        if level.k == 1 && point >= *narrow {
            if &point + 1u32 == narrow + wide {
                return rank + narrow;
            }
            rank += 1u32;
        }
        let term = level.term().expect("every point is reached by the last term");
        let passed = if !level.k.is_multiple_of(2) {
            quotient(point.clone(), narrow).min(term.clone())
        } else if point >= *wide {
            term.clone()
        } else {
            let mut from_top = wide - 1u32 - &point;
            let before = reduce(&mut from_top, narrow);
            if level.k > 0 && from_top.is_zero() && before < *term {
                return rank + before;
            }
            let copies = (before + 1u32).min(term.clone());
            rank.add_if(level.k > 0, &copies);
            term - copies
        };
        point.sub_product(narrow, &passed);
        rank.add_product(narrow, &passed);
        level.up();
    }
}
