//! The syntax of directive sequences and continued fractions.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::doubts::{Doubt, Meaning};
use super::numbers::parse_number;
use crate::base::alphabet::Alphabet;
use crate::base::error::{ErrorKind, Result};
use crate::base::limits;
use crate::base::number::{Scanner, starts_power};
use crate::compose::Word;
use crate::read::lines::{is_separator, lines};
use crate::sturmian::infinite::{Definition, InfiniteWord, Repeating};
use crate::sturmian::word::{Index, Window, directive};

/// The terms so far.
pub(super) struct Terms<'a, 'b> {
    scanner: &'a mut Scanner<'b>,
    terms: Vec<BigUint>,
    /// The first of those that repeat for ever.
    period: Option<usize>,
    /// The terms made so far, counting those that `x0` took back.
    made: u64,
    /// A lower bound on the bits that those terms give N.
    bits: u64,
    /// Where the first two separators of each kind were seen.
    commas: Vec<usize>,
    semicolons: Vec<usize>,
    /// The end of a group that follows other terms, while nothing follows or repeats it.
    idle_group: Option<usize>,
}

/// A directive sequence whose word is yet to be built.
pub(super) struct Sequence {
    pub(super) terms: Vec<BigUint>,
    pub(super) period: Option<usize>,
}

impl Sequence {
    pub(super) fn build(mut self) -> Result<Word> {
        let Some(start) = self.period else {
            return Ok(Window::from(Index::checked(self.terms)?).into());
        };
        let period = self.terms.split_off(start);
        Ok(InfiniteWord::new(Definition::Limit(Repeating::new(self.terms, period)), "").into())
    }
}

impl<'a, 'b> Terms<'a, 'b> {
    pub(super) fn read(
        scanner: &'a mut Scanner<'b>,
        alphabet: Option<Alphabet>,
        doubts: &mut Vec<Doubt>,
    ) -> Result<Sequence> {
        let (terms, commas, semicolons) = Default::default();
        let mut parser = Terms {
            scanner,
            terms,
            period: None,
            made: 0,
            bits: 0,
            commas,
            semicolons,
            idle_group: None,
        };
        let start = parser.scanner.at;
        let after_name = parser.scanner.rest().get(3..).and_then(|rest| rest.chars().next());
        if parser.scanner.eat("fib:") {
            parser.push(start, BigUint::ONE)?;
            parser.repeat(0)?;
        } else if after_name.is_none_or(|next| next.is_whitespace() || "[@)".contains(next))
            && parser.scanner.eat("fib")
        {
            (parser.terms, parser.period) = (vec![BigUint::ONE], Some(0));
        } else {
            parser.sequence()?;
            let text = parser.scanner.since(start).trim_end();
            let place = start..start + text.len();
            doubts.extend(parser.unmarked_period());
            doubts.extend(
                as_letters(text, place.clone(), alphabet)
                    .or_else(|| as_thousands(text, place.clone()))
                    .or_else(|| as_table(text, place.clone()))
                    .or_else(|| parser.as_fraction(text, place)),
            );
        }
        Ok(Sequence { terms: parser.terms, period: parser.period })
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
            return Err(self
                .scanner
                .expected_number("a word such as 1,2,1,3,1, fib:40 or slope:5/14"));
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
                self.period = self.period.map(|start| start - 1);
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

    /// Brackets that do nothing, as in `[0;2,(1)]`, are a period in other notations.
    fn unmarked_period(&self) -> Option<Doubt> {
        self.idle_group.map(|end| Doubt {
            kept: Meaning::new("the last group once", end..end, "x1"),
            other: Meaning::new("a period", end..end, "xinf"),
        })
    }

    /// The `text` of the terms may be a continued fraction: `[0,2,1]` as SageMath and PARI print one, or one
    /// with another whole part or other brackets, as `[3;7]`, `3;7,15` and `0;2`.
    fn as_fraction(&self, text: &str, Range { start, end }: Range<usize>) -> Option<Doubt> {
        let after_first = *self.commas.iter().chain(&self.semicolons).min()?;
        let (head, tail) = (&text[..after_first - 1 - start], &text[after_first - start..]);
        let is_zero = head.trim_start_matches(|c: char| !c.is_ascii_digit()).trim_end() == "0";
        let has_brackets = head.contains(['[', '(']);
        let separator = after_first - 1..after_first;
        let kept = match self.semicolons[..] {
            _ if !tail.contains(|c: char| c.is_ascii_digit()) => return None,
            [] if is_zero && head.starts_with('[') && !head.contains('(') => {
                Meaning::new("terms", start..start + 1, "Sw(").and(end - 1..end, ")")
            }
            [only] if only == after_first => {
                let is_marked = has_brackets || is_zero || !self.commas.is_empty();
                let is_one_group = text.ends_with(')') && text.matches('(').count() == 1;
                if !is_marked
                    || is_zero && head.contains('[')
                    || head.contains('(') && !is_one_group
                {
                    return None;
                }
                Meaning::new("terms", separator, ",")
            }
            _ => return None,
        };
        let name = if is_zero {
            "a continued fraction"
        } else {
            "a continued fraction, less its whole part"
        };
        let closing = end - usize::from(has_brackets)..end;
        Some(Doubt { kept, other: Meaning::new(name, start..after_first, "[0;").and(closing, "]") })
    }

    fn at_term(&self) -> bool {
        matches!(self.scanner.peek(), Some('0'..='9' | '(')) || self.scanner.is_at_name()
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
            if self.scanner.rest().starts_with("..") || self.scanner.peek() == Some('…') {
                let message = "to repeat terms for ever, write them as in 3,(1,2)xinf";
                return Err(self.scanner.error(self.scanner.at, ErrorKind::Syntax, message));
            }
            if !self.at_term() && !matches!(self.scanner.peek(), None | Some(')' | ']')) {
                return Err(self.scanner.expected_number("a term (a whole number, 0 or more)"));
            }
        }
        Ok(())
    }

