//! Random strings of each syntax's tokens: no panic, tidy errors, and values that round-trip.

use std::collections::BTreeSet;

use crate::checks::parsers;
use crate::support::Random;

const STRINGS: usize = 20_000;

/// So many distinct strings at least must be accepted, and so many rejected.
const FLOOR: usize = 300;

#[track_caller]
fn each_string(prefixes: &[&str], tokens: &[&str], is_accepted: fn(&str) -> bool) {
    let noise = ["\u{0}", "é", "\u{a0}", "\u{feff}", "\n", "\r", " ", "#", "-", "_", "9e99999999"];
    let mut random = Random(51);
    let mut texts = BTreeSet::new();
    for _ in 0..STRINGS {
        let mut text = random.pick(prefixes).to_owned();
        for _ in 0..random.below(9) {
            let choices = if random.below(12) == 0 { &noise[..] } else { tokens };
            text.push_str(random.pick(choices));
        }
        texts.insert(text);
    }
    let accepted = texts.iter().filter(|text| is_accepted(text)).count();
    let rejected = texts.len() - accepted;
    assert!(accepted.min(rejected) >= FLOOR, "{accepted} accepted and {rejected} rejected");
}

#[test]
fn numbers_and_fractions() {
    let tokens = ["0", "1", "7", "1_0", "e2+", "^2-", "+", "/", ".", "18446744073709551616"];
    each_string(&["", "3"], &tokens, parsers::number);
    each_string(&["", "3"], &tokens, parsers::fraction);
}

#[test]
fn words() {
    let prefixes = ["", "1", "0,2", "Sw(1,2", "[0;2", "fib:5 ", "slope:3/1", "christoffel:2/"];
    let tokens = [
        ",1", ",0", " 3", ";2", ",(1", ")", "]", "x2 ", "x0", ",1e30", "@1", "@-2", "[1..]",
        "[..+2]", "[-3..", "..",
    ];
    each_string(&prefixes, &tokens, parsers::word);
}

#[test]
fn patterns() {
    let tokens =
        ["a", "b", "AB", ".", "*", "(", "(a", ")", "){2}", "{0}", "{1}", "{3}", "{1e30}", "{"];
    each_string(&["", "a", "(b"], &tokens, parsers::pattern);
}

#[test]
fn digits() {
    each_string(&["", "1", "(2"], &[",0", ",1", ", 12", ",1e30", ",", ")"], parsers::digits);
}

#[test]
fn pattern_files() {
    let prefixes = ["", "# note\n", "# number=2 length=2 file=x forbidden=\n"];
    let tokens = ["a", "ab", "bA", "a.", "*", "{2}", "\n", "\r\n", "\t", "# number=1 length=1\n"];
    each_string(&prefixes, &tokens, |text| parsers::pattern_file(text.as_bytes()));
}
