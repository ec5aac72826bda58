//! Compressing, saving and loading.

use proptest::prelude::*;
use sturmian::input::Source;
use sturmian::internal::{Choice, Internal, Sorter};
use sturmian::{ErrorKind, Spelling, Text};

use crate::checks::stored::{any_content, any_rules, load, round_trip};
use crate::checks::{measure, spelled, total};
use crate::support::{Random, refused, text};
use crate::twin::search::occurrences;
use crate::twin::slp;

/// Copies of random letters, each with a few edits.
fn collection(random: &mut Random, length: usize, copies: usize) -> Vec<u8> {
    let mut version: Vec<u8> = (0..length).map(|_| random.pick(b"ACGTACGTACGT\n")).collect();
    let edited = |_| {
        version.remove(random.below(length));
        version.insert(random.below(length), random.pick(b"ACGT"));
        version.clone()
    };
    (0..copies).flat_map(edited).collect()
}

#[test]
fn every_short_text_comes_back() {
    for length in 0..=6 {
        for code in 0..3usize.pow(length) {
            let letters: Vec<u8> =
                (0..length).map(|at| b"a\0\xff"[code / 3usize.pow(at) % 3]).collect();
            round_trip(&Text::from_letters(&letters).unwrap());
        }
    }
}

#[test]
fn a_spelling_and_an_order_come_back() {
    for (word, alphabet) in
        [("fib:9[3..40]", "10"), ("tribonacci:7", "αβ\\xff"), ("thue-morse:5", "xyz")]
    {
        let text = Text::parse_in(word, &alphabet.parse().unwrap()).unwrap();
        let mut order = text.alphabet();
        order.reverse();
        for text in [text.with_order(&order).unwrap(), text] {
            assert_eq!(round_trip(&text), text);
        }
    }
    round_trip(&text("word:aé€\\xf0"));
}

#[test]
fn a_text_of_any_length_comes_back() {
    for word in [
        "fib:200000",
        "swap(fib:1000[7..10^200])",
        "1,10^40,3@5",
        "delete(fib:1000; 10^100)",
        "thue-morse:3000",
    ] {
        assert!(load(&text(word).to_slp().unwrap()).unwrap() == text(word), "{word}");
    }
    assert!(text("fib").to_slp().is_err());
}

#[test]
fn a_collection_is_small_and_answers_as_its_letters() {
    let random = &mut Random(1);
    let letters = collection(random, 30_000, 150);
    let plain =
        Text::from_letters(&letters).unwrap().choosing(Choice::Plain(Sorter::Quickest)).unwrap();
    let stored = load(&plain.to_slp().unwrap()).unwrap();
    assert!(spelled(&stored) == letters && stored.is_scanned());
    assert!(total(stored.grammar()) < measure(&plain, "lz77-phrases") * 3u32);
    for name in ["bwt-runs", "lz77-phrases", "lexparse-phrases", "factors"] {
        assert_eq!(measure(&stored, name), measure(&plain, name), "{name}");
    }
    let lengths = [1, 5, 32, 200].into_iter().flat_map(|length| [length; 20]);
    let patterns: Vec<&[u8]> =
        lengths.map(|length| &letters[random.below(letters.len() - 200)..][..length]).collect();
    assert_eq!(stored.count_each(&patterns), plain.count_each(&patterns));
    assert_eq!(
        stored.count_exact(patterns[70]).unwrap(),
        occurrences(&letters, patterns[70], 0).len().into()
    );
}

#[test]
fn a_stream_may_stop_and_start_being_repetitive() {
    let random = &mut Random(2);
    let (repetitive, noise) = (collection(random, 9_000, 1_000), collection(random, 1_500_000, 1));
    let letters = [
        &b"the quick brown fox jumps over the lazy dog\n".repeat(2000)[..],
        &repetitive,
        &noise,
        &repetitive,
        &repetitive,
    ]
    .concat();
    let source = Source::from_reader(std::io::Cursor::new(letters.clone()));
    assert!(spelled(Text::read(&source, &Spelling::default()).unwrap().text()) == letters);
}

#[test]
fn every_cut_and_every_changed_byte_is_refused() {
    let file = text("join(repeat(word:abc; 300); thue-morse:5)").to_slp().unwrap();
    for place in 0..file.len() {
        let mut changed = file.clone();
        changed[place] ^= 0x10;
        for damaged in [&changed[..], &file[..place.max(1)], &[&file[..], &file[..=place]].concat()]
        {
            refused(load(damaged), ErrorKind::Io, "damaged");
        }
    }
}

#[test]
fn a_right_checksum_excuses_nothing() {
    let faults: [(&[u8], &str); 10] = [
        (b"\x02\0\0\0\x01\x01\x01", "uses itself"),
        (b"\x02\0\0\0\x02\0a\x01\0\x01", "below 2"),
        (b"\x02\0\0\0\x01\0a\0", "bytes follow"),
        (b"\x02\0\0\0\xff\xff\xff\x7f", "too soon"),
        (b"\x02\0\0\x02", "no known kind"),
        (b"\x82\0\0\0\0", "flags"),
        (b"\x03\x02a0b0\0\0\0", "valid spelling"),
        (b"\x03\x02a0b1\0\0\x01\0c", "no spelling"),
        (b"\x02\0\x02aa\0\0", "twice"),
        (b"\0\0\0\x01ab\x01\x01\0\x03", "outside"),
    ];
    for (content, cause) in faults {
        refused(load(&slp::file(content)), ErrorKind::Io, cause);
    }
}

proptest! {
    #[test]
    fn any_rules_load(bytes in prop::collection::vec(any::<u8>(), 0..50)) {
        prop_assert!(any_rules(&bytes));
    }

    #[test]
    fn a_changed_content_is_refused_or_consistent(place in 0..60usize, byte in any::<u8>(), word in 0..3usize) {
        let text = Text::parse_in(["fib:100[3..]", "tribonacci:5", "repeat(word:001; 7)"][word], &"012".parse().unwrap()).unwrap();
        let file = text.to_slp().unwrap();
        let mut content = file[12..file.len() - 4].to_vec();
        let place = place % content.len();
        let is_same = std::mem::replace(&mut content[place], byte) == byte;
        prop_assert!(any_content(&content) || !is_same);
    }
}
