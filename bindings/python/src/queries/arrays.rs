//! Ranges of the arrays over the suffixes.

use pyo3::prelude::*;
use sturmian::suffixes::{Array, Sentinel};
use sturmian::{BigUint, Rows};

use crate::argument::Extent;
use crate::array::array;
use crate::error::Result;
use crate::integer::Natural;
use crate::value::Value;
use crate::word::Word;

impl Word {
    fn entries(
        &self,
        array: Array,
        extent: Extent,
        sentinel: bool,
    ) -> sturmian::Result<Rows<BigUint>> {
        let sentinel = if sentinel { Sentinel::With } else { Sentinel::Without };
        self.text().entries(array, sentinel, extent.bounds())
    }
}

/// For each array, one method that writes it out and one that lists it.
macro_rules! arrays {
    ($($array:ident: $(#[$whole_doc:meta])* $whole:ident, $(#[$lazy_doc:meta])* $lazy:ident;)*) => {
        #[pymethods]
        impl Word {$(
            $(#[$whole_doc])*
            #[pyo3(signature = (start=Natural::default(), stop=None, *, sentinel=false))]
            #[pyo3(text_signature = "($self, start=0, stop=None, *, sentinel=False)")]
            fn $whole<'py>(
                &self,
                py: Python<'py>,
                start: Natural,
                stop: Option<Natural>,
                sentinel: bool,
            ) -> Result<Bound<'py, PyAny>> {
                let rows = self.entries(Array::$array, Extent::new(start, stop), sentinel)?;
                array(py, self.sorting_effort(), rows)
            }

            $(#[$lazy_doc])*
            #[pyo3(signature = (start=Natural::default(), stop=None, *, sentinel=false))]
            #[pyo3(text_signature = "($self, start=0, stop=None, *, sentinel=False)")]
            fn $lazy(
                &self,
                py: Python<'_>,
                start: Natural,
                stop: Option<Natural>,
                sentinel: bool,
            ) -> Result<Value> {
                let rows = self.entries(Array::$array, Extent::new(start, stop), sentinel);
                self.ask_sorted(py, |_| rows)
            }
        )*}
    };
}

arrays! {
    Sa:
    /// The entries of `sa` from `start` to before `stop`, as an `array.array("Q")`, which NumPy takes
    /// without a copy. With `sentinel` they are those of the word and a final `$`, which has one more.
    ///
    /// >>> Word("fib:3").suffix_array()
    /// array('Q', [2, 3, 0, 4, 1])
    /// >>> Word("fib:3").suffix_array(sentinel=True)
    /// array('Q', [5, 2, 3, 0, 4, 1])
    suffix_array,
    /// The same entries, lazily and of any size.
    ///
    /// >>> next(Word("fib:100").sa_entries(10**20))
    /// 502002198762523507495
    sa_entries;

    Isa:
    /// The entries of `isa`, as `suffix_array` gives those of `sa`.
    ///
    /// >>> Word("fib:3").inverse_suffix_array()
    /// array('Q', [2, 4, 0, 1, 3])
    inverse_suffix_array,
    /// The same entries, lazily and of any size.
    ///
    /// >>> next(Word("fib:100").isa_entries(10**20))
    /// 856227046941785422571
    isa_entries;

    Lcp:
    /// The entries of `lcp`, as `suffix_array` gives those of `sa`.
    ///
    /// >>> Word("fib:3").lcp_array()
    /// array('Q', [0, 1, 2, 0, 1])
    lcp_array,
    /// The same entries, lazily and of any size.
    ///
    /// >>> next(Word("fib:100").lcp_entries(10**20))
    /// 425370493430555491679
    lcp_entries;

    Plcp:
    /// The entries of `plcp`, as `suffix_array` gives those of `sa`.
    ///
    /// >>> Word("fib:3").plcp_array()
    /// array('Q', [2, 1, 0, 1, 0])
    plcp_array,
    /// The same entries, lazily and of any size.
    ///
    /// >>> list(Word("fib:3").plcp_entries(3))
    /// [1, 0]
    plcp_entries;

    Phi:
    /// The entries of `phi`, as `suffix_array` gives those of `sa`.
    ///
    /// >>> Word("fib:3").phi_array()
    /// array('Q', [3, 4, 5, 2, 0])
    phi_array,
    /// The same entries, lazily and of any size.
    ///
    /// >>> list(Word("fib:3").phi_entries(3))
    /// [2, 0]
    phi_entries;

    Lpf:
    /// The entries of `lpf`, as `suffix_array` gives those of `sa`.
    ///
    /// >>> Word("fib:3").lpf_array()
    /// array('Q', [0, 0, 1, 2, 1])
    lpf_array,
    /// The same entries, lazily and of any size.
    ///
    /// >>> list(Word("fib:3").lpf_entries(3))
    /// [2, 1]
    lpf_entries;
}
