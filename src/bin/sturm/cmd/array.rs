//! `sturm sa`, `sturm isa` and `sturm lcp`.

use std::ops::Range;

use clap::{Arg, Args, ValueEnum};
use num_traits::ToPrimitive;
use sturmian::{BigUint, Window, parse_number, suffixes};

use crate::args::{Limit, Order, Span};
use crate::cores;
use crate::input::AnyWord;
use crate::outcome::{Failure, Place, Result, Status};
use crate::output::{Count, Extent, Field, NumberLines, Output, Unit};

/// How many entries are asked of the library at a time.
const BLOCK: usize = 4096;
/// How many a thread makes before they are written.
const PIECE: u64 = 1 << 16;
/// In a slice of a word whose length has more bits, starting a piece costs more than a core gains.
const SHARED_BITS: u64 = 128;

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

    /// Adds the next `count` entries, which fit machine words, to `bytes`.
    fn append(
        self,
        entries: &mut suffixes::Entries,
        count: u64,
        bytes: &mut Vec<u8>,
    ) -> Result<()> {
        let (mut block, mut lines) = ([0u64; BLOCK], NumberLines::new(None));
        for done in (0..count as usize).step_by(BLOCK) {
            let filled = entries.fill(&mut block[..BLOCK.min(count as usize - done)]).at("WORD")?;
            let block = &block[..filled];
            match self {
                Format::Text => lines.append(block, bytes),
                Format::U32 => pack::<4>(block, bytes),
                Format::U40 => pack::<5>(block, bytes),
                Format::U64 => pack::<8>(block, bytes),
            }
        }
        Ok(())
    }

    fn print(self, mut entries: suffixes::Entries, count: u64, out: &mut Output) -> Result<()> {
        let mut bytes = Vec::new();
        (0..count).step_by(BLOCK).try_for_each(|done| {
            bytes.clear();
            self.append(&mut entries, (count - done).min(BLOCK as u64), &mut bytes)?;
            out.bytes(&bytes)
        })
    }

    /// The same, given the entries after any number of others.
    fn print_on_two_cores(
        self,
        from: impl Fn(u64) -> Result<suffixes::Entries> + Sync,
        count: u64,
        out: &mut Output,
    ) -> Option<Result<()>> {
        let make = |piece: u64, bytes: &mut Vec<u8>| {
            self.append(&mut from(piece * PIECE)?, PIECE.min(count - piece * PIECE), bytes)
        };
        cores::in_order(count.div_ceil(PIECE), make, |bytes| out.piece(bytes))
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

fn pack<const BYTES: usize>(block: &[u64], bytes: &mut Vec<u8>) {
    let start = bytes.len();
    bytes.resize(start + BYTES * block.len(), 0);
    for (slot, entry) in bytes[start..].as_chunks_mut::<BYTES>().0.iter_mut().zip(block) {
        slot.copy_from_slice(&entry.to_le_bytes()[..BYTES]);
    }
}

impl Array {
    fn entries(self, window: &Window, range: Range<BigUint>) -> Result<suffixes::Entries> {
        match self {
            Array::Suffix => window.sa_entries(range),
            Array::Inverse => window.isa_entries(range),
            Array::Lcp => window.lcp_entries(range),
        }
        .at("--from and --to")
    }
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
        let (entries, total) = (array.entries(&window, range.clone())?, &range.end - &range.start);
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
            let count = total.to_u64().map_or(quota, |total| total.min(quota));
            let from =
                |before: u64| array.entries(&window, &range.start + before..range.end.clone());
            let is_shared = count > 2 * PIECE && window.index().length().bits() <= SHARED_BITS;
            match is_shared.then(|| self.format.print_on_two_cores(from, count, out)).flatten() {
                Some(printed) => printed?,
                None => self.format.print(entries, count, out)?,
            }
            out.note_stop(&self.limit, Unit::Lines, &total)?;
        }
        Ok(Status::Done)
    }
}
