//! Exact counts in bulk. A pattern descends a tree, until its length has earned a table.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU32, AtomicUsize, Ordering::Relaxed};

use num_bigint::BigUint;

use super::grams::Grams;
use super::masks::PLACES;
use super::scan::Row;
use super::scores;
use super::tables::{HashedTable, PACKED, PackedTable};
use super::tree::Tree;
use crate::base::error::Result;
use crate::grammar::word::Grammar;

/// A tree serves the lengths up to a power of two from 2^4 to 2^24.
const LEAST_SCALE: usize = PACKED.ilog2() as usize;
const SCALES: usize = 25;

/// The longest pattern that is looked up. For a longer one, the descent costs less than a hash.
const LOOKED_UP: usize = 1 << 12;

/// No more tables are made for the lengths of one tree once they take this much.
const TABLE_BYTES: usize = 1 << 24;

/// From so many rules on, a tree costs as much as so many passes with masks.
const MANY_RULES: usize = 1 << 13;
const PASSES_PER_TREE: usize = 512;

#[derive(Default)]
struct Tables {
    scales: [OnceLock<Option<Scale>>; SCALES],
    /// By the length.
    packed: [Earned<PackedTable>; PACKED + 1],
    /// The counts before the first tree. A lone pattern is not worth one.
    asked: AtomicUsize,
}

/// What serves the lengths up to M.
struct Scale {
    tree: Tree,
    /// By how much the length is below M.
    hashed: Box<[Earned<HashedTable>]>,
    bytes: AtomicUsize,
}

struct Earned<T> {
    table: OnceLock<Option<T>>,
    /// The counts before the table, which is made once they have cost about as much.
    asked: AtomicU32,
}

impl<T> Default for Earned<T> {
    fn default() -> Earned<T> {
        Earned { table: OnceLock::new(), asked: 0.into() }
    }
}

impl<T> Earned<T> {
    #[inline]
    fn get(&self) -> Option<&T> {
        self.table.get()?.as_ref()
    }

    fn note_count(&self, price: usize, make: impl FnOnce() -> Option<T>) {
        if self.table.get().is_none() && self.asked.fetch_add(1, Relaxed) as usize >= price {
            self.table.get_or_init(make);
        }
    }
}

#[inline]
fn scale_of(length: usize) -> usize {
    (length.next_power_of_two().ilog2() as usize).max(LEAST_SCALE)
}

impl Scale {
    fn new(grams: Grams) -> Scale {
        let width = grams.width;
        let lengths = if (PACKED + 1..=LOOKED_UP).contains(&width) { width / 2 } else { 0 };
        let hashed = (0..lengths).map(|_| Earned::default()).collect();
        Scale { tree: Tree::new(grams), hashed, bytes: 0.into() }
    }

    #[inline]
    fn hashed(&self, length: usize) -> Option<&Earned<HashedTable>> {
        self.hashed.get(self.tree.grams.width - length)
    }

    fn make_table(&self, length: usize) -> Option<HashedTable> {
        let has_room = self.bytes.load(Relaxed) < TABLE_BYTES;
        let table = has_room.then(|| HashedTable::new(&self.tree.grams, length))??;
        self.bytes.fetch_add(table.bytes(), Relaxed);
        Some(table)
    }
}

impl Grammar {
    /// Whether many patterns are counted sooner in one [`tally`](Self::tally) than in tables.
    pub(crate) fn counts_in_batches(&self) -> bool {
        self.rules.len() > MANY_RULES && self.fits_words()
    }

    /// The number of occurrences of plain `letters`, if a table has it.
    #[inline]
    pub(crate) fn looked_up(&self, letters: &[u8]) -> Option<u64> {
        let tables = self.tables::<Tables>();
        if let Some(packed) = tables.packed.get(letters.len()) {
            return Some(packed.get()?.count(letters));
        }
        tables.hashed_count(letters)
    }

    /// The same in any case.
    pub(crate) fn count_exact(&self, letters: &[u8]) -> Result<BigUint> {
        let length = letters.len();
        if let Some(count) = self.looked_up(letters) {
            return Ok(count.into());
        } else if letters.is_empty() {
            return Ok(self.len() + 1u32);
        }
        let Some(scale) = self.scale(length) else {
            let fits = *self.len() >= length.into();
            return Ok(
                if let Some(count) =
                    (length <= PLACES).then(|| Row::exact(letters).count(self)).flatten()
                {
                    count.into()
                } else if fits {
                    scores::count(&self.exact_scores(letters)?, 1)
                } else {
                    BigUint::ZERO
                },
            );
        };
        let grams = &scale.tree.grams;
        if let Some(packed) = self.tables::<Tables>().packed.get(length) {
            packed.note_count(grams.width, || PackedTable::new(grams, length));
        } else if let Some(hashed) = scale.hashed(length) {
            hashed.note_count(grams.width, || scale.make_table(length));
        }
        Ok(scale.tree.count(letters))
    }

    #[inline]
    fn scale(&self, length: usize) -> Option<&Scale> {
        let (tables, bits) = (self.tables::<Tables>(), scale_of(length));
        let scale = tables.scales.get(bits)?;
        let price = if self.counts_in_batches() { PASSES_PER_TREE } else { 1 };
        if scale.get().is_none()
            && (*self.len() < length.into() || tables.asked.fetch_add(1, Relaxed) < price)
        {
            return None;
        }
        scale.get_or_init(|| Grams::new(self, 1 << bits).map(Scale::new)).as_ref()
    }
}

impl Tables {
    #[inline(never)]
    fn hashed_count(&self, letters: &[u8]) -> Option<u64> {
        let scale = self.scales.get(scale_of(letters.len()))?.get()?.as_ref()?;
        Some(scale.hashed(letters.len())?.get()?.count(&scale.tree.grams, letters))
    }
}
