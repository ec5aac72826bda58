//! `sturm fin`.

use clap::Args;
use sturmian::{BigUint, parse_number};

use crate::args::Lines;
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::Output;

/// Print FIN(K), the ends of the first occurrences of the factors of length K: first, last
#[derive(Args)]
#[command(after_help = "Example:\n  sturm fin 1,2,1,3,1 10")]
pub(super) struct Fin {
    #[command(flatten)]
    word: AnyWord,

    /// The length of the factors; one that starts at i ends at i + K
    #[arg(value_name = "K", value_parser = parse_number)]
    length: BigUint,

    #[command(flatten)]
    lines: Lines,
}

impl Fin {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.read(out)?;
        out.records(&self.lines, &word, &word.fin(self.length).at(&word)?)
    }
}
