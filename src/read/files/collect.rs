//! The last stage: the letters become a word. None is kept while the text is Sturmian.

use std::ops::Range;

use super::codes::Naming;
use super::content::HEAD_BYTES;
use crate::base::bytes::ByteSet;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::memory;
use crate::base::natural::Extent;
use crate::base::notation::Origin;
use crate::base::spelling::{Glyph, Spelling};
use crate::base::stop::checkpoint;
use crate::compose::{AB, Word, compressor_within, most_kept, partner};
use crate::grammar::word::Compressor;
use crate::plain::{Lender, Written};
use crate::sturmian::word::Recognizer;

/// When so many letters are held, and again at each doubling, they are tried as a grammar.
const FIRST_TRIAL: usize = 1 << 23;

/// A piece stays in the cache while it is searched.
const PIECE_BYTES: usize = 1 << 18;

/// What takes the letters of a layout, as codes.
pub(super) trait Sink {
    fn push(&mut self, codes: &[u8]) -> Result<()>;

    /// Takes the first `bytes` if they are the codes that it expects, and gives their number. So a
    /// Sturmian text is read in one comparison, with no search for its white space.
    fn follow(&mut self, _bytes: &[u8]) -> usize {
        0
    }
}

/// A head is tried with a sink that keeps nothing.
impl Sink for () {
    fn push(&mut self, _: &[u8]) -> Result<()> {
        Ok(())
    }
}

/// What a file must hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wanted {
    Sturmian,
    Any,
}

/// What is offered a piece of the text. It gives the number of letters that it is done with, or none if it wants
/// no more pieces.
pub(crate) type Take<'a> = &'a mut dyn FnMut(Word, Origin) -> Result<Option<usize>>;

pub(super) struct Collector<'a> {
    pub(super) take: Option<Take<'a>>,
    /// That of the pieces, if the layout has any to offer.
    origin: Option<Origin>,
    /// The codes at the head of the first piece, once it has been taken.
    passed: Option<ByteSet>,
    wanted: Wanted,
    /// Under an alphabet, the byte that each is in the alphabet's case.
    cases: Option<[u8; 256]>,
    /// The source, if it lies in memory.
    lender: Option<Lender>,
    start: Recognizer,
    /// All the letters, once they are not Sturmian.
    all: Option<Held>,
}

/// A text that is repetitive takes little memory at any length.
enum Held {
    /// They are so far a part of the source, and so are not copied.
    Lent {
        lender: Lender,
        range: Range<usize>,
    },
    Letters {
        letters: Vec<u8>,
        next_trial: usize,
    },
    Rules {
        compressor: Box<Compressor>,
        length: usize,
    },
}

impl Held {
    const EMPTY: Held = Held::Letters { letters: Vec::new(), next_trial: FIRST_TRIAL };

    fn push(&mut self, codes: &[u8]) -> Result<()> {
        match self {
            Held::Lent { lender, range } => {
                let (taken, next) = (**lender).as_ref()[range.start..].split_at(range.len());
                if next.as_ptr() == codes.as_ptr() || next.starts_with(codes) {
                    range.end += codes.len();
                } else {
                    let mut copy = Held::EMPTY;
                    taken
                        .chunks(FIRST_TRIAL)
                        .chain([codes])
                        .try_for_each(|part| copy.push(part))?;
                    *self = copy;
                }
            }
            Held::Letters { letters, next_trial } => {
                memory::extend(letters, codes)?;
                if letters.len() >= *next_trial {
                    *next_trial = 2 * letters.len();
                    if let Some(compressor) = compressor_within(letters, most_kept(letters.len())) {
                        *self =
                            Held::Rules { compressor: compressor.into(), length: letters.len() };
                    }
                }
            }
            Held::Rules { compressor, length } => {
                compressor.push(codes)?;
                *length += codes.len();
                if compressor.size() > most_kept(*length) {
                    let letters = std::mem::take(compressor).into_letters()?;
                    *self = Held::Letters { letters, next_trial: 2 * *length };
                }
            }
        }
        Ok(())
    }
}

