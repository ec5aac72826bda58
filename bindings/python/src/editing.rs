//! The words that are made from a word: joins, powers, edits, images and fixed points.

use pyo3::prelude::*;
use pyo3::types::{PyRange, PySlice, PyType};
use sturmian::{BigUint, Morphism, Text};

use crate::argument::{Extent, Slice, character};
use crate::error::{Failure, Result};
use crate::helper::LETTERS;
use crate::integer::{Integer, Natural};
use crate::numbers::has_digit;
use crate::reading::part;
use crate::value::{Context, Value};
use crate::word::Word;
use crate::work::Effort;

fn morphism(given: &Bound<'_, PyAny>) -> Result<Morphism> {
    Ok(LETTERS.call(given.py(), "rules", (given,))?.extract::<String>()?.parse()?)
}

impl Word {
    /// A word, or letters. Bytes and numbers get the letters that this word has for them.
    fn operand(&self, other: &Bound<'_, PyAny>) -> Result<Text> {
        let (text, numbers) = match other.cast::<Word>() {
            Ok(word) => (word.get().text().clone(), self.numbers_of(word.get())),
            Err(_) => {
                let Context { text, numbers, .. } = part(other, Some(&self.context))?.context;
                (text, numbers)
            }
        };
        // Beside letters that are no numbers, another word's are just its characters.
        let are_characters = other.is_instance_of::<Word>()
            && self.context.numbers.is_none()
            && !has_digit(self.text());
        match numbers.filter(|_| !are_characters) {
            Some(numbers) => self.renumbered(&text, &numbers),
            None => Ok(Text::clone(&text)),
        }
    }

    /// The same word, for a query whose answer has letters of another meaning.
    fn without_numbers(&self) -> Word {
        Word::from(self.context.clone()).numbered(None)
    }

    /// The word joined with `other`, unless that holds no letters.
    fn joined(
        &self,
        other: &Bound<'_, PyAny>,
        join: fn(&Text, &Text) -> sturmian::Result<Text>,
    ) -> Result<Value> {
        let py = other.py();
        if !other.is_instance_of::<Word>() && !LETTERS.call(py, "is_text", (other,))?.is_truthy()? {
            return Ok(Value::instance(py.NotImplemented()));
        }
        let other = self.operand(other)?;
        self.ask_with(py, Effort::of_text(&other), move |text| join(text, &other))
    }

    /// One position, or a slice or a range of step 1.
    fn place(&self, key: &Bound<'_, PyAny>) -> Result<Extent> {
        let (py, length) = (key.py(), self.text().length());
        let slice = match key.cast::<PyRange>() {
            Ok(range) => {
                let ends =
                    (range.getattr("start")?, range.getattr("stop")?, range.getattr("step")?);
                py.get_type::<PySlice>().call1(ends)?
            }
            Err(_) => key.clone(),
        };
        let Ok(slice) = slice.cast::<PySlice>() else {
            let start = key.extract::<Integer>()?.place(|| length)?;
            self.text().letter(&start)?;
            return Ok(Extent { stop: Some(&start + 1u32), start });
        };
        match Slice::of(slice, &length)? {
            Slice { extent, is_reversed: false } => Ok(extent),
            _ => Err(Failure::invalid("an edit takes a slice of step 1")),
        }
    }

    fn edited(&self, py: Python<'_>, place: Extent, other: Text) -> Result<Value> {
        self.ask_with(py, Effort::of_text(&other), move |text| text.replace(place.bounds(), &other))
    }
}

#[pymethods]
impl Word {
    fn __add__(&self, other: &Bound<'_, PyAny>) -> Result<Value> {
        self.joined(other, Text::join)
    }

    fn __radd__(&self, other: &Bound<'_, PyAny>) -> Result<Value> {
        self.joined(other, |text, other| text.insert(0u32, other))
    }

    fn __mul__(&self, py: Python<'_>, count: Integer) -> Result<Value> {
        let count = if count.is_negative { BigUint::ZERO } else { count.size };
        self.ask_with(py, Effort::long_if(count.bits() > 4096), |text| text.repeat(count))
    }

