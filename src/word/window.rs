//! Cyclic shifts and slices.

use std::fmt;
use std::ops::RangeBounds;

use num_bigint::BigUint;
use num_traits::Zero;

use super::{Index, Letters};
use crate::error::{Error, ErrorKind, Result};
use crate::number::{checked_below, checked_range};

/// A whole standard word, a cyclic shift of one, or a slice of either. Every factor of a Sturmian
/// word is one. Positions count from the window's own start.
///
/// It parses from all that an [`Index`] does and from `christoffel:5/8`, followed by any number of
/// shifts `@9` and slices `[A..B]`, `[A..]`, `[..B]` or `[A..+LENGTH]`, in which `-K` means K before
/// the end. It prints in a form that parses to an equal window, as long as the printed numbers
/// together are within [`NUMBER_DIGITS`](crate::limits::NUMBER_DIGITS).
///
/// ```
/// use sturmian::{Index, Window};
///
/// let index: Index = "1,2,1,1,1".parse()?;
/// let window = index.shift(9u32)?.slice(8u32..13)?;
/// assert_eq!(window.letters().collect::<Vec<u8>>(), b"ababa");
/// assert_eq!(window, "1,2,1,1,1@9[8..+5]".parse::<Window>()?);
/// # Ok::<(), sturmian::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Window {
    index: Index,
    /// Below N.
    start: BigUint,
    /// At most N.
    length: BigUint,
    whole: bool,
}

impl Window {
    pub(crate) fn new(index: &Index, start: BigUint, length: BigUint) -> Window {
        Window {
            whole: start.is_zero() && length == *index.length(),
            index: index.clone(),
            start,
            length,
        }
    }

    /// The standard word that the window is taken from.
    pub fn index(&self) -> &Index {
        &self.index
    }

    /// The standard word, if the window is all of it, unshifted.
    #[inline]
    pub fn as_standard(&self) -> Option<&Index> {
        self.whole.then_some(&self.index)
    }

    /// The position in the standard word at which the window starts.
    pub fn start(&self) -> &BigUint {
        &self.start
    }

    /// The number of letters.
    pub fn length(&self) -> &BigUint {
        &self.length
    }

    /// The letters in `range`, which must lie in the window. It may be empty.
    ///
    /// ```
    /// use sturmian::{Window, parse_number};
    ///
    /// let word: Window = "fib:1000".parse()?;
    /// let far = parse_number("10^200")?;
    /// assert_eq!(word.slice(far.clone()..far + 10u32)?.letters().count(), 10);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// A few additions.
    pub fn slice<T: Into<BigUint> + Clone>(&self, range: impl RangeBounds<T>) -> Result<Window> {
        let range = checked_range(range, &self.length)?;
        let start = self.index.rotation().beyond(self.start.clone(), &range.start);
        Ok(Window::new(&self.index, start, range.end - range.start))
    }

    /// The cyclic shift that starts at `position`.
    ///
    /// A proper slice cannot be shifted, since the result need not be Sturmian.
    ///
    /// ```
    /// let word: sturmian::Window = "1,1,1".parse()?; // abaab
    /// assert_eq!(word.shift(2u32)?.letters().collect::<Vec<u8>>(), b"aabab");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// A few additions.
    pub fn shift(&self, position: impl Into<BigUint>) -> Result<Window> {
        let position = checked_below("position", position.into(), &self.length)?;
        if !position.is_zero() && self.length != *self.index.length() {
            let message = "a slice cannot be shifted, since the result need not be Sturmian: \
                           shift first, then slice";
            return Err(Error::new(ErrorKind::Invalid, message));
        }
        let start = self.index.rotation().beyond(position, &self.start);
        Ok(Window::new(&self.index, start, self.length.clone()))
    }

    /// The letter at `position`, `b'a'` or `b'b'`.
    ///
    /// ```
    /// let word: sturmian::Window = "1,10^18,2".parse()?;
    /// assert_eq!(word.letter(2_000_000_000_000_000_001u64)?, b'a');
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// One product modulo N.
    pub fn letter(&self, position: impl Into<BigUint>) -> Result<u8> {
        let position = checked_below("position", position.into(), &self.length)?;
        Ok(b'a' + u8::from(self.point(&position) >= *self.index.q()))
    }

    /// All the letters, as a stream. For a stretch, take a [`slice`](Self::slice) first.
    ///
    /// # Cost
    /// See [`Letters`].
    pub fn letters(&self) -> Letters {
        self.index.letters_from(&self.point(&BigUint::ZERO), self.length.clone())
    }

    /// The point of one of the window's positions.
    pub(crate) fn point(&self, position: &BigUint) -> BigUint {
        self.index.point(&(&self.start + position))
    }
}

impl From<&Index> for Window {
    fn from(index: &Index) -> Window {
        Window::new(index, BigUint::ZERO, index.length().clone())
    }
}

impl From<Index> for Window {
    fn from(index: Index) -> Window {
        Window::from(&index)
    }
}

impl fmt::Display for Window {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Window { index, start, length, whole } = self;
        let end = start + length;
        if *whole {
            write!(f, "{index}")
        } else if end <= *index.length() {
            write!(f, "{index}[{start}..{end}]")
        } else if length == index.length() {
            write!(f, "{index}@{start}")
        } else {
            write!(f, "{index}@{start}[0..{length}]")
        }
    }
}
