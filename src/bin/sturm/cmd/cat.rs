//! `sturm cat`.

use clap::{Arg, Args};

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
        let word = self.word.read(out)?;
        let mut blocks = word.blocks(..).at(&word)?;
        out.stream_letters(&self.limit, &word.length(), |out, mut left| {
            while left > 0 {
                let block = match blocks.next_block() {
                    Ok(Some(block)) => &block[..(block.len() as u64).min(left) as usize],
                    end => return Ok(end.err()),
                };
                left -= block.len() as u64;
                out.spell(block)?;
            }
            Ok(None)
        })
    }
}
