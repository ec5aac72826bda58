//! `sturm check`.

mod replay;

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use sturmian::internal::needs_primary;
use sturmian::internal::with_line_break;
use sturmian::suffixes::{Array, Sentinel};
use sturmian::verify::{self, Fault, Question, Verdict};
use sturmian::{Pattern, Text};

use self::replay::Replay;
use crate::args::Order;
use crate::input::{AnyWord, Given, file_names};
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

    /// The patterns of count and locate, in a file as grep -F -f reads it
    #[arg(short = 'f', long = "file", value_name = "PATTERNS")]
    patterns: Option<PathBuf>,

    /// How an array or a parse is written; without it, the format that suits it best
    #[arg(long)]
    format: Option<Format>,

    /// The BWT has no sentinel, and K is the sentinel's row, as libdivsufsort and libsais give it
    #[arg(long, value_name = "K")]
    primary: Option<u64>,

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
    Attractor,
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
            What::Attractor => Question::Attractor,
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
            _ if self.has_patterns() || matches!(self, What::Bwt | What::Attractor) => {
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

impl Patterns {
    fn read(file: &Replay, text: &Text) -> Result<Patterns> {
        file.read(|source| {
            let (mut all, mut reader) =
                (Patterns::default(), text.patterns_in(source).at(file)?.fixed());
            while let Some(entry) = reader.next_entry().at(file)? {
                let spelled = || text.spelling().escape(entry.letters().unwrap_or_default());
                all.shown.push(entry.as_written().map_or_else(|| excerpt(&spelled()), excerpt));
                all.parsed.push(entry.to_pattern());
            }
            Ok(all)
        })
    }
}

/// How near an answer is to being right.
fn merit(verdict: &Verdict) -> (bool, bool, Option<u64>) {
    (verdict.fault().is_none(), needs_primary(verdict), verdict.fault().map(Fault::entry))
}

impl Check {
    fn check_options(&self) -> Result<()> {
        Err(Failure::new(match (&self.patterns, self.what.has_patterns()) {
            (None, true) => "count and locate need -f PATTERNS",
            (Some(_), false) => "-f: only count and locate take patterns",
            _ if self.primary.is_some() && self.what != What::Bwt => {
                "--primary: only bwt has a primary index"
            }
            _ => return Ok(()),
        }))
    }

    /// Judges the `answer` for the `word`, or for a `text` in its place.
    fn judge(
        &self,
        word: &Given,
        text: &Text,
        patterns: Option<&Replay>,
        answer: &Replay,
    ) -> Result<(Verdict, Patterns)> {
        let patterns =
            patterns.map_or(Ok(Patterns::default()), |file| Patterns::read(file, text))?;
        let question =
            self.primary.map_or(self.what.question(&patterns.parsed), Question::BwtWithPrimary);
        let format = self.what.format(self.format)?;
        match answer.read(|source| text.check_file(question, source, format)) {
            Ok(verdict) => Ok((verdict, patterns)),
            Err(error) if error.kind() == sturmian::ErrorKind::Io => {
                Err(Failure::at(answer, &error))
            }
            Err(error) => Err(Failure::at(word, &error)),
        }
    }

    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        self.check_options()?;
        let word = self.word.in_order(&self.order, out)?;
        word.finite_length().at(&word)?;
        if !matches!(
            self.what,
            What::Lpf | What::Lz77 | What::Count | What::Locate | What::Attractor
        ) {
            out.note_order(&self.order)?;
        }
        let whole = with_line_break(&word, &self.word.word, file_names()).at(&word)?;
        let open = |path: &PathBuf| Replay::open(path, whole.is_some());
        let (patterns, file) = (self.patterns.as_ref().map(open).transpose()?, open(&self.file)?);
        // Patterns that have the line break may be an error without it.
        let mut judged = self.judge(&word, &word, patterns.as_ref(), &file);
        let first = judged.as_ref().ok().map(|(verdict, _)| merit(verdict));
        if let Some(whole) = whole.filter(|_| !matches!(first, Some((true, ..))))
            && let Ok(other) = self.judge(&word, &whole, patterns.as_ref(), &file)
            && Some(merit(&other.0)) > first
        {
            out.note(&format!(
                "{file} is judged with the line break that ends {word} as a letter"
            ))?;
            judged = Ok(other);
        }
        let (verdict, patterns) = judged?;
        if needs_primary(&verdict) {
            return Err(Failure::new(format!(
                "{file}: this BWT has no sentinel; give the primary index that came with it, as --primary K"
            )));
        }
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
