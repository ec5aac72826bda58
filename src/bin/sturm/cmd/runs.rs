//! `sturm runs`.

use clap::Args;
use sturmian::{BigUint, Fraction, parse_number};

use crate::args::{Lines, Span};
use crate::input::AnyWord;
use crate::outcome::{Result, Status};
use crate::output::{Count, Extent, Field, Output};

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
        let window = self.word.read(out)?;
        out.note_if_reversed(&self.span)?;
        let mut runs = window.runs();
        if let Some(period) = self.period {
            runs = runs.with_period(period);
        }
        if let Some(exponent) = self.min_exponent {
            runs = runs.with_min_exponent(exponent);
        }
        let count = || match self.families {
            true => runs.family_count(),
            false => runs.count_within(self.span.bounds()),
        };
        let extent = Extent { count: Count::Exact(&count), width: out.width(3, window.length()) };
        if self.families {
            return out.lines(&self.lines, extent, runs.families(), |out, family| {
                out.row(&[
                    Field::number("period", family.period()),
                    Field::number("length", family.length()),
                    Field::number("count", family.count()),
                ])
            });
        }
        out.lines(&self.lines, extent, runs.iter_within(self.span.bounds()), |out, run| {
            out.row(&[
                Field::number("start", run.start()),
                Field::number("length", run.length()),
                Field::number("period", run.period()),
            ])
        })
    }
}
