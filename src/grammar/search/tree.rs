//! The top of a text's suffix tree, built as patterns ask for it. A pattern descends by its branching
//! letters alone, and each of its letters is compared once.
//!
//! A long pattern starts from its first *landmark*, a window with a rare hash. Each occurrence has that landmark at the
//! same offset, so a far smaller tree serves.

use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use num_bigint::BigUint;

use super::grams::{Grams, WIDE};
use super::scan::Exact;
use crate::base::bytes::{common_prefix, quick_hash};
use crate::base::stop::checkpoint;

/// A path with more branching nodes lies in a periodic factor, where one scan is cheaper.
const DEEPEST: usize = 128;

/// A pattern is compared up to a branching letter that is so far ahead. Reading it in order brings that
/// letter into the cache.
const FAR: usize = 1 << 9;

/// One window of so many letters in `RARITY` is a landmark. A pattern is searched for one at `TRIED` offsets.
const WINDOW: usize = 128;
const RARITY: u64 = 32;
const TRIED: usize = 512;

pub(super) struct Tree {
    pub(super) grams: Grams,
    root: OnceLock<Node>,
    landmarks: Option<Node>,
}

fn is_landmark(window: &[u8]) -> bool {
    quick_hash(window).is_multiple_of(RARITY)
}

/// The first landmark of each gram that has one near its start.
fn first_landmarks(grams: &Grams) -> Vec<u32> {
    let (mut landmarks, mut tried) = (Vec::<u32>::new(), 0);
    for start in grams.starts() {
        if landmarks.last().is_none_or(|&last| last < start) {
            let places = start.max(tried)..start + TRIED as u32;
            let is_found = |&place: &u32| grams.at(place).get(..WINDOW).is_some_and(is_landmark);
            tried = places.end.min(grams.letters.len() as u32);
            landmarks
                .extend((places.start..tried).find(is_found).inspect(|place| tried = place + 1));
        }
    }
    landmarks
}

/// The starts that share some first letters.
struct Node {
    fork: OnceLock<Fork>,
    first: u32,
    count: BigUint,
    /// Until the fork is made, or for good if they are landmarks.
    starts: Mutex<Vec<u32>>,
}

struct Fork {
    /// The number of letters that the starts share.
    depth: usize,
    /// The letters that follow those, from the second on, if they are up to four. The rest is 256.
    few: [u16; 3],
    letters: Box<[u8]>,
    children: Box<[Node]>,
}

impl Node {
    fn new(starts: Vec<u32>, grams: &Grams) -> Node {
        let (mut count, place) = (BigUint::ZERO, |start: &u32| grams.weight_at[*start as usize]);
        for same in starts.chunk_by(|x, y| place(x) == place(y)) {
            count += grams.weight(same[0]) * same.len();
        }
        let first = starts.first().copied().unwrap_or(0);
        Node { fork: OnceLock::new(), first, count, starts: starts.into() }
    }

