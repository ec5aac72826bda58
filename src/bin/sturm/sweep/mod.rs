//! One command for many values or WORDs: `--for`, `--words` and `--formula`. Each run gives one row.

mod formulas;
mod ranges;
mod rows;

use std::ffi::{OsStr, OsString};
use std::sync::Arc;

use clap::{ArgMatches, Command};
use sturmian::internal::{Scope, words_in};

use crate::args::Common;
use crate::cmd::Cli;
use crate::input::File;
use crate::input::rows::EACH_WORD;
use crate::outcome::{Failure, Place, Result, Status};
use crate::output::{Output, Value, progress, tell_once};
use ranges::{Loop, Point, Points, at};
use rows::{Case, Cases, Row, Runner};

/// The options of every command that take a value.
const VALUED: [&str; 7] =
    ["--table", "--for", "--words", "--alphabet", "--engine", "--color", "--colour"];

/// The arguments, and the loops that must be known before their numbers can be read.
pub(crate) struct Plan {
    arguments: Vec<OsString>,
    loops: Arc<[Loop]>,
    command: Command,
    /// A bit for each variable that a range or a number among the arguments names.
    used: u64,
    names_variable: bool,
}

struct Sweep {
    loops: Arc<[Loop]>,
    /// Those of `--words`, or else one `None`.
    words: Arc<[Option<String>]>,
    runner: Runner,
}

/// The values of an `option`, which stand before any `--`.
fn values_of<'a>(option: &'a str, arguments: &'a [OsString]) -> impl Iterator<Item = &'a OsStr> {
    let options = arguments.iter().enumerate().take_while(|(_, argument)| *argument != "--");
    options.filter_map(move |(at, argument)| match argument.to_str()?.strip_prefix(option)? {
        "" => arguments.get(at + 1).map(OsString::as_os_str),
        joined => joined.strip_prefix('=').map(OsStr::new),
    })
}

impl Plan {
    pub(crate) fn new(mut arguments: Vec<OsString>) -> Result<Plan> {
        let ranges = Vec::from_iter(
            values_of("--for", &arguments).map(|range| range.to_string_lossy().into_owned()),
        );
        let is_name = |&at: &usize| {
            !arguments[at].as_encoded_bytes().starts_with(b"-")
                && !VALUED.iter().any(|option| arguments[at - 1] == *option)
        };
        if values_of("--words", &arguments).next().is_some()
            && let Some(name) = (1..arguments.len()).find(is_name)
        {
            let is_last = ["grep", "returns"].iter().any(|search| arguments[name] == *search);
            arguments.insert(if is_last { arguments.len() } else { name + 1 }, EACH_WORD.into());
        }
        let command = Cli::described(arguments.get(1));
        Ok(Plan {
            loops: Loop::all(&ranges)?.into(),
            command,
            arguments,
            used: 0,
            names_variable: false,
        })
    }

    /// Parses the arguments, with each variable at its first value.
    pub(crate) fn parse(&mut self) -> Result<clap::error::Result<ArgMatches>> {
        if self.loops.is_empty() {
            return Ok(self.command.try_get_matches_from_mut(&self.arguments));
        }
        let (scope, mut point) = (Scope::current(), Point::new());
        for each in self.loops.iter() {
            let (range, used) = each.range(&scope, &point)?;
            point.push((each.name.clone(), range.start));
            self.used |= used;
        }
        let (matches, variables) =
            at(&scope, &point, || self.command.try_get_matches_from_mut(&self.arguments));
        (self.used, self.names_variable) = (self.used | variables.used(), variables.used() != 0);
        Ok(matches)
    }

