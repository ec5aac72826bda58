//! A text that is held as its letters, and its ways to the other engines.

use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;

use super::{Form, Word, partner};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::memory;
use crate::base::natural::Extent;
use crate::base::spelling::Spelling;
use crate::grammar::word::{Compressor, Grammar};
use crate::plain::Written;
use crate::sturmian::word::Recognizer;

/// A text is *repetitive* if it has so many letters for each symbol that the chunker keeps.
const LETTERS_PER_SYMBOL: usize = 8;

/// What is made from a shorter text is made from its grammar, and so is described by how it was made.
const SHORT: usize = 1000;

/// A rule takes about so many bytes in a description.
const WRITTEN_RULE_BYTES: usize = 20;

/// The most symbols that the chunker keeps of a repetitive text of this `length`.
pub(crate) fn most_kept(length: usize) -> usize {
    length / LETTERS_PER_SYMBOL
}

/// A compressor that has taken the `letters`, unless it keeps more than the `most` symbols. The attempt ends there,
/// and so costs little beside a sort.
pub(crate) fn compressor_within(letters: &[u8], most: usize) -> Option<Compressor> {
    let mut compressor = Compressor::default();
    for part in letters.chunks(most.clamp(SHORT, 1 << 15)) {
        compressor.push(part).ok().filter(|()| compressor.size() <= most)?;
    }
    Some(compressor)
}

#[derive(Clone)]
pub(crate) struct PlainText {
    parts: Arc<Parts>,
    /// Whether a search ignores the case of ASCII. It bears on nothing else.
    pub(crate) ignores_case: bool,
}

struct Parts {
    written: Written,
    /// Its grammar if it is repetitive, and its grammar in any case.
    compact: OnceLock<Option<Grammar>>,
    grammar: OnceLock<Result<Grammar>>,
}

impl From<Written> for Word {
    fn from(written: Written) -> Word {
        Word::Plain(PlainText {
            parts: Arc::new(Parts { written, compact: OnceLock::new(), grammar: OnceLock::new() }),
            ignores_case: false,
        })
    }
}

impl PlainText {
    #[inline]
    pub(crate) fn written(&self) -> &Written {
        &self.parts.written
    }

    #[inline]
    pub(crate) fn bytes(&self) -> &[u8] {
        self.parts.written.bytes()
    }

    pub(crate) fn is_long(&self) -> bool {
        self.bytes().len() > SHORT
    }

    /// Its grammar, if it is repetitive.
    pub(crate) fn compact(&self) -> Option<&Grammar> {
        let attempt =
            || compressor_within(self.bytes(), most_kept(self.bytes().len()))?.finish().ok();
        self.parts.compact.get_or_init(|| self.is_long().then(attempt)?).as_ref()
    }

    pub(crate) fn grammar(&self) -> Result<Grammar> {
        let make = || Grammar::of_letters(self.bytes());
        self.parts.grammar.get_or_init(|| self.compact().cloned().map_or_else(make, Ok)).clone()
    }

    /// Its rules if it is repetitive, or if they are few and shorter to write. Else its letters.
    pub(super) fn form(&self) -> Form {
        let most = (self.bytes().len() / WRITTEN_RULE_BYTES).min(SHORT);
        let attempt = || compressor_within(self.bytes(), 8 * most)?.finish().ok();
        let few = || self.is_long().then(attempt)?.filter(|rules| rules.ids().len() <= most);
        let is_shorter =
            |rules: &&Grammar| rules.ids().len() * WRITTEN_RULE_BYTES <= self.bytes().len();
        self.compact().filter(is_shorter).cloned().or_else(few).map_or_else(
            || Form::plain(format!("word:{}", Form::letters(self.bytes()))),
            |rules| Form::of_rules(&rules),
        )
    }

    pub(super) fn sturmian_prefix(&self) -> usize {
        Recognizer::default()
            .extend(self.bytes())
            .map_or_else(|(taken, _)| taken, |()| self.bytes().len())
    }

    /// The same text as a window, if it is Sturmian.
    pub(super) fn window(&self, spelling: &Spelling) -> Option<Word> {
        let mut recognizer = Recognizer::default();
        recognizer.extend(self.bytes()).ok()?;
        let names = partner(recognizer.letters().collect(), spelling)?;
        Some(Word::Sturmian(recognizer.window(self.bytes().first() == Some(&names[1])), names))
    }
}

impl Word {
    /// The letters of a finite text, in memory.
    pub(crate) fn written(&self) -> Result<Written> {
        match self {
            Word::Plain(text) => Ok(text.written().clone()),
            other => other.to_vec().map(Written::from),
        }
    }

    pub(crate) fn to_vec(&self) -> Result<Vec<u8>> {
        Word::write_out(std::slice::from_ref(self))
    }

    /// The letters of some finite `parts`, one after another.
    fn write_out(parts: &[Word]) -> Result<Vec<u8>> {
        let too_long = |_| Error::new(ErrorKind::Limit, "this text is too long to write out");
        let length = parts.iter().map(Word::finite_length).sum::<Result<BigUint>>()?;
        let mut letters = memory::with_capacity(length.try_into().map_err(too_long)?)?;
        for part in parts {
            let mut blocks = part.blocks(Extent::ALL)?;
            while let Some(block) = blocks.next_block()? {
                letters.extend_from_slice(block);
            }
        }
        Ok(letters)
    }

    /// Finite `parts` joined as letters, if a good share of those are written out already.
    pub(super) fn joined_as_letters(parts: &[Word]) -> Option<Result<Word>> {
        let written =
            |part: &Word| if let Word::Plain(text) = part { text.bytes().len() } else { 0 };
        let written: usize = parts.iter().map(written).sum();
        let length = parts.iter().map(Word::length).sum::<Option<BigUint>>()?;
        (written > SHORT && length <= (4 * written as u128).into())
            .then(|| Ok(Written::from(Word::write_out(parts)?).into()))
    }
}
