//! Don't-cares and mismatches: one sweep round the circle in machine words.
//!
//! Each cell of the circle holds the starts of one factor of m letters. Crossing cut j turns the
//! factor's letter j − 1 from a into b and its letter j from b into a, and changes nothing else.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};

use super::Occurrences;
use super::pattern::ANY;
use crate::circle::{Arc, Bits, Cuts, Region};
use crate::word::{Index, Window};

/// What a pattern's byte adds to the mismatches when the text's letter turns from a into b.
const GAIN: [i8; 256] = {
    let mut gain = [0; 256];
    gain[b'a' as usize] = 1;
    gain[b'b' as usize] = -1;
    gain
};

/// The mismatches against the factor that starts at point 0.
pub(super) fn first_cost(index: &Index, pattern: &[u8]) -> usize {
    let mut letters = index.letters_from(&BigUint::ZERO, pattern.len().into());
    let (mut rest, mut cost) = (pattern, 0);
    while let Some(block) = letters.next_block() {
        // Sums of bytes compile to vector code, and 128 of them cannot overflow.
        for (wanted, found) in rest.chunks(128).zip(block.chunks(128)) {
            let differs =
                |(&wanted, &found): (&u8, &u8)| u8::from(wanted != ANY && wanted != found);
            cost += usize::from(wanted.iter().zip(found).map(differs).sum::<u8>());
        }
        rest = &rest[block.len()..];
    }
    cost
}

/// Calls `visit` with each cell and its number of mismatches, in order round the circle.
#[inline]
pub(super) fn each_cell(
    index: &Index,
    cuts: &Cuts,
    pattern: &[u8],
    mut visit: impl FnMut(usize, usize),
) {
    let gain = |byte: &u8| isize::from(GAIN[usize::from(*byte)]);
    let mut cost = first_cost(index, pattern);
    visit(0, cost);
    let mut cut = 0;
    for _ in 0..cuts.last {
        cut = cuts.next(cut);
        let change = gain(&pattern[cut - 1]) - pattern.get(cut).map_or(0, gain);
        cost = cost.wrapping_add_signed(change);
        visit(cut, cost);
    }
}

/// The occurrences of a non-empty pattern that is no longer than the window.
pub(super) fn find(window: &Window, pattern: &[u8], mismatches: &BigUint) -> Occurrences {
    let index = window.index();
    let allowed = mismatches.to_usize().unwrap_or(usize::MAX);
    let length = BigUint::from(pattern.len());
    if index.length().is_one() {
        let all = Arc { start: BigUint::ZERO, length: BigUint::ONE };
        let region = Region::of_arcs((first_cost(index, pattern) <= allowed).then_some(all));
        return Occurrences::new(window, &length, region);
    }
    let cuts = index.cuts(pattern.len());
    let mut marks = Bits::zeros(cuts.last + 1);
    each_cell(index, &cuts, pattern, |cell, cost| {
        if cost <= allowed {
            marks.set(cell);
        }
    });
    let holes = window.as_standard().map(|index| holes(index, &cuts, &marks, pattern.len()));
    let region = Region::of_cells(index.rotation(), cuts, marks);
    let total = holes.map(|holes| region.size() - holes);
    Occurrences::new(window, &length, region).with_count(total)
}

/// How many cyclic occurrences run over the end of the whole word.
///
/// The points of the last m − 1 positions are δ away from the cuts 0 to m − 2: at the start of
/// those cells, or at the end of the cells before them.
fn holes(index: &Index, cuts: &Cuts, marks: &Bits, length: usize) -> usize {
    let cell = |cut: usize| {
        if index.ends_in_b() { cuts.previous(cut) } else { cut }
    };
    let whole_cells = (length - 1..=cuts.last).filter(|&cut| marks.get(cell(cut)));
    marks.count(0..cuts.last + 1) - whole_cells.count()
}
