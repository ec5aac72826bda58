//! Arguments at and beyond the ends of every query, on the shortest words and on huge ones.

use std::ops::Bound::{Excluded, Included};
use std::ops::Range;

use sturmian::ErrorKind::{Invalid, OutOfRange};
use sturmian::subwords::{Digits, Numeration};
use sturmian::{BigUint, Fraction, Index, Occurrences, Pattern, Window};

use crate::checks::variants;
use crate::support::{power, refused, word};

fn words() -> Vec<Index> {
    let tiny: [&[u64]; 7] = [&[], &[0], &[0, 1], &[1], &[7], &[0, 1, 1], &[1, 2, 1, 3, 1]];
    let huge = ["2^63-2", "2^64-1", "0,10^30", "fib:90", "fib:200", "1,10^18,2"];
    tiny.into_iter().flat_map(variants).chain(huge.map(word)).collect()
}

/// Numbers above N.
fn beyond(index: &Index) -> Vec<BigUint> {
    let n = index.length();
    let all = [n + 1u32, n * 2u32 + 1u32, u64::MAX.into(), n + power(2, 64), power(10, 1000)];
    all.into_iter().filter(|value| value > n).collect()
}

/// Ranges that hold no position of the word: empty ones, reversed ones, and ones past the end.
fn vacant(index: &Index) -> Vec<Range<BigUint>> {
    let (n, zero) = (index.length(), &BigUint::ZERO);
    let mut ranges =
        vec![zero.clone()..zero.clone(), n.clone()..n.clone(), n.clone()..zero.clone()];
    for far in beyond(index) {
        ranges.extend([n.clone()..far.clone(), far.clone()..far.clone(), far..zero.clone()]);
    }
    ranges
}

fn nothing(hits: &Occurrences) {
    assert!(hits.is_empty() && !hits.contains(0u32));
    assert_eq!([hits.count(), hits.progression_count()], [BigUint::ZERO; 2]);
    assert_eq!([hits.nth(0u32), hits.next_from(0u32)], [None, None]);
    assert_eq!(hits.previous_before(power(10, 1000)), None);
    assert_eq!(hits.positions().count() + hits.progressions().count(), 0);
}

#[test]
fn a_position_or_rank_of_n_or_more_is_out_of_range() {
    for index in words() {
        for at in beyond(&index).into_iter().chain([index.length().clone()]) {
            let results = [
                index.letter(at.clone()).map(drop),
                index.shift(at.clone()).map(drop),
                index.shift_rank(at.clone()).map(drop),
                index.shift_start(at.clone()).map(drop),
                index.sa(at.clone()).map(drop),
                index.isa(at.clone()).map(drop),
                index.lcp(at.clone()).map(drop),
                index.lce(at.clone(), 0u32).map(drop),
                index.lce(0u32, at.clone()).map(drop),
                index.lce(at.clone(), at.clone()).map(drop),
                index.ostrowski_digits(at.clone(), Numeration::Ostrowski).map(drop),
                index.ostrowski_digits(at + index.length() * 2u32, Numeration::Dual).map(drop),
            ];
            for result in results {
                refused(result, OutOfRange, "must be below");
            }
        }
    }
}

#[test]
fn the_first_and_the_last_position() {
    for index in words() {
        let (n, last) = (index.length(), index.length() - 1u32);
        assert_eq!(index.letter(last.clone()).unwrap(), b"ab"[index.directive().len() % 2]);
        assert_eq!(index.shift(0u32).unwrap(), Window::from(&index));
        assert_eq!(index.shift_rank(last.clone()).unwrap(), *index.delta());
        assert_eq!(index.lce(0u32, 0u32).unwrap(), *n);
        assert_eq!(index.lce(last.clone(), last.clone()).unwrap(), BigUint::ONE);
        assert_eq!(index.lcp(0u32).unwrap(), BigUint::ZERO);
        for rank in [BigUint::ZERO, last] {
            assert_eq!(index.isa(index.sa(rank.clone()).unwrap()).unwrap(), rank);
        }
    }
}

