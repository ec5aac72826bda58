//! Parses, grammars and the measures of repetitiveness.

use pyo3::prelude::*;
use sturmian::compress::{Lz77, Phrase};
use sturmian::internal::Internal;
use sturmian::{Rows, Text};

use crate::error::Result;
use crate::listing::all;
use crate::value::Value;
use crate::word::Word;
use crate::work::Effort;

impl Word {
    fn phrases(
        &self,
        py: Python<'_>,
        effort: Effort,
        letters: bool,
        parse: impl FnOnce(&Text) -> sturmian::Result<Rows<Phrase>> + Send + 'static,
    ) -> Result<Value> {
        match letters {
            true => self.ask_with(py, effort, |text| Ok(text.with_last_letters(parse(text)?))),
            false => self.ask_with(py, effort, parse),
        }
    }
}

#[pymethods]
impl Word {
    /// The phrases of the greedy parse, each with its leftmost source. Without `overlap` a source ends
    /// before its phrase starts. A `trailing` phrase is the longest match and one more letter, if there is
    /// one. `letters` adds each phrase's last letter, so that the parse can be decoded alone.
    ///
    /// >>> [phrase.length for phrase in Word("fib:7").lz77()]
    /// [1, 1, 1, 3, 5, 8, 13, 2]
    /// >>> Word("word:aaaab").lz77(overlap=False, trailing=True, letters=True)[2]
    /// LetteredPhrase(start=3, length=2, source=0, letter='b')
    #[pyo3(signature = (*, overlap=true, trailing=false, letters=false))]
    fn lz77(&self, py: Python<'_>, overlap: bool, trailing: bool, letters: bool) -> Result<Value> {
        let variant = if overlap { Lz77::default() } else { Lz77::default().without_overlap() };
        let variant = if trailing { variant.with_trailing_letter() } else { variant };
        let is_plain = variant == Lz77::default();
        let effort = if is_plain { self.sorting_effort() } else { Effort::of_levels(self.text()) };
        self.phrases(py, effort, letters, move |text| text.lz77_with(variant))
    }

    /// The phrases of the lex-parse: each is the longest prefix shared with the suffix before it in
    /// sorted order, or one letter. `letters` is as in `lz77`.
    ///
    /// >>> Word("fib:5").lexparse().count()
    /// 5
    #[pyo3(signature = (*, letters=false))]
    fn lexparse(&self, py: Python<'_>, letters: bool) -> Result<Value> {
        self.phrases(py, self.sorting_effort(), letters, Text::lexparse)
    }

    /// The positions of one smallest string attractor, ascending.
    ///
    /// >>> Word("fib:5").attractor()
    /// [6, 7]
    fn attractor(&self, py: Python<'_>) -> Result<Value> {
        self.ask_with(py, Effort::of_attractor(self.text()), |text| all(text.attractor()))
    }

    /// Each smallest attractor, in lexicographic order. `count` does not list them.
    ///
    /// >>> list(Word("word:abba").attractors())
    /// [[0, 2], [1, 3]]
    fn attractors(&self, py: Python<'_>) -> Result<Value> {
        self.ask_with(py, Effort::Long, Text::attractors)
    }

    /// The phrases of LZ-End: each is the longest factor that also ends where an earlier phrase ends, and one
    /// more letter. `letters` is as in `lz77`.
    ///
    /// >>> [phrase.length for phrase in Word("word:abaababaab").lz_end()]
    /// [1, 1, 2, 2, 4]
    #[pyo3(signature = (*, letters=false))]
    fn lz_end(&self, py: Python<'_>, letters: bool) -> Result<Value> {
        self.phrases(py, Effort::Long, letters, Text::lz_end)
    }

    /// The phrases of LZ78: each is the longest earlier phrase, and one more letter.
    ///
    /// >>> [str(phrase.word) for phrase in Word("word:banana").lz78()]
    /// ['b', 'a', 'n', 'an', 'a']
    #[pyo3(signature = (*, letters=false))]
    fn lz78(&self, py: Python<'_>, letters: bool) -> Result<Value> {
        self.phrases(py, Effort::Long, letters, Text::lz78)
    }

    /// The Lyndon factorization, as groups of equal factors.
    ///
    /// >>> [group.length for group in Word("fib:5").lyndon()]
    /// [2, 5, 3]
    fn lyndon(&self, py: Python<'_>) -> Result<Value> {
        self.ask_sorted(py, Text::lyndon)
    }

    /// The rules that make any finite word, as the command `sturm grammar` prints them.
    ///
    /// >>> Word("thue-morse:9").grammar()[2]
    /// Rule(symbol='x2', rule='x0 x1')
    fn grammar(&self, py: Python<'_>) -> Result<Value> {
        self.ask(py, Text::grammar)
    }

    /// A directive sequence, and the powers of its standard words that spell the text.
    ///
    /// >>> [power.level for power in Word("fib:40")[:20].rules().text]
    /// [5, 3, 1]
    fn rules(&self, py: Python<'_>) -> Result<Value> {
        self.ask(py, Internal::rules)
    }

    /// A grammar in which every rule joins two symbols, or None for the empty text. The first symbols
    /// are the letters of `alphabet`.
    ///
    /// >>> Word("fib:3").binary_grammar()
    /// BinaryGrammar(rules=((0, 1), (2, 0), (3, 2)), start=4)
    fn binary_grammar(&self, py: Python<'_>) -> Result<Value> {
        self.ask(py, Text::binary_grammar)
    }
}
