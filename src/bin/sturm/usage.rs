//! What to say when the arguments do not parse.

use clap::error::{ContextKind, ContextValue, ErrorKind};

use crate::args::Common;
use crate::input;
use crate::outcome::{Failure, Result, Status, excerpt};
use crate::output::Output;

/// Prints the help or the version, or turns a usage error into a failure that quotes little.
pub(crate) fn explain(error: clap::Error) -> Result<Status> {
    if !error.use_stderr() {
        let mut out = Output::new(&Common::default())?;
        out.text(&error.to_string())?;
        out.flush()?;
        return Ok(Status::Done);
    }
    Err(failure(error))
}

pub(crate) fn failure(mut error: clap::Error) -> Failure {
    if error.kind() == ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand {
        return Failure::new(format!("give a command\n\n{}", error.to_string().trim_end()));
    }
    let tip = tip(&error).map_or(String::new(), |tip| format!("\n\n  tip: {tip}"));
    if !tip.is_empty() {
        // What is spelled alike is then seldom what was meant.
        error.remove(ContextKind::SuggestedValue);
        error.remove(ContextKind::SuggestedSubcommand);
    }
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
    Failure::new(message.trim_start_matches("error: ").trim_end())
}

/// The measure that papers call so.
fn measure_called(name: &str) -> Option<&'static str> {
    Some(match name {
        "n" => "length",
        "critical-exponent" => "max-exponent",
        _ => return None,
    })
}

/// The usual causes of a usage error.
fn tip(error: &clap::Error) -> Option<String> {
    let part = |kind: ContextKind| error.get(kind).map(ContextValue::to_string);
    if let Some(command) = part(ContextKind::InvalidSubcommand) {
        let is_search = ["count", "find", "search", "locate"].contains(&&*command);
        return is_search.then(|| "grep locates a pattern, and grep -c counts it".to_owned());
    }
    let argument = part(ContextKind::InvalidArg)?;
    if std::env::args_os().any(|given| given == "--words") && !argument.starts_with('-') {
        return Some("with --words, leave the WORD out".to_owned());
    }
    if error.kind() == ErrorKind::UnknownArgument {
        let has_entries = part(ContextKind::Usage)
            .is_some_and(|usage| usage.contains("<WORD> [I]") && !usage.contains("ostrowski"));
        let range = if has_entries { "; for several entries, use --from and --to" } else { "" };
        let is_number = argument.starts_with(|first: char| first.is_ascii_digit());
        return is_number.then(|| format!("{}{range}", input::QUOTE));
    }
    let value = part(ContextKind::InvalidValue)?;
    if let Some(name) = measure_called(&value).filter(|_| argument.starts_with("[NAME]")) {
        return Some(format!("that measure is called '{name}'"));
    }
    let is_word = input::has_sign_of_word(&value) && value.contains(|c: char| c.is_ascii_digit());
    (!argument.starts_with('-') && is_word).then(|| "the WORD comes first".to_owned())
}
