//! Descriptions that are valid, and may still be meant in another notation.

use crate::base::number::groups_thousands;
use crate::read::lines::lines;

/// No formula that is pasted is longer.
const LONGEST: usize = 10_000;

/// Each other plausible reading of a valid `description`, and how to get it.
pub(super) fn other_readings(description: &str) -> impl Iterator<Item = &'static str> {
    let description = if description.len() <= LONGEST { description } else { "" };
    let spaced = lines(description).collect::<Vec<&str>>().join(" ").to_ascii_lowercase();
    let packed: String = spaced.split_whitespace().collect();
    let has_slope = ["slope:", "lower:", "upper:"].iter().any(|name| packed.contains(name));
    let is_one_number = !spaced.trim().contains([',', ';', ' ', '\t']);
    [
        (
            !has_slope && ends_in_group(&packed),
            "an infinite word whose last group is a period; for that, write xinf after the group",
        ),
        (
            !has_slope && has_whole_part(&packed),
            "a continued fraction, but is read as terms; the fraction of a slope starts with [0;",
        ),
        (
            has_decimal_comma(&spaced),
            "a decimal with a comma, but is read as a slope and an intercept; write a decimal as 0.375",
        ),
        (
            !has_slope && !packed.contains([':', '[']) && is_one_number && groups_thousands(&spaced),
            "several terms, but is read as one number in groups of three digits; to part terms, put commas",
        ),
    ]
    .into_iter()
    .filter_map(|(is_plausible, reading)| is_plausible.then_some(reading))
}

/// Whether the terms end in brackets that do nothing, as in `[0;2,(1)]`.
fn ends_in_group(packed: &str) -> bool {
    let mut open = Vec::new();
    packed.char_indices().any(|(at, sign)| {
        open.extend((sign == '(').then_some(at));
        let rest = packed[at + sign.len_utf8()..].trim_start_matches([')', ',', ';']);
        (sign == ')').then(|| open.pop()).flatten().is_some_and(|start| {
            packed[..start].ends_with([',', ';'])
                && (rest.is_empty() || rest.starts_with([']', '[', '@']))
        })
    })
}

/// Whether its one semicolon follows its first term, as in `[3;7]`, `3;7,15` or `0;2`.
fn has_whole_part(packed: &str) -> bool {
    let Some((first, rest)) = packed.split_once(';') else { return false };
    let digits = first.trim_start_matches(|c: char| !c.is_ascii_digit());
    let is_marked = first.contains(['[', '(']) || rest.contains(',') || digits == "0";
    let is_fraction = first.ends_with("[0");
    is_marked && !is_fraction && !first.contains(',') && !rest.contains(';') && !rest.is_empty()
}

/// Whether a mechanical word has a whole slope, and digits right after its comma.
fn has_decimal_comma(spaced: &str) -> bool {
    let numbers = spaced.split_once("lower:").or(spaced.split_once("upper:"));
    let parts = numbers.and_then(|(_, numbers)| numbers.split_once(','));
    parts.is_some_and(|(slope, rest)| {
        let after = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = &rest[..rest.len() - after.len()];
        slope.trim() == "0" && !["", "0"].contains(&digits) && !after.starts_with(['/', '.'])
    })
}