#[test]
fn a_range_that_selects_may_be_empty_but_must_lie_in_the_word() {
    for index in words() {
        for range in vacant(&index) {
            let valid = range.start == range.end && range.end <= *index.length();
            let sizes = [
                index.slice(range.clone()).map(|window| window.letters().count()),
                index.sa_entries(range.clone()).map(Iterator::count),
                index.isa_entries(range.clone()).map(Iterator::count),
                index.lcp_entries(range.clone()).map(Iterator::count),
            ];
            for size in sizes {
                let expected = if valid { Ok(0) } else { Err(OutOfRange) };
                assert_eq!(size.map_err(|error| error.kind()), expected, "{index} {range:?}");
            }
        }
        let n = index.length().clone();
        refused(index.slice(..=n.clone()), OutOfRange, "passes the end");
        let rest = index.slice((Excluded(BigUint::ZERO), Included(&n - 1u32))).unwrap();
        assert_eq!(*rest.length(), n - 1u32);
    }
}

#[test]
fn a_range_that_filters_may_be_anything() {
    for index in words() {
        let hits = index.find(&".".parse().unwrap()).unwrap();
        for range in vacant(&index) {
            nothing(&hits.within(range.clone()));
            assert_eq!(hits.within(range.clone()).positions_u64().unwrap().count(), 0);
            assert_eq!(index.runs().count_within(range.clone()), BigUint::ZERO);
            assert_eq!(index.runs().iter_within(range).count(), 0);
        }
        for far in beyond(&index) {
            assert_eq!(hits.within(..=far.clone()).count(), *index.length());
            assert_eq!(index.runs().count_within(..=far.clone()), index.runs().count());
            assert_eq!([hits.nth(far.clone()), hits.next_from(far.clone())], [None, None]);
            assert_eq!(hits.previous_before(far.clone()), Some(index.length() - 1u32));
            assert!(!hits.contains(far));
        }
        assert_eq!(hits.previous_before(0u32), None);
        assert_eq!(hits.nth(index.length() - 1u32), Some(index.length() - 1u32));
    }
}

#[test]
fn patterns_as_long_as_the_word_or_longer() {
    for index in words() {
        let n = index.length();
        let find = |text: String, mismatches: BigUint| {
            index.find(&text.parse::<Pattern>().unwrap().with_mismatches(mismatches)).unwrap()
        };
        let whole = index.find(&Pattern::from_word(&index).unwrap()).unwrap();
        for hits in [whole, find(format!(".{{{n}}}"), BigUint::ZERO)] {
            assert!(hits.positions().eq([BigUint::ZERO]), "{index}");
        }
        for far in beyond(&index) {
            nothing(&find(format!(".{{{far}}}"), BigUint::ZERO));
            nothing(&find(format!("(a.){{{far}}}"), far.clone()));
            assert_eq!(find("bb".to_owned(), far).count(), n - 1u32, "{index}");
        }
    }
}

#[test]
fn raw_bytes_that_are_empty_or_no_letters() {
    for index in words() {
        assert_eq!(index.count_exact(b""), index.length() + 1u32);
        assert_eq!(*index.cdawg().walk(b"").unwrap().start(), BigUint::ZERO);
        for length in [1, 2, 8, 9, 33, 64, 65, 300] {
            let prefix: Vec<u8> = index.letters().take(length).collect();
            for place in [0, prefix.len() / 2, prefix.len() - 1] {
                // Some of these differ from a letter in one bit only.
                for byte in [0, b'.', b'`', b'c', b'A', b'B', b'a' | 0x80, b'b' | 0x80, 0xff] {
                    let mut pattern = prefix.clone();
                    pattern[place] = byte;
                    assert_eq!(index.count_exact(&pattern), BigUint::ZERO, "{index} {pattern:?}");
                    assert_eq!(index.slice(1u32..).unwrap().count_exact(&pattern), BigUint::ZERO);
                    assert!(index.cdawg().walk(&pattern).is_none(), "{index} {pattern:?}");
                }
            }
        }
    }
}

#[test]
fn every_byte_of_a_tabulated_pattern_is_compared() {
    for gamma in [&[1; 16][..], &[0, 3, 40, 2, 5], &[2000]] {
        let (index, word) = (crate::checks::index(gamma), crate::twin::word(gamma));
        for length in [65, 127, 128, 129, 575, 576, 1023, 1024, 1025] {
            let mut pattern = word[word.len() - length..].to_vec();
            for place in 0..length {
                let letter = pattern[place];
                pattern[place] ^= b'a' ^ b'b';
                let count = word.windows(length).filter(|&factor| factor == pattern).count();
                assert_eq!(index.count_exact(&pattern), count.into(), "{index} {length} {place}");
                // Such a byte can overflow out of a packed key, and leave the rest of it unchanged.
                for bit in 1..8 {
                    pattern[place] = letter.wrapping_sub(1 << bit);
                    assert_eq!(index.count_exact(&pattern), BigUint::ZERO, "{length} {place}");
                }
                pattern[place] = letter;
            }
        }
    }
}

