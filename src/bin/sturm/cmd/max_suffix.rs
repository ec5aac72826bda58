//! `sturm max-suffix`.

use clap::{Args, ValueEnum};
use sturmian::subwords::LetterOrder;

use crate::input::StandardWord;
use crate::outcome::{Result, Status};
use crate::output::Output;

/// Print the lexicographically greatest suffix
#[derive(Args)]
#[command(after_help = "Example:\n  sturm max-suffix 1,2,1,3,1 --order ba")]
pub(super) struct MaxSuffix {
    #[command(flatten)]
    word: StandardWord,

    /// The letters from the smaller to the greater, whatever the alphabet
    #[arg(long, default_value = "ab")]
    order: Order,
}

#[derive(Clone, Copy, ValueEnum)]
enum Order {
    Ab,
    Ba,
}

impl MaxSuffix {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let index = self.word.read(out)?;
        let order = match self.order {
            Order::Ab => LetterOrder::Ab,
            Order::Ba => LetterOrder::Ba,
        };
        out.subword(&index, &index.max_suffix(order))
    }
}
