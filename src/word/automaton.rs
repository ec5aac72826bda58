//! Exact matching in machine words, whatever the size of the word.
//!
//! The endlessly repeated word is y0^γ0 y1^γ1 … yn^∞, and its suffix automaton has one state for
//! each prefix. The automaton spells that text, and forks only where a copy of some yk starts,
//! k < n. There the other letter leads on as the first copy of y(k+1) does. So a pattern is matched
//! by comparing blocks of it with the text, and jumping at about log m differences.

use std::sync::OnceLock;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::letters::extend_periodic;
use super::scan::common_prefix;
use super::{Index, Level, Spot, first_letter};
use crate::circle::{Arc, Cuts};
use crate::number::{Int, Pair};

/// No pattern in memory is this long, so nothing further on can be told from what is kept.
const REACH: u64 = 1 << 58;

pub(super) struct Automaton {
    rows: Vec<Row>,
    /// The first letters of the text.
    prefix: Vec<u8>,
    /// N, or the greatest machine word.
    longest: u64,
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
pub(crate) struct State {
    /// The row of its last letter.
    pub(super) level: usize,
    /// The length of the prefix that ends with it.
    pub(super) end: u64,
}

impl State {
    /// The state before any letter.
    pub(super) const START: State = State { level: 0, end: 0 };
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
        Automaton {
            prefix: Automaton::spell(&rows, 8 * index.tuning().cache),
            longest: index.length().to_u64().unwrap_or(u64::MAX),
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

    /// Some letters of the text from offset `at`, which is in row `level` or later.
    #[inline]
    fn text(&self, at: u64, level: usize) -> &[u8] {
        if at < self.prefix.len() as u64 / 2 {
            return &self.prefix[at as usize..];
        }
        self.distant_text(at, self.level_of(at, level))
    }

    fn distant_text(&self, mut at: u64, mut level: usize) -> &[u8] {
        let mut count = u64::MAX;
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

    /// The row that holds the letter at offset `at`, searching up from `level`.
    #[inline]
    fn level_of(&self, at: u64, mut level: usize) -> usize {
        while self.rows[level].end <= at {
            level += 1;
        }
        level
    }

    /// The state after reading `letters` in `state`.
    #[inline]
    pub(super) fn read(&self, state: State, mut letters: &[u8]) -> Option<State> {
        let State { mut level, mut end } = state;
        while !letters.is_empty() {
            let text = self.text(end, level);
            let same = common_prefix(letters, text);
            letters = &letters[same..];
            end += same as u64;
            if same < text.len() && !letters.is_empty() {
                level = self.level_of(end, level);
                let row = &self.rows[level];
                if level + 1 == self.rows.len()
                    || !(end - row.start).is_multiple_of(row.lengths.high)
                {
                    return None;
                }
                (level, end) = (level + 1, row.end);
            }
        }
        let level = self.level_of(end.saturating_sub(1), level);
        Some(State { level, end })
    }
}

impl Index {
    #[inline]
    pub(super) fn automaton(&self) -> &Automaton {
        self.0.automaton.get_or_init(|| Automaton::new(self))
    }

    /// The state of a non-empty pattern, if it occurs in the cyclic word and is no longer than N.
    #[inline]
    pub(crate) fn locate(&self, pattern: &[u8]) -> Option<State> {
        let automaton = self.automaton();
        if pattern.len() as u64 > automaton.longest {
            return None;
        }
        let (head, rest) = pattern.split_at(pattern.len().min(self.short_length()));
        automaton.read(self.short_state(head)?, rest)
    }

    #[inline]
    pub(crate) fn spot(&self, state: State) -> Spot<u64> {
        let row = &self.automaton().rows[state.level];
        let before = state.end - 1 - row.start;
        Spot {
            level: state.level,
            copies: before / row.lengths.high,
            depth: before % row.lengths.high,
        }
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

    /// The number of occurrences of the factors in `state`, in a small word.
    #[inline]
    pub(super) fn small_count(&self, state: State) -> u64 {
        self.spot(state).count(self, &self.automaton().rows[state.level].small_blocks)
    }

    /// The number of occurrences of the factors in `state`.
    #[inline]
    pub(crate) fn state_count(&self, state: State) -> BigUint {
        if self.is_small() {
            return self.small_count(state).into();
        }
        self.wide_spot(state).count(self, self.blocks(state.level))
    }

    fn wide_spot(&self, state: State) -> Spot<BigUint> {
        let Spot { level, copies, depth } = self.spot(state);
        Spot { level, copies: copies.into(), depth: depth.into() }
    }

    /// The points at which a non-empty pattern occurs in the cyclic word.
    pub(crate) fn exact_arc(&self, pattern: &[u8]) -> Option<Arc> {
        let spot = self.wide_spot(self.locate(pattern)?);
        let length = spot.cyclic_count(self.blocks(spot.level));
        // The last fork cut the arc: a letter b there fixed its start, and a letter a its end.
        let cut = Cuts::point(self.rotation(), pattern.len() - spot.depth.to_word() as usize);
        let start = match first_letter(spot.level) {
            b'b' => cut,
            _ => self.rotation().distance(&length, &cut),
        };
        Some(Arc { start, length })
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
