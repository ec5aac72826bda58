//! Descriptions that are valid, and may still be meant in another notation.
//!
//! The parser records each doubt where it meets it, and goes on with the first meaning, which stored data keeps.

use std::ops::Range;

/// A suggestion with more characters is cut down to the place that it changes.
const LONGEST: usize = 200;

/// A meaning, and the changes to a description that leave it no other.
pub(super) struct Meaning {
    name: String,
    /// Byte offsets, and what to write there.
    edits: Vec<(Range<usize>, String)>,
}

impl Meaning {
    pub(super) fn new(
        name: impl Into<String>,
        place: Range<usize>,
        text: impl Into<String>,
    ) -> Meaning {
        Meaning { name: name.into(), edits: vec![(place, text.into())] }
    }

    pub(super) fn and(mut self, place: Range<usize>, text: &str) -> Meaning {
        self.edits.push((place, text.to_owned()));
        self
    }
}

/// The edits of two doubts never overlap.
pub(super) struct Doubt {
    pub(super) kept: Meaning,
    pub(super) other: Meaning,
}

/// Both meanings of the first of some `doubts`, and the WORD for each. In both WORDs the later doubts are
/// settled too.
pub(super) fn two_meanings(description: &str, doubts: &[Doubt]) -> Option<String> {
    let (first, later) = doubts.split_first()?;
    let advice = [&first.kept, &first.other].map(|meaning| {
        let later_edits = later.iter().flat_map(|doubt| &doubt.kept.edits);
        let mut edits: Vec<_> = meaning.edits.iter().chain(later_edits).collect();
        edits.sort_by_key(|(place, _)| (place.start, place.end));
        let (mut word, mut copied) = (String::new(), 0);
        for (place, text) in edits {
            word.extend([&description[copied..place.start], text]);
            copied = place.end;
        }
        word += &description[copied..];
        format!("for {}, write '{}'", meaning.name, shown(&word, meaning.edits[0].0.start))
    });
    Some(advice.join("; "))
}

/// A `word` on one line, or of a long one the part near the byte offset `at`.
fn shown(word: &str, at: usize) -> String {
    let one_line = |part: &str| part.trim().replace(char::is_control, " ");
    if word.chars().nth(LONGEST).is_none() {
        return one_line(word);
    }
    let start = word.floor_char_boundary(at.saturating_sub(20));
    let end = word.floor_char_boundary(start + 80);
    let dots = |is_cut: bool| if is_cut { "…" } else { "" };
    format!("{}{}{}", dots(start > 0), one_line(&word[start..end]), dots(end < word.len()))
}

/// The plus and minus signs of a `number` that stand outside its brackets and exponents, with their offsets.
pub(super) fn signs(number: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut depth = 0usize;
    number.match_indices(['+', '-', '−', '(', ')']).filter(move |&(at, sign)| {
        depth = (depth + usize::from(sign == "(")).saturating_sub((sign == ")").into());
        let mantissa = number[..at].strip_suffix(['e', 'E']);
        depth == 0
            && sign != ")"
            && !mantissa.is_some_and(|digits| digits.ends_with(|last: char| last.is_ascii_digit()))
    })
}
