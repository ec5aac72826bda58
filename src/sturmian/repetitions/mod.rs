//! Repetitions: runs, their exponents and lengths, squares, cubes, periods and covers.
//!
//! A run is a factor of at least twice its least period that cannot be extended with that period
//! in the text.
//! Its exponent is its length over its period. Runs fall into families of equal period and length,
//! with a few kinds for each term, and every measure here is a sum over those kinds.
//!
//! The queries are methods of [`Window`](crate::Window); start from
//! [`runs`](crate::Window::runs).

mod exponent_sum;
mod harmonic;
mod kinds;
mod listing;
mod logarithms;
mod max_exponent;
mod measures;
mod periods;
mod runs;
mod suffix_exponent;

pub use listing::RunIter;
pub use runs::{Families, Runs};

pub use crate::base::records::{Family, Run};