    /// Refuses `(1,2)3`, `3(1,2)` and `(1,2)^3`, which are repeats in other notations.
    fn check_end_of_item(&self) -> Result<()> {
        match (self.scanner.last(), self.scanner.peek()) {
            (Some(')'), Some('0'..='9')) | (Some('0'..='9'), Some('(')) => {}
            (Some(')'), _) if starts_power(self.scanner.rest()) => {}
            _ => return Ok(()),
        }
        let message = "to repeat terms write (1,2)x3, and to part them put a comma";
        Err(self.scanner.error(self.scanner.at, ErrorKind::Syntax, message))
    }

    /// Whether a bracket that comes next starts one number, as in `(k+1)*2`, and is no group of terms.
    fn is_at_bracketed_number(&self) -> bool {
        let rest = self.scanner.rest();
        let Some(length) = rest.starts_with('(').then(|| Scanner::bracket_length(rest)).flatten()
        else {
            return false;
        };
        let (inside, after) = rest.split_at(length);
        after.starts_with(['+', '-', '−', '*', '/', '^'])
            && inside.contains(['+', '-', '−', '*', '/'])
            && !inside.contains(',')
    }

    fn item(&mut self, depth: usize) -> Result<()> {
        let (start, first) = (self.scanner.at, self.terms.len());
        self.idle_group = None;
        if !self.is_at_bracketed_number() && self.scanner.eat("(") {
            if depth == limits::NESTING {
                return Err(self.scanner.too_deep());
            }
            self.list(depth + 1)?;
            self.scanner.expect(")")?;
            if 0 < first && first < self.terms.len() && self.period.is_none() {
                self.idle_group = Some(self.scanner.at);
            }
            return Ok(());
        }
        if let [b'0', b'0'..=b'9', ..] = self.scanner.rest().as_bytes() {
            let message =
                "a term cannot start with 0: commas part terms, so write 1_000, not 1,000";
            return Err(self.scanner.error(start, ErrorKind::Syntax, message));
        }
        if self.scanner.rest().strip_prefix('1').is_some_and(starts_power) {
            let message = "'^' is a power, so this would be a single 1: for K ones, write 1xK";
            return Err(self.scanner.error(start, ErrorKind::Syntax, message));
        }
        if self.scanner.rest().starts_with("1*") {
            let message = "'*' is a product, so this would be a single term: for K ones, write 1xK";
            return Err(self.scanner.error(start, ErrorKind::Syntax, message));
        }
        let term = self.scanner.number()?;
        self.push(start, term)
    }

