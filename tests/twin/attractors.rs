//! Attractors and net occurrences, from their definitions.

use super::search::occurrences;

/// The start and the length of the first of the shortest factors that these `positions` miss.
pub fn missed(w: &[u8], positions: &[usize]) -> Option<(usize, usize)> {
    let is_met = |start: usize, length: usize| {
        let holds = |other: usize| positions.iter().any(|at| (other..other + length).contains(at));
        (0..=w.len() - length)
            .any(|other| holds(other) && w[other..][..length] == w[start..][..length])
    };
    let mut factors =
        (1..=w.len()).flat_map(|length| (0..=w.len() - length).map(move |start| (start, length)));
    factors.find(|&(start, length)| !is_met(start, length))
}

/// All the smallest ones, in lexicographic order.
pub fn smallest(w: &[u8]) -> Vec<Vec<usize>> {
    let mut sets = vec![Vec::new()];
    loop {
        let found = Vec::from_iter(sets.iter().filter(|set| missed(w, set).is_none()).cloned());
        if !found.is_empty() {
            return found;
        }
        let longer = |set: &Vec<usize>| {
            Vec::from_iter(
                (set.last().map_or(0, |last| last + 1)..w.len())
                    .map(|next| [&set[..], &[next]].concat()),
            )
        };
        sets = sets.iter().flat_map(longer).collect();
    }
}

/// The start and the length of each.
pub fn net_occurrences(w: &[u8]) -> Vec<[usize; 2]> {
    let repeats = |start: usize, end: usize| occurrences(w, &w[start..end], 0).len() > 1;
    let is_net = |&(start, end): &(usize, usize)| {
        repeats(start, end)
            && (start == 0 || !repeats(start - 1, end))
            && (end == w.len() || !repeats(start, end + 1))
    };
    let all = (0..w.len()).flat_map(|start| (start + 1..=w.len()).map(move |end| (start, end)));
    all.filter(is_net).map(|(start, end)| [start, end - start]).collect()
}
