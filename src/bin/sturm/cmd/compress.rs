//! `sturm compress`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueHint};

use crate::input::{AnyWord, Given, stream_files};
use crate::outcome::{Failure, Place, Result, Status};
use crate::output::Output;
use crate::output::files::Reserved;

/// Store a text as a grammar, in a file that is a WORD in every command
#[derive(Args)]
#[command(
    after_help = "Examples:\n  sturm compress thue-morse:100 -o tm.slp\n  sturm compress fib:30 | sturm grep -c aba -"
)]
pub(super) struct Compress {
    #[command(flatten)]
    word: AnyWord,

    /// Write to this file, whole or not at all, and not to stdout; the usual ending is .slp
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,
}

impl Compress {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let file = self.output.filter(|path| path != Path::new("-"));
        if out.is_named {
            return Err(Failure::new("compress writes a binary file, and has no --json"));
        } else if file.is_none() && out.is_terminal() {
            return Err(Failure::new("a stored text is binary: give -o FILE, or write to a pipe"));
        }
        let file = file.as_deref().map(Reserved::new).transpose()?;
        stream_files();
        let word = Given::with_all_letters(&self.word.word, out)?;
        let bytes = word.to_slp().at(&word)?;
        file.map_or_else(|| out.piece(&bytes), |file| file.write(&bytes)).map(|()| Status::Done)
    }
}
