//! All the levels of a text with a sentinel, or of some cycles. They do not depend on how letters sort.

use super::bodies::{Ends, Item};
use super::cut::CurrentLevel;
use crate::base::error::Result;
use crate::base::number::Int;
use crate::base::rules::{EMPTY, Id, Rule, Rules};
use crate::grammar::word::Run;

/// A letter of any level: `count` copies of `lead`, and then `end`. In a letter of the text, `lead` is
/// [`EMPTY`] and `end` is its symbol. A phrase that is one letter keeps that letter's name.
pub(crate) struct Letter<T> {
    pub(crate) lead: Id,
    pub(crate) end: u32,
    pub(crate) count: T,
    /// In letters of the text: of the copies, and of the whole.
    pub(crate) lead_length: T,
    pub(crate) length: T,
}

/// What is kept of one level.
pub(crate) struct Level {
    pub(crate) letters: Vec<Id>,
    /// The letters from this one on belong to higher levels.
    pub(crate) bound: Id,
    /// The cycles that are powers of a leading letter, and so reach no higher.
    pub(crate) finished: Vec<Run>,
}

/// The levels of a text, and the letters of them all.
pub(crate) struct Levels<T> {
    letters: Vec<Letter<T>>,
    /// The lowest first.
    pub(crate) all: Vec<Level>,
    /// That of the rules.
    pub(crate) scale: u64,
}

impl<T: Int> Levels<T> {
    /// `T` must hold the length of all the `roots` together, with a sentinel.
    pub(crate) fn new(rules: &Rules, roots: &[Id], ends: Ends) -> Result<Levels<T>> {
        let (mut level, mut all) = (CurrentLevel::<T>::new(rules, roots, ends)?, Vec::new());
        while let Some(&root) = level.roots.iter().flatten().next() {
            let bound = level.builder.rules.len() as Id;
            if let (Ends::Marked, [Item::Letters(top)]) = (ends, level.bodies.get(root as usize)) {
                all.push(Level { letters: vec![top.id], bound, finished: vec![top.widened()] });
                break;
            }
            let finished = level
                .rise()?
                .into_iter()
                .filter_map(|cut| Some(cut?.last_run?.widened()))
                .collect();
            all.push(Level { letters: level.chooser.letters.clone(), bound, finished });
        }
        let rules = level.builder.into_rules();
        let letter = |id: Id| {
            let (lead, end) = match *rules.rule(id) {
                Rule::Pair([lead, end]) => (lead, end),
                Rule::Symbol(symbol) => (EMPTY, symbol),
                Rule::Empty | Rule::Power(..) => (EMPTY, 0),
            };
            let [lead_length, length] = [lead, id].map(|rule| rules.length_as(rule));
            let Run { id: lead, count } = rules.run(lead);
            Letter { lead, end, count: T::narrow(&count), lead_length, length }
        };
        Ok(Levels { letters: (0..=rules.root()).map(letter).collect(), all, scale: rules.scale })
    }

    #[inline]
    pub(crate) fn letter(&self, id: Id) -> &Letter<T> {
        &self.letters[id as usize]
    }

    /// No letter's name is as great.
    pub(crate) fn bound(&self) -> usize {
        self.letters.len()
    }

    /// The letter that spells a text and its sentinel.
    pub(crate) fn top(&self) -> Id {
        self.all[self.all.len() - 1].letters[0]
    }
}
