//! Pattern matching, cyclic shifts and recognition.

/// The starts at which `pattern` differs from `w` in at most `mismatches` letters; `.` fits any.
pub fn occurrences(w: &[u8], pattern: &[u8], mismatches: usize) -> Vec<usize> {
    let fits = |start: usize| {
        let pairs = pattern.iter().zip(&w[start..]);
        pairs.filter(|&(&p, &c)| p != b'.' && p != c).nth(mismatches).is_none()
    };
    (0..=w.len()).filter(|&start| start + pattern.len() <= w.len() && fits(start)).collect()
}

/// The cyclic shift of `w` that starts at position `i`.
pub fn shift(w: &[u8], i: usize) -> Vec<u8> {
    [&w[i..], &w[..i]].concat()
}

/// The starts of the cyclic shifts in lexicographic order, equal shifts by position.
pub fn sorted_shifts(w: &[u8]) -> Vec<usize> {
    let mut starts: Vec<usize> = (0..w.len()).collect();
    starts.sort_by_cached_key(|&i| shift(w, i));
    starts
}

/// Whether any two factors of one length differ by at most one in their number of `b`.
pub fn is_balanced(w: &[u8]) -> bool {
    longest_balanced_prefix(w) == w.len()
}

/// The length of the longest balanced prefix.
pub fn longest_balanced_prefix(w: &[u8]) -> usize {
    // The fewest and the most `b` in the factors of each length met so far.
    let mut fewest = vec![usize::MAX; w.len() + 1];
    let mut most = vec![0; w.len() + 1];
    for last in 0..w.len() {
        let mut weight = 0;
        for length in 1..=last + 1 {
            weight += usize::from(w[last + 1 - length] == b'b');
            fewest[length] = fewest[length].min(weight);
            most[length] = most[length].max(weight);
            if most[length] - fewest[length] > 1 {
                return last;
            }
        }
    }
    w.len()
}

/// Balance in linear time: one letter is isolated, the runs of the other have two neighbouring
/// lengths, and the sequence of short and long runs is balanced in its turn.
pub fn is_balanced_by_runs(w: &[u8]) -> bool {
    let isolated = if w.windows(2).any(|pair| pair == b"bb") { b'a' } else { b'b' };
    let runs: Vec<usize> = w.split(|&letter| letter == isolated).map(<[u8]>::len).collect();
    let Some(&short) = runs[1..].iter().rev().skip(1).min() else {
        return true;
    };
    // A run at either end may have been cut, so it counts only if it is long.
    let is_inner = |i: usize| 0 < i && i + 1 < runs.len();
    let known = runs.iter().enumerate().filter(|&(i, &run)| is_inner(i) || run > short);
    let derived: Vec<u8> = known.map(|(_, &run)| b'a' + u8::from(run > short)).collect();
    runs.iter().all(|&run| run <= short + 1) && is_balanced_by_runs(&derived)
}

/// Whether `w` is the word of some directive sequence.
pub fn is_standard(w: &[u8]) -> bool {
    grows_into(w, b"b", b"a", 0)
}

/// Whether the recurrence leads from `previous` and `current` to `w`, its next term from `least`.
fn grows_into(w: &[u8], previous: &[u8], current: &[u8], least: usize) -> bool {
    // From x(1) on, each word of the recurrence is a prefix of all later ones.
    current == w
        || (least..=w.len() / current.len()).any(|term| {
            let next = [&current.repeat(term), previous].concat();
            w.starts_with(&next) && grows_into(w, current, &next, 1)
        })
}

/// Each (p, x0) for which the circle of `n` points with step p spells `w` from the point x0.
pub fn circles(w: &[u8], n: usize) -> Vec<(usize, usize)> {
    let letter = |p: usize, x: usize| if x % n + p >= n { b'b' } else { b'a' };
    let spells = |&(p, x0): &(usize, usize)| (0..w.len()).all(|i| w[i] == letter(p, x0 + i * p));
    (0..=n).flat_map(|p| (0..n).map(move |x0| (p, x0))).filter(spells).collect()
}

/// The number, start and length of each line of `w` that has one of these `starts`.
pub fn lines(w: &[u8], starts: &[usize]) -> Vec<(usize, usize, usize)> {
    let (mut found, mut start) = (Vec::new(), 0);
    for (index, line) in w.split(|&letter| letter == b'\n').enumerate() {
        if starts.iter().any(|at| (start..=start + line.len()).contains(at)) {
            found.push((index + 1, start, line.len()));
        }
        start += line.len() + 1;
    }
    found
}
