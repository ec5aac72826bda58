//! Testing another program: generated words and patterns, and the judges.

use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::types::PyBytes;
use sturmian::input::Source;
use sturmian::internal::Internal;
use sturmian::suffixes::Array;
use sturmian::verify::{Format, Generator, Probe, Question};
use sturmian::{BigUint, Text};

use crate::argument::protected;
use crate::error::{Failure, Result};
use crate::helper::ANSWERS;
use crate::integer::Natural;
use crate::pattern::Wanted;
use crate::value::Value;
use crate::word::Word;
use crate::work::Effort;

pyo3::import_exception!(sturmian.errors, Fault);

/// Draws texts that break string algorithms, of these lengths and of at most so many letters. `alphabet`
/// fixes the bytes, and `sturmian` leaves out all other kinds of text.
///
/// >>> word = Generator(max_length=50).word(b"any bytes from a fuzzer")
/// >>> len(bytes(word)) <= 50 and Word(word.description) == word
/// True
#[pyclass(module = "sturmian", name = "Generator", frozen)]
pub(crate) struct Texts(Generator);

#[pymethods]
impl Texts {
    #[new]
    #[pyo3(signature = (*, max_length=None, min_length=None, letters=4, alphabet=None, sturmian=false))]
    #[pyo3(
        text_signature = "(*, max_length=100000, min_length=0, letters=4, alphabet=None, sturmian=False)"
    )]
    fn new(
        max_length: Option<Natural>,
        min_length: Option<Natural>,
        letters: usize,
        alphabet: Option<&[u8]>,
        sturmian: bool,
    ) -> Result<Texts> {
        let narrow = |number: Natural| u64::try_from(number.0).unwrap_or(u64::MAX);
        let lengths = min_length.map_or(0, narrow)..=max_length.map_or(100_000, narrow);
        let generator = Generator::default().with_lengths(lengths)?.with_letters(letters)?;
        let generator =
            if let Some(bytes) = alphabet { generator.with_alphabet(bytes)? } else { generator };
        Ok(Texts(if sturmian { generator.only_sturmian() } else { generator }))
    }

    /// The word of any bytes. Fewer or smaller ones give a simpler word.
    ///
    /// >>> Generator().word(b"").length, Generator().word(b"\xff") == Word("word:a") * 65536
    /// (0, True)
    fn word(&self, py: Python<'_>, data: &[u8]) -> Word {
        py.detach(|| Word::of(self.0.case(data).text().clone(), None))
    }

    /// So many words, short ones first. A seed gives the same ones on every machine.
    ///
    /// >>> [len(word) for word in Generator(min_length=7, max_length=7).words(3, seed=1)]
    /// [7, 7, 7]
    #[pyo3(signature = (number=100, *, seed=Natural::default()), text_signature = "($self, number=100, *, seed=0)")]
    fn words(&self, py: Python<'_>, number: usize, seed: Natural) -> Result<Vec<Word>> {
        let word = |case: sturmian::verify::Case| {
            py.check_signals().map(|()| Word::of(case.text().clone(), None))
        };
        Ok(self.0.cases(seed.0, number).map(word).collect::<PyResult<_>>()?)
    }
}

/// A `probe` as a PATTERN in the text's spelling.
fn written(probe: &Probe, text: &Text) -> String {
    let letter = |(place, &byte): (usize, &u8)| match text.spelling().character(byte) {
        _ if probe.dont_cares().binary_search(&place).is_ok() => ".".to_owned(),
        character if character.is_ascii() && text.is_open() => protected(character),
        _ => text.spelling().escape(&[byte]),
    };
    probe.bytes().iter().enumerate().map(letter).collect()
}

fn array(what: &str) -> Option<Array> {
    let names = ["sa", "isa", "lcp", "plcp", "phi", "lpf"];
    let arrays = [Array::Sa, Array::Isa, Array::Lcp, Array::Plcp, Array::Phi, Array::Lpf];
    names.iter().position(|&name| name == what).map(|place| arrays[place])
}

