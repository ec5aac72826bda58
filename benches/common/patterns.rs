//! Lists of random patterns, the same in every run.

use std::fmt;
use std::slice::ChunksExact;

use sturmian::Pattern;

/// The pattern lengths at which counting is measured.
pub(crate) const LENGTHS: [usize; 4] = [8, 64, 1024, 65_536];

/// A list is this long so that a branch predictor cannot learn it by heart.
const LIST_LETTERS: usize = 1 << 24;
const LIST_PATTERNS: usize = 1 << 18;

/// One letter in so many becomes a don't-care.
const DONT_CARE_SPACING: usize = 10;

/// How a pattern relates to the text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    /// The factor at a uniformly random position.
    Present,
    /// Such a factor with one random letter changed. A short one often still occurs.
    NearMiss,
}

impl Kind {
    pub(crate) const ALL: [Kind; 2] = [Kind::Present, Kind::NearMiss];
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Kind::Present => "present",
            Kind::NearMiss => "near miss",
        })
    }
}

/// Patterns of one length, back to back.
#[derive(Clone)]
pub(crate) struct Patterns {
    pub(crate) letters: Vec<u8>,
    pub(crate) length: usize,
}

impl Patterns {
    /// Factors of `text`, some 16 MB of them unless they are very short.
    pub(crate) fn draw(text: &[u8], length: usize) -> Patterns {
        Patterns::draw_number(text, length, LIST_LETTERS.div_ceil(length).min(LIST_PATTERNS))
    }

    pub(crate) fn draw_number(text: &[u8], length: usize, number: usize) -> Patterns {
        let mut random = Random(1);
        let mut letters = Vec::with_capacity(length * number);
        for _ in 0..number {
            let start = random.below(text.len() - length + 1);
            letters.extend_from_slice(&text[start..start + length]);
        }
        Patterns { letters, length }
    }

    /// These factors, made into patterns of the given kind.
    pub(crate) fn of_kind(&self, kind: Kind) -> Patterns {
        let (mut changed, mut random) = (self.clone(), Random(2));
        if kind == Kind::NearMiss {
            for pattern in changed.letters.chunks_exact_mut(self.length) {
                pattern[random.below(self.length)] ^= b'a' ^ b'b';
            }
        }
        changed
    }

    /// These patterns with a `*` at a random place in each ten letters or fewer.
    pub(crate) fn with_dont_cares(&self) -> Patterns {
        let (mut changed, mut random) = (self.clone(), Random(3));
        for pattern in changed.letters.chunks_exact_mut(self.length) {
            for chunk in pattern.chunks_mut(DONT_CARE_SPACING) {
                chunk[random.below(chunk.len())] = b'*';
            }
        }
        changed
    }

    /// The first pattern cut to one letter, the next to two, and so on round and round.
    pub(crate) fn of_all_lengths(&self) -> impl Iterator<Item = &[u8]> {
        self.iter().zip((1..=self.length).cycle()).map(|(pattern, length)| &pattern[..length])
    }

    pub(crate) fn number(&self) -> usize {
        self.letters.len() / self.length
    }

    pub(crate) fn iter(&self) -> ChunksExact<'_, u8> {
        self.letters.chunks_exact(self.length)
    }

    pub(crate) fn parsed(&self) -> impl Iterator<Item = Pattern> {
        self.iter().map(Patterns::parse)
    }

    pub(crate) fn parse(letters: &[u8]) -> Pattern {
        str::from_utf8(letters).expect("ASCII letters").parse().expect("a valid pattern")
    }
}

/// SplitMix64. Unlike a crate's generator, it cannot change the patterns with an update.
struct Random(u64);

impl Random {
    fn below(&mut self, end: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ mixed >> 31) % end as u64) as usize
    }
}
