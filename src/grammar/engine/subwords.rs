//! Factors, and the questions that an infinite word has too.

use std::iter::from_fn;
use std::ops::RangeInclusive;
use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;
use num_traits::Zero;

use super::{Compressed, numbers};
use crate::base::count::Count;
use crate::base::engine::{Factors, General, Language, Side};
use crate::base::error::Result;
use crate::base::number::checked_below;
use crate::base::records::{
    AbelianClass, AbsentWord, Factor, Lz77, Phrase, RauzyEdge, Span, Subword,
};
use crate::base::rows::{RowIter, Rows, Shared};
use crate::grammar::search::Ways;
use crate::grammar::subwords::{Among, Lexicon, Repeat, Totals};
use crate::grammar::suffixes::Series;

/// What `make` gives, once a row needs it. A count needs none.
fn lazy<T: Send + Sync>(
    make: impl Fn() -> Result<T> + Shared,
) -> impl Fn() -> Result<Arc<T>> + Clone + Send + Sync {
    let both = Arc::new((OnceLock::new(), make));
    move || both.0.get_or_init(|| both.1().map(Arc::new)).clone()
}

/// The rows that some of the maximal repeats give.
fn of_repeats<T: Shared>(
    lexicon: &Arc<Lexicon>,
    among: Among,
    is_wanted: fn(&Repeat) -> bool,
    count: fn(Totals) -> BigUint,
    row: fn(&Lexicon, Repeat) -> T,
) -> Rows<T> {
    let rows = move |lexicon: &Arc<Lexicon>| {
        let (wanted, lexicon) =
            (lexicon.wanted(lexicon.repeats(among), is_wanted), lexicon.clone());
        RowIter::of(wanted.map(move |repeat| Ok(row(&lexicon, repeat?))))
    };
    Rows::new(lexicon.clone(), rows, move |lexicon| Ok(count(lexicon.totals(among)?).into()))
}

/// The minimal absent words of two letters or more, in their `order`.
fn longer_absent_words(
    lexicon: Arc<Lexicon>,
    order: Vec<u8>,
) -> impl Iterator<Item = Result<AbsentWord>> {
    let mut repeats =
        lexicon.wanted(lexicon.repeats(Among::All), |repeat| repeat.absent_count() > 0).peekable();
    let of_next_length = move || {
        let mut same = match repeats.next()? {
            Ok(first) => vec![first],
            Err(error) => return Some(vec![Err(error)]),
        };
        while let Some(Ok(next)) =
            repeats.next_if(|next| next.as_ref().is_ok_and(|next| next.length == same[0].length))
        {
            same.push(next);
        }
        Some(lexicon.absent(&same, &order).into_iter().map(Ok).collect())
    };
    from_fn(of_next_length).flatten()
}

impl Language for Compressed {
    fn special_prefixes(&self) -> Result<Rows<BigUint>> {
        let is_wanted = |prefix: &Repeat| prefix.is_right_special() && !prefix.length.is_zero();
        let count = |totals: Totals| totals.right_special;
        Ok(of_repeats(self.lexicon()?, Among::Prefixes, is_wanted, count, |_, prefix| {
            prefix.length
        }))
    }

    fn bispecial_factors(&self) -> Result<Rows<Span>> {
        let count = |totals: Totals| totals.bispecial;
        Ok(of_repeats(self.lexicon()?, Among::All, Repeat::is_bispecial, count, Lexicon::span))
    }

    fn palindromic_prefixes(&self) -> Result<Rows<BigUint>> {
        Ok(numbers(self.shape()?.palindromic_prefixes()))
    }

