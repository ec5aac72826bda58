//! Episturmian and de Bruijn words, `bwt`, `every`, and the powers of morphisms.

use sturmian::{ErrorKind, Text};

use crate::checks::{spelled, total};
use crate::support::{refused, text};
use crate::twin::parses::{de_bruijn, episturmian};
use crate::twin::suffixes::cyclic_bwt;

#[track_caller]
fn same(word: &str, other: &str) {
    let made = text(word);
    assert!(made == text(other) && made == text(&made.description()), "{word}");
}

#[test]
fn an_infinite_episturmian_word_is_the_limit_of_its_closures() {
    let spell = |code: usize, length: u32| {
        String::from_iter((0..length).map(|at| ['a', 'b', 'c'][code / 3usize.pow(at) % 3]))
    };
    let directives = |lengths: std::ops::Range<u32>| {
        lengths.flat_map(move |length| (0..3usize.pow(length)).map(move |code| spell(code, length)))
    };
    for (head, period) in
        directives(0..3).flat_map(|head| directives(1..4).map(move |period| (head.clone(), period)))
    {
        let word = text(&format!("episturmian:{head}({period})xinf"));
        let letters =
            episturmian(&format!("{head}{}", period.repeat(12)).as_bytes()[..head.len() + 12]);
        assert_eq!(spelled(&word.slice(..letters.len()).unwrap()), letters, "{head} {period}");
        assert_eq!(
            total(word.factors(7u32)),
            total(word.slice(..100_000u32).unwrap().factors(7u32)),
            "{head} {period}"
        );
    }
}

#[test]
fn episturmian_words_keep_their_theorems() {
    same("episturmian:(abc)xinf[10^50..10^60]", "tribonacci[10^50..10^60]");
    same("episturmian:(ab)xinf", "fib");
    same("episturmian:(ab)x100", "fib:201[..-2]");
    same("episturmian:(a)x10^18(b)(c)x2", "episturmian:((a)x10^9)x10^9bcc");
    same(
        "join(word:d; episturmian:b((a)x2cb)xinf[3..])[..9999]",
        "join(word:d; episturmian:b(aacb)x4[3..])[..9999]",
    );
    // An Arnoux–Rauzy word of k letters has (k − 1)·n + 1 factors of n letters.
    assert_eq!(
        total(text("episturmian:ab(dcbba)xinf").factors(10u64.pow(18))),
        (3 * 10u64.pow(18) + 1).into()
    );
    for (word, cause) in [
        ("episturmian:(ab)xinfa", "follow"),
        ("episturmian:()xinf", "no letter"),
        ("episturmian:(ab", "')'"),
        ("episturmian:abxinf", "group"),
    ] {
        refused(word.parse::<Text>(), ErrorKind::Syntax, cause);
    }
    refused("episturmian:(ab)x10^9".parse::<Text>(), ErrorKind::Limit, "letters");
}

#[test]
fn the_de_bruijn_word_is_the_least() {
    (0..=5).for_each(|order| {
        assert_eq!(spelled(&text(&format!("de-bruijn:{order}"))), de_bruijn(order))
    });
    let long = text("de-bruijn:14");
    assert_eq!((total(long.factors(14u32)), long.length()), (16384u32.into(), 16397u32.into()));
    refused("de-bruijn:31".parse::<Text>(), ErrorKind::Limit, "30");
}

#[test]
fn a_transform_and_a_sample_are_texts_at_any_size() {
    same("bwt(fib:5000)", "join(repeat(word:b; F(5000)); repeat(word:a; F(5001)))");
    same(
        "bwt(repeat(word:banana; 10^30))",
        "join(repeat(word:n; 2*10^30); repeat(word:b; 10^30); repeat(word:a; 3*10^30))",
    );
    same("every(thue-morse:300; 2^100)", "thue-morse:200");
    same("every(thue-morse; 2)[10^40..+10^30]", "thue-morse[10^40..+10^30]");
    same("every(every(fib:300; 3); 5)", "every(fib:300; 15)");
    same("every(repeat(word:abc; 10^40); 10^20)", "repeat(word:abc; 10^20)");
    same("every(fib:9; 10^40)", "word:a");
    let letters = spelled(&text("de-bruijn:11"));
    assert_eq!(spelled(&text("bwt(de-bruijn:11)")), cyclic_bwt(&letters));
    assert_eq!(
        spelled(&text("every(de-bruijn:11; 7)")),
        Vec::from_iter(letters.into_iter().step_by(7))
    );
    refused("every(fib:300; 10^20+1)".parse::<Text>(), ErrorKind::Limit, "step");
    refused("every(fib; 0)".parse::<Text>(), ErrorKind::Invalid, "1 or more");
    refused("bwt(fib)".parse::<Text>(), ErrorKind::Invalid, "infinite");
}

#[test]
fn a_morphism_takes_a_letter_and_a_power() {
    same("morph(a->ab,b->ba; a; 70)", "thue-morse:70");
    same("morph(0->01,1->10; 1 ; 2)", "word:1001");
    same("morph(a->ab,b->ba; 1)", "word:abba");
    same("fix(a->ba,b->ab; a; 2)[..10^30]", "thue-morse[..10^30]");
    same("fix(a->ba,b->ab; b; 10^30)[..99]", "swap(thue-morse)[..99]");
    refused("fix(a->ba,b->ab; a; 3)".parse::<Text>(), ErrorKind::Invalid, "no fixed point");
    refused("fix(a->ab,b->a; a; 0)".parse::<Text>(), ErrorKind::Invalid, "1 or more");
}
