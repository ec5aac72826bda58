//! The class `Occurrences`, for the answer of every search.

use pyo3::prelude::*;
use pyo3::types::PySlice;
use sturmian::Count;
use sturmian::text::Hits;

use crate::argument::{Extent, Slice};
use crate::array::array;
use crate::error::{Failure, Result};
use crate::integer::{Integer, Natural, to_len};
use crate::value::{Answer, Context, Value, answers};

answers! {
    Hits: |hits, context| Value::instance(Occurrences { hits, context: context.clone() });
}

/// The ascending starts of a pattern's occurrences, however many they are. It is a lazy sequence:
/// no method enumerates what it skips.
///
/// >>> hits = Word("fib:1000").find("ab.ab")
/// >>> list(hits[:4]), 5 in hits, hits[10**20]
/// ([0, 5, 8, 13], True, 423606797749978969642)
#[pyclass(module = "sturmian", frozen)]
pub(crate) struct Occurrences {
    hits: Hits,
    context: Context,
}

impl Occurrences {
    fn run<T: Send + 'static>(
        &self,
        py: Python<'_>,
        query: impl FnOnce(&Hits) -> sturmian::Result<T> + Send + 'static,
    ) -> Result<T> {
        let hits = self.hits.clone();
        self.context.effort.run(py, move || Ok(query(&hits)?))
    }

    fn ask<T: Answer>(
        &self,
        py: Python<'_>,
        query: impl FnOnce(&Hits) -> sturmian::Result<T> + Send + 'static,
    ) -> Result<Value> {
        self.context.ask(py, &self.hits, |hits| Ok(query(hits)?))
    }

    fn size(&self, py: Python<'_>) -> Result<Count> {
        self.run(py, |hits| hits.count())
    }
}

#[pymethods]
impl Occurrences {
    /// Their number, or `math.inf`.
    ///
    /// >>> Word("fib:100").find("ab.ab").count()
    /// 218922995834555169025
    fn count(&self, py: Python<'_>) -> Result<Value> {
        self.ask(py, |hits| hits.count())
    }

    fn __len__(&self, py: Python<'_>) -> Result<usize> {
        Ok(to_len(&self.size(py)?, ".count()")?)
    }

    fn __bool__(&self, py: Python<'_>) -> Result<bool> {
        self.run(py, |hits| Ok(!hits.is_empty()?))
    }

    fn __contains__(&self, py: Python<'_>, position: Integer) -> Result<bool> {
        Ok(!position.is_negative && self.run(py, |hits| hits.contains(position.size))?)
    }

    fn __getitem__(&self, key: &Bound<'_, PyAny>) -> Result<Value> {
        let py = key.py();
        let Ok(slice) = key.cast::<PySlice>() else {
            let rank: Integer = key.extract()?;
            return self.context.ask(py, &self.hits, |hits| {
                let start = hits.nth(rank.place(|| hits.count().unwrap_or(Count::Infinite))?)?;
                start.ok_or_else(|| Failure::out_of_range("there are not so many occurrences"))
            });
        };
        match Slice::of(slice, &self.size(py)?)? {
            Slice { extent, is_reversed: false } => {
                self.ask(py, |hits| hits.ranked(extent.bounds()))
            }
            _ => Err(Failure::invalid("occurrences ascend: use reversed() to go backwards")),
        }
    }

    fn __iter__(&self, py: Python<'_>) -> Result<Value> {
        self.ask(py, |hits| Ok(hits.positions()))
    }

    fn __reversed__(&self, py: Python<'_>) -> Result<Value> {
        self.ask(py, Hits::reversed)
    }

    fn __repr__(&self, py: Python<'_>) -> Result<String> {
        self.run(py, |hits| {
            let starts = (0..4u32).filter_map(|rank| hits.nth(rank).transpose());
            let mut shown: Vec<String> =
                starts.map(|start| Ok(start?.to_string())).collect::<sturmian::Result<_>>()?;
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
        self.ask(py, |hits| hits.within(Extent::new(start, stop).bounds()))
    }

    /// The first start at or after `position`, or None.
    ///
    /// >>> Word("1,10^18,2").find("aa").next_from(0)
    /// 2000000000000000000
    fn next_from(&self, py: Python<'_>, position: Natural) -> Result<Value> {
        self.ask(py, |hits| hits.next_from(position.0))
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
        array(py, self.context.effort, self.hits.positions())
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
        self.ask(py, Hits::progressions)
    }

    /// The arcs of the circle behind the answer: the ranges of ranks of the standard word's cyclic
    /// shifts that start with the pattern.
    ///
    /// >>> list(Word("fib:5").find("b").ranks())
    /// [range(8, 13)]
    fn ranks(&self, py: Python<'_>) -> Result<Value> {
        self.ask(py, Hits::ranks)
    }

    /// The length of a regular expression's longest match from `position`, or 0.
    ///
    /// >>> Word("1,10^18,2").find_regex("(ab)+").longest_at(0)
    /// 2000000000000000000
    fn longest_at(&self, py: Python<'_>, position: Natural) -> Result<Value> {
        self.ask(py, |hits| hits.longest_at(position.0))
    }
}
