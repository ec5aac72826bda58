//! The forms of WORD that make one text from others, and the words that have names.

use std::ops::Range;

use num_bigint::BigUint;

use super::doubts::{Doubt, Meaning, two_meanings};
use super::files::{FILE_FORMS, Files, NoFiles};
use super::letters::{Within, letter, letters, one_letter};
use super::numbers::scanner_of;
use super::rules::read_rules;
use super::selectors::{Selectors, doubts_after_file, letter_or_range, position};
use super::terms::{Sequence, Terms};
use super::{directives, morphisms, slips, slopes};
use crate::base::alphabet::Alphabet;
use crate::base::bytes::ByteSet;
use crate::base::error::{Error, Result};
use crate::base::limits::NESTING;
use crate::base::natural::Extent;
use crate::base::number::Scanner;
use crate::base::spelling::Speller;
use crate::compose::{Form, Word, partner};
use crate::grammar::word::{Family, Morphism};

/// No file has a longer name.
const NAME_BYTES: usize = 1 << 13;

/// Each form with arguments, as its error shows it.
const CALLS: [&str; 13] = [
    "reverse(W)",
    "swap(W)",
    "join(W; W; …)",
    "repeat(W; K)",
    "insert(W; I; LETTERS)",
    "delete(W; I or A..B)",
    "replace(W; I or A..B; LETTERS)",
    "morph(RULES; W) or morph(RULES; W; K)",
    "fix(RULES), fix(RULES; LETTER) or fix(RULES; LETTER; K)",
    "bwt(W)",
    "every(W; D)",
    "sums(W; M)",
    "grammar(SYMBOL=RULE; …)",
];

fn name_of(call: &str) -> &str {
    call.split_inclusive('(').next().unwrap_or(call)
}

/// Whether a description has, inside any reversals and swaps, a form that need not be Sturmian.
pub(crate) fn has_form(text: &str) -> bool {
    let mut scanner = Scanner::new(text);
    scanner.skip_blank();
    while scanner.eat("reverse(") || scanner.eat("swap(") {
        scanner.skip_blank();
    }
    let names = CALLS.iter().map(|call| name_of(call)).chain(FILE_FORMS.map(|(name, _)| name));
    let mut names = names.chain(Family::ALL.iter().map(|family| family.name)).chain([
        "word:",
        "run-rich",
        "episturmian:",
        "de-bruijn:",
    ]);
    names.any(|name| scanner.eat(name))
}

/// What ends an argument, besides the end of the text.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Until {
    End,
    Bracket,
    Semicolon,
}

/// What a `#` is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Hash {
    Letter,
    Comment,
}

impl Until {
    /// The bytes of the argument that starts `rest`. A comment in it may hide signs.
    fn extent(self, rest: &str, hash: Hash) -> usize {
        let (mut depth, mut bytes) = (0usize, rest.bytes().enumerate());
        while let Some((at, byte)) = bytes.next().filter(|_| self != Until::End) {
            match byte {
                b'#' if hash == Hash::Comment => {
                    bytes.find(|(_, byte)| b"\r\n".contains(byte));
                }
                b'(' | b'[' => depth += 1,
                b')' | b']' if depth > 0 => depth -= 1,
                b')' => return at,
                b';' if depth == 0 && self == Until::Semicolon => return at,
                _ => {}
            }
        }
        rest.len()
    }
}

/// A form whose closing bracket is still to come.
struct Open {
    call: &'static str,
    /// Where its name starts.
    start: usize,
    /// The rules of `morph`.
    morphism: Option<Morphism>,
    /// The earlier WORDs of `join`.
    parts: Vec<Word>,
    /// For `swap`, the letters of all the texts in it, before any was cut. Those of a file may be unknown.
    uncut_letters: Option<ByteSet>,
}

impl Open {
    fn until(&self) -> Until {
        match name_of(self.call) {
            "reverse(" | "swap(" => Until::Bracket,
            _ => Until::Semicolon,
        }
    }
}

/// It keeps the open forms on a stack of its own, since a thread's may be small.
struct Parser<'a, 'b> {
    scanner: Scanner<'a>,
    speller: &'b mut Speller,
    files: &'b mut dyn Files,
    open: Vec<Open>,
    /// Whether the WORD has a form besides reversals and swaps.
    has_form: bool,
    doubts: Vec<Doubt>,
}

impl Parser<'_, '_> {
    /// A WORD with its shifts and slices.
    fn word(&mut self) -> Result<Word> {
        loop {
            let Some(mut word) = self.innermost()? else { continue };
            loop {
                let Some(mut form) = self.open.pop() else { return Ok(word) };
                if name_of(form.call) == "join(" && self.goes_on() {
                    form.parts.push(word);
                    self.open.push(form);
                    break;
                }
                let made = self.close(form, word)?;
                word = self.selected(made)?;
            }
        }
    }

