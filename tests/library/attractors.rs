//! Attractors, LZ-End, LZ78 and net occurrences.

use proptest::prelude::*;
use sturmian::{BigUint, ErrorKind, Text};

use crate::checks::attractors::{any as any_case, derived, engines, parsed, smallest};
use crate::checks::{all, measure, total};
use crate::support::{Random, power, refused, text};
use crate::twin::attractors::missed;

#[test]
fn every_short_text_agrees_with_the_twin() {
    for (letters, longest) in [(2usize, 9), (3, 5)] {
        for (length, code) in (0..=longest)
            .flat_map(|length| (0..letters.pow(length)).map(move |code| (length, code)))
        {
            let text = Text::from_letters(&Vec::from_iter(
                (0..length).map(|at| b'a' + (code / letters.pow(at) % letters) as u8),
            ))
            .unwrap();
            smallest(&text);
            parsed(&text);
            derived(&text, code % 4 + 1);
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn random_texts_agree_with_the_twin(bytes in prop::collection::vec(any::<u8>(), 5..20)) {
        any_case(&bytes);
    }
}

#[test]
fn longer_texts_agree_with_the_twin() {
    let random = &mut Random(6);
    for _ in 0..8 {
        smallest(
            &Text::from_letters(&Vec::from_iter((0..27).map(|_| random.pick(b"ab")))).unwrap(),
        );
    }
    smallest(&text("thue-morse:5"));
    for word in [
        "fib:17",
        "thue-morse:12",
        "repeat(word:a; 3000)",
        "join(repeat(de-bruijn:6; 40); word:c; repeat(de-bruijn:6; 30))",
        "de-bruijn:9",
    ] {
        parsed(&text(word));
    }
}

/// Its maximal repeats are the empty word, `xa` and `b`, and these positions meet each of those with each letter after it.
#[test]
fn the_right_extensions_of_maximal_repeats_are_not_enough() {
    let (w, positions) = (b"xabxacb", [0, 3, 4, 5, 6]);
    for factor in ["x", "a", "b", "c", "bx", "xab", "xac"].map(str::as_bytes) {
        let holds = |start: usize| {
            w[start..].starts_with(factor)
                && positions.iter().any(|at| (start..start + factor.len()).contains(at))
        };
        assert!((0..w.len()).any(holds));
    }
    assert_eq!(missed(w, &positions), Some((1, 2)));
    assert!(Text::from_letters(w).unwrap().check_attractor(positions).is_err());
}

/// Kutsukake et al. give 4 for Thue–Morse, Schaeffer and Shallit 2 and 3 for the others.
#[test]
fn the_published_sizes_hold() {
    for (word, size) in [("thue-morse:10", 4u32), ("period-doubling:11", 2), ("tribonacci:13", 3)] {
        let (text, positions) = (text(word), all(text(word).attractor()));
        assert_eq!((positions.len() as u32, measure(&text, "gamma")), (size, size.into()));
        engines(&text)
            .iter()
            .for_each(|text| text.check_attractor(positions.iter().cloned()).unwrap());
        assert_eq!(total(text.attractors()), all(text.attractors()).len().into(), "{word}");
    }
}

#[test]
fn an_attractor_of_noise_is_one_and_has_no_spare_position() {
    let random = &mut Random(9);
    let text =
        Text::from_letters(&Vec::from_iter((0..400).map(|_| random.pick(b"the quick brown fox"))))
            .unwrap();
    let (positions, first) =
        (all(text.attractor()), text.attractors().unwrap().iter().next().unwrap().unwrap());
    assert!(first.len() == positions.len() && first <= positions);
    for set in [positions, first] {
        text.check_attractor(set.iter().cloned()).unwrap();
        assert!((0..set.len()).all(|spare| {
            text.check_attractor([&set[..spare], &set[spare + 1..]].concat()).is_err()
        }));
    }
}

#[test]
fn an_attractor_is_checked_at_any_size() {
    // Kutsukake et al. count these positions from 1.
    let mut positions = [2u32, 3, 4, 6].map(|eighths| power(2, 197) * eighths - 1u32).to_vec();
    let word = text("thue-morse:200");
    word.check_attractor(positions.clone()).unwrap();
    positions[0] += 2u32;
    assert!(word.check_attractor(positions).unwrap_err().fault().is_some());
    let fib = text("fib:290");
    fib.check_attractor(all(fib.attractor())).unwrap();
    assert_eq!(
        fib.check_attractor([0, 1]).unwrap_err().to_string(),
        "the positions miss a factor; start: 2; length: 2"
    );
}

#[test]
fn net_occurrences_are_counted_at_any_size() {
    assert_eq!(
        [
            measure(&text("fib:1000"), "net-occurrences"),
            measure(&text("thue-morse:100"), "net-occurrences")
        ],
        [3u32, 9].map(BigUint::from)
    );
}

#[test]
fn what_must_be_written_out_has_a_limit() {
    refused(text("thue-morse:25").attractor(), ErrorKind::Limit, "16777216 letters");
    refused(text("fib:100").attractors(), ErrorKind::Limit, "letters");
    refused(text("fib:100").lz_end(), ErrorKind::Limit, "letters");
    refused(text("fib:100").lz78(), ErrorKind::Limit, "letters");
    assert_eq!(all(text("fib:100").attractor()).len(), 2);
}
