//! The maximal repeats: the nodes of the suffix tree whose rows have more than one run of the BWT.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;
use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::Zero;

use super::lexicon::Lexicon;
use crate::base::bytes::ByteSet;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::MAXIMAL_REPEATS;
use crate::base::records::{AbsentWord, BwtSample, Span};
use crate::grammar::suffixes::Bound;

/// So many take a moment.
const TRIED_REPEATS: u64 = 1 << 12;

/// The suffixes in some rows, and how long they agree. They sort by that, and then by their rows.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Node {
    pub(super) length: BigUint,
    pub(super) rows: [BigUint; 2],
    /// The start of the first of them.
    pub(super) suffix: BigUint,
}

/// A symbol after a repeat, and the letters that come before the two.
struct Branch {
    /// It is `None` at the end of the text.
    letter: Option<u8>,
    before: ByteSet,
    /// Those letters with a start each, if two or more symbols come before.
    preceded: Vec<Preceded>,
}

/// A factor that two different symbols precede, and two follow. The ends of the text are symbols too.
pub(crate) struct Repeat {
    pub(crate) length: BigUint,
    suffix: BigUint,
    /// For each letter that precedes it, a start where it does.
    before: Vec<Preceded>,
    branches: Vec<Branch>,
}

struct Preceded {
    letter: u8,
    start: BigUint,
}

/// Which of the maximal repeats are meant.
#[derive(Clone, Copy)]
pub(crate) enum Among {
    All,
    Prefixes,
}

/// The way from a repeat to those below it.
pub(super) struct Walk {
    lexicon: Arc<Lexicon>,
    runs: Vec<BwtSample>,
    /// The row after each run.
    ends: Vec<BigUint>,
    /// Only the repeats that have this row are wanted.
    through: Option<BigUint>,
}

impl Walk {
    fn runs_in(&self, [start, end]: &[BigUint; 2]) -> Range<usize> {
        self.ends.partition_point(|run_end| run_end <= start)
            ..self.ends.partition_point(|run_end| run_end < end) + 1
    }

    /// Each letter in some `runs`, which are two or more. One end of each run lies among the rows.
    fn letters(&self, runs: Range<usize>) -> Vec<Preceded> {
        let (mut seen, mut all, most) =
            (ByteSet::default(), Vec::new(), self.lexicon.grammar.letters().len());
        for (place, run) in self.runs[runs].iter().enumerate().filter(|(_, run)| !run.is_sentinel())
        {
            if !seen.contains(run.letter()) {
                seen.insert(run.letter());
                all.push(Preceded {
                    letter: run.letter(),
                    start: if place == 0 { &run.last } else { &run.first }.clone(),
                });
            }
            if all.len() == most {
                break;
            }
        }
        all
    }

    /// The repeat of a `node`. The next ones go to `below`.
    pub(super) fn open(&self, node: Node, mut below: impl FnMut(Node)) -> Result<Repeat> {
        let Node { length, rows, suffix } = node;
        let (lexicon, longer) = (&self.lexicon, &length + 1u32);
        let (mut row, mut first, mut branches) = (rows[0].clone(), suffix.clone(), Vec::new());
        while row < rows[1] {
            let Bound { row: end, suffix: next, before: last } =
                lexicon.bounds()?.next(&row, &longer);
            let (branch_rows, after) = ([row, end.clone()], &first + &length);
            let (runs, letter) = (
                self.runs_in(&branch_rows),
                (after < *lexicon.length()).then(|| lexicon.grammar.letter(&after)),
            );
            let mut preceded = self.letters(runs.clone());
            let before = preceded.iter().map(|preceded| preceded.letter).collect();
            preceded.retain(|_| runs.len() > 1);
            branches.push(Branch { letter, before, preceded });
            if runs.len() > 1
                && self
                    .through
                    .as_ref()
                    .is_none_or(|row| (&branch_rows[0]..&branch_rows[1]).contains(&row))
            {
                below(Node {
                    length: lexicon.sorting.common(&first, &last),
                    rows: branch_rows,
                    suffix: first,
                });
            }
            (row, first) = (end, next);
        }
        Ok(Repeat { before: self.letters(self.runs_in(&rows)), length, suffix, branches })
    }
}

impl Repeat {
    /// The number of symbols that follow it.
    pub(crate) fn degree(&self) -> usize {
        self.branches.len()
    }

    pub(crate) fn is_right_special(&self) -> bool {
        self.branches.iter().filter(|branch| branch.letter.is_some()).count() > 1
    }

    pub(crate) fn is_bispecial(&self) -> bool {
        self.before.len() > 1 && self.is_right_special()
    }

