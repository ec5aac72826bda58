//! An infinite word that need not be Sturmian, as a source of prefixes.

use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};

use num_bigint::BigUint;
use num_traits::{CheckedSub, Zero};

use super::kind::{Core, Parts, Source};
use super::{Form, InfiniteText, Word, grammar_of};
use crate::base::advice::Advice;
use crate::base::bytes::ByteSet;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::{HORIZON_BITS, NESTING};
use crate::base::natural::Extent;
use crate::base::number::excess;
use crate::base::spelling::Spelling;
use crate::grammar::word::Grammar;
use crate::sturmian::infinite::InfiniteWord;

/// What is known of the factors of one length in a word that is uniformly recurrent in the end.
pub(crate) struct Recurrence {
    /// Its factors of that length are those that occur without end.
    pub(crate) witness: Grammar,
    /// Each other factor starts only before this position.
    pub(crate) settled: BigUint,
}

impl Core {
    /// Its letters in a `range`.
    fn slice(&self, range: Range<BigUint>) -> Result<Grammar> {
        let length = &range.end;
        let prefix = match self {
            Core::Sturmian { word, names, .. } => return grammar_of(&word.slice(range)?, *names),
            Core::Fixed { morphism, start, letters, .. } => morphism
                .images(*letters)?
                .reaching(ByteSet::from_iter([*start]), length)?
                .of_letter(*start),
            Core::Image { images, of } => {
                let shortest = of.letters().iter().map(|letter| images.length(letter)).min();
                let least = length / shortest.unwrap_or_default().max(BigUint::ONE) + 1u32;
                let found = of.search(&least, |prefix| {
                    let image = images.apply(&prefix)?;
                    Ok((image.len() >= length).then_some(image))
                });
                found?.ok_or_else(|| of.past_horizon("the letters that the morphism keeps"))
            }
            Core::Sums { .. } => self.to_sum(length, 0),
            Core::Every { step, of } => {
                return of
                    .slice(&(&range.start * step), &((length - &range.start) * step))?
                    .every(step);
            }
            Core::Episturmian(directive) => directive.with_factors(length),
        };
        prefix?.slice(&range)
    }

    /// A prefix, of which running sums are to be taken so many `times`.
    fn to_sum(&self, length: &BigUint, times: u64) -> Result<Grammar> {
        let Core::Sums { values, modulus, zero, of } = self else {
            return self.slice(BigUint::ZERO..length.clone());
        };
        let terms = excess(length, &BigUint::ONE);
        let terms = match &*of.0 {
            Parts { head: None, skipped, source, .. } if skipped.is_zero() && !terms.is_zero() => {
                source.core.to_sum(&terms, times + 1)
            }
            _ => of.slice(&BigUint::ZERO, &terms),
        };
        terms?.sums(|letter| values[usize::from(letter)].into(), *modulus, *zero, times)
    }

    /// Its letters, given those of an inner word. They may be a few more than occur.
    fn letters(&self, of_inner: fn(&InfiniteText) -> ByteSet) -> ByteSet {
        match self {
            Core::Sturmian { letters, .. } | Core::Fixed { letters, .. } => *letters,
            Core::Every { of, .. } => of_inner(of),
            Core::Episturmian(directive) => directive.letters(),
            Core::Image { images, of } => images.letters_of(of_inner(of)),
            Core::Sums { modulus, zero, .. } => {
                (0..*modulus).map(|sum| zero.wrapping_add(sum as u8)).collect()
            }
        }
    }

