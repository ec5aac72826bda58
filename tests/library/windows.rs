//! Every query on every short text, however it is described.

use std::collections::HashSet;

use crate::checks::search::{cut, search, written};
use crate::checks::{self, small};
use crate::support::Random;
use crate::texts::{each_text, each_window};
use crate::twin;

#[test]
fn a_text_has_one_normal_form_and_no_other_text_has_it() {
    let mut forms = HashSet::new();
    each_text(20, |windows, text| {
        for window in windows {
            checks::words::forms(window, text);
            assert!(window.same_text(&windows[0]));
        }
        assert!(forms.insert(windows[0].normal_form().clone()));
    });
}

#[test]
fn the_count_and_the_starts_of_every_factor_and_every_extension() {
    each_text(20, |windows, text| {
        let factors =
            (0..=text.len()).flat_map(|end| (0..=end).map(move |start| &text[start..end]));
        for factor in factors.collect::<HashSet<_>>() {
            for letters in [[factor, b"a"], [factor, b"b"], [b"a", factor], [b"b", factor]] {
                let letters = letters.concat();
                let expected = twin::search::occurrences(text, &letters, 0);
                for window in windows {
                    assert_eq!(small(&window.count_exact(&letters)), expected.len(), "{window}");
                    let starts = window.find_exact(&letters).unwrap().positions();
                    assert!(starts.map(|at| small(&at)).eq(expected.iter().copied()), "{window}");
                }
            }
        }
    });
}

#[test]
fn every_form_of_answer() {
    let mut random = Random(50);
    each_window(20, |window, text| {
        for edits in 0..3 {
            let (start, length) = (random.below(20), 1 + random.below(text.len() + 1));
            let edits: Vec<_> =
                (0..edits).map(|_| (random.below(20), random.below(3) == 0)).collect();
            let letters = cut(&[text, b"a"].concat(), start, length, &edits);
            let pattern = written(&letters, random.below(1 + edits.len()));
            search(window, text, &pattern, &letters, start / 2..text.len() - text.len() / 4);
        }
    });
}
