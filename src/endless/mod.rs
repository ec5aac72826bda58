//! The questions of an infinite word, each put to prefixes until one is long enough.

mod analyses;
mod listing;
mod search;

pub use listing::Endless;
