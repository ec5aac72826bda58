//! The measures.

use num_bigint::BigUint;
use num_traits::Zero;

use super::Compressed;
use crate::base::engine::{Key, Language, Measures, Parses};
use crate::base::error::Result;
use crate::base::exponents;
use crate::base::number::Fraction;
use crate::grammar::subwords::Among;
use crate::grammar::suffixes::Sorting;

impl Compressed {
    fn critical_point(&self) -> Result<BigUint> {
        let reversed: Vec<u8> = self.letters.order.iter().rev().copied().collect();
        Ok(self.sorting()?.greatest().max(Sorting::new(&self.grammar, &reversed)?.greatest()))
    }

    fn suffix_exponent(&self) -> Result<Fraction> {
        if self.grammar.len().is_zero() {
            return Ok(BigUint::ZERO.into());
        }
        Ok(Sorting::new(&self.grammar.reverse()?, &self.letters.order)?
            .previous()?
            .prefix_exponent())
    }
}

impl Measures for Compressed {
    fn measure(&self, key: Key) -> Result<Fraction> {
        let (runs, palindromes) = (|| self.run_classes(), || self.palindrome_classes());
        let whole: BigUint = match key {
            Key::ExponentSum => return exponents::sum(runs()?.exponents()),
            Key::MaxExponent => return Ok(runs()?.max_exponent()),
            Key::SuffixExponent => return self.suffix_exponent(),
            Key::SubstringComplexity => return Ok(self.sorting()?.substring_complexity()),
            Key::Factors => self.sorting()?.factor_count(),
            Key::Period => self.period()?.into_finite(),
            Key::CriticalPoint => self.critical_point()?,
            Key::Runs => runs()?.count().clone(),
            Key::CubicRuns => {
                runs()?.kept(|length, period| *length >= period * 3u32).count().clone()
            }
            Key::TotalRunLength => runs()?.total_length(),
            Key::Squares => runs()?.distinct(2, &self.lexicon()?.previous),
            Key::Cubes => runs()?.distinct(3, &self.lexicon()?.previous),
            Key::SquareOccurrences => runs()?.occurrences(2),
            Key::CubeOccurrences => runs()?.occurrences(3),
            Key::Lz77Phrases => self.lz77()?.count()?.into_finite(),
            Key::BwtRuns => self.sorting()?.run_count().into(),
            Key::LyndonFactors => self.sorting()?.lyndon()?.iter().map(|group| group.count()).sum(),
            Key::Cover => self.shape()?.cover()?,
            Key::Palindromes => palindromes()?.distinct(&self.lexicon()?.previous),
            Key::PalindromeOccurrences => palindromes()?.occurrences(),
            Key::LongestPalindrome => palindromes()?.longest(),
            Key::AbsentWords => self.absent_words()?.count()?.into_finite(),
            Key::LexparsePhrases => self.lexparse()?.count()?.into_finite(),
            Key::SuffixientSize => self.grammar.suffixient_size()?,
            Key::CdawgEdges => self.lexicon()?.totals(Among::All)?.edges,
        };
        Ok(whole.into())
    }

    fn exponent_sum_decimal(&self, places: u32) -> Result<String> {
        exponents::rounded_sum(self.run_classes()?.exponents(), places)
    }
}
