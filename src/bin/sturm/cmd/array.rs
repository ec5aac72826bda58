//! `sturm sa`, `sturm isa` and `sturm lcp`.

use std::ops::Range;

use clap::{Arg, Args, ValueEnum};
use num_traits::ToPrimitive;
use sturmian::{BigUint, Window, parse_number, suffixes};

use crate::args::{Limit, Order, Span};
use crate::input::AnyWord;
use crate::outcome::{Failure, Place, Result, Status};
use crate::output::{Count, Extent, Field, NumberLines, Output, Unit};

/// How many entries are asked of the library at a time.
const BLOCK: usize = 4096;

#[derive(Clone, Copy)]
pub(super) enum Array {
    Suffix,
    Inverse,
    Lcp,
}

/// Print the suffix array, a range of it, or one entry
#[derive(Args)]
#[command(after_help = examples("sa"))]
pub(super) struct Sa {
    #[command(flatten)]
    pub(super) entries: Entries,
}

/// Print the inverse suffix array, a range of it, or one entry
#[derive(Args)]
#[command(after_help = examples("isa"))]
pub(super) struct Isa {
    #[command(flatten)]
    pub(super) entries: Entries,
}

/// Print the LCP array, a range of it, or one entry
#[derive(Args)]
#[command(after_help = examples("lcp"))]
pub(super) struct Lcp {
    #[command(flatten)]
    pub(super) entries: Entries,
}

#[derive(Args)]
#[command(mut_arg("from", |arg: Arg| arg.help("Start at entry A")))]
#[command(mut_arg("to", |arg: Arg| arg.help("Stop before entry B")))]
pub(super) struct Entries {
    #[command(flatten)]
    word: AnyWord,

    /// The one entry to print
    #[arg(value_name = "I", value_parser = parse_number, conflicts_with_all = ["from", "to"])]
    entry: Option<BigUint>,

    #[command(flatten)]
    span: Span,

    /// Text, or little-endian integers with no header
    #[arg(long, default_value = "text")]
    format: Format,

    #[command(flatten)]
    order: Order,

    #[command(flatten)]
    limit: Limit,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    Text,
    U32,
    U40,
    U64,
}

fn examples(name: &str) -> String {
    format!("Examples:\n  sturm {name} 1,1,1\n  sturm {name} fib:1000 10^200")
}

impl Format {
    /// The bytes in a binary entry.
    fn bytes(self) -> Option<u64> {
        match self {
            Format::Text => None,
            Format::U32 => Some(4),
            Format::U40 => Some(5),
            Format::U64 => Some(8),
        }
    }

    fn check(self, window: &Window, out: &Output) -> Result<()> {
        let Some(bits) = self.bytes().map(|bytes| 8 * bytes) else {
            return Ok(());
        };
        let needed = window.length().bits();
        let fault = if needed > bits {
            format!("this is too narrow for the word's length, which takes {needed} bits")
        } else if out.json {
            "binary output has no JSON form; leave out one of them".to_owned()
        } else if out.is_terminal() {
            "binary output is not written to a terminal; send it to a file or a pipe".to_owned()
        } else {
            return Ok(());
        };
        Err(Failure::new(format!("--format u{bits}: {fault}")))
    }
}

fn pack<const BYTES: usize>(block: &[u64], out: &mut Output) -> Result<()> {
    let mut bytes = [[0; BYTES]; BLOCK];
    for (slot, entry) in bytes.iter_mut().zip(block) {
        slot.copy_from_slice(&entry.to_le_bytes()[..BYTES]);
    }
    out.bytes(bytes[..block.len()].as_flattened())
}

impl Entries {
    fn range(&self, window: &Window) -> Range<BigUint> {
        match &self.entry {
            Some(entry) => entry.clone()..entry + 1u32,
            None => {
                let end = self.span.to.as_ref().unwrap_or(window.length());
                self.span.from.clone().unwrap_or_default()..end.clone()
            }
        }
    }

    pub(super) fn run(self, array: Array, out: &mut Output) -> Result<Status> {
        let window = self.order.apply(&self.word.read(out)?);
        out.note_order(&self.order)?;
        self.format.check(&window, out)?;
        if let Some(entry) = self.entry.clone().filter(|entry| entry >= window.length()) {
            // The library words the error.
            match array {
                Array::Inverse => window.isa(entry),
                Array::Suffix | Array::Lcp => window.sa(entry),
            }
            .at("I")?;
        }
        if self.span.is_reversed() {
            return Err(Failure::new(Span::REVERSED));
        }
        let range = self.range(&window);
        let entries = match array {
            Array::Suffix => window.sa_entries(range.clone()),
            Array::Inverse => window.isa_entries(range.clone()),
            Array::Lcp => window.lcp_entries(range.clone()),
        };
        let (entries, total) = (entries.at("--from and --to")?, &range.end - &range.start);
        let text_width = || out.width(1 + u64::from(out.json), window.length());
        let width = self.format.bytes().map_or_else(text_width, BigUint::from);
        let count = || total.clone();
        if out.json || window.length().bits() > 64 {
            let extent = Extent { count: Count::Exact(&count), width };
            let mut place = range.start;
            out.list(&self.limit, extent, entries, |out, entry| {
                let fields = [Field::number("index", &place), Field::number("value", &entry)];
                out.row(&fields[usize::from(!out.json)..])?;
                place += 1u32;
                Ok(())
            })?;
        } else {
            let quota = out.quota(&self.limit, Unit::Lines, &count, &width)?;
            self.print_in_blocks(entries, quota, out)?;
            out.note_stop(&self.limit, Unit::Lines, &total)?;
        }
        Ok(Status::Done)
    }

    fn print_in_blocks(
        &self,
        mut entries: suffixes::Entries,
        mut quota: u64,
        out: &mut Output,
    ) -> Result<()> {
        let (mut block, mut lines) = ([0u64; BLOCK], NumberLines::new(None));
        loop {
            let most = quota.to_usize().unwrap_or(BLOCK).min(BLOCK);
            let count = entries.fill(&mut block[..most]).at("WORD")?;
            let block = &block[..count];
            match self.format {
                _ if block.is_empty() => return Ok(()),
                Format::Text => lines.print(out, block.iter().copied())?,
                Format::U32 => pack::<4>(block, out)?,
                Format::U40 => pack::<5>(block, out)?,
                Format::U64 => pack::<8>(block, out)?,
            }
            quota -= count as u64;
        }
    }
}
