//! The options of `sturm grep`.

use std::cmp::Ordering;
use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Arg, ArgAction, Args, ValueHint};
use sturmian::internal::Internal;
use sturmian::{BigUint, Pattern, Text, parse_number};

use super::habits::Habits;
use crate::args::{Limit, Rounding, Span};
use crate::outcome::{Failure, Result};

const HELP: &str = "\
A PATTERN has the text's letters, '.' for any one letter, and {K} to repeat the letter or the
(group) before it. Occurrences overlap. With several patterns, each line starts with the number of
its pattern.

Examples:
  sturm grep abab 1,2,1,1,1
  sturm grep -c 'a.{10^100}b' fib:1000
  sturm grep --skip 10^200 -m 3 -o abaab fib:1000
  sturm grep -E -c 'a(ba)+b' fib:1000
  sturm grep -c 'a.{10^100}b' thue-morse:700
  sturm grep --lines -n b 'word:aa\\x0aab'
  sturm grep --frequency aa fib";

/// Print the positions at which a pattern occurs
#[derive(Args)]
#[command(disable_help_flag = true)]
#[command(after_help = HELP, override_usage = "sturm grep [OPTIONS] PATTERN WORD\n       \
    sturm grep [OPTIONS] (-e PATTERN | -f FILE | -W WORD)... WORD")]
#[command(mut_arg("max_count", |arg: Arg| {
    arg.help("Print at most K lines a pattern, and cap -c; without it, a terminal gets 100")
}))]
#[command(mut_arg("digits", |arg: Arg| arg.requires("frequency")))]
#[command(mut_arg("exact", |arg: Arg| arg.requires("frequency")))]
pub(crate) struct Grep {
    /// The PATTERN, unless -e, -f or -W gives it, and then any word, shift, slice or file
    #[arg(value_name = "PATTERN WORD")]
    pub(super) operands: Vec<OsString>,

    /// Search for this pattern
    #[arg(short = 'e', long, alias = "regexp", value_name = "PATTERN", allow_hyphen_values = true)]
    pub(super) pattern: Vec<String>,

    /// Search for the patterns in a file, one a line or as Pizza&Chili; - is stdin
    #[arg(short = 'f', long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub(super) file: Vec<PathBuf>,

    /// Search for the letters of a word
    #[arg(short = 'W', long, value_name = "WORD")]
    pub(super) word_pattern: Vec<OsString>,

    /// Read each PATTERN as a regular expression, and find where a non-empty match starts
    #[arg(short = 'E', long, conflicts_with_all = ["progressions", "mismatches", "word_pattern", "fixed_strings"])]
    pub(super) extended_regexp: bool,

    /// Match only the whole text
    #[arg(short = 'x', long)]
    pub(super) line_regexp: bool,

    /// Let up to K letters differ
    #[arg(short = 'k', long, value_name = "K", value_parser = parse_number)]
    pub(super) mismatches: Option<BigUint>,

    /// Print the number of occurrences of each pattern
    #[arg(short, long)]
    pub(super) count: bool,

    /// Print arithmetic progressions: first, last, step, count, modulus
    #[arg(short, long, conflicts_with_all = ["count", "only_matching", "context", "after_context", "before_context"])]
    pub(super) progressions: bool,

    /// Print the number of occurrences over the length; in an infinite word, its limit
    #[arg(long, conflicts_with_all = ["count", "progressions", "only_matching", "context", "after_context", "before_context", "from", "to", "skip", "max_count"])]
    frequency: bool,

    #[command(flatten)]
    pub(super) rounding: Rounding,

    /// Print each line in which a match of any pattern starts, once; with -c, count those lines
    #[arg(long, conflicts_with_all = ["progressions", "frequency", "only_matching", "context", "after_context", "before_context", "skip", "line_regexp"])]
    pub(super) lines: bool,

    /// Print POSITION:MATCH
    #[arg(short, long)]
    pub(super) only_matching: bool,

