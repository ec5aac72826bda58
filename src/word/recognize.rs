//! Recognising an explicit text as a factor of a Sturmian word.
//!
//! A balanced text lies along a digital straight line, which is found letter by letter as in
//! Debled-Rennesson and Reveillès's algorithm. While the line holds, the text is periodic, so it is
//! compared in blocks with the letters that the line predicts. No letter is kept.

use std::io::BufRead;
use std::sync::Arc as Shared;

use num_bigint::BigUint;
use num_integer::Integer;

use super::letters::Cycle;
use super::scan::common_prefix;
use super::text::{Text, Token};
use super::{Alphabet, Index, Letters, Window, directive};
use crate::error::{Error, ErrorKind, Result};
use crate::number::{Int, describe};

/// After this many letters without a surprise, predicting in blocks is worth its set-up.
const STEADY: u64 = 4096;

/// An explicit text in compressed form. See [`recognize`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Recognition {
    word: Window,
    alphabet: Alphabet,
}

impl Recognition {
    /// A window that spells the text. It is a whole standard word, or a cyclic shift of one,
    /// whenever the text is.
    pub fn word(&self) -> &Window {
        &self.word
    }

    /// The characters that stand for a and b in the text.
    pub fn alphabet(&self) -> Alphabet {
        self.alphabet
    }
}

/// Reads UTF-8 text and describes it as a factor of a Sturmian word, checking every letter.
///
/// White space is skipped, and so is a comment from a `#` after white space to the end of its line.
/// With no `alphabet`, the text's two characters are taken, the smaller one being a; a text with one
/// character takes `ab`, `AB` or `01`, whichever has it.
///
/// ```
/// use sturmian::{ErrorKind, recognize};
///
/// let found = recognize("0101 0010\n".as_bytes(), None)?;
/// assert_eq!(found.word().letters().collect::<Vec<u8>>(), b"ababaaba");
/// assert_eq!(found.alphabet().to_string(), "01");
///
/// let error = recognize("aabb".as_bytes(), None).unwrap_err();
/// assert!(matches!(error.kind(), ErrorKind::NotSturmian { offset: 3, .. }));
/// # Ok::<(), sturmian::Error>(())
/// ```
///
/// # Cost
/// One pass in constant memory, mostly at the speed of comparing memory.
pub fn recognize(reader: impl BufRead, alphabet: Option<Alphabet>) -> Result<Recognition> {
    let mut text = Text::new(reader, alphabet);
    let mut line = Line::START;
    let mut forecast: Option<Letters> = None;
    let mut steady = 0;
    loop {
        if let Some(forecast) = &mut forecast {
            line.skip(follow(&mut text, forecast)?);
        }
        let bytes = text.bytes();
        let is_b = match text.next()? {
            Token::Letter { is_b } => is_b,
            Token::FirstB => {
                (line, forecast, steady) = (Line::up_to_first_b(line.length)?, None, 0);
                continue;
            }
            Token::Other(other) => {
                let known = text.known().map_or(String::new(), |known| format!(" of '{known}'"));
                return Err(line.failure(&format!("{} is neither letter{known}", describe(other))));
            }
            Token::End => break,
        };
        let outcome = match line.push(is_b) {
            Ok(outcome) => outcome,
            Err(error) => {
                line = Line::up_to_first_b(
                    line.length + 1 + before_first_b(&mut text)?.ok_or(error)?,
                )?;
                Outcome::Turned
            }
        };
        if outcome == Outcome::Turned || text.bytes() != bytes {
            (forecast, steady) = (None, 0);
        } else if let Some(forecast) = &mut forecast {
            forecast.next();
        } else if steady < STEADY {
            steady += 1;
        } else if let Some(bytes) = bytes {
            let index = Index::checked(line.directive()?)?;
            let cycle = Shared::new(Cycle::new(&index, bytes));
            forecast = Some(Letters::new(cycle, &line.phase.into(), u64::MAX.into()));
        }
    }
    let alphabet = text.alphabet()?;
    let mut line = line.closed().unwrap_or(line);
    if text.is_exchanged(alphabet) {
        line.rise = line.period - line.rise;
        line.phase = line.period - 1 - line.phase;
    }
    let word = line.window()?;
    Ok(Recognition { word, alphabet })
}

/// A text that is unbalanced in two cases of one letter is balanced after all if another letter
/// follows. This reads on to that letter, and counts the letters before it.
fn before_first_b(text: &mut Text<impl BufRead>) -> Result<Option<u64>> {
    let mut count = 0;
    while text.may_be_one_letter() {
        match text.next()? {
            Token::Letter { .. } => count += 1,
            Token::FirstB => return Ok(Some(count)),
            Token::Other(_) | Token::End => break,
        }
    }
    Ok(None)
}

/// Takes as many letters as agree with the forecast, and the line breaks between them.
fn follow(text: &mut Text<impl BufRead>, forecast: &mut Letters) -> Result<u64> {
    let mut count = 0;
    loop {
        let available = text.reader.fill_buf().map_err(Error::io)?;
        let same = common_prefix(available, forecast.peek());
        let spaces = available[same..].iter().take_while(|byte| byte.is_ascii_whitespace()).count();
        if same + spaces == 0 {
            return Ok(count);
        }
        text.after_space = spaces > 0;
        text.reader.consume(same + spaces);
        forecast.consume(same);
        count += same as u64;
    }
}

/// The shortest cyclic word in which the text so far occurs, as a rotation.
struct Line {
    /// The number of letters read.
    length: u64,
    period: u64,
    /// The number of letters b in a period.
    rise: u64,
    /// The point of the next letter.
    phase: u64,
    /// The first position whose point is 0.
    first_low: u64,
    /// The first position whose point is the greatest.
    first_high: u64,
}

#[derive(PartialEq, Eq)]
enum Outcome {
    Expected,
    Turned,
}

impl Line {
    const START: Line =
        Line { length: 0, period: 1, rise: 0, phase: 0, first_low: 0, first_high: 0 };

    /// The line of `count` letters a and one b.
    fn up_to_first_b(count: u64) -> Result<Line> {
        let mut line = Line { length: count, ..Line::START };
        line.push(true)?;
        Ok(line)
    }

    /// Takes `count` expected letters.
    fn skip(&mut self, count: u64) {
        let moved = u128::from(self.phase) + u128::from(count) * u128::from(self.rise);
        self.phase = (moved % u128::from(self.period)) as u64;
        self.length += count;
    }

    /// Takes one letter. An unexpected one keeps the text balanced only if it misses by a single
    /// point; the line then turns about the first position on the side that it left.
    #[inline]
    fn push(&mut self, is_b: bool) -> Result<Outcome> {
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
    fn closed(&self) -> Option<Line> {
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

    fn failure(&self, cause: &str) -> Error {
        let offset = self.length;
        let message = format!("the text stops being Sturmian at offset {offset}: {cause}");
        Error::new(ErrorKind::NotSturmian { offset }, message)
    }

    fn directive(&self) -> Result<Vec<BigUint>> {
        directive::of_slope(self.rise.into(), self.period.into())
    }

    /// Describes the text through a standard word x of the line's slope: it lies in a power of x,
    /// and so in the next standard word.
    fn window(&self) -> Result<Window> {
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
            let spare = if self.period > 1 { &index.0.previous_length } else { &BigUint::ZERO };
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