#[pymethods]
impl Word {
    /// The pattern that any bytes choose: a factor of 1 to `max_length` letters, in which one may be changed.
    /// It is a word, or with `dont_cares` a PATTERN that has some.
    ///
    /// >>> word = Word("fib:100")
    /// >>> str(word.generate_pattern(b"\x50")), word.generate_pattern(b"\x50", dont_cares=True)
    /// ('abaababa', 'a.aab..a')
    #[pyo3(signature = (data, *, max_length=1000, dont_cares=false))]
    fn generate_pattern(
        &self,
        py: Python<'_>,
        data: Vec<u8>,
        max_length: usize,
        dont_cares: bool,
    ) -> Result<Value> {
        let probe = move |text: &Text| text.generate_pattern(&data, max_length);
        match dont_cares {
            true => self.ask(py, move |text| Ok(written(&probe(text)?.with_dont_cares(), text))),
            false => self.ask(py, move |text| {
                Text::from_letters(probe(text)?.bytes())?.with_spelling(text.spelling())
            }),
        }
    }

    /// Judges another program's answer, and raises a `Fault` at its first wrong entry.
    ///
    /// `what` is "sa", "isa", "lcp", "plcp", "phi" or "lpf" for integers, with or without the sentinel's;
    /// "bwt" for a string or bytes; "lz77" for rows of start, length and source; or "count" or "locate" for a
    /// `pattern`. The answer may also be a path, or the bytes of a file, as `sturm check` reads one. A BWT
    /// with no sentinel needs the `primary` index, which is the sentinel's row.
    ///
    /// >>> word = Word("word:banana")
    /// >>> word.check("sa", [5, 3, 1, 0, 4, 2]), word.check("locate", [3, 1], "ana")
    /// (None, None)
    /// >>> word.check("bwt", "annbaa", primary=4)
    /// >>> word.check("count", 1, "ana")
    /// Traceback (most recent call last):
    /// sturmian.errors.Fault: entry 0: expected 2, got 1
    #[pyo3(signature = (what, answer, pattern=None, *, primary=None))]
    fn check(
        &self,
        py: Python<'_>,
        what: String,
        answer: &Bound<'_, PyAny>,
        pattern: Option<&Bound<'_, PyAny>>,
        primary: Option<u64>,
    ) -> Result<()> {
        let is_search = matches!(&*what, "count" | "locate");
        if array(&what).is_none() && !is_search && !matches!(&*what, "bwt" | "lz77" | "attractor") {
            return Err(Failure::invalid(
                "what is one of sa, isa, lcp, plcp, phi, lpf, bwt, lz77, count, locate, attractor",
            ));
        } else if is_search != pattern.is_some() {
            return Err(Failure::invalid(
                "count and locate need a pattern, and nothing else takes one",
            ));
        } else if primary.is_some() && what != "bwt" {
            return Err(Failure::invalid("only bwt has a primary index"));
        }
        let pattern = pattern.map(|pattern| Wanted::of(pattern, self)).transpose()?;
        let (text, mut letters) = (self.text().clone(), Vec::new());
        text.spelling().spell(b"ab", &mut letters);
        let raw =
            self.context.raw.map(|raw| [&raw[..], &letters].map(|bytes| PyBytes::new(py, bytes)));
        let file =
            ANSWERS.call(py, "as_file", (&what, answer, text.spelling().is_bytewise(), raw))?;
        let format = (!file.is(answer)).then_some(Format::Text);
        let source = match file.cast::<PyBytes>() {
            Ok(bytes) => Source::from_bytes(bytes.as_bytes().to_vec()),
            Err(_) => Source::open(file.extract::<PathBuf>()?)?,
        };
        let verdict = Effort::Long.run(py, move || {
            let patterns = Vec::from_iter(
                pattern.map(|pattern| pattern.parse(&text, BigUint::ZERO)).transpose()?,
            );
            let question = match &*what {
                "bwt" => primary.map_or(Question::Bwt, Question::BwtWithPrimary),
                "lz77" => Question::Lz77,
                "attractor" => Question::Attractor,
                "count" => Question::Count(&patterns),
                other => array(other).map_or(Question::Locate(&patterns), Question::Array),
            };
            Ok(text.check_file(question, &source, format)?)
        })?;
        verdict.fault().map_or(Ok(()), |fault| {
            let [expected, got] =
                [fault.expected(), fault.got()].map(|value| value.map(str::to_owned));
            Err(Fault::new_err((fault.to_string(), fault.entry(), expected, got)).into())
        })
    }
}
