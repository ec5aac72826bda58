//! The digital straight line of a text, kept letter by letter as in Debled-Rennesson and
//! Reveillès's algorithm.

use num_bigint::BigUint;
use num_integer::Integer;

use crate::error::{Error, ErrorKind, Result};
use crate::number::Int;
use crate::word::{Index, Window, directive};

/// The shortest cyclic word in which the text so far occurs, as a rotation.
pub(super) struct Line {
    /// The number of letters read.
    pub(super) length: u64,
    pub(super) period: u64,
    /// The number of letters b in a period.
    pub(super) rise: u64,
    /// The point of the next letter.
    pub(super) phase: u64,
    /// The first position whose point is 0.
    first_low: u64,
    /// The first position whose point is the greatest.
    first_high: u64,
}

#[derive(PartialEq, Eq)]
pub(super) enum Outcome {
    Expected,
    Turned,
}

impl Line {
    pub(super) const START: Line =
        Line { length: 0, period: 1, rise: 0, phase: 0, first_low: 0, first_high: 0 };

    /// The line of `count` letters a and one b.
    pub(super) fn up_to_first_b(count: u64) -> Result<Line> {
        let mut line = Line { length: count, ..Line::START };
        line.push(true)?;
        Ok(line)
    }

    /// Takes `count` expected letters.
    pub(super) fn skip(&mut self, count: u64) {
        let moved = u128::from(self.phase) + u128::from(count) * u128::from(self.rise);
        self.phase = (moved % u128::from(self.period)) as u64;
        self.length += count;
    }

    /// Takes one letter. An unexpected one keeps the text balanced only if it misses by a single
    /// point; the line then turns about the first position on the side that it left.
    #[inline]
    pub(super) fn push(&mut self, is_b: bool) -> Result<Outcome> {
        let moved = self.phase + self.rise;
        if is_b == (moved >= self.period) {
            self.phase.add_mod(&self.rise, &self.period);
            self.length += 1;
            return Ok(Outcome::Expected);
        }
        if moved + u64::from(is_b) != self.period {
            return Err(self.failure("this letter makes it unbalanced"));
        }
        let pivot = if is_b {
            self.first_high = self.last_like(self.first_high);
            self.first_low
        } else {
            self.first_low = self.last_like(self.first_low);
            self.first_high
        };
        self.length += 1;
        let period = self.length - pivot;
        // The two slopes are neighbours: their cross products differ by one.
        let product = u128::from(period) * u128::from(self.rise);
        let product = if is_b { product + 1 } else { product - 1 };
        self.rise = (product / u128::from(self.period)) as u64;
        self.period = period;
        self.phase = if is_b { 0 } else { period - 1 };
        Ok(Outcome::Turned)
    }

    /// The last position so far that has the same point as `first`.
    fn last_like(&self, first: u64) -> u64 {
        first + (self.length - first) / self.period * self.period
    }

    /// The line with the whole text as its period, if the text is a shift of a standard word. It is
    /// good for nothing but its [`window`](Self::window).
    ///
    /// The first and last positions of the two extreme points bound all the lines that fit the text,
    /// so the slope of the text as a whole need only pass those four.
    pub(super) fn closed(&self) -> Option<Line> {
        let [length, period, rise] = [self.length, self.period, self.rise].map(i128::from);
        let first_point = (i128::from(self.phase) - length * rise).rem_euclid(period);
        let letters_b = |end: i128| (first_point + end * rise) / period;
        let total = letters_b(length);
        let excess = |end: i128| letters_b(end) * length - end * total;
        let firsts = [self.first_low, self.first_high];
        let lasts = firsts.map(|first| self.last_like(first));
        let excesses = firsts.into_iter().chain(lasts).map(i128::from).map(excess);
        let (least, most) = (excesses.clone().min()?, excesses.max()?);
        (total.gcd(&length) == 1 && most - least < length).then_some(Line {
            period: self.length,
            rise: total as u64,
            phase: most as u64,
            ..*self
        })
    }

    pub(super) fn failure(&self, cause: &str) -> Error {
        let offset = self.length;
        let message = format!("the text stops being Sturmian at offset {offset}: {cause}");
        Error::new(ErrorKind::NotSturmian { offset }, message)
    }

    pub(super) fn directive(&self) -> Result<Vec<BigUint>> {
        directive::of_slope(self.rise.into(), self.period.into())
    }

    /// Describes the text through a standard word x of the line's slope: it lies in a power of x,
    /// and so in the next standard word.
    pub(super) fn window(&self) -> Result<Window> {
        let terms = self.directive()?;
        let length = BigUint::from(self.length);
        let place = |terms: Vec<BigUint>| {
            let index = Index::checked(terms)?;
            let start = index.position(&index.rotation().before(&self.phase.into(), &length));
            let end = &start + &length;
            if end <= *index.length() || length == *index.length() {
                return Ok(Window::new(&index, start, length.clone()));
            }
            // The next word is x^t x', and x' starts x unless x is a single letter.
            let spare = if self.period > 1 { index.previous_length() } else { &BigUint::ZERO };
            let copies = (end - spare).div_ceil(index.length());
            let longer = Index::checked([index.directive(), &[copies]].concat())?;
            Ok(Window::new(&longer, start, length.clone()))
        };
        let sibling = directive::sibling(&terms).map(place).transpose()?;
        let first = place(terms)?;
        let rank = |window: &Window| (window.as_standard().is_none(), window.start().clone());
        Ok(sibling.filter(|sibling| rank(sibling) < rank(&first)).unwrap_or(first))
    }
}
