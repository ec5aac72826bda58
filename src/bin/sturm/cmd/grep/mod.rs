//! `sturm grep`: its options, and the passes over its patterns.

mod answer;
mod patterns;
mod query;

use std::cell::RefCell;
use std::cmp::Ordering;
use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Arg, ArgMatches, Args};
use sturmian::{BigUint, parse_number};

use crate::args::{Limit, Span};
use crate::input::{Word, has_sign_of_word};
use crate::outcome::{Failure, Result, Status};
use crate::output::Output;
use answer::Answers;
use patterns::Patterns;
use query::{Form, Query};

/// Counts are kept back up to this size, which spares most files a pass that only checks them.
const HELD_BYTES: usize = 1 << 24;

const HELP: &str = "\
A PATTERN has the two letters, '.' or '*' for any one letter, and {K} to repeat the letter or the
(group) before it. Occurrences overlap. With several patterns, each line starts with the number of
its pattern.

Examples:
  sturm grep abab 1,2,1,1,1
  sturm grep -c 'a.{10^100}b' fib:1000
  sturm grep --skip 10^200 -m 3 -o abaab fib:1000";

/// Print the positions at which a pattern occurs
#[derive(Args)]
#[command(after_help = HELP, override_usage = "sturm grep [OPTIONS] PATTERN WORD\n       \
    sturm grep [OPTIONS] (-e PATTERN | -f FILE | -W WORD)... WORD")]
#[command(mut_arg("max_count", |arg: Arg| {
    arg.help("Print at most K lines a pattern, and cap -c; without it, a terminal gets 100")
}))]
pub(super) struct Grep {
    /// The PATTERN, unless -e, -f or -W gives it, and then any word, shift, slice or file
    #[arg(value_name = "PATTERN WORD")]
    operands: Vec<OsString>,

    /// Search for this pattern
    #[arg(short = 'e', long, value_name = "PATTERN", allow_hyphen_values = true)]
    pattern: Vec<String>,

    /// Search for the patterns in a file, one a line or as Pizza&Chili; - is stdin
    #[arg(short = 'f', long, value_name = "FILE")]
    file: Vec<PathBuf>,

    /// Search for the letters of a word
    #[arg(short = 'W', long, value_name = "WORD")]
    word_pattern: Vec<OsString>,

    /// Let up to K letters differ
    #[arg(short = 'k', long, value_name = "K", value_parser = parse_number)]
    mismatches: Option<BigUint>,

    /// Print the number of occurrences of each pattern
    #[arg(short, long)]
    count: bool,

    /// Print arithmetic progressions: first, last, step, count, modulus
    #[arg(short, long, conflicts_with_all = ["count", "only_matching", "context"])]
    progressions: bool,

    /// Print POSITION:MATCH
    #[arg(short, long)]
    only_matching: bool,

    /// Print POSITION:LEFT[MATCH]RIGHT, with K letters on each side
    #[arg(short = 'C', long, value_name = "K", value_parser = parse_number)]
    context: Option<BigUint>,

    /// Change nothing: positions are always printed
    #[arg(short, long)]
    byte_offset: bool,

    /// Print nothing; the exit status tells
    #[arg(short, long)]
    quiet: bool,

    #[command(flatten)]
    span: Span,

    /// Leave out the first K occurrences
    #[arg(long, value_name = "K", value_parser = parse_number)]
    skip: Option<BigUint>,

    #[command(flatten)]
    limit: Limit,
}

impl Grep {
    fn form(&self) -> Form {
        match &self.context {
            _ if self.quiet => Form::Quiet,
            _ if self.count => Form::Count,
            _ if self.progressions => Form::Progressions,
            Some(letters) => Form::Context(letters.clone()),
            None if self.only_matching => Form::Matches,
            None => Form::Positions,
        }
    }

    fn check_operands(&self) -> Result<()> {
        let has_options = self.pattern.len() + self.file.len() + self.word_pattern.len() > 0;
        let (wanted, what) = match has_options {
            true => (1, "one WORD after -e, -f or -W"),
            false => (2, "a PATTERN and a WORD"),
        };
        let failure = |fault: &str| Failure::new(format!("grep takes {what}, but {fault}"));
        match self.operands.len().cmp(&wanted) {
            Ordering::Less => Err(failure("there is no WORD, such as fib:40")),
            Ordering::Equal => Ok(()),
            Ordering::Greater => Err(failure(&format!("got {} arguments", self.operands.len()))
                .hint("put each in quotes, as in sturm grep 'a*b' '1, 2, 1'")),
        }
    }

    pub(super) fn run(mut self, matches: &ArgMatches, out: &mut Output) -> Result<Status> {
        self.check_operands()?;
        let window = Word::main(&self.operands.pop().unwrap_or_default(), out).map_err(
            |failure| match self.operands.first() {
                Some(first) if has_sign_of_word(&first.to_string_lossy()) => {
                    failure.hint("the PATTERN comes before the WORD")
                }
                _ => failure,
            },
        )?;
        out.note_if_reversed(&self.span)?;
        let patterns = Patterns::new(&self, matches, out.alphabet)?;
        let query = Query {
            window,
            form: self.form(),
            numbered: patterns.are_numbered(),
            mismatches: self.mismatches.unwrap_or_default(),
            span: self.span,
            skip: self.skip.unwrap_or_default(),
            limit: self.limit,
        };
        search(&query, &patterns, out)
    }
}

/// Goes through the patterns that can be read twice and prints nothing, so that a bad pattern or an
/// impossible size is reported before any output.
fn rehearse(query: &Query, patterns: &Patterns, out: &Output) -> Result<BigUint> {
    let mut bytes = BigUint::ZERO;
    patterns.each_repeatable(|entry| query.foresee(entry, &mut bytes, out))?;
    Ok(bytes)
}

fn search(query: &Query, patterns: &Patterns, out: &mut Output) -> Result<Status> {
    let mut holding = matches!(query.form, Form::Count) && patterns.can_be_held();
    let mut bytes = BigUint::ZERO;
    if holding {
        out.hold();
    } else if query.numbered {
        bytes = rehearse(query, patterns, out)?;
    }
    let (mut answers, out) = (Answers::new(query, out), RefCell::new(out));
    // A program that feeds patterns one by one waits for each answer. A failed write fails again.
    let before_read = || drop(out.borrow_mut().flush());
    let count = patterns.each(before_read, |entry| {
        let out = &mut **out.borrow_mut();
        if !(query.numbered && entry.is_repeatable) && out.is_regular_file() && !holding {
            query.foresee(entry, &mut bytes, out)?;
        }
        let flow = answers.print(entry, out)?;
        if holding && out.unwritten() > HELD_BYTES {
            rehearse(query, patterns, out)?;
            out.release();
            holding = false;
        }
        Ok(flow)
    })?;
    let out = out.into_inner();
    if count == 0 {
        out.note("there is no pattern in the file")?;
    }
    answers.finish(out)
}
