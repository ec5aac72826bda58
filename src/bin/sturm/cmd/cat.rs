//! `sturm cat`.

use std::ffi::OsString;

use clap::{Arg, Args};

use crate::args::Limit;
use crate::input::Word;
use crate::outcome::{Place, Result, Status};
use crate::output::Output;

/// Print a word's letters
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm cat fib:10\n  sturm cat 'fib:1000[10^200..+60]'")]
#[command(mut_arg("max_count", |arg: Arg| {
    arg.help("Print at most K letters; without it, a terminal gets 10,000")
}))]
pub(super) struct Cat {
    /// Any word, shift, slice or file
    word: OsString,

    #[command(flatten)]
    limit: Limit,
}

impl Cat {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let window = Word::main(&self.word, out)?;
        out.stream_letters(&self.limit, window.length(), |out, count| {
            out.letters(&window.slice(..count).at("WORD")?)
        })
    }
}