impl Collector<'_> {
    pub(super) fn new(wanted: Wanted, given: &Spelling, lender: Option<Lender>) -> Self {
        let has = |byte: u8| given.letter_of(Glyph::Byte(byte)).is_some();
        let ignores_case = !(b'a'..=b'z').any(|small| has(small) && has(small ^ 0x20));
        let in_its_case = |byte: usize| match byte as u8 {
            byte if byte.is_ascii_alphabetic() && has(byte ^ 0x20) => byte ^ 0x20,
            byte => byte,
        };
        let cases = ignores_case.then(|| std::array::from_fn(in_its_case));
        Collector {
            take: None,
            origin: None,
            passed: None,
            wanted,
            cases,
            lender,
            start: Recognizer::default(),
            all: None,
        }
    }

    /// The Sturmian start, with the letters that `name` gives its codes.
    fn start(&self, name: impl Fn(u8) -> u8, spelling: &Spelling) -> Word {
        let names = partner(self.start.letters().map(&name).collect(), spelling).unwrap_or(AB);
        let starts_with_b = self.start.letters().next().map(name) == Some(names[1]);
        Word::Sturmian(self.start.window(starts_with_b), names)
    }

    /// Says that the codes are the letters, so that pieces of them may be offered.
    pub(super) fn let_pass(&mut self, is_utf8: bool) {
        self.origin =
            Some(Origin { is_file: true, has_two_letters: false, is_verbatim: true, is_utf8 });
    }

    /// Offers the letters so far, if they make a piece. The head must show that none will be renamed.
    fn offer(&mut self) -> Result<()> {
        let (Some(take), Some(origin), Some(Held::Letters { letters, .. })) =
            (&mut self.take, self.origin, &mut self.all)
        else {
            return Ok(());
        };
        if letters.len() >= PIECE_BYTES {
            let codes = self.passed.unwrap_or_else(|| ByteSet::of(&letters[..HEAD_BYTES]));
            let piece = || Written::from(letters.clone()).into();
            match if codes.len() > 2 { take(piece(), origin)? } else { None } {
                Some(count) => {
                    letters.drain(..count);
                    self.passed = Some(codes);
                }
                None => self.take = None,
            }
        }
        Ok(())
    }

    fn add(&mut self, codes: &[u8]) -> Result<()> {
        if !codes.is_empty() {
            self.offer()?;
        }
        if let Some(all) = &mut self.all {
            return all.push(codes);
        }
        match self.start.extend(codes) {
            Ok(()) => Ok(()),
            Err((_, verdict)) if self.wanted == Wanted::Sturmian => Err(verdict),
            Err((taken, _)) => self.leave_the_line(&codes[taken..]),
        }
    }

    /// The Sturmian start is written out again, before the `rest`.
    #[cold]
    fn leave_the_line(&mut self, rest: &[u8]) -> Result<()> {
        let word = self.start(|code| code, &Spelling::default());
        let lent = self.lender.take().and_then(|lender| {
            let bytes = (*lender).as_ref().as_ptr_range();
            let end = bytes
                .contains(&rest.as_ptr())
                .then(|| rest.as_ptr().addr() - bytes.start.addr())?;
            let start = end.checked_sub(word.length()?.try_into().ok()?)?;
            Some(Held::Lent { lender, range: start..start })
        });
        let (all, mut blocks) =
            (self.all.insert(lent.unwrap_or(Held::EMPTY)), word.blocks(Extent::ALL)?);
        while let Some(block) = blocks.next_block()? {
            all.push(block)?;
        }
        all.push(rest)
    }

    /// The `error` of a reading. Where a Sturmian text is wanted, a letter outside the alphabet is a verdict.
    pub(super) fn judged(&self, error: Error, given: &Spelling) -> Error {
        let is_verdict = self.wanted == Wanted::Sturmian && given.pair().is_some();
        match is_verdict && error.kind() == ErrorKind::Invalid {
            true => self.start.refusal(error.without_advice().message()),
            false => error,
        }
    }

    /// The word, in the letters that `name` finds for the codes that occur. If three or more codes `stay` as they
    /// are, a head that has so many spares a pass over the rest.
    pub(super) fn finish(
        mut self,
        stay: bool,
        name: impl FnOnce(ByteSet) -> Result<Naming>,
    ) -> Result<(Word, Naming)> {
        let word: Word = match self.all.take() {
            None => {
                let naming = name(self.start.letters().collect())?;
                return Ok((self.start(|code| naming.letter(code), &naming.spelling), naming));
            }
            Some(Held::Letters { letters, .. }) => Written::from(letters).into(),
            Some(Held::Lent { lender, range }) => Written::lent(lender, range).into(),
            Some(Held::Rules { compressor, .. }) => compressor.finish()?.into(),
        };
        let head = match &word {
            Word::Plain(text) if stay => {
                ByteSet::of(&text.bytes()[..text.bytes().len().min(HEAD_BYTES)])
            }
            _ => ByteSet::default(),
        };
        let codes = self.passed.unwrap_or(head);
        if codes.len() > 2 {
            return Ok((word, name(codes)?));
        }
        let naming = name(word.letters())?;
        Ok((word.rename(|code| naming.letter(code))?, naming))
    }
}

impl Sink for Collector<'_> {
    fn push(&mut self, codes: &[u8]) -> Result<()> {
        checkpoint();
        let Some(cases) = self.cases else { return self.add(codes) };
        codes.chunks(256).try_for_each(|part| {
            let mut cased = [0; 256];
            cased.iter_mut().zip(part).for_each(|(slot, &code)| *slot = cases[usize::from(code)]);
            self.add(&cased[..part.len()])
        })
    }

    #[inline]
    fn follow(&mut self, bytes: &[u8]) -> usize {
        checkpoint();
        if self.all.is_none() { self.start.follow(bytes) } else { 0 }
    }
}
