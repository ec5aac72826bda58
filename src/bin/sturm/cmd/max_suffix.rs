//! `sturm max-suffix`.

use clap::Args;
use sturmian::BigUint;
use sturmian::subwords::LetterOrder;

use crate::args::Order;
use crate::input::AnyWord;
use crate::outcome::{Result, Status};
use crate::output::Output;

/// Print the lexicographically greatest suffix
#[derive(Args)]
#[command(after_help = "Example:\n  sturm max-suffix 1,2,1,3,1 --order ba")]
pub(super) struct MaxSuffix {
    #[command(flatten)]
    word: AnyWord,

    #[command(flatten)]
    order: Order,
}

impl MaxSuffix {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let window = self.word.read(out)?;
        if *window.length() == BigUint::ZERO {
            return Ok(Status::NothingFound);
        }
        out.note_order(&self.order)?;
        let order = if self.order.is_reversed() { LetterOrder::Ba } else { LetterOrder::Ab };
        out.subword(&window, &window.max_suffix(order))
    }
}
