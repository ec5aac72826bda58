//! The queries of a [`Window`], asked of a whole standard word.
//!
//! A query is written and documented once, on `Window`. One line here gives it to [`Index`].

use std::ops::{RangeBounds, RangeInclusive};

use num_bigint::BigUint;

use crate::base::error::Result;
use crate::base::listing::Listing;
use crate::base::number::Fraction;
use crate::sturmian::compress::{LyndonGroups, Phrase, Phrases, Rules};
use crate::sturmian::repetitions::Runs;
use crate::sturmian::search::{self, Occurrences, Pattern};
use crate::sturmian::subwords::{
    AbelianClass, AbsentWord, Factor, Factors, LetterOrder, RauzyEdge, Span, SpecialPrefixes,
    Subword,
};
use crate::sturmian::suffixes::{BwtRuns, BwtSample, Entries};
use crate::sturmian::word::{Index, Letters, Window};

/// A line that ends in `= function` calls what the window's method calls, without making a window.
macro_rules! ask_the_window {
    ($(
        fn $name:ident $(<$generic:ident>)? ($($argument:ident: $type:ty),*) -> $answer:ty
        $(= $function:path)?;
    )*) => {
        impl Index {$(
            #[doc = concat!("[`Window::", stringify!($name), "`] of the whole word.")]
            #[inline]
            pub fn $name $(<$generic: Into<BigUint> + Clone>)? (
                &self,
                $($argument: $type),*
            ) -> $answer {
                ask_the_window!(self.$name($($argument),*) $($function)?)
            }
        )*}
    };
    ($index:ident.$name:ident($($argument:ident),*)) => {
        Window::from($index).$name($($argument),*)
    };
    ($index:ident.$name:ident($($argument:ident),*) $function:path) => {
        $function($index, $($argument),*)
    };
}

ask_the_window! {
    fn slice<T>(range: impl RangeBounds<T>) -> Result<Window>;
    fn shift(position: impl Into<BigUint>) -> Result<Window>;
    fn reverse() -> Window;
    fn swap() -> Window;
    fn letter(position: impl Into<BigUint>) -> Result<u8>;
    fn letters() -> Letters;

    fn find(pattern: &Pattern) -> Result<Occurrences> = search::find;
    fn count(pattern: &Pattern) -> Result<BigUint> = search::count;
    fn find_exact(pattern: &[u8]) -> Result<Occurrences> = search::find_exact;
    fn count_exact(pattern: &[u8]) -> BigUint = search::count_exact;

    fn factor_count() -> BigUint;
    fn period() -> BigUint;
    fn fin(length: impl Into<BigUint>) -> Vec<RangeInclusive<BigUint>>;
    fn factors(length: impl Into<BigUint>) -> Factors;
    fn special_factor(length: impl Into<BigUint>) -> Option<Subword>;
    fn special_prefixes() -> SpecialPrefixes;
    fn special_prefix_count() -> BigUint;
    fn max_suffix(order: LetterOrder) -> Subword;
    fn critical_point() -> BigUint;
    fn left_special_factor(length: impl Into<BigUint>) -> Option<Subword>;
    fn bispecial_factors() -> Listing<Span>;
    fn palindromes(length: impl Into<BigUint>) -> Vec<Factor>;
    fn palindromic_prefixes() -> Listing<BigUint>;
    fn palindrome_occurrence_count() -> BigUint;
    fn longest_palindrome() -> BigUint;
    fn returns(pattern: &Pattern) -> Result<Vec<Factor>>;
    fn rauzy(length: impl Into<BigUint>) -> Listing<RauzyEdge>;
    fn reduced_rauzy(length: impl Into<BigUint>) -> Vec<RauzyEdge>;
    fn abelian(length: impl Into<BigUint>) -> Vec<AbelianClass>;
    fn absent_words() -> Listing<AbsentWord>;
    fn unique_factors() -> Vec<Span>;

    fn periods() -> Listing<BigUint>;
    fn cover() -> BigUint;
    fn suffix_exponent() -> Fraction;
    fn cube_occurrence_count() -> BigUint;
    fn runs() -> Runs;
    fn total_run_length() -> BigUint;
    fn max_exponent() -> Fraction;
    fn exponent_sum() -> Result<Fraction>;
    fn exponent_sum_decimal(places: u32) -> Result<String>;
    fn square_count() -> BigUint;
    fn cube_count() -> BigUint;
    fn square_occurrence_count() -> BigUint;

    fn sa(rank: impl Into<BigUint>) -> Result<BigUint>;
    fn isa(position: impl Into<BigUint>) -> Result<BigUint>;
    fn lcp(rank: impl Into<BigUint>) -> Result<BigUint>;
    fn lce(first: impl Into<BigUint>, second: impl Into<BigUint>) -> Result<BigUint>;
    fn sa_entries<T>(range: impl RangeBounds<T>) -> Result<Entries>;
    fn isa_entries<T>(range: impl RangeBounds<T>) -> Result<Entries>;
    fn lcp_entries<T>(range: impl RangeBounds<T>) -> Result<Entries>;
    fn bwt() -> BwtRuns;
    fn bwt_samples() -> Listing<BwtSample>;

    fn lz77() -> Phrases;
    fn lexparse() -> Listing<Phrase>;
    fn attractor() -> Vec<BigUint>;
    fn suffixient_size() -> BigUint;
    fn cdawg_size() -> BigUint;
    fn lyndon() -> LyndonGroups;
    fn lyndon_factor_count() -> BigUint;
    fn rules() -> Rules;
}
