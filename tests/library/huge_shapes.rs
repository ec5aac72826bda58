//! Factors, runs and palindromes of long and infinite texts: one engine against the other, and theorems.

use sturmian::internal::{Choice, Internal};
use sturmian::{BigUint, Count, ErrorKind, Pattern, Record, Result, Rows, Text};

use crate::any_text::bytes;
use crate::checks::drawn::Draw;
use crate::checks::sorting::Ranked;
use crate::checks::spelled;
use crate::checks::text::line;
use crate::support::{Random, power, refused, text};
use crate::twin::{classical, linear};

fn measure(text: &Text, name: &str) -> String {
    text.measure_rounded(name.parse().unwrap(), 20).unwrap().to_string()
}

/// The first few rows, in so many columns.
fn head<T: Record>(rows: Result<Rows<T>>, columns: usize) -> Vec<String> {
    let cut =
        |row: Result<T>| line(&row.unwrap()).split(' ').take(columns).collect::<Vec<_>>().join(" ");
    rows.unwrap().iter().take(40).map(cut).collect()
}

fn of_length(text: &Text, k: &BigUint) -> [Vec<String>; 8] {
    [
        head(text.factors(k), 3),
        head(text.palindromes(k), 3),
        head(text.fin(k), 2),
        head(text.special_factors(k), 2),
        head(text.left_special_factors(k), 2),
        head(text.rauzy(k), 4),
        head(text.reduced_rauzy(k), 4),
        head(text.abelian(k), 3),
    ]
}

fn by_length(text: &Text) -> [Vec<String>; 4] {
    let numbers = |rows: Result<Rows<BigUint>>| {
        rows.unwrap().iter().take(20).map(|row| row.unwrap().to_string()).collect()
    };
    [
        head(text.bispecial_factors(), 2),
        head(text.absent_words(), 3),
        numbers(text.special_prefixes()),
        numbers(text.palindromic_prefixes()),
    ]
}

fn piece(text: &Text, start: &BigUint, length: &BigUint) -> Pattern {
    text.pattern_of(&text.slice(start..&(start + length)).unwrap()).unwrap()
}

#[test]
fn the_engines_agree_at_any_size() {
    let random = &mut Random(13);
    for word in [
        "fib:140",
        "slope:1/e[10^9..10^30]",
        "3,90,1,1,700,2,1x30,40[12345..]",
        "0,2,(1,3)x20@10^9",
    ] {
        let window = text(word);
        let (grammar, length) = (
            window.choosing(Choice::Grammar { shortcuts: true }).unwrap(),
            window.finite_length().unwrap(),
        );
        for name in window
            .measures()
            .map(|measure| measure.name())
            .filter(|&measure| measure != "attractor-size")
        {
            assert_eq!(measure(&window, name), measure(&grammar, name), "{name} of {word}");
        }
        for k in [7u32.into(), random.big_below(&length.sqrt()), length / 3u32, length - 5u32] {
            assert_eq!(of_length(&window, &k), of_length(&grammar, &k), "{k} in {word}");
            let start = random.big_below(&(length - &k));
            let [first, second] =
                [&window, &grammar].map(|text| head(text.returns(&piece(text, &start, &k)), 3));
            assert_eq!(first, second, "{k} in {word}");
        }
        let start = random.big_below(length);
        let others = |text: &Text| {
            let (filter, rank) = (Default::default(), &start / 9u32);
            let selected =
                text.runs().unwrap().iter_from(rank).unwrap().next().map(|run| line(&run.unwrap()));
            let lists = [
                head(text.runs_within(&start.., &filter), 3),
                head(text.run_families(&filter), 3),
                head(text.periods(), 2),
                head(text.unique_factors(), 2),
            ];
            (by_length(text), lists, selected)
        };
        assert_eq!(others(&window), others(&grammar), "{word}");
    }
}

#[test]
fn a_huge_term_keeps_its_palindromes_and_periods_whole() {
    for word in ["1,10^30", "10^20,1,10^15,3[10^9..]", "2,10^18,2,2"] {
        let window = text(word);
        let grammar = window.choosing(Choice::Grammar { shortcuts: true }).unwrap();
        for name in [
            "palindromes",
            "palindrome-occurrences",
            "longest-palindrome",
            "period",
            "cover",
            "suffix-exponent",
            "absent-words",
            "cdawg-edges",
        ] {
            assert_eq!(measure(&window, name), measure(&grammar, name), "{name} of {word}");
        }
        assert_eq!(window.periods().unwrap().count(), grammar.periods().unwrap().count());
        assert_eq!(of_length(&window, &power(10, 19)), of_length(&grammar, &power(10, 19)));
        let absent = grammar.absent_words().unwrap().iter().take(9).map_while(Result::ok);
        assert!(absent.zip(window.absent_words().unwrap()).all(|(x, y)| Ok(x) == y), "{word}");
    }
    let listed: Vec<_> = text("repeat(word:abc; 10^30)").absent_words().unwrap().iter().collect();
    assert!(listed.len() == 7 && listed[6].as_ref().unwrap_err().kind() == ErrorKind::Limit);
    let (k, three) = (power(10, 30), text("repeat(word:abc; 10^30)"));
    assert_eq!(
        ["runs", "squares", "cover"].map(|name| measure(&three, name)),
        ["1".into(), (3u32 * &k / 2u32 - 2u32).to_string(), "3".into()]
    );
    refused(text("delete(1,10^30,3,2; 10^15)").runs(), ErrorKind::Limit, "the runs pass the limit");
}

