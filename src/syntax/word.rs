//! The WORD syntax.

use std::str::FromStr;

use num_bigint::BigUint;
use num_traits::{CheckedSub, ToPrimitive, Zero};

use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::number::{Scanner, brief};
use crate::word::{Index, Window, directive};

struct Parser<'a> {
    scanner: Scanner<'a>,
    terms: Vec<BigUint>,
    /// The terms made so far, counting those that `x0` took back.
    made: u64,
    /// A lower bound on the bits that those terms give N.
    bits: u64,
    /// Where the first two separators of each kind were seen.
    commas: Vec<usize>,
    semicolons: Vec<usize>,
    selectors: Vec<Selector>,
}

/// A shift, a slice or a reversal, before the word that it applies to is built.
struct Selector {
    at: usize,
    kind: Selection,
}

enum Selection {
    Reverse,
    Shift(Mark),
    Slice { start: Option<Mark>, end: Option<Mark> },
}

enum Mark {
    FromStart(BigUint),
    FromEnd(BigUint),
    Length(BigUint),
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Parser<'a> {
        Parser {
            scanner: Scanner::new(text),
            terms: Vec::new(),
            made: 0,
            bits: 0,
            commas: Vec::new(),
            semicolons: Vec::new(),
            selectors: Vec::new(),
        }
    }

    fn word(mut self) -> Result<Window> {
        // Exchanging the letters commutes with everything else, so it is done once, at the end.
        let (mut reversals, mut is_swapped) = (Vec::new(), false);
        loop {
            self.scanner.skip_blank();
            let reverses = self.scanner.eat("reverse(");
            if !reverses && !self.scanner.eat("swap(") {
                break;
            }
            if reversals.len() == limits::NESTING {
                return Err(self.scanner.too_deep());
            }
            is_swapped ^= !reverses;
            reversals.push(reverses);
        }
        let start = self.scanner.at;
        let christoffel = self.scanner.eat("christoffel:");
        if christoffel || self.scanner.eat("slope:") {
            let p = self.spaced_number()?;
            self.scanner.expect("/")?;
            let below = self.spaced_number()?;
            let n = if christoffel { below + &p } else { below };
            self.terms = directive::of_slope(p, n).map_err(|e| self.scanner.place(start, e))?;
        } else if self.scanner.eat("fib:") {
            self.push(start, BigUint::ONE)?;
            self.repeat(0)?;
        } else {
            self.sequence()?;
        }
        while let Some(reverses) = reversals.pop() {
            self.selectors()?;
            let at = self.scanner.at;
            self.scanner.expect(")")?;
            self.selectors.extend(reverses.then_some(Selector { at, kind: Selection::Reverse }));
        }
        self.last_selectors()?;
        let index = Index::checked(std::mem::take(&mut self.terms))?;
        let mut window = Window::from(&index);
        if christoffel {
            window = window.shift(index.position(&BigUint::ZERO))?;
        }
        let window = self.select(window)?;
        Ok(if is_swapped { window.swap() } else { window })
    }

    fn spaced_number(&mut self) -> Result<BigUint> {
        self.scanner.skip_blank();
        let value = self.scanner.number()?;
        self.scanner.skip_blank();
        Ok(value)
    }

    /// Terms, with or without brackets, or a continued fraction.
    fn sequence(&mut self) -> Result<()> {
        let start = self.scanner.at;
        let named = self.scanner.eat("Sw");
        self.scanner.skip_blank();
        let bracketed = self.scanner.eat("[");
        self.scanner.skip_blank();
        if named && !bracketed && self.scanner.peek() != Some('(') {
            return Err(self.scanner.expected("'('"));
        }
        if !bracketed && !self.at_term() {
            return Err(self.scanner.expected("a word such as 1,2,1,3,1, fib:40 or slope:5/14"));
        }
        self.list(0)?;
        if bracketed {
            self.scanner.expect("]")?;
        }
        let (comma, semicolon) = (self.commas.first(), self.semicolons.first());
        let like_fraction = semicolon.is_some_and(|&at| comma.is_none_or(|&comma| at < comma));
        let from_zero = self.terms.first().is_some_and(BigUint::is_zero);
        let fault = match self.semicolons.len() {
            _ if !like_fraction => return Ok(()),
            1 if bracketed && from_zero => {
                self.terms.remove(0);
                if let Some(first) = self.terms.first_mut() {
                    *first -= 1u32;
                }
                return Ok(());
            }
            1 if bracketed && comma.is_some() => {
                "a slope is at most 1, so its continued fraction starts with [0;"
            }
            _ if from_zero && (bracketed || comma.is_some()) => {
                "this could be terms or a continued fraction: write 0,2,1,4 or [0; 2, 1, 4]"
            }
            _ => return Ok(()),
        };
        Err(self.scanner.error(start, ErrorKind::Syntax, fault))
    }

    fn at_term(&self) -> bool {
        matches!(self.scanner.peek(), Some('0'..='9' | '('))
    }

    /// Terms and groups, each perhaps repeated, up to whatever cannot continue them.
    fn list(&mut self, depth: usize) -> Result<()> {
        self.scanner.skip_blank();
        while self.at_term() {
            let first = self.terms.len();
            self.item(depth)?;
            self.scanner.skip_blank();
            while self.scanner.eat("x") {
                self.repeat(first)?;
            }
            self.check_end_of_item()?;
            let seen = if self.scanner.eat(",") {
                &mut self.commas
            } else if self.scanner.eat(";") {
                &mut self.semicolons
            } else {
                continue;
            };
            if seen.len() < 2 {
                seen.push(self.scanner.at);
            }
            self.scanner.skip_blank();
            if !self.at_term() && !matches!(self.scanner.peek(), None | Some(')' | ']')) {
                return Err(self.scanner.expected("a term (a whole number, 0 or more)"));
            }
        }
        Ok(())
    }

    /// Refuses `(1,2)3`, `3(1,2)` and `(1,2)^3`, which are repeats in other notations.
    fn check_end_of_item(&self) -> Result<()> {
        match (self.scanner.last(), self.scanner.peek()) {
            (Some(')'), Some('0'..='9' | '^')) | (Some('0'..='9'), Some('(')) => {
                let message = "to repeat terms write (1,2)x3, and to part them put a comma";
                Err(self.scanner.error(self.scanner.at, ErrorKind::Syntax, message))
            }
            _ => Ok(()),
        }
    }

    fn item(&mut self, depth: usize) -> Result<()> {
        let start = self.scanner.at;
        if self.scanner.eat("(") {
            if depth == limits::NESTING {
                return Err(self.scanner.too_deep());
            }
            self.list(depth + 1)?;
            return self.scanner.expect(")");
        }
        if let [b'0', b'0'..=b'9', ..] = self.scanner.rest().as_bytes() {
            let message =
                "a term cannot start with 0: commas part terms, so write 1_000, not 1,000";
            return Err(self.scanner.error(start, ErrorKind::Syntax, message));
        }
        if self.scanner.rest().starts_with("1^") {
            let message = "'^' is a power, so this would be a single 1: for K ones, write 1xK";
            return Err(self.scanner.error(start, ErrorKind::Syntax, message));
        }
        let term = self.scanner.number()?;
        self.push(start, term)
    }

    fn push(&mut self, at: usize, term: BigUint) -> Result<()> {
        if term.is_zero() && !self.terms.is_empty() {
            return Err(self.scanner.place(at, directive::late_zero()));
        }
        self.account(at, 1, term.bits().saturating_sub(1))?;
        self.terms.push(term);
        Ok(())
    }

    /// Reads a count, and repeats the terms from `first` on that many times.
    fn repeat(&mut self, first: usize) -> Result<()> {
        let at = self.scanner.at;
        let times = self.spaced_number()?.to_u64().unwrap_or(u64::MAX);
        let group = first..self.terms.len();
        if times == 0 {
            self.terms.truncate(first);
        } else if times > 1 && !group.is_empty() {
            if self.terms[first].is_zero() {
                return Err(self.scanner.place(at, directive::late_zero()));
            }
            let bits: u64 = self.terms[first..].iter().map(|term| term.bits() - 1).sum();
            let more = |amount: u64| amount.saturating_mul(times - 1);
            self.account(at, more(group.len() as u64), more(bits))?;
            (1..times).for_each(|_| self.terms.extend_from_within(group.clone()));
        }
        Ok(())
    }

    /// Checks the limits before more terms are made.
    fn account(&mut self, at: usize, terms: u64, bits: u64) -> Result<()> {
        self.made = self.made.saturating_add(terms);
        self.bits = self.bits.saturating_add(bits);
        if self.made > limits::TERMS as u64 {
            return Err(self.scanner.place(at, directive::too_many_terms()));
        }
        if self.bits > limits::LENGTH_BITS {
            return Err(self.scanner.place(at, directive::too_long()));
        }
        Ok(())
    }

    /// All that is left of the text.
    fn last_selectors(&mut self) -> Result<()> {
        self.selectors()?;
        self.scanner.finish("a whole number, a shift @I, a slice [A..B] or the end")
    }

    /// Shifts and slices, up to whatever cannot continue them.
    fn selectors(&mut self) -> Result<()> {
        loop {
            self.scanner.skip_blank();
            let at = self.scanner.at;
            let kind = if self.scanner.eat("@") {
                Selection::Shift(self.mark()?.ok_or_else(|| self.scanner.expected("a position"))?)
            } else if self.scanner.eat("[") {
                let start = self.mark()?;
                if !self.scanner.eat("..") {
                    return Err(self.not_a_slice(at));
                }
                self.scanner.skip_blank();
                let end = if self.scanner.eat("+") {
                    Some(Mark::Length(self.spaced_number()?))
                } else {
                    self.mark()?
                };
                self.scanner.expect("]")?;
                Selection::Slice { start, end }
            } else {
                return Ok(());
            };
            if self.selectors.len() >= limits::NESTING {
                return Err(self.scanner.too_deep());
            }
            self.selectors.push(Selector { at, kind });
        }
    }

    /// The error for a slice, which starts at `start`, that has no `..`.
    fn not_a_slice(&self, start: usize) -> Error {
        let inside = self.scanner.since(start + 1).trim();
        let end = self
            .scanner
            .rest()
            .get(1..)
            .and_then(|rest| rest.split_once(']'))
            .map_or("", |(end, _)| end);
        let mended = match self.scanner.peek() {
            Some(':') => format!("[{inside}..{end}]"),
            Some(']') if !inside.is_empty() => format!("[{inside}..+1]"),
            _ => return self.scanner.expected("'..'"),
        };
        let mended =
            if mended.len() > 80 || mended.contains(char::is_control) { "[A..B]" } else { &mended };
        self.scanner.error(
            self.scanner.at,
            ErrorKind::Syntax,
            format!("a slice has '..': write {mended}"),
        )
    }

    fn mark(&mut self) -> Result<Option<Mark>> {
        self.scanner.skip_blank();
        Ok(if self.scanner.eat("-") {
            Some(Mark::FromEnd(self.spaced_number()?))
        } else if let Some('0'..='9') = self.scanner.peek() {
            Some(Mark::FromStart(self.spaced_number()?))
        } else {
            None
        })
    }

    fn select(self, window: Window) -> Result<Window> {
        self.selectors.into_iter().try_fold(window, |window, Selector { at, kind }| {
            kind.apply(&window).map_err(|error| self.scanner.place(at, error))
        })
    }
}

