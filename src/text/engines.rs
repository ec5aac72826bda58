//! Which engine answers a query. No output depends on the choice.

use std::sync::atomic::Ordering::Relaxed;

use num_bigint::BigUint;

use super::Text;
use super::holding::Style;
use crate::base::engine::{Engine, General, Grammars, Key, Language};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::PARSED_LETTERS;
use crate::base::number::{Fraction, Int};
use crate::base::records::Span;
use crate::base::spelling::Letters;
use crate::compose::search::Search;
use crate::compose::{AB, InfiniteText, Prefixes, Sampled, Word};
use crate::grammar::engine::Compressed;
use crate::grammar::search::Ways;
use crate::grammar::word::Grammar;
use crate::plain::{Plain, Sorter};
use crate::sturmian::engine::{Circle, InfiniteCircle, Naming};
use crate::sturmian::infinite::InfiniteWord;

/// Sorting the suffixes costs about as much as so many scans for a pattern.
pub(super) const SCANS_PER_SORT: usize = 256;

/// A grammar with fewer rules costs milliseconds, whatever is asked of it.
const MANY_RULES: usize = 1 << 12;

/// A shorter text is sorted in milliseconds.
const MANY_LETTERS: usize = 1 << 16;

/// A large grammar with fewer letters for each rule is measured sooner in its letters.
const SAMPLED_LETTERS_PER_RULE: usize = 400;

/// What a query has to find.
#[derive(Clone, Copy)]
pub(super) enum Work {
    /// The order of the suffixes, and what follows from it in a pass: the arrays, the transforms and the parses.
    Sorting,
    /// Factors, repetitions and palindromes.
    Classes,
}

impl Work {
    pub(super) fn of(key: Key) -> Work {
        match key {
            Key::Factors
            | Key::Lz77Phrases
            | Key::BwtRuns
            | Key::LyndonFactors
            | Key::LexparsePhrases
            | Key::SubstringComplexity
            | Key::CriticalPoint
            | Key::SuffixientSize => Work::Sorting,
            _ => Work::Classes,
        }
    }

    /// Whether it costs less in the letters of a `grammar` than in its rules.
    fn prefers_letters(self, grammar: &Grammar) -> bool {
        let (rules, length) = (grammar.ids().len(), grammar.size(grammar.root()));
        let letters_per_rule = match self {
            _ if rules < MANY_RULES => 150,
            Work::Sorting => 50,
            Work::Classes => 1000,
        };
        (1..=rules.saturating_mul(letters_per_rule)).contains(&length)
    }
}

/// Which engine a text asks. All but the default are for tests and for the judges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    /// The one that costs least.
    Cheapest(Sorter),
    /// The grammar's, even if the text is Sturmian.
    Grammar {
        /// Whether a search may write a part of its pattern out.
        shortcuts: bool,
    },
    /// The one for letters, for any finite text that fits the memory.
    Plain(Sorter),
}

impl Default for Choice {
    fn default() -> Choice {
        Choice::Cheapest(Sorter::Quickest)
    }
}

/// The questions that every text has, finite or infinite, but for search.
pub(super) trait Source: Language {
    /// The engine for all other questions, which an infinite word lacks.
    fn finite(&self) -> Option<&dyn Engine> {
        None
    }
}

impl Source for InfiniteCircle {}

impl Source for Prefixes {}

impl Source for Circle {
    fn finite(&self) -> Option<&dyn Engine> {
        Some(self)
    }
}

impl Source for Plain {
    fn finite(&self) -> Option<&dyn Engine> {
        Some(self)
    }
}

impl Source for Compressed {
    fn finite(&self) -> Option<&dyn Engine> {
        Some(self)
    }
}

impl Text {
    /// Chooses the engine. A Sturmian text has the circle. Any other finite text is sorted as a grammar if it is
    /// repetitive, and else as letters, however it is held.
    pub(super) fn source_for(&self, work: Work) -> Result<&dyn Source> {
        Ok(match &self.word {
            Word::Sturmian(..) => self.circle().expect("the text is Sturmian"),
            Word::InfiniteSturmian(word, _) => self.infinite_circle(word),
            Word::Grammar(_) | Word::Plain(_) if self.takes_letters(work) => self.plain()?,
            Word::Grammar(_) | Word::Plain(_) => self.compressed()?,
            Word::Infinite(word) => self.prefixes(word),
        })
    }

    pub(super) fn source(&self) -> Result<&dyn Source> {
        self.source_for(Work::Classes)
    }

