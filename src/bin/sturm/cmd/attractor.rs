//! `sturm attractor`.

use clap::Args;

use crate::args::Lines;
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::Output;

/// List each position of a smallest string attractor
#[derive(Args)]
#[command(after_help = "Example:\n  sturm attractor fib:5")]
pub(super) struct Attractor {
    #[command(flatten)]
    word: AnyWord,

    #[command(flatten)]
    lines: Lines,
}

impl Attractor {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.read(out)?;
        out.numbers(&self.lines, &word, &word.attractor().at(&word)?, "position")
    }
}
