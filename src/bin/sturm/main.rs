//! The `sturm` command. It parses and prints; the mathematics is in the library.

mod args;
mod cmd;
mod cores;
mod input;
mod outcome;
mod output;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::FromArgMatches;
use clap::error::{ContextKind, ContextValue, ErrorKind};

use cmd::Cli;
use outcome::{Failure, Result, Status, excerpt};
use output::{Output, progress};

fn main() -> ExitCode {
    progress::start();
    let outcome = run();
    progress::stop();
    match outcome {
        Ok(Status::Done) | Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Ok(Status::NothingFound) => ExitCode::from(1),
        Err(Failure::Message(message)) => {
            output::tell(&message);
            ExitCode::from(2)
        }
    }
}

fn run() -> Result<Status> {
    let arguments = arguments();
    let matches = match Cli::described(arguments.get(1)).try_get_matches_from(arguments) {
        Ok(matches) => matches,
        Err(error) => return explain(error),
    };
    let cli = Cli::from_arg_matches(&matches).map_err(Failure::new)?;
    let mut out = Output::new(&cli.common)?;
    let status = cli.run(&matches, &mut out)?;
    out.flush()?;
    Ok(status)
}

/// The arguments, with a bare `--color` made `--color=auto`. Its value may also be the next argument.
fn arguments() -> Vec<OsString> {
    let mut arguments: Vec<OsString> = std::env::args_os().collect();
    for at in 1..arguments.iter().position(|argument| argument == "--").unwrap_or(arguments.len()) {
        let is_any_of = |at: usize, words: &[&str]| {
            arguments.get(at).is_some_and(|own| words.iter().any(|word| own == word))
        };
        if is_any_of(at, &["--color", "--colour"])
            && !is_any_of(at + 1, &["auto", "always", "never"])
        {
            arguments[at] = "--color=auto".into();
        }
    }
    arguments
}

/// Prints the help or the version, or turns a usage error into a failure that quotes little.
fn explain(mut error: clap::Error) -> Result<Status> {
    if !error.use_stderr() {
        let mut out = Output::new(&args::Common::default())?;
        out.text(&error.to_string())?;
        out.flush()?;
        return Ok(Status::Done);
    }
    if error.kind() == ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand {
        return Err(Failure::new(format!("give a command\n\n{}", error.to_string().trim_end())));
    }
    let tip = tip(&error).map_or(String::new(), |tip| format!("\n\n  tip: {tip}"));
    let context: Vec<_> = error.context().map(|(kind, value)| (kind, value.clone())).collect();
    for (kind, value) in context {
        match value {
            ContextValue::String(text) => error.insert(kind, ContextValue::String(excerpt(&text))),
            // These tips are to put `--` before an unknown option, which no operand here needs.
            ContextValue::StyledStrs(_) => error.remove(kind),
            _ => None,
        };
    }
    let message = error.to_string().replacen("\n\n", &format!("{tip}\n\n"), 1);
    Err(Failure::new(message.trim_start_matches("error: ").trim_end()))
}

/// The usual causes of a usage error that lies in a WORD.
fn tip(error: &clap::Error) -> Option<&'static str> {
    let argument = error.get(ContextKind::InvalidArg)?.to_string();
    if error.kind() == ErrorKind::UnknownArgument {
        return argument.starts_with(|first: char| first.is_ascii_digit()).then_some(input::QUOTE);
    }
    let value = error.get(ContextKind::InvalidValue)?.to_string();
    let is_word = input::has_sign_of_word(&value) && value.contains(|c: char| c.is_ascii_digit());
    (!argument.starts_with('-') && is_word).then_some("the WORD comes first")
}