    fn takes_letters(&self, work: Work) -> bool {
        match (&self.word, self.style.choice) {
            (Word::Plain(text), Choice::Plain(_)) => !text.bytes().is_empty(),
            (Word::Plain(text), _) => {
                !text.bytes().is_empty()
                    && text.compact().is_none_or(|grammar| work.prefers_letters(grammar))
            }
            (Word::Grammar(described), Choice::Cheapest(_)) => {
                work.prefers_letters(&described.grammar)
            }
            _ => false,
        }
    }

    /// The engine for a search, which is that of the form in which the text is held. Letters are scanned, until
    /// that has cost as much as the grammar of a repetitive text.
    pub(super) fn searcher(&self) -> Result<&dyn Search> {
        Ok(match &self.word {
            Word::Sturmian(..) => self.circle().expect("the text is Sturmian"),
            Word::InfiniteSturmian(word, _) => self.infinite_circle(word),
            Word::Plain(text)
                if text.ignores_case
                    || self.engines.scans.fetch_add(1, Relaxed) < SCANS_PER_SORT
                    || self.takes_letters(Work::Sorting) =>
            {
                text
            }
            Word::Grammar(_) | Word::Plain(_) => self.compressed()?,
            Word::Infinite(word) => self.prefixes(word),
        })
    }

    /// The suffix array of written letters, to count in, if it is there or so many scans would have paid for it.
    pub(super) fn counter(&self, scans: usize) -> Option<&Plain> {
        if !matches!(&self.word, Word::Plain(text) if !text.ignores_case) {
            return None;
        }
        let is_made = self
            .engines
            .plain
            .get()
            .is_some_and(|plain| plain.as_ref().is_ok_and(Plain::is_sorted));
        let is_paid = self.engines.scans.load(Relaxed).saturating_add(scans) >= SCANS_PER_SORT;
        (is_made || is_paid && self.takes_letters(Work::Sorting)).then(|| self.plain().ok())?
    }

    /// Whether one search reads all its letters, or many rules, so that a batch is worth gathering.
    pub(crate) fn is_scanned(&self) -> bool {
        match &self.word {
            Word::Grammar(described) => described.grammar.counts_in_batches(),
            other => matches!(other, Word::Plain(_)),
        }
    }

    /// The engine for a query that needs no tables. A grammar is not written out for it.
    pub(super) fn source_as_held(&self) -> Result<&dyn Source> {
        if let Word::Grammar(_) = self.word {
            Ok(self.compressed()?)
        } else {
            self.source_for(Work::Sorting)
        }
    }

    /// The same text for the test kit, whose answers must owe nothing to libsais.
    pub(crate) fn judge(&self) -> &Text {
        let choice = match self.style.choice {
            _ if self.is_sturmian() => return self,
            Choice::Cheapest(Sorter::Quickest) => Choice::Cheapest(Sorter::Independent),
            Choice::Plain(Sorter::Quickest) => Choice::Plain(Sorter::Independent),
            _ => return self,
        };
        self.engines.judge.get_or_init(|| {
            Text::held(self.word.clone(), Style { choice, ..self.style.clone() }).into()
        })
    }

    fn infinite_circle(&self, word: &InfiniteWord) -> &InfiniteCircle {
        self.engines
            .infinite_circle
            .get_or_init(|| InfiniteCircle { word: word.clone(), naming: self.naming() }.into())
    }

    fn prefixes(&self, word: &InfiniteText) -> &Prefixes {
        let make = || {
            Prefixes { word: word.clone(), letters: self.engine_letters(), ways: self.ways() }
                .into()
        };
        self.engines.prefixes.get_or_init(make)
    }

    fn plain(&self) -> Result<&Plain> {
        let sorter = match self.style.choice {
            Choice::Cheapest(sorter) | Choice::Plain(sorter) => sorter,
            Choice::Grammar { .. } => Sorter::Quickest,
        };
        let make = || Plain::new(&self.word.written()?, self.engine_letters(), sorter);
        self.engines.plain.get_or_init(make).as_ref().map_err(Clone::clone)
    }

    /// The engine for letters, for a `question` that no other can answer. The empty text has none.
    pub(super) fn written_out(&self, question: &str, most: u64) -> Result<Option<&Plain>> {
        self.is_within(question, most)?.then(|| self.plain()).transpose()
    }

