//! What a text holds: its word, its spelling, and its engines once they are needed.

use std::fmt;
use std::sync::atomic::AtomicUsize;
use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Choice, Count};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::notation::{Notation, Origin};
use crate::base::number::brief;
use crate::base::spelling::Spelling;
use crate::compose::{AB, Prefixes, Sampled, Word};
use crate::grammar::engine::Compressed;
use crate::plain::Plain;
use crate::sturmian::engine::{Circle, InfiniteCircle};
use crate::sturmian::infinite::InfiniteWord;
use crate::sturmian::word::{Index, Memos, Window};

/// A query in so many plain letters costs about as much as for one bit of a Sturmian text.
const LETTERS_PER_BIT: u64 = 150;

/// Any WORD, finite or infinite, with its spelling. Every query is a method of it.
///
/// ```
/// use sturmian::{Count, Text};
///
/// let text: Text = "fib:1000[..10^200]".parse()?;
/// let hits = text.find(&text.pattern("ab.ab")?)?;
/// assert_eq!(hits.nth(2u32)?, Some(8u32.into()));
/// assert_eq!(text.bwt()?.count()?, Count::from(525u32));
///
/// // The same calls serve an infinite word, or say that they need a slice of it.
/// let endless: Text = "fib".parse()?;
/// assert_eq!(endless.count_exact(b"aa")?, Count::Infinite);
/// assert!(endless.bwt().is_err() && endless.slice(..100u32)?.bwt().is_ok());
///
/// // A text need not be Sturmian.
/// let edited: Text = "replace(fib:1000; 10^200; c)".parse()?;
/// assert_eq!(edited.count_exact(b"c")?, Count::from(1u32));
/// # Ok::<(), sturmian::Error>(())
/// ```
///
/// It parses from any description, and never reads a file then. For a WORD that may name a file, use
/// `Text::open`. It prints as a description.
///
/// A text that is Sturmian is held as a part of a standard word, by its [`Index`], however it was written. Any other is held as a
/// grammar. It is cheap to clone, and clones share the tables that queries build.
///
/// Two texts are equal if they are written alike and their letters sort alike. Two infinite ones must
/// be shown to be so: see [`same_text`](Self::same_text).
///
/// # Errors and costs
/// A query refuses an infinite word unless it says that it takes one, and it then has the errors of
/// [`slice`](Self::slice). In a Sturmian text a query costs O(n) big-integer operations, and a listing O(1)
/// more a row, unless it says otherwise. Only the cdawg, the numeration, the circle and the progressions of a search
/// need such a text. In a grammar, g is the number of rules.
///
/// A query that *sorts the suffixes* takes any finite text. In a grammar the first one cuts the text into
/// h levels, about 2·log₂ L of them, and finds the r runs of its BWT, in O(h·(g + r)) operations. That is
/// refused past [`LEVEL_SYMBOLS`](crate::limits::LEVEL_SYMBOLS) or [`BWT_RUNS`](crate::limits::BWT_RUNS).
/// One that *unlinks* them takes about h·r more, once, within
/// [`UNLINKING_STEPS`](crate::limits::UNLINKING_STEPS) and
/// [`UNLINKING_BYTES`](crate::limits::UNLINKING_BYTES). The questions about factors do both.
///
/// Runs and palindromes take about g·log L operations, within [`CLASSES`](crate::limits::CLASSES). Counting
/// bispecial factors or absent words goes through the maximal repeats, up to
/// [`MAXIMAL_REPEATS`](crate::limits::MAXIMAL_REPEATS). A question about factors that takes an infinite word
/// needs a Sturmian one, the fixed point of a primitive morphism, or an image of either that erases no letter.
#[derive(Clone)]
pub struct Text {
    pub(super) word: Word,
    /// Those of a finite Sturmian text in a and b. A count takes 3 ns, so it goes straight to them.
    pub(super) memos: Option<Arc<Memos>>,
    pub(super) style: Style,
    pub(super) engines: Arc<Engines>,
    /// How its patterns are written, unless in two plain letters.
    pub(super) notation: Option<Arc<OnceLock<Notation>>>,
}