    /// Whether the command is to run for many rows. It refuses the options that do not go with the command.
    pub(crate) fn has_rows(&self, common: &Common, matches: &ArgMatches) -> Result<bool> {
        let (name, options) = matches.subcommand().expect("a command is required");
        let is_given = |id: &str| {
            options.ids().any(|known| known == id)
                && options.value_source(id) == Some(clap::parser::ValueSource::CommandLine)
        };
        let is_raw = ["cat", "compress", "draw", "check", "fuzz", "completions", "man"]
            .contains(&name)
            || ["raw", "format", "repair", "rindex", "quiet", "out"].into_iter().any(is_given);
        let has_rows = !self.loops.is_empty() || common.words.is_some();
        let fault = match () {
            _ if common.table.is_some() && is_raw => {
                "--table goes with a listing or stats, and this prints no rows"
            }
            _ if common.formula && self.loops.len() != 1 => "--formula needs exactly one --for",
            _ if has_rows && (name != "stats" && !is_given("count") || is_given("quiet")) => {
                "--for and --words go with stats, and with the -c of any listing"
            }
            _ if has_rows && is_given("prefixes") && name == "stats" => {
                "--prefixes does not go with --for or --words: write 'WORD[..n]' --for n=A..B"
            }
            _ => return Ok(has_rows),
        };
        Err(Failure::new(fault))
    }

    pub(crate) fn run(
        self,
        common: &Common,
        matches: ArgMatches,
        out: &mut Output,
    ) -> Result<Status> {
        let words = match &common.words {
            None => Arc::from([None]),
            Some(path) => {
                let file = File::open(path)?;
                words_in(&file.source).at(&file)?.into_iter().map(Some).collect()
            }
        };
        tell_once();
        let Plan { arguments, loops, command, used, names_variable } = self;
        let runner = Runner {
            arguments,
            command,
            fixed: (!names_variable).then_some(matches),
            scope: Scope::current(),
        };
        let mut sweep = Sweep { loops, words, runner };
        let Some(first) = sweep.first_row(used)? else {
            return out.note("there are no rows").map(|()| Status::NothingFound);
        };
        if common.formula { sweep.formulas(out) } else { sweep.print(first, out) }
    }
}

fn print_row(row: &Row, out: &mut Output) -> Result<()> {
    row.case.word.iter().try_for_each(|word| out.column("word", Value::Text(word)))?;
    row.case.point.iter().try_for_each(|(name, value)| out.column(name, value))?;
    row.entries.iter().try_for_each(|entry| out.column(&entry.name, entry.shown.cell()))?;
    out.end_row()
}

impl Sweep {
    fn cases(&self) -> Cases {
        let (loops, words, scope) =
            (self.loops.clone(), self.words.clone(), self.runner.scope.clone());
        Box::new((0..words.len()).flat_map(move |place| {
            let word = words[place].clone();
            Points::new(&loops, &scope)
                .map(move |point| Ok(Case { word: word.clone(), point: point? }))
        }))
    }

    /// The first row, which shows whether each variable is named, if those that are already `used` are not all.
    fn first_row(&mut self, mut used: u64) -> Result<Option<Row>> {
        let Some(case) = self.cases().next() else { return Ok(None) };
        let first = self.runner.run(case?)?;
        let (all, mut later_words) = ((1 << self.loops.len()) - 1, self.words[1..].iter());
        used |= first.used;
        while used != all
            && let Some(word) = later_words.next()
        {
            used |= self.runner.run(Case { word: word.clone(), ..first.case.clone() })?.used;
        }
        for (place, Loop { name, .. }) in self.loops.iter().enumerate() {
            if used >> place & 1 == 0 {
                return Err(Failure::new(format!(
                    "--for: the variable {name} is unused: no number names it"
                )));
            } else if first.entries.iter().any(|entry| entry.name == **name) || &**name == "word" {
                return Err(Failure::new(format!(
                    "--for: {name} is also the name of a column: take another"
                )));
            }
        }
        Ok(Some(first))
    }

    fn print(self, first: Row, out: &mut Output) -> Result<Status> {
        let (mut status, mut last) = (first.status, first.case.clone());
        print_row(&first, out)?;
        let printed = self.runner.each(Box::new(self.cases().skip(1)), |row| {
            let Some(row) = row else {
                progress::reach(format!("after {}", last.name()));
                return out.flush();
            };
            status = if status == Status::PartlyRefused || row.status == Status::NothingFound {
                status
            } else {
                row.status
            };
            print_row(&row, out).map(|()| last = row.case)
        });
        // The rows before a failure are right.
        out.flush().and(printed).map(|()| status)
    }
}
