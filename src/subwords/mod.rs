//! Subwords: the cdawg, special factors, first occurrences, maximal suffixes and Ostrowski
//! numeration, after Baturo, Piątkowski and Rytter, *Usefulness of Directed Acyclic Subword Graphs
//! in Problems Related to Standard Sturmian Words*.
//!
//! The basic subword yk is the reverse of xk. All of these come from one fact: the word is a prefix
//! of y0^γ0 y1^γ1 y2^γ2 …, and its suffix automaton forks only where one of these factors starts.
//!
//! The queries are methods of [`Index`](crate::Index); start from [`Index::cdawg`](crate::Index::cdawg).

mod cdawg;
mod edges;
mod factors;
mod forks;
mod grammar;
mod ostrowski;
mod special;

pub use cdawg::{Cdawg, Locus};
pub use edges::{DawgEdges, Edge, Edges, Transition, Transitions};
pub use factors::{Factor, Factors};
pub use grammar::{Grammar, Power};
pub use ostrowski::{Digits, Numeration};
pub use special::{LetterOrder, SpecialPrefixes, Subword};
