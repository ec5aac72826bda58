//! The algorithm String-Matching of Baturo and Rytter, in machine words.

use sturmian::Index;

use super::small;

/// The points `low..high` of the circle. There is at least one.
#[derive(Clone, Copy)]
struct Interval {
    low: i64,
    high: i64,
}

impl Interval {
    fn size(self) -> u64 {
        (self.high - self.low) as u64
    }
}

/// What one letter does to the interval: cut it to the letter's points, then move it by p modulo N.
#[derive(Clone, Copy)]
struct Step {
    keep: Interval,
    shift: i64,
}

impl Step {
    /// Few letters of a long pattern cut anything, so most cost two tests and two additions.
    #[inline]
    fn apply(self, Interval { mut low, mut high }: Interval) -> Option<Interval> {
        if low < self.keep.low || high > self.keep.high {
            (low, high) = (low.max(self.keep.low), high.min(self.keep.high));
            if low >= high {
                return None;
            }
        }
        Some(Interval { low: low + self.shift, high: high + self.shift })
    }
}

/// The paper's letter-by-letter loop, in the fastest form that we found for long patterns: no
/// division, no branch on the letter, no separate test for δ, and a stop once nothing is left.
pub(crate) struct PaperLoop {
    circle: Interval,
    /// For a and for b. These leave out δ, the word's last position, since a letter must follow.
    inner: [Step; 2],
    last: [Step; 2],
}

impl PaperLoop {
    /// For a word of 2 to 2^62 letters.
    pub(crate) fn new(index: &Index) -> PaperLoop {
        let [length, p, q, delta] =
            [index.length(), index.p(), index.q(), index.delta()].map(|n| small(n) as i64);
        let steps = |low: i64, high: i64| {
            [
                Step { keep: Interval { low, high: q }, shift: p },
                Step { keep: Interval { low: q, high }, shift: -q },
            ]
        };
        PaperLoop {
            circle: Interval { low: 0, high: length },
            inner: if delta == 0 { steps(1, length) } else { steps(0, length - 1) },
            last: steps(0, length),
        }
    }

    /// The occurrences of one or more letters a and b.
    #[inline]
    pub(crate) fn count(&self, pattern: &[u8]) -> u64 {
        let (&last, inner) = pattern.split_last().expect("a pattern has a letter");
        let mut interval = self.circle;
        for &letter in inner {
            match self.inner[usize::from(letter == b'b')].apply(interval) {
                Some(moved) => interval = moved,
                None => return 0,
            }
        }
        self.last[usize::from(last == b'b')].apply(interval).map_or(0, Interval::size)
    }

    /// Follows both letters at each `*`. This checks answers and is never timed.
    pub(crate) fn count_with_dont_cares(&self, pattern: &[u8]) -> u64 {
        let (mut intervals, mut next) = (vec![self.circle], Vec::new());
        for (offset, &letter) in pattern.iter().enumerate() {
            let steps = if offset + 1 < pattern.len() { &self.inner } else { &self.last };
            let allowed = match letter {
                b'a' => &steps[..1],
                b'b' => &steps[1..],
                _ => &steps[..],
            };
            for interval in intervals.drain(..) {
                next.extend(allowed.iter().filter_map(|step| step.apply(interval)));
            }
            std::mem::swap(&mut intervals, &mut next);
        }
        intervals.into_iter().map(Interval::size).sum()
    }
}
