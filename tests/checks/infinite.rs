//! Infinite words against their definition, and real numbers against themselves.

use sturmian::{BigUint, ErrorKind, InfiniteWord, Real};

use super::words::spell;
use crate::twin;
use crate::twin::mechanical::Line;

pub fn letters(line: &Line, start: &BigUint, count: usize) {
    let description = line.description();
    let word: InfiniteWord = description.parse().unwrap();
    let (expected, range) = (line.letters(start, count), start.clone()..start + count);
    assert_eq!(spell(&word.slice(range).unwrap()), expected, "{description} at {start}");
    let other: InfiniteWord = word.swap().suffix(start.clone()).to_string().parse().unwrap();
    assert_eq!(spell(&other.slice(..count).unwrap()), twin::swapped(&expected), "{other}");
}

/// Any text is refused, or is a number that prints as itself.
pub fn real(text: &str) {
    let Ok(value) = text.parse::<Real>() else { return };
    let printed = value.to_string();
    match printed.parse::<Real>() {
        Ok(again) => {
            if let (Ok(first), Ok(second)) = (value.to_decimal(12), again.to_decimal(12)) {
                assert_eq!(first, second, "{text} prints as {printed}");
            }
            assert!(
                text.contains("..")
                    || text.contains('…')
                    || value.to_fraction() == again.to_fraction()
            );
        }
        Err(error) => assert!(
            matches!(error.kind(), ErrorKind::Limit | ErrorKind::Undecided),
            "{printed}: {error}"
        ),
    }
}
