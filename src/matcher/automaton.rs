//! Exact matching in machine words, whatever the size of the word.
//!
//! The endlessly repeated word is y0^γ0 y1^γ1 … yn^∞, and its suffix automaton has one state for
//! each prefix. The automaton spells that text, and forks only where a copy of some yk starts,
//! k < n. There the other letter leads on as the first copy of y(k+1) does. So a pattern is matched
//! by comparing blocks of it with the text, and jumping at about log m differences.

use std::sync::OnceLock;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::Spot;
use super::area_table::{self, MediumFactors};
use super::packed_table::ShortFactors;
use crate::bytes::common_prefix;
use crate::circle::{CircleArc, Cuts};
use crate::number::{Int, Pair};
use crate::word::{Index, Level, extend_periodic, first_letter};

/// No pattern in memory is this long, so nothing further on can be told from what is kept.
const REACH: u64 = 1 << 58;

pub(super) struct Automaton {
    rows: Vec<Row>,
    /// The first letters of the text.
    prefix: Vec<u8>,
    /// N, or the greatest machine word.
    longest: u64,
    /// For each b, the row that holds the offset 2^b, or for b = 0 the offset 0.
    first_by_bits: [u8; 64],
    pub(super) short: ShortFactors,
    pub(super) medium: MediumFactors,
}

/// The copies of one yk in the text. A term is cut down to what a pattern can cross.
struct Row {
    start: u64,
    end: u64,
    /// q(k−1) and qk.
    lengths: Pair<u64>,
    /// θk and θ(k−1), in a small word.
    small_blocks: Pair<u64>,
    /// The same in any word, made when first needed.
    blocks: OnceLock<Pair<BigUint>>,
}

/// Where the first occurrence of a non-empty cyclic factor ends.
#[derive(Clone, Copy, Debug)]
pub(crate) struct State(pub(super) u64);

/// Letters of the text in which each factor of some length occurs for the first time.
pub(super) struct Stretch {
    pub(super) letters: Vec<u8>,
    /// Where the first of those factors ends.
    pub(super) first_end: u64,
}

impl Automaton {
    fn new(index: &Index) -> Automaton {
        let mut rows = Vec::new();
        let mut lengths = Pair { low: 1u64, high: 1 };
        let narrow = |value: &BigUint| if index.is_small() { value.to_word() } else { 0 };
        let mut blocks = Pair { low: narrow(index.p()), high: narrow(index.q()) };
        let mut terms = index.directive().iter();
        loop {
            let start = lengths.high + lengths.low - 2;
            let term = terms.next().filter(|_| lengths.high <= REACH);
            let kept =
                term.map(|term| term.to_u64().unwrap_or(u64::MAX).min(REACH / lengths.high + 2));
            rows.push(Row {
                start,
                end: kept.map_or(u64::MAX, |kept| start + kept * lengths.high),
                lengths: lengths.clone(),
                small_blocks: blocks.clone(),
                blocks: OnceLock::new(),
            });
            let (Some(term), Some(kept)) = (term, kept) else {
                break;
            };
            lengths.grow(&kept);
            blocks.shrink(&narrow(term));
        }
        let holding = |at: u64| rows.partition_point(|row| row.end <= at);
        Automaton {
            prefix: Automaton::spell(&rows, 8 * index.tuning().cache),
            longest: index.length().to_u64().unwrap_or(u64::MAX),
            short: ShortFactors::new(),
            medium: MediumFactors::new(),
            first_by_bits: std::array::from_fn(|bits| holding(1 << bits & !1) as u8),
            rows,
        }
    }

    /// The first `length` letters. Up to the end of row k the text has period qk.
    fn spell(rows: &[Row], length: usize) -> Vec<u8> {
        let mut text = Vec::with_capacity(length);
        for (level, row) in rows.iter().enumerate() {
            let end = row.end.min(length as u64) as usize;
            if text.len() < end {
                if (text.len() as u64) < row.lengths.high {
                    text.push(first_letter(level));
                }
                extend_periodic(&mut text, row.lengths.high as usize, end);
            }
        }
        text
    }

    /// Some letters of the text from offset `at`.
    #[inline]
    fn text(&self, at: u64) -> &[u8] {
        if at < self.prefix.len() as u64 / 2 {
            return &self.prefix[at as usize..];
        }
        self.distant_text(at)
    }

    fn distant_text(&self, mut at: u64) -> &[u8] {
        let (mut level, mut count) = (self.level_of(at), u64::MAX);
        while at >= self.prefix.len() as u64 / 2 {
            while self.rows[level].start > at {
                level -= 1;
            }
            let row = &self.rows[level];
            if at < row.lengths.high {
                // The first letter that differs from the word's first repeats nothing.
                return if first_letter(level) == b'a' { b"a" } else { b"b" };
            }
            count = count.min(row.end - at);
            at %= row.lengths.high;
        }
        let text = &self.prefix[at as usize..];
        &text[..count.min(text.len() as u64) as usize]
    }

    /// The row that holds the letter at offset `at`.
    #[inline]
    fn level_of(&self, at: u64) -> usize {
        // The rows' ends grow as Fibonacci numbers or faster, so at most two have a given bit length.
        let mut level = usize::from(self.first_by_bits[(at | 1).ilog2() as usize]);
        for _ in 0..2 {
            level += usize::from(self.rows[level].end <= at);
        }
        level
    }

