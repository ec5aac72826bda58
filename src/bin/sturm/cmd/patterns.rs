//! `sturm patterns`.

use std::ffi::OsString;

use clap::{Arg, Args};
use num_traits::{CheckedSub, ToPrimitive, Zero};
use sturmian::internal::Random;
use sturmian::{BigUint, Count, parse_number};

use crate::args::Limit;
use crate::input::Given;
use crate::outcome::{Failure, Place, Result, Status, excerpt};
use crate::output::{Output, Unit, Value};

/// Write a Pizza&Chili pattern file, drawn from uniformly random positions
#[derive(Args)]
#[command(after_help = "Example:\n  \
    sturm patterns fib:40 --number 5 --length 64 | sturm grep -c -f - fib:40")]
#[command(mut_arg("max_count", |arg: Arg| {
    arg.help("Print at most K patterns; without it, a terminal gets 10,000 letters")
}))]
pub(super) struct Patterns {
    /// Any word, shift, slice or file
    word: OsString,

    /// How many patterns
    #[arg(long, value_name = "K", value_parser = parse_number)]
    number: BigUint,

    /// How many letters in each
    #[arg(long, value_name = "M", value_parser = parse_number)]
    length: BigUint,

    /// The same seed always gives the same patterns
    #[arg(long, value_name = "S", value_parser = parse_number, default_value = "0")]
    seed: BigUint,

    #[command(flatten)]
    limit: Limit,
}

impl Patterns {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let (word, length) = (Given::main(&self.word, out)?, &self.length);
        let total = word.finite_length().at("WORD")?;
        let Some(last) = total.checked_sub(length).filter(|_| !length.is_zero()) else {
            let most = excerpt(&total.to_string());
            return Err(Failure::new(format!(
                "--length must be from 1 to the word's length, {most}"
            )));
        };
        if !out.is_named && !out.spelling.is_bytewise() {
            return Err(Failure::new(
                "a Pizza&Chili file counts bytes, so each letter must be one: give an --alphabet in ASCII, or --json",
            ));
        }
        let number = Output::bounded(self.limit.cap(self.number.into()))?;
        let markup = if out.is_named { out.width(2, &last) } else { BigUint::ZERO };
        out.check_size(&(&number * (out.raw_bytes(length) + markup)))?;
        if !out.is_named {
            let name = excerpt(&self.word.to_string_lossy()).replace(char::is_whitespace, "_");
            out.text(&format!("# number={number} length={length} file={name} forbidden=\n"))?;
        }
        let mut random = Random::new(&self.seed);
        let mut room =
            out.stops_early(&self.limit).then(|| BigUint::from(Unit::Letters.screenful()));
        for _ in 0..number.to_u64().unwrap_or(u64::MAX) {
            let shown = room.as_ref().map_or(length, |room| room.min(length)).clone();
            if shown.is_zero() {
                break;
            }
            room = room.map(|room| room - &shown);
            let start = random.up_to(&last);
            let range = start.clone()..start + shown;
            if out.is_named {
                out.column("position", &range.start)?;
                out.line("pattern", Value::Letters(&word, &range))?;
            } else {
                out.raw_letters(&word, &range)?;
            }
        }
        out.text(if out.is_terminal() && !out.is_named { "\n" } else { "" })?;
        out.note_stop(&self.limit, Unit::Letters, &Count::from(number * length))?;
        Ok(Status::Done)
    }
}
