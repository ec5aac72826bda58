//! The order of suffixes.

use pyo3::prelude::*;
use sturmian::Text;

use crate::argument::Stretch;
use crate::array::array;
use crate::error::Result;
use crate::integer::Natural;
use crate::value::Value;
use crate::word::Word;

#[pymethods]
impl Word {
    /// The start of the suffix of a rank. A suffix sorts before any longer one that it begins.
    ///
    /// >>> Word("fib:100").sa(10**20)
    /// 502002198762523507495
    fn sa(&self, py: Python<'_>, rank: Natural) -> Result<Value> {
        self.ask(py, |text| text.sa(rank.0))
    }

    /// The rank of the suffix at a position.
    ///
    /// >>> Word("fib:5").isa(0)
    /// 6
    fn isa(&self, py: Python<'_>, position: Natural) -> Result<Value> {
        self.ask(py, |text| text.isa(position.0))
    }

    /// The length of the common prefix of the suffix of a rank and the one before it, or 0 for rank
    /// 0.
    ///
    /// >>> Word("fib:5").lcp(5)
    /// 5
    fn lcp(&self, py: Python<'_>, rank: Natural) -> Result<Value> {
        self.ask(py, |text| text.lcp(rank.0))
    }

    /// The length of the common prefix of the suffixes at two positions, which may be `math.inf`.
    ///
    /// >>> Word("fib").lce(0, 13)
    /// 19
    fn lce(&self, py: Python<'_>, first: Natural, second: Natural) -> Result<Value> {
        self.ask(py, |text| text.lce(first.0, second.0))
    }

    /// The entries of `sa` from `start` to before `stop`, as an `array.array("Q")`, which NumPy takes
    /// without a copy.
    ///
    /// >>> Word("fib:3").suffix_array()
    /// array('Q', [2, 3, 0, 4, 1])
    #[pyo3(signature = (start=Natural::default(), stop=None), text_signature = "($self, start=0, stop=None)")]
    fn suffix_array<'py>(
        &self,
        py: Python<'py>,
        start: Natural,
        stop: Option<Natural>,
    ) -> Result<Bound<'py, PyAny>> {
        array(py, self.context.effort, self.text().sa_entries(Stretch::new(start, stop).bounds())?)
    }

    /// The same for `isa`.
    ///
    /// >>> Word("fib:3").inverse_suffix_array()
    /// array('Q', [2, 4, 0, 1, 3])
    #[pyo3(signature = (start=Natural::default(), stop=None), text_signature = "($self, start=0, stop=None)")]
    fn inverse_suffix_array<'py>(
        &self,
        py: Python<'py>,
        start: Natural,
        stop: Option<Natural>,
    ) -> Result<Bound<'py, PyAny>> {
        array(py, self.context.effort, self.text().isa_entries(Stretch::new(start, stop).bounds())?)
    }

    /// The same for `lcp`. Entry i compares suffix i with the one before it.
    ///
    /// >>> Word("fib:3").lcp_array()
    /// array('Q', [0, 1, 2, 0, 1])
    #[pyo3(signature = (start=Natural::default(), stop=None), text_signature = "($self, start=0, stop=None)")]
    fn lcp_array<'py>(
        &self,
        py: Python<'py>,
        start: Natural,
        stop: Option<Natural>,
    ) -> Result<Bound<'py, PyAny>> {
        array(py, self.context.effort, self.text().lcp_entries(Stretch::new(start, stop).bounds())?)
    }

    /// The entries of `sa` from `start` to before `stop`, lazily and of any size.
    ///
    /// >>> next(Word("fib:100").sa_entries(10**20))
    /// 502002198762523507495
    #[pyo3(signature = (start=Natural::default(), stop=None), text_signature = "($self, start=0, stop=None)")]
    fn sa_entries(&self, py: Python<'_>, start: Natural, stop: Option<Natural>) -> Result<Value> {
        self.ask(py, |text| text.sa_entries(Stretch::new(start, stop).bounds()))
    }

    /// The same for `isa`.
    ///
    /// >>> next(Word("fib:100").isa_entries(10**20))
    /// 856227046941785422571
    #[pyo3(signature = (start=Natural::default(), stop=None), text_signature = "($self, start=0, stop=None)")]
    fn isa_entries(&self, py: Python<'_>, start: Natural, stop: Option<Natural>) -> Result<Value> {
        self.ask(py, |text| text.isa_entries(Stretch::new(start, stop).bounds()))
    }

    /// The same for `lcp`.
    ///
    /// >>> next(Word("fib:100").lcp_entries(10**20))
    /// 425370493430555491679
    #[pyo3(signature = (start=Natural::default(), stop=None), text_signature = "($self, start=0, stop=None)")]
    fn lcp_entries(&self, py: Python<'_>, start: Natural, stop: Option<Natural>) -> Result<Value> {
        self.ask(py, |text| text.lcp_entries(Stretch::new(start, stop).bounds()))
    }

    /// The runs of the Burrows-Wheeler transform of the text and a final `$`, which is least.
    ///
    /// >>> [tuple(run) for run in Word("fib:40").bwt()]
    /// [('a', 1), ('b', 102334155), ('$', 1), ('a', 165580140)]
    fn bwt(&self, py: Python<'_>) -> Result<Value> {
        self.ask(py, Text::bwt)
    }

    /// The runs of the transform of the rotations, for a shift of a standard word or a power of one.
    ///
    /// >>> list(Word("fib:5").cyclic_bwt())
    /// [BwtRun(letter='b', length=5), BwtRun(letter='a', length=8)]
    fn cyclic_bwt(&self, py: Python<'_>) -> Result<Value> {
        self.ask(py, Text::cyclic_bwt)
    }

    /// The runs of `bwt` with the suffix array at each one's first and last row, as an r-index keeps
    /// them.
    ///
    /// >>> next(Word("fib:5").bwt_samples())
    /// BwtSample(letter='b', length=4, first=13, last=2)
    fn bwt_samples(&self, py: Python<'_>) -> Result<Value> {
        self.ask(py, Text::bwt_samples)
    }
}
