//! The order of suffixes.

use pyo3::prelude::*;
use sturmian::Text;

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
        self.ask_sorted(py, |text| text.sa(rank.0))
    }

    /// The rank of the suffix at a position.
    ///
    /// >>> Word("fib:5").isa(0)
    /// 6
    fn isa(&self, py: Python<'_>, position: Natural) -> Result<Value> {
        self.ask_sorted(py, |text| text.isa(position.0))
    }

    /// The length of the common prefix of the suffix of a rank and the one before it, or 0 for rank
    /// 0.
    ///
    /// >>> Word("fib:5").lcp(5)
    /// 5
    fn lcp(&self, py: Python<'_>, rank: Natural) -> Result<Value> {
        self.ask_sorted(py, |text| text.lcp(rank.0))
    }

    /// The same for the suffix at a position.
    ///
    /// >>> Word("word:banana").plcp(1)
    /// 3
    fn plcp(&self, py: Python<'_>, position: Natural) -> Result<Value> {
        self.ask_sorted(py, |text| text.plcp(position.0))
    }

    /// The start of the suffix that sorts just before the one at a position, or the word's length if
    /// there is none.
    ///
    /// >>> Word("word:banana").phi(1), Word("word:banana").phi(5)
    /// (3, 6)
    fn phi(&self, py: Python<'_>, position: Natural) -> Result<Value> {
        self.ask_sorted(py, |text| text.phi(position.0))
    }

    /// The length of the longest factor at a position that also starts earlier.
    ///
    /// >>> Word("word:banana").lpf(3)
    /// 3
    fn lpf(&self, py: Python<'_>, position: Natural) -> Result<Value> {
        self.ask_sorted(py, |text| text.lpf(position.0))
    }

    /// The length of the common prefix of the suffixes at two positions, which may be `math.inf`.
    ///
    /// >>> Word("fib").lce(0, 13)
    /// 19
    fn lce(&self, py: Python<'_>, first: Natural, second: Natural) -> Result<Value> {
        self.ask(py, |text| text.lce(first.0, second.0))
    }

    /// The runs of the Burrows-Wheeler transform of the text and a final `$`, which is least. In a
    /// word that has the letter `$`, the sentinel is None.
    ///
    /// >>> [tuple(run) for run in Word("fib:40").bwt()]
    /// [('a', 1), ('b', 102334155), ('$', 1), ('a', 165580140)]
    fn bwt(&self, py: Python<'_>) -> Result<Value> {
        self.ask_sorted(py, Text::bwt)
    }

    /// The runs of the transform of the rotations, with no sentinel.
    ///
    /// >>> list(Word("fib:5").cyclic_bwt())
    /// [BwtRun(letter='b', length=5), BwtRun(letter='a', length=8)]
    fn cyclic_bwt(&self, py: Python<'_>) -> Result<Value> {
        self.ask_levels(py, Text::cyclic_bwt)
    }

    /// The runs of Gil and Scott's bijective transform.
    ///
    /// >>> "".join(letter * length for letter, length in Word("word:banana").bijective_bwt())
    /// 'annbaa'
    fn bijective_bwt(&self, py: Python<'_>) -> Result<Value> {
        self.ask_levels(py, Text::bijective_bwt)
    }

    /// The runs of `bwt` with the suffix array at each one's first and last row, as an r-index keeps
    /// them.
    ///
    /// >>> next(Word("fib:5").bwt_samples())
    /// BwtSample(letter='b', length=4, first=13, last=2)
    fn bwt_samples(&self, py: Python<'_>) -> Result<Value> {
        self.ask_sorted(py, Text::bwt_samples)
    }
}
