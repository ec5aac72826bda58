//! Search.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyList;
use sturmian::BigUint;

use crate::argument::wrong_type;
use crate::error::Result;
use crate::integer::Natural;
use crate::listing::all;
use crate::pattern::Wanted;
use crate::value::Value;
use crate::word::Word;
use crate::work::Effort;

impl Word {
    fn count_one<'py>(
        &self,
        pattern: &Bound<'py, PyAny>,
        mismatches: &BigUint,
    ) -> Result<Bound<'py, PyAny>> {
        if *mismatches == BigUint::ZERO
            && self.context.effort == Effort::Short
            && let Some(count) = self.counts.count(self.text(), pattern)?
        {
            return Ok(count);
        }
        let (py, wanted, mismatches) =
            (pattern.py(), Wanted::of(pattern, self)?, mismatches.clone());
        let count = self.ask_with(py, wanted.effort(), move |text| match wanted.plain(text) {
            Some(letters) if mismatches == BigUint::ZERO => text.count_exact(letters),
            _ => text.count(&wanted.parse(text, mismatches)?),
        })?;
        Ok(count.into_bound_py_any(py)?)
    }
}

#[pymethods]
impl Word {
    /// The number of occurrences of a pattern, overlapping ones included. Several patterns give a list.
    ///
    /// A pattern is a PATTERN of the command `sturm`, as str or bytes, in which `.` is a don't-care
    /// and `{K}` a repeat. It may also be a finite word, ours or SageMath's, or a list or an array of
    /// numbers, in which nothing is a sign. Up to `mismatches` letters may differ.
    ///
    /// >>> word = Word("fib:100")
    /// >>> word.count("ab.ab")
    /// 218922995834555169025
    /// >>> word[:1000].count(["aa", b"bb", "a.{100}b", Word("fib:10")])
    /// [236, 0, 344, 8]
    #[pyo3(signature = (pattern, *, mismatches=Natural::default()), text_signature = "($self, pattern, *, mismatches=0)")]
    fn count<'py>(
        &self,
        pattern: &Bound<'py, PyAny>,
        mismatches: Natural,
    ) -> Result<Bound<'py, PyAny>> {
        if Wanted::is_one(pattern) || Wanted::is_listed(pattern)? {
            return self.count_one(pattern, &mismatches.0);
        }
        let py = pattern.py();
        let patterns =
            pattern.try_iter().map_err(|_| wrong_type("a pattern or several", pattern))?;
        let counts = PyList::empty(py);
        for (number, pattern) in patterns.enumerate() {
            // Other threads get their turn, and so does Ctrl-C.
            if number % 4096 == 4095 {
                py.detach(|| ());
            }
            py.check_signals()?;
            counts.append(self.count_one(&pattern?, &mismatches.0)?)?;
        }
        Ok(counts.into_any())
    }

    /// The occurrences of a pattern, which is given as to `count`.
    ///
    /// >>> list(Word("1,2,1,1,1").find("ab.b"))
    /// [0, 5, 7, 12]
    /// >>> Word("fib").find("bab", mismatches=1)
    /// <sturmian.Occurrences [1, 2, 4, ...]>
    #[pyo3(signature = (pattern, *, mismatches=Natural::default()), text_signature = "($self, pattern, *, mismatches=0)")]
    fn find(&self, pattern: &Bound<'_, PyAny>, mismatches: Natural) -> Result<Value> {
        let (py, pattern) = (pattern.py(), Wanted::of(pattern, self)?);
        self.ask_with(py, pattern.effort(), move |text| {
            text.find(&pattern.parse(text, mismatches.0)?)
        })
    }

    fn __contains__(&self, pattern: &Bound<'_, PyAny>) -> Result<bool> {
        let (py, pattern) = (pattern.py(), Wanted::of(pattern, self)?);
        let text = self.text().clone();
        let effort = self.context.effort.max(pattern.effort());
        effort.run(py, move || match pattern.parse(&text, BigUint::ZERO) {
            Err(_) if pattern.has_other_letters(&text) => Ok(false),
            parsed => Ok(!text.find(&parsed?)?.is_empty()?),
        })
    }

    /// The positions at which a non-empty match of a regular expression starts, in the syntax of
    /// Rust's regex crate. With `whole`, position 0 if it matches all of the text.
    ///
    /// >>> Word("fib:100").find_regex("a(ba)+b").count()
    /// 135301852344706746049
    /// >>> bool(Word("fib:1000").find_regex("(ab|aab)+a?", whole=True))
    /// True
    #[pyo3(signature = (regex, *, whole=false))]
    fn find_regex(&self, py: Python<'_>, regex: String, whole: bool) -> Result<Value> {
        self.ask_with(py, Effort::Long, move |text| {
            let regex = text.regex(&regex)?;
            text.find_regex(&if whole { regex.whole()? } else { regex })
        })
    }

    /// The lines in which an occurrence of a pattern starts. The pattern is given as to `count`.
    ///
    /// >>> lines = (Word.from_letters("one\ntwo, two\n") * 10**30).find_lines("two")
    /// >>> lines.count() == 10**30, lines[1], str(lines[1].word)
    /// (True, Line(number=4, start=17, length=8), 'two, two')
    #[pyo3(signature = (pattern, *, mismatches=Natural::default()), text_signature = "($self, pattern, *, mismatches=0)")]
    fn find_lines(&self, pattern: &Bound<'_, PyAny>, mismatches: Natural) -> Result<Value> {
        let (py, pattern) = (pattern.py(), Wanted::of(pattern, self)?);
        self.ask_with(py, Effort::Long, move |text| {
            text.find_lines(&pattern.parse(text, mismatches.0)?)
        })
    }

    /// The same for the non-empty matches of a regular expression.
    ///
    /// >>> [line.number for line in Word.from_letters("one\ntwo\nten").find_regex_lines("(?m)^t")]
    /// [2, 3]
    fn find_regex_lines(&self, py: Python<'_>, regex: String) -> Result<Value> {
        self.ask_with(py, Effort::Long, move |text| text.find_regex_lines(&text.regex(&regex)?))
    }

    /// The count of a pattern over the length, or in an infinite word the limit of that.
    ///
    /// >>> Word("fib:5").frequency("aa"), Word("fib").frequency("aa")
    /// (Fraction(3, 13), Real('sqrt(5)-2'))
    #[pyo3(signature = (pattern, *, mismatches=Natural::default()), text_signature = "($self, pattern, *, mismatches=0)")]
    fn frequency(&self, pattern: &Bound<'_, PyAny>, mismatches: Natural) -> Result<Value> {
        let (py, pattern) = (pattern.py(), Wanted::of(pattern, self)?);
        self.ask_with(py, pattern.effort(), move |text| {
            text.frequency(&pattern.parse(text, mismatches.0)?)
        })
    }

    /// The distinct factors from one occurrence of an exact pattern to the next, by start.
    ///
    /// >>> Word("fib").returns("aa")
    /// [Factor(start=2, length=5, count=inf), Factor(start=7, length=3, count=inf)]
    fn returns(&self, pattern: &Bound<'_, PyAny>) -> Result<Value> {
        let (py, pattern) = (pattern.py(), Wanted::of(pattern, self)?);
        self.ask_with(py, pattern.effort(), move |text| {
            all(text.returns(&pattern.parse(text, BigUint::ZERO)?))
        })
    }
}