    fn absent_words(&self) -> Result<Rows<AbsentWord>> {
        let (order, used) = (self.letters.order.clone(), self.grammar.letters());
        let has_unused = self.letters.are_given && !self.grammar.len().is_zero();
        let unused: Vec<AbsentWord> = (order.iter())
            .filter(|&&letter| has_unused && !used.contains(letter))
            .map(|&last| AbsentWord { length: BigUint::ONE, start: BigUint::ZERO, last })
            .collect();
        let letters = unused.len();
        let rows = move |lexicon: &Arc<Lexicon>| {
            let longer = longer_absent_words(lexicon.clone(), order.clone());
            RowIter::of(unused.clone().into_iter().map(Ok).chain(longer))
        };
        Ok(Rows::new(self.lexicon()?.clone(), rows, move |lexicon| {
            Ok((lexicon.totals(Among::All)?.absent_words + letters).into())
        }))
    }

    fn abelian(&self, length: BigUint) -> Result<Rows<AbelianClass>> {
        match self.ways == Ways::Cheapest && self.grammar.is_written_out(&length) {
            true => self.lexicon()?.abelian(&length, &self.letters.alphabet),
            false => self.grammar.abelian(&length, &self.letters.alphabet),
        }
        .map(Rows::kept)
    }

    fn lz77(&self) -> Result<Rows<Phrase>> {
        self.lz77_with(Lz77::default())
    }

    fn period(&self) -> Result<Count> {
        let longest = self.shape()?.borders().last().map(Series::last).unwrap_or_default();
        Ok((self.grammar.len() - longest).into())
    }

    fn lce(&self, first: BigUint, second: BigUint) -> Result<Count> {
        let [first, second] =
            [first, second].map(|at| checked_below("position", at, self.grammar.len()));
        self.grammar.lce(&first?, &second?).map(Count::Finite)
    }
}

impl Factors for Compressed {
    fn factors(&self, length: BigUint) -> Result<Rows<Factor>> {
        let lexicon = self.lexicon()?.clone();
        let (count, factors) =
            (lexicon.factor_count(&length), lazy(move || lexicon.factors(&length)));
        Ok(Rows::ranked(count, move |rank| factors()?.get(rank)))
    }

    fn fin(&self, length: BigUint) -> Result<Rows<RangeInclusive<BigUint>>> {
        Ok(Rows::kept(self.lexicon()?.fin(&length)))
    }

    fn special_factors(&self, length: BigUint, side: Side) -> Result<Rows<Subword>> {
        let starts = match side {
            Side::Left => self.lexicon()?.left_special(&length),
            Side::Right => self.lexicon()?.right_special(&length),
        }?;
        Ok(Rows::kept(starts)
            .map(move |start| Subword::plain(Span { start, length: length.clone() })))
    }

    fn palindromes(&self, length: BigUint) -> Result<Rows<Factor>> {
        if length.is_zero() {
            return self.factors(length);
        }
        let lexicon = self.lexicon()?.clone();
        let starts = self.palindrome_classes()?.of_length(&length, &lexicon.previous);
        let starts = Rows::kept(lexicon.sorted(starts.into_iter(), &length)?);
        let factors = lazy(move || lexicon.factors(&length));
        let counted = move |starts: &Rows<BigUint>| {
            let factors = factors.clone();
            RowIter::of(starts.iter().map(move |start| factors()?.at(start?)))
        };
        Ok(Rows::new(starts, counted, Rows::count))
    }

    fn rauzy(&self, length: BigUint) -> Result<Rows<RauzyEdge>> {
        let (lexicon, longer) = (self.lexicon()?.clone(), &length + 1u32);
        let count = lexicon.factor_count(&longer);
        let graph = lazy(move || Ok((lexicon.factors(&length)?, lexicon.factors(&longer)?)));
        Ok(Rows::ranked(count, move |rank| {
            let (vertices, edges) = &*graph()?;
            Ok(vertices.edge(edges, rank))
        }))
    }

    fn reduced_rauzy(&self, length: BigUint) -> Result<Rows<RauzyEdge>> {
        self.lexicon()?.factors(&length)?.reduced_edges().map(Rows::kept)
    }

    fn unique_factors(&self) -> Result<Rows<Span>> {
        Ok(Rows::kept(self.lexicon()?.unique()))
    }
}
