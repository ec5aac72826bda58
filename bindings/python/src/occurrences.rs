//! The class `Occurrences`, for the answers of all three kinds of search.

use pyo3::prelude::*;
use pyo3::types::PySlice;
use sturmian::regex::Matches;
use sturmian::{BigUint, InfiniteWord, Pattern};

use crate::argument::{Slice, Stretch};
use crate::array::{array, narrow};
use crate::error::{Failure, Result};
use crate::integer::{Integer, Natural, to_len};
use crate::listing::{Fallible, Lazy};
use crate::sequence::flatten;
use crate::value::{Answer, Context, Unending, Value};

#[derive(Clone)]
pub(crate) enum Hits {
    Plain(sturmian::Occurrences),
    Regex(Matches),
    /// Those from `start` on, of a pattern that does occur.
    Endless {
        word: InfiniteWord,
        pattern: Pattern,
        start: BigUint,
    },
}

/// One expression for the two kinds of answer that end, and one for the third.
macro_rules! either {
    ($hits:expr, |$own:ident| $finite:expr, $endless:pat => $infinite:expr) => {
        match $hits {
            Hits::Plain($own) => $finite,
            Hits::Regex($own) => $finite,
            $endless => $infinite,
        }
    };
}

impl Hits {
    pub(crate) fn find(word: &sturmian::Word, pattern: Pattern) -> Result<Hits> {
        Ok(match word {
            sturmian::Word::Finite(text) => Hits::Plain(text.find(&pattern)?),
            sturmian::Word::Infinite(word) if word.find(&pattern)?.total().is_none() => {
                Hits::Endless { word: word.clone(), pattern, start: BigUint::ZERO }
            }
            nowhere => Hits::Plain(nowhere.slice(..0u32)?.find(&pattern)?),
        })
    }

    pub(crate) fn count(&self) -> Option<BigUint> {
        either!(self, |hits| Some(hits.count()), Hits::Endless { .. } => None)
    }

    pub(crate) fn is_empty(&self) -> bool {
        either!(self, |hits| hits.is_empty(), Hits::Endless { .. } => false)
    }

    fn within(&self, stretch: Stretch) -> Result<Hits> {
        Ok(match self {
            Hits::Plain(hits) => Hits::Plain(hits.within(stretch.bounds())),
            Hits::Regex(hits) => Hits::Regex(hits.within(stretch.bounds())),
            Hits::Endless { word, pattern, start } => {
                let start = stretch.start.max(start.clone());
                let Some(stop) = stretch.stop else {
                    return Ok(Hits::Endless {
                        word: word.clone(),
                        pattern: pattern.clone(),
                        start,
                    });
                };
                let prefix = word.slice(..stop + pattern.length() - 1u32)?;
                Hits::Plain(prefix.find(pattern)?.within(start..))
            }
        })
    }

    fn nth(&self, rank: BigUint) -> Result<Option<BigUint>> {
        Ok(either!(self, |hits| hits.nth(rank), Hits::Endless { word, pattern, start } => {
            word.suffix(start.clone()).nth_occurrence(pattern, rank)?.map(|own| own + start)
        }))
    }

    fn previous_before(&self, position: BigUint) -> Result<Option<BigUint>> {
        either!(self, |hits| Ok(hits.previous_before(position)), Hits::Endless { .. } => {
            let stop = Some(position.clone());
            self.within(Stretch { stop, ..Stretch::default() })?.previous_before(position)
        })
    }

    /// Those whose ranks are in `ranks`.
    fn ranked(&self, ranks: Stretch) -> Result<Hits> {
        let Some(start) = self.nth(ranks.start)? else {
            return self.within(Stretch { stop: Some(BigUint::ZERO), ..Stretch::default() });
        };
        let stop = ranks.stop.map(|rank| self.nth(rank)).transpose()?.flatten();
        self.within(Stretch { start, stop })
    }

    fn plain(&self) -> Result<&sturmian::Occurrences> {
        match self {
            Hits::Plain(hits) => Ok(hits),
            Hits::Regex(_) => Err(Failure::invalid("a regular expression has no progressions")),
            Hits::Endless { .. } => Err(no_end()),
        }
    }
}

fn no_end() -> Failure {
    Failure::invalid("these occurrences have no end: take some, as in [:1000] or within(0, 1000)")
}

