//! `sturm bwt`.

use clap::Args;
use num_traits::ToPrimitive;
use sturmian::suffixes::BwtRuns;

use crate::args::Limit;
use crate::input::StandardWord;
use crate::outcome::{Failure, Result, Status};
use crate::output::{Count, Extent, Field, Output};

/// List the runs of the Burrows-Wheeler transform of WORD$: letter, length
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm bwt fib:40\n  sturm bwt 1,2,1,3,1 --raw")]
pub(super) struct Bwt {
    #[command(flatten)]
    word: StandardWord,

    /// Transform the cyclic shifts, with no sentinel
    #[arg(long)]
    cyclic: bool,

    /// Print the letters; -m then counts letters
    #[arg(long)]
    raw: bool,

    #[command(flatten)]
    limit: Limit,
}

fn spell(runs: BwtRuns, mut quota: u64, out: &mut Output) -> Result<()> {
    const BLOCK: usize = 1 << 14;
    for run in runs {
        let mut left = run.length().to_u64().unwrap_or(u64::MAX).min(quota);
        quota -= left;
        let block = [run.letter(); BLOCK];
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
        let index = self.word.read(out)?;
        if !self.cyclic && out.alphabet().letter('$').is_some() {
            return Err(Failure::new("'$' is the sentinel here: choose another --alphabet"));
        }
        let runs = if self.cyclic { index.cyclic_bwt() } else { index.bwt() };
        if self.raw {
            let total = index.length() + u32::from(!self.cyclic);
            return out.stream_letters(&self.limit, &total, |out, count| spell(runs, count, out));
        }
        let extent = Extent { count: Count::Few, width: out.width(2, index.length()) };
        out.list(&self.limit, extent, runs, |out, run| {
            let letter = out.spelled(&[run.letter()]);
            out.row(&[Field::text("letter", &letter), Field::number("length", run.length())])
        })
    }
}
