use std::ops::Range;

use sturmian::suffixes::{BwtRuns, Entries};

use super::subwords::directive;
use super::{Text, big, small};
use crate::twin::{self, suffixes as naive};

/// The suffix array, its inverse and the LCP array.
pub fn naive_arrays(word: &[u8]) -> [Vec<usize>; 3] {
    let sa = naive::suffix_array(word);
    let isa = inverse(&sa);
    [sa, isa, naive::lcp(word)]
}

pub fn inverse(permutation: &[usize]) -> Vec<usize> {
    let mut inverse = vec![0; permutation.len()];
    permutation.iter().enumerate().for_each(|(i, &image)| inverse[image] = i);
    inverse
}

/// The entries in `range`: one by one, as a stream, and through buffers of `block` entries.
pub fn arrays(text: &impl Text, expected: &[Vec<usize>; 3], range: Range<usize>, block: usize) {
    let window = &text.window();
    let streams = [
        window.sa_entries(range.clone()),
        window.isa_entries(range.clone()),
        window.lcp_entries(range.clone()),
    ];
    for (stream, expected) in streams.into_iter().zip(expected) {
        let (mut stream, expected): (Entries, _) = (stream.unwrap(), &expected[range.clone()]);
        assert_eq!(
            stream.clone().map(|entry| small(&entry)).collect::<Vec<_>>(),
            expected,
            "{window} {range:?}"
        );
        let (mut buffer, mut filled) = (vec![0u32; block], Vec::new());
        while let count @ 1.. = stream.fill(&mut buffer).unwrap() {
            filled.extend(buffer[..count].iter().map(|&entry| entry as usize));
        }
        assert_eq!(filled, expected, "{window} {range:?} {block}");
    }
    let at = range.start;
    let single = [window.sa(at), window.isa(at), window.lcp(at)].map(|entry| entry.ok());
    assert_eq!(
        single,
        expected.each_ref().map(|array| array.get(at).copied().map(big)),
        "{window} {at}"
    );
}

pub fn lce(text: &impl Text, word: &[u8], i: usize, j: usize) {
    let window = &text.window();
    let expected = (i.max(j) < word.len()).then(|| big(naive::lce(word, i, j)));
    assert_eq!(window.lce(i, j).ok(), expected, "{window} {i} {j}");
}

pub fn compression(text: &impl Text, word: &[u8]) {
    let window = &text.window();
    let spell = |runs: BwtRuns| {
        let runs: Vec<Vec<u8>> = runs.map(|run| vec![run.letter(); small(run.length())]).collect();
        assert!(runs.windows(2).all(|pair| pair[0][0] != pair[1][0]), "{window}");
        assert!(window.as_standard().is_none_or(|index| runs.len() <= index.directive().len() + 3));
        runs.concat()
    };
    assert_eq!(
        spell(window.bwt()),
        if word.is_empty() { Vec::new() } else { naive::bwt(word) },
        "{window}"
    );
    // A text is a power of a shift of a standard word exactly when its square is balanced.
    let is_cyclic = twin::search::is_balanced_by_runs(&word.repeat(2));
    let cyclic = is_cyclic.then(|| naive::cyclic_bwt(word));
    assert_eq!(window.cyclic_bwt().ok().map(spell), cyclic, "{window}");
    let most =
        [window.bwt().size_hint().1, window.lz77().size_hint().1, window.lyndon().size_hint().1];
    let found = [window.bwt().count(), window.lz77().count(), window.lyndon().count()];
    assert!(most.into_iter().zip(found).all(|(most, found)| most >= Some(found)), "{window}");
    let phrases: Vec<_> = window
        .lz77()
        .map(|p| (small(p.start()), small(p.length()), p.source().map(small)))
        .collect();
    assert_eq!(phrases, naive::lz77(word), "{window}");
    let groups: Vec<_> =
        window.lyndon().map(|g| (small(g.start()), small(g.length()), small(g.count()))).collect();
    assert_eq!(groups, naive::lyndon(word), "{window}");
    assert_eq!(window.lyndon_factor_count(), big(groups.iter().map(|group| group.2).sum()));

    let (rules, gamma) = (window.rules(), directive(window));
    let basic =
        |level: i64| usize::try_from(level).map_or(b"b".to_vec(), |k| twin::word(&gamma[..k]));
    let spelled = rules.text().map_or_else(
        || twin::word(&gamma),
        |powers| {
            powers
                .iter()
                .flat_map(|power| basic(power.level()).repeat(small(power.exponent())))
                .collect()
        },
    );
    assert_eq!(
        (&spelled[..], rules.text().is_none()),
        (word, twin::search::is_standard(word)),
        "{window}"
    );

    let Some(grammar) = window.binary_grammar() else { return assert!(word.is_empty()) };
    let mut symbols = vec![b"a".to_vec(), b"b".to_vec()];
    for [left, right] in grammar.rules() {
        symbols.push([&symbols[*left as usize][..], &symbols[*right as usize]].concat());
    }
    assert_eq!(symbols[grammar.start() as usize], word);
}
