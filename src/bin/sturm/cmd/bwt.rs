//! `sturm bwt`.

use std::ffi::{OsStr, OsString};

use clap::Args;
use num_traits::{ToPrimitive, Zero};
use sturmian::suffixes::BwtRun;
use sturmian::text::Cell;
use sturmian::{Record, Rows};

use crate::args::{Lines, Order};
use crate::input::{AnyWord, Given};
use crate::outcome::{Failure, Place, Result, Status};
use crate::output::files::{NewFile, Prefix};
use crate::output::{Format, Output};

/// List the runs of the Burrows-Wheeler transform of WORD$: letter, length
#[derive(Args)]
#[command(
    after_help = "Where WORD has the letter $, that is listed as \\x24, and in JSON the sentinel is null.\n\n\
    Examples:\n  sturm bwt fib:40\n  sturm bwt 1,2,1,3,1 --raw\n  sturm bwt thue-morse:28 --rindex tm29"
)]
pub(super) struct Bwt {
    #[command(flatten)]
    word: AnyWord,

    /// Transform the cyclic shifts, with no sentinel
    #[arg(long)]
    cyclic: bool,

    /// Give Gil and Scott's bijective transform, which has no sentinel
    #[arg(long, conflicts_with = "cyclic")]
    bijective: bool,

    /// Print the letters; -m then counts letters
    #[arg(long, conflicts_with = "count")]
    raw: bool,

    /// With --raw, write the sentinel as the byte 0
    #[arg(long, requires = "raw", conflicts_with_all = ["cyclic", "bijective", "samples", "rindex", "count"])]
    null: bool,

    /// Add the suffix array of WORD$ at each run's first and last row, as an r-index keeps it
    #[arg(long, conflicts_with_all = ["cyclic", "bijective", "raw"])]
    samples: bool,

    /// Write PREFIX.ssa and .esa as Big-BWT does, and .bwt.heads and .bwt.len as pfp-thresholds does
    #[arg(long, value_name = "PREFIX")]
    #[arg(conflicts_with_all = ["cyclic", "bijective", "raw", "samples", "count", "max_count"])]
    rindex: Option<OsString>,

    #[command(flatten)]
    order: Order,

    #[command(flatten)]
    lines: Lines,
}

fn has_letter(word: &Given, character: char, out: &Output) -> bool {
    out.spelled(&word.alphabet()).contains(character)
}

fn spell(runs: Rows<BwtRun>, sentinel: &str, mut quota: u64, out: &mut Output) -> Result<()> {
    const BLOCK: usize = 1 << 14;
    let mut block = [0; BLOCK];
    for run in runs {
        let run = out.decided(run)?;
        let mut left = run.length().to_u64().unwrap_or(u64::MAX).min(quota);
        quota -= left;
        block[..left.min(BLOCK as u64) as usize].fill(run.letter());
        while left > 0 {
            let count = left.min(BLOCK as u64);
            if run.is_sentinel() {
                out.text(sentinel)
            } else {
                out.spell(&block[..count as usize])
            }?;
            left -= count;
        }
        if quota == 0 {
            break;
        }
    }
    Ok(())
}

fn write_rindex(word: &Given, prefix: &OsStr, out: &Output) -> Result<()> {
    let prefix = Prefix::new("--rindex", prefix)?;
    out.check_bytewise("--rindex")?;
    Format::U40.check_width("--rindex, which writes u40", word.finite_length().at(word)?)?;
    if ['\0', '\x01', '\x02'].iter().any(|&reserved| has_letter(word, reserved, out)) {
        return Err(Failure::new(
            "--rindex: the tools that read these files reserve the bytes 0, 1 and 2, and this text has one; give its letters other bytes with morph(…)",
        ));
    }
    let ([mut heads, mut lengths, mut firsts, mut lasts], mut row) = ([const { Vec::new() }; 4], 0);
    for run in word.bwt_samples().at(word)? {
        let run = run.at(word)?;
        let [length, first, last] = [run.length(), run.first(), run.last()]
            .map(|number| number.to_u64().expect("the width was checked"));
        heads.push(if run.is_sentinel() { 0 } else { out.byte(run.letter()) });
        Format::U40.append(&[length], &mut lengths);
        Format::U40.append(&[row, first], &mut firsts);
        row += length;
        Format::U40.append(&[row - 1, last], &mut lasts);
    }
    prefix.write_together(&[
        NewFile { ending: "bwt.heads", content: &heads },
        NewFile { ending: "bwt.len", content: &lengths },
        NewFile { ending: "ssa", content: &firsts },
        NewFile { ending: "esa", content: &lasts },
    ])
}

impl Bwt {
    fn has_sentinel(&self) -> bool {
        !self.cyclic && !self.bijective
    }

    /// Lists runs so that the sentinel and a letter `$` differ.
    fn list<T: Record>(&self, word: &Given, runs: &Rows<T>, out: &mut Output) -> Result<Status> {
        if !(self.has_sentinel() && has_letter(word, '$', out)) {
            return out.records(&self.lines, word, runs);
        }
        out.rows(&self.lines, runs, out.width_in(T::COLUMNS.len(), word), &mut |out, run| {
            for field in run.fields() {
                let cell = match field.cell {
                    Cell::Sentinel if out.is_json() => Cell::Missing,
                    Cell::Letter(letter)
                        if !out.is_json() && out.spelling.character(letter) == '$' =>
                    {
                        Cell::Text(r"\x24")
                    }
                    cell => cell,
                };
                out.column(field.name, cell)?;
            }
            out.end_row()
        })
    }

    /// What `--raw` writes for the sentinel.
    fn raw_sentinel(&self, word: &Given, out: &Output) -> Result<&'static str> {
        let has = |character: char| self.has_sentinel() && has_letter(word, character, out);
        let fault = match self.null {
            _ if has('$') && has('\0') => {
                "this text has both '$' and the byte 0: list the runs instead"
            }
            true if has('\0') => "this text has the byte 0: leave out --null",
            false if has('$') => "this text has the letter '$': give --null",
            true => return Ok(if out.is_named { r"\u0000" } else { "\0" }),
            false => return Ok("$"),
        };
        Err(Failure::new(format!("--raw needs a byte for the sentinel, and {fault}")))
    }

    fn runs(&self, word: &Given) -> Result<Rows<BwtRun>> {
        match (self.cyclic, self.bijective) {
            (true, _) => word.cyclic_bwt(),
            (_, true) => word.bijective_bwt(),
            _ => word.bwt(),
        }
        .at(word)
    }

    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.sorted(&self.order, out)?;
        let length = word.finite_length().at(&word)?;
        if let Some(prefix) = &self.rindex {
            return write_rindex(&word, prefix, out).map(|()| Status::Done);
        }
        if self.samples {
            return self.list(&word, &word.bwt_samples().at(&word)?, out);
        }
        if !self.raw {
            return self.list(&word, &self.runs(&word)?, out);
        }
        let (sentinel, runs) = (self.raw_sentinel(&word, out)?, self.runs(&word)?);
        let total = length + u32::from(self.has_sentinel() && !length.is_zero());
        out.stream_letters(&self.lines.limit, &total.into(), |out, quota| {
            spell(runs, sentinel, quota, out).map(|()| None)
        })
    }
}
