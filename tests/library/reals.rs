//! The REAL syntax and its arithmetic.

use sturmian::{BigUint, ErrorKind, Real, Word};

use crate::checks;
use crate::support::{Random, refused};
use crate::twin::mechanical;

fn real(text: &str) -> Real {
    text.parse().unwrap()
}

#[test]
fn pi_and_e_have_the_digits_of_other_formulas() {
    for places in [0, 1, 9, 14, 15, 100, 3000] {
        for (name, more) in [("pi", mechanical::pi(places + 9)), ("e", mechanical::e(places + 9))] {
            let digits = real(name).to_decimal(places).unwrap().replace('.', "");
            assert_eq!(
                digits.parse::<BigUint>().unwrap(),
                (more + 500_000_000u32) / 1_000_000_000u32
            );
        }
    }
}

#[test]
fn a_rational_in_disguise_is_found() {
    for (text, value) in [
        ("sqrt(2)*sqrt(2)/5", "2/5"),
        ("sqrt(2)*sqrt(3)/sqrt(24)", "1/2"),
        ("phi^2 - phi", "1"),
        ("(pi+1)/(3*pi+3)", "1/3"),
        ("(e^2-1)/(e-1) - e", "1"),
        ("sqrt(3+2*sqrt(2)) - sqrt(2)", "1"),
        ("sqrt(phi+1)/phi", "1"),
        ("(2^(1/3))^3 + 8^(-2/3) + sqrt(pi)^2/pi", "13/4"),
        ("sqrt(2*1000003^2)/sqrt(2)", "1000003"),
        ("1.25e-2 + .5 + 1e2 + -2^2 + 2^3^2", "48681/80"),
        ("1/(sqrt(2)+sqrt(3)) + sqrt(2) - sqrt(3)", "0"),
    ] {
        assert_eq!(real(text).to_fraction().unwrap().to_string(), value, "{text}");
    }
}

fn expression(random: &mut Random, depth: usize) -> (String, f64) {
    let leaves = [
        ("pi", std::f64::consts::PI),
        ("e", std::f64::consts::E),
        ("phi", 0.5 + 1.25f64.sqrt()),
        ("2", 2.0),
        ("0.75", 0.75),
        ("3", 3.0),
    ];
    if depth == 0 {
        let (text, value) = random.pick(&leaves);
        return (text.to_owned(), value);
    }
    let lower = random.below(depth);
    let ((left, x), (right, y)) = (expression(random, depth - 1), expression(random, lower));
    match random.below(7) {
        0 => (format!("({left})+{right}"), x + y),
        1 => (format!("({left})-({right})"), x - y),
        2 => (format!("({left})*({right})"), x * y),
        3 if y.abs() > 1e-3 => (format!("({left})/({right})"), x / y),
        4 if x > 1e-3 => (format!("sqrt({left})"), x.sqrt()),
        5 if x > 1e-3 => (format!("({left})^(-2/3)"), x.powf(-2.0 / 3.0)),
        _ => (format!("({left})^2"), x * x),
    }
}

#[test]
fn random_expressions_are_near_their_floating_point_values_and_print_as_themselves() {
    let mut random = Random(140);
    for _ in 0..1500 {
        let (text, near) = expression(&mut random, 4);
        let value: f64 = real(&text).to_decimal(12).unwrap().parse().unwrap();
        assert!((value - near).abs() < 1e-7 * near.abs().max(1.0), "{text}: {value}, {near}");
        checks::infinite::real(&text);
    }
}

#[test]
fn what_has_no_value_or_passes_a_limit_is_refused() {
    use ErrorKind::{Invalid, Limit, Syntax, Undecided};
    let nested = format!("{}1{}", "(".repeat(200), ")".repeat(200));
    for (text, kind, cause) in [
        ("1/(sqrt(2)^2-2)", Invalid, "divides by 0"),
        ("0^-1", Invalid, "divides by 0"),
        ("sqrt(3-pi)", Invalid, "negative"),
        ("2^pi", Invalid, "must be rational"),
        ("2pi", Syntax, "'*'"),
        ("10^10^10", Limit, "bits"),
        ("pi^10^18", Limit, "bits"),
        ("(1+pi+e+phi)^500", Limit, "steps"),
        (&nested, Limit, "nesting"),
        ("1/(4^(1/4)-sqrt(2))", Limit, "precision"),
        ("1/(0.5...-0.55)", Undecided, "more digits"),
    ] {
        refused(text.parse::<Real>(), kind, cause);
    }
    refused("slope:4^(1/4)-sqrt(2)+1/2".parse::<Word>(), Limit, "may be rational");
    for text in ["slope:3/2", "slope:phi", "lower:-1/pi", "upper:1.5..."] {
        refused(text.parse::<Word>(), Invalid, "s/(1+s)");
    }
}