/// What a text hands on to those that are made from it.
#[derive(Clone, Default)]
pub(super) struct Style {
    pub(super) spelling: Spelling,
    /// The letters from the least up, if they were given.
    pub(super) order: Option<Arc<[u8]>>,
    /// Whether a pattern may have letters that the text lacks. Only a Sturmian text of a Sturmian form,
    /// or a text with an alphabet, is closed to them.
    pub(super) is_open: bool,
    /// Whether its alphabet was not given, but made by `normalized`, and so closes it to no pattern.
    pub(super) is_alphabet_implied: bool,
    /// Whether its patterns ignore case, after `in_one_case`.
    pub(super) is_folded: bool,
    pub(super) origin: Origin,
    pub(super) choice: Choice,
}

/// The forms in which the engines hold a text. Each is made when a query first needs it.
#[derive(Default)]
pub(super) struct Engines {
    pub(super) circle: OnceLock<Circle>,
    pub(super) infinite_circle: OnceLock<Box<InfiniteCircle>>,
    pub(super) compressed: OnceLock<Result<Box<Compressed>>>,
    pub(super) prefixes: OnceLock<Box<Prefixes>>,
    pub(super) plain: OnceLock<Result<Plain>>,
    pub(super) sampled: OnceLock<Option<Box<Sampled>>>,
    /// How often its letters have been scanned for a pattern.
    pub(super) scans: AtomicUsize,
    pub(super) judge: OnceLock<Box<Text>>,
}

impl Text {
    /// The text of a `word` as it is held, with no attempt to make it a window.
    pub(super) fn held(word: Word, style: Style) -> Text {
        let is_pair = match style.spelling.is_alphabet() {
            true => style.spelling.pair().is_some(),
            false => !style.is_open && word.names() == Some(AB),
        };
        let is_pair =
            is_pair && !(style.is_alphabet_implied || style.is_folded || style.origin.is_verbatim);
        let memos = if let Word::Sturmian(window, AB) = &word {
            Some(window.memos().clone())
        } else {
            None
        };
        Text {
            word,
            memos,
            style,
            engines: Arc::default(),
            notation: (!is_pair).then(Arc::default),
        }
    }

    /// A `word` in bytes, for a few queries by the engine of this `choice`. It is not tried as a window.
    pub(crate) fn passing(word: Word, choice: Choice) -> Text {
        Text::held(word, Style { is_open: true, choice, ..Style::default() })
    }

    pub(crate) fn word(&self) -> &Word {
        &self.word
    }

    pub(super) fn of_window(window: Window) -> Text {
        Text::held(window.into(), Style::default())
    }

    /// The text of any `word`, whose letters must all be in the style's spelling.
    pub(super) fn new(word: Word, mut style: Style) -> Result<Text> {
        let spelling = &style.spelling;
        // The letters of a long file are not gone through unless they must be.
        if *spelling != Spelling::default()
            && let Some(letter) =
                word.letters().iter().find(|&letter| spelling.glyph(letter).is_none())
        {
            let found = spelling.shown(letter).described();
            let message = format!(
                "the text has the letter {found}, and the alphabet {spelling} has no character for it"
            );
            return Err(Error::new(ErrorKind::Invalid, message));
        }
        let word = match style.choice {
            Choice::Plain(_) if word.length().is_some() => word.written()?.into(),
            Choice::Plain(_) | Choice::Grammar { .. } => word.as_grammar()?,
            Choice::Cheapest(_) => word.settled(spelling),
        };
        let letters =
            || word.names().map_or_else(|| word.letters(), |names| names.into_iter().collect());
        style.order.take_if(|order| !letters().iter().all(|letter| order.contains(&letter)));
        Ok(Text::held(word, style))
    }

    /// The same text with another `choice` of engine, which also holds for those made from it.
    pub(crate) fn choosing(&self, choice: Choice) -> Result<Text> {
        Text::new(self.word.clone(), Style { choice, is_open: true, ..self.style.clone() })
    }

    /// The number of letters.
    pub fn length(&self) -> Count {
        Count::or_infinite(self.word.length().cloned())
    }

    /// The number of letters, or the error that advises a slice.
    #[inline]
    pub fn finite_length(&self) -> Result<&BigUint> {
        self.word.finite_length()
    }

    /// Whether it is held as a Sturmian text, and so has every query. A finite text is if it can be.
    pub fn is_sturmian(&self) -> bool {
        self.word.names().is_some()
    }

