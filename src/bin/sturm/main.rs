//! The `sturm` command. It parses and prints; the mathematics is in the library.

mod args;
mod cmd;
mod cores;
mod input;
mod outcome;
mod output;
mod program;
mod signals;
mod streams;
mod sweep;
mod usage;

use std::ffi::OsString;
use std::process::ExitCode;
use std::sync::atomic::Ordering::Relaxed;

use clap::FromArgMatches;
use sturmian::internal::{Scope, opened_length};

use cmd::Cli;
use outcome::{Failure, LettersFrom, Result, Status};
use output::{Output, progress};

fn main() -> ExitCode {
    progress::start();
    let mut letters = LettersFrom::Options;
    let (arguments, mut scope) = (arguments(), Scope::default());
    scope.lengths =
        (!arguments.iter().any(|argument| argument == "--no-files")).then_some(opened_length);
    let outcome = scope.enter(|| run(arguments, &mut letters));
    progress::stop();
    match outcome {
        Ok(Status::Done) | Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Ok(Status::NothingFound) => ExitCode::from(1),
        Ok(Status::PartlyRefused) => ExitCode::from(2),
        Err(Failure::Message(message)) => {
            output::tell(&message.worded(letters));
            ExitCode::from(2)
        }
    }
}

fn run(arguments: Vec<OsString>, letters: &mut LettersFrom) -> Result<Status> {
    let mut plan = sweep::Plan::new(arguments)?;
    let matches = match plan.parse()? {
        Ok(matches) => matches,
        Err(error) => return usage::explain(error),
    };
    let cli = Cli::from_arg_matches(&matches).map_err(Failure::new)?;
    let mut out = Output::new(&cli.common)?;
    input::NAMES_NO_FILES.store(cli.common.no_files, Relaxed);
    let is_chosen = out.spelling.is_alphabet();
    let status = match plan.has_rows(&cli.common, &matches)? {
        true => plan.run(&cli.common, matches, &mut out),
        false => cli.run(&matches, &mut out),
    };
    if out.spelling.is_alphabet() && !is_chosen {
        *letters = LettersFrom::File;
    }
    input::check_unchanged()?;
    status.and_then(|status| out.finish().map(|()| status))
}

/// The arguments, with a bare `--color` made `--color=auto`. Its value may also be the next argument.
fn arguments() -> Vec<OsString> {
    let mut arguments: Vec<OsString> = std::env::args_os().collect();
    for at in 1..arguments.iter().position(|argument| argument == "--").unwrap_or(arguments.len()) {
        let is_any_of = |at: usize, words: &[&str]| {
            arguments.get(at).is_some_and(|argument| words.iter().any(|word| argument == word))
        };
        if is_any_of(at, &["--color", "--colour"])
            && !is_any_of(at + 1, &["auto", "always", "never"])
        {
            arguments[at] = "--color=auto".into();
        }
    }
    arguments
}
