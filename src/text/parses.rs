//! LZ77, the lex-parse and the Lyndon factorization.

use std::sync::Arc;

use super::tables::Sorter;
use super::{RowIter, Rows, Text};
use crate::base::error::Result;
use crate::base::records::{LyndonGroup, Lz77, Phrase};
use crate::grammar::compress::Parse;
use crate::sturmian::infinite::InfiniteWord;
use crate::sturmian::word::Window;

/// A phrase and its last letter. See [`Text::with_last_letters`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LetteredPhrase {
    phrase: Phrase,
    letter: Option<u8>,
}

impl LetteredPhrase {
    /// The phrase.
    pub fn phrase(&self) -> &Phrase {
        &self.phrase
    }

    /// Its last letter, unless it has no end.
    pub fn letter(&self) -> Option<u8> {
        self.letter
    }
}

fn phrases(parse: Arc<dyn Parse>) -> Rows<Phrase> {
    Rows::finite(parse, |parse| parse.clone().phrases(), |parse| parse.count().into())
}

impl Text {
    /// The phrases of the greedy parse, each with its leftmost source. A Sturmian word may be infinite.
    /// Any other text has its suffixes [sorted and unlinked](Text#errors-and-costs).
    ///
    /// ```
    /// let text: sturmian::Text = "fib:1000".parse()?;
    /// assert_eq!(text.lz77()?.count()?, 1001u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// See [`Window::lz77`].
    pub fn lz77(&self) -> Result<Rows<Phrase>> {
        self.lz77_with(Lz77::default())
    }

    /// The same for a `variant`. One that is not the default needs a finite text, and costs what a
    /// grammar does even if that is Sturmian.
    pub fn lz77_with(&self, variant: Lz77) -> Result<Rows<Phrase>> {
        if self.is_sturmian() && variant == Lz77::default() {
            return self.either(|window| Rows::few(window.lz77()), InfiniteWord::lz77);
        }
        Ok(phrases(self.sorting()?.lz77(variant)?))
    }

    /// The phrases of the lex-parse. It [sorts the suffixes](Text#errors-and-costs). See
    /// [`Window::lexparse`].
    pub fn lexparse(&self) -> Result<Rows<Phrase>> {
        Ok(match self.sorter()? {
            Sorter::Sturmian(window) => Rows::listed(window.clone(), Window::lexparse),
            Sorter::Grammar(sorting) => phrases(sorting.lexparse()),
        })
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
    /// [sorts the suffixes and unlinks them](Text#errors-and-costs). See [`Window::lyndon`].
    pub fn lyndon(&self) -> Result<Rows<LyndonGroup>> {
        Ok(match self.sorter()? {
            Sorter::Sturmian(window) => Rows::few(window.lyndon()),
            Sorter::Grammar(sorting) => Rows::kept(sorting.lyndon()?),
        })
    }
}