    /// Whether it has any letters. It must not have more than the `most` that this `question` takes.
    pub(super) fn is_within(&self, question: &str, most: u64) -> Result<bool> {
        let length = self.finite_length()?;
        let message = || {
            format!(
                "{question} writes the text out, and this one passes the limit of {most} letters"
            )
        };
        if *length > most.into() {
            Err(Error::new(ErrorKind::Limit, message()))
        } else {
            Ok(*length > 0u32.into())
        }
    }

    /// The first of the shortest factors that these ascending `positions` of a finite text miss. Many positions are
    /// checked sooner in the letters.
    pub(crate) fn missed_by(&self, positions: &[BigUint]) -> Result<Option<Span>> {
        let length = self.finite_length()?;
        let is_short = matches!(self.style.choice, Choice::Cheapest(_))
            && *length
                <= ((positions.len() as u64).saturating_pow(2).saturating_mul(1000))
                    .min(PARSED_LETTERS)
                    .into();
        match () {
            _ if *length == BigUint::ZERO => Ok(None),
            _ if is_short || self.takes_letters(Work::Classes) => self.plain()?.missed_by(
                &Vec::from_iter(positions.iter().map(|position| position.to_word() as usize)),
            ),
            _ => self.compressed()?.lexicon()?.missed_by(positions),
        }
    }

    /// The engine that has the text's rules.
    pub(super) fn grammars(&self) -> Result<&dyn Grammars> {
        self.finite_length()?;
        Ok(match self.circle() {
            Some(circle) => circle,
            None => self.compressed()?,
        })
    }

    /// The engine for a query that needs a finite text.
    pub(super) fn engine(&self) -> Result<&dyn Engine> {
        self.engine_for(Work::Classes)
    }

    pub(super) fn engine_for(&self, work: Work) -> Result<&dyn Engine> {
        self.finite_length()?;
        Ok(self.source_for(work)?.finite().expect("the text is finite"))
    }

    pub(super) fn measure_by(&self, key: Key) -> Result<Fraction> {
        match Sampled::method(key).and_then(|method| Some((method, self.sampled()?))) {
            Some((method, sampled)) => method(sampled),
            None => self.engine_for(Work::of(key))?.measure(key),
        }
    }

    /// The runs of the BWT by a parse of the letters, if the text is repetitive but would have many rules.
    fn sampled(&self) -> Option<&Sampled> {
        let Choice::Cheapest(sorter) = self.style.choice else { return None };
        let is_tried = match &self.word {
            Word::Plain(text) => text.bytes().len() >= MANY_LETTERS,
            Word::Grammar(described) => {
                let (grammar, rules) = (&described.grammar, described.grammar.ids().len());
                rules >= MANY_RULES
                    && grammar.size(grammar.root()) / SAMPLED_LETTERS_PER_RULE < rules
            }
            _ => false,
        };
        let make =
            || Sampled::new(self.word.written().ok()?.bytes(), &self.order(), sorter).map(Box::new);
        is_tried.then(|| self.engines.sampled.get_or_init(make).as_deref())?
    }

    /// The engine for such a query that the circle does not answer.
    pub(super) fn general(&self) -> Result<&dyn General> {
        Ok(if self.takes_letters(Work::Sorting) { self.plain()? } else { self.compressed()? })
    }

    /// The circle, if the text is finite and Sturmian.
    pub(super) fn circle(&self) -> Option<&Circle> {
        let Word::Sturmian(window, _) = &self.word else { return None };
        Some(self.engines.circle.get_or_init(|| Circle::new(window.clone(), self.naming())))
    }

    fn compressed(&self) -> Result<&Compressed> {
        let make =
            || Ok(Compressed::new(self.word.grammar()?, self.engine_letters(), self.ways()).into());
        self.engines.compressed.get_or_init(make).as_deref().map_err(Clone::clone)
    }

    pub(super) fn naming(&self) -> Naming {
        let names = self.word.names().unwrap_or(AB);
        let place = |name: u8| self.style.order.as_ref()?.iter().position(|&letter| letter == name);
        Naming { names, is_reordered: place(names[1]) < place(names[0]) }
    }

    fn engine_letters(&self) -> Letters {
        Letters {
            alphabet: self.alphabet(),
            order: self.order(),
            are_given: self.spelling().is_alphabet(),
        }
    }

    fn ways(&self) -> Ways {
        if self.style.choice == (Choice::Grammar { shortcuts: false }) {
            Ways::Compressed
        } else {
            Ways::Cheapest
        }
    }
}
