//! Windows of huge words: against counts over the grammar, and by identities.

use sturmian::text::RunFilter;
use sturmian::{BigUint, Index, Measure, Text};

use crate::checks::search::{cut, search, written};
use crate::checks::words::forms;
use crate::checks::{
    self, all, decimal, finite, len, rows, small, spelled, standard, starts, total,
};
use crate::support::{Random, find_part, huge_words, power, text, with_text};
use crate::twin::{self, far};

/// Shifts and slices of each huge word, of every size.
pub(crate) fn huge_windows(random: &mut Random) -> Vec<Text> {
    let mut windows = Vec::new();
    for (index, whole) in huge_words().into_iter().map(with_text) {
        let shift = whole.shift(random.big_below(index.length())).unwrap();
        for source in [whole.clone(), shift.clone()] {
            let shorter = index.length() >> random.below(index.length().bits() as usize - 12);
            windows.push(source.slice(..random.big_below(&(shorter - 3000u32)) + 3000u32).unwrap());
        }
        windows.push(shift);
    }
    windows
}

fn piece(window: &Text, start: &BigUint, length: usize) -> Vec<u8> {
    spelled(&window.slice(start.clone()..start + length).unwrap())
}

#[test]
fn the_counts_of_two_overlapping_parts_add_up_to_that_over_the_grammar() {
    let mut random = Random(60);
    for (index, whole) in huge_words().into_iter().map(with_text) {
        for length in [1, 2, 5, 64, 65, 700, 1024, 2500] {
            let letters = far::letters(
                index.directive(),
                &random.big_below(&(index.length() - length)),
                length,
            );
            let split = random.big_below(&(index.length() - length));
            let parts = [whole.slice(..&split + (length - 1)), whole.slice(split..)];
            let sum: BigUint =
                parts.iter().map(|part| finite(part.as_ref().unwrap().count_exact(&letters))).sum();
            assert_eq!(sum, far::count(index.directive(), &letters), "{index} {length}");
        }
    }
}

#[test]
fn counts_agree_with_floor_sums_and_with_the_mirror_images() {
    let mut random = Random(61);
    for window in huge_windows(&mut random) {
        for length in [1, 3, 20, 64, 65, 300, 2000] {
            let mut letters = piece(&window, &random.big_below(&(len(&window) - length)), length);
            let count = finite(window.count_exact(&letters));
            assert_eq!(
                finite(window.reverse().unwrap().count_exact(&twin::reversed(&letters))),
                count
            );
            assert_eq!(finite(window.swap().unwrap().count_exact(&twin::swapped(&letters))), count);
            for mismatches in [0, 2] {
                let pattern = written(&letters, mismatches);
                let hits = window.find(&pattern).unwrap();
                // A range is counted by floor sums, which know nothing of stretches.
                let later = hits.within(1u32..).unwrap();
                let expected = finite(later.count()) + u32::from(hits.contains(0u32).unwrap());
                assert_eq!(finite(window.count(&pattern)), expected, "{window} {length}");
                let listed = starts(&hits).filter(|start| *start != BigUint::ZERO);
                assert!(listed.take(50).eq(starts(&later).take(50)), "{window} {length}");
                letters[length / 2] = b'.';
            }
        }
    }
}

#[test]
fn the_normal_form_of_a_huge_window_has_its_period_and_its_letters() {
    let mut random = Random(62);
    for window in huge_windows(&mut random) {
        let form = window.normal_form().unwrap();
        for _ in 0..20 {
            let position = random.big_below(len(&window));
            let point = (form.first_point() + &position * form.p()) % form.period();
            let is_b = point + form.p() >= *form.period();
            assert_eq!(window.letter(position).unwrap() == b'b', is_b, "{window}");
        }
        let border = len(&window) - form.period();
        let (front, back) = (window.slice(..border), window.slice(form.period().clone()..));
        assert_eq!(front.unwrap(), back.unwrap(), "{window}");
        assert_eq!(window.reverse().unwrap().normal_form().unwrap().period(), form.period());
        let start = random.big_below(&(len(&window) - 60u32));
        forms(&window.slice(start.clone()..&start + 60u32).unwrap(), &piece(&window, &start, 60));
    }
    for (index, whole) in huge_words().into_iter().map(with_text) {
        assert_eq!(*whole.normal_form().unwrap().period(), index.cdawg().path_count());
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
                assert_eq!(
                    small(&finite(window.count_exact(&letters))),
                    expected,
                    "{window} {length}"
                );
                if round >= length {
                    search(&window, &text, &written(&letters, 0), &letters, 5..900);
                }
            }
        }
    }
}