#[test]
fn theorems_on_morphic_words() {
    let (thue_morse, k) = (text("thue-morse:70"), power(10, 30));
    assert_eq!(
        ["max-exponent", "cubes"].map(|name| measure(&thue_morse, name)),
        ["2.00000000000000000000", "0"]
    );
    // Its squares have the periods 2^i and 3·2^i.
    let families = thue_morse.run_families(&Default::default()).unwrap();
    assert!(families.iter().all(|family| {
        family.is_ok_and(|family| {
            (family.period() >> family.period().trailing_zeros().unwrap()) < 4u32.into()
        })
    }));
    let tribonacci = text("tribonacci");
    for k in [BigUint::ONE, 1000u32.into(), k.clone()] {
        assert_eq!(tribonacci.factors(&k).unwrap().count().unwrap(), (2u32 * &k + 1u32).into());
        assert_eq!(tribonacci.special_factors(&k).unwrap().count().unwrap(), 1u32.into());
        assert_eq!(
            tribonacci.returns(&piece(&tribonacci, &k, &k)).unwrap().count().unwrap(),
            3u32.into()
        );
        assert_eq!(tribonacci.palindromes(2u32 * &k + 1u32).unwrap().count().unwrap(), 3u32.into());
    }
    assert_eq!(
        measure(&text("tribonacci:80"), "palindromes"),
        measure(&text("tribonacci:80"), "length")
    );
    assert_eq!(
        text("rudin-shapiro").factors(&k).unwrap().count().unwrap(),
        (8u32 * &k - 8u32).into()
    );
    assert_eq!(text("paperfolding").factors(&k).unwrap().count().unwrap(), (4u32 * &k).into());
    assert_eq!(
        ["paperfolding:70", "rudin-shapiro:70"]
            .map(|word| measure(&text(word), "longest-palindrome")),
        ["13", "14"]
    );
    assert_eq!(
        [&k, &(&k + 1u32)].map(|k| text("thue-morse").abelian(k).unwrap().count().unwrap()),
        [3u32, 2].map(Count::from)
    );
}

#[test]
fn an_infinite_word_answers_as_a_long_prefix_does() {
    let words = [
        "thue-morse",
        "period-doubling",
        "tribonacci",
        "fix(a->abc,b->ac,c->b)",
        "morph(a->aab,b->c; fix(a->ab,b->aa))",
        "morph(a->ca,b->bbb; fib)",
    ];
    for word in words.map(text) {
        let prefix = word.slice(..power(10, 40)).unwrap();
        for k in [0u32, 1, 2, 9, 1000].map(BigUint::from) {
            let [mut expected, found] = [&prefix, &word].map(|text| of_length(text, &k));
            for row in expected
                .iter_mut()
                .enumerate()
                .filter(|listing| [0, 1, 7].contains(&listing.0))
                .flat_map(|listing| listing.1)
            {
                *row = format!("{} inf", row.rsplit_once(' ').unwrap().0);
            }
            assert_eq!(found, expected, "{k} in {word}");
            let k = k + 1u32;
            assert_eq!(
                head(word.returns(&piece(&word, &k, &k)), 2),
                head(prefix.returns(&piece(&word, &k, &k)), 2)
            );
        }
        assert_eq!(head(word.absent_words(), 3), head(prefix.absent_words(), 3), "{word}");
        assert_eq!(
            head(word.bispecial_factors(), 2),
            head(prefix.bispecial_factors(), 2),
            "{word}"
        );
        refused(word.bispecial_factors().unwrap().count(), ErrorKind::Invalid, "take a slice");
    }
    let prefixes: Vec<_> = text("rudin-shapiro").palindromic_prefixes().unwrap().iter().collect();
    assert!(
        prefixes.len() < 9
            && prefixes.last().unwrap().as_ref().unwrap_err().kind() == ErrorKind::Limit
    );
    for word in ["fix(a->ab,b->bb)", "delete(thue-morse; 5)", "sums(fib; 2)"] {
        refused(text(word).factors(3u32), ErrorKind::Invalid, "take a slice");
    }
}

#[test]
fn written_texts_have_the_runs_and_palindromes_that_their_letters_show() {
    let random = &mut Random(14);
    let noise: Vec<u8> = bytes(random, 6000).iter().map(|byte| b'a' + byte % 2).collect();
    let words = [
        "run-rich:6",
        "delete(3,70,2,19; 9000)",
        "paperfolding:13[77..]",
        "join(repeat(word:ab; 999); word:a; repeat(word:ab; 1500); fib:15)",
    ];
    for text in words.map(text).into_iter().chain([Text::from_letters(&noise).unwrap()]) {
        let w = spelled(&text);
        let mut runs = linear::runs(&w);
        runs.sort_by_key(|run| (run.0, run.2));
        let ranked = Ranked { text: &text, order: b"ab", w: &w };
        ranked.runs(&runs, &mut Draw(bytes(random, 20).iter()));
        let arm = |centre: usize| {
            w[..centre.div_ceil(2)]
                .iter()
                .rev()
                .zip(&w[centre / 2..])
                .take_while(|(x, y)| x == y)
                .count()
        };
        ranked.measure("palindrome-occurrences", (0..2 * w.len()).map(arm).sum::<usize>());
        ranked.measure("period", w.len() - linear::borders(&w)[w.len()]);
        assert_eq!(
            text.abelian(777u32).unwrap().count().unwrap(),
            classical::parikh(&w, 777, b"b").len().into()
        );
    }
}
