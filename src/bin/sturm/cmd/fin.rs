//! `sturm fin`.

use clap::Args;
use sturmian::{BigUint, parse_number};

use crate::args::Limit;
use crate::input::StandardWord;
use crate::outcome::{Result, Status};
use crate::output::{Count, Extent, Field, Output};

/// Print FIN(K), the ends of the first occurrences of the factors of length K: first, last
#[derive(Args)]
#[command(after_help = "Example:\n  sturm fin 1,2,1,3,1 10")]
pub(super) struct Fin {
    #[command(flatten)]
    word: StandardWord,

    /// The length of the factors; one that starts at i ends at i + K
    #[arg(value_name = "K", value_parser = parse_number)]
    length: BigUint,

    #[command(flatten)]
    limit: Limit,
}

impl Fin {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let index = self.word.read(out)?;
        let intervals = index.fin(self.length);
        let extent = Extent { count: Count::Few, width: out.width(2, index.length()) };
        out.list(&self.limit, extent, intervals.iter(), |out, ends| {
            out.row(&[Field::number("first", ends.start()), Field::number("last", ends.end())])
        })
    }
}
