//! LZ-End, LZ78, palindromic closure and the de Bruijn word, from their definitions.

type Phrase = (usize, usize, Option<usize>);

/// Each phrase copies the longest of the `sources` that the earlier phrases allow, the leftmost first.
fn parse(w: &[u8], sources: impl Fn(&Phrase) -> Vec<(usize, usize)>) -> Vec<Phrase> {
    let (mut phrases, mut start) = (Vec::new(), 0);
    while start < w.len() {
        let fitting = phrases
            .iter()
            .flat_map(&sources)
            .filter(|&(from, length)| w[start..].starts_with(&w[from..from + length]));
        let best = fitting.min_by_key(|&(from, length)| (usize::MAX - length, from));
        let length = (best.map_or(0, |(_, length)| length) + 1).min(w.len() - start);
        phrases.push((start, length, best.map(|(from, _)| from)));
        start += length;
    }
    phrases
}

pub fn lz_end(w: &[u8]) -> Vec<Phrase> {
    parse(w, |&(start, length, _)| {
        (0..start + length).map(|from| (from, start + length - from)).collect()
    })
}

pub fn lz78(w: &[u8]) -> Vec<Phrase> {
    parse(w, |&(start, length, _)| vec![(start, length)])
}

/// Appends each letter, and then the fewest that make a palindrome.
pub fn episturmian(directive: &[u8]) -> Vec<u8> {
    directive.iter().fold(Vec::new(), |mut w, &letter| {
        w.push(letter);
        let kept =
            (0..w.len()).find(|&start| super::classical::is_palindrome(&w[start..])).unwrap();
        w.extend(w[..kept].to_vec().iter().rev());
        w
    })
}

/// The least word that has each word of `order` letters once, by a search in lexicographic order.
pub fn de_bruijn(order: usize) -> Vec<u8> {
    fn complete(w: Vec<u8>, order: usize) -> Option<Vec<u8>> {
        let last = w.len().checked_sub(order).filter(|_| order > 0);
        if last.is_some_and(|last| w.windows(order).take(last).any(|earlier| *earlier == w[last..]))
        {
            return None;
        } else if w.len() + 1 == (1 << order) + order {
            return Some(w);
        }
        b"ab".iter().find_map(|&letter| complete([&w[..], &[letter]].concat(), order))
    }
    complete(Vec::new(), order).unwrap()
}