    fn starts(&self) -> MutexGuard<'_, Vec<u32>> {
        self.starts.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Tree {
    pub(super) fn new(grams: Grams) -> Tree {
        let landmarks = (grams.width > WIDE).then(|| Node::new(first_landmarks(&grams), &grams));
        Tree { grams, root: OnceLock::new(), landmarks }
    }

    /// The number of letters that the `starts` share, which is at least `known`. They are compared over
    /// a doubling horizon, so the cost is that of the answer.
    fn depth(&self, starts: &[u32], mut known: usize) -> usize {
        let Some((first, others)) = starts.split_first() else { return 0 };
        let (first, mut horizon) = (self.grams.at(*first), 32);
        loop {
            let mut common = first.len().min(known + horizon);
            for other in others {
                if common == known {
                    break;
                }
                common =
                    known + common_prefix(&first[known..common], &self.grams.at(*other)[known..]);
            }
            if common < known + horizon {
                return common;
            }
            (known, horizon) = (common, 4 * horizon);
        }
    }

    #[cold]
    fn fork(&self, node: &Node, known: usize, keeps_starts: bool) -> Fork {
        checkpoint();
        let starts =
            if keeps_starts { node.starts().clone() } else { std::mem::take(&mut *node.starts()) };
        let depth = self.depth(&starts, known);
        let (mut groups, mut places): (Vec<(u8, Vec<u32>)>, _) = (Vec::new(), [u16::MAX; 256]);
        for start in starts {
            let Some(&letter) = self.grams.at(start).get(depth) else { continue };
            let place = &mut places[usize::from(letter)];
            if *place == u16::MAX {
                *place = groups.len() as u16;
                groups.push((letter, Vec::new()));
            }
            groups[usize::from(*place)].1.push(start);
        }
        groups.sort_unstable_by_key(|(letter, _)| *letter);
        let letters: Box<[u8]> = groups.iter().map(|(letter, _)| *letter).collect();
        let few = std::array::from_fn(|place| {
            letters.get(place + 1).map_or(256, |&letter| letter.into())
        });
        let children =
            groups.into_iter().map(|(_, starts)| Node::new(starts, &self.grams)).collect();
        Fork { depth, few, letters, children }
    }

    /// The node under `root` whose starts have the `pattern`, if any has. There is no answer if it lies too deep.
    #[inline(always)]
    fn descend<'a>(
        &'a self,
        root: &'a Node,
        pattern: &[u8],
        keeps_starts: bool,
    ) -> Option<Option<&'a Node>> {
        let (mut node, mut known, mut compared) = (root, 0, 0);
        for _ in 0..DEEPEST {
            let fork = node.fork.get_or_init(|| self.fork(node, known, keeps_starts));
            let end = fork.depth.min(pattern.len());
            if end == pattern.len() || end - compared >= FAR {
                let label = &self.grams.letters[node.first as usize + compared..];
                if !label.starts_with(&pattern[compared..end]) {
                    return Some(None);
                }
                compared = end;
            }
            let Some(&letter) = pattern.get(end) else { return Some(Some(node)) };
            // A wrong letter may take any child, since the comparison will fail.
            let place = match fork.letters.len() {
                ..=4 => fork.few.iter().map(|&branch| usize::from(branch <= letter.into())).sum(),
                _ => fork.letters.partition_point(|&branch| branch < letter),
            };
            let Some(child) = fork.children.get(place) else { return Some(None) };
            (node, known) = (child, fork.depth + 1);
        }
        None
    }

    #[inline]
    pub(super) fn count(&self, pattern: &[u8]) -> BigUint {
        if let Some(count) =
            self.landmarks.as_ref().and_then(|root| self.count_from_landmark(root, pattern))
        {
            return count;
        }
        let root = self.root.get_or_init(|| Node::new(self.grams.starts().collect(), &self.grams));
        match self.descend(root, pattern, false) {
            Some(node) => node.map_or(BigUint::ZERO, |node| node.count.clone()),
            None => self.scan(pattern),
        }
    }

    /// There is no answer if the pattern has no landmark, or if trying its places would cost more than reading it.
    #[inline(never)]
    fn count_from_landmark(&self, root: &Node, pattern: &[u8]) -> Option<BigUint> {
        let offset = pattern.windows(WINDOW).take(TRIED).position(is_landmark)?;
        let (before, rest) = pattern.split_at(offset);
        let Some(node) = self.descend(root, rest, true)? else { return Some(BigUint::ZERO) };
        let landmarks = Some(node.starts()).filter(|all| all.len() <= pattern.len() / TRIED)?;
        let starts = landmarks.iter().filter_map(|landmark| landmark.checked_sub(offset as u32));
        let fits = |start: &u32| self.grams.at(*start).starts_with(before);
        Some(starts.filter(fits).map(|start| self.grams.weight(start)).sum())
    }

    #[cold]
    fn scan(&self, pattern: &[u8]) -> BigUint {
        let matcher = Exact::new(pattern);
        matcher.starts(&self.grams.letters).map(|start| self.grams.weight(start as u32)).sum()
    }
}
