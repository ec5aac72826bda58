//! Texts that need not be Sturmian, against the twin.

use proptest::prelude::*;
use sturmian::internal::{Choice, Internal, Sorter};
use sturmian::{Morphism, Text};

use crate::checks::any_text::{any_letters, any_word};
use crate::checks::{AB, location, spelled};
use crate::random::Random;
use crate::twin::{self, forms};

pub(crate) fn bytes(random: &mut Random, count: usize) -> Vec<u8> {
    (0..count).map(|_| random.below(256) as u8).collect()
}

/// All the words of a `length` in so many letters.
pub(crate) fn words(letters: usize, length: u32) -> impl Iterator<Item = Vec<u8>> {
    let letter =
        move |number: usize, place: u32| b'a' + (number / letters.pow(place) % letters) as u8;
    (0..letters.pow(length))
        .map(move |number| (0..length).map(|place| letter(number, place)).collect())
}

#[test]
fn every_short_text() {
    let random = &mut Random(1);
    let all = (0..=8).flat_map(|length| words(2, length)).chain(words(3, 5));
    all.for_each(|letters| any_letters(&letters, &bytes(random, 900)));
}

#[test]
fn a_text_becomes_the_window_that_recognize_finds() {
    for letters in (0..=12).flat_map(|length| words(2, length)).chain(twin::balanced_words(24)) {
        let text = Text::from_letters(&letters).unwrap();
        let found = sturmian::recognize(&letters[..], Some(AB.spelling().clone())).ok();
        assert_eq!(
            text.is_sturmian().then(|| location(&text)),
            found.as_ref().map(|found| location(found.word()))
        );
        assert_eq!(text.sturmian_prefix().unwrap(), forms::sturmian_prefix(&letters).into());
    }
}

#[test]
fn every_short_morphism_of_two_letters_has_its_fixed_point() {
    let images = || (0..=6).flat_map(|length| words(2, length));
    let mut characteristic = 0;
    for (first, second) in
        images().flat_map(|first| images().map(move |second| (first.clone(), second)))
    {
        let rules = vec![(b'b', [b"b", &first[..]].concat()), (b'a', second)];
        let (text, expected) = (
            Text::fixed_point(&Morphism::new(rules.clone()).unwrap(), None),
            forms::fixed_point(&rules, b'b', 90),
        );
        characteristic += usize::from(text.as_ref().is_ok_and(|text| {
            text.length().finite().is_none() && text.info().unwrap().fields()[0].name == "directive"
        }));
        let head = text.map(|text| spelled(&text.slice(..90u32).unwrap()));
        assert_eq!(head.ok(), (expected.len() == 90).then_some(expected), "{rules:?}");
    }
    assert!(characteristic > 15, "{characteristic}");
}

#[test]
fn random_words_of_every_form() {
    let random = &mut Random(2);
    let others = (0..2500).filter(|_| any_word(&bytes(random, 1200))).count();
    assert!((800..2200).contains(&others), "{others} are not Sturmian");
}

proptest! {
    #![proptest_config(crate::medium::seeded(200))]

    #[test]
    fn any_bytes_draw_a_word(bytes in prop::collection::vec(any::<u8>(), 0..600)) {
        any_word(&bytes);
    }
}

#[test]
fn a_batch_of_counts_in_long_texts() {
    let random = &mut Random(3);
    let words = [
        "thue-morse:14",
        "tribonacci:15",
        "replace(fib:19; 5000; c)",
        "join(repeat(word:ab; 3000); word:c; repeat(word:aab; 999); word:a)",
        "insert(repeat(word:a; 9000); 4000; b)",
        "sums(run-rich:6; 7)",
    ];
    let noise = Text::from_letters(&bytes(random, 3000).repeat(3)).unwrap();
    for text in words.iter().map(|word| word.parse::<Text>().unwrap()).chain([noise]) {
        let letters = spelled(&text);
        for round in 0..800 {
            // A length that comes often gets a table.
            let often = random.pick(&[7, 8, 13, 17]);
            let length =
                if round < 400 { 1 + random.below([4, 40, 300, 5000][round % 4]) } else { often };
            let start = if round % 9 == 0 {
                letters.len() - length
            } else {
                random.below(letters.len() - length)
            };
            let mut pattern = letters[start..][..length].to_vec();
            if round % 5 == 0 {
                pattern[random.below(length)] = letters[random.below(letters.len())];
            }
            let expected = letters.windows(length).filter(|factor| **factor == pattern).count();
            assert_eq!(
                text.count_exact(&pattern).unwrap(),
                expected.into(),
                "{start} {length} in {text}"
            );
        }
    }
}

