//! `sturm sa`, `isa`, `lcp`, `plcp`, `phi` and `lpf`.

use std::ops::Range;

use clap::{Arg, Args};
use num_traits::ToPrimitive;
use sturmian::internal::Internal;
use sturmian::suffixes::{Array, Sentinel};
use sturmian::text::RowIter;
use sturmian::{BigUint, ErrorKind, Rows, parse_number};

use crate::args::{Limit, Order, Span};
use crate::cores;
use crate::input::{AnyWord, Given};
use crate::outcome::{Failure, Place, Result, Status};
use crate::output::{Extent, Format, NumberLines, Output, Unit};

/// How many entries are asked of the library at a time.
const BLOCK: usize = 4096;
/// How many a thread makes before they are written.
const PIECE: u64 = 1 << 16;
/// In a slice of a word whose length has more bits, starting a piece costs more than a core gains.
const SHARED_BITS: u64 = 128;

macro_rules! commands {
    ($($(#[$about:meta])* $name:ident = $typed:literal)*) => {$(
        $(#[$about])*
        #[derive(Args)]
        #[command(after_help = examples($typed))]
        pub(super) struct $name {
            #[command(flatten)]
            entries: Entries,
        }

        impl $name {
            pub(super) fn run(self, out: &mut Output) -> Result<Status> {
                self.entries.run(Array::$name, out)
            }
        }
    )*};
}

commands! {
    /// Print the suffix array, a range of it, or one entry
    Sa = "sa"
    /// Print the inverse suffix array, a range of it, or one entry
    Isa = "isa"
    /// Print the LCP array, a range of it, or one entry
    Lcp = "lcp"
    /// Print the LCP array by position: each suffix's common prefix with the one that sorts before it
    Plcp = "plcp"
    /// Print φ, the suffix before each one in sorted order; the least has the word's length
    Phi = "phi"
    /// Print the LPF array: at each position the length of the longest factor that also starts earlier
    Lpf = "lpf"
}

#[derive(Args)]
#[command(mut_arg("from", |arg: Arg| arg.help("Start at entry A")))]
#[command(mut_arg("to", |arg: Arg| arg.help("Stop before entry B")))]
struct Entries {
    #[command(flatten)]
    word: AnyWord,

    /// The one entry to print
    #[arg(value_name = "I", value_parser = parse_number, conflicts_with_all = ["from", "to"])]
    entry: Option<BigUint>,

    #[command(flatten)]
    span: Span,

    /// Give the array of WORD$, which has one more entry
    #[arg(long)]
    sentinel: bool,

    /// Text, or little-endian integers with no header
    #[arg(long, default_value = "text")]
    format: Format,

    #[command(flatten)]
    order: Order,

    #[command(flatten)]
    limit: Limit,
}

fn examples(name: &str) -> String {
    format!("Examples:\n  sturm {name} 1,1,1\n  sturm {name} fib:1000 10^200")
}

/// Adds the next `count` entries, which fit machine words, to `bytes`.
fn append(
    format: Format,
    entries: &mut RowIter<BigUint>,
    count: u64,
    bytes: &mut Vec<u8>,
) -> Result<()> {
    let (mut block, mut lines) = ([0u64; BLOCK], NumberLines::new(None));
    for done in (0..count as usize).step_by(BLOCK) {
        let block = &mut block[..BLOCK.min(count as usize - done)];
        let filled = entries.fill(block);
        match format {
            // It remembers lines from one block to the next.
            Format::Text => lines.append(&block[..filled], bytes),
            binary => binary.append(&block[..filled], bytes),
        }
        if filled < block.len() {
            return entries.next().transpose().map(drop).at("WORD");
        }
    }
    Ok(())
}

fn print(
    format: Format,
    mut entries: RowIter<BigUint>,
    count: u64,
    out: &mut Output,
) -> Result<()> {
    let mut bytes = Vec::new();
    (0..count).step_by(BLOCK).try_for_each(|done| {
        bytes.clear();
        append(format, &mut entries, (count - done).min(BLOCK as u64), &mut bytes)?;
        out.bytes(&bytes)
    })
}

fn print_on_two_cores(
    format: Format,
    entries: &Rows<BigUint>,
    count: u64,
    out: &mut Output,
) -> Option<Result<()>> {
    let make = |piece: u64, bytes: &mut Vec<u8>| {
        let mut rest = entries.iter_from(piece * PIECE).at("WORD")?;
        append(format, &mut rest, PIECE.min(count - piece * PIECE), bytes)
    };
    cores::in_order(count.div_ceil(PIECE), make, |bytes| out.piece(bytes))
}

impl Entries {
    fn range(&self, length: &BigUint) -> Range<BigUint> {
        match &self.entry {
            Some(entry) => entry.clone()..entry + 1u32,
            None => {
                let end = self.span.to.as_ref().unwrap_or(length);
                self.span.from.clone().unwrap_or_default()..end.clone()
            }
        }
    }

    fn entries(&self, array: Array, word: &Given, range: Range<BigUint>) -> Result<Rows<BigUint>> {
        let sentinel = if self.sentinel { Sentinel::With } else { Sentinel::Without };
        word.entries(array, sentinel, range).map_err(|error| match error.kind() {
            ErrorKind::OutOfRange if self.entry.is_some() => Failure::at("I", &error),
            ErrorKind::OutOfRange => Failure::at("--from and --to", &error),
            _ => Failure::at(word, &error),
        })
    }

    fn run(self, array: Array, out: &mut Output) -> Result<Status> {
        let word = self.word.sorted(&self.order, out)?;
        let length = &(word.finite_length().at(&word)? + u32::from(self.sentinel));
        self.format.check(length, out)?;
        if let Some(entry) = self.entry.as_ref().filter(|entry| *entry >= length && !self.sentinel)
        {
            // The library words the error.
            if let Array::Sa | Array::Lcp = array { word.sa(entry) } else { word.isa(entry) }
                .at("I")?;
        }
        if self.span.is_reversed() {
            return Err(Failure::new(Span::REVERSED));
        }
        let range = self.range(length);
        let (entries, total) =
            (self.entries(array, &word, range.clone())?, &range.end - &range.start);
        let text_width = || out.width(1 + u64::from(out.is_named), length);
        let width = self.format.bytes().map_or_else(text_width, BigUint::from);
        if out.is_named || length.bits() > 64 {
            let mut place = range.start;
            out.list(&self.limit, &entries, width, &mut |out, entry| {
                if out.is_named {
                    out.column("index", &place)?;
                    place += 1u32;
                }
                out.line("value", &entry)
            })?;
            return Ok(Status::Done);
        }
        let extent = Extent { count: &|| Ok((&total).into()), most: None, width };
        let quota = out.quota(&self.limit, Unit::Lines, &extent)?;
        let count = total.to_u64().map_or(quota, |total| total.min(quota));
        let is_shared = count > 2 * PIECE && word.number_bits() <= SHARED_BITS;
        match is_shared.then(|| print_on_two_cores(self.format, &entries, count, out)).flatten() {
            Some(printed) => printed?,
            None => print(self.format, entries.iter(), count, out)?,
        }
        out.note_stop(&self.limit, Unit::Lines, &total.into()).map(|()| Status::Done)
    }
}
