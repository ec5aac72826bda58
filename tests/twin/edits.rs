//! Every text that is one edit away.

/// The insertions, the deletions and the replacements of `w`, with its own letters and the bytes 1 and 254.
pub fn edited(w: &[u8]) -> [Vec<Vec<u8>>; 3] {
    let letters: Vec<u8> =
        (0..=255).filter(|letter| [1, 254].contains(letter) || w.contains(letter)).collect();
    let mut all = [Vec::new(), Vec::new(), Vec::new()];
    for at in 0..=w.len() {
        all[0].extend(letters.iter().map(|&letter| [&w[..at], &[letter], &w[at..]].concat()));
        if at < w.len() {
            all[1].push([&w[..at], &w[at + 1..]].concat());
            let others = letters.iter().filter(|&&letter| letter != w[at]);
            all[2].extend(others.map(|&letter| [&w[..at], &[letter], &w[at + 1..]].concat()));
        }
    }
    all
}