#[test]
fn a_long_length_that_comes_often_is_counted_from_its_table() {
    let random = &mut Random(8);
    for word in
        ["thue-morse:13", "delete(fib:18; 1000)", "join(repeat(word:abc; 999); tribonacci:12)"]
    {
        let text: Text = word.parse().unwrap();
        let letters = spelled(&text);
        for length in [17, 64, 129, 1000, 1024] {
            let mut counts = std::collections::HashMap::<&[u8], usize>::new();
            letters.windows(length).for_each(|factor| *counts.entry(factor).or_default() += 1);
            for (round, factor) in letters.windows(length).enumerate() {
                let mut pattern = factor.to_vec();
                pattern[random.below(length)] ^= u8::from(round % 3 == 0) * 3;
                let expected = counts.get(&pattern[..]).copied().unwrap_or(0);
                assert_eq!(
                    text.count_exact(&pattern).unwrap(),
                    expected.into(),
                    "{round} {length} in {word}"
                );
            }
        }
    }
}

#[test]
fn a_batch_of_very_long_counts() {
    let random = &mut Random(39);
    let noise = Text::from_letters(&bytes(random, 9000).repeat(9)).unwrap();
    let words = [
        "thue-morse:17",
        "delete(fib:24; 50000)",
        "join(repeat(word:ab; 20000); tribonacci:17; repeat(word:a; 30000); word:c)",
        "insert(repeat(rudin-shapiro:9; 200); 60000; b)",
    ];
    for text in words.iter().map(|word| word.parse::<Text>().unwrap()).chain([noise]) {
        let [rules, scanned] =
            [Choice::Grammar { shortcuts: true }, Choice::Plain(Sorter::Quickest)]
                .map(|choice| text.choosing(choice).unwrap());
        let letters = spelled(&text);
        for round in 0..150 {
            let length = 8193 + random.below(25_000);
            let last = letters.len() - length;
            let mut pattern = letters[if round % 9 == 0 { last } else { random.below(last) }..]
                [..length]
                .to_vec();
            if round % 3 == 1 {
                let reach = random.pick(&[1, 40, length]);
                pattern[random.below(reach)] = random.pick(&letters);
            }
            assert_eq!(
                rules.count_exact(&pattern),
                scanned.count_exact(&pattern),
                "{round} in {text}"
            );
        }
    }
}

#[test]
fn long_patterns_in_long_texts() {
    let text: Text = "delete(rudin-shapiro:17; 70000)".parse().unwrap();
    let letters = spelled(&text);
    let part: String = letters[9..3009].iter().map(|&letter| char::from(letter)).collect();
    let holed = part[..1500].to_owned() + "." + &part[1501..];
    let long = |parts: &[(&str, usize)]| -> (String, Vec<Option<u8>>) {
        let expanded = parts.iter().flat_map(|(body, times)| body.repeat(*times).into_bytes());
        let written = parts.iter().map(|(body, times)| format!("({body}){{{times}}}")).collect();
        (written, expanded.map(|letter| Some(letter).filter(|&letter| letter != b'.')).collect())
    };
    let patterns = [
        (long(&[(&holed, 1)]), 0),
        (long(&[(&part, 1), (".", 5192), ("aa", 1)]), 1),
        (long(&[("ab", 1), (".", 3000), ("b", 1), (".", 2500)]), 0),
        (long(&[("a.......", 300)]), 140),
    ];
    for ((written, pattern), mismatches) in patterns {
        let hits = text.find(&text.pattern(&written).unwrap().with_mismatches(mismatches)).unwrap();
        let cared: Vec<(usize, u8)> =
            (0..).zip(&pattern).filter_map(|(at, letter)| Some((at, (*letter)?))).collect();
        let fits = |&start: &usize| {
            cared
                .iter()
                .filter(|(at, letter)| letters[start + at] != *letter)
                .nth(mismatches)
                .is_none()
        };
        let expected: Vec<_> = (0..=letters.len() - pattern.len())
            .filter(fits)
            .map(|start| Ok(start.into()))
            .collect();
        assert!(!expected.is_empty() && hits.positions().iter().eq(expected), "{mismatches}");
    }
}
