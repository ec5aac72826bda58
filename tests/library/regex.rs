//! Regular expressions, and the fold that they rest on.

use sturmian::regex::Regex;
use sturmian::{BigUint, ErrorKind, Window};

use crate::checks::{self, range_from};
use crate::support::{Random, power, refused};
use crate::texts::each_window;
use crate::twin::regex::Expression;

#[test]
fn a_fold_of_the_letters_spells_the_text() {
    each_window(14, |window, text| {
        let spelled =
            window.fold(b"a".to_vec(), b"b".to_vec(), |left, right| [&left[..], right].concat());
        assert_eq!(spelled, (!text.is_empty()).then(|| text.to_vec()));
    });
    for text in ["fib:1000[10^199..+10^200]", "1,10^18,3,10^30,2[10^17..10^49]"] {
        let (text, mut products) = (text.parse::<Window>().unwrap(), 0);
        let letters_b = text.fold(BigUint::ZERO, BigUint::ONE, |left, right| {
            products += 1;
            left + right
        });
        assert_eq!(letters_b, Some(text.count_exact(b"b")));
        assert!(products < 8 * text.length().bits());
    }
}

#[test]
fn random_expressions_on_every_short_text() {
    let mut random = Random(160);
    each_window(14, |window, text| {
        for depth in [2, 4] {
            let expression = Expression::from_bytes(
                &mut std::iter::repeat_with(|| random.below(256) as u8),
                depth,
            );
            checks::regex::matches(
                window,
                text,
                &expression,
                range_from((random.below(99), random.below(99)), text.len()),
            );
        }
    });
}

#[test]
fn in_huge_words_an_expression_finds_what_its_plain_pattern_does() {
    for text in ["fib:30", "fib:1000[10^199..+10^200]", "1,10^18,3,10^30,2[10^17..10^49]"] {
        let text: Window = text.parse().unwrap();
        for (regex, plain) in
            [("a(ba)+b", "abab"), ("b[ab]{99}A", "b.{99}a"), ("a{2,}", "aa"), ("bb|[^ab]", "bb")]
        {
            let (found, expected) = (
                text.find_regex(&regex.parse().unwrap()).unwrap(),
                text.find(&plain.parse().unwrap()).unwrap(),
            );
            let middle = text.length() / 3u32;
            assert_eq!(found.count(), expected.count());
            assert_eq!(found.nth(found.count() / 7u32), expected.nth(found.count() / 7u32));
            assert!(
                found
                    .within(middle.clone()..)
                    .positions()
                    .take(20_000)
                    .eq(expected.within(middle..).positions().take(20_000))
            );
            assert!(
                found
                    .within(..1_000_000u32)
                    .positions_u64()
                    .unwrap()
                    .eq(expected.within(..1_000_000u32).positions_u64().unwrap())
            );
        }
    }
    let text: Window = "fib[..10^200]".parse().unwrap();
    let found = text.find_regex(&"[ab]{40}a[ab]*a[ab]{40}".parse().unwrap()).unwrap();
    let last =
        text.find(&"a".parse().unwrap()).unwrap().previous_before(power(10, 200) - 40u32).unwrap();
    assert_eq!(found.count(), text.slice(40u32.into()..last.clone()).unwrap().count_exact(b"a"));
    assert_eq!(
        found.longest_at(found.nth(0u32).unwrap()).unwrap(),
        last + 41u32 - found.nth(0u32).unwrap()
    );
}

#[test]
fn other_alphabets_and_faults() {
    let text: Window = "fib:10".parse().unwrap();
    for (regex, alphabet) in [("α+β", "αβ"), (r"0+\d(?:)", "0x"), (r"\.+\*", ".*"), ("x+X", "xX")]
    {
        let count = text
            .find_regex(&Regex::parse_in(regex, alphabet.parse().unwrap()).unwrap())
            .unwrap()
            .count();
        assert_eq!(
            count,
            if alphabet == "0x" { text.count_exact(b"aa") } else { text.count_exact(b"a") - 1u32 },
            "{regex}"
        );
    }
    for (regex, column, cause) in [
        ("ab(a", 3, "unclosed"),
        ("a|0+", 3, "not a letter"),
        ("(01)+", 2, "the alphabet 01"),
        (r"a\b", 2, "boundaries"),
        ("a{99999999999}", 3, "plain pattern"),
    ] {
        assert_eq!(
            refused(regex.parse::<Regex>(), ErrorKind::Syntax, cause).column(),
            Some(column),
            "{regex}"
        );
    }
    refused("a{1000000000}".parse::<Regex>(), ErrorKind::Limit, "plain pattern");
    refused(
        format!("{}a{}", "(".repeat(999), ")".repeat(999)).parse::<Regex>(),
        ErrorKind::Limit,
        "nesting",
    );
    let deep = format!("{}a{}", "(b|a".repeat(99), ")*".repeat(99)).parse::<Regex>().unwrap();
    assert_eq!(text.find_regex(&deep).unwrap().count(), 144u32.into());
}
