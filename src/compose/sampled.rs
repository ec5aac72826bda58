//! The measures of a repetitive text with no grammar: the plain engine finds the runs of its BWT, and the grammar
//! engine's methods take over from there.

use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;

use crate::base::bytes::common_prefix;
use crate::base::engine::Key;
use crate::base::error::Result;
use crate::base::number::Fraction;
use crate::grammar::suffixes::{Matches, Previous};
use crate::plain::{Parse, Sorter};

pub(crate) struct Sampled {
    parse: Parse,
    /// The starts of the suffixes in the first and the last row of each run.
    runs: Vec<[u32; 2]>,
    neighbours: OnceLock<Result<Arc<Matches<u64>>>>,
}

impl Sampled {
    /// With the letters in this `order`. There is none if another engine would cost less.
    pub(crate) fn new(text: &[u8], order: &[u8], sorter: Sorter) -> Option<Sampled> {
        let mut parse = Parse::if_worth(text)?;
        let runs = parse.run_samples(order, sorter).ok()?;
        Some(Sampled { parse, runs, neighbours: OnceLock::new() })
    }

    /// Letters are compared only at the starts of runs. Those common prefixes have O(N log N) letters in all.
    fn neighbours(&self) -> Result<&Arc<Matches<u64>>> {
        let make = || {
            let (text, before) =
                (self.parse.letters()?, self.runs.last().into_iter().chain(&self.runs));
            let edges = self
                .runs
                .iter()
                .zip(before)
                .map(|(run, before)| [run[0], before[1]].map(u64::from));
            let common = |&first: &u64, &second: &u64| {
                common_prefix(&text[first as usize..], &text[second as usize..]) as u64
            };
            Ok(Matches::of_edges(edges, || common).into())
        };
        self.neighbours.get_or_init(make).as_ref().map_err(Clone::clone)
    }

    /// How it finds a measure, if it can.
    pub(crate) fn method(key: Key) -> Option<fn(&Sampled) -> Result<Fraction>> {
        fn whole(count: impl Into<BigUint>) -> Result<Fraction> {
            Ok(count.into().into())
        }
        Some(match key {
            Key::BwtRuns => |text| whole(text.runs.len()),
            Key::Factors => |text| whole(text.neighbours()?.factor_count()),
            Key::SubstringComplexity => |text| Ok(text.neighbours()?.substring_complexity()),
            Key::LexparsePhrases => {
                |text| whole(text.neighbours()?.phrase_count(text.neighbours()?.length()))
            }
            Key::Lz77Phrases => |text| {
                let (neighbours, length) = (text.neighbours()?, text.neighbours()?.length());
                whole(Previous::new(neighbours, &(length + 1))?.factors.phrase_count(length))
            },
            _ => return None,
        })
    }
}