    fn push(&mut self, at: usize, term: BigUint) -> Result<()> {
        self.check_not_endless(at)?;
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
        self.idle_group = None;
        self.check_not_endless(at)?;
        self.scanner.skip_blank();
        if self.scanner.eat("inf") {
            return self.repeat_for_ever(at, first);
        }
        let times = self.scanner.spaced_number()?.to_u64().unwrap_or(u64::MAX);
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

    fn check_not_endless(&self, at: usize) -> Result<()> {
        match self.period {
            Some(_) => Err(self.scanner.error(
                at,
                ErrorKind::Syntax,
                "nothing can follow terms that repeat for ever",
            )),
            None => Ok(()),
        }
    }

    /// Makes the terms from `first` on repeat for ever. One of them stays before the period, since a
    /// continued fraction changes its first term.
    fn repeat_for_ever(&mut self, at: usize, first: usize) -> Result<()> {
        let Some(term) = self.terms.get(first).cloned() else {
            return Err(self.scanner.error(at, ErrorKind::Invalid, "there is no term to repeat"));
        };
        self.push(at, term)?;
        self.period = Some(first + 1);
        self.scanner.skip_blank();
        Ok(())
    }
}

/// The `text` of the terms may be letters if it has just two digits, each at least twice in its first term.
fn as_letters(text: &str, place: Range<usize>, alphabet: Option<Alphabet>) -> Option<Doubt> {
    let terms = || lines(text).flat_map(str::split_whitespace);
    let first = terms().next().filter(|first| directive::could_be_letters(first))?;
    let has_only = |letters: [char; 2]| terms().flat_map(str::chars).all(|c| letters.contains(&c));
    // A short number in the digits 1 and 2 is an ordinary term.
    let is_plausible = has_only(['0', '1'])
        || first.len() > 5 && has_only(['1', '2'])
        || alphabet.is_some_and(|given| has_only([given.a(), given.b()]));
    is_plausible.then(|| Doubt {
        kept: Meaning::new(
            "terms",
            place.clone(),
            format!("Sw({})", Vec::from_iter(terms()).join(",")),
        ),
        other: Meaning::new("letters", place, format!("word:{}", String::from_iter(terms()))),
    })
}

/// One number with thin spaces between its thousands may be several terms.
fn as_thousands(text: &str, place: Range<usize>) -> Option<Doubt> {
    let groups = || text.split(|c: char| c.is_whitespace() && !c.is_ascii());
    let is_term =
        |group: &str| !group.starts_with('0') && group.bytes().all(|byte| byte.is_ascii_digit());
    let is_plausible = !text.is_ascii() && groups().all(is_term) && parse_number(text).is_ok();
    is_plausible.then(|| Doubt {
        kept: Meaning::new("one number", place.clone(), Vec::from_iter(groups()).join("_")),
        other: Meaning::new("several terms", place, Vec::from_iter(groups()).join(",")),
    })
}

/// Plain terms may be a table if a line has several, and a line break alone also parts two.
fn as_table(text: &str, place: Range<usize>) -> Option<Doubt> {
    fn cells(row: &str) -> impl DoubleEndedIterator<Item = &str> {
        row.split(|c: char| c.is_ascii_whitespace() || is_separator(c))
            .filter(|cell| !cell.is_empty())
    }
    let rows = || lines(text).filter(|line| !line.is_empty());
    let is_parted =
        |(row, next): (&str, &str)| !row.ends_with(is_separator) && !next.starts_with(is_separator);
    let is_plausible = (text.contains('\n') || text.contains('\r'))
        && rows().zip(rows().skip(1)).any(is_parted)
        && rows().any(|row| cells(row).nth(1).is_some())
        && !rows().any(|row| row.contains(['(', '[', 'x', 'X']));
    is_plausible.then(|| {
        let all = Vec::from_iter(rows().flat_map(cells));
        let last = Vec::from_iter(rows().filter_map(|row| cells(row).next_back()));
        Doubt {
            kept: Meaning::new("all the terms of this table", place.clone(), all.join(",")),
            other: Meaning::new("its last column", place, last.join(",")),
        }
    })
}
