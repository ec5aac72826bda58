//! `sturm bwt`.

use clap::Args;
use num_traits::{ToPrimitive, Zero};
use sturmian::suffixes::BwtRuns;

use crate::args::{Lines, Order};
use crate::input::AnyWord;
use crate::outcome::{Failure, Place, Result, Status};
use crate::output::{Count, Extent, Field, Output};

/// List the runs of the Burrows-Wheeler transform of WORD$: letter, length
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm bwt fib:40\n  sturm bwt 1,2,1,3,1 --raw")]
pub(super) struct Bwt {
    #[command(flatten)]
    word: AnyWord,

    /// Transform the cyclic shifts, with no sentinel; WORD must spell a shift of a standard word, or
    /// a power of one
    #[arg(long)]
    cyclic: bool,

    /// Print the letters; -m then counts letters
    #[arg(long, conflicts_with = "count")]
    raw: bool,

    /// Add the suffix array of WORD$ at each run's first and last row, as an r-index keeps it
    #[arg(long, conflicts_with_all = ["cyclic", "raw"])]
    samples: bool,

    #[command(flatten)]
    order: Order,

    #[command(flatten)]
    lines: Lines,
}

fn spell(runs: BwtRuns, order: &Order, mut quota: u64, out: &mut Output) -> Result<()> {
    const BLOCK: usize = 1 << 14;
    for run in runs {
        let mut left = run.length().to_u64().unwrap_or(u64::MAX).min(quota);
        quota -= left;
        let block = [order.letter(run.letter()); BLOCK];
        while left > 0 {
            let count = left.min(BLOCK as u64);
            out.spell(&block[..count as usize])?;
            left -= count;
        }
        if quota == 0 {
            break;
        }
    }
    Ok(())
}

impl Bwt {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let window = self.order.apply(&self.word.read(out)?);
        out.note_order(&self.order)?;
        if !self.cyclic && out.alphabet().letter('$').is_some() {
            return Err(Failure::new("'$' is the sentinel here: choose another --alphabet"));
        }
        if self.samples {
            return out.listing(
                &self.lines,
                out.width(4, window.length()),
                || window.bwt_samples(),
                |out, run| {
                    out.row(&[
                        Field::text("letter", &out.spelled(&[self.order.letter(run.letter())])),
                        Field::number("length", run.length()),
                        Field::number("first", run.first()),
                        Field::number("last", run.last()),
                    ])
                },
            );
        }
        let runs =
            if self.cyclic { window.cyclic_bwt().at(self.word.place())? } else { window.bwt() };
        if self.raw {
            let total = window.length() + u32::from(!self.cyclic && !window.length().is_zero());
            return out.stream_letters(&self.lines.limit, &total, |out, count| {
                spell(runs, &self.order, count, out)
            });
        }
        let extent = Extent { count: Count::Few, width: out.width(2, window.length()) };
        out.lines(&self.lines, extent, runs, |out, run| {
            let letter = out.spelled(&[self.order.letter(run.letter())]);
            out.row(&[Field::text("letter", &letter), Field::number("length", run.length())])
        })
    }
}