    /// The length of the longest prefix that is Sturmian: that is balanced, and has at most two letters.
    ///
    /// ```
    /// let text: sturmian::Text = "thue-morse".parse()?; // abbabaab…
    /// assert_eq!(text.sturmian_prefix()?, 6u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(g) products of big integers.
    ///
    /// # Errors
    /// For an infinite word that is Sturmian as far as [`HORIZON_BITS`](crate::limits::HORIZON_BITS),
    /// and not known to stay so.
    pub fn sturmian_prefix(&self) -> Result<Count> {
        self.word.sturmian_prefix().map(Count::or_infinite)
    }

    #[cold]
    pub(super) fn needs_sturmian(&self) -> Error {
        let stop = self.sturmian_prefix().ok().filter(|stop| *stop < self.length());
        let Some(Count::Finite(stop)) = stop else {
            let error = Error::new(
                ErrorKind::Invalid,
                "this needs a Sturmian text, and this one is not known to be",
            );
            return error.advising(
                self.finite_length().err().and_then(|infinite| infinite.advice().cloned()),
            );
        };
        let kind =
            stop.to_u64().map_or(ErrorKind::Invalid, |offset| ErrorKind::NotSturmian { offset });
        let message = "this needs a Sturmian text, and this one stops being Sturmian at offset";
        Error::new(kind, format!("{message} {}", brief(&stop)))
    }

    /// The window of a finite Sturmian text. Its a and b are the text's two [letters](Self::alphabet).
    #[inline]
    pub(crate) fn window(&self) -> Result<&Window> {
        match &self.word {
            Word::Sturmian(window, _) => Ok(window),
            Word::InfiniteSturmian(word, _) => Err(word.needs_slice()),
            Word::Grammar(_) | Word::Plain(_) | Word::Infinite(_) => Err(self.needs_sturmian()),
        }
    }

    /// The same for an infinite one.
    pub(super) fn infinite_word(&self) -> Result<&InfiniteWord> {
        match &self.word {
            Word::Sturmian(..) => {
                Err(Error::new(ErrorKind::Invalid, "this needs an infinite word"))
            }
            Word::InfiniteSturmian(word, _) => Ok(word),
            Word::Grammar(_) | Word::Plain(_) | Word::Infinite(_) => Err(self.needs_sturmian()),
        }
    }

    /// The standard word that the text spells, for the queries that a directive sequence defines. It is an
    /// error if it spells none.
    pub fn to_standard(&self) -> Result<Index> {
        self.window()?.to_standard()
    }

    /// What the costs of its queries grow with: the bits in the numbers that they compute with, or the
    /// rules of its grammar. An infinite word has no bound, and gives `u64::MAX`.
    pub(crate) fn number_bits(&self) -> u64 {
        match &self.word {
            Word::Sturmian(window, _) => window.index().length().bits(),
            // A short text may have many rules, and each of them counts.
            Word::Grammar(described) => {
                described.grammar.len().bits().max(described.grammar.rules.len() as u64)
            }
            Word::Plain(text) => text.bytes().len() as u64 / LETTERS_PER_BIT,
            Word::InfiniteSturmian(..) | Word::Infinite(_) => u64::MAX,
        }
    }

    /// The same for a query that sorts the suffixes, which in a grammar makes a pass for each level.
    pub(crate) fn sorting_bits(&self) -> u64 {
        self.number_bits().saturating_mul(if self.is_sturmian() { 1 } else { 16 })
    }

    /// The same for a smallest attractor. Where it is searched for, no size bounds the time.
    pub(crate) fn attractor_bits(&self) -> u64 {
        if self.is_sturmian() { self.number_bits() } else { u64::MAX }
    }
}

impl Index {
    /// The word as a [`Text`], which has every query. [`Text::index`] leads back.
    pub fn text(&self) -> Text {
        Text::of_window(self.into())
    }
}

impl From<Index> for Text {
    fn from(index: Index) -> Text {
        index.text()
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.word {
            Word::Sturmian(window, AB) => window.fmt(f),
            _ => f.write_str(&self.description()),
        }
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Text")
            .field("word", &self.description())
            .field("letters", &self.spelling().escape(&self.order()))
            .finish()
    }
}
