//! Windows of huge words: against counts over the grammar, and by identities.

use sturmian::{BigUint, Window};

use crate::checks::search::{cut, search, written};
use crate::checks::words::{forms, spell};
use crate::checks::{self, small};
use crate::support::{Random, huge_words};
use crate::twin::{self, far};

/// Shifts and slices of each huge word, of every size.
pub(crate) fn huge_windows(random: &mut Random) -> Vec<Window> {
    let mut windows = Vec::new();
    for index in huge_words() {
        let shift = index.shift(random.big_below(index.length())).unwrap();
        for source in [Window::from(&index), shift.clone()] {
            let shorter = index.length() >> random.below(index.length().bits() as usize - 12);
            windows.push(source.slice(..random.big_below(&(shorter - 3000u32)) + 3000u32).unwrap());
        }
        windows.push(shift);
    }
    windows
}

fn piece(window: &Window, start: &BigUint, length: usize) -> Vec<u8> {
    spell(&window.slice(start.clone()..start + length).unwrap())
}

#[test]
fn the_counts_of_two_overlapping_parts_add_up_to_that_over_the_grammar() {
    let mut random = Random(60);
    for index in huge_words() {
        for length in [1, 2, 5, 64, 65, 700, 1024, 2500] {
            let letters = far::letters(
                index.directive(),
                &random.big_below(&(index.length() - length)),
                length,
            );
            let split = random.big_below(&(index.length() - length));
            let parts = [index.slice(..&split + (length - 1)), index.slice(split..)];
            let sum: BigUint =
                parts.iter().map(|part| part.as_ref().unwrap().count_exact(&letters)).sum();
            assert_eq!(sum, far::count(index.directive(), &letters), "{index} {length}");
        }
    }
}

#[test]
fn counts_agree_with_floor_sums_and_with_the_mirror_images() {
    let mut random = Random(61);
    for window in huge_windows(&mut random) {
        for length in [1, 3, 20, 64, 65, 300, 2000] {
            let mut letters =
                piece(&window, &random.big_below(&(window.length() - length)), length);
            let count = window.count_exact(&letters);
            assert_eq!(window.reverse().count_exact(&twin::reversed(&letters)), count);
            assert_eq!(window.swap().count_exact(&twin::swapped(&letters)), count);
            for mismatches in [0, 2] {
                let pattern = written(&letters, mismatches);
                let hits = window.find(&pattern).unwrap();
                // A range is counted by floor sums, which know nothing of stretches.
                let later = hits.within(1u32..);
                let expected = later.count() + u32::from(hits.contains(0u32));
                assert_eq!(window.count(&pattern).unwrap(), expected, "{window} {length}");
                let listed = hits.positions().filter(|start| *start != BigUint::ZERO);
                assert!(listed.take(50).eq(later.positions().take(50)), "{window} {length}");
                letters[length / 2] = b'.';
            }
        }
    }
}

#[test]
fn the_normal_form_of_a_huge_window_has_its_period_and_its_letters() {
    let mut random = Random(62);
    for window in huge_windows(&mut random) {
        let form = window.normal_form();
        for _ in 0..20 {
            let position = random.big_below(window.length());
            let point = (form.first_point() + &position * form.p()) % form.period();
            let is_b = point + form.p() >= *form.period();
            assert_eq!(window.letter(position).unwrap() == b'b', is_b, "{window}");
        }
        let border = window.length() - form.period();
        let (front, back) = (window.slice(..border), window.slice(form.period().clone()..));
        assert!(front.unwrap().same_text(&back.unwrap()), "{window}");
        assert_eq!(window.reverse().normal_form().period(), form.period());
        let start = random.big_below(&(window.length() - 60u32));
        forms(&window.slice(start.clone()..&start + 60u32).unwrap(), &piece(&window, &start, 60));
    }
    for index in huge_words() {
        assert_eq!(*Window::from(&index).normal_form().period(), index.cdawg().path_count());
    }
}

#[test]
fn lengths_earn_their_tables_and_the_rest_go_without() {
    let mut random = Random(63);
    for gamma in [vec![1; 17], vec![2, 1, 300, 2, 2]] {
        let (index, word) = (checks::index(&gamma), twin::word(&gamma));
        let (window, text) =
            checks::search::window(&index, &word, word.len() / 3, 7..word.len() - 90);
        for length in 65..200 {
            for round in 0..=length + 1 {
                let edits = [(random.below(length), true)];
                let letters = cut(&word, random.below(word.len()), length, &edits[..round % 2]);
                let expected = text.windows(length).filter(|factor| *factor == letters).count();
                assert_eq!(small(&window.count_exact(&letters)), expected, "{window} {length}");
                if round >= length {
                    search(&window, &text, &written(&letters, 0), &letters, 5..900);
                }
            }
        }
    }
}
