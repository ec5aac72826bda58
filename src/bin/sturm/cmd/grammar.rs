//! `sturm grammar`.

use std::ffi::{OsStr, OsString};
use std::path::{PathBuf, is_separator};

use clap::Args;
use num_traits::ToPrimitive;
use sturmian::{BigUint, Index};

use crate::args::Limit;
use crate::input::StandardWord;
use crate::outcome::{Failure, Result, Status};
use crate::output::files::{self, NewFile};
use crate::output::{Count, Extent, Field, Output};

/// List the rules that make the word: symbol, rule; the last symbol is the word
#[derive(Args)]
#[command(
    after_help = "Examples:\n  sturm grammar 1,2,1,3,1\n  sturm grammar fib:40 --repair fib41"
)]
pub(super) struct Grammar {
    #[command(flatten)]
    word: StandardWord,

    /// Write binary rules to PREFIX.R and PREFIX.C, in the layout of Navarro's RePair
    #[arg(long, value_name = "PREFIX", conflicts_with = "max_count")]
    repair: Option<OsString>,

    #[command(flatten)]
    limit: Limit,
}

/// The symbol of rule `number`, the first being x-1.
fn symbol(number: usize) -> String {
    format!("x{}", number as i64 - 1)
}

fn rule(index: &Index, number: usize, out: &Output) -> String {
    let Some(level) = number.checked_sub(2) else {
        return out.spelled(&b"ba"[number..=number]);
    };
    let (term, word, previous) = (&index.directive()[level], symbol(number - 1), symbol(level));
    match term.to_u8() {
        Some(0) => previous,
        Some(1) => format!("{word} {previous}"),
        _ => format!("{word}^{term} {previous}"),
    }
}

fn write_repair(index: &Index, prefix: &OsStr, out: &Output) -> Result<()> {
    let alphabet = out.spelled(b"ab");
    if !alphabet.is_ascii() {
        return Err(Failure::new(
            "--repair has one byte for a letter: give an --alphabet in ASCII",
        ));
    }
    if prefix.to_string_lossy().chars().next_back().is_none_or(is_separator) {
        return Err(Failure::new("--repair needs a PREFIX for the names of its two files"));
    }
    let grammar = index.binary_grammar();
    let mut rules = [&2u32.to_le_bytes(), alphabet.as_bytes()].concat();
    rules.extend(grammar.rules().as_flattened().iter().flat_map(|symbol| symbol.to_le_bytes()));
    let path = |ending: &str| PathBuf::from([prefix, ending.as_ref()].join(OsStr::new(".")));
    files::write_together(
        NewFile { path: path("R"), content: &rules },
        NewFile { path: path("C"), content: &grammar.start().to_le_bytes() },
    )
}

impl Grammar {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let index = self.word.read(out)?;
        if let Some(prefix) = &self.repair {
            write_repair(&index, prefix, out)?;
            return Ok(Status::Done);
        }
        // The limit on N keeps all the terms together short.
        let rules = index.directive().len() + 2;
        let extent = Extent { count: Count::Few, width: BigUint::from(60u32) };
        out.list(&self.limit, extent, 0..rules, |out, number| {
            let (symbol, rule) = (symbol(number), rule(&index, number, out));
            out.row(&[Field::text("symbol", &symbol), Field::text("rule", &rule)])
        })
    }
}
