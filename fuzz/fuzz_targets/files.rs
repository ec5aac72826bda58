//! The readers of texts, pattern files, printed grammars, RePair's files and stored texts; search by lines; the worst edit; attractors and parses.
#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};
use sturmian_fuzz::checks::{attractors, edits, files, grammar_files, lines, parsers, stored};
use sturmian_fuzz::{Check, by_first_byte, keep_if_quick};

const CHECKS: &[Check] = &[
    any_file,
    pattern_file,
    grammar_file,
    repair_file,
    stored_file,
    matching_lines,
    worst_edit,
    attractors_and_parses,
];

/// Any bytes as a file, and any text in each layout, whole and with one letter replaced.
fn any_file(bytes: &[u8]) -> Corpus {
    files::any_bytes(bytes);
    if let [layout, place, character, rest @ ..] = bytes {
        let letters: Vec<u8> = rest.iter().map(|byte| b'a' + byte % 2).collect();
        if letters.len() >= 20 && letters.contains(&b'a') && letters.contains(&b'b') {
            let layout = usize::from(*layout) % files::LAYOUTS.len();
            let character = char::from(b'!' + character % 94);
            files::round_trip(&letters, layout);
            files::one_letter_replaced(&letters, layout, usize::from(*place), character);
        }
    }
    Corpus::Keep
}

fn pattern_file(bytes: &[u8]) -> Corpus {
    keep_if_quick(|| parsers::pattern_file(bytes))
}

fn grammar_file(bytes: &[u8]) -> Corpus {
    keep_if_quick(|| grammar_files::grammar(bytes))
}

fn repair_file(bytes: &[u8]) -> Corpus {
    grammar_files::repair(bytes, tempfile::tempdir().unwrap().path());
    Corpus::Keep
}

fn stored_file(bytes: &[u8]) -> Corpus {
    keep_if_quick(|| stored::any_rules(bytes) & stored::any_content(bytes))
}

fn matching_lines(bytes: &[u8]) -> Corpus {
    lines::any(bytes);
    Corpus::Keep
}

fn worst_edit(bytes: &[u8]) -> Corpus {
    edits::any(bytes);
    Corpus::Keep
}

fn attractors_and_parses(bytes: &[u8]) -> Corpus {
    attractors::any(bytes);
    Corpus::Keep
}

fuzz_target!(|bytes: &[u8]| -> Corpus { by_first_byte(CHECKS, bytes) });
