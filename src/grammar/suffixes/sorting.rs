//! The sorted suffixes of a text with its sentinel, held as the runs of the BWT and their samples. Each
//! further table is made when a query first needs it.

use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;

use super::comparer::Comparer;
use super::descent::{LevelRun, descend};
use super::exchange::Exchange;
use super::matches::Matches;
use super::previous::Previous;
use super::ranks::Ranks;
use super::ring::Ends;
use crate::base::error::Result;
use crate::base::number::{Int, Tiered, in_either_tier};
use crate::base::records::{BwtSample, Symbol};
use crate::grammar::word::{AnyLevels, Grammar, Levels, SENTINEL};

/// A run of the BWT, and the starts of the suffixes in its first and last row.
pub(crate) struct Sample<T> {
    pub(crate) symbol: Symbol,
    pub(crate) length: T,
    pub(crate) first: T,
    pub(crate) last: T,
}

/// The tables, in one kind of number. Row 0 is the sentinel's.
pub(crate) struct Tables<T> {
    pub(crate) levels: Arc<Levels<T>>,
    /// The text's length, and one more.
    pub(crate) length: T,
    pub(crate) rows: T,
    pub(crate) runs: Vec<Sample<T>>,
    /// The letters from the least up.
    pub(super) order: Vec<u8>,
    neighbours: OnceLock<Arc<Matches<T>>>,
    previous: OnceLock<Result<Previous<T>>>,
    ranks: OnceLock<Result<Ranks<T>>>,
    /// Those that lead to the next entry of the suffix array, of the inverse and of the LCP array.
    pub(super) exchanges: [OnceLock<Arc<Exchange<T>>>; 3],
}

/// It is cheap to clone, and clones share the tables.
#[derive(Clone)]
pub(crate) struct Sorting(pub(crate) Tiered<Arc<Tables<u64>>, Arc<Tables<BigUint>>>);

impl<T: Int> Tables<T> {
    fn new(levels: &Arc<Levels<T>>, order: &[u8]) -> Result<Arc<Tables<T>>> {
        let rows = levels.letter(levels.top()).length.clone();
        let start = |suffix: T| if suffix.is_zero() { suffix } else { rows.minus(&suffix) };
        let sample = |LevelRun { letter, length, first, last }: LevelRun<T>| {
            let symbol = match levels.letter(letter).end {
                SENTINEL => Symbol::Sentinel,
                letter => Symbol::Letter(letter as u8),
            };
            Sample { symbol, length, first: start(first), last: start(last) }
        };
        Ok(Arc::new(Tables {
            runs: descend(levels, order, Some(&rows))?.into_iter().map(sample).collect(),
            levels: levels.clone(),
            length: rows.minus(&T::from(1)),
            rows,
            order: order.to_vec(),
            neighbours: OnceLock::new(),
            previous: OnceLock::new(),
            ranks: OnceLock::new(),
            exchanges: Default::default(),
        }))
    }

    /// From the first suffix of each run to the one before it. The sentinel's leads to the greatest.
    /// Between two such positions, both ends rise by one together (Lemma 20).
    pub(super) fn edges(&self) -> impl Iterator<Item = Ends<T>> {
        let before = self.runs.last().into_iter().chain(&self.runs);
        self.runs.iter().zip(before).map(|(run, before)| [run.first.clone(), before.last.clone()])
    }

    /// φ and PLCP: the suffix before each one, and their common prefix.
    pub(crate) fn neighbours(&self) -> &Arc<Matches<T>> {
        self.neighbours.get_or_init(|| {
            let comparer = || {
                let mut comparer = Comparer::new(&self.levels);
                move |first: &T, second: &T| comparer.common(first, second)
            };
            Matches::of_edges(self.edges(), comparer).into()
        })
    }

    pub(crate) fn previous(&self) -> Result<&Previous<T>> {
        let make = || Previous::new(self.neighbours(), &self.rows);
        self.previous.get_or_init(make).as_ref().map_err(Clone::clone)
    }

    /// The row of the whole text.
    pub(super) fn first_row(&self) -> T {
        let before = self.runs.iter().take_while(|run| run.symbol != Symbol::Sentinel);
        before.fold(T::zero(), |rows, run| rows.plus(&run.length))
    }

    pub(super) fn ranks(&self) -> Result<&Ranks<T>> {
        let make = || Ranks::new(self.edges().collect(), &self.rows, |_| true);
        self.ranks.get_or_init(make).as_ref().map_err(Clone::clone)
    }
}

impl Sorting {
    /// With the letters in this `order`, which has all that occur.
    pub(crate) fn new(text: &Grammar, order: &[u8]) -> Result<Sorting> {
        Ok(Sorting(match text.levels()? {
            AnyLevels::Small(levels) => Tiered::Small(Tables::new(levels, order)?),
            AnyLevels::Big(levels) => Tiered::Big(Tables::new(levels, order)?.into()),
        }))
    }

    /// r. Like every listing of the empty text, its BWT has no runs.
    pub(crate) fn run_count(&self) -> usize {
        in_either_tier!(&self.0, tables => if tables.rows.is_unit() { 0 } else { tables.runs.len() })
    }

    /// The length of the common prefix of the suffixes at two different positions.
    pub(crate) fn common(&self, first: &BigUint, second: &BigUint) -> BigUint {
        in_either_tier!(&self.0, tables => {
            Int::big(&Comparer::new(&tables.levels).common(&Int::narrow(first), &Int::narrow(second)))
        })
    }

    /// φ and PLCP, with the sentinel's piece.
    pub(crate) fn neighbours(&self) -> Matches<BigUint> {
        in_either_tier!(&self.0, tables => tables.neighbours().widened())
    }

    /// The most copies of a letter in one phrase of any level.
    pub(crate) fn greatest_power(&self) -> BigUint {
        in_either_tier!(&self.0, tables => {
            let counts = (0..tables.levels.bound() as u32).map(|id| &tables.levels.letter(id).count);
            counts.max().map(Int::big).unwrap_or_default()
        })
    }

    /// LPF.
    pub(crate) fn previous(&self) -> Result<Matches<BigUint>> {
        in_either_tier!(&self.0, tables => Ok(tables.previous()?.factors.widened()))
    }

    pub(crate) fn run(&self, place: usize) -> BwtSample {
        in_either_tier!(&self.0, tables => {
            let Sample { symbol, length, first, last } = &tables.runs[place];
            let [length, first, last] = [length, first, last].map(Int::big);
            BwtSample { symbol: *symbol, length, first, last }
        })
    }

    /// The start of the greatest suffix.
    pub(crate) fn greatest(&self) -> BigUint {
        in_either_tier!(&self.0, tables => tables.runs[tables.runs.len() - 1].last.big())
    }
}
