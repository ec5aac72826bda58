//! `sturm draw`.

use clap::{Args, Subcommand};
use sturmian::{Pattern, Window};

use crate::input::AnyWord;
use crate::outcome::{Failure, Place, Result, Status, argument};
use crate::output::Output;
use crate::picture::{self, Search, TooLarge};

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

fn search(window: &Window, text: String, out: &Output) -> Result<Search> {
    let place = argument("PATTERN", &text);
    let pattern = Pattern::parse_in(&text, out.alphabet()).at(&place)?;
    Ok(Search { hits: window.find(&pattern).at(&place)?, text })
}

impl Draw {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        if out.json {
            return Err(Failure::new("draw prints SVG and has no JSON form: leave out --json"));
        }
        let svg = match self.subject {
            Subject::Runs { word } => picture::runs(&word.read(out)?, out.alphabet()),
            Subject::Circle { word, pattern } => {
                let window = word.read(out)?.canonical();
                let search = pattern.map(|text| search(&window, text, out)).transpose()?;
                picture::circle(&window, search.as_ref(), out.alphabet())
            }
        };
        out.text(&svg.map_err(|TooLarge(message)| Failure::new(message))?)?;
        Ok(Status::Done)
    }
}
