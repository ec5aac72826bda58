//! How far one edit can raise a measure.

use std::cmp::Reverse;
use std::fmt;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::places::{around, promising};
use crate::base::advice::Advice;
use crate::base::cores::both;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::SENSITIVITY_WORK;
use crate::base::number::{Fraction, Int};
use crate::base::rules::EMPTY;
use crate::base::spelling::Spelling;
use crate::compose::{Form, Word};
use crate::grammar::word::Grammar;
use crate::plain::{Sorter, Written};
use crate::text::engines::Choice;
use crate::text::{Measure, Quantity, Text};

/// Sorting a rule of a small grammar costs about as much as sorting so many letters.
const LETTERS_PER_RULE: u64 = 150;

/// The work for a bound, in letters sorted, and how many times more a measure of runs or repeats costs.
const BOUND_WORK: u64 = 1 << 27;
const HEAVY: u64 = 16;

/// A bound tries at least so many places, and at each at most so many of the text's own letters.
const LEAST_PLACES: usize = 6;
const OWN_LETTERS: usize = 4;

/// A change of one letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Edit {
    /// A letter is put before a position.
    Insert,
    /// The letter at a position is left out.
    Delete,
    /// Another letter takes its place.
    Replace,
}

const EDITS: [Edit; 3] = [Edit::Insert, Edit::Delete, Edit::Replace];

/// The worst edit of one kind.
#[derive(Clone, Debug)]
pub struct Sensitivity {
    edit: Edit,
    before: Quantity,
    after: Quantity,
    position: BigUint,
    /// The WORD of the edit, after that of the text.
    arguments: String,
    unedited: Text,
    text: Text,
}

impl fmt::Display for Edit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(["insert", "delete", "replace"][*self as usize])
    }
}

impl Sensitivity {
    /// The kind of edit.
    pub fn edit(&self) -> Edit {
        self.edit
    }

    /// The measure of the text.
    pub fn before(&self) -> &Quantity {
        &self.before
    }

    /// The greatest value after one such edit, among those that were tried.
    pub fn after(&self) -> &Quantity {
        &self.after
    }

    /// The least position of an edit that gives that value.
    pub fn position(&self) -> &BigUint {
        &self.position
    }

    /// The text after that edit. It has no alphabet, and its letters sort as bytes.
    pub fn text(&self) -> &Text {
        &self.text
    }

    /// A WORD for that text, such as `insert(1x14; 610; b)`.
    pub fn word(&self) -> String {
        format!("{}({}; {})", self.edit, self.unedited.description(), self.arguments)
    }

    /// The same, with this `name` for the `original` text unless its letters had to be renamed.
    pub(crate) fn word_with(&self, name: &str, original: &Text) -> String {
        let is_same = *original.spelling() == Spelling::default()
            && original.order() == self.unedited.order();
        if is_same { format!("{}({name}; {})", self.edit, self.arguments) } else { self.word() }
    }
}

/// A text in the form in which an edit is measured soonest.
enum Base {
    Letters(Written),
    Rules(Grammar),
}

/// An edit, and the value after it. A greater one is worse, or as bad and earlier.
type Trial = (Fraction, Reverse<(BigUint, Option<(bool, u8)>)>);

struct Search {
    measure: Measure,
    /// Its letters sort as bytes.
    text: Text,
    base: Base,
    own: Vec<u8>,
    new: Vec<u8>,
}

/// The same `text` in letters that sort as bytes, with room for one below and one above unless it has over 254.
fn in_bytes(text: &Text) -> Result<Text> {
    let (occurring, plain) =
        (text.word().letters(), Text::passing(text.word().clone(), Choice::default()));
    let order =
        Vec::from_iter(text.order().into_iter().filter(|&letter| occurring.contains(letter)));
    if *text.spelling() == Spelling::default()
        && order.is_sorted()
        && !order.contains(&0)
        && !order.contains(&u8::MAX)
    {
        return plain.like(text.word().clone());
    }
    let least = (255usize.saturating_sub(order.len())).min(b'a'.into());
    let rank =
        |letter: u8| order.iter().position(|&listed| listed == letter).unwrap_or(order.len());
    plain.like(text.word().rename(|letter| (least + rank(letter)) as u8)?)
}

