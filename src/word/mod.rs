//! Words: standard words, their shifts and slices, their letters, and explicit texts.

mod alphabet;
mod automaton;
mod directive;
mod index;
mod letters;
mod level;
mod medium;
mod parse;
mod recognize;
mod scan;
mod short;
mod spot;
mod text;
mod window;

pub use alphabet::Alphabet;
use automaton::State;
pub(crate) use directive::log_lengths;
pub use index::Index;
pub use letters::Letters;
pub(crate) use level::{Level, LevelRows};
pub use recognize::{Recognition, recognize};
pub(crate) use scan::{Symbols, read_char, span_by, vectorized};
pub(crate) use short::{ShortFactor, bit_plane};
pub(crate) use spot::Spot;
pub use window::Window;

/// The letter that the basic subword y_k starts with.
pub(crate) fn first_letter(level: usize) -> u8 {
    if level.is_multiple_of(2) { b'a' } else { b'b' }
}
