//! Exact search and analysis of Sturmian words, finite or infinite, without building them.
//!
//! A standard word Sw(γ) is given by a short directive sequence γ = (γ0, …, γ(n−1)): let
//! x(−1) = `b`, x0 = `a` and x(i+1) = xi^γi x(i−1), and take xn. A thousand ones give a Fibonacci
//! word of 10^209 letters. An [`Index`] answers for it from five numbers.
//!
//! ```
//! use sturmian::{BigUint, Index, Pattern};
//!
//! let index: Index = "1,2,1,1,1".parse()?; // ababaabababaababaab
//! let hits = index.find(&"ab*b".parse::<Pattern>()?)?;
//! assert_eq!(hits.count(), BigUint::from(4u32));
//! assert_eq!(hits.positions().collect::<Vec<_>>(), [0u32, 5, 7, 12].map(BigUint::from));
//!
//! // The same positions, as (first + i·step) mod modulus.
//! let progression = hits.progressions().next().unwrap();
//! assert_eq!(*progression.step(), BigUint::from(12u32));
//!
//! // The hot path takes raw letters.
//! assert_eq!(index.count_exact(b"abab"), BigUint::from(4u32));
//!
//! // Nothing changes with the size.
//! let huge: Index = "fib:1000".parse()?;
//! assert_eq!(huge.find(&"a.{10^100}b".parse()?)?.count().to_string().len(), 209);
//! # Ok::<(), sturmian::Error>(())
//! ```
//!
//! # Where to look
//!
//! | To | Use | Answer types |
//! |---|---|---|
//! | make a word | [`Index`], [`Window`] for shifts and slices, [`recognize`] for explicit text | [`Letters`] |
//! | use an infinite word | [`InfiniteWord`], [`Real`] for its slope; [`Word`] parses either kind | [`Endless`] |
//! | read a file, packed or in any layout | the module `input`, with the feature `files` | |
//! | change or compare texts | [`Window::reverse`], [`Window::swap`], [`Window::same_text`] | [`NormalForm`] |
//! | search | [`Window::find`] and [`Window::count`] with a [`Pattern`]; [`Window::find_exact`] and [`Window::count_exact`] with bytes | [`Occurrences`], [`search`] |
//! | search by a regular expression | the module `regex`, with that feature | |
//! | take your own product over a text | [`Window::fold`] | |
//! | study factors | [`Index::cdawg`], [`Window::special_factor`], [`Window::fin`], [`Window::factors`], [`Window::max_suffix`], [`Index::ostrowski_digits`] | [`subwords`] |
//! | study repetitions | [`Window::runs`], [`Window::exponent_sum`], [`Window::square_count`], [`Window::cube_count`] | [`repetitions`] |
//! | ask the classical questions | [`Window::periods`], [`Window::palindromes`], [`Window::bispecial_factors`], [`Window::returns`], [`Window::rauzy`], [`Window::abelian`], [`Window::absent_words`] | [`Listing`], [`subwords`] |
//! | sort suffixes | [`Window::sa`], [`Window::isa`], [`Window::lcp`], [`Window::lce`], [`Window::bwt`] | [`suffixes`] |
//! | draw | [`Window::draw_runs`], [`Window::draw_circle`] | |
//! | get any number by its name | [`Window::measure`] | [`Measure`] |
//! | compress | [`Window::lz77`], [`Window::lexparse`], [`Window::attractor`], [`Window::lyndon`], [`Window::binary_grammar`] | [`compress`] |
//!
//! # Conventions
//!
//! - A query is documented on [`Window`]. [`Index`] has the same method, for the whole word.
//!   [`InfiniteWord`] has those that an endless text can answer, and they have the errors of its
//!   [`slice`](InfiniteWord::slice).
//! - Positions and ranks count from 0, and a < b.
//! - Letters are the bytes `b'a'` and `b'b'`. An [`Alphabet`] translates them for text.
//! - A number goes in as anything that converts to a [`BigUint`], so a literal needs an unsigned
//!   suffix: `5u32`.
//! - A range that selects letters or entries must lie in the word. A range called `within` only
//!   filters, and may reach beyond it.
//! - Listings are lazy, and where one may be astronomic a `count` or a `total` method gives its size.
//! - No argument causes a panic. Bad or oversized input gives an [`Error`]; see [`limits`].
//! - In costs, n is the number of terms, N the standard word's length, L the window's and m the
//!   pattern's. A big-integer operation is on numbers of up to log N bits.

mod bytes;
mod circle;
pub mod compress;
mod endless;
mod error;
mod infinite;
#[cfg(feature = "files")]
pub mod input;
pub mod limits;
mod listing;
mod matcher;
mod measures;
mod number;
mod picture;
mod real;
mod recognition;
#[cfg(feature = "regex")]
pub mod regex;
pub mod repetitions;
pub mod search;
#[doc(hidden)]
pub mod stop;
pub mod subwords;
pub mod suffixes;
mod syntax;
#[doc(hidden)]
pub mod testing;
pub mod text;
mod whole;
mod word;

#[doc(no_inline)]
pub use num_bigint::BigUint;

pub use endless::Endless;
pub use error::{Error, ErrorKind, Result};
pub use infinite::{InfiniteWord, Word};
pub use listing::Listing;
pub use measures::Measure;
pub use number::{Fraction, parse_number};
pub use real::Real;
pub use recognition::{Recognition, recognize};
#[doc(inline)]
pub use search::{Occurrences, Pattern};
pub use syntax::Alphabet;
pub use word::{Index, Letters, NormalForm, Window};

/// Runs the manual's examples as tests.
#[cfg(doctest)]
#[doc = concat!(include_str!("../README.md"), include_str!("../docs/recipes.md"))]
struct Manual;
