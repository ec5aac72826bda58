//! The queries of `Text` against the twin, through the columns that they name.

use sturmian::text::Hits;
use sturmian::{BigUint, Count, Record, Result, Rows, Text};

use super::{big, small};
use crate::twin::classical::{self, Factors};
use crate::twin::{self, subwords, suffixes};

/// The rows, which must be as many as their count, and the same when they are read again.
pub fn all<T: PartialEq + std::fmt::Debug>(rows: Result<Rows<T>>) -> Vec<T> {
    let rows = rows.unwrap();
    let all: Vec<T> = rows.iter().collect::<Result<_>>().unwrap();
    assert_eq!(rows.count().unwrap(), all.len().into());
    assert!(rows.iter().size_hint().1.is_none_or(|most| most >= all.len()));
    assert_eq!(rows.into_iter().collect::<Result<Vec<T>>>().unwrap(), all);
    all
}

pub fn line<T: Record>(row: &T) -> String {
    assert!(row.fields().map(|field| field.name).eq(T::COLUMNS.iter().copied()));
    row.fields().map(|field| field.cell.to_string()).collect::<Vec<_>>().join(" ")
}

pub fn table<T: Record + PartialEq + std::fmt::Debug>(rows: Result<Rows<T>>) -> Vec<String> {
    all(rows).iter().map(line).collect()
}

pub fn each<T>(rows: impl IntoIterator<Item = T>, line: impl Fn(T) -> String) -> Vec<String> {
    rows.into_iter().map(line).collect()
}

pub fn joined<const N: usize>(numbers: [usize; N]) -> String {
    numbers.map(|number| number.to_string()).join(" ")
}

pub fn phrase((start, length, source): (usize, usize, Option<usize>)) -> String {
    format!("{start} {length} {}", source.map_or("-".to_owned(), |source| source.to_string()))
}

/// Numbers, which must be the same when `fill` and `next` take turns at them.
pub fn numbers(rows: Result<Rows<BigUint>>) -> Vec<usize> {
    let expected: Vec<usize> = all(rows.clone()).iter().map(small).collect();
    for first in [0, 2] {
        let (mut iter, mut mixed, mut words) = (rows.clone().unwrap().iter(), Vec::new(), [0; 3]);
        mixed.extend(iter.by_ref().take(first).map(|row| small(&row.unwrap())));
        loop {
            let filled = iter.fill(&mut words);
            mixed.extend(words[..filled].iter().map(|&word| word as usize));
            let Some(row) = iter.next() else { break };
            assert_eq!(filled, words.len());
            mixed.push(small(&row.unwrap()));
        }
        assert_eq!(mixed, expected);
    }
    expected
}

/// What no order of the letters changes. `k` is a length of factors.
pub fn unordered(text: &Text, w: &[u8], k: usize) {
    let factors = Factors::new(w);
    assert_eq!((text.length(), all(Ok(text.letters()))), (w.len().into(), w.to_vec()), "{text}");
    assert_eq!(table(text.lz77()), each(suffixes::lz77(w), phrase), "{text}");
    assert_eq!(table(text.runs()), each(twin::repetitions::runs(w), |run| joined(run.into())));
    let period = |period: usize| joined([period, w.len() - period]);
    assert_eq!(table(text.periods()), each(classical::periods(w), period), "{text}");
    assert_eq!(table(text.bispecial_factors()), each(factors.bispecial(), joined), "{text}");
    assert_eq!(table(text.unique_factors()), each(factors.unique(), joined), "{text}");
    assert_eq!(numbers(text.special_prefixes()), subwords::special_prefixes(w), "{text}");
    assert!(factors.is_attractor(&numbers(text.attractor())), "{text}");
    assert_eq!(table(text.fin(k)), each(subwords::fin(w, k), |ends| joined(ends.into())));
    if k > 0 {
        assert_eq!(table(text.abelian(k)), each(classical::abelian(w, k), joined), "{text}");
    }
    let starts: Vec<usize> =
        all(text.special_factors(k)).iter().map(|factor| small(factor.start())).collect();
    assert_eq!(starts, subwords::right_special(w, k), "{text}");
    if let Some(u) = w.get(..k).filter(|u| !u.is_empty()) {
        let pattern = text.pattern_of(&text.slice(..k).unwrap()).unwrap();
        assert_eq!(table(text.returns(&pattern)), each(factors.returns(u), joined), "{text}");
    }
}

