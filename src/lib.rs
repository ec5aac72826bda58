//! Exact search and analysis of Sturmian words, and of any text that a grammar spells, without building them.
//!
//! A standard word Sw(γ) is given by a short directive sequence γ = (γ0, …, γ(n−1)): let
//! x(−1) = `b`, x0 = `a` and x(i+1) = xi^γi x(i−1), and take xn. A thousand ones give a Fibonacci
//! word of 10^209 letters. A [`Text`] holds that word and has every query. It also holds any other text
//! that a grammar spells, such as a morphic or an edited word. The module [`verify`] tests your own program.
//!
//! ```
//! use sturmian::{BigUint, Text};
//!
//! let text: Text = "1,2,1,1,1".parse()?; // ababaabababaababaab
//! let hits = text.find(&text.pattern("ab*b")?)?;
//! let starts: Vec<BigUint> = hits.positions().iter().collect::<Result<_, _>>()?;
//! assert_eq!(starts, [0u32, 5, 7, 12].map(BigUint::from));
//!
//! // The hot path takes raw letters.
//! assert_eq!(text.count_exact(b"abab")?, 4u32.into());
//!
//! // Nothing changes with the size.
//! let huge: Text = "fib:1000".parse()?;
//! assert_eq!(huge.count(&huge.pattern("a.{10^100}b")?)?.to_string().len(), 209);
//! assert_eq!(huge.runs()?.count()?.to_string().len(), 209);
//! # Ok::<(), sturmian::Error>(())
//! ```
//!
//! # Where to look
//!
//! | To | Use | Answer types |
//! |---|---|---|
//! | make a text | `parse`, [`Text::slice`], [`Text::shift`], [`Text::reverse`], [`Text::swap`] | [`Text`] |
//! | edit one, or apply a morphism | [`Text::join`], [`Text::repeat`], [`Text::insert`], [`Text::delete`], [`Text::replace`], [`Text::morph`], [`Text::fixed_point`], [`Text::sums`] | [`Morphism`] |
//! | read explicit letters, or a file | [`Text::from_letters`], [`recognize`]; `Text::open` and the module `input`, with the feature `files` | |
//! | read its letters | [`Text::letters`], [`Text::blocks`], [`Text::fold_letters`] | |
//! | search | [`Text::find`] and [`Text::count`] with a [`Pattern`]; [`Text::find_exact`] and [`Text::count_exact`] with bytes; `Text::find_regex`, with the feature `regex` | [`Hits`], [`Count`] |
//! | get any number by its name | [`Text::measure`] | [`Measure`] |
//! | study factors | [`Text::factors`], [`Text::fin`], [`Text::special_factors`], [`Text::palindromes`], [`Text::returns`], [`Text::rauzy`], [`Text::abelian`], [`Text::absent_words`], [`Text::cdawg_edges`] | [`subwords`] |
//! | study repetitions | [`Text::runs`], [`Text::periods`] | [`repetitions`] |
//! | sort suffixes | [`Text::sa`], [`Text::isa`], [`Text::lcp`], [`Text::lce`], [`Text::bwt`], [`Text::with_order`] | [`suffixes`] |
//! | compress | [`Text::lz77`], [`Text::lexparse`], [`Text::attractor`], [`Text::lyndon`], [`Text::grammar`] | [`compress`] |
//! | find a formula, or the worst edit | [`study::Formula::fit`], [`Text::sensitivity`] | [`study`] |
//! | test another program | [`verify::Generator`], [`Text::check_array`], [`Text::check_bwt`], [`Text::check_lz77`], [`Text::check_count`], [`Text::check_locate`] | [`verify`] |
//! | draw | [`Text::draw_runs`], [`Text::draw_circle`] | |
//! | make a table of any listing | [`Rows`], [`Record`] | |
//!
//! # The index
//!
//! An [`Index`] is a standard word as its five numbers N, p, q, r and δ. It also gives the ranks of the cyclic
//! shifts, and the cdawg. [`Index::text`] leads to every other query, and [`Text::index`] leads back.
//!
//! # Conventions
//!
//! - Positions and ranks count from 0, and a < b.
//! - A letter is a byte: `b'a'` and `b'b'` in a Sturmian word. A [`Spelling`] translates letters for
//!   text.
//! - A [`Text`] takes a number as a [`BigUint`], a reference to one, or an unsigned integer, so a
//!   literal needs its suffix: `5u32`.
//! - A range that selects letters or entries must lie in the word. A range called `within` only
//!   filters, and may reach beyond it.
//! - A listing is lazy, and [`Rows::count`] gives its size without going through it.
//! - No argument causes a panic. Bad or oversized input gives an [`Error`], which may carry
//!   [`Advice`]; see [`limits`].
//! - In costs, n is the number of terms, N the standard word's length, L the text's and m the
//!   pattern's. A big-integer operation is on numbers of up to log N bits.

mod api;
mod base;
mod circle;
mod compose;
mod grammar;
#[doc(hidden)]
pub mod internal;
mod picture;
mod plain;
mod read;
mod real;
#[cfg(feature = "regex")]
pub mod regex;
pub mod study;
mod sturmian;
pub mod text;
pub mod verify;

#[doc(no_inline)]
pub use num_bigint::{BigInt, BigUint};

pub use api::*;
pub use base::advice::Advice;
pub use base::error::{Error, ErrorKind, Result};
pub use base::limits;
pub use base::number::Fraction;
pub use base::spelling::Spelling;
pub use read::syntax::parse_number;
pub use real::Real;
#[doc(inline)]
pub use sturmian::search::Pattern;
pub use sturmian::word::{Index, NormalForm};
#[doc(inline)]
pub use text::{Count, Hits, Measure, Morphism, Recognition, Record, Rows, Text, recognize};

/// Runs the manual's examples as tests.
#[cfg(doctest)]
#[doc = concat!(include_str!("../README.md"), include_str!("../docs/recipes.md"))]
struct Manual;
