//! Factors and their shapes.

use pyo3::prelude::*;
use sturmian::Text;
use sturmian::internal::Internal;

use crate::error::Result;
use crate::integer::Natural;
use crate::listing::all;
use crate::value::Value;
use crate::word::Word;

#[pymethods]
impl Word {
    /// The distinct factors of a length, in lexicographic order.
    ///
    /// >>> list(Word("fib:5").factors(1))
    /// [Factor(start=0, length=1, count=8), Factor(start=1, length=1, count=5)]
    fn factors(&self, py: Python<'_>, length: Natural) -> Result<Value> {
        self.ask_sorted(py, |text| text.factors(length.0))
    }

    /// FIN(k): where the first occurrences of the factors of a length end, as at most two ranges. A
    /// factor that starts at i ends at i + k.
    ///
    /// >>> Word("1,2,1,3,1").fin(10)
    /// [range(10, 17), range(32, 34)]
    fn fin(&self, py: Python<'_>, length: Natural) -> Result<Value> {
        self.ask_sorted(py, |text| all(text.fin(length.0)))
    }

    /// The factor of a length that both letters follow, or None.
    ///
    /// >>> Word("fib").special_factor(5)[:2]
    /// (1, 5)
    fn special_factor(&self, py: Python<'_>, length: Natural) -> Result<Value> {
        self.ask_sorted(py, |text| text.special_factors(length.0)?.iter().next().transpose())
    }

    /// The factor of a length that both letters precede, or None.
    ///
    /// >>> Word("fib").left_special_factor(5)[:2]
    /// (0, 5)
    fn left_special_factor(&self, py: Python<'_>, length: Natural) -> Result<Value> {
        self.ask_sorted(py, |text| text.left_special_factors(length.0)?.iter().next().transpose())
    }

    /// All the factors of a length that two letters follow, in lexicographic order.
    ///
    /// >>> [str(factor.word) for factor in Word("thue-morse").special_factors(3)]
    /// ['aab', 'aba', 'bab', 'bba']
    fn special_factors(&self, py: Python<'_>, length: Natural) -> Result<Value> {
        self.ask_sorted(py, |text| all(text.special_factors(length.0)))
    }

    /// All the factors of a length that two letters precede, in lexicographic order.
    ///
    /// >>> [str(factor.word) for factor in Word("thue-morse").left_special_factors(3)]
    /// ['aba', 'abb', 'baa', 'bab']
    fn left_special_factors(&self, py: Python<'_>, length: Natural) -> Result<Value> {
        self.ask_sorted(py, |text| all(text.left_special_factors(length.0)))
    }

    /// The lengths of the non-empty prefixes that are right special.
    ///
    /// >>> list(Word("fib:7").special_prefixes())
    /// [1, 3, 6, 11, 19]
    fn special_prefixes(&self, py: Python<'_>) -> Result<Value> {
        self.ask_sorted(py, Text::special_prefixes)
    }

    /// The factors that are left and right special, the empty one too, shortest first.
    ///
    /// >>> [factor.length for factor in Word("fib:7").bispecial_factors()]
    /// [0, 1, 3, 6, 11]
    fn bispecial_factors(&self, py: Python<'_>) -> Result<Value> {
        self.ask_sorted(py, Text::bispecial_factors)
    }

    /// The greatest suffix, in the word's own order or in one that `with_order` takes.
    ///
    /// >>> Word("fib:5").max_suffix()[:2], Word("fib:5").max_suffix("ba")[:2]
    /// ((4, 9), (7, 6))
    #[pyo3(signature = (order=None))]
    fn max_suffix(&self, py: Python<'_>, order: Option<&Bound<'_, PyAny>>) -> Result<Value> {
        let order = order.map(|order| self.order_of(order)).transpose()?;
        self.ask_sorted(py, move |text| match order {
            Some(order) => text.with_order(&order)?.normalized().max_suffix(),
            None => text.normalized().max_suffix(),
        })
    }

    /// The palindromic factors of a length, in lexicographic order.
    ///
    /// >>> Word("fib:5").palindromes(4)
    /// [Factor(start=1, length=4, count=3)]
    fn palindromes(&self, py: Python<'_>, length: Natural) -> Result<Value> {
        self.ask_sorted(py, |text| all(text.palindromes(length.0)))
    }

    /// The lengths of the non-empty palindromic prefixes, ascending.
    ///
    /// >>> list(Word("fib")[:20].palindromic_prefixes())
    /// [1, 3, 6, 11, 19]
    fn palindromic_prefixes(&self, py: Python<'_>) -> Result<Value> {
        self.ask_sorted(py, Text::palindromic_prefixes)
    }

    /// The edges of the Rauzy graph, whose vertices are the lexicographic ranks of the factors of a
    /// length.
    ///
    /// >>> [edge[:2] for edge in Word("fib").rauzy(2)]
    /// [(0, 1), (1, 2), (2, 0), (2, 1)]
    fn rauzy(&self, py: Python<'_>, length: Natural) -> Result<Value> {
        self.ask_sorted(py, |text| text.rauzy(length.0))
    }

    /// The Rauzy graph with each unbranched path as one edge.
    ///
    /// >>> [edge.length for edge in Word("fib").reduced_rauzy(1000)]
    /// [595, 392, 15]
    fn reduced_rauzy(&self, py: Python<'_>, length: Natural) -> Result<Value> {
        self.ask_sorted(py, |text| all(text.reduced_rauzy(length.0)))
    }

    /// The factors of a length, grouped by their number of b.
    ///
    /// >>> Word("fib:5").abelian(3)[0]
    /// AbelianClass(b=1, start=0, count=10, power=4)
    fn abelian(&self, py: Python<'_>, length: Natural) -> Result<Value> {
        self.ask_sorted(py, |text| all(text.abelian(length.0)))
    }

    /// The minimal absent words, by length and then lexicographically.
    ///
    /// >>> next(Word("fib").absent_words())
    /// AbsentWord(length=2, start=1, last='b')
    fn absent_words(&self, py: Python<'_>) -> Result<Value> {
        self.ask_sorted(py, Text::absent_words)
    }

    /// The minimal unique factors, by start.
    ///
    /// >>> Word("fib:5").unique_factors()
    /// [Span(start=4, length=3), Span(start=7, length=5)]
    fn unique_factors(&self, py: Python<'_>) -> Result<Value> {
        self.ask_sorted(py, |text| all(text.unique_factors()))
    }

    /// The net occurrences, by start: those of a repeat that is unique with one more letter on either side.
    ///
    /// >>> len(Word("fib:100").net_occurrences())
    /// 3
    fn net_occurrences(&self, py: Python<'_>) -> Result<Value> {
        self.ask_sorted(py, |text| all(text.net_occurrences()))
    }
}
