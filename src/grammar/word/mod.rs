//! What a text is: its rules, the ways to make them, its letters and its levels.

mod builder;
mod compressor;
mod cover;
mod episturmian;
mod every;
mod families;
mod grammar;
mod letters;
mod levels;
mod line;
mod morphism;
mod sums;

pub(crate) use builder::{Builder, Direction};
pub(crate) use compressor::Compressor;
pub(crate) use cover::Run;
pub(crate) use episturmian::{Closure, Step};
pub(crate) use families::{Family, run_rich};
pub(crate) use grammar::{AnyLevels, Grammar};
pub(crate) use letters::{Expander, Letters};
pub(crate) use levels::{Anchor, Ends, Level, Leveller, Levels, SENTINEL};
pub(crate) use line::Line;
pub(crate) use morphism::{Image, Images, Morphism};
