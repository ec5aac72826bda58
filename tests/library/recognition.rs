//! Recognition of texts long enough to be compared in blocks, as people save them.

use std::io::{self, BufReader, Read};

use sturmian::{ErrorKind, recognize};

use crate::checks::words::{laid_out, long_recognition};
use crate::checks::{self, range_from, spelled, standard};
use crate::support::{Random, refused};
use crate::twin;

/// Words of 30,000 to 150,000 letters, some of which stay periodic for many thousands.
fn long_words() -> Vec<Vec<u64>> {
    vec![
        vec![1; 22],
        vec![1; 23],
        vec![0, 2, 1, 3, 1, 4, 1, 5, 9, 2, 6],
        vec![9000, 2, 3],
        vec![0, 5000, 1, 7],
        vec![1, 4500, 2, 2],
        vec![2, 1, 3, 900, 4],
        vec![70, 80, 9],
    ]
}

fn slice(word: &[u8], random: &mut Random) -> Vec<u8> {
    let margins = (random.below(word.len() / 3), word.len() - random.below(word.len() / 3));
    word[range_from(margins, word.len())].to_vec()
}

fn offset(file: &[u8]) -> u64 {
    match recognize(file, None).unwrap_err().kind() {
        ErrorKind::NotSturmian { offset, .. } => offset,
        other => panic!("{other:?}"),
    }
}

#[test]
fn the_linear_test_of_balance_agrees_with_the_definition() {
    for length in 0..=14 {
        for code in 0..1u32 << length {
            let text: Vec<u8> = (0..length).map(|i| b'a' + (code >> i & 1) as u8).collect();
            assert_eq!(twin::search::is_balanced_by_runs(&text), twin::search::is_balanced(&text));
        }
    }
}

#[test]
fn a_whole_word_gives_its_directive_sequence() {
    for gamma in long_words() {
        let found = recognize(&twin::word(&gamma)[..], None).unwrap();
        assert_eq!(standard(found.word()), Some(&checks::index(&gamma)));
    }
}

#[test]
fn a_shift_is_described_as_one() {
    let mut random = Random(44);
    for gamma in long_words() {
        let mut text = twin::word(&gamma);
        for _ in 0..10 {
            let start = random.below(text.len());
            text.rotate_left(start);
            let found = recognize(&text[..], None).unwrap();
            assert_eq!(*found.word().index().unwrap().length(), text.len().into());
            assert!(spelled(found.word()) == text, "{} spells another text", found.word());
        }
    }
}

#[test]
fn random_slices_round_trip_in_any_layout() {
    let mut random = Random(41);
    for gamma in long_words() {
        let word = twin::word(&gamma);
        for separator in ["", "\n", "\r\n", "\r", " \t\n\n", "\u{a0}"] {
            let text = slice(&word, &mut random);
            let alphabet = random.pick(&["ab", "01", "AB", "αβ", "xé"]);
            let file = laid_out(&text, alphabet, random.pick(&[1, 60, 4097, 20_000]), separator);
            let header = random.pick(&["", "\n\n"]);
            let buffer = random.pick(&[1, 61, 8192, 1 << 20]);
            long_recognition(&format!("{header}{file}"), buffer, &text, alphabet);
        }
    }
}

#[test]
fn case_counts_unless_an_alphabet_is_given_and_nothing_is_a_comment() {
    assert_eq!((offset(b"aAb"), offset(b"abaab # a note")), (2, 5));
    let found = recognize(&b"AbaAB"[..], Some("ab".parse().unwrap())).unwrap();
    assert_eq!(spelled(found.word()), b"abaab");
}

#[test]
fn one_wrong_letter_anywhere_gives_the_end_of_the_balanced_prefix() {
    let mut random = Random(43);
    for gamma in long_words() {
        let text = slice(&twin::word(&gamma), &mut random);
        let n = text.len();
        let anywhere: Vec<usize> = (0..20).map(|_| random.below(n)).collect();
        for place in
            [0, 1, 4095, 4096, 4097, 4098, 8191, 8192, n - 2, n - 1].into_iter().chain(anywhere)
        {
            let mut wrong = text.clone();
            wrong[place] ^= 3;
            let file = laid_out(&wrong, "01", random.pick(&[70, n]), "\r\n");
            long_recognition(&file, random.pick(&[100, 1 << 20]), &wrong, "01");
        }
    }
}

#[test]
fn a_third_character_gives_its_offset_in_letters() {
    let word = twin::word(&[1; 22]);
    for place in [2, 4096, 30_000, word.len() - 1] {
        for stranger in [b'c', 0, 0xff] {
            let mut text = word.clone();
            text[place] = stranger;
            let lines: Vec<&[u8]> = text.chunks(80).collect();
            assert_eq!(offset(&lines.join(&b'\n')), place as u64);
        }
    }
}

/// Past some megabytes, each round of the comparison has two halves.
#[test]
fn a_fault_in_either_half_of_a_round_gives_its_offset() {
    let mut word = twin::word(&[1; 35]);
    let found = recognize(&word[..], None).unwrap();
    assert!(*found.word() == "fib:35".parse().unwrap());
    for place in (4_000_000..word.len()).step_by(1_500_007).chain([word.len() - 1]) {
        let letter = std::mem::replace(&mut word[place], b'c');
        assert_eq!(offset(&word), place as u64);
        word[place] = letter;
    }
}

#[test]
fn the_alphabet_is_given_or_found() {
    let cases = [
        ("10110", None, "babba", "01"),
        ("10110", Some("10"), "abaab", "10"),
        ("aAaaA", None, "babba", "Aa"),
        ("111", None, "bbb", "01"),
        ("bb", None, "bb", "ab"),
        ("xx", Some("yx"), "bb", "yx"),
        ("#.##.", Some("#."), "abaab", "#."),
        ("", None, "", "ab"),
        (" \n", None, "", "ab"),
        ("#.##.", None, "abaab", "#."),
    ];
    for (file, given, letters, alphabet) in cases {
        let found = recognize(file.as_bytes(), given.map(|text| text.parse().unwrap())).unwrap();
        assert_eq!(spelled(found.word()), letters.as_bytes(), "{file}");
        assert_eq!(found.alphabet().to_string(), alphabet, "{file}");
    }
    assert_eq!(spelled(recognize(&b"xxx"[..], None).unwrap().word()), b"aaa");
}

#[test]
fn a_failed_read_is_not_the_end_of_the_text() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("the disk is gone"))
        }
    }
    let word = twin::word(&[1; 22]);
    for length in [0, 5, word.len()] {
        let reader = BufReader::new(word[..length].chain(Broken));
        refused(recognize(reader, None), ErrorKind::Io, "the disk is gone");
    }
}
