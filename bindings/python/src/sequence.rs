//! A word as a sequence of letters: its length, its parts and its text.

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PySlice, PyString};
use sturmian::{BigUint, Window};

use crate::argument::{Slice, Stretch};
use crate::array::room_for;
use crate::error::Result;
use crate::integer::{Integer, Natural, to_len};
use crate::listing::{Fallible, Lazy};
use crate::value::{Answer, Unending, Value};
use crate::word::Word;

/// The letters that are written between two looks for a signal.
const CHUNK: usize = 1 << 22;

fn letters(text: &Window) -> Lazy<sturmian::Letters> {
    let length = text.length().clone();
    Lazy::new(text.letters(), move || length.clone())
}

/// The items of an endless listing's batches, one by one.
pub(crate) fn flatten<B, I: Iterator>(
    batches: impl Iterator<Item = sturmian::Result<B>>,
    items: impl Fn(B) -> I,
) -> impl Iterator<Item = sturmian::Result<I::Item>> {
    batches.flat_map(move |batch| {
        let error = batch.as_ref().err().cloned().map(Err);
        batch.ok().map(&items).into_iter().flatten().map(Ok).chain(error)
    })
}

#[pymethods]
impl Word {
    /// The number of letters, or `math.inf`. `len()` holds only a machine word.
    ///
    /// >>> Word("fib:100").length, Word("fib").length
    /// (927372692193078999176, inf)
    #[getter]
    fn length(&self) -> Value {
        Unending(self.size().cloned()).into_value(self.context)
    }

    fn __len__(&self) -> PyResult<usize> {
        to_len(self.size(), ".length")
    }

    fn __bool__(&self) -> bool {
        self.size() != Some(&BigUint::ZERO)
    }

    fn __getitem__(&self, key: &Bound<'_, PyAny>) -> Result<Value> {
        let Ok(slice) = key.cast::<PySlice>() else {
            let position = key.extract::<Integer>()?.place(|| self.size().cloned())?;
            return self.ask_any(key.py(), move |word| match word {
                sturmian::Word::Finite(text) => Ok(text.letter(position)?),
                endless => Ok(endless.slice(position.clone()..=position)?.letter(0u32)?),
            });
        };
        let Slice { stretch, is_reversed } = Slice::of(slice, self.size())?;
        self.ask_any(key.py(), move |word| match (word, stretch) {
            (sturmian::Word::Infinite(word), Stretch { start, stop: None }) => {
                Ok(sturmian::Word::Infinite(word.suffix(start)))
            }
            (word, stretch) => {
                let part = word.slice(stretch.bounds())?;
                Ok(sturmian::Word::Finite(if is_reversed { part.reverse() } else { part }))
            }
        })
    }

    fn __iter__(&self, py: Python<'_>) -> Result<Value> {
        self.ask_either(py, letters, |word| {
            Ok(Fallible(Lazy::endless(flatten(word.pieces(), |piece| piece.letters()))))
        })
    }

    fn __reversed__(&self, py: Python<'_>) -> Result<Value> {
        self.ask(py, |text| letters(&text.reverse()))
    }

    fn __bytes__<'py>(&self, py: Python<'py>) -> Result<Bound<'py, PyBytes>> {
        Ok(PyBytes::new(py, &self.spell(py)?))
    }

    fn __str__<'py>(&self, py: Python<'py>) -> Result<Bound<'py, PyString>> {
        Ok(PyString::from_bytes(py, &self.spell(py)?)?)
    }

    /// The text read backwards, as `[::-1]`.
    ///
    /// >>> str(Word("fib:3").reverse())
    /// 'baaba'
    fn reverse(&self, py: Python<'_>) -> Result<Value> {
        self.ask(py, Window::reverse)
    }

    /// The word with its two letters exchanged. Its suffixes sort as this word's do if b < a.
    ///
    /// >>> str(Word("fib:3").swap())
    /// 'babba'
    fn swap(&self, py: Python<'_>) -> Result<Value> {
        self.ask_any(py, |word| Ok(word.swap()))
    }

    /// The cyclic shift that starts at `position`. A slice has none.
    ///
    /// >>> str(Word("fib:3").shift(2))
    /// 'aabab'
    fn shift(&self, py: Python<'_>, position: Natural) -> Result<Value> {
        self.try_ask(py, |text| text.shift(position.0))
    }

    /// The product of the values `a` and `b` over the letters, or None for the empty text. `product`
    /// must be associative, and is called O(log L) times.
    ///
    /// >>> Word("fib:100").fold(0, 1, lambda left, right: left + right)
    /// 354224848179261915075
    fn fold<'py>(
        &self,
        a: Bound<'py, PyAny>,
        b: Bound<'py, PyAny>,
        product: &Bound<'py, PyAny>,
    ) -> Result<Option<Bound<'py, PyAny>>> {
        let mut outcome = Ok(());
        let value = self.word.finite()?.fold(a, b, |left, right| {
            let call = || product.py().check_signals().and_then(|()| product.call1((left, right)));
            let value = outcome.is_ok().then(call);
            let value = value.and_then(|value| value.map_err(|error| outcome = Err(error)).ok());
            value.unwrap_or_else(|| left.clone())
        });
        Ok(outcome.map(|()| value)?)
    }
}

impl Word {
    /// The text in UTF-8.
    fn spell(&self, py: Python<'_>) -> Result<Vec<u8>> {
        let (text, alphabet) = (self.word.finite()?, self.context.alphabet);
        let width = alphabet.a().len_utf8().max(alphabet.b().len_utf8());
        // Python makes a copy.
        let size = width * room_for(py, text.length(), 2 * width as u64)?;
        let mut spelled = Vec::new();
        spelled
            .try_reserve_exact(size)
            .map_err(|_| pyo3::exceptions::PyMemoryError::new_err(()))?;
        let mut letters = py.detach(|| text.letters());
        loop {
            let goal = spelled.len() + CHUNK;
            py.detach(|| {
                while spelled.len() < goal
                    && let Some(block) = letters.next_block()
                {
                    alphabet.spell(block, &mut spelled);
                }
            });
            if spelled.len() < goal {
                return Ok(spelled);
            }
            py.check_signals()?;
        }
    }
}