    fn recurrence(&self, length: &BigUint) -> Result<Option<Recurrence>> {
        let at_once = |witness: Grammar| Some(Recurrence { witness, settled: BigUint::ZERO });
        Ok(match self {
            Core::Sturmian { word, names, .. } => {
                at_once(grammar_of(&word.prefix_with_factors(length.clone())?, *names)?)
            }
            Core::Episturmian(directive) => at_once(directive.with_factors(length)?),
            // Lemma 24: each factor of that length lies in the images of two letters that stand side by side.
            Core::Fixed { morphism, start, letters, .. } if morphism.is_irreducible(*letters) => {
                let images = morphism.images(*letters)?.reaching(*letters, length)?;
                let steps = morphism.steps_to_all_pairs(*start).into();
                at_once(
                    images.apply(&morphism.images(*letters)?.power(&steps)?.of_letter(*start)?)?,
                )
            }
            Core::Image { images, of }
                if of.letters().iter().all(|letter| !images.length(letter).is_zero()) =>
            {
                let Some(Recurrence { witness, settled }) = of.recurrence(length)? else {
                    return Ok(None);
                };
                let longest = of.letters().iter().map(|letter| images.length(letter)).max();
                let settled = settled * longest.unwrap_or_default();
                Some(Recurrence { witness: images.apply(&witness)?, settled })
            }
            _ => None,
        })
    }
}

impl InfiniteText {
    fn of_source(head: Option<Word>, source: Arc<Source>, skipped: BigUint) -> InfiniteText {
        let head = head.filter(|head| head.length().is_some_and(|length| !length.is_zero()));
        InfiniteText(Arc::new(Parts { head, source, skipped, name: None, known: Mutex::default() }))
    }

    pub(super) fn new(form: Form, core: Core) -> InfiniteText {
        InfiniteText::of_source(
            None,
            Source { core, plain: form.clone(), form, depth: 0 }.into(),
            BigUint::ZERO,
        )
    }

    /// A word that is made from an `inner` one, and described by that one in other text.
    pub(super) fn around(
        before: &str,
        inner: &InfiniteText,
        after: &str,
        core: Core,
    ) -> Result<InfiniteText> {
        let depth = inner.0.source.depth + 1;
        if 3 * depth > NESTING - 25 {
            let message = format!(
                "the morphisms and sums of an infinite word pass the limit of {}",
                depth - 1
            );
            return Err(Error::new(ErrorKind::Limit, message));
        }
        let [form, plain] = [inner.form(), inner.described(&inner.0.source.plain)]
            .map(|inner| Form::around(before, &[inner], after));
        Ok(InfiniteText::of_source(None, Source { core, form, plain, depth }.into(), BigUint::ZERO))
    }

    pub(super) fn sturmian(suffix: &InfiniteWord, names: [u8; 2]) -> InfiniteText {
        let word = suffix.whole();
        let whole = Word::InfiniteSturmian(word.clone(), names);
        let core = Core::Sturmian { word, names, letters: whole.letters() };
        InfiniteText::new(whole.form(), core).with(None, suffix.offset().clone())
    }

    /// The same word, which is a whole source, under a name.
    pub(super) fn called(&self, name: &'static str) -> InfiniteText {
        let (source, skipped) = (self.0.source.clone(), BigUint::ZERO);
        InfiniteText(Arc::new(Parts {
            head: None,
            source,
            skipped,
            name: Some(name),
            known: Mutex::default(),
        }))
    }

    fn with(&self, head: Option<Word>, skipped: BigUint) -> InfiniteText {
        let mut word = InfiniteText::of_source(head, self.0.source.clone(), skipped);
        Arc::get_mut(&mut word.0).into_iter().for_each(|parts| parts.name = self.0.name);
        word
    }

    fn described(&self, source: &Form) -> Form {
        let rest = match self.0.skipped.is_zero() {
            true => source.clone(),
            false => {
                Form::around("", std::slice::from_ref(source), &format!("[{}..]", self.0.skipped))
            }
        };
        self.0
            .head
            .as_ref()
            .map_or(rest.clone(), |head| Form::around("join(", &[head.form(), rest], ")"))
    }

    pub(crate) fn form(&self) -> Form {
        self.described(&self.0.name.map_or(self.0.source.form.clone(), Form::plain))
    }

