//! `sturm draw`.

use clap::{Args, Subcommand};

use crate::input::AnyWord;
use crate::outcome::{Failure, Place, Result, Status, argument};
use crate::output::Output;

/// Draw an SVG picture of a word's runs or of its circle
#[derive(Args)]
#[command(
    after_help = "Examples:\n  sturm draw runs 1,2,1,3,1\n  sturm draw circle 1,2,1,1,1 abab"
)]
pub(super) struct Draw {
    #[command(subcommand)]
    subject: Subject,
}

#[derive(Subcommand)]
enum Subject {
    /// Draw the runs above the letters, in one colour for each period
    #[command(after_help = "Example:\n  sturm draw runs 1,2,1,3,1")]
    Runs {
        #[command(flatten)]
        word: AnyWord,
    },
    /// Draw the circle of the word's positions, with a pattern's arcs and holes
    #[command(after_help = "Example:\n  sturm draw circle 1,2,1,1,1 abab")]
    Circle {
        #[command(flatten)]
        word: AnyWord,

        /// A pattern, as for grep
        pattern: Option<String>,
    },
}

impl Draw {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        if out.is_named {
            return Err(Failure::new("draw prints SVG and has no JSON form: leave out --json"));
        }
        let svg = match self.subject {
            Subject::Runs { word } => word.read(out).and_then(|word| word.draw_runs().at(&word))?,
            Subject::Circle { word, pattern } => {
                let (word, pattern) = (word.read(out)?, pattern.as_deref());
                word.finite_length().at(&word)?;
                let place = pattern.map_or(word.to_string(), |text| argument("PATTERN", text));
                word.draw_circle(pattern).at(place)?
            }
        };
        out.text(&svg)?;
        Ok(Status::Done)
    }
}
