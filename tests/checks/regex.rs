//! Regular expressions against the twin.

use std::ops::Range;

use sturmian::Window;
use sturmian::regex::Regex;

use super::{big, small};
use crate::twin::regex::Expression;

pub fn matches(window: &Window, text: &[u8], expression: &Expression, range: Range<usize>) {
    let regex: Regex = expression.text().parse().unwrap();
    let ends: Vec<Option<usize>> =
        (0..=text.len()).map(|at| expression.ends(text, &[at].into()).pop_last()).collect();
    let all = window.find_regex(&regex).unwrap();
    for (at, end) in ends.iter().enumerate() {
        assert_eq!(
            small(&all.longest_at(at).unwrap()),
            end.map_or(0, |end| end - at),
            "{regex} in {window} at {at}"
        );
    }
    for (found, range) in [(all.within(range.clone()), range), (all, 0..text.len())] {
        let expected: Vec<usize> = range.filter(|&at| ends[at] > Some(at)).collect();
        assert_eq!(
            found.positions().map(|at| small(&at)).collect::<Vec<_>>(),
            expected,
            "{regex} in {window}"
        );
        assert!(found.positions_u64().unwrap().eq(expected.iter().map(|&at| at as u64)));
        assert_eq!(
            (small(&found.count()), found.is_empty()),
            (expected.len(), expected.is_empty())
        );
        for at in 0..=text.len() + 1 {
            assert_eq!(found.nth(at), expected.get(at).copied().map(big));
            assert_eq!(found.contains(at), expected.contains(&at));
            assert_eq!(
                found.next_from(at),
                expected.iter().copied().find(|&own| own >= at).map(big)
            );
            assert_eq!(
                found.previous_before(at),
                expected.iter().copied().rfind(|&own| own < at).map(big)
            );
        }
    }
    let whole = window.find_regex(&regex.whole().unwrap()).unwrap();
    assert!(
        whole.positions().eq((ends[0] == Some(text.len())).then(|| big(0))),
        "{regex} on {window}"
    );
}
