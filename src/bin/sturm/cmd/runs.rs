//! `sturm runs`.

use clap::Args;
use sturmian::text::RunFilter;
use sturmian::{BigUint, Fraction, parse_number};

use crate::args::{Lines, Span};
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::Output;

/// List the runs, the maximal repetitions: start, length, period
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm runs 1,2,1,3,1 --min-exponent 3\n  \
                        sturm runs fib:1000 --from 10^200 -m 2")]
pub(super) struct Runs {
    #[command(flatten)]
    word: AnyWord,

    /// List the families of equal runs: period, length, count
    #[arg(long, conflicts_with_all = ["from", "to"])]
    families: bool,

    /// Only the runs whose least period is P
    #[arg(long, value_name = "P", value_parser = parse_number)]
    period: Option<BigUint>,

    /// Only the runs of exponent E or more, such as 3, 2.5 or 7/3
    #[arg(long, value_name = "E")]
    min_exponent: Option<Fraction>,

    #[command(flatten)]
    span: Span,

    #[command(flatten)]
    lines: Lines,
}

impl Runs {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.read(out)?;
        out.note_if_reversed(&self.span)?;
        let mut filter = RunFilter::default();
        (filter.period, filter.min_exponent) = (self.period, self.min_exponent.map(Into::into));
        if self.families {
            return out.records(&self.lines, &word, &word.run_families(&filter).at(&word)?);
        }
        out.records(&self.lines, &word, &word.runs_within(self.span.bounds(), &filter).at(&word)?)
    }
}