    /// The letters on each side with which it makes a minimal absent word, by Lemma 22.
    fn gaps(&self) -> impl Iterator<Item = (&Preceded, u8)> {
        self.before.iter().flat_map(|preceded| {
            let lacking =
                self.branches.iter().filter(|branch| !branch.before.contains(preceded.letter));
            lacking.filter_map(move |branch| Some((preceded, branch.letter?)))
        })
    }

    /// A start of each factor that has one more letter on each side of it, and is rarer than without its first.
    pub(super) fn extensions(&self) -> impl Iterator<Item = BigUint> {
        let lettered = self.branches.iter().filter(|branch| branch.letter.is_some());
        lettered.flat_map(|branch| &branch.preceded).map(|preceded| &preceded.start - 1u32)
    }

    pub(crate) fn absent_count(&self) -> usize {
        self.gaps().count()
    }
}

impl Lexicon {
    /// It comes with the empty repeat, unless the text is empty.
    pub(super) fn walk(self: &Arc<Lexicon>, among: Among) -> (Walk, Option<Node>) {
        let runs: Vec<BwtSample> =
            (0..self.sorting.run_count()).map(|place| self.sorting.run(place)).collect();
        let end = |row: &mut BigUint, run: &BwtSample| {
            *row += &run.length;
            Some(row.clone())
        };
        let ends = runs.iter().scan(BigUint::ZERO, end).collect();
        let root = Node {
            length: BigUint::ZERO,
            rows: [BigUint::ZERO, self.length() + 1u32],
            suffix: self.length().clone(),
        };
        let above_the_text = runs.iter().take_while(|run| !run.is_sentinel());
        let through =
            matches!(among, Among::Prefixes).then(|| above_the_text.map(|run| &run.length).sum());
        let walk = Walk { lexicon: self.clone(), runs, ends, through };
        (walk, (!self.length().is_zero()).then_some(root))
    }

    /// By length, and then in lexicographic order.
    pub(crate) fn repeats(
        self: &Arc<Lexicon>,
        among: Among,
    ) -> impl Iterator<Item = Result<Repeat>> + use<> {
        let (walk, root) = self.walk(among);
        let mut queue = BinaryHeap::from_iter(root.map(Reverse));
        std::iter::from_fn(move || {
            Some(walk.open(queue.pop()?.0, |node| queue.push(Reverse(node))))
        })
    }

    /// How many repeats are gone through one by one. Each period of a run gives one, so a great power shows
    /// that all are too many, and then only a few are tried.
    pub(super) fn patience(&self) -> u64 {
        if self.sorting.greatest_power() > BigUint::from(MAXIMAL_REPEATS) {
            TRIED_REPEATS
        } else {
            MAXIMAL_REPEATS
        }
    }

    /// Those of some `repeats` that are wanted, as long as few enough lie between two.
    pub(crate) fn wanted<I: Iterator<Item = Result<Repeat>>>(
        &self,
        mut repeats: I,
        is_wanted: fn(&Repeat) -> bool,
    ) -> impl Iterator<Item = Result<Repeat>> + use<I> {
        let most = self.patience();
        std::iter::from_fn(move || {
            (0..).zip(&mut repeats).find_map(|(seen, repeat)| match repeat {
                Ok(repeat) if !is_wanted(&repeat) => (seen == most).then(|| Err(too_many())),
                repeat => Some(repeat),
            })
        })
    }

    pub(crate) fn span(&self, repeat: Repeat) -> Span {
        Span { start: self.first(repeat.suffix, &repeat.length), length: repeat.length }
    }

    /// The minimal absent words around some `repeats` of one length, sorted as the letters stand in `order`.
    pub(crate) fn absent(&self, repeats: &[Repeat], order: &[u8]) -> Vec<AbsentWord> {
        let mut gaps: Vec<_> = repeats.iter().flat_map(Repeat::gaps).collect();
        gaps.sort_by_cached_key(|(preceded, _)| {
            order.iter().position(|&letter| letter == preceded.letter)
        });
        let word = |(preceded, last): (&Preceded, u8)| {
            let head = &repeats[0].length + 1u32;
            AbsentWord {
                start: self.first(&preceded.start - 1u32, &head),
                length: head + 1u32,
                last,
            }
        };
        gaps.into_iter().map(word).collect()
    }
}

pub(super) fn too_many() -> Error {
    Error::new(
        ErrorKind::Limit,
        format!(
            "the maximal repeats pass the limit of {MAXIMAL_REPEATS} that one answer may go through"
        ),
    )
}
