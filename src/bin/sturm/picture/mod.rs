//! SVG pictures. The library gives every fact that they show; these modules only lay it out.

mod arcs;
mod circle;
mod label;
mod legend;
mod palette;
mod runs;
mod svg;

pub(crate) use arcs::Search;
pub(crate) use circle::circle;
pub(crate) use runs::runs;
pub(crate) use svg::TooLarge;
