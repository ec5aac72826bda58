//! Formulas, and the worst edit.

use proptest::prelude::*;
use sturmian::study::Formula;
use sturmian::{BigUint, Count, ErrorKind, Text, parse_number};

use crate::checks::{edits, measure};
use crate::support::{Random, refused, text};

fn fitted(family: &str, name: &str, range: std::ops::RangeInclusive<u64>) -> Vec<Formula> {
    Formula::fit(range, |k| text(&family.replace('K', &k.to_string())).measure(name.parse()?))
        .unwrap()
}

fn written(formulas: &[Formula]) -> Vec<&str> {
    formulas.iter().map(Formula::formula).collect()
}

fn of_numbers(last: u64, value: impl Fn(u64) -> BigUint) -> Vec<Formula> {
    Formula::fit(1..=last, |k| Ok(Count::from(value(k)))).unwrap()
}

fn evaluated(formula: &str, k: u64) -> BigUint {
    parse_number(&formula.replace('k', &k.to_string())).unwrap()
}

/// Kolpakov and Kucherov give 2F − 3 runs, and Fraenkel and Simpson 2(F − 1) squares, for the word two steps before.
#[test]
fn the_published_formulas_are_found() {
    assert_eq!(written(&fitted("fib:K", "runs", 1..=20)), ["2*F(k)-3"]);
    assert_eq!(written(&fitted("fib:K", "squares", 1..=20)), ["2*F(k)-2"]);
    assert_eq!(written(&fitted("thue-morse:K", "r", 3..=20)), ["3*k-2"]);
    assert_eq!(written(&fitted("thue-morse:K", "chi", 3..=20)), ["4*k-7"]);
    assert_eq!(written(&fitted("tribonacci:K", "length", 1..=12)), ["a(k)=a(k-1)+a(k-2)+a(k-3)"]);
}

#[test]
fn a_formula_is_written_plainly() {
    let formulas = [
        "7",
        "k^3+2*k",
        "3*2^(k-1)+1",
        "F(2*k+1)",
        "k*F(k)+3^k",
        "(k^2+k)/2",
        "F(k+1)+F(k-1)",
        "(4^k-1)/3",
        "1000^k-k",
    ];
    for formula in formulas {
        let found = of_numbers(20, |k| evaluated(formula, k));
        assert_eq!((found.len(), found[0].from(), found[0].checked()), (1, 1, 40), "{formula}");
        assert_eq!(found[0].formula().len(), formula.len(), "{found:?}");
    }
    assert_eq!(
        written(&of_numbers(20, |k| (BigUint::ONE << k) / 3u32)),
        ["(2^k-1)/3", "(2^k-2)/3"]
    );
    assert_eq!(written(&of_numbers(20, |k| BigUint::ONE << (k / 2))), ["2^(k/2)", "2^((k-1)/2)"]);
    let late = of_numbers(30, |k| k.max(12).into());
    assert_eq!((late[0].formula(), late[0].from()), ("k", 12));
}

#[test]
fn a_column_with_no_formula_gets_none() {
    for last in [10, 30, 60] {
        assert_eq!(fitted("slope:1/pi[..K]", "r", 1..=last), []);
    }
    assert_eq!(of_numbers(40, |k| (1..=k).product()), []);
    for change in [21, 25, 28, 30, 40] {
        assert_eq!(of_numbers(20, |k| (k + u64::from(k >= change)).into()), []);
        assert_eq!(of_numbers(20, |k| (k / 2 + u64::from(k >= change && k % 2 == 1)).into()), []);
    }
    let refusing = |k: u64| {
        text("fib:5")
            .measure("length".parse()?)
            .and_then(|length| parse_number(if k < 15 { "1" } else { "9^9^9" }).map(|_| length))
    };
    assert_eq!(Formula::fit(1..=10, refusing).unwrap(), []);
    refused(Formula::fit(1..=20, refusing), ErrorKind::Limit, "digits");
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(24))]

    #[test]
    fn a_printed_formula_gives_the_values(times in [0..4u64, 0..4, 0..4, 0..4, 0..4], modulus in 1..4u64) {
        let [a, b, c, d, e] = times;
        let value = |k: u64| evaluated(&format!("{a}*F(k+{e})+{b}*2^k+{c}*k^2"), k) + d * (k / modulus);
        let found = of_numbers(40, value);
        prop_assert!(!found.is_empty());
        for formula in &found {
            for k in (formula.from()..120).filter(|k| k % formula.modulus() == formula.residue()) {
                prop_assert_eq!(evaluated(formula.formula(), k), value(k), "{:?}", formula);
            }
        }
    }
}

