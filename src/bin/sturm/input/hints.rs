//! What to type instead, for an argument that was likely meant as something else.

use sturmian::input::Note;

use crate::outcome::excerpt;

pub(crate) const QUOTE: &str = "put a WORD that has spaces in quotes, as in '1, 2, 1'";

pub(super) const AS_TEXT: &str = "for an explicit text, leave out the @";

/// Whether an argument has a sign that most WORDs have, and a pattern or a number has not.
pub(crate) fn has_sign_of_word(argument: &str) -> bool {
    argument.contains([':', ','])
}

/// Whether an argument starts as a WORD does. Reading it to make sure could take seconds.
pub(crate) fn starts_like_word(argument: &str) -> bool {
    let names = ["fib:", "slope:", "christoffel:", "lower:", "upper:", "sw(", "reverse(", "swap("];
    let start = argument.trim_start_matches(['(', '[', ' ']).to_ascii_lowercase();
    has_sign_of_word(argument)
        && (start.starts_with(|c: char| c.is_ascii_digit())
            || names.iter().any(|name| start.starts_with(name)))
}

/// Whether a text has nothing but the letters `a` and `b`, or nothing but 0 and 1.
pub(super) fn looks_like_letters(text: &str) -> bool {
    let is_in = |letters: &str| text.chars().all(|c| letters.contains(c) || c.is_whitespace());
    !text.trim().is_empty() && (is_in("abAB") || is_in("01"))
}

/// How to give letters that were typed in place of a WORD.
pub(super) fn as_pasted_text(letters: &str) -> String {
    format!(
        "letters come from a file: try `echo {} | sturm …` with - in its place",
        excerpt(letters)
    )
}

/// The description of a Fibonacci word that is named as in the Pizza&Chili corpus.
pub(super) fn of_corpus_name(name: &str) -> Option<String> {
    let terms =
        name.to_ascii_lowercase().strip_prefix("fib")?.parse::<u32>().ok()?.checked_sub(1)?;
    Some(format!("for the text that the Pizza&Chili corpus calls so, write fib:{terms}"))
}

/// A note on a description, with the advice that fits. `typed` is the description if it is no file.
pub(super) fn on_description(place: &str, note: &Note, typed: Option<&str>) -> String {
    match (note, typed) {
        (Note::Table { line, .. }, _) => {
            format!(
                "{place}, line {line}: this line {note}; if that is meant, end each line in a comma"
            )
        }
        (Note::ErrorCell { .. } | Note::CouldBe { .. }, _) => format!("{place} {note}"),
        (Note::CouldBeFraction, _) => {
            let mended = typed.unwrap_or("[0, …]").replacen(',', ";", 1);
            format!("{place} {note}; for that, write {}", excerpt(&mended))
        }
        (_, Some(letters)) => format!("{place} {note}; {}", as_pasted_text(letters)),
        (_, None) => format!("{place} {note}; {AS_TEXT}"),
    }
}
