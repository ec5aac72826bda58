//! Factors and their shapes. All of them come from one fact: the word is a prefix of
//! y0^γ0 y1^γ1 y2^γ2 …, and its suffix automaton forks only where one of these factors starts.
//! Subwords: the cdawg, special factors, first occurrences, maximal suffixes and Ostrowski
//! numeration, after Baturo, Piątkowski and Rytter, *Usefulness of Directed Acyclic Subword Graphs
//! in Problems Related to Standard Sturmian Words*.
//!
//! The basic subword yk is the reverse of xk. All of these come from one fact: the word is a prefix
//! of y0^γ0 y1^γ1 y2^γ2 …, and its suffix automaton forks only where one of these factors starts.
//!
//! Palindromes, bispecial factors, return words, Rauzy graphs, abelian classes, absent words and
//! unique factors are here too.
//!
//! Start from [`Window::factors`](crate::Window::factors). The graphs and the numeration are defined
//! by γ, so they are methods of [`Index`](crate::Index) only: see [`cdawg`](crate::Index::cdawg).

mod abelian;
mod absent;
mod bispecial;
mod cdawg;
mod edges;
mod factors;
mod max_suffix;
mod measures;
mod palindromes;
mod rauzy;
mod returns;
mod special;
mod unique;

pub use cdawg::{Cdawg, Locus};
pub use edges::{DawgEdges, Edge, Edges};
pub use factors::Factors;
pub use max_suffix::LetterOrder;
pub use special::SpecialPrefixes;

pub use crate::base::records::{
    AbelianClass, AbsentWord, Factor, Grammar, Power, RauzyEdge, Span, Subword,
};
