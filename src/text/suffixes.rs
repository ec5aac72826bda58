//! Single entries of the arrays, and common extensions.

use num_bigint::BigUint;

use super::kind::{Kind, Sturmian};
use super::{Count, Natural, Text};
use crate::base::error::Result;
use crate::base::number::checked_below;
use crate::base::records::Array;
#[cfg(doc)]
use crate::sturmian::word::Window;

impl Text {
    /// The start of the suffix of a `rank`. It [sorts the suffixes and unlinks them](Text#errors-and-costs).
    ///
    /// ```
    /// for word in ["fib:1000", "thue-morse:100"] {
    ///     let text: sturmian::Text = word.parse()?;
    ///     let rank = sturmian::parse_number("10^30")?;
    ///     assert_eq!(text.isa(text.sa(&rank)?)?, rank);
    /// }
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// See [`Window::sa`]. In a grammar, a few operations for each level, and h·r at worst.
    pub fn sa(&self, rank: impl Natural) -> Result<BigUint> {
        match self.is_sturmian() {
            true => self.sorted()?.sa(rank.into_big()),
            false => self.entry(Array::Sa, "rank", rank.into_big()),
        }
    }

    /// The rank of the suffix at a `position`, at the cost of [`sa`](Self::sa).
    pub fn isa(&self, position: impl Natural) -> Result<BigUint> {
        match self.is_sturmian() {
            true => self.sorted()?.isa(position.into_big()),
            false => self.entry(Array::Isa, "position", position.into_big()),
        }
    }

    /// The length of the common prefix of the suffix of a `rank` and the one before it, at the cost of
    /// [`sa`](Self::sa).
    pub fn lcp(&self, rank: impl Natural) -> Result<BigUint> {
        match self.is_sturmian() {
            true => self.sorted()?.lcp(rank.into_big()),
            false => self.entry(Array::Lcp, "rank", rank.into_big()),
        }
    }

    /// The same for the suffix at a `position`. It [sorts the suffixes](Text#errors-and-costs).
    ///
    /// ```
    /// let text: sturmian::Text = "word:banana".parse()?; // anana comes after ana
    /// assert_eq!([text.plcp(1u32)?, text.phi(1u32)?], [3u32, 3].map(Into::into));
    /// assert_eq!([text.lpf(1u32)?, text.lpf(3u32)?], [0u32, 3].map(Into::into));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn plcp(&self, position: impl Natural) -> Result<BigUint> {
        self.entry(Array::Plcp, "position", position.into_big())
    }

    /// φ: the start of the suffix that sorts just before the one at a `position`, or the text's length if
    /// there is none. It [sorts the suffixes](Text#errors-and-costs).
    pub fn phi(&self, position: impl Natural) -> Result<BigUint> {
        self.entry(Array::Phi, "position", position.into_big())
    }

    /// The length of the longest factor at a `position` that also starts earlier. It
    /// [sorts the suffixes and unlinks them](Text#errors-and-costs).
    pub fn lpf(&self, position: impl Natural) -> Result<BigUint> {
        self.entry(Array::Lpf, "position", position.into_big())
    }

    /// An error calls the `index` by this `name`.
    fn entry(&self, array: Array, name: &str, index: BigUint) -> Result<BigUint> {
        let index = checked_below(name, index, self.finite_length()?)?;
        let next = &index + 1u32;
        self.walk(array, index..next)?.next().expect("the range has an entry")
    }

    /// The length of the common prefix of the suffixes at two positions. It takes any text, and that may be
    /// infinite. A grammar mostly costs its depth, and at worst O(g log L) once. See [`Window::lce`].
    pub fn lce(&self, first: impl Natural, second: impl Natural) -> Result<Count> {
        let (first, second) = (first.into_big(), second.into_big());
        match &self.kind {
            Kind::Sturmian(Sturmian::Finite(window)) => {
                window.lce(first, second).map(Count::Finite)
            }
            Kind::Sturmian(Sturmian::Infinite(own)) => {
                own.word.lce(first, second).map(Count::or_infinite)
            }
            Kind::Grammar(own) => {
                let [first, second] =
                    [first, second].map(|at| checked_below("position", at, own.grammar.len()));
                own.grammar.lce(&first?, &second?).map(Count::Finite)
            }
            Kind::Endless(_) if first == second => Ok(Count::Infinite),
            Kind::Endless(own) => {
                let late = (&first).max(&second);
                let found = own.search(&(late + 64u32), |prefix| {
                    Ok(Some(prefix.lce(&first, &second)?)
                        .filter(|common| late + common < *prefix.len()))
                })?;
                found.map(Count::Finite).ok_or_else(|| own.past_horizon("a difference"))
            }
        }
    }
}