    /// Print POSITION:LEFT[MATCH]RIGHT, with K letters on each side
    #[arg(short = 'C', long, value_name = "K", value_parser = parse_number)]
    pub(super) context: Option<BigUint>,

    /// The same, with K letters after the match
    #[arg(short = 'A', long, value_name = "K", value_parser = parse_number)]
    after_context: Option<BigUint>,

    /// The same, with K letters before the match
    #[arg(short = 'B', long, value_name = "K", value_parser = parse_number)]
    before_context: Option<BigUint>,

    /// Take every character as it is, so that '.' and '{' are no signs
    #[arg(short = 'F', long)]
    pub(super) fixed_strings: bool,

    /// Ignore case
    #[arg(short, long)]
    pub(super) ignore_case: bool,

    /// Start each line with the number of the match's line, if the text has a line break
    #[arg(short = 'n', long)]
    pub(super) line_number: bool,

    /// Write each pattern's answer out at once
    #[arg(long)]
    pub(super) line_buffered: bool,

    /// Print nothing; the exit status tells
    #[arg(short, long, alias = "silent")]
    pub(super) quiet: bool,

    #[command(flatten)]
    pub(super) span: Span,

    /// Leave out the first K occurrences
    #[arg(long, value_name = "K", value_parser = parse_number)]
    pub(super) skip: Option<BigUint>,

    #[command(flatten)]
    pub(super) limit: Limit,

    #[command(flatten)]
    pub(super) habits: Habits,

    /// Print help
    #[arg(long, action = ArgAction::Help)]
    help: Option<bool>,
}

impl Grep {
    pub(super) fn form(&self) -> Form {
        let side = |given: &Option<BigUint>| given.as_ref().or(self.context.as_ref()).cloned();
        match (side(&self.before_context), side(&self.after_context)) {
            _ if self.quiet => Form::Quiet,
            _ if self.frequency => Form::Frequency(self.rounding.clone()),
            _ if self.count => Form::Count,
            _ if self.progressions => Form::Progressions,
            (None, None) if self.only_matching => Form::Matches,
            (None, None) => Form::Positions,
            (before, after) => Form::Context([before, after].map(Option::unwrap_or_default)),
        }
    }

    /// A `written` PATTERN of a `text`, whose signs stand for themselves under `-F`.
    pub(super) fn parse_pattern(&self, written: &str, text: &Text) -> sturmian::Result<Pattern> {
        if self.fixed_strings {
            text.fixed_pattern(written.as_bytes())
        } else {
            text.pattern(written)
        }
    }

    /// Whether `-h` is all that was given. Beside operands it means what it does in grep.
    pub(super) fn wants_help(&self) -> bool {
        self.habits.no_filename && self.operands.is_empty()
    }

    pub(super) fn check_operands(&self) -> Result<()> {
        let has_options = self.pattern.len() + self.file.len() + self.word_pattern.len() > 0;
        let (wanted, what) = match has_options {
            true => (1, "one WORD after -e, -f or -W"),
            false => (2, "a PATTERN and a WORD"),
        };
        let failure = |fault: &str| Failure::new(format!("grep takes {what}, but {fault}"));
        match self.operands.len().cmp(&wanted) {
            Ordering::Less => Err(failure("there is no WORD")
                .hint("give one such as fib:40, a file, or - for a text on stdin")),
            Ordering::Equal => Ok(()),
            Ordering::Greater => Err(failure(&format!("got {} arguments", self.operands.len()))
                .hint("search one WORD at a time, and put one that has spaces in quotes, as in '1, 2, 1'")),
        }
    }
}

/// What is printed for a pattern.
pub(super) enum Form {
    Quiet,
    Count,
    Frequency(Rounding),
    Positions,
    Progressions,
    Matches,
    /// With so many letters before and after each match.
    Context([BigUint; 2]),
}
