use sturmian::Index;
use sturmian::subwords::{Digits, Edge, Grammar, LetterOrder, Numeration, Subword};

use super::{big, small};
use crate::twin::{self, subwords as naive};

pub fn expand(gamma: &[u64], grammar: &Grammar) -> Vec<u8> {
    let power = |power: &sturmian::subwords::Power| {
        twin::basic_subword(gamma, power.level()).repeat(small(power.exponent()))
    };
    grammar.powers().iter().flat_map(power).chain(grammar.letters().iter().copied()).collect()
}

pub fn graphs(index: &Index, gamma: &[u64], word: &[u8]) {
    let cdawg = index.cdawg();
    let listed = |edges: &mut dyn Iterator<Item = Edge>| {
        let mut list = Vec::new();
        for edge in edges {
            let label = word[small(edge.start())..][..small(edge.length())].to_vec();
            assert_eq!(expand(gamma, edge.grammar()), label, "{index} {edge:?}");
            list.push((small(edge.from()), small(edge.to()), label));
        }
        assert!(list.is_sorted_by_key(|edge| edge.0));
        list.sort();
        list
    };
    let edges = naive::cdawg(word);
    assert_eq!(listed(&mut cdawg.edges()), edges, "{index}");
    let dawg: Vec<_> =
        naive::dawg(word).into_iter().map(|(from, to, letter)| (from, to, vec![letter])).collect();
    assert_eq!(listed(&mut cdawg.dawg_edges()), dawg, "{index}");
    let nodes: std::collections::BTreeSet<usize> =
        edges.iter().flat_map(|edge| [edge.0, edge.1]).collect();
    assert_eq!(
        [cdawg.node_count(), cdawg.edge_count(), cdawg.dawg_edge_count()],
        [nodes.len(), edges.len(), dawg.len()].map(big)
    );
    assert_eq!(cdawg.path_count(), big(naive::cdawg_paths(word)));

    // The factors of the doubled word, and their changes in one letter, are all that could fool it.
    let twice = word.repeat(2);
    for start in (0..word.len()).step_by(1 + word.len() / 20) {
        for length in (0..=word.len() + 1).step_by(1 + word.len() / 40) {
            for change in [0, 3, 1] {
                let mut pattern = twice[start..][..length].to_vec();
                pattern.last_mut().into_iter().for_each(|last| *last ^= change);
                let first = (0..=word.len()).find(|&at| word[at..].starts_with(&pattern));
                let locus = cdawg.walk(&pattern);
                assert_eq!(
                    locus.as_ref().map(|locus| small(locus.start())),
                    first,
                    "{index} {pattern:?}"
                );
                if let (Some(locus), Some(first)) = (locus, first) {
                    let node = *nodes.range(first + length..).next().unwrap();
                    assert_eq!(
                        [locus.node(), locus.remaining()].map(small),
                        [node, node - first - length]
                    );
                }
            }
        }
    }
}

fn start_of(subword: &Subword, gamma: &[u64], word: &[u8]) -> usize {
    let start = small(subword.start());
    assert_eq!(
        expand(gamma, subword.grammar()),
        word[start..][..small(subword.length())],
        "{gamma:?}"
    );
    start
}

pub fn factors_of_length(index: &Index, gamma: &[u64], word: &[u8], k: usize) {
    let special = index.special_factor(k).inspect(|special| assert_eq!(*special.length(), big(k)));
    let starts: Vec<usize> = special.iter().map(|special| start_of(special, gamma, word)).collect();
    assert_eq!(starts, naive::right_special(word, k), "{index} {k}");
    let fin: Vec<_> =
        index.fin(k).iter().map(|ends| (small(ends.start()), small(ends.end()))).collect();
    assert_eq!(fin, naive::fin(word, k), "{index} {k}");
    assert!(fin.len() <= 2);
    let factors: Vec<_> =
        index.factors(k).map(|factor| (small(factor.start()), small(factor.count()))).collect();
    assert_eq!(factors, naive::factors(word, k), "{index} {k}");
}

pub fn measures(index: &Index, gamma: &[u64], word: &[u8]) {
    assert_eq!(index.factor_count(), big(naive::factor_count(word)), "{index}");
    assert_eq!(index.period(), big(naive::period(word)), "{index}");
    let prefixes = naive::special_prefixes(word);
    assert_eq!(index.special_prefixes().map(|length| small(&length)).collect::<Vec<_>>(), prefixes);
    assert_eq!(index.special_prefix_count(), big(prefixes.len()));
    let starts = [(LetterOrder::Ab, b'b'), (LetterOrder::Ba, b'a')].map(|(order, greater)| {
        let suffix = index.max_suffix(order);
        assert_eq!(suffix.start() + suffix.length(), big(word.len()));
        assert_eq!(start_of(&suffix, gamma, word), naive::max_suffix(word, greater), "{index}");
        small(suffix.start())
    });
    let critical = small(&index.critical_point());
    assert_eq!(critical, starts[0].max(starts[1]));
    assert_eq!(naive::local_period(word, critical), naive::period(word), "{index}");
}

pub fn numeration(index: &Index, gamma: &[u64]) {
    for (system, dual) in [(Numeration::Ostrowski, false), (Numeration::Dual, true)] {
        let valid = naive::ostrowski(gamma, dual);
        assert!(index.ostrowski_digits(valid.len(), system).is_err());
        for (value, digits) in &valid {
            let written = Digits::new(digits.iter().copied());
            assert_eq!(index.ostrowski_digits(*value, system).unwrap(), written, "{index} {value}");
            assert_eq!(index.ostrowski_value(&written, system).unwrap(), (*value).into());
            // Raise each digit in turn: the result is accepted exactly when it is in the list.
            for place in 0..=gamma.len() {
                let mut changed = digits.clone();
                changed.resize(changed.len().max(place + 1), 0);
                changed[place] += 1;
                let accepted =
                    index.ostrowski_value(&Digits::new(changed.iter().copied()), system).is_ok();
                assert_eq!(
                    accepted,
                    valid.iter().any(|(_, digits)| *digits == changed),
                    "{index} {changed:?}"
                );
            }
        }
    }
    let transitions: Vec<_> = index
        .ostrowski_automaton()
        .map(|t| (small(t.from()) as u64, small(t.to()) as u64, t.level()))
        .collect();
    assert_eq!(transitions, naive::ostrowski_automaton(gamma), "{index}");
    assert_eq!(index.ostrowski_transition_count(), big(transitions.len()));
}