    /// The next WORD, unless it opens a form that has another in it.
    fn innermost(&mut self) -> Result<Option<Word>> {
        self.scanner.skip_blank();
        let until = self.open.last().map_or(Until::End, Open::until);
        let (at, rest) = (self.scanner.at, self.scanner.rest());
        let start = &rest[..rest.floor_char_boundary(NAME_BYTES)];
        let written = start[..until.extent(start, Hash::Letter)].trim_end();
        let file = (until != Until::End).then(|| self.files.word(written, self.speller)).flatten();
        if let Some(letter) = self.bare_letter(written, file.is_some()) {
            self.scanner.at += written.len();
            return self.selected(Word::of_letters(&[letter])?).map(Some);
        } else if let Some(word) = file {
            return Ok(Some(self.after_file(word?, at..at + written.len())));
        }
        if let Some((name, form)) = FILE_FORMS.into_iter().find(|(name, _)| self.scanner.eat(name))
        {
            let word = self.files.form(form, written[name.len()..].trim_start(), self.speller)?;
            return Ok(Some(self.after_file(word, at..at + written.len())));
        }
        let word = match CALLS.into_iter().find(|call| self.scanner.eat(name_of(call))) {
            Some(call) => self.begin(call, at)?,
            None => Some(self.bare(until)?),
        };
        word.map(|word| self.selected(word)).transpose()
    }

    /// The letter that is `written` in place of the WORD of a `morph`. If that is also a file, or a term whose word
    /// has an image, it stays so, and is in doubt.
    fn bare_letter(&mut self, written: &str, is_file: bool) -> Option<u8> {
        let (morphism, mut alone) = (self.open.last()?.morphism.as_ref()?, Scanner::new(written));
        let letter = letter(&mut alone, &mut self.speller.clone())
            .ok()
            .filter(|_| alone.rest().is_empty())?;
        morphism.image(letter)?;
        let needed: &[u8] = if written == "0" { b"b" } else { b"ab" };
        let is_term = written.starts_with(|first: char| first.is_ascii_digit())
            && needed.iter().all(|&letter| morphism.image(letter).is_some());
        let place = self.scanner.at..self.scanner.at + written.len();
        let kept = match () {
            _ if is_file => Meaning::new("a file", place.clone(), format!("./{written}")),
            _ if is_term => Meaning::new("a term", place.clone(), format!("{written}x1")),
            _ => return Some(letter),
        };
        self.doubts.push(Doubt {
            kept,
            other: Meaning::new("a letter", place, format!("word:{written}")),
        });
        None
    }

    /// Steps over the `place` of a file's name, whose shifts and slices its `word` has had.
    fn after_file(&mut self, word: Word, place: Range<usize>) -> Word {
        self.scanner.at = place.start;
        self.doubts.extend(doubts_after_file(self.scanner.clone(), place.end));
        self.scanner.at = place.end;
        self.record_letters(|| word.names().map(ByteSet::from_iter));
        word
    }

    /// Tells each open `swap` of the `letters` of a text in it.
    fn record_letters(&mut self, letters: impl Fn() -> Option<ByteSet>) {
        for form in self.open.iter_mut().filter(|form| name_of(form.call) == "swap(") {
            form.uncut_letters =
                form.uncut_letters.zip(letters()).map(|(old, new)| old.union(&new));
        }
    }

    /// The `swap` at `start` guesses the other letter of a `word` that has only one. The guess is safe under an
    /// alphabet of two, or if the `uncut` letters are just these two, or none but a and b.
    fn guessed_letter(&self, start: usize, word: &Word, uncut: Option<ByteSet>) -> Option<Doubt> {
        let spelling = self.speller.spelling();
        let letters =
            word.names().is_none().then(|| word.letters()).filter(|letters| letters.len() == 1)?;
        let (only, pair) = (letters.iter().next()?, partner(letters, &spelling)?);
        let is_safe = |uncut: ByteSet| {
            uncut.iter().all(|letter| pair.contains(&letter))
                && (uncut.len() == 2 || pair == *b"ab")
        };
        if uncut.is_some_and(is_safe) {
            return None;
        }
        let mut others = Vec::from_iter(uncut.unwrap_or_default().iter())
            .into_iter()
            .rev()
            .chain(spelling.letters());
        let other = others.find(|letter| !pair.contains(letter))?;
        let meaning = |letter: u8| {
            let [only, letter] = [only, letter]
                .map(|letter| Form::plain(Form::letters(&[letter])).written_in(&spelling));
            let name = format!("{letter} in place of the only letter, {only}");
            Meaning::new(name, start..start + "swap(".len(), format!("morph({only}->{letter}; "))
        };
        Some(Doubt { kept: meaning(pair[usize::from(pair[0] == only)]), other: meaning(other) })
    }