    /// Where the first occurrence ends once `letters` follow a factor whose first one ends at `end`.
    #[inline]
    fn read(&self, mut end: u64, mut letters: &[u8]) -> Option<u64> {
        while !letters.is_empty() {
            let text = self.text(end);
            let same = common_prefix(letters, text);
            letters = &letters[same..];
            end += same as u64;
            if same < text.len() && !letters.is_empty() {
                let level = self.level_of(end);
                let row = &self.rows[level];
                let is_last = level + 1 == self.rows.len();
                if is_last || !(end - row.start).is_multiple_of(row.lengths.high) {
                    return None;
                }
                end = row.end;
            }
        }
        Some(end)
    }

    /// The first occurrences of all the cyclic factors of `length` ≥ 1 letters. One that ends in a
    /// copy of yk starts before offset qk.
    pub(super) fn first_occurrences(&self, length: usize) -> impl Iterator<Item = Stretch> {
        let length = length as u64;
        self.rows.iter().filter(move |_| length <= self.longest).filter_map(move |row| {
            let first_end = length.max(row.start + 1);
            let last_end = row.end.min(length + row.lengths.high - 1);
            let (start, mut letters) = (first_end - length, Vec::new());
            let count = (last_end.checked_sub(first_end)? + length) as usize;
            while letters.len() < count {
                let text = self.text(start + letters.len() as u64);
                letters.extend_from_slice(&text[..text.len().min(count - letters.len())]);
            }
            Some(Stretch { letters, first_end })
        })
    }
}

impl Index {
    #[inline]
    pub(super) fn automaton(&self) -> &Automaton {
        self.matcher_memo().get_or_init(|| Automaton::new(self))
    }

    /// The state of a non-empty pattern, if it occurs in the cyclic word and is no longer than N.
    #[inline]
    pub(crate) fn locate(&self, pattern: &[u8]) -> Option<State> {
        let automaton = self.automaton();
        if pattern.len() as u64 > automaton.longest {
            return None;
        }
        let end = if pattern.len() <= self.short_length() {
            self.short_end(pattern)
        } else if pattern.len() >= area_table::SHORTEST {
            let (head, rest) = pattern.split_at(pattern.len().min(area_table::LONGEST));
            automaton.read(self.medium_end(head)?, rest)
        } else {
            automaton.read(0, pattern)
        };
        end.map(State)
    }

    #[inline]
    pub(crate) fn spot(&self, State(end): State) -> Spot<u64> {
        let automaton = self.automaton();
        let level = automaton.level_of(end - 1);
        let row = &automaton.rows[level];
        let before = end - 1 - row.start;
        Spot { level, copies: before / row.lengths.high, depth: before % row.lengths.high }
    }

    /// θk and θ(k−1) for a row of the automaton.
    fn blocks(&self, level: usize) -> &Pair<BigUint> {
        self.automaton().rows[level].blocks.get_or_init(|| {
            let Some(below) = level.checked_sub(1) else {
                return Level::bottom(self).blocks;
            };
            let mut blocks = self.blocks(below).clone();
            blocks.shrink(&self.directive()[below]);
            blocks
        })
    }

    /// The number of occurrences of the factors in `state` if the word is small, and else 0.
    #[inline]
    pub(super) fn tabulated_count(&self, state: State) -> u64 {
        if !self.is_small() {
            return 0;
        }
        let spot = self.spot(state);
        spot.count(self, &self.automaton().rows[spot.level].small_blocks)
    }

    /// The number of occurrences of the factors in `state`.
    #[inline]
    pub(crate) fn state_count(&self, state: State) -> BigUint {
        if self.is_small() {
            return self.tabulated_count(state).into();
        }
        let spot = self.wide_spot(state);
        spot.count(self, self.blocks(spot.level))
    }

    fn wide_spot(&self, state: State) -> Spot<BigUint> {
        let Spot { level, copies, depth } = self.spot(state);
        Spot { level, copies: copies.into(), depth: depth.into() }
    }

    /// The points at which a non-empty pattern occurs in the cyclic word.
    pub(crate) fn exact_arc(&self, pattern: &[u8]) -> Option<CircleArc> {
        let spot = self.wide_spot(self.locate(pattern)?);
        let length = spot.cyclic_count(self.blocks(spot.level));
        // The last fork cut the arc: a letter b there fixed its start, and a letter a its end.
        let cut = Cuts::point(self.rotation(), pattern.len() - spot.depth.to_word() as usize);
        let start = match first_letter(spot.level) {
            b'b' => cut,
            _ => self.rotation().distance(&length, &cut),
        };
        Some(CircleArc { start, length })
    }

    /// The least cyclic factor of `length` letters less its first letter a, if it is at hand: the
    /// word's prefix.
    #[inline]
    pub(crate) fn least_factor_tail(&self, length: usize) -> Option<&[u8]> {
        let automaton = self.automaton();
        automaton.prefix.get(..length - 1).filter(|_| (length as u64) < automaton.longest)
    }

    /// The cells of the cyclic factors of `length` letters, for 1 ≤ length ≤ N and N ≥ 2.
    pub(crate) fn cuts(&self, length: usize) -> Cuts {
        let automaton = self.automaton();
        let last = (length as u64).min(automaton.longest - 1);
        let level = automaton.rows.partition_point(|row| row.lengths.high <= last) - 1;
        let Pair { low, high } = automaton.rows[level].lengths;
        // The cuts nearest to 0 are those of qk and of the greatest q(k−1) + t·qk.
        let copies = (last - low) / high;
        let blocks = self.blocks(level);
        let (mut least, mut greatest) = (high as usize, (low + copies * high) as usize);
        let (mut first_size, mut last_size) =
            (blocks.low.clone(), &blocks.high - &blocks.low * copies);
        if level.is_multiple_of(2) {
            std::mem::swap(&mut least, &mut greatest);
            std::mem::swap(&mut first_size, &mut last_size);
        }
        Cuts { last: last as usize, least, greatest, first_size, last_size }
    }
}
