//! Standard episturmian words, finite or infinite, from their directive words.

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::kind::{Core, Described};
use super::{Form, InfiniteText, Word, partner};
use crate::base::bytes::ByteSet;
use crate::base::error::Result;
use crate::base::spelling::Spelling;
use crate::grammar::word::{Closure, Grammar, Step};
use crate::sturmian::infinite::{Definition, InfiniteWord, Repeating};

/// Some letters, and then others for ever, unless the `period` is empty.
#[derive(Clone, Default)]
pub(crate) struct Directive {
    pub(crate) head: Vec<Step>,
    pub(crate) period: Vec<Step>,
}

fn letters_of(steps: &[Step]) -> ByteSet {
    steps.iter().map(|step| step.letter).collect()
}

/// The same letters in the fewest steps.
fn merged(steps: &[Step]) -> Vec<Step> {
    let rows = steps.chunk_by(|x, y| x.letter == y.letter);
    rows.map(|row| Step { letter: row[0].letter, count: row.iter().map(|step| &step.count).sum() })
        .collect()
}

/// If any letter has a count, each stands in brackets, so that none is taken for a part of a number.
fn written(steps: &[Step]) -> String {
    let is_plain = steps.iter().all(|step| step.count.is_one());
    let write = |Step { letter, count }: &Step| match Form::letters(&[*letter]) {
        letter if is_plain => letter,
        letter if count.is_one() => format!("({letter})"),
        letter => format!("({letter})x{count}"),
    };
    steps.iter().map(write).collect()
}

impl Directive {
    pub(super) fn letters(&self) -> ByteSet {
        letters_of(&self.head).union(&letters_of(&self.period))
    }

    /// About the bits in the length of the prefix that its letters give.
    pub(super) fn bits(&self) -> u64 {
        self.head.iter().chain(&self.period).map(|step| step.count.bits()).sum()
    }

    /// A prefix of the infinite word that has all its factors of a `length`, and so is no shorter.
    ///
    /// Once each letter of the period has an image of that length, such a factor lies in the image of two letters
    /// that stand side by side in the word of the period alone. Two rounds of the period give all of those.
    pub(super) fn with_factors(&self, length: &BigUint) -> Result<Grammar> {
        let (mut closure, letters) = (Closure::new(self.letters())?, letters_of(&self.period));
        closure.extend(&self.head)?;
        if letters.len() == 1 {
            closure.extend(&[Step { letter: self.period[0].letter, count: length + 2u32 }])?;
            return Ok(closure.finish());
        }
        while letters.iter().any(|letter| closure.image_length(letter) < length) {
            closure.extend(&self.period)?;
        }
        closure.extend(&self.period).and_then(|()| closure.extend(&self.period))?;
        Ok(closure.finish())
    }

    /// The characteristic word that it gives if it has two letters, and both come for ever.
    fn sturmian(&self, spelling: &Spelling) -> Option<Word> {
        let names =
            partner(self.letters(), spelling).filter(|_| letters_of(&self.period).len() == 2)?;
        let turn = self.period.iter().position(|step| step.letter != self.period[0].letter)?;
        let (before, after) = self.period.split_at(turn);
        let (lead, period) =
            (merged(&[&self.head, before].concat()), merged(&[after, before].concat()));
        let zero = (lead[0].letter != names[0]).then(BigUint::zero);
        let counts = |steps: Vec<Step>| steps.into_iter().map(|step| step.count);
        let terms = Repeating::new(
            zero.into_iter().chain(counts(lead)).collect(),
            counts(period).collect(),
        );
        Some(Word::InfiniteSturmian(InfiniteWord::new(Definition::Limit(terms), ""), names))
    }

    /// The iterated palindromic closure of its letters.
    pub(crate) fn into_word(self, spelling: &Spelling) -> Result<Word> {
        let name = format!("episturmian:{}", written(&self.head));
        if self.period.is_empty() {
            let mut closure = Closure::new(self.letters())?;
            closure.extend(&self.head)?;
            return Ok(Word::Grammar(Described {
                grammar: closure.finish(),
                form: Some(Form::plain(name)),
            }));
        }
        let form = Form::plain(format!("{name}({})xinf", written(&self.period)));
        Ok(self
            .sturmian(spelling)
            .unwrap_or_else(|| Word::Infinite(InfiniteText::new(form, Core::Episturmian(self)))))
    }
}