    fn selected(&mut self, word: Word) -> Result<Word> {
        self.record_letters(|| Some(word.letters()));
        let mut selectors = Selectors::default();
        selectors.read(&mut self.scanner, &mut self.doubts)?;
        selectors.apply(word, &self.scanner)
    }

    /// Gives an error that has no place yet that of the byte offset `at`.
    fn placed<T>(&self, at: usize, result: Result<T>) -> Result<T> {
        result.map_err(
            |error| if error.column().is_some() { error } else { self.scanner.place(at, error) },
        )
    }

    fn bare(&mut self, until: Until) -> Result<Word> {
        let (at, alphabet) = (self.scanner.at, self.speller.spelling().pair());
        let word = if self.scanner.eat("word:") {
            Word::of_letters(&letters(&mut self.scanner, self.speller, Within::Word)?)
        } else if self.scanner.eat("episturmian:") {
            directives::read(&mut self.scanner, self.speller)?.into_word(&self.speller.spelling())
        } else if self.scanner.eat("de-bruijn:") {
            Word::de_bruijn(&self.scanner.spaced_number()?)
        } else if self.scanner.eat("run-rich") {
            if !self.scanner.eat(":") {
                return Err(self.scanner.expected("an order, as in run-rich:13"));
            }
            Word::run_rich(&self.scanner.spaced_number()?)
        } else if let Some(family) = Family::ALL.iter().find(|family| self.scanner.eat(family.name))
        {
            let is_finite = !self.scanner.eat(":inf") && self.scanner.eat(":");
            let order = is_finite.then(|| self.scanner.spaced_number()).transpose()?;
            Word::named(family, order.as_ref())
        } else if self.has_form {
            let end = at + until.extent(self.scanner.rest(), Hash::Comment);
            self.scanner
                .up_to(end, |scanner| sturmian(scanner, alphabet, &mut self.doubts, |_| Ok(())))
        } else {
            // Building a long sequence takes time, so a fault after it is looked for first.
            return sturmian(&mut self.scanner, alphabet, &mut self.doubts, |scanner| {
                check_end(scanner.clone(), self.open.len())
            });
        };
        self.placed(at, word)
    }

    /// Steps over a semicolon, if one comes.
    fn goes_on(&mut self) -> bool {
        self.scanner.skip_blank();
        self.scanner.eat(";")
    }

    fn expect(&mut self, sign: &str, call: &str) -> Result<()> {
        self.scanner.skip_blank();
        self.scanner
            .expect(sign)
            .map_err(|error| error.reworded(format!("{}: write {call}", error.message())))
    }

    /// Reads a `call` up to its first WORD. One that has none is read whole, and gives its text.
    fn begin(&mut self, call: &'static str, start: usize) -> Result<Option<Word>> {
        if self.open.len() == NESTING {
            return Err(self.scanner.too_deep());
        }
        let made = match name_of(call) {
            "fix(" => self.fixed_point()?,
            "grammar(" => self.rules(),
            name => {
                let mut morphism = None;
                if name == "morph(" {
                    morphism =
                        Some(morphisms::read(&mut self.scanner, self.speller, &mut self.doubts)?);
                    self.expect(";", call)?;
                }
                let (parts, uncut_letters) = (Vec::new(), Some(ByteSet::default()));
                self.open.push(Open { call, start, morphism, parts, uncut_letters });
                return Ok(None);
            }
        };
        self.expect(")", call)?;
        self.placed(start, made).map(Some)
    }

    /// Reads the rest of a form after its last WORD.
    fn close(&mut self, form: Open, word: Word) -> Result<Word> {
        let Open { call, mut start, morphism, mut parts, uncut_letters } = form;
        let made = match (name_of(call), morphism) {
            (_, Some(morphism)) => {
                let exponent =
                    if self.goes_on() { self.scanner.spaced_number()? } else { BigUint::ONE };
                word.morph(&morphism, &exponent, &self.speller.spelling())
            }
            ("reverse(", _) => {
                start = if self.has_form { start } else { self.scanner.at };
                word.reverse()
            }
            ("swap(", _) => {
                self.doubts.extend(self.guessed_letter(start, &word, uncut_letters));
                word.swap(&self.speller.spelling())
            }
            ("bwt(", _) => word.cyclic_bwt(&self.speller.spelling()),
            ("join(", _) => {
                parts.push(word);
                Word::join(&parts)
            }
            (name, _) => {
                self.expect(";", call)?;
                match name {
                    "repeat(" => word.repeat(&self.scanner.spaced_number()?),
                    "every(" => word.every(&self.scanner.spaced_number()?),
                    "sums(" => word.sums(&self.scanner.spaced_number()?, &self.speller.spelling()),
                    _ => {
                        self.scanner.skip_blank();
                        start = self.scanner.at;
                        self.edit(call, &word)?
                    }
                }
            }
        };
        self.expect(")", call)?;
        self.placed(start, made)
    }

