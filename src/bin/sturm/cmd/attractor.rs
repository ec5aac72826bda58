//! `sturm attractor`.

use clap::Args;

use crate::args::Lines;
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::{Output, Value};

/// List each position of a smallest string attractor
#[derive(Args)]
#[command(
    after_help = "Examples:\n  sturm attractor fib:5\n  sturm attractor --all -c thue-morse:6"
)]
pub(super) struct Attractor {
    #[command(flatten)]
    word: AnyWord,

    /// List each smallest attractor, as one line of positions, in lexicographic order
    #[arg(long)]
    all: bool,

    #[command(flatten)]
    lines: Lines,
}

impl Attractor {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.read(out)?;
        if self.all {
            let all = word.attractors().at(&word)?;
            let size = if self.lines.count {
                0
            } else {
                all.iter().flatten().next().map_or(0, |first| first.len())
            };
            return out.rows(
                &self.lines,
                &all,
                out.width_in(size, &word),
                &mut |out, positions| out.line("positions", Value::Numbers(&positions)),
            );
        }
        out.numbers(&self.lines, &word, &word.attractor().at(&word)?, "position")
    }
}
