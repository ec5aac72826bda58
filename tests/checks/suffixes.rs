use std::ops::Range;

use sturmian::Index;
use sturmian::suffixes::{BwtRuns, Entries};

use super::{big, small};
use crate::twin::suffixes as naive;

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
pub fn arrays(index: &Index, expected: &[Vec<usize>; 3], range: Range<usize>, block: usize) {
    let streams = [
        index.sa_entries(range.clone()),
        index.isa_entries(range.clone()),
        index.lcp_entries(range.clone()),
    ];
    for (stream, expected) in streams.into_iter().zip(expected) {
        let (mut stream, expected): (Entries, _) = (stream.unwrap(), &expected[range.clone()]);
        assert_eq!(
            stream.clone().map(|entry| small(&entry)).collect::<Vec<_>>(),
            expected,
            "{index} {range:?}"
        );
        let (mut buffer, mut filled) = (vec![0u32; block], Vec::new());
        while let count @ 1.. = stream.fill(&mut buffer).unwrap() {
            filled.extend(buffer[..count].iter().map(|&entry| entry as usize));
        }
        assert_eq!(filled, expected, "{index} {range:?} {block}");
    }
    let at = range.start;
    let single = [index.sa(at), index.isa(at), index.lcp(at)].map(|entry| entry.ok());
    assert_eq!(
        single,
        expected.each_ref().map(|array| array.get(at).copied().map(big)),
        "{index} {at}"
    );
}

pub fn lce(index: &Index, word: &[u8], i: usize, j: usize) {
    let expected = (i.max(j) < word.len()).then(|| big(naive::lce(word, i, j)));
    assert_eq!(index.lce(i, j).ok(), expected, "{index} {i} {j}");
}

pub fn compression(index: &Index, word: &[u8]) {
    let spell = |runs: BwtRuns| {
        let runs: Vec<Vec<u8>> = runs.map(|run| vec![run.letter(); small(run.length())]).collect();
        assert!(runs.windows(2).all(|pair| pair[0][0] != pair[1][0]), "{index}");
        assert!(runs.len() <= index.directive().len() + 3);
        runs.concat()
    };
    assert_eq!(spell(index.bwt()), naive::bwt(word), "{index}");
    assert_eq!(spell(index.cyclic_bwt()), naive::cyclic_bwt(word), "{index}");
    let phrases: Vec<_> = index
        .lz77()
        .map(|p| (small(p.start()), small(p.length()), p.source().map(small)))
        .collect();
    assert_eq!(phrases, naive::lz77(word), "{index}");
    let groups: Vec<_> =
        index.lyndon().map(|g| (small(g.start()), small(g.length()), small(g.count()))).collect();
    assert_eq!(groups, naive::lyndon(word), "{index}");
    assert_eq!(index.lyndon_factor_count(), big(groups.iter().map(|group| group.2).sum()));

    let grammar = index.binary_grammar();
    let mut symbols = vec![b"a".to_vec(), b"b".to_vec()];
    for [left, right] in grammar.rules() {
        symbols.push([&symbols[*left as usize][..], &symbols[*right as usize]].concat());
    }
    assert_eq!(symbols[grammar.start() as usize], word);
}
