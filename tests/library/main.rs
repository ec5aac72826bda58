//! Tests of the library through its public interface.

#[path = "../checks/mod.rs"]
mod checks;
#[path = "../random/mod.rs"]
mod random;
#[path = "../twin/mod.rs"]
#[allow(unreachable_pub)]
mod twin;

mod advice;
#[cfg(feature = "files")]
mod any_files;
mod any_text;
mod attractors;
mod classical;
mod derived;
mod engines;
mod errata;
mod exhaustive;
mod extremes;
mod fast_paths;
#[cfg(feature = "files")]
mod files;
mod floats;
mod forms;
mod generator;
mod huge_repetitions;
mod huge_search;
mod huge_shapes;
mod huge_sorting;
mod huge_subwords;
mod huge_suffixes;
mod huge_windows;
mod infinite;
mod interface;
mod judges;
mod layout;
mod limits;
mod lines;
mod medium;
mod number_syntax;
mod papers;
mod pattern_files;
mod pattern_syntax;
mod plain;
mod random_syntax;
mod reals;
#[cfg(feature = "proptest")]
mod recipe;
mod recognition;
#[cfg(feature = "regex")]
mod regex;
mod small_stack;
mod sorting;
#[cfg(feature = "files")]
mod stored;
mod study;
mod suffix_sorter;
mod support;
mod text;
mod texts;
mod windows;
mod word_syntax;