    pub(crate) fn needs_slice(&self) -> Error {
        Error::new(ErrorKind::Invalid, "this word is infinite").advising(self.take_slice())
    }

    pub(crate) fn take_slice(&self) -> Advice {
        let is_named = self.0.name.is_some() && self.0.head.is_none();
        let word =
            if is_named { self.form().written_in(&Spelling::default()) } else { "WORD".to_owned() };
        Advice::TakeSlice { word }
    }

    fn head_length(&self) -> BigUint {
        self.0.head.as_ref().and_then(Word::length).cloned().unwrap_or_default()
    }

    pub(crate) fn letters(&self) -> ByteSet {
        let head = self.0.head.as_ref().map(Word::letters).unwrap_or_default();
        let late = matches!(&self.0.source.core, Core::Fixed { .. }) && !self.0.skipped.is_zero();
        head.union(&if late {
            self.letters_after_first()
        } else {
            self.0.source.core.letters(InfiniteText::letters)
        })
    }

    /// Those of a fixed point but for its first, which may never come again.
    fn letters_after_first(&self) -> ByteSet {
        let Core::Fixed { morphism, start, letters, .. } = &self.0.source.core else {
            return ByteSet::default();
        };
        let rest = morphism.image(*start).into_iter().flatten().skip(1).copied().collect();
        morphism.reach(rest, usize::MAX).unwrap_or(*letters)
    }

    pub(super) fn recurrent_letters(&self) -> ByteSet {
        match &self.0.source.core {
            Core::Fixed { recurrent, .. } => *recurrent,
            core => core.letters(InfiniteText::recurrent_letters),
        }
    }

    pub(super) fn after(&self, first: &Word) -> Result<InfiniteText> {
        let parts: Vec<Word> = [first].into_iter().chain(&self.0.head).cloned().collect();
        Ok(self.with(Some(Word::join(&parts)?), self.0.skipped.clone()))
    }

    pub(super) fn suffix(&self, start: &BigUint) -> Result<InfiniteText> {
        let rest = |head: &Word| head.slice(Extent { start: start.clone(), stop: None });
        Ok(match start.checked_sub(&self.head_length()) {
            Some(more) => self.with(None, more + &self.0.skipped),
            None => self.with(self.0.head.as_ref().map(rest).transpose()?, self.0.skipped.clone()),
        })
    }

    /// At least so many of its first letters.
    pub(crate) fn prefix(&self, length: &BigUint) -> Result<Grammar> {
        let known = || self.0.known.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(prefix) = known().clone().filter(|prefix| prefix.len() >= length) {
            return Ok(prefix);
        }
        // A caller that reads on will soon want more.
        let prefix =
            self.exactly(&(length * 4u32 + 64u32)).or_else(|error| match error.kind() {
                ErrorKind::Undecided => self.exactly(length),
                _ => Err(error),
            })?;
        *known() = Some(prefix.clone());
        Ok(prefix)
    }

    fn exactly(&self, length: &BigUint) -> Result<Grammar> {
        let end = excess(length, &self.head_length()) + &self.0.skipped;
        let rest = self.0.source.core.slice(self.0.skipped.clone()..end)?;
        self.0
            .head
            .as_ref()
            .map_or(Ok(rest.clone()), |head| Grammar::join(&[head.grammar()?, rest]))
    }

    /// So many letters from `start` on.
    pub(crate) fn slice(&self, start: &BigUint, length: &BigUint) -> Result<Grammar> {
        let end = start + length;
        self.prefix(&end)?.slice(&(start.clone()..end))
    }

    /// The bits of the numbers in its description.
    fn scale(&self) -> u64 {
        let inner = match &self.0.source.core {
            Core::Image { images, of } => {
                of.scale()
                    + of.letters()
                        .iter()
                        .map(|letter| images.length(letter).bits())
                        .max()
                        .unwrap_or(0)
            }
            Core::Sums { of, .. } | Core::Every { of, .. } => of.scale(),
            Core::Episturmian(directive) => directive.bits(),
            Core::Sturmian { .. } | Core::Fixed { .. } => 0,
        };
        inner.max(self.head_length().bits())
    }