#[test]
fn an_empty_window_and_an_empty_buffer() {
    for index in words() {
        let empty = index.slice(index.length().clone()..).unwrap();
        nothing(&empty.find(&".".parse().unwrap()).unwrap());
        assert_eq!(
            [empty.count_exact(b""), empty.count_exact(b"a")],
            [BigUint::ONE, BigUint::ZERO]
        );
        assert_eq!(empty.letters().next_block(), None);
        refused(empty.letter(0u32), OutOfRange, "below 0");
        refused(empty.shift(0u32), OutOfRange, "below 0");
        assert_eq!(empty.slice(0u32..).unwrap(), empty);
        if *index.length() < power(2, 64) {
            let mut entries = index.sa_entries(0u32..).unwrap();
            assert_eq!(entries.fill::<u64>(&mut []), Ok(0));
            assert_eq!(entries.next(), index.sa(0u32).ok());
        }
    }
}

#[test]
fn factors_of_length_zero_n_and_more() {
    for index in words() {
        let (n, zero) = (index.length().clone(), BigUint::ZERO);
        for (k, count) in [(zero.clone(), &n + 1u32), (n.clone(), BigUint::ONE)] {
            assert_eq!(index.fin(k.clone()), [k.clone()..=k.clone()]);
            let factors: Vec<_> = index.factors(k).collect();
            assert_eq!((factors.len(), factors[0].start(), factors[0].count()), (1, &zero, &count));
        }
        // Both letters follow the empty factor once the word has both.
        assert_eq!(index.special_factor(0u32).is_some(), n > BigUint::ONE, "{index}");
        assert!(index.special_factor(n).is_none());
        for far in beyond(&index) {
            assert!(
                index.fin(far.clone()).is_empty() && index.special_factor(far.clone()).is_none()
            );
            assert_eq!(index.factors(far).count(), 0);
        }
    }
}

#[test]
fn filters_that_keep_all_runs_or_none() {
    for index in words() {
        let exponent = |least: BigUint| index.runs().with_min_exponent(Fraction::from(least));
        assert_eq!(exponent(BigUint::ZERO).count(), index.runs().count());
        assert_eq!(exponent(BigUint::ZERO).iter().next(), index.runs().iter().next());
        let mut none = vec![index.runs().with_period(0u32)];
        for far in beyond(&index) {
            none.extend([index.runs().with_period(far.clone()), exponent(far)]);
        }
        for runs in none {
            let counts = [runs.count(), runs.family_count(), runs.count_within(1u32..)];
            assert_eq!(counts, [BigUint::ZERO; 3], "{runs:?}");
            assert_eq!(runs.iter().count() + runs.families().count(), 0, "{runs:?}");
        }
    }
}

#[test]
fn no_digits_and_too_many() {
    for index in words() {
        for system in [Numeration::Ostrowski, Numeration::Dual] {
            let none = Digits::new::<u32>([]);
            assert_eq!(index.ostrowski_digits(0u32, system).unwrap(), none);
            assert_eq!(index.ostrowski_value(&none, system).unwrap(), BigUint::ZERO);
            for digits in [Digits::new([power(10, 1000)]), Digits::new([1u32; 300])] {
                refused(index.ostrowski_value(&digits, system), Invalid, "digit");
            }
        }
    }
}

#[test]
fn the_words_of_one_letter() {
    for (index, letter) in [(word("()"), b'a'), (word("0"), b'b')] {
        assert_eq!([index.factor_count(), index.period()], [BigUint::ONE; 2]);
        let zeros = [index.runs().count(), index.square_count(), index.critical_point()];
        assert_eq!(zeros, [BigUint::ZERO; 3]);
        assert_eq!(index.max_exponent().to_string(), "0");
        assert_eq!(index.exponent_sum_decimal(2).unwrap(), "0.00");
        assert!(index.bwt().map(|run| run.letter()).eq([letter, b'$']));
    }
    refused(Index::new([0u32, 0]), Invalid, "only the first term");
    refused(Fraction::new(0u32, 0u32), Invalid, "denominator");
}
