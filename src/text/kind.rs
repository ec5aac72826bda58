//! What a text holds, and how a query reaches the engine for it.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use num_bigint::BigUint;

use super::{Count, Natural, NaturalRange};
use crate::base::alphabet::Alphabet;
use crate::base::error::{Error, ErrorKind, Result};
use crate::sturmian::infinite::{InfiniteWord, Word};
use crate::sturmian::word::{Index, Window};

/// Any WORD, finite or infinite, with its alphabet. Every query is a method of it.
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
/// # Ok::<(), sturmian::Error>(())
/// ```
///
/// It parses from any description, and never reads a file then. For a WORD that may name a file,
/// convert the `Reading` that `input::open_word` gives. It prints as a description.
///
/// It is cheap to clone, and clones share the tables that queries build. Two texts are equal if they
/// have the same letters, alphabet and order. For two infinite ones, [`Real::compare`](crate::Real::compare)
/// must be able to show it.
///
/// # Errors and costs
/// A query refuses an infinite word unless it says that it takes one, and it then has the errors of
/// [`slice`](Self::slice). Each query links to the engine's method, which states its cost.
#[derive(Clone)]
pub struct Text {
    pub(super) kind: Kind,
    alphabet: Alphabet,
    /// If b sorts before a: the finite text with the two exchanged, once it has been needed.
    swapped: Option<Arc<OnceLock<Window>>>,
}

#[derive(Clone)]
pub(super) enum Kind {
    Finite(Window),
    Infinite(Arc<Unbounded>),
}

pub(super) struct Unbounded {
    pub(super) word: InfiniteWord,
    /// The last prefix in which factors were listed. Reading their letters there spares a new slice.
    prefix: Mutex<Option<Window>>,
}

impl Unbounded {
    pub(super) fn known_prefix(&self) -> Option<Window> {
        self.prefix.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }
}

impl Text {
    /// The characters that stand for the letters `b'a'` and `b'b'`.
    #[inline]
    pub fn alphabet(&self) -> Alphabet {
        self.alphabet
    }

    /// The same letters, spelled in other characters.
    ///
    /// ```
    /// let text = "fib:5".parse::<sturmian::Text>()?.with_alphabet("01".parse()?);
    /// assert_eq!(text.count(&text.pattern("0.1")?)?, 3u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    #[must_use]
    pub fn with_alphabet(&self, alphabet: Alphabet) -> Text {
        Text { alphabet, ..self.clone() }
    }

