//! `sturm returns`.

use std::ffi::OsString;

use clap::Args;

use crate::args::Lines;
use crate::input::Given;
use crate::outcome::{Failure, Place, Result, Status, argument};
use crate::output::{Length, Output};

/// List the factors from one occurrence of a pattern to the next: start, length, count, letters
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm returns aba fib:5\n  sturm returns -W fib:100 fib")]
#[command(
    override_usage = "sturm returns [OPTIONS] PATTERN WORD\n       sturm returns [OPTIONS] -W WORD WORD"
)]
pub(super) struct Returns {
    /// An exact PATTERN, unless -W gives it, and then any word
    #[arg(value_name = "PATTERN WORD")]
    operands: Vec<OsString>,

    /// Take the letters of a word as the pattern
    #[arg(short = 'W', long, value_name = "WORD")]
    word_pattern: Option<OsString>,

    #[command(flatten)]
    lines: Lines,
}

impl Returns {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let ((Some(given), [word]) | (None, [given, word])) =
            (&self.word_pattern, &self.operands[..])
        else {
            return Err(Failure::new("returns takes a PATTERN and a WORD, or -W and one WORD"));
        };
        let (word, shown) = (Given::main(word, out)?, given.to_string_lossy());
        let place = argument(if self.word_pattern.is_some() { "-W" } else { "PATTERN" }, &shown);
        let pattern = match self.word_pattern {
            Some(_) => Given::pattern(given, &word)?,
            None => word.pattern(&shown).at(&place)?,
        };
        out.factors(&self.lines, &word, &word.returns(&pattern).at(&place)?, Length::Varying)
    }
}
