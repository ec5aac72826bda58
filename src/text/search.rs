//! Search.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::kind::Kind;
use super::{Count, Factor, Hits, NaturalRange, Rows, Text};
use crate::base::error::Result;
use crate::base::number::Fraction;
use crate::base::real::Real;
#[cfg(feature = "regex")]
use crate::regex::Regex;
use crate::sturmian::infinite::InfiniteWord;
use crate::sturmian::search::Pattern;
#[cfg(doc)]
use crate::sturmian::word::Window;

fn find_exact_in(word: &InfiniteWord, letters: &[u8]) -> Result<Hits> {
    match letters.iter().all(|letter| b"ab".contains(letter)) {
        true => Text::from(word.clone()).find(&Pattern::of_letters(letters)?),
        false => Hits::none(letters.len().into()),
    }
}

#[cold]
fn count_exact_in(word: &InfiniteWord, letters: &[u8]) -> Result<Count> {
    if letters.is_empty() {
        return Ok(Count::Infinite);
    }
    Ok(find_exact_in(word, letters)?.count())
}

impl Text {
    /// Reads a PATTERN that is written in the text's alphabet. See [`Pattern::parse_in`].
    pub fn pattern(&self, written: &str) -> Result<Pattern> {
        Pattern::parse_in(written, self.alphabet())
    }

    /// The pattern that has the text's letters. See [`Pattern::from_word`].
    pub fn to_pattern(&self) -> Result<Pattern> {
        Pattern::from_word(self.window()?.clone())
    }

    /// The occurrences of `pattern`, overlapping ones included. The text may be infinite.
    ///
    /// ```
    /// let text: sturmian::Text = "1,10^18,2xinf".parse()?;
    /// let first = text.find(&text.pattern("aa")?)?.nth(0u32)?;
    /// assert_eq!(first, Some(2_000_000_000_000_000_000u64.into()));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// See [`Window::find`].
    pub fn find(&self, pattern: &Pattern) -> Result<Hits> {
        self.find_within(pattern, ..)
    }

    /// The occurrences that start in `range`, which may reach beyond the text. Of an infinite word
    /// only that part is read.
    pub fn find_within(&self, pattern: &Pattern, range: impl NaturalRange) -> Result<Hits> {
        let stretch = range.into_stretch();
        match &self.kind {
            Kind::Finite(window) => {
                let hits = Hits::plain(window.find(pattern)?, pattern.length().clone());
                if stretch.is_everything() { Ok(hits) } else { hits.within(stretch) }
            }
            Kind::Infinite(own) => Hits::of_infinite(&own.word, pattern, stretch),
        }
    }

    /// The occurrences of plain `letters`, with no [`Pattern`] to make. The text may be infinite. See
    /// [`Window::find_exact`].
    #[inline]
    pub fn find_exact(&self, letters: &[u8]) -> Result<Hits> {
        match &self.kind {
            Kind::Finite(window) => {
                Ok(Hits::plain(window.find_exact(letters)?, letters.len().into()))
            }
            Kind::Infinite(own) => find_exact_in(&own.word, letters),
        }
    }

    /// The number of occurrences of `pattern`. The text may be infinite. See [`Window::count`].
    pub fn count(&self, pattern: &Pattern) -> Result<Count> {
        match &self.kind {
            Kind::Finite(window) => window.count(pattern).map(Count::Finite),
            Kind::Infinite(_) => Ok(self.find(pattern)?.count()),
        }
    }

    /// The number of occurrences of plain `letters`. This is the hot path. The text may be infinite.
    ///
    /// ```
    /// let text: sturmian::Text = "fib:40".parse()?;
    /// assert_eq!(text.count_exact(b"abaab")?, 63_245_985u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// See [`Window::count_exact`].
    #[inline(always)]
    pub fn count_exact(&self, letters: &[u8]) -> Result<Count> {
        match &self.kind {
            Kind::Finite(window) => Ok(Count::Finite(window.count_exact(letters))),
            Kind::Infinite(own) => count_exact_in(&own.word, letters),
        }
    }

    /// The same as a machine word, or `None` if it does not fit one. For a short pattern it is quicker,
    /// since making a big number costs a good part of the count.
    #[inline(always)]
    pub fn count_exact_u64(&self, letters: &[u8]) -> Result<Option<u64>> {
        match &self.kind {
            Kind::Finite(window) => Ok(window.count_exact(letters).to_u64()),
            Kind::Infinite(own) => Ok(count_exact_in(&own.word, letters)?.is_zero().then_some(0)),
        }
    }

    /// Reads a regular expression that is written in the text's alphabet. See [`Regex::parse_in`].
    #[cfg(feature = "regex")]
    pub fn regex(&self, written: &str) -> Result<Regex> {
        Regex::parse_in(written, self.alphabet())
    }

    /// The positions at which a non-empty match of `regex` starts.
    ///
    /// ```
    /// let text: sturmian::Text = "1,10^18,2".parse()?;
    /// let longest = text.find_regex(&text.regex("(ab)+")?)?.longest_at(0u32)?;
    /// assert_eq!(longest, 2_000_000_000_000_000_000u64.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// See [`Window::find_regex`].
    #[cfg(feature = "regex")]
    pub fn find_regex(&self, regex: &Regex) -> Result<Hits> {
        self.window()?.find_regex(regex).map(Hits::regex)
    }

    /// The number of occurrences of `pattern` over the length, or 0 in the empty text. In an infinite
    /// word it is the limit of that.
    ///
    /// ```
    /// let text: sturmian::Text = "fib".parse()?;
    /// assert_eq!(text.frequency(&text.pattern("aa")?)?.to_string(), "sqrt(5)-2");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// See [`InfiniteWord::frequency`].
    pub fn frequency(&self, pattern: &Pattern) -> Result<Real> {
        match &self.kind {
            Kind::Finite(window) => Ok(share(window.count(pattern)?, window.length())),
            Kind::Infinite(own) => own.word.frequency(pattern),
        }
    }

    /// The frequency of `b`. The text may be infinite. See [`InfiniteWord::slope`].
    pub fn slope(&self) -> Result<Real> {
        match &self.kind {
            Kind::Finite(window) => Ok(share(window.count_exact(b"b"), window.length())),
            Kind::Infinite(own) => own.word.slope(),
        }
    }

    /// The distinct stretches from one occurrence of an exact `pattern` to the next, by start. The
    /// text may be infinite. See [`Window::returns`].
    pub fn returns(&self, pattern: &Pattern) -> Result<Rows<Factor>> {
        let returns: Vec<Factor> = match &self.kind {
            Kind::Finite(window) => {
                window.returns(pattern)?.into_iter().map(Factor::counted).collect()
            }
            Kind::Infinite(own) => {
                own.word.returns(pattern)?.into_iter().map(Factor::recurrent).collect()
            }
        };
        Ok(Rows::few(returns.into_iter()))
    }
}

fn share(count: BigUint, length: &BigUint) -> Real {
    Fraction::reduced(count, length.max(&BigUint::ONE).clone()).into()
}