    fn __rmul__(&self, py: Python<'_>, count: Integer) -> Result<Value> {
        self.__mul__(py, count)
    }

    /// The word with some letters, or another word, before a position. That may be the length.
    ///
    /// >>> print(Word("fib:3").insert(2, "#"))
    /// ab#aab
    fn insert(&self, position: Integer, letters: &Bound<'_, PyAny>) -> Result<Value> {
        let start = position.place(|| self.text().length())?;
        self.edited(
            letters.py(),
            Extent { stop: Some(start.clone()), start },
            self.operand(letters)?,
        )
    }

    /// The word without the letter at a position, or without those of a slice or a range.
    ///
    /// >>> print(Word("fib:3").delete(-1), Word("fib:3").delete(range(1, 3)))
    /// abaa aab
    fn delete(&self, place: &Bound<'_, PyAny>) -> Result<Value> {
        self.edited(place.py(), self.place(place)?, Text::from_letters(&[])?)
    }

    /// The word with some letters, or another word, in such a place.
    ///
    /// >>> Word("fib:1000").replace(10**200, "c").find("c")[0] == 10**200
    /// True
    fn replace(&self, place: &Bound<'_, PyAny>, letters: &Bound<'_, PyAny>) -> Result<Value> {
        self.edited(place.py(), self.place(place)?, self.operand(letters)?)
    }

    /// The image under a power of a morphism: a dict, a SageMath morphism, or rules as in a WORD.
    ///
    /// >>> print(Word("fib:3").morph({"a": "01", "b": ""}), Word("word:a").morph("a->ab,b->ba", 3))
    /// 010101 abbabaab
    #[pyo3(signature = (morphism, power=Natural(BigUint::ONE)), text_signature = "($self, morphism, power=1)")]
    fn morph(&self, morphism: &Bound<'_, PyAny>, power: Natural) -> Result<Value> {
        let (py, morphism) = (morphism.py(), self::morphism(morphism)?);
        self.without_numbers()
            .ask_with(py, Effort::Long, move |text| text.morph(&morphism, power.0))
    }

    /// The infinite fixed point of such a morphism that starts with a letter, by default that of its
    /// first rule.
    ///
    /// >>> print(Word.fixed_point({0: [0, 1], 1: [0, 2], 2: [0]})[:13])
    /// 0102010010201
    #[classmethod]
    #[pyo3(signature = (morphism, letter=None))]
    fn fixed_point(
        _class: &Bound<'_, PyType>,
        morphism: &Bound<'_, PyAny>,
        letter: Option<&Bound<'_, PyAny>>,
    ) -> Result<Word> {
        let letter = letter.map(character).transpose()?;
        Ok(Word::of(Text::fixed_point(&self::morphism(morphism)?, letter)?, None))
    }

    /// The running sums under a modulus: letter i is the sum of the first i letters, with a for 0, b
    /// for 1, and so on.
    ///
    /// >>> print(Word("fib").sums(2)[:8])
    /// aabbbaab
    fn sums(&self, py: Python<'_>, modulus: Natural) -> Result<Value> {
        self.without_numbers().ask_with(py, Effort::Long, |text| text.sums(modulus.0))
    }

    /// The letters at 0, `step`, twice that, and so on.
    ///
    /// >>> Word("thue-morse:100").every(4) == Word("thue-morse:98")
    /// True
    fn every(&self, py: Python<'_>, step: Natural) -> Result<Value> {
        self.ask_with(py, Effort::Long, |text| text.every(step.0))
    }

    /// The length of the longest prefix that is Sturmian.
    ///
    /// >>> Word("thue-morse").sturmian_prefix(), Word("fib").sturmian_prefix()
    /// (6, inf)
    fn sturmian_prefix(&self, py: Python<'_>) -> Result<Value> {
        self.ask(py, Text::sturmian_prefix)
    }
}
