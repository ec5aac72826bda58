//! `sturm cat`.

use clap::{Arg, Args};
use sturmian::Word;

use crate::args::Limit;
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::Output;

/// Print a word's letters
#[derive(Args)]
#[command(
    after_help = "Examples:\n  sturm cat fib:10\n  sturm cat -m 40 slope:1/pi\n  sturm cat 'fib:1000[10^200..+60]'"
)]
#[command(mut_arg("max_count", |arg: Arg| {
    arg.help("Print at most K letters; without it, a terminal gets 10,000")
}))]
pub(super) struct Cat {
    #[command(flatten)]
    word: AnyWord,

    #[command(flatten)]
    limit: Limit,
}

impl Cat {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let window = match self.word.read_any(out)? {
            Word::Finite(window) => window,
            Word::Infinite(word) => return out.endless_letters(&self.limit, &word),
        };
        out.stream_letters(&self.limit, window.length(), |out, count| {
            out.letters(&window.slice(..count).at("WORD")?)
        })
    }
}