    /// The outer error is one of syntax.
    fn edit(&mut self, call: &str, word: &Word) -> Result<Result<Word>> {
        let place = match name_of(call) {
            "insert(" => {
                let start = position(&mut self.scanner, word, &mut self.doubts)?;
                Extent { stop: Some(start.clone()), start }
            }
            _ => letter_or_range(&mut self.scanner, word, &mut self.doubts)?,
        };
        let mut new = Vec::new();
        if name_of(call) != "delete(" {
            self.expect(";", call)?;
            new = letters(&mut self.scanner, self.speller, Within::Argument)?;
        }
        Ok(word.replace(place, &Word::of_letters(&new)?))
    }

    /// The outer error is one of syntax.
    fn fixed_point(&mut self) -> Result<Result<Word>> {
        let morphism = morphisms::read(&mut self.scanner, self.speller, &mut self.doubts)?;
        let start = match self.goes_on() {
            true => one_letter(&mut self.scanner, self.speller, Within::Argument)?,
            false => morphism.0[0].of,
        };
        let exponent = if self.goes_on() { self.scanner.spaced_number()? } else { BigUint::ONE };
        Ok(Word::fix_power(&morphism, start, &exponent, &self.speller.spelling()))
    }

    /// A grammar whose lines are parted by semicolons.
    fn rules(&mut self) -> Result<Word> {
        let rules = self.scanner.rest().split(')').next().unwrap_or_default();
        self.scanner.at += rules.len();
        read_rules(rules.split(';'), self.speller).map(Word::from).map_err(|error| {
            let place = error.line().map_or(String::new(), |line| format!("in rule {line}, "));
            Error::new(error.kind(), place + error.message())
        })
    }
}

/// A word of one of the Sturmian forms. It is built once what follows it has passed a `check`.
fn sturmian(
    scanner: &mut Scanner<'_>,
    alphabet: Option<Alphabet>,
    doubts: &mut Vec<Doubt>,
    check: impl FnOnce(&Scanner<'_>) -> Result<()>,
) -> Result<Word> {
    let word = slopes::read(scanner, doubts)?;
    let sequence = word.is_none().then(|| Terms::read(scanner, alphabet, doubts)).transpose()?;
    check(scanner)?;
    sequence.map(Sequence::build).or(word.map(Ok)).expect("one was read")
}

/// Checks that only shifts, slices and so many closing `brackets` are left.
fn check_end(mut scanner: Scanner<'_>, brackets: usize) -> Result<()> {
    for _ in 0..brackets {
        Selectors::default().read(&mut scanner, &mut Vec::new())?;
        scanner.expect(")")?;
    }
    Selectors::default().read_last(&mut scanner)
}

fn read(text: &str, speller: &mut Speller, files: &mut dyn Files) -> Result<(Word, Vec<Doubt>)> {
    let (scanner, has_form) = (scanner_of(text), has_form(text));
    let mut parser =
        Parser { scanner, speller, files, open: Vec::new(), has_form, doubts: Vec::new() };
    let word = parser.word()?;
    parser.scanner.skip_blank();
    parser.scanner.finish("a shift @I, a slice [A..B] or the end").map(|()| (word, parser.doubts))
}

/// The word, if `text` has only the Sturmian forms, and gives a word that is held as one.
fn sturmian_word(text: &str) -> Option<Word> {
    let word =
        (!has_form(text)).then(|| read(text, &mut Speller::new(&Default::default()), &mut NoFiles));
    word?.ok().map(|(word, _)| word).filter(|word| word.names().is_some())
}

/// Whether `text` is written as a WORD that names no file, even if its value is refused.
#[cfg(feature = "files")]
pub(crate) fn is_word(text: &str) -> bool {
    let word = read(text, &mut Speller::new(&Default::default()), &mut NoFiles);
    !word.is_err_and(|error| error.kind() == crate::base::error::ErrorKind::Syntax)
}

/// Reads any WORD but a lone file. If it has two meanings it gets the first, with how to write each.
pub(crate) fn parse(
    text: &str,
    speller: &mut Speller,
    files: &mut dyn Files,
) -> Result<(Word, Option<String>)> {
    let (word, doubts) = read(text, speller, files).map_err(|error| match has_form(text) {
        true => error,
        false => slips::explain(text, error, |mended| sturmian_word(mended).is_some()),
    })?;
    Ok((word, two_meanings(text, &doubts)))
}
