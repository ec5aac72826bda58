//! SVG pictures. The library gives every fact that they show; these modules only lay it out.

mod arcs;
mod circle;
mod label;
mod legend;
mod palette;
mod runs;
mod svg;

use sturmian::Occurrences;

pub(crate) use circle::circle;
pub(crate) use runs::runs;

/// Why a picture is refused. The message states the limit and what to do instead.
#[derive(Debug)]
pub(crate) struct TooLarge(pub(crate) String);

/// A pattern as it was written, and its answer.
pub(crate) struct Search {
    pub(crate) text: String,
    pub(crate) hits: Occurrences,
}
