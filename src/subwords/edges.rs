//! The edges of the three graphs that share the chains of forks.

use std::iter::{FusedIterator, Peekable};

use num_bigint::BigUint;
use num_traits::Zero;

use super::forks::{Forks, Way};
use super::{Cdawg, Grammar};
use crate::word::{Index, Letters, first_letter};

/// An edge of a subword graph.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edge {
    from: BigUint,
    to: BigUint,
    start: BigUint,
    length: BigUint,
    grammar: Grammar,
}

impl Edge {
    /// Every label is the end of the prefix that its target is named after.
    fn new(from: BigUint, start: BigUint, to: BigUint, grammar: Grammar) -> Edge {
        Edge { length: &to - &start, from, to, start, grammar }
    }

    fn of_letter(from: BigUint, start: BigUint, letter: u8) -> Edge {
        let grammar = Grammar::of_letters(if letter == b'a' { b"a" } else { b"b" });
        Edge::new(from, start.clone(), start + 1u32, grammar)
    }

    /// The node that it leaves.
    pub fn from(&self) -> &BigUint {
        &self.from
    }

    /// The node that it enters.
    pub fn to(&self) -> &BigUint {
        &self.to
    }

    /// A position at which the word spells the label.
    pub fn start(&self) -> &BigUint {
        &self.start
    }

    /// The length of the label.
    pub fn length(&self) -> &BigUint {
        &self.length
    }

    /// The label.
    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }
}

impl Cdawg {
    /// The edges, ordered by the node that they leave.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,3,1".parse()?;
    /// let labels: Vec<_> = index.cdawg().edges().map(|edge| edge.grammar().to_string()).collect();
    /// assert_eq!(labels[..4], ["y0", "y1", "y1", "y2"]);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(1) big-integer operations an edge.
    pub fn edges(&self) -> Edges {
        Edges::new(self)
    }

    /// The edges of the uncompacted graph, the suffix automaton. Its nodes are 0 to N.
    ///
    /// ```
    /// let index: sturmian::Index = "1,1,1".parse()?; // abaab
    /// assert_eq!(index.cdawg().dawg_edges().count(), 7);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(1) big-integer operations an edge.
    pub fn dawg_edges(&self) -> DawgEdges {
        DawgEdges::new(self)
    }
}

/// The iterator of [`Cdawg::edges`].
#[derive(Clone, Debug)]
pub struct Edges {
    forks: Forks,
    tail: Way,
    tail_grammar: Grammar,
    waiting: Option<Edge>,
}

impl Edges {
    fn new(cdawg: &Cdawg) -> Edges {
        let tail = Way {
            level: cdawg.tail.k,
            start: cdawg.tail.fork(),
            end: cdawg.index().length().clone(),
        };
        let mut edges = Edges {
            forks: Forks::new(cdawg.index(), tail.level),
            tail_grammar: cdawg.tail_grammar(),
            waiting: None,
            tail,
        };
        if edges.tail.start.is_zero() {
            // A word of one letter has no fork.
            edges.waiting = Some(edges.edge(BigUint::ZERO, edges.tail.clone()));
        }
        edges
    }

    /// A way that reaches the tail runs on to the sink.
    fn edge(&self, from: BigUint, way: Way) -> Edge {
        let copies = u32::from(way.level < self.tail.level);
        let grammar = Grammar::EMPTY.with_power(way.level, copies.into());
        if way.end < self.tail.start {
            return Edge::new(from, way.start, way.end, grammar);
        }
        Edge::new(from, way.start, self.tail.end.clone(), grammar.then(&self.tail_grammar))
    }
}

impl Iterator for Edges {
    type Item = Edge;

    fn next(&mut self) -> Option<Edge> {
        self.waiting.take().or_else(|| {
            let fork = self.forks.next()?;
            self.waiting = Some(self.edge(fork.ahead.start.clone(), fork.aside));
            Some(self.edge(fork.ahead.start.clone(), fork.ahead))
        })
    }
}

/// The iterator of [`Cdawg::dawg_edges`].
#[derive(Clone, Debug)]
pub struct DawgEdges {
    forks: Peekable<Forks>,
    letters: Letters,
    /// The node whose edge along the word comes next.
    at: BigUint,
}

impl DawgEdges {
    fn new(cdawg: &Cdawg) -> DawgEdges {
        DawgEdges {
            forks: Forks::new(cdawg.index(), cdawg.tail.k).peekable(),
            letters: cdawg.index().letters(),
            at: BigUint::ZERO,
        }
    }
}

impl Iterator for DawgEdges {
    type Item = Edge;

    fn next(&mut self) -> Option<Edge> {
        if let Some(fork) = self.forks.next_if(|fork| fork.ahead.start < self.at) {
            let letter = first_letter(fork.aside.level);
            return Some(Edge::of_letter(fork.ahead.start, fork.aside.start, letter));
        }
        let edge = Edge::of_letter(self.at.clone(), self.at.clone(), self.letters.next()?);
        self.at += 1u32;
        Some(edge)
    }
}

/// A transition of the [Ostrowski automaton](Index::ostrowski_automaton).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Transition {
    from: BigUint,
    to: BigUint,
    level: usize,
}

impl Transition {
    /// The state that it leaves.
    pub fn from(&self) -> &BigUint {
        &self.from
    }

    /// The state that it enters.
    pub fn to(&self) -> &BigUint {
        &self.to
    }

    /// The k of its letter ak, which adds one to digit k.
    pub fn level(&self) -> usize {
        self.level
    }
}

/// The iterator of [`Index::ostrowski_automaton`].
#[derive(Clone, Debug)]
pub struct Transitions {
    forks: Forks,
    levels: usize,
    waiting: Option<Transition>,
}

impl Index {
    /// The transitions of the minimal automaton that accepts a0^d0 a1^d1 … for each dual Ostrowski
    /// representation d0, d1, …, ordered by the state that they leave.
    ///
    /// Every state accepts, and is named by the greatest value that reaches it. The start is 0.
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,3,1".parse()?;
    /// assert_eq!(index.ostrowski_automaton().count(), 15);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(1) big-integer operations a transition.
    pub fn ostrowski_automaton(&self) -> Transitions {
        let levels = self.directive().len();
        Transitions { forks: Forks::new(self, levels), levels, waiting: None }
    }

    /// The number of transitions of the [Ostrowski automaton](Self::ostrowski_automaton).
    ///
    /// ```
    /// let index: sturmian::Index = "1,2,1,3,1".parse()?;
    /// assert_eq!(index.ostrowski_transition_count(), 15u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) additions.
    pub fn ostrowski_transition_count(&self) -> BigUint {
        let levels = self.directive().len();
        Forks::total(self, levels) + Forks::total(self, levels.saturating_sub(1))
    }
}

impl Iterator for Transitions {
    type Item = Transition;

    fn next(&mut self) -> Option<Transition> {
        self.waiting.take().or_else(|| {
            let fork = self.forks.next()?;
            let from = fork.ahead.start.clone();
            let take = |way: Way| Transition { from: from.clone(), to: way.end, level: way.level };
            self.waiting = (fork.aside.level < self.levels).then(|| take(fork.aside));
            Some(take(fork.ahead))
        })
    }
}

impl FusedIterator for Edges {}

impl FusedIterator for DawgEdges {}

impl FusedIterator for Transitions {}
