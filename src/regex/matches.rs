//! Where an expression matches: where its mirror image accepts, as the text is read backwards.

use std::ops::RangeBounds;
use std::sync::{Arc, Mutex, PoisonError};

use num_bigint::BigUint;
use num_traits::Zero;
use regex_automata::Anchored;

use super::automaton::Automaton;
use super::expression::Regex;
use super::haystack::Haystack;
use super::positions::{MatchPositions, MatchPositionsU64};
use super::syntax::{FIRST_MARK, MARK};
use super::trace::trace;
use crate::base::error::Result;
use crate::base::marks::{Marks, Selection};
use crate::base::number::checked_below;
use crate::sturmian::word::{Index, Window};

/// The positions at which a non-empty match of a [`Regex`] starts, however many they are.
///
/// It answers as [`Occurrences`](crate::Occurrences) does, each method in O(log L) big-integer
/// operations.
#[derive(Clone, Debug)]
pub struct Matches {
    text: Haystack,
    regex: Regex,
    pub(crate) starts: Selection,
    /// It is built for the first longest match.
    forwards: Arc<Mutex<Option<Automaton>>>,
}

impl Window {
    /// Where the matches of `regex` start. They overlap, as occurrences do.
    ///
    /// ```
    /// let word: sturmian::Window = "fib:1000".parse()?;
    /// let matches = word.find_regex(&"a(ba)+b".parse()?)?;
    /// assert_eq!(matches.count(), word.count_exact(b"abab"));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(log L) big-integer operations for each state of the automaton that the text reaches.
    ///
    /// # Errors
    /// Past [`AUTOMATON_BYTES`](crate::limits::AUTOMATON_BYTES) or [`TRACE_BYTES`](crate::limits::TRACE_BYTES).
    pub fn find_regex(&self, regex: &Regex) -> Result<Matches> {
        Haystack::Window(self.clone()).find(regex)
    }
}

impl Haystack {
    pub(crate) fn find(self, regex: &Regex) -> Result<Matches> {
        regex.check_letters(self.letters())?;
        let automaton = &mut Automaton::new(&regex.0.backwards);
        let start = automaton.start(Anchored::No, FIRST_MARK)?;
        let starts = match self.length().is_zero() {
            true => Marks::single(regex.0.is_whole && automaton.ends(start, None)?).into(),
            false => trace(automaton, start, &self.reverse()?)?,
        };
        Ok(Matches { text: self, regex: regex.clone(), starts, forwards: Arc::default() })
    }
}

impl Index {
    /// [`Window::find_regex`] of the whole word.
    pub fn find_regex(&self, regex: &Regex) -> Result<Matches> {
        Window::from(self).find_regex(regex)
    }
}

impl Matches {
    /// The number of starts.
    ///
    /// ```
    /// let word: sturmian::Window = "1,1,1".parse()?; // abaab
    /// let matches = word.find_regex(&"a+b".parse()?)?;
    /// assert_eq!(matches.count(), 3u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// One subtraction.
    pub fn count(&self) -> BigUint {
        self.starts.count()
    }

    /// Whether there is none.
    ///
    /// ```
    /// let word: sturmian::Window = "1,1,1".parse()?; // abaab
    /// assert!(word.find_regex(&"bb+".parse()?)?.is_empty());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// One comparison.
    pub fn is_empty(&self) -> bool {
        self.starts.is_empty()
    }

    /// The starts in `range`. What lies outside the text is ignored.
    ///
    /// ```
    /// let word: sturmian::Window = "1,1,1".parse()?; // abaab
    /// let matches = word.find_regex(&"a+b".parse()?)?;
    /// assert_eq!(matches.within(1u32..).count(), 2u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(log L) big-integer operations.
    pub fn within<T: Into<BigUint> + Clone>(&self, range: impl RangeBounds<T>) -> Matches {
        Matches { starts: self.starts.within(range), ..self.clone() }
    }

    /// Whether a match starts at `position`.
    ///
    /// ```
    /// let word: sturmian::Window = "1,1,1".parse()?; // abaab
    /// let matches = word.find_regex(&"a+b".parse()?)?;
    /// assert!(matches.contains(2u32) && !matches.contains(1u32));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(log L) big-integer operations.
    pub fn contains(&self, position: impl Into<BigUint>) -> bool {
        let position = position.into();
        !self.within(position.clone()..=position).is_empty()
    }