impl Selection {
    fn apply(self, window: &Window) -> Result<Window> {
        let length = window.length();
        let resolve = |mark: Mark, start: &BigUint| match mark {
            Mark::FromStart(position) => Ok(position),
            Mark::Length(count) => Ok(start + count),
            Mark::FromEnd(back) => length.checked_sub(&back).ok_or_else(|| {
                let (back, length) = (brief(&back), brief(length));
                let message = format!("-{back} is before the start: the length is {length}");
                Error::new(ErrorKind::OutOfRange, message)
            }),
        };
        match self {
            Selection::Reverse => Ok(window.reverse()),
            Selection::Shift(mark) => window.shift(resolve(mark, &BigUint::ZERO)?),
            Selection::Slice { start, end } => {
                let start =
                    start.map_or(Ok(BigUint::ZERO), |mark| resolve(mark, &BigUint::ZERO))?;
                let end = end.map_or(Ok(length.clone()), |mark| resolve(mark, &start))?;
                window.slice(start..end)
            }
        }
    }
}

impl Window {
    /// Applies shifts and slices that are written as they would be after a word.
    ///
    /// ```
    /// use sturmian::Window;
    ///
    /// let word: Window = "fib:10".parse()?;
    /// assert_eq!(word.select("@3[-5..]")?, word.shift(3u32)?.slice(139u32..)?);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// That of reading the numbers.
    pub fn select(&self, selectors: &str) -> Result<Window> {
        let mut parser = Parser::new(selectors);
        parser.last_selectors()?;
        parser.select(self.clone())
    }
}

impl FromStr for Window {
    type Err = Error;

    fn from_str(text: &str) -> Result<Window> {
        Parser::new(text).word()
    }
}

impl FromStr for Index {
    type Err = Error;

    fn from_str(text: &str) -> Result<Index> {
        text.parse::<Window>()?.as_standard().cloned().ok_or_else(|| {
            let message =
                "this is a shift or a slice, not a whole standard word: read it as a Window";
            Error::new(ErrorKind::Invalid, message)
        })
    }
}
