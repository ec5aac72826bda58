//! `sturm attractor`.

use clap::Args;

use crate::args::Lines;
use crate::input::AnyWord;
use crate::outcome::{Result, Status};
use crate::output::{Field, Output};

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
        let window = self.word.read(out)?;
        out.few_lines(&self.lines, window.attractor(), |out, position| {
            out.row(&[Field::number("position", &position)])
        })
    }
}
