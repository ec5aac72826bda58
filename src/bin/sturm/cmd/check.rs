//! `sturm check`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use sturmian::Pattern;
use sturmian::suffixes::{Array, Sentinel};
use sturmian::verify::{self, Fault, Question, Verdict};

use crate::args::Order;
use crate::input::{AnyWord, File, Given};
use crate::outcome::{Failure, Place, Result, Status, excerpt};
use crate::output::{Format, Output};

/// Judge another program's answer, and print its first fault; nothing if it is right
#[derive(Args)]
#[command(after_help = "Exit status: 0 right, 1 wrong, 2 error.\n\nExamples:\n  \
    sturm sa fib:20 --format u40 | sturm check sa fib:20 - --format u40\n  \
    echo ana > patterns; echo 3 1 | sturm check locate word:banana - -f patterns")]
pub(super) struct Check {
    /// What the file answers
    what: What,

    #[command(flatten)]
    word: AnyWord,

    /// The answer; - is stdin
    file: PathBuf,

    /// The patterns of count and locate, in a file as grep -f reads it
    #[arg(short = 'f', long = "file", value_name = "PATTERNS")]
    patterns: Option<PathBuf>,

    /// How an array or a parse is written; without it, the format that suits it best
    #[arg(long)]
    format: Option<Format>,

    #[command(flatten)]
    order: Order,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum What {
    Sa,
    Isa,
    Lcp,
    Plcp,
    Phi,
    Lpf,
    Bwt,
    Lz77,
    Count,
    Locate,
}

impl What {
    pub(super) fn has_patterns(self) -> bool {
        matches!(self, What::Count | What::Locate)
    }

    pub(super) fn question(self, patterns: &[Pattern]) -> Question<'_> {
        match self {
            What::Sa => Question::Array(Array::Sa),
            What::Isa => Question::Array(Array::Isa),
            What::Lcp => Question::Array(Array::Lcp),
            What::Plcp => Question::Array(Array::Plcp),
            What::Phi => Question::Array(Array::Phi),
            What::Lpf => Question::Array(Array::Lpf),
            What::Bwt => Question::Bwt,
            What::Lz77 => Question::Lz77,
            What::Count => Question::Count(patterns),
            What::Locate => Question::Locate(patterns),
        }
    }

    /// The library's name for a `format`, which must suit it.
    pub(super) fn format(self, format: Option<Format>) -> Result<Option<verify::Format>> {
        Ok(Some(match format {
            None => return Ok(None),
            Some(Format::Text) => verify::Format::Text,
            _ if self.has_patterns() || self == What::Bwt => {
                return Err(Failure::new("--format: only an array or a parse may be binary"));
            }
            Some(Format::U32) => verify::Format::U32,
            Some(Format::U40) => verify::Format::U40,
            Some(Format::U64) => verify::Format::U64,
        }))
    }
}

/// How an answer was read, unless that was plain or was asked for.
pub(super) fn reading(verdict: &Verdict, given: Option<Format>) -> Option<String> {
    let format = format!("{:?}", verdict.format()).to_lowercase();
    match verdict.sentinel() {
        Sentinel::With => Some(format!("read as {format}, with the sentinel's entry")),
        _ if given.is_some() || verdict.format() == verify::Format::Text => None,
        Sentinel::Without => Some(format!("read as {format}, with no sentinel")),
    }
}

pub(super) fn print_fault(fault: &Fault, out: &mut Output) -> Result<()> {
    fault.fields().try_for_each(|field| out.fact(field.name, field.cell))
}

/// The patterns of a file, and how each is shown.
#[derive(Default)]
struct Patterns {
    parsed: Vec<Pattern>,
    shown: Vec<String>,
}

impl Check {
    fn patterns(&self, word: &Given) -> Result<Patterns> {
        let mut all = Patterns::default();
        let file = match (&self.patterns, self.what.has_patterns()) {
            (Some(path), true) => File::open(path)?,
            (None, false) => return Ok(all),
            (None, true) => return Err(Failure::new("count and locate need -f PATTERNS")),
            (Some(_), false) => {
                return Err(Failure::new("-f: only count and locate take patterns"));
            }
        };
        let mut reader = word.patterns_in(&file.source).at(&file)?;
        while let Some(entry) = reader.next_entry().at(&file)? {
            let spelled = || word.spelling().escape(entry.letters().unwrap_or_default());
            all.shown.push(entry.as_written().map_or_else(|| excerpt(&spelled()), excerpt));
            all.parsed.push(entry.to_pattern());
        }
        Ok(all)
    }

    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let (format, word) =
            (self.what.format(self.format)?, self.word.in_order(&self.order, out)?);
        word.finite_length().at(&word)?;
        if !matches!(self.what, What::Lpf | What::Lz77 | What::Count | What::Locate) {
            out.note_order(&self.order)?;
        }
        let (patterns, file) = (self.patterns(&word)?, File::open(&self.file)?);
        let verdict = word.check_file(self.what.question(&patterns.parsed), &file.source, format);
        let verdict = verdict.map_err(|error| match error.kind() {
            sturmian::ErrorKind::Io => Failure::at(&file, &error),
            _ => Failure::at(&word, &error),
        })?;
        if let Some(reading) = reading(&verdict, self.format) {
            out.note(&format!("{file} is {reading}"))?;
        }
        let Some(fault) = verdict.fault() else { return Ok(Status::Done) };
        print_fault(fault, out)?;
        if let Some(pattern) = patterns.shown.get(fault.entry() as usize) {
            out.fact("pattern", &**pattern)?;
        }
        out.end_report().map(|()| Status::NothingFound)
    }
}