/// What depends on the `order`. The twin sorts a before b, so it is given the letters exchanged.
pub fn ordered(text: &Text, w: &[u8], order: &[u8; 2], k: usize) {
    let text = text.with_order(order).unwrap();
    assert_eq!(all(Ok(text.letters())), w);
    let w = &if order == b"ab" { w.to_vec() } else { twin::swapped(w) };
    let own =
        |letter: u8| char::from(*order.get(letter.wrapping_sub(b'a') as usize).unwrap_or(&letter));
    let (factors, array) = (Factors::new(w), suffixes::suffix_array(w));
    assert_eq!(numbers(text.sa_entries(..)), array, "{text:?}");
    assert_eq!(numbers(text.lcp_entries(..)), suffixes::lcp(w), "{text:?}");
    for (rank, start) in array.iter().enumerate().skip(k).take(2) {
        assert_eq!((text.sa(rank), text.isa(*start)), (Ok(big(*start)), Ok(big(rank))));
        assert_eq!(numbers(text.isa_entries(*start..=*start)), [rank]);
    }
    let samples = classical::bwt_samples(w);
    let sample =
        |&(letter, length, first, last)| format!("{} {length} {first} {last}", own(letter));
    assert_eq!(table(text.bwt_samples()), each(&samples, sample), "{text:?}");
    assert_eq!(table(text.bwt()), each(&samples, |run| format!("{} {}", own(run.0), run.1)));
    let runs = text.measure("bwt-runs".parse().unwrap()).unwrap();
    assert_eq!(runs.whole(), Some(&big(samples.len())), "{text:?}");
    assert_eq!(table(text.lexparse()), each(classical::lexparse(w), phrase), "{text:?}");
    assert_eq!(table(text.lyndon()), each(suffixes::lyndon(w), |group| joined(group.into())));
    let absent = |(length, start, last)| format!("{length} {start} {}", own(last));
    assert_eq!(table(text.absent_words()), each(factors.absent(), absent), "{text:?}");
    let of_length = subwords::factors(w, k);
    let factor = |&(start, count): &(usize, usize)| joined([start, k, count]);
    assert_eq!(table(text.factors(k)), each(&of_length, factor), "{text:?}");
    let palindromes = of_length.iter().filter(|it| classical::is_palindrome(&w[it.0..][..k]));
    assert_eq!(table(text.palindromes(k)), each(palindromes, factor), "{text:?}");
    assert_eq!(table(text.rauzy(k)), each(factors.rauzy(k), joined), "{text:?}");
    assert_eq!(table(text.reduced_rauzy(k)), each(factors.reduced_rauzy(k), joined), "{text:?}");
    if !w.is_empty() {
        assert_eq!(small(text.max_suffix().unwrap().start()), subwords::max_suffix(w, b'b'));
        let rest = text.slice(1u32..).unwrap();
        assert_eq!(numbers(rest.sa_entries(..)), suffixes::suffix_array(&w[1..]), "{text:?}");
    }
}

/// Every method of `hits`, which must be just the `expected` starts, all of them below `end`.
pub fn hits(hits: &Hits, expected: &[usize], end: usize) {
    assert_eq!(
        (hits.count().unwrap(), hits.is_empty().unwrap()),
        (Count::from(expected.len()), expected.is_empty())
    );
    assert_eq!(numbers(Ok(hits.positions())), expected);
    assert!(numbers(hits.reversed()).iter().eq(expected.iter().rev()));
    let narrow = |start: Result<Option<BigUint>>| start.unwrap().as_ref().map(small);
    for at in 0..=end {
        let rank = expected.partition_point(|&start| start < at);
        assert_eq!(hits.contains(at), Ok(expected.contains(&at)));
        assert_eq!(narrow(hits.nth(at)), expected.get(at).copied());
        assert_eq!(narrow(hits.next_from(at)), expected.get(rank).copied());
        assert_eq!(narrow(hits.previous_before(at)), expected[..rank].last().copied());
    }
    let (third, count) = (end / 3, expected.len());
    let inner: Vec<usize> =
        expected.iter().copied().filter(|start| (third..2 * third).contains(start)).collect();
    let within = hits.within(third..2 * third).unwrap();
    assert_eq!(numbers(Ok(within.positions())), inner);
    let ranked = hits.ranked(count / 3..count / 2).unwrap();
    assert_eq!(numbers(Ok(ranked.positions())), expected[count / 3..count / 2]);
    if hits.length().is_some() {
        let mut spread = Vec::new();
        for it in all(within.progressions()) {
            let at = |i: usize| small(&((it.first() + it.step() * i) % it.modulus()));
            spread.extend((0..small(it.count())).map(at));
        }
        spread.sort();
        assert_eq!(spread, inner);
    }
}