#[test]
fn every_short_word_has_the_twins_worst_edits() {
    for length in 0..=5 {
        for bits in 0..1 << length {
            let text =
                Text::from_letters(&Vec::from_iter((0..length).map(|at| b'a' + (bits >> at & 1))))
                    .unwrap();
            ["r", "z", "absent-words"]
                .into_iter()
                .for_each(|name| edits::sensitivity(&text, name.parse().unwrap()));
        }
    }
}

#[test]
fn every_measure_has_the_twins_worst_edits() {
    let random = &mut Random(5);
    (0..64).for_each(|choice| {
        edits::any(&Vec::from_iter(
            [choice].into_iter().chain((0..9).map(|_| random.below(3) as u8)),
        ))
    });
    let in_digits = Text::parse_in("tribonacci:4", &"210".parse().unwrap()).unwrap();
    // The first two are edited as grammars.
    for text in [
        text("repeat(word:ab; 350)"),
        text("1,400"),
        text("fib:6").with_order(b"ba").unwrap(),
        in_digits,
        text(r"word:\x00\xff\x00"),
    ] {
        edits::sensitivity(&text, "r".parse().unwrap());
    }
}

#[test]
fn a_bound_takes_any_length() {
    let (word, r) = (text("fib:60"), "r".parse().unwrap());
    refused(word.sensitivity(r), ErrorKind::Limit, "every edit");
    // Giuliani et al. show that one edit gives a Fibonacci word about as many runs as its order.
    for worst in word.sensitivity_bound(r).unwrap() {
        assert!(
            measure(worst.text(), "r") >= 59u32.into()
                && worst.after().whole() == Some(&measure(worst.text(), "r"))
        );
    }
}

#[test]
fn numbers_have_products_and_names() {
    let values = [
        ("2*3+4*5", 26),
        ("(2+3)*( 4 - 1 )^2", 45),
        ("2*3^2/6", 3),
        ("(1-3)*(2-5)", 6),
        ("2**3*2", 16),
        ("F(1)+F(2)+F(0)", 2),
        ("F(F(5)+5)", 55),
        ("len(join(fib:3[..len(word:ab)]; word:c))*2", 6),
        ("3-5+4", 2),
        ("(0-2)^3+9", 1),
    ];
    for (written, value) in values {
        assert_eq!(parse_number(written).unwrap(), BigUint::from(value as u32), "{written}");
    }
    for (written, kind, cause) in [
        ("7/2", ErrorKind::Syntax, "7/2 is no whole"),
        ("1/0", ErrorKind::Syntax, "exact"),
        ("2*(1-2)", ErrorKind::Invalid, "negative"),
        ("2^(1-2)", ErrorKind::Invalid, "exponent is negative"),
        ("F(1-2)", ErrorKind::Invalid, "negative"),
        ("F(10^9)", ErrorKind::Limit, "digits"),
        ("10^2000000*10^2000000", ErrorKind::Limit, "digits"),
        ("len(fib)", ErrorKind::Invalid, "infinite"),
        ("len(fib:3", ErrorKind::Syntax, "closing"),
        (&"(".repeat(1000), ErrorKind::Limit, "levels"),
        (&format!("{}1{}", "len(".repeat(50), ")".repeat(50)), ErrorKind::Limit, "levels"),
    ] {
        refused(parse_number(written), kind, cause);
    }
    let same = [
        ("fib:2*3+1", "fib:7"),
        ("(1+1)*2,F(4),(1,2)x6/3", "4,3,1,2,1,2"),
        ("fib:9[(1+2)*3..-(1+1)*2]", "fib:9[9..-4]"),
        ("slope:F(5)/F(7)", "slope:5/13"),
        ("christoffel:2*2/(3+4)", "christoffel:4/7"),
        ("slope:1/sqrt(F(3))[..9]", "slope:1/sqrt(2)[..9]"),
    ];
    same.into_iter().for_each(|(written, plain)| assert_eq!(text(written), text(plain)));
    assert_eq!(text("fib:9").pattern("a.{len(fib:2)*2}b").unwrap().length(), &BigUint::from(8u32));
}
