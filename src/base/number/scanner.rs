//! A cursor over a description, and the digits of its numbers.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive, Zero};

use super::log2;
use super::scope::{Lengths, Scope};
use super::typeset::{THIN_SPACES, groups_thousands, raised_digit};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;

/// A character as a message shows it.
pub(crate) fn describe(character: char) -> String {
    match character {
        ' ' => "a space".to_owned(),
        '\u{fffd}' => "a byte that is not UTF-8".to_owned(),
        '"' | '\\' => format!("'{character}'"),
        _ => format!("{character:?}"),
    }
}

/// Numbers of up to this many digits cost nothing to make, and do not count towards the limit.
const FREE_DIGITS: f64 = 20.0;

#[derive(Clone)]
pub(crate) struct Scanner<'a> {
    text: &'a str,
    /// The byte offset of the next character.
    pub(crate) at: usize,
    /// The digits of the long numbers made so far.
    spent: f64,
    /// Whether thin spaces group digits, once one has been met.
    is_grouped: Option<bool>,
    pub(super) scope: Scope,
    /// The brackets of the current number that are open.
    pub(super) brackets: usize,
}

impl<'a> Scanner<'a> {
    pub(crate) fn new(text: &'a str) -> Scanner<'a> {
        Scanner { text, at: 0, spent: 0.0, is_grouped: None, scope: Scope::current(), brackets: 0 }
    }

    /// The same, where `len` asks these `lengths` unless the thread has its own.
    pub(crate) fn with_lengths(mut self, lengths: Lengths) -> Scanner<'a> {
        self.scope.lengths.get_or_insert(lengths);
        self
    }

    /// Runs `read` on the text up to the byte offset `end`.
    pub(crate) fn up_to<T>(&mut self, end: usize, read: impl FnOnce(&mut Scanner<'a>) -> T) -> T {
        let whole = self.text;
        self.text = &whole[..end];
        let value = read(self);
        self.text = whole;
        value
    }

    pub(crate) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// What has been read from the byte offset `start` on.
    pub(crate) fn since(&self, start: usize) -> &'a str {
        &self.text[start..self.at]
    }

    pub(crate) fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    /// The character just read.
    pub(crate) fn last(&self) -> Option<char> {
        self.text[..self.at].chars().next_back()
    }

    /// Steps over `token`, in either case, if it comes next.
    pub(crate) fn eat(&mut self, token: &str) -> bool {
        let next = self.rest().as_bytes().get(..token.len());
        let found = next.is_some_and(|next| next.eq_ignore_ascii_case(token.as_bytes()));
        if found {
            self.at += token.len();
        }
        found
    }

    pub(crate) fn expect(&mut self, token: &str) -> Result<()> {
        if self.eat(token) {
            return Ok(());
        }
        Err(self.expected(&format!("'{token}'")))
    }

    pub(crate) fn finish(&self, expected: &str) -> Result<()> {
        if self.rest().is_empty() {
            return Ok(());
        }
        Err(self.expected(expected))
    }

    pub(crate) fn skip_space(&mut self) {
        self.at = self.text.len() - self.rest().trim_start().len();
    }

    /// Steps over white space and `#` comments.
    pub(crate) fn skip_blank(&mut self) {
        self.skip_space();
        while self.eat("#") {
            self.at += self.rest().find(['\n', '\r']).unwrap_or(self.rest().len());
            self.skip_space();
        }
    }

    pub(crate) fn expected(&self, what: &str) -> Error {
        let found = self.peek().map_or("the end".to_owned(), describe);
        let message = format!("expected {what}, found {found}");
        self.error(self.at, ErrorKind::Syntax, message)
    }

    pub(crate) fn error(&self, at: usize, kind: ErrorKind, message: impl Into<String>) -> Error {
        self.place(at, Error::new(kind, message))
    }

    /// Gives `error` the line and the column of the byte offset `at`.
    pub(crate) fn place(&self, at: usize, error: Error) -> Error {
        const BREAKS: [char; 2] = ['\n', '\r'];
        let before = &self.text[..at];
        let line_start = before.rfind(BREAKS).map_or(0, |end| end + 1);
        let error = error.in_column(before[line_start..].chars().count() as u64 + 1);
        if !self.text.contains('\n') && !self.text.contains('\r') {
            return error;
        }
        let breaks = before.matches(BREAKS).count() - before.matches("\r\n").count();
        error.on_line(breaks as u64 + 1)
    }

    /// Refuses one more level of nesting, at the character just read.
    pub(crate) fn too_deep(&self) -> Error {
        let message = format!("the nesting passes the limit of {} levels", limits::NESTING);
        self.error(self.at - self.last().map_or(0, char::len_utf8), ErrorKind::Limit, message)
    }