    /// Start number `rank`, counting from 0.
    ///
    /// ```
    /// let word: sturmian::Window = "1,1,1".parse()?; // abaab
    /// let matches = word.find_regex(&"a+b".parse()?)?;
    /// assert_eq!(matches.nth(2u32), Some(3u32.into()));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(log L) big-integer operations.
    pub fn nth(&self, rank: impl Into<BigUint>) -> Option<BigUint> {
        self.starts.nth(rank.into())
    }

    /// The first start at or after `position`.
    ///
    /// ```
    /// let word: sturmian::Window = "1,1,1".parse()?; // abaab
    /// let matches = word.find_regex(&"a+b".parse()?)?;
    /// assert_eq!(matches.next_from(1u32), Some(2u32.into()));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(log L) big-integer operations.
    pub fn next_from(&self, position: impl Into<BigUint>) -> Option<BigUint> {
        self.starts.next_from(position.into())
    }

    /// The last start before `position`.
    ///
    /// ```
    /// let word: sturmian::Window = "1,1,1".parse()?; // abaab
    /// let matches = word.find_regex(&"a+b".parse()?)?;
    /// assert_eq!(matches.previous_before(2u32), Some(0u32.into()));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(log L) big-integer operations.
    pub fn previous_before(&self, position: impl Into<BigUint>) -> Option<BigUint> {
        self.starts.previous_before(position.into())
    }

    /// The starts in ascending order. A part with none is passed in one step.
    ///
    /// ```
    /// let word: sturmian::Window = "1,1,1".parse()?; // abaab
    /// let matches = word.find_regex(&"a+b".parse()?)?;
    /// assert_eq!(matches.positions().collect::<Vec<_>>(), [0u32, 2, 3].map(sturmian::BigUint::from));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(log L) big-integer operations to start and for each block of up to 8,192 letters that has a
    /// start, and one addition a start. Equal blocks are gone through once.
    pub fn positions(&self) -> MatchPositions {
        MatchPositions(self.starts.positions())
    }

    /// The same as machine words, or `None` if a start does not fit one.
    ///
    /// ```
    /// let word: sturmian::Window = "1,1,1".parse()?; // abaab
    /// let matches = word.find_regex(&"a+b".parse()?)?;
    /// assert_eq!(matches.positions_u64().unwrap().collect::<Vec<u64>>(), [0, 2, 3]);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// That of [`positions`](Self::positions), with the additions in machine words.
    pub fn positions_u64(&self) -> Option<MatchPositionsU64> {
        self.starts.positions_u64(0).map(MatchPositionsU64)
    }

    /// The length of the longest match that starts at `position` ≤ L, or 0 if there is none.
    ///
    /// ```
    /// let word: sturmian::Window = "1,10^18,2".parse()?;
    /// let longest = word.find_regex(&"(ab)+".parse()?)?.longest_at(0u32)?;
    /// assert_eq!(longest, 2_000_000_000_000_000_000u64.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// A step for each letter of a short match, and that of [`Window::find_regex`] for a long one.
    pub fn longest_at(&self, position: impl Into<BigUint>) -> Result<BigUint> {
        let position = checked_below("position", position.into(), &(self.text.length() + 1u32))?;
        let mark = if position.is_zero() { FIRST_MARK } else { MARK };
        let mut kept = self.forwards.lock().unwrap_or_else(PoisonError::into_inner);
        let automaton = match &mut *kept {
            Some(automaton) => automaton,
            none => none.insert(Automaton::new(&self.regex.forwards()?)),
        };
        let start = automaton.start(Anchored::Yes, mark)?;
        let (mut state, mut longest, mut letters) =
            (start, 0, self.text.letters_from(&position)?.peekable());
        for length in 1..=self.text.walked_letters() {
            let Some(letter) = letters.next().filter(|_| !state.is_dead()) else {
                return Ok(longest.into());
            };
            if letters.peek().is_none() {
                return Ok(
                    if automaton.ends(state, Some(letter))? { length } else { longest }.into()
                );
            }
            state = automaton.step(state, letter)?;
            longest = if state.is_match() { length } else { longest };
        }
        let rest = self.text.slice(position..self.text.length().clone())?;
        let last = trace(automaton, start, &rest)?.nth(BigUint::ZERO);
        Ok(last.map_or(BigUint::ZERO, |place| rest.length() - place))
    }
}