    /// The same text, whose letters sort as they stand in `order`. The default is `b"ab"`, whatever
    /// the alphabet. The order holds for every query that compares factors or suffixes.
    ///
    /// ```
    /// let text: sturmian::Text = "fib:3".parse()?; // abaab
    /// assert_eq!([text.sa(0u32)?, text.with_order(b"ba")?.sa(0u32)?], [2u32, 4].map(Into::into));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn with_order(&self, order: &[u8]) -> Result<Text> {
        match order {
            b"ab" | b"ba" => {
                Ok(Text { swapped: (order == b"ba").then(Arc::default), ..self.clone() })
            }
            _ => Err(Error::new(ErrorKind::Invalid, "an order is 'ab' or 'ba'")),
        }
    }

    /// The number of letters.
    pub fn length(&self) -> Count {
        match &self.kind {
            Kind::Finite(window) => window.length().into(),
            Kind::Infinite(_) => Count::Infinite,
        }
    }

    /// The number of letters, or the error that advises a slice.
    #[inline]
    pub fn finite_length(&self) -> Result<&BigUint> {
        self.window().map(Window::length)
    }

    /// The letters in `range`, which must lie in the text. Of an infinite word, a range with no end
    /// gives an infinite word.
    ///
    /// ```
    /// let text: sturmian::Text = "fib".parse()?;
    /// let far = sturmian::parse_number("10^100")?;
    /// assert_eq!(text.slice(&far..)?.slice(..8u32)?, "1,1,1,1,1[3..11]".parse()?);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// See [`Window::slice`], and [`InfiniteWord::slice`] for the errors.
    pub fn slice(&self, range: impl NaturalRange) -> Result<Text> {
        let stretch = range.into_stretch();
        Ok(match &self.kind {
            Kind::Finite(window) if self.is_reordered() => {
                let swapped = OnceLock::from(self.sorted()?.slice(stretch.clone())?);
                Text { swapped: Some(swapped.into()), ..self.like(window.slice(stretch)?) }
            }
            Kind::Finite(window) => self.like(window.slice(stretch)?),
            Kind::Infinite(own) if stretch.stop.is_none() => {
                self.like(own.word.suffix(stretch.start))
            }
            Kind::Infinite(own) => self.like(own.word.slice(stretch)?),
        })
    }

    /// The cyclic shift that starts at `position`. See [`Window::shift`].
    pub fn shift(&self, position: impl Natural) -> Result<Text> {
        Ok(self.like(self.window()?.shift(position.into_big())?))
    }

    /// The text read backwards. See [`Window::reverse`].
    pub fn reverse(&self) -> Result<Text> {
        Ok(self.like(self.window()?.reverse()))
    }

    /// The text with its two letters exchanged. It may be infinite. See [`Window::swap`].
    pub fn swap(&self) -> Result<Text> {
        Ok(match &self.kind {
            Kind::Finite(window) => self.like(window.swap()),
            Kind::Infinite(own) => self.like(own.word.swap()),
        })
    }

    /// The same text, by a description that depends on its letters alone. See [`Window::canonical`].
    pub fn canonical(&self) -> Result<Text> {
        Ok(self.like(self.window()?.canonical()))
    }

    /// The Sturmian engine's own type for a finite text.
    #[inline]
    pub fn window(&self) -> Result<&Window> {
        match &self.kind {
            Kind::Finite(window) => Ok(window),
            Kind::Infinite(own) => Err(own.word.needs_slice()),
        }
    }

    /// The Sturmian engine's own type for an infinite word.
    pub fn infinite_word(&self) -> Result<&InfiniteWord> {
        match &self.kind {
            Kind::Finite(_) => Err(Error::new(ErrorKind::Invalid, "this needs an infinite word")),
            Kind::Infinite(own) => Ok(&own.word),
        }
    }

    /// The standard word that the text spells. See [`Window::to_standard`].
    pub fn to_standard(&self) -> Result<Index> {
        self.window()?.to_standard()
    }

    /// The bits in the numbers that its queries compute with, which is what their costs grow with.
    /// An infinite word has no bound, and gives `u64::MAX`.
    pub fn number_bits(&self) -> u64 {
        match &self.kind {
            Kind::Finite(window) => window.index().length().bits(),
            Kind::Infinite(_) => u64::MAX,
        }
    }

    /// Another word, with this one's alphabet and order.
    fn like(&self, word: impl Into<Text>) -> Text {
        let swapped = self.is_reordered().then(Arc::default);
        Text { alphabet: self.alphabet, swapped, ..word.into() }
    }

    pub(super) fn is_reordered(&self) -> bool {
        self.swapped.is_some()
    }

    /// The finite text whose order under a < b is this one's.
    pub(super) fn sorted(&self) -> Result<&Window> {
        let window = self.window()?;
        Ok(self.swapped.as_ref().map_or(window, |swapped| swapped.get_or_init(|| window.swap())))
    }

    /// The finite text, or a prefix of the infinite word that has all its factors of this `length`.
    pub(super) fn with_factors(&self, length: &BigUint) -> Result<Window> {
        match &self.kind {
            Kind::Finite(window) => Ok(window.clone()),
            Kind::Infinite(own) => {
                let prefix = own.word.prefix_with_factors(length.clone())?;
                *own.prefix.lock().unwrap_or_else(PoisonError::into_inner) = Some(prefix.clone());
                Ok(prefix)
            }
        }
    }

    /// The same, changed as [`sorted`](Self::sorted) changes it.
    pub(super) fn sorted_with_factors(&self, length: &BigUint) -> Result<Window> {
        match &self.kind {
            Kind::Finite(_) => self.sorted().cloned(),
            Kind::Infinite(_) if self.is_reordered() => Ok(self.with_factors(length)?.swap()),
            Kind::Infinite(_) => self.with_factors(length),
        }
    }

    fn of_kind(kind: Kind) -> Text {
        Text { kind, alphabet: Alphabet::AB, swapped: None }
    }
}

impl From<Window> for Text {
    fn from(window: Window) -> Text {
        Text::of_kind(Kind::Finite(window))
    }
}

impl From<Index> for Text {
    fn from(index: Index) -> Text {
        Window::from(index).into()
    }
}

impl From<InfiniteWord> for Text {
    fn from(word: InfiniteWord) -> Text {
        Text::of_kind(Kind::Infinite(Arc::new(Unbounded { word, prefix: Mutex::default() })))
    }
}

impl From<Word> for Text {
    fn from(word: Word) -> Text {
        match word {
            Word::Finite(window) => window.into(),
            Word::Infinite(word) => word.into(),
        }
    }
}

#[cfg(feature = "files")]
impl From<&crate::read::files::Reading> for Text {
    fn from(reading: &crate::read::files::Reading) -> Text {
        Text { alphabet: reading.alphabet().unwrap_or_default(), ..reading.word().clone().into() }
    }
}

impl FromStr for Text {
    type Err = Error;

    fn from_str(description: &str) -> Result<Text> {
        description.parse::<Word>().map(Text::from)
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.kind {
            Kind::Finite(window) => window.fmt(f),
            Kind::Infinite(own) => own.word.fmt(f),
        }
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Text")
            .field("word", &self.description())
            .field("alphabet", &self.alphabet.to_string())
            .field("order", &if self.is_reordered() { "ba" } else { "ab" })
            .finish()
    }
}

impl PartialEq for Text {
    fn eq(&self, other: &Text) -> bool {
        self.alphabet == other.alphabet
            && self.is_reordered() == other.is_reordered()
            && match (&self.kind, &other.kind) {
                (Kind::Finite(own), Kind::Finite(other)) => own.same_text(other),
                (Kind::Infinite(own), Kind::Infinite(other)) => {
                    own.word.same_text(&other.word).unwrap_or(false)
                }
                _ => false,
            }
    }
}

impl Eq for Text {}

impl Hash for Text {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match &self.kind {
            Kind::Finite(window) => window.normal_form().hash(state),
            Kind::Infinite(own) => own.word.head().as_ref().map(Window::normal_form).hash(state),
        }
    }
}
