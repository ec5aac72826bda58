//! Testing another program: hard texts for it, and judges of its answers.
//!
//! A [`Generator`] turns bytes or a seed into a [`Case`], and shrinks one that fails. The judges are
//! methods of [`Text`](crate::Text), such as [`check_array`](crate::Text::check_array). Each accepts every
//! right answer, and gives an error with the first [`Fault`] of a wrong one.
//!
//! ```
//! use sturmian::{suffixes::Array, verify::{Case, Generator}};
//!
//! // This sorter takes bytes for signed numbers.
//! let test = |case: &Case| {
//!     let signed: Vec<i8> = case.bytes().iter().map(|byte| byte.cast_signed()).collect();
//!     let mut starts: Vec<usize> = (0..signed.len()).collect();
//!     starts.sort_by_key(|&start| &signed[start..]);
//!     case.text().check_array(Array::Sa, starts)
//! };
//! let generator = Generator::default().with_lengths(0..=1000)?;
//! let failing = generator.cases(0u32, 100).find(|case| test(case).is_err()).unwrap();
//! let least = generator.shrink(failing, |case| test(case).is_err());
//! assert_eq!(least.bytes().len(), 2);
//! assert_eq!(test(&least).unwrap_err().fault().unwrap().entry(), 0);
//! # Ok::<(), sturmian::Error>(())
//! ```
//!
//! With the feature `arbitrary`, a [`Case`] is an input for cargo-fuzz. With the feature `proptest`, a
//! [`Generator`] is a strategy. Both are off by default.

mod arrays;
mod attractor;
mod bwt;
mod case;
mod draw;
mod families;
#[cfg(feature = "files")]
mod file;
#[cfg(any(feature = "arbitrary", feature = "proptest"))]
mod frameworks;
mod generator;
#[cfg(feature = "files")]
mod line_break;
mod parse;
mod probes;
#[cfg(feature = "files")]
mod reading;
mod search;
mod shrink;
mod template;
mod tokens;

pub use crate::base::fault::Fault;
pub use case::Case;
#[cfg(feature = "files")]
pub use file::{Format, Question, Verdict};
#[cfg(feature = "proptest")]
pub use frameworks::Shrinking;
pub use generator::Generator;
pub use probes::Probe;
