//! Attractors, LZ-End, LZ78, net occurrences and derived words, in each engine.

use sturmian::Text;
use sturmian::internal::{Choice, Internal, Sorter};

use super::{all, big, cells, measure, phrases, small, spelled, total};
use crate::twin::{attractors, parses, suffixes};

pub fn engines(text: &Text) -> [Text; 3] {
    let [plain, grammar] =
        [Choice::Plain(Sorter::Independent), Choice::Grammar { shortcuts: true }]
            .map(|choice| text.choosing(choice).unwrap());
    [text.clone(), plain, grammar]
}

pub fn judged(text: &Text, positions: &[usize]) {
    let expected = attractors::missed(&spelled(text), positions);
    for text in engines(text) {
        let found = text.check_attractor(positions.iter().copied()).err().map(|error| {
            let numbers = Vec::from_iter(
                error
                    .fault()
                    .unwrap()
                    .fields()
                    .map(|field| field.cell.to_string().parse().unwrap()),
            );
            (numbers[0], numbers[1])
        });
        assert_eq!(found, expected, "{text} {positions:?}");
    }
}

pub fn smallest(text: &Text) {
    let expected = attractors::smallest(&spelled(text));
    let listed = Vec::from_iter(
        all(text.attractors()).iter().map(|set| Vec::from_iter(set.iter().map(small))),
    );
    assert_eq!((&listed, total(text.attractors())), (&expected, big(expected.len())), "{text}");
    for text in engines(text) {
        assert!(expected.contains(&all(text.attractor()).iter().map(small).collect()), "{text}");
        assert_eq!(measure(&text, "gamma"), big(expected[0].len()));
    }
    judged(text, &expected[0]);
    judged(text, expected[expected.len() - 1].get(1..).unwrap_or_default());
}

pub fn parsed(text: &Text) {
    let w = spelled(text);
    let (by_end, by_78) = (parses::lz_end(&w), parses::lz78(&w));
    assert_eq!(
        (phrases(text.lz_end()), measure(text, "lzend-phrases")),
        (by_end.clone(), big(by_end.len())),
        "{text}"
    );
    assert_eq!(
        (phrases(text.lz78()), measure(text, "lz78-phrases")),
        (by_78.clone(), big(by_78.len())),
        "{text}"
    );
}

/// Net occurrences, `bwt(W)`, and `every(W; D)` with this `step`.
pub fn derived(text: &Text, step: usize) {
    let w = spelled(text);
    for text in engines(text) {
        assert_eq!(cells(text.net_occurrences()), attractors::net_occurrences(&w), "{text}");
        assert_eq!(
            spelled(&text.every(step).unwrap()),
            Vec::from_iter(w.iter().copied().step_by(step)),
            "{text} {step}"
        );
    }
    assert_eq!(
        spelled(&format!("bwt({})", text.description()).parse().unwrap()),
        suffixes::cyclic_bwt(&w)
    );
}

/// The first bytes are a step, a number of copies and three positions, and the rest are letters.
pub fn any(bytes: &[u8]) {
    let [step, copies, x, y, z, rest @ ..] = bytes else { return };
    let letters = Vec::from_iter(rest.iter().take(14).map(|byte| b'a' + byte % 3));
    let text = Text::from_letters(&letters).unwrap();
    let longer = text.repeat(copies % 6).unwrap().join(&text.reverse().unwrap()).unwrap();
    smallest(&text);
    parsed(&longer);
    derived(&longer, usize::from(step % 12) + 1);
    judged(
        &longer,
        &Vec::from_iter(
            [x, y, z]
                .into_iter()
                .filter_map(|&at| usize::from(at).checked_rem(spelled(&longer).len())),
        ),
    );
    let directive = &letters[..letters.len().min(9)];
    assert_eq!(
        spelled(&format!("episturmian:{}", directive.escape_ascii()).parse().unwrap()),
        parses::episturmian(directive)
    );
}
