//! Factors and their shapes.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use num_bigint::BigUint;

use super::{Factor, Natural, Rows, Text};
use crate::base::engine::Side;
use crate::base::error::Result;
use crate::base::records::{AbelianClass, AbsentWord, RauzyEdge, Span, Subword};
use crate::compose::Word;

impl Text {
    /// The text if it is finite, or else a prefix that has all its factors of a `length`.
    fn with_factors(&self, length: &BigUint) -> Result<Cow<'_, Text>> {
        let prefix = match &self.word {
            Word::InfiniteSturmian(word, names) => {
                Word::Sturmian(word.prefix_with_factors(length.clone())?, *names)
            }
            Word::Infinite(word) => word.prefix_with_factors(length)?.into(),
            Word::Sturmian(..) | Word::Grammar(_) | Word::Plain(_) => {
                return Ok(Cow::Borrowed(self));
            }
        };
        Ok(Cow::Owned(Text::held(prefix, self.style.clone())))
    }

    /// The `factors` of such a prefix, with their counts in the text.
    fn counted(&self, factors: Rows<Factor>) -> Rows<Factor> {
        if self.word.length().is_some() { factors } else { factors.map(Factor::recurrent) }
    }

    /// The distinct factors of a `length`, in lexicographic order. The text may be infinite.
    ///
    /// ```
    /// let text: sturmian::Text = "fib".parse()?;
    /// let length = sturmian::parse_number("10^100")?;
    /// assert_eq!(text.factors(&length)?.count()?, (length + 1u32).into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn factors(&self, length: impl Natural) -> Result<Rows<Factor>> {
        let length = length.into_big();
        Ok(self.counted(self.with_factors(&length)?.engine()?.factors(length)?))
    }

    /// FIN(k): where the first occurrences of the factors of a `length` end. A factor that starts at i ends
    /// at i + k. The text may be infinite.
    pub fn fin(&self, length: impl Natural) -> Result<Rows<RangeInclusive<BigUint>>> {
        let length = length.into_big();
        self.with_factors(&length)?.engine()?.fin(length)
    }

    /// The factors of a `length` that two letters follow, in lexicographic order. A Sturmian text has at
    /// most one. The text may be infinite.
    pub fn special_factors(&self, length: impl Natural) -> Result<Rows<Subword>> {
        let length = length.into_big();
        self.with_factors(&(&length + 1u32))?.engine()?.special_factors(length, Side::Right)
    }

    /// The same for those that two letters precede.
    pub fn left_special_factors(&self, length: impl Natural) -> Result<Rows<Subword>> {
        let length = length.into_big();
        self.with_factors(&(&length + 1u32))?.engine()?.special_factors(length, Side::Left)
    }

    /// The lengths of the non-empty prefixes that two letters follow. The text may be infinite.
    pub fn special_prefixes(&self) -> Result<Rows<BigUint>> {
        self.source()?.special_prefixes()
    }

    /// The factors that are left and right special, the empty one too, shortest first. The text may be infinite.
    pub fn bispecial_factors(&self) -> Result<Rows<Span>> {
        self.source()?.bispecial_factors()
    }

    /// The greatest suffix. It [sorts the suffixes](Text#errors-and-costs), and only that of a Sturmian
    /// text can have a grammar.
    pub fn max_suffix(&self) -> Result<Subword> {
        self.engine()?.max_suffix()
    }

    /// The palindromes of a `length`, in lexicographic order. The text may be infinite.
    pub fn palindromes(&self, length: impl Natural) -> Result<Rows<Factor>> {
        let length = length.into_big();
        Ok(self.counted(self.with_factors(&length)?.engine()?.palindromes(length)?))
    }

    /// The lengths of the non-empty palindromic prefixes. The text may be infinite.
    pub fn palindromic_prefixes(&self) -> Result<Rows<BigUint>> {
        self.source()?.palindromic_prefixes()
    }

    /// The edges of the Rauzy graph of the factors of a `length`: one for each factor that is one letter
    /// longer, from its prefix to its suffix, in lexicographic order. Each costs O(log `length`). The text may be infinite.
    pub fn rauzy(&self, length: impl Natural) -> Result<Rows<RauzyEdge>> {
        let length = length.into_big();
        self.with_factors(&(&length + 1u32))?.engine()?.rauzy(length)
    }

    /// The same graph, with each unbranched path as one edge. Of a mere cycle, the vertex that starts
    /// the text is kept.
    pub fn reduced_rauzy(&self, length: impl Natural) -> Result<Rows<RauzyEdge>> {
        let length = length.into_big();
        self.with_factors(&(&length + 1u32))?.engine()?.reduced_rauzy(length)
    }

    /// The factors of a `length`, classed by how often they have each letter. The text may be infinite.
    pub fn abelian(&self, length: impl Natural) -> Result<Rows<AbelianClass>> {
        self.source()?.abelian(length.into_big())
    }

    /// The minimal absent words: those that do not occur although all their shorter factors do. They
    /// come by length and then in lexicographic order. The text may be infinite.
    pub fn absent_words(&self) -> Result<Rows<AbsentWord>> {
        // The circle knows of two letters only.
        match self.is_sturmian() && self.alphabet().len() > 2 {
            true => self.general()?.absent_words(),
            false => self.source()?.absent_words(),
        }
    }

    /// The minimal unique factors, by start: those that occur once although all their shorter factors
    /// occur more often.
    pub fn unique_factors(&self) -> Result<Rows<Span>> {
        self.engine()?.unique_factors()
    }

    /// The net occurrences, by start: those of a factor that occurs again, and that is unique once it has the letter
    /// before it, and once it has the letter after. An end of the text counts as such a letter.
    ///
    /// ```
    /// let text: sturmian::Text = "fib:1000".parse()?;
    /// assert_eq!(text.net_occurrences()?.count()?, 3u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn net_occurrences(&self) -> Result<Rows<Span>> {
        // Each reaches from after the start of one minimal unique factor to before the end of the next.
        let between = |(unique, length): &(Rows<Span>, BigUint)| {
            let (mut start, past) =
                (BigUint::ZERO, Span { start: length.clone(), length: BigUint::ONE });
            let net = move |unique: Span| {
                let (end, start) = (
                    &unique.start + unique.length - 1u32,
                    std::mem::replace(&mut start, unique.start + 1u32),
                );
                (start < end).then(|| Span { length: end - &start, start })
            };
            unique.iter().flatten().chain([past]).filter_map(net)
        };
        let state = (self.unique_factors()?, self.finite_length()?.clone());
        Ok(Rows::finite(state, between, move |state| between(state).count().into()))
    }
}
