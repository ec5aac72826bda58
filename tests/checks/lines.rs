//! Matching lines in each engine.

use sturmian::Text;
use sturmian::internal::{Choice, Internal, Sorter};

use super::{big, spelled, total, triples};
use crate::twin::search::{lines, occurrences};

/// A `pattern` has `.` for a don't-care.
pub fn matching(text: &Text, pattern: &[u8], mismatches: usize) {
    let letters = spelled(text);
    let written: String = pattern
        .iter()
        .map(|&letter| if letter == b'.' { ".".to_owned() } else { format!("\\x{letter:02x}") })
        .collect();
    let starts = occurrences(&letters, pattern, mismatches);
    let expected = lines(&letters, &starts);
    let choices = [
        Choice::default(),
        Choice::Plain(Sorter::Quickest),
        Choice::Grammar { shortcuts: true },
        Choice::Grammar { shortcuts: false },
    ];
    for choice in choices {
        let text = text.choosing(choice).unwrap();
        let pattern = text.pattern(&written).unwrap().with_mismatches(mismatches);
        assert_eq!(
            text.count(&pattern).unwrap(),
            starts.len().into(),
            "{text} {written} {choice:?}"
        );
        let mut answers = vec![text.find_lines(&pattern)];
        #[cfg(feature = "regex")]
        answers.extend(
            (mismatches == 0).then(|| text.find_regex_lines(&text.regex(&written).unwrap())),
        );
        for found in answers {
            assert_eq!(triples(found.clone()), expected, "{text} {written} {choice:?}");
            assert_eq!(total(found), big(expected.len()), "{text} {written} {choice:?}");
        }
    }
}

/// The first bytes choose the pattern and a number of copies, and the rest are the text.
pub fn any(bytes: &[u8]) {
    let [shape, copies, rest @ ..] = bytes else { return };
    let Some((pattern, letters)) = rest.split_at_checked(usize::from(shape % 4) + 1) else {
        return;
    };
    let named = |bytes: &[u8], names: &[u8]| {
        Vec::from_iter(bytes.iter().map(|&byte| names[usize::from(byte) % names.len()]))
    };
    let text =
        Text::from_letters(&named(letters, b"ab\na")).unwrap().repeat(copies % 5 + 1).unwrap();
    matching(&text, &named(pattern, b"ab\n."), usize::from(*shape > 200));
}