/// The ascending starts of a pattern's occurrences, however many they are. It is a lazy sequence:
/// no method enumerates what it skips.
///
/// >>> hits = Word("fib:1000").find("ab.ab")
/// >>> list(hits[:4]), 5 in hits, hits[10**20]
/// ([0, 5, 8, 13], True, 423606797749978969642)
#[pyclass(module = "sturmian", frozen)]
pub(crate) struct Occurrences {
    pub(crate) hits: Hits,
    pub(crate) context: Context,
}

impl Occurrences {
    fn run<T: Send + 'static>(
        &self,
        py: Python<'_>,
        query: impl FnOnce(&Hits) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let hits = self.hits.clone();
        self.context.effort.run(py, move || query(&hits))
    }

    fn ask<T: Answer>(
        &self,
        py: Python<'_>,
        query: impl FnOnce(&Hits) -> Result<T> + Send + 'static,
    ) -> Result<Value> {
        let context = self.context;
        self.run(py, move |hits| Ok(query(hits)?.into_value(context)))
    }

    fn size(&self, py: Python<'_>) -> Result<Option<BigUint>> {
        self.run(py, |hits| Ok(hits.count()))
    }
}

impl Answer for Hits {
    fn into_value(self, context: Context) -> Value {
        Occurrences { hits: self, context }.into_value(context)
    }
}

#[pymethods]
impl Occurrences {
    /// Their number, or `math.inf`.
    ///
    /// >>> Word("fib:100").find("ab.ab").count()
    /// 218922995834555169025
    fn count(&self, py: Python<'_>) -> Result<Value> {
        self.ask(py, |hits| Ok(Unending(hits.count())))
    }

    fn __len__(&self, py: Python<'_>) -> Result<usize> {
        Ok(to_len(self.size(py)?.as_ref(), ".count()")?)
    }

    fn __bool__(&self, py: Python<'_>) -> Result<bool> {
        self.run(py, |hits| Ok(!hits.is_empty()))
    }

    fn __contains__(&self, py: Python<'_>, position: Integer) -> Result<bool> {
        let Integer { is_negative: false, size: position } = position else {
            return Ok(false);
        };
        self.run(py, |hits| {
            Ok(either!(hits, |hits| hits.contains(position), Hits::Endless { word, pattern, start } => {
                let end = &position + pattern.length();
                position >= *start && !word.slice(position..end)?.find(pattern)?.is_empty()
            }))
        })
    }

    fn __getitem__(&self, key: &Bound<'_, PyAny>) -> Result<Value> {
        let py = key.py();
        let Ok(slice) = key.cast::<PySlice>() else {
            let rank: Integer = key.extract()?;
            return self.ask(py, |hits| {
                let start = hits.nth(rank.place(|| hits.count())?)?;
                start.ok_or_else(|| Failure::out_of_range("there are not so many occurrences"))
            });
        };
        match Slice::of(slice, self.size(py)?.as_ref())? {
            Slice { stretch, is_reversed: false } => self.ask(py, |hits| hits.ranked(stretch)),
            _ => Err(Failure::invalid("occurrences ascend: use reversed() to go backwards")),
        }
    }

    fn __iter__(&self, py: Python<'_>) -> Result<Value> {
        let context = self.context;
        self.run(py, move |hits| {
            Ok(either!(
                hits.clone(),
                |hits| Lazy::new(hits.positions(), move || hits.count()).into_value(context),
                Hits::Endless { word, pattern, start } => {
                    let batches = word.suffix(start.clone()).find(&pattern)?;
                    let positions = flatten(batches, |hits| hits.positions());
                    Fallible(Lazy::endless(positions.map(move |own| Ok(own? + &start))))
                        .into_value(context)
                }
            ))
        })
    }

    fn __reversed__(&self, py: Python<'_>) -> Result<Value> {
        self.ask(py, |hits| {
            let (hits, count) = (hits.clone(), hits.count().ok_or_else(no_end)?);
            let last = if count == BigUint::ZERO { None } else { hits.nth(&count - 1u32)? };
            let before = move |own: &BigUint| {
                either!(&hits, |hits| hits.previous_before(own.clone()), Hits::Endless { .. } => None)
            };
            Ok(Lazy::new(std::iter::successors(last, before), move || count.clone()))
        })
    }

