//! Windows of huge words: against counts over the grammar, and by identities.

use sturmian::{BigUint, Index, Measure, Window};

use crate::checks::search::{cut, search, written};
use crate::checks::words::{forms, spell};
use crate::checks::{self, small};
use crate::support::{Random, huge_words, power};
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

fn measures(window: &Window) -> Vec<(&'static str, String)> {
    let value = |measure: Measure| (measure.name(), window.measure_decimal(measure, 30).unwrap());
    Measure::all().map(value).collect()
}

#[test]
fn measures_do_not_depend_on_the_description_and_most_survive_both_mirrors() {
    for window in huge_windows(&mut Random(64)).iter().step_by(2) {
        let values = measures(window);
        assert_eq!(measures(&window.canonical()), values, "{window}");
        let without = |names: &[&str], mut values: Vec<(&'static str, String)>| {
            values.retain(|(name, _)| !names.contains(name));
            values
        };
        let ordered: Vec<&str> =
            Measure::all().filter(|m| m.depends_on_order()).map(Measure::name).collect();
        assert_eq!(without(&ordered, measures(&window.swap())), without(&ordered, values.clone()));
        let directed = [
            &ordered[..],
            &[
                "critical-point",
                "lz77-phrases",
                "suffix-exponent",
                "suffixient-size",
                "cdawg-edges",
            ],
        ]
        .concat();
        assert_eq!(without(&directed, measures(&window.reverse())), without(&directed, values));
    }
}

#[test]
fn a_window_that_spells_a_standard_word_has_its_values() {
    for index in huge_words() {
        let longer =
            Index::new([index.directive(), &[power(10, 20), 2u32.into()]].concat()).unwrap();
        let start = index.length() * 12345u32;
        let window = longer.slice(start.clone()..start + index.length()).unwrap();
        assert_eq!(window.canonical().as_standard(), Some(&index));
        assert_eq!(measures(&window), measures(&(&index).into()), "{index}");
        let third = index.length() / 3u32;
        assert_eq!(window.sa(third.clone()), index.sa(third.clone()));
        assert_eq!(window.isa(third.clone()), index.isa(third));
        assert!(
            window.bwt().eq(index.bwt())
                && window.special_prefix_count() == index.special_prefix_count()
        );
    }
}

#[test]
fn listings_of_huge_windows_agree_with_search_and_with_each_other() {
    let mut random = Random(65);
    for window in huge_windows(&mut random) {
        let (total, at) = (window.length(), random.big_below(&(window.length() - 30u32)));
        let part = |start: &BigUint, length: &BigUint| {
            window.slice(start.clone()..start + length).unwrap()
        };
        let find =
            |piece: Window| window.find(&sturmian::Pattern::from_word(piece).unwrap()).unwrap();
        let starts: Vec<BigUint> = window.sa_entries(at.clone()..&at + 4u32).unwrap().collect();
        let shared = window.lcp_entries(&at + 1u32..&at + 4u32).unwrap();
        for (pair, common) in starts.windows(2).zip(shared) {
            assert_eq!(window.lce(pair[0].clone(), pair[1].clone()).unwrap(), common, "{window}");
            let [low, high] = [0, 1].map(|side| window.letter(&pair[side] + &common).ok());
            assert!(low < high, "{window}");
        }
        assert_eq!(window.isa(starts[3].clone()).unwrap(), &at + 3u32);
        let later = window.isa_entries(at.clone()..).unwrap().nth(20).unwrap();
        assert_eq!(window.sa(later).unwrap(), &at + 20u32);

        for factor in window.factors(&at + 1u32).take(2) {
            let hits = find(part(factor.start(), &(&at + 1u32)));
            assert_eq!(
                (hits.positions().next(), hits.count()),
                (Some(factor.start().clone()), factor.count().clone())
            );
        }
        for phrase in window
            .lz77()
            .filter(|phrase| phrase.source().is_some())
            .step_by(200)
            .chain(window.lz77().last())
        {
            let first = find(part(phrase.start(), phrase.length())).positions().next();
            assert_eq!(first.as_ref(), phrase.source().or(Some(phrase.start())), "{window}");
        }
        for from in [BigUint::ZERO, at, total - 2000u32] {
            let runs: Vec<_> = window.runs().iter_within(from.clone()..).take(30).collect();
            for run in &runs {
                let reach = window.lce(run.start().clone(), run.start() + run.period()).unwrap();
                assert_eq!(reach + run.period(), *run.length(), "{window}");
            }
            let end = runs.last().map_or(total, |run| run.start());
            let listed = runs.iter().filter(|run| run.start() < end).count();
            assert_eq!(window.runs().count_within(from..end.clone()), listed.into(), "{window}");
        }
    }
}

/// Each of these counts is a sum of Fibonacci numbers and a constant, along prefixes whose lengths are.
#[test]
fn a_family_of_prefixes_follows_the_recurrence_of_its_small_members() {
    let (word, lengths) =
        ("fib:1000".parse::<Window>().unwrap(), far::lengths(&vec![BigUint::ONE; 1000]));
    let length = |k: usize| &lengths[k] + &lengths[k - 3];
    let text = twin::word(&[1; 16]);
    let runs = |k: usize| word.slice(..length(k)).unwrap().runs().count();
    let naive = |k: usize| twin::repetitions::runs(&text[..small(&length(k))]).len() as i64;
    // Two steps apart, since the words end in ab and ba by turns.
    let constant = naive(14) - 3 * naive(12) + naive(10);
    assert_eq!(constant, naive(12) - 3 * naive(10) + naive(8));
    for k in [20, 100, 900] {
        let difference = num_bigint::BigInt::from(runs(k + 2) + runs(k - 2))
            - num_bigint::BigInt::from(runs(k) * 3u32);
        assert_eq!(difference, constant.into());
    }
}
