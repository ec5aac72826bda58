//! Parses, attractors and grammars.

use num_bigint::BigUint;

use super::engines::Work;
use super::{RowIter, Rows, Text};
use crate::base::error::Result;
use crate::base::limits::{ATTRACTOR_LETTERS, PARSED_LETTERS};
use crate::base::records::{BinaryGrammar, LetteredPhrase, LyndonGroup, Lz77, Phrase, Rule};
use crate::plain::{Plain, lz78};
use crate::sturmian::compress::Rules;

impl Text {
    /// The phrases of the greedy parse, each with its leftmost source: a new letter, or the longest factor
    /// that also starts earlier, overlaps allowed. A Sturmian word may be infinite.
    /// Any other text has its suffixes [sorted and unlinked](Text#errors-and-costs).
    ///
    /// ```
    /// let text: sturmian::Text = "fib:1000".parse()?;
    /// assert_eq!(text.lz77()?.count()?, 1001u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn lz77(&self) -> Result<Rows<Phrase>> {
        self.source_for(Work::Sorting)?.lz77()
    }

    /// The same for a `variant`. One that is not the default needs a finite text, and costs what a
    /// grammar does even if that is Sturmian.
    pub fn lz77_with(&self, variant: Lz77) -> Result<Rows<Phrase>> {
        if variant == Lz77::default() { self.lz77() } else { self.general()?.lz77_with(variant) }
    }

    /// The phrases of the lex-parse: each is the longest prefix that its suffix shares with the one before
    /// it in sorted order, or else one letter. It [sorts the suffixes](Text#errors-and-costs).
    pub fn lexparse(&self) -> Result<Rows<Phrase>> {
        self.engine_for(Work::Sorting)?.lexparse()
    }

    /// The `phrases` of a parse of this text, each with its last letter, so that they can be decoded alone.
    ///
    /// ```
    /// let text: sturmian::Text = "word:banana".parse()?; // b a n ana
    /// let rows = text.with_last_letters(text.lz77()?);
    /// assert!(rows.iter().flat_map(|row| row.unwrap().letter()).eq(*b"bana"));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn with_last_letters(&self, phrases: Rows<Phrase>) -> Rows<LetteredPhrase> {
        let text = self.clone();
        let lettered = move |phrase: Result<Phrase>| {
            let phrase = phrase?;
            let last = phrase.has_end().then(|| phrase.start() + phrase.length() - 1u32);
            Ok(LetteredPhrase { letter: last.map(|at| text.letter(at)).transpose()?, phrase })
        };
        let rows = move |phrases: &Rows<Phrase>| RowIter::of(phrases.iter().map(lettered.clone()));
        Rows::new(phrases, rows, Rows::count)
    }

    /// The Lyndon factorization, as groups of equal factors. It
    /// [sorts the suffixes and unlinks them](Text#errors-and-costs).
    pub fn lyndon(&self) -> Result<Rows<LyndonGroup>> {
        self.engine_for(Work::Sorting)?.lyndon()
    }

    /// The phrases of Kreft and Navarro's LZ-End. Each is the longest factor that also ends where an earlier phrase
    /// ends, and then one more letter, which the last may lack. Its source is the leftmost such factor.
    ///
    /// ```
    /// let text: sturmian::Text = "word:abaababaab".parse()?; // a b aa ba baab
    /// assert_eq!(text.lz_end()?.count()?, 5u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// It writes out up to [`PARSED_LETTERS`] letters, and sorts them.
    pub fn lz_end(&self) -> Result<Rows<Phrase>> {
        self.written_out("LZ-End", PARSED_LETTERS)?.map_or(Ok(Rows::kept([])), Plain::lz_end)
    }

    /// The phrases of LZ78. Each is the longest earlier phrase, which is its source, and then one more letter. The last
    /// may lack that letter.
    ///
    /// # Cost
    /// It writes out up to [`PARSED_LETTERS`] letters, and goes through them once.
    pub fn lz78(&self) -> Result<Rows<Phrase>> {
        self.is_within("LZ78", PARSED_LETTERS)?;
        lz78(self.word.written()?.bytes())
    }

    /// The positions of one smallest string attractor, ascending: every factor has an occurrence that
    /// holds one of them. A Sturmian text has one for each different letter, at any size.
    ///
    /// ```
    /// let text: sturmian::Text = "thue-morse:10".parse()?;
    /// assert_eq!(text.attractor()?.count()?, 4u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Errors
    /// In any other text the problem is NP-hard. It is refused past [`ATTRACTOR_LETTERS`] or
    /// [`ATTRACTOR_STEPS`](crate::limits::ATTRACTOR_STEPS).
    pub fn attractor(&self) -> Result<Rows<BigUint>> {
        if self.is_sturmian() {
            return Ok(Rows::few(self.window()?.attractor().into_iter()));
        }
        let plain = self.written_out("an attractor", ATTRACTOR_LETTERS)?;
        plain.map_or(Ok(Vec::new()), Plain::attractor).map(Rows::kept)
    }

    /// Each smallest attractor, in lexicographic order. They are counted without being listed. Any text has the limits
    /// of [`attractor`](Self::attractor) here.
    pub fn attractors(&self) -> Result<Rows<Vec<BigUint>>> {
        let plain = self.written_out("a list of attractors", ATTRACTOR_LETTERS)?;
        plain.map_or(Ok(Rows::kept([Vec::new()])), Plain::attractors)
    }

    /// The rules that make any finite text, which is the last symbol. `grammar:FILE` reads them back.
    ///
    /// ```
    /// let last = "1,2,3".parse::<sturmian::Text>()?.grammar()?.iter().last().unwrap()?;
    /// assert_eq!([last.symbol(), last.rule()], ["x3", "x2^3 x1"]);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn grammar(&self) -> Result<Rows<Rule>> {
        self.grammars()?.rules(self.spelling())
    }

    /// The same of a finite Sturmian text, as numbers.
    pub(crate) fn rules(&self) -> Result<Rules> {
        Ok(self.window()?.rules())
    }

    /// A grammar of any finite text in which every rule joins two symbols, or `None` for the empty text.
    pub fn binary_grammar(&self) -> Result<Option<BinaryGrammar>> {
        self.grammars()?.binary_grammar()
    }
}