    fn __repr__(&self, py: Python<'_>) -> Result<String> {
        self.run(py, |hits| {
            let starts = (0..4u32).filter_map(|rank| hits.nth(rank.into()).transpose());
            let mut shown: Vec<String> =
                starts.map(|start| Ok(start?.to_string())).collect::<Result<_>>()?;
            if let Some(more) = shown.get_mut(3) {
                "...".clone_into(more);
            }
            Ok(format!("<sturmian.Occurrences [{}]>", shown.join(", ")))
        })
    }

    /// Those that start from `start` and before `stop`.
    ///
    /// >>> list(Word("fib").find("aa").within(100, 110))
    /// [104, 109]
    #[pyo3(signature = (start=Natural::default(), stop=None), text_signature = "($self, start=0, stop=None)")]
    fn within(&self, py: Python<'_>, start: Natural, stop: Option<Natural>) -> Result<Value> {
        self.ask(py, |hits| hits.within(Stretch::new(start, stop)))
    }

    /// The first start at or after `position`, or None.
    ///
    /// >>> Word("1,10^18,2").find("aa").next_from(0)
    /// 2000000000000000000
    fn next_from(&self, py: Python<'_>, position: Natural) -> Result<Value> {
        self.ask(py, |hits| {
            either!(hits, |hits| Ok(hits.next_from(position.0)), Hits::Endless { .. } => {
                hits.within(Stretch::new(position, None))?.nth(BigUint::ZERO)
            })
        })
    }

    /// The last start before `position`, or None.
    ///
    /// >>> Word("fib").find("aa").previous_before(100)
    /// 99
    fn previous_before(&self, py: Python<'_>, position: Natural) -> Result<Value> {
        self.ask(py, |hits| hits.previous_before(position.0))
    }

    /// All the starts as an `array.array("Q")`, which NumPy takes without a copy.
    ///
    /// >>> Word("fib:5").find("aba").positions()
    /// array('Q', [0, 3, 5, 8])
    fn positions<'py>(&self, py: Python<'py>) -> Result<Bound<'py, PyAny>> {
        let (count, effort) = (self.size(py)?.ok_or_else(no_end)?, self.context.effort);
        either!(&self.hits, |hits| match py.detach(|| hits.positions_u64()) {
            Some(mut starts) => array(py, effort, &count, move |numbers| {
                numbers.iter_mut().zip(&mut starts).for_each(|(place, start)| *place = start);
                Ok(())
            }),
            None => {
                let mut starts = py.detach(|| hits.positions());
                array(py, effort, &count, move |numbers| narrow(numbers, &mut starts))
            }
        }, Hits::Endless { .. } => Err(no_end()))
    }

    #[pyo3(signature = (dtype=None, copy=None))]
    fn __array__<'py>(
        &self,
        py: Python<'py>,
        dtype: Option<Bound<'py, PyAny>>,
        copy: Option<bool>,
    ) -> Result<Bound<'py, PyAny>> {
        if copy == Some(false) {
            return Err(Failure::invalid(
                "occurrences are no array until they are copied into one",
            ));
        }
        Ok(py.import("numpy")?.call_method1("asarray", (self.positions(py)?, dtype))?)
    }

    /// The starts as disjoint arithmetic progressions, modulo the standard word's length.
    ///
    /// >>> list(Word("1,2,1,1,1").find("abab").progressions())
    /// [Progression(first=7, last=5, step=12, count=4, modulus=19)]
    fn progressions(&self, py: Python<'_>) -> Result<Value> {
        self.ask(py, |hits| {
            let hits = hits.plain()?.clone();
            Ok(Lazy::new(hits.progressions(), move || hits.progression_count()))
        })
    }

    /// The arcs of the circle behind the answer: the ranges of ranks of the standard word's cyclic
    /// shifts that start with the pattern.
    ///
    /// >>> list(Word("fib:5").find("b").ranks())
    /// [range(8, 13)]
    fn ranks(&self, py: Python<'_>) -> Result<Value> {
        self.ask(py, |hits| Ok(Lazy::few(hits.plain()?.ranks())))
    }

    /// The length of a regular expression's longest match from `position`, or 0.
    ///
    /// >>> Word("1,10^18,2").find_regex("(ab)+").longest_at(0)
    /// 2000000000000000000
    fn longest_at(&self, py: Python<'_>, position: Natural) -> Result<Value> {
        self.ask(py, |hits| match hits {
            Hits::Regex(matches) => Ok(matches.longest_at(position.0)?),
            _ => Err(Failure::invalid("only the matches of a regular expression vary in length")),
        })
    }
}
