//! Short names for things of any size.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};

use crate::sturmian::word::Window;

/// The most characters of a directive sequence that a heading spells out.
const DIRECTIVE_CHARACTERS: usize = 36;

/// The fewest equal terms that are written as a repeat, like `1x40`.
const REPEAT_FROM: usize = 7;

/// A number in full while it fits a machine word, and else to four digits, like `1.138×10²⁰⁹`.
pub(super) fn number(value: &BigUint) -> String {
    if value.to_u64().is_some() {
        return value.to_string();
    }
    // A logarithm of the leading bits spares converting millions of digits.
    let dropped = value.bits() - 64;
    let leading = (value >> dropped).to_f64().unwrap_or(1.0);
    let logarithm = leading.log10() + dropped as f64 * std::f64::consts::LOG10_2;
    let mut exponent = logarithm as u64;
    let mut digits = (10f64.powf(logarithm.fract()) * 1000.0).round();
    if digits >= 10_000.0 {
        digits = 1000.0;
        exponent += 1;
    }
    let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize);
    let exponent: String = exponent.to_string().chars().filter_map(raised).collect();
    format!("{:.3}×10{exponent}", digits / 1000.0)
}

/// `= 19`, or `≈ 1.138×10²⁰⁹`.
pub(super) fn equals(value: &BigUint) -> String {
    format!("{} {}", if value.to_u64().is_some() { '=' } else { '≈' }, number(value))
}

/// `no holes`, `1 hole`, `2 holes`, or `about 1.138×10²⁰⁹ holes`.
pub(super) fn counted(count: &BigUint, noun: &str) -> String {
    let plural = if count.is_one() { "" } else { "s" };
    match count.to_u64() {
        Some(0) => format!("no {noun}s"),
        Some(count) => format!("{count} {noun}{plural}"),
        None => format!("about {} {noun}s", number(count)),
    }
}

/// A term of a directive sequence. Large ones tend to be round, and are written like `1e18`.
fn term(value: &BigUint) -> String {
    let written = number(value);
    let leading = written.trim_end_matches('0');
    match written.len() - leading.len() {
        zeros @ 6.. => format!("{leading}e{zeros}"),
        _ => written,
    }
}

/// `Sw(1,2,1,3,1)`, with repeats folded and a long tail left out, and then any shift or slice.
pub(super) fn word(window: &Window) -> String {
    let (index, start, length) = (window.index(), window.start(), window.length());
    let part = match window.as_standard() {
        Some(_) => String::new(),
        None if length == index.length() => format!("@{}", number(start)),
        None => format!("[{}..{}]", number(start), number(&(start + length))),
    };
    let mut terms: Vec<String> = Vec::new();
    let mut characters = 0;
    let pieces = index.directive().chunk_by(BigUint::eq).flat_map(|equal| {
        let term = term(&equal[0]);
        match equal.len() {
            copies @ REPEAT_FROM.. => vec![format!("{term}x{copies}")],
            copies => vec![term; copies],
        }
    });
    for piece in pieces {
        characters += piece.chars().count() + 1;
        if characters > DIRECTIVE_CHARACTERS {
            terms.push("…".to_owned());
            break;
        }
        terms.push(piece);
    }
    format!("Sw({}){part}", terms.join(","))
}

/// At most `most` characters of `text`, an ellipsis standing for its middle.
pub(super) fn shortened(text: &str, most: usize) -> String {
    if text.chars().nth(most).is_none() {
        return text.to_owned();
    }
    let kept = most.saturating_sub(1) / 2;
    let tail: Vec<char> = text.chars().rev().take(kept).collect();
    text.chars().take(kept).chain(['…']).chain(tail.into_iter().rev()).collect()
}

/// The character that stands for the letter `b'a'` or `b'b'`.
pub(super) fn letter(character: char) -> char {
    // XML has no control characters. Unicode has a picture of each of the first ones.
    match character {
        '\0'..=' ' => char::from_u32(0x2400 + u32::from(character)).unwrap_or(character),
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    }
}