impl Search {
    fn new(text: &Text, measure: Measure) -> Result<Search> {
        let (length, text) = (text.finite_length()?, in_bytes(text)?);
        let own = Vec::from_iter(text.word().letters().iter());
        let (least, greatest) =
            (own.first().copied().unwrap_or(b'a'), own.last().copied().unwrap_or(b'a'));
        let below = b"A0!".iter().copied().find(|&letter| letter < least).or(least.checked_sub(1));
        let new = below.into_iter().chain(greatest.checked_add(1)).collect();
        let grammar = match text.word() {
            Word::Plain(plain) => plain.compact().cloned(),
            other => Some(other.grammar()?),
        };
        let base = match grammar
            .filter(|grammar| *length > (grammar.ids().len() as u64 * LETTERS_PER_RULE).into())
        {
            Some(grammar) => Base::Rules(grammar),
            None => Base::Letters(text.word().written()?),
        };
        Ok(Search { measure, text, base, own, new })
    }

    /// The work for one edit, in letters sorted.
    fn unit(&self) -> u64 {
        match &self.base {
            Base::Letters(letters) => letters.bytes().len() as u64 + 1,
            Base::Rules(grammar) => grammar.ids().len() as u64 * LETTERS_PER_RULE,
        }
    }

    /// The measure with a `letter` or none in place of those from `start` to `end`.
    fn value(&self, start: &BigUint, end: &BigUint, letter: Option<u8>) -> Result<Fraction> {
        let edited = match &self.base {
            Base::Letters(letters) => {
                let [start, end] = [start, end].map(|position| position.to_word() as usize);
                let letters =
                    [&letters.bytes()[..start], letter.as_slice(), &letters.bytes()[end..]]
                        .concat();
                Text::passing(Written::from(letters).into(), Choice::Plain(Sorter::Quickest))
            }
            Base::Rules(grammar) => {
                let edited = Grammar::build(|builder| {
                    let whole = builder.copy(grammar)?;
                    let parts = vec![
                        builder.slice(whole, &(BigUint::ZERO..start.clone()))?,
                        letter.map_or(Ok(EMPTY), |letter| builder.symbol(letter))?,
                        builder.slice(whole, &(end.clone()..grammar.len().clone()))?,
                    ];
                    builder.join(parts)
                })?;
                Text::passing(edited.into(), Choice::Grammar { shortcuts: true })
            }
        };
        // A text of one letter has a second in its alphabet, which only the choice of an engine gives it.
        let edited = if edited.word().letters().len() < 2 {
            self.text.like(edited.word().clone())?
        } else {
            edited
        };
        Ok(edited
            .measure(self.measure)?
            .to_fraction()
            .expect("a finite text has rational measures"))
    }

    /// The worst `edit` at a `position`, with up to so many of the text's `own` letters. If `all` places are tried,
    /// one that gives the same text as the place before is left out.
    fn at(&self, edit: Edit, position: &BigUint, own: usize, all: bool) -> Result<Option<Trial>> {
        let here = (position < self.text.finite_length()?)
            .then(|| self.text.letter(position))
            .transpose()?;
        let before = (all && *position > BigUint::ZERO)
            .then(|| self.text.letter(position - 1u32))
            .transpose()?;
        let letters = self.own.iter().take(own).chain(&self.new).copied().map(Some);
        let tried: Vec<Option<u8>> = match edit {
            Edit::Insert => letters.filter(|&letter| letter != before).collect(),
            _ if here.is_none() => Vec::new(),
            Edit::Delete => (here != before).then_some(None).into_iter().collect(),
            Edit::Replace => letters.filter(|&letter| letter != here).collect(),
        };
        let end = position + u32::from(edit != Edit::Insert);
        let trial = |letter: Option<u8>| {
            let ranked = letter.map(|letter| (self.new.contains(&letter), letter));
            Ok((self.value(position, &end, letter)?, Reverse((position.clone(), ranked))))
        };
        tried
            .into_iter()
            .try_fold(None, |worst, letter| trial(letter).map(|trial| worst.max(Some(trial))))
    }

    fn worst(
        &self,
        edit: Edit,
        positions: &[BigUint],
        own: usize,
        all: bool,
    ) -> Result<Option<Trial>> {
        let [even, odd] =
            both(positions.len() as u64 * self.unit() > 1 << 14, [0, 1], |parity: usize| {
                let mut half = positions.iter().skip(parity).step_by(2);
                half.try_fold(None, |worst, position| {
                    self.at(edit, position, own, all).map(|trial| worst.max(trial))
                })
            });
        Ok(even?.max(odd?))
    }

