//! Signs that an input, though it can be read, was meant as something else.

use sturmian::Alphabet;

/// Whether an argument has a sign that most WORDs have, and a pattern or a number has not.
pub(crate) fn has_sign_of_word(argument: &str) -> bool {
    argument.contains([':', ','])
}

/// Whether a text has nothing but the letters `a` and `b`, or nothing but 0 and 1.
pub(super) fn looks_like_letters(text: &str) -> bool {
    let is_in = |letters: &str| text.chars().all(|c| letters.contains(c) || c.is_whitespace());
    !text.trim().is_empty() && (is_in("abAB") || is_in("01"))
}

/// Whether a description has just two letters, each at least twice in its first term.
pub(super) fn could_be_text(description: &str, alphabet: Option<Alphabet>) -> bool {
    let terms = || lines(description).flat_map(str::split_whitespace);
    let has_only = |letters: [char; 2]| {
        let is_mixed = |term: &str| letters.iter().all(|&letter| term.matches(letter).count() >= 2);
        terms().next().is_some_and(is_mixed)
            && terms().all(|term| term.chars().all(|c| letters.contains(&c)))
    };
    has_only(['0', '1']) || alphabet.is_some_and(|given| has_only([given.a(), given.b()]))
}

/// Whether the start of a file could as well be a list of small terms.
pub(super) fn looks_like_terms(head: &[u8]) -> bool {
    let head = String::from_utf8_lossy(head);
    let fields: Vec<&str> = head.split(is_separator).filter(|field| !field.is_empty()).collect();
    let is_term = |field: &&str| field.parse::<u8>().is_ok();
    let has_late_zero = fields.iter().skip(1).any(|field| field.starts_with('0'));
    fields.len() > 1 && fields.iter().all(is_term) && !has_late_zero
}

/// The number of the first line with several terms, in a description that could be a table or a
/// list of words: one in which a line break alone also parts two terms.
pub(super) fn row_of_table(description: &str) -> Option<usize> {
    let filled = || lines(description).filter(|line| !line.is_empty());
    let is_parted = |(line, next): (&str, &str)| {
        line.ends_with(|last: char| last.is_ascii_digit() || last == ')')
            && next.starts_with(|first: char| first.is_ascii_digit() || first == '(')
    };
    filled().zip(filled().skip(1)).find(|&pair| is_parted(pair))?;
    let has_several = |line: &str| line.trim_matches(is_separator).contains(is_separator);
    lines(description).position(has_several).map(|index| index + 1)
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || ",;".contains(character)
}

/// Each line, without its comment and the white space around it.
fn lines(description: &str) -> impl Iterator<Item = &str> {
    let lines = description.lines().flat_map(|line| line.split('\r'));
    lines.map(|line| line.split('#').next().unwrap_or_default().trim())
}