    /// The lengths at which to look for an answer: the `least`, and then ever more, up to the horizon.
    pub(crate) fn lengths(&self, least: &BigUint) -> impl Iterator<Item = BigUint> + use<> {
        let (least, most) = (least.clone(), HORIZON_BITS + self.scale());
        let more = std::iter::successors(Some(0), move |&bits| {
            (bits < most).then(|| most.min(2 * bits + 4))
        });
        more.map(move |bits| &least << bits)
    }

    /// The first answer that one of the prefixes of those lengths gives.
    pub(crate) fn search<T>(
        &self,
        least: &BigUint,
        mut ask: impl FnMut(Grammar) -> Result<Option<T>>,
    ) -> Result<Option<T>> {
        let mut answers =
            self.lengths(least).map(|length| ask(self.slice(&BigUint::ZERO, &length)?));
        answers.find_map(Result::transpose).transpose()
    }

    /// The error for a search that has not met `what`.
    pub(crate) fn past_horizon(&self, what: &str) -> Error {
        let message = format!(
            "the search for {what} passes the limit of 2^{HORIZON_BITS} times as many letters as were \
             asked about, and cannot tell whether more would do"
        );
        Error::new(ErrorKind::Limit, message).advising(self.take_slice())
    }

    /// It is known for a Sturmian or an episturmian word, the fixed point of a primitive morphism, their non-erasing
    /// images, and the edits of those.
    pub(crate) fn recurrence(&self, length: &BigUint) -> Result<Option<Recurrence>> {
        Ok(self.0.source.core.recurrence(length)?.map(|Recurrence { witness, settled }| {
            Recurrence { witness, settled: excess(&settled, &self.0.skipped) + self.head_length() }
        }))
    }

    fn is_whole(&self) -> bool {
        let is_inner_whole =
            if let Core::Image { of, .. } = &self.0.source.core { of.is_whole() } else { true };
        self.0.head.is_none() && self.0.skipped.is_zero() && is_inner_whole
    }

    /// A prefix that has all its factors of a `length`, each of which occurs without end.
    pub(crate) fn prefix_with_factors(&self, length: &BigUint) -> Result<Grammar> {
        let known = self
            .is_whole()
            .then(|| self.recurrence(&length.max(&BigUint::ONE).clone()))
            .transpose()?;
        known.flatten().map(|found| found.witness).ok_or_else(|| {
            let message = "the factors of an infinite word are known if it is Sturmian, episturmian, the fixed point of a \
                           primitive morphism, or an image of one that erases no letter";
            Error::new(ErrorKind::Invalid, message).advising(self.take_slice())
        })
    }

    /// Finds a letter at which the two differ. Comparing costs more than searching, so it ends sooner.
    pub(crate) fn differs_from(&self, other: &InfiniteText) -> Result<()> {
        let least = self.head_length().max(other.head_length()) + 64u32;
        for length in self.lengths(&least).take(7) {
            if !self
                .slice(&BigUint::ZERO, &length)?
                .same_text(&other.slice(&BigUint::ZERO, &length)?)?
            {
                return Ok(());
            }
        }
        let message =
            "these infinite words agree as far as they were read, and cannot be shown equal";
        Err(Error::new(ErrorKind::Undecided, message))
    }

    /// Whether the two are the same source at the same offset, after the same letters.
    pub(crate) fn is_shown_equal(&self, other: &InfiniteText) -> Result<bool> {
        let (head, other_head) = (self.head_length(), other.head_length());
        if self.0.source.plain != other.0.source.plain
            || &head + &other.0.skipped != &other_head + &self.0.skipped
        {
            return Ok(false);
        }
        let length = head.max(other_head);
        self.slice(&BigUint::ZERO, &length)?.same_text(&other.slice(&BigUint::ZERO, &length)?)
    }
}
