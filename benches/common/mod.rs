//! Inputs and baselines that `cargo bench` and the comparison with peers have in common.

mod memcmp;
mod paper;
mod patterns;
mod word;

pub(crate) use memcmp::Memcmp;
pub(crate) use paper::PaperLoop;
pub(crate) use patterns::{Kind, LENGTHS, Patterns};
pub(crate) use word::{UNEVEN, Word, index, small, window};
