//! Exact matching in machine words, whatever the size of the word.
//!
//! The endlessly repeated word is y0^γ0 y1^γ1 … yn^∞, and its suffix automaton has one state for
//! each prefix. The automaton spells that text, and forks only where a copy of some yk starts,
//! k < n. There the other letter leads on as the first copy of y(k+1) does. So a pattern is matched
//! by comparing blocks of it with the text, and jumping at about log m differences.

use std::ops::Range;
use std::sync::OnceLock;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::base::bytes::common_prefix;
use crate::base::number::Pair;
use crate::sturmian::word::{Index, Level, State, extend_periodic, first_letter};

/// No pattern in memory is this long, so nothing further on can be told from what is kept.
const REACH: u64 = 1 << 58;

pub(super) struct Automaton {
    pub(super) rows: Vec<Row>,
    /// The first letters of the text.
    pub(super) prefix: Vec<u8>,
    /// N, or the greatest machine word.
    pub(super) longest: u64,
    /// For each b, the row that holds the offset 2^b, or for b = 0 the offset 0.
    first_by_bits: [u8; 64],
}

/// The copies of one yk in the text. A term is cut down to what a pattern can cross.
pub(super) struct Row {
    start: u64,
    end: u64,
    /// q(k−1) and qk.
    pub(super) lengths: Pair<u64>,
    /// θk and θ(k−1), made when first needed.
    sizes: OnceLock<Pair<BigUint>>,
}

/// The states, in one level, of the factors of some length.
pub(super) struct FirstEnds {
    pub(super) level: usize,
    pub(super) before: Range<u64>,
    /// q(k−1) and qk.
    pub(super) lengths: Pair<u64>,
}

/// Letters of the text in which each factor of some length occurs for the first time.
pub(super) struct Excerpt {
    pub(super) letters: Vec<u8>,
    /// The state of each of those factors.
    pub(super) states: Vec<State<u64>>,
}

impl Automaton {
    pub(super) fn new(index: &Index) -> Automaton {
        let mut rows = Vec::new();
        let mut lengths = Pair { low: 1u64, high: 1 };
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
                sizes: OnceLock::new(),
            });
            let Some(kept) = kept else {
                break;
            };
            lengths.grow(&kept);
        }
        let holding = |at: u64| rows.partition_point(|row| row.end <= at);
        Automaton {
            prefix: Automaton::spell(&rows, 8 * index.tuning().cache),
            longest: index.length().to_u64().unwrap_or(u64::MAX),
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
    pub(super) fn read(&self, mut end: u64, mut letters: &[u8]) -> Option<u64> {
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

    /// The state whose first occurrence ends at `end` ≥ 1.
    #[inline]
    pub(super) fn state(&self, end: u64) -> State<u64> {
        let level = self.level_of(end - 1);
        let row = &self.rows[level];
        State::new(level, end - 1 - row.start, &row.lengths.high)
    }

    /// Undoes [`state`](Self::state).
    #[inline]
    pub(super) fn end(&self, state: &State<u64>) -> u64 {
        self.rows[state.level].start + state.before + 1
    }

    /// Where the first occurrences of the cyclic factors of 1 to N letters end. One that ends in a
    /// copy of yk starts before offset qk.
    #[inline]
    pub(super) fn first_ends(&self, length: u64) -> impl Iterator<Item = FirstEnds> {
        let levels = self.level_of(length - 1)..self.rows.len();
        levels.map_while(move |level| {
            let Row { start, end, lengths, .. } = &self.rows[level];
            let before = (length - 1).saturating_sub(*start)
                ..(length + lengths.high - 1).min(*end).saturating_sub(*start);
            (lengths.low <= length).then(|| FirstEnds { level, before, lengths: lengths.clone() })
        })
    }

    /// Those first occurrences, spelled out.
    pub(super) fn first_occurrences(&self, length: usize) -> impl Iterator<Item = Excerpt> {
        let ends = self.first_ends(length as u64).filter(|ends| !ends.before.is_empty());
        ends.map(move |FirstEnds { level, before, lengths }| {
            let start = self.rows[level].start + before.start + 1 - length as u64;
            let count = (before.end - before.start) as usize - 1 + length;
            let mut letters = Vec::with_capacity(count);
            while letters.len() < count {
                let text = self.text(start + letters.len() as u64);
                letters.extend_from_slice(&text[..text.len().min(count - letters.len())]);
            }
            let states = before.map(|before| State::new(level, before, &lengths.high)).collect();
            Excerpt { letters, states }
        })
    }

    /// θk and θ(k−1) for a row.
    pub(super) fn sizes(&self, index: &Index, level: usize) -> &Pair<BigUint> {
        self.rows[level].sizes.get_or_init(|| {
            let Some(below) = level.checked_sub(1) else {
                return Level::bottom(index).blocks;
            };
            let mut sizes = self.sizes(index, below).clone();
            sizes.shrink(&index.directive()[below]);
            sizes
        })
    }
}
