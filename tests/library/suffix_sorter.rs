//! Long texts against libsais, a general suffix sorter, and against textbook algorithms.

use libsais::{BwtConstruction, SuffixArrayConstruction};
use sturmian::Window;
use sturmian::suffixes::{Entries, Entry};

use crate::checks::suffixes::inverse;
use crate::checks::{self, small};
use crate::support::Random;
use crate::twin::{self, linear};

fn filled<E: Entry + Default + Copy + Into<u64>>(mut entries: Entries, block: usize) -> Vec<usize> {
    let (mut buffer, mut all) = (vec![E::default(); block], Vec::new());
    while let count @ 1.. = entries.fill(&mut buffer).unwrap() {
        all.extend(buffer[..count].iter().map(|&entry| entry.into() as usize));
    }
    all
}

fn compare(gamma: &[u64]) {
    let (index, text) = (checks::index(gamma), twin::word(gamma));
    assert!(text.len() >= 1_000_000);
    compare_text(&index.into(), &text);
}

fn compare_text(index: &Window, text: &[u8]) {
    let n = text.len();
    let sorted = SuffixArrayConstruction::for_text(text).in_owned_buffer32().single_threaded();
    let permuted = sorted.run().unwrap().plcp_construction().single_threaded().run().unwrap();
    let arrays = permuted.lcp_construction().single_threaded().run().unwrap();
    let [sa, lcp] = [arrays.suffix_array(), arrays.lcp()]
        .map(|array| array.iter().map(|&entry| entry as usize).collect::<Vec<_>>());
    let isa = inverse(&sa);
    assert_eq!(small(&index.factor_count()), n * (n + 1) / 2 - lcp.iter().sum::<usize>());

    for (range, narrow, wide) in
        [(0..n, n + 1, 4096), (n / 3..n / 2, 1, 7), (n - 70_001..n, 1000, 65_537)]
    {
        let streams = [
            ("sa", index.sa_entries(range.clone()).unwrap(), &sa),
            ("isa", index.isa_entries(range.clone()).unwrap(), &isa),
            ("lcp", index.lcp_entries(range.clone()).unwrap(), &lcp),
        ];
        for (name, entries, expected) in streams {
            let expected = &expected[range.clone()];
            assert!(filled::<u32>(entries.clone(), narrow) == expected, "{name} {index} {range:?}");
            assert!(filled::<u64>(entries, wide) == expected, "{name} {index} {range:?}");
        }
    }

    // libsais leaves the sentinel out, and says where it belongs.
    let transform = BwtConstruction::for_text(text).with_owned_temporary_array_buffer32();
    let (mut bwt, sentinel) = transform.single_threaded().run().unwrap().into_parts();
    bwt.insert(sentinel, b'$');
    let runs = index.bwt().flat_map(|run| vec![run.letter(); small(run.length())]);
    assert!(runs.eq(bwt), "{index}");
}

#[test]
fn words_that_end_in_a() {
    compare(&[1; 30]);
    compare(&[3, 700, 2, 190]);
}

#[test]
fn words_that_end_in_b() {
    compare(&[1; 29]);
    compare(&[0, 2, 9000, 1, 40]);
}

#[test]
fn slices_of_a_hundred_thousand_letters() {
    let mut random = Random(70);
    for gamma in
        [&[1; 27][..], &[3, 700, 2, 190], &[0, 2, 9000, 1, 40], &[2, 1, 5, 3, 1, 9, 2, 4, 7, 6]]
    {
        let (index, word) = (checks::index(gamma), twin::word(gamma));
        for shift in [0, random.below(word.len()), random.below(word.len())] {
            let (window, text) =
                checks::search::window(&index, &word, shift, 0..80_000 + random.below(40_000));
            compare_text(&window, &text);
            assert_eq!(small(&window.period()), text.len() - linear::borders(&text)[text.len()]);
            let runs = linear::runs(&text);
            checks::repetitions::listing(&window, &runs, None, None, 30_000..70_000);
            assert_eq!(
                small(&window.total_run_length()),
                runs.iter().map(|run| run.1).sum::<usize>()
            );
            let phrases =
                window.lz77().map(|p| (small(p.start()), small(p.length()), p.source().map(small)));
            assert_eq!(phrases.collect::<Vec<_>>(), linear::lz77(&text), "{window}");
            let groups =
                window.lyndon().map(|g| (small(g.start()), small(g.length()), small(g.count())));
            assert_eq!(groups.collect::<Vec<_>>(), linear::lyndon(&text), "{window}");
        }
    }
}
