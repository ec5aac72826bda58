//! The words that are given by a slope.

use num_bigint::BigUint;
use num_traits::Zero;

use super::doubts::{Doubt, Meaning, signs};
use crate::base::error::{ErrorKind, Result};
use crate::base::number::{Scanner, Signs};
use crate::compose::Word;
use crate::read::lines::lines;
use crate::real::{Real, read_real};
use crate::sturmian::infinite::{Definition, InfiniteWord, Line, Periodic, Rounding, check_slope};
use crate::sturmian::word::{Index, Window, directive};

/// Two numbers and a slash.
struct Written {
    above: BigUint,
    below: BigUint,
}

fn fraction(scanner: &mut Scanner<'_>, signs: Signs) -> Result<Written> {
    let above = scanner.spaced_number_with(signs)?;
    scanner.expect("/")?;
    Ok(Written { above, below: scanner.spaced_number_with(signs)? })
}

fn standard(p: BigUint, n: BigUint) -> Result<Window> {
    Ok(Index::checked(directive::of_slope(p, n)?)?.into())
}

/// Reads a word of one of the forms with a slope, if one comes.
pub(super) fn read(scanner: &mut Scanner<'_>, doubts: &mut Vec<Doubt>) -> Result<Option<Word>> {
    let start = scanner.at;
    let word = if scanner.eat("christoffel:") {
        let Written { above, below } = fraction(scanner, Signs::Products)?;
        let least = |word: Window| word.shift(word.index().position(&BigUint::ZERO));
        standard(above.clone(), above + below).and_then(least).map(Word::from)
    } else if scanner.eat("slope:") {
        match plain_fraction(scanner, doubts) {
            Some(word) => word.map(Word::from),
            None => characteristic(scanner, start),
        }
    } else if scanner.eat("lower:") {
        mechanical(scanner, start, Rounding::Down, doubts)
    } else if scanner.eat("upper:") {
        mechanical(scanner, start, Rounding::Up, doubts)
    } else {
        return Ok(None);
    };
    word.map(Some)
        .map_err(|error| if error.column().is_some() { error } else { scanner.place(start, error) })
}

/// Reads P/Q, where the slash binds least: 1/10^2+1 is 1/101. What has a sign and is no slope when
/// read so is left to be read as a real number.
fn plain_fraction(scanner: &mut Scanner<'_>, doubts: &mut Vec<Doubt>) -> Option<Result<Window>> {
    let mut ahead = scanner.clone();
    let Written { above, below } = match fraction(&mut ahead, Signs::Sums) {
        Err(error)
            if error.kind() == ErrorKind::Limit && !ahead.since(scanner.at).contains("((") =>
        {
            return Some(Err(error));
        }
        written => written.ok()?,
    };
    if ahead.peek().is_some_and(|next| !"@[)".contains(next)) {
        return None;
    }
    // Brackets of their own make it a real number.
    let written = ahead.since(scanner.at);
    if written.matches('(').count() > written.matches("F(").count() && !written.contains("len(") {
        return None;
    }
    let word = standard(above, below);
    if word.as_ref().is_err_and(|error| error.kind() != ErrorKind::Limit)
        && ahead.since(scanner.at).contains(['+', '-', '−'])
    {
        return None;
    }
    doubts.extend(sum_in_fraction(scanner.at, ahead.since(scanner.at)));
    *scanner = ahead;
    Some(word)
}

/// The doubt about a `fraction` such as 1/4+1, at the byte offset `start`. As a real number that is 5/4, whose
/// word is that of 1/4.
fn sum_in_fraction(start: usize, fraction: &str) -> Option<Doubt> {
    let place = start..start + fraction.trim_end().len();
    let fraction: String = lines(fraction).collect();
    signs(&fraction).next()?;
    let bracketed = |part: &str| match signs(part).next() {
        Some(_) => format!("({})", part.trim()),
        None => part.trim().to_owned(),
    };
    let (above, below) = fraction.split_once('/')?;
    let whole = fraction.parse::<Real>().and_then(|sum| sum.floor()).unwrap_or_default();
    let rest = if whole.is_zero() { String::new() } else { format!("{:+}", -whole) };
    Some(Doubt {
        kept: Meaning::new(
            "one fraction",
            place.clone(),
            bracketed(above) + "/" + &bracketed(below),
        ),
        other: Meaning::new("the sum, less its whole part", place, format!("({fraction}){rest}")),
    })
}

fn characteristic(scanner: &mut Scanner<'_>, start: usize) -> Result<Word> {
    let slope = read_real(scanner)?;
    if scanner.peek() == Some(',') {
        let message =
            "slope: takes no intercept: write lower:SLOPE,INTERCEPT or upper:SLOPE,INTERCEPT";
        return Err(scanner.error(scanner.at, ErrorKind::Syntax, message));
    }
    check_slope(&slope)?;
    Ok(match slope.to_fraction() {
        Some(slope) => {
            Word::from(standard(slope.numerator().clone(), slope.denominator().clone())?)
        }
        None => Word::from(InfiniteWord::new(
            Definition::Line(Line::characteristic(slope)?),
            scanner.since(start),
        )),
    })
}

fn mechanical(
    scanner: &mut Scanner<'_>,
    start: usize,
    rounding: Rounding,
    doubts: &mut Vec<Doubt>,
) -> Result<Word> {
    let slope_start = scanner.at;
    let slope = read_real(scanner)?;
    scanner.skip_space();
    let (comma, is_zero) = (scanner.at, scanner.since(slope_start).trim() == "0");
    let intercept = if scanner.eat(",") { read_real(scanner)? } else { Real::whole(0) };
    check_slope(&slope)?;
    let source = match slope.to_fraction() {
        Some(slope) => Definition::Periodic(Periodic::new(&slope, &intercept, rounding)?),
        None => Definition::Line(Line::new(slope, intercept, rounding)?),
    };
    // The word prints as its name, which must leave no doubt.
    let mut name = scanner.since(start).to_owned();
    if is_zero && is_decimal_comma(scanner.since(comma)) {
        name.insert_str(comma - start, "/1");
        doubts.push(Doubt {
            kept: Meaning::new("the slope 0 and an intercept", comma..comma, "/1"),
            other: Meaning::new("a decimal", slope_start..comma + 1, "0."),
        });
    }
    Ok(Word::from(InfiniteWord::new(source, &name)))
}

/// Whether an `intercept`, with its comma, could be the places of a decimal.
fn is_decimal_comma(intercept: &str) -> bool {
    let Some(places) = intercept.strip_prefix(',') else { return false };
    let after = places.trim_start_matches(|c: char| c.is_ascii_digit());
    after.len() < places.trim_start_matches('0').len() && !after.starts_with(['/', '.'])
}