fn measures(window: &Text) -> Vec<(&'static str, String)> {
    let value = |measure: Measure| (measure.name(), decimal(window, measure.name(), 30).unwrap());
    Measure::all().filter(|measure| measure.is_listed()).map(value).collect()
}

#[test]
fn measures_do_not_depend_on_the_description_and_most_survive_both_mirrors() {
    for window in huge_windows(&mut Random(64)).iter().step_by(2) {
        let values = measures(window);
        assert_eq!(measures(&window.canonical().unwrap()), values, "{window}");
        let without = |names: &[&str], mut values: Vec<(&'static str, String)>| {
            values.retain(|(name, _)| !names.contains(name));
            values
        };
        let ordered: Vec<&str> =
            Measure::all().filter(|m| m.depends_on_order()).map(Measure::name).collect();
        assert_eq!(
            without(&ordered, measures(&window.swap().unwrap())),
            without(&ordered, values.clone())
        );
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
        assert_eq!(
            without(&directed, measures(&window.reverse().unwrap())),
            without(&directed, values)
        );
    }
}

#[test]
fn a_window_that_spells_a_standard_word_has_its_values() {
    for (index, whole) in huge_words().into_iter().map(with_text) {
        let longer =
            Index::new([index.directive(), &[power(10, 20), 2u32.into()]].concat()).unwrap();
        let start = index.length() * 12345u32;
        let window = longer.text().slice(start.clone()..start + index.length()).unwrap();
        assert_eq!(standard(&window.canonical().unwrap()), Some(&index));
        assert_eq!(measures(&window), measures(&whole), "{index}");
        let third = index.length() / 3u32;
        assert_eq!(window.sa(third.clone()), whole.sa(third.clone()));
        assert_eq!(window.isa(third.clone()), whole.isa(third));
        assert_eq!(all(window.bwt()), all(whole.bwt()));
        assert_eq!(total(window.special_prefixes()), total(whole.special_prefixes()));
    }
}

#[test]
fn listings_of_huge_windows_agree_with_search_and_with_each_other() {
    let mut random = Random(65);
    for window in huge_windows(&mut random) {
        let (length, at) = (len(&window), random.big_below(&(len(&window) - 30u32)));
        let sorted = all(window.sa_entries(at.clone()..&at + 4u32));
        let shared = rows(window.lcp_entries(&at + 1u32..&at + 4u32));
        for (pair, common) in sorted.windows(2).zip(shared) {
            assert_eq!(finite(window.lce(pair[0].clone(), pair[1].clone())), common, "{window}");
            let [low, high] = [0, 1].map(|side| window.letter(&pair[side] + &common).ok());
            assert!(low < high, "{window}");
        }
        assert_eq!(window.isa(sorted[3].clone()).unwrap(), &at + 3u32);
        let later = rows(window.isa_entries(&at..)).nth(20).unwrap();
        assert_eq!(window.sa(later).unwrap(), &at + 20u32);

        for factor in rows(window.factors(&at + 1u32)).take(2) {
            let hits = find_part(&window, factor.start(), &(&at + 1u32));
            assert_eq!(
                (starts(&hits).next(), hits.count().unwrap()),
                (Some(factor.start().clone()), factor.count().clone())
            );
        }
        for phrase in rows(window.lz77())
            .filter(|phrase| phrase.source().is_some())
            .step_by(200)
            .chain(rows(window.lz77()).last())
        {
            let first = starts(&find_part(&window, phrase.start(), phrase.length())).next();
            assert_eq!(first.as_ref(), phrase.source().or(Some(phrase.start())), "{window}");
        }
        for from in [BigUint::ZERO, at, length - 2000u32] {
            let runs: Vec<_> =
                rows(window.runs_within(&from.., &RunFilter::default())).take(30).collect();
            for run in &runs {
                let reach = finite(window.lce(run.start().clone(), run.start() + run.period()));
                assert_eq!(reach + run.period(), *run.length(), "{window}");
            }
            let end = runs.last().map_or(length, |run| run.start());
            let listed = runs.iter().filter(|run| run.start() < end).count();
            assert_eq!(
                total(window.runs_within(&from..end, &RunFilter::default())),
                listed.into(),
                "{window}"
            );
        }
    }
}

/// Each of these counts is a sum of Fibonacci numbers and a constant, along prefixes whose lengths are.
#[test]
fn a_family_of_prefixes_follows_the_recurrence_of_its_small_members() {
    let (word, lengths) = (text("fib:1000"), far::lengths(&vec![BigUint::ONE; 1000]));
    let length = |k: usize| &lengths[k] + &lengths[k - 3];
    let text = twin::word(&[1; 16]);
    let runs = |k: usize| total(word.slice(..length(k)).unwrap().runs());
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