    pub(super) fn scientific(&mut self) -> Result<BigUint> {
        let start = self.at;
        let mantissa = self.digits()?;
        if let Some(exponent) = self.raised_digits()? {
            return self.raise(start, &mantissa, &exponent);
        }
        if !self.eat("e") {
            return Ok(mantissa);
        }
        self.eat("+");
        let exponent = self.digits()?;
        Ok(mantissa * self.raise(start, &BigUint::from(10u32), &exponent)?)
    }

    pub(super) fn raise(
        &mut self,
        start: usize,
        base: &BigUint,
        exponent: &BigUint,
    ) -> Result<BigUint> {
        if exponent.is_zero() || base.is_one() {
            return Ok(BigUint::ONE);
        }
        let Some(twos) = base.trailing_zeros() else {
            return Ok(BigUint::ZERO);
        };
        let exponent = exponent.to_u32().unwrap_or(u32::MAX);
        let digits = log2(base) * std::f64::consts::LOG10_2 * f64::from(exponent);
        self.spend(start, (digits + 1e-6).floor() + 1.0)?;
        Ok((base >> twos).pow(exponent) << (twos * u64::from(exponent)))
    }

    /// An exponent in raised digits, if one comes.
    pub(crate) fn raised_digits(&mut self) -> Result<Option<BigUint>> {
        if self.rest().as_bytes().first().is_none_or(u8::is_ascii) {
            return Ok(None);
        }
        let digits: Vec<u8> = self.rest().chars().map_while(raised_digit).collect();
        self.spend(self.at, digits.len() as f64)?;
        self.at += self.rest().chars().take(digits.len()).map(char::len_utf8).sum::<usize>();
        Ok((!digits.is_empty()).then(|| from_decimal(&digits, &mut Vec::new())))
    }

    /// The bytes of the underscore or the thin space that starts `rest`, if it joins digits.
    fn joint(&mut self, rest: &str) -> Option<usize> {
        let joint = rest.chars().next().filter(|&c| c == '_' || THIN_SPACES.contains(&c))?;
        let joins = rest[joint.len_utf8()..].starts_with(|next: char| next.is_ascii_digit())
            && (joint == '_'
                || *self.is_grouped.get_or_insert_with(|| groups_thousands(self.text)));
        joins.then(|| joint.len_utf8())
    }

    /// Decimal digits, with single underscores between them or thin spaces between their thousands.
    pub(crate) fn digits(&mut self) -> Result<BigUint> {
        let (start, rest) = (self.at, self.rest());
        let run = |from: usize| rest[from..].bytes().take_while(u8::is_ascii_digit).count();
        let mut end = run(0);
        if end == 0 {
            return Err(self.expected("a number"));
        }
        while let Some(joint) = self.joint(&rest[end..]) {
            end += joint + run(end + joint);
        }
        self.at += end;
        let digits = || rest[..end].bytes().filter(u8::is_ascii_digit).map(|byte| byte - b'0');
        if end < 20 {
            return Ok(digits().fold(0, |value, digit| value * 10 + u64::from(digit)).into());
        }
        self.spend(start, digits().count() as f64)?;
        Ok(from_decimal(&digits().collect::<Vec<u8>>(), &mut Vec::new()))
    }

    pub(super) fn spend(&mut self, start: usize, digits: f64) -> Result<()> {
        let limit = limits::NUMBER_DIGITS;
        if digits > FREE_DIGITS {
            self.spent += digits;
        }
        if self.spent <= limit as f64 {
            return Ok(());
        }
        let subject =
            if digits > limit as f64 { "the number passes" } else { "the numbers together pass" };
        let message = format!("{subject} the limit of {limit} digits");
        Err(self.error(start, ErrorKind::Limit, message))
    }
}

/// Converts by halves, because num-bigint's own conversion is quadratic. `fives[i]` caches
/// 5^(LEAF·2^i): the factor of two in a power of ten is only a shift.
fn from_decimal(digits: &[u8], fives: &mut Vec<BigUint>) -> BigUint {
    const LEAF: usize = 1024;
    if digits.len() <= LEAF {
        return BigUint::from_radix_be(digits, 10).expect("each digit is below ten");
    }
    let level = ((digits.len() - 1) / LEAF).ilog2() as usize;
    while fives.len() <= level {
        let next = fives.last().map(|last| last * last);
        fives.push(next.unwrap_or_else(|| BigUint::from(5u32).pow(LEAF as u32)));
    }
    let (high, low) = digits.split_at(digits.len() - (LEAF << level));
    ((from_decimal(high, fives) * &fives[level]) << low.len()) + from_decimal(low, fives)
}