    /// The rows of the worst trial of each kind.
    fn rows(
        &self,
        before: Quantity,
        worst: impl Fn(Edit) -> Result<Option<Trial>>,
    ) -> Result<Vec<Sensitivity>> {
        let mut rows = Vec::new();
        for edit in EDITS {
            let Some((value, Reverse((position, letter)))) = worst(edit)? else { continue };
            let letters = Vec::from_iter(letter.map(|(_, letter)| letter));
            let end = &position + u32::from(edit != Edit::Insert);
            let text = self.text.replace(&position..&end, &Text::from_letters(&letters)?)?;
            let written = Form::plain(Form::letters(&letters)).written_in(&Spelling::default());
            let arguments = if letters.is_empty() {
                position.to_string()
            } else {
                format!("{position}; {written}")
            };
            let after = self.measure.quantity(value);
            rows.push(Sensitivity {
                edit,
                before: before.clone(),
                after,
                position,
                arguments,
                unedited: self.text.clone(),
                text,
            });
        }
        Ok(rows)
    }
}

impl Text {
    /// The greatest value of a `measure` after one insertion, one deletion and one replacement, as far as a finite
    /// text has those. It tries every place, with each letter of the text, one new letter below them all and one above.
    ///
    /// ```
    /// let text: sturmian::Text = "fib:8".parse()?;
    /// let worst = &text.sensitivity("r".parse()?)?[1];
    /// assert_eq!([worst.before(), worst.after()].map(ToString::to_string), ["4", "11"]);
    /// assert_eq!(worst.text().measure("r".parse()?)?.to_string(), "11");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Errors
    /// Past [`SENSITIVITY_WORK`](crate::limits::SENSITIVITY_WORK), and if the measure of any edit is refused.
    pub fn sensitivity(&self, measure: Measure) -> Result<Vec<Sensitivity>> {
        let places = self.finite_length()?.to_u64().unwrap_or(u64::MAX).saturating_add(1);
        let edits = places.saturating_mul(2 * self.word().letters().len() as u64 + 3);
        let too_long = || {
            let message = format!(
                "trying every edit of this text passes the limit of {SENSITIVITY_WORK} letters sorted"
            );
            Error::new(ErrorKind::Limit, message).advising(Advice::TakeBound)
        };
        if edits > SENSITIVITY_WORK / LETTERS_PER_RULE {
            return Err(too_long());
        }
        let search = Search::new(self, measure)?;
        if edits.saturating_mul(search.unit()) > SENSITIVITY_WORK {
            return Err(too_long());
        }
        let positions = Vec::from_iter((0..places).map(BigUint::from));
        search.rows(self.measure(measure)?, |edit| search.worst(edit, &positions, usize::MAX, true))
    }

    /// A lower bound on each of those values, at any length. It tries the ends, the joints of the top rules and the
    /// borders of phrases, and then the neighbours of the best place.
    ///
    /// # Cost
    /// Some seconds, or about 200 times the measure if that is more.
    pub fn sensitivity_bound(&self, measure: Measure) -> Result<Vec<Sensitivity>> {
        let (before, search, length) =
            (self.measure(measure)?, Search::new(self, measure)?, self.finite_length()?);
        let edits = 2 * search.own.len().min(OWN_LETTERS) as u64 + 4;
        let levels = 1 + length.bits() / 32;
        let work = search.unit() * edits * levels * if measure.is_light() { 1 } else { HEAVY };
        let grammar = match &search.base {
            Base::Rules(grammar) => Some(grammar.clone()),
            Base::Letters(_) => (!matches!(search.text.word(), Word::Plain(_)))
                .then(|| search.text.word().grammar())
                .transpose()?,
        };
        let positions = promising(
            &search.text,
            grammar.as_ref(),
            ((BOUND_WORK / work) as usize).max(LEAST_PLACES),
        )?;
        search.rows(before, |edit| {
            let Some(worst) = search.worst(edit, &positions, OWN_LETTERS, false)? else {
                return Ok(None);
            };
            let near = Vec::from_iter(
                around(&worst.1.0.0, (-3..=3).filter(|&offset| offset != 0), length)
                    .filter(|near| !positions.contains(near)),
            );
            Ok(search.worst(edit, &near, OWN_LETTERS, false)?.max(Some(worst)))
        })
    }
}
