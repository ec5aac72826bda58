//! `sturm grep`: read the patterns, check them, answer each, and print the answer.

mod check;
mod entry;
mod habits;
mod known;
mod lines;
mod options;
mod passing;
mod patterns;
mod print;
mod query;

use std::ops::ControlFlow;

use clap::{ArgMatches, Command};
use sturmian::Text;
use sturmian::internal::Internal;
use sturmian::text::Hits;

use crate::input::{Given, has_sign_of_word};
use crate::outcome::{Failure, Place, Result, Status};
use crate::output::Output;
use check::Checked;
use options::Form;
pub(super) use options::Grep;
use passing::Passing;
use patterns::{Event, Patterns};
use print::Printer;
use query::Query;

impl Grep {
    pub(super) fn help(&self, command: fn() -> Command) -> Option<String> {
        self.wants_help().then(|| {
            let mut sturm = command();
            sturm.build();
            sturm.find_subcommand_mut("grep").map(|grep| grep.render_help().to_string())
        })?
    }

    pub(super) fn run(mut self, matches: &ArgMatches, out: &mut Output) -> Result<Status> {
        self.habits.check()?;
        self.check_operands()?;
        self.rounding.check()?;
        let written = self.operands.pop().unwrap_or_default();
        let mut passing = Passing::new(&self, out);
        let word = match &mut passing {
            Some(passing) => {
                Given::passing(&written, out, &mut |piece, out| passing.take(piece, out))
            }
            None => Given::with_all_letters(&written, out),
        };
        if let Some(failure) = passing.as_mut().and_then(|passing| passing.failure.take()) {
            return Err(failure);
        }
        let word = word.map_err(|failure| match self.operands.first() {
            Some(first) if has_sign_of_word(&first.to_string_lossy()) => {
                failure.hint("the PATTERN comes before the WORD")
            }
            _ => failure,
        })?;
        if let Some(passing) = passing.filter(Passing::has_started) {
            return passing.finish(&word, out);
        }
        let searched =
            if self.ignore_case { word.in_one_case().at("-i")? } else { word.clone() }.normalized();
        let searched = if self.lines { searched.lined().at("--lines")? } else { searched };
        out.note_if_reversed(&self.span)?;
        let patterns = Patterns::new(&self, matches, &searched)?;
        let finite_only =
            [(self.extended_regexp, "-E"), (self.line_regexp, "-x"), (self.progressions, "-p")];
        for (_, option) in finite_only.into_iter().filter(|(is_given, _)| *is_given) {
            word.finite_length().at(option)?;
        }
        if self.progressions {
            word.index().at("-p")?;
        }
        if self.lines {
            let is_numbered = self.line_number
                && word
                    .spelling()
                    .letter('\n')
                    .is_some_and(|letter| word.alphabet().contains(&letter));
            return lines::search(
                &self.into_query(searched, &word, None, &patterns),
                is_numbered,
                &patterns,
                out,
            );
        }
        let breaks = self.line_breaks(&word)?;
        search(&self.into_query(searched, &word, breaks, &patterns), &patterns, out)
    }

    /// The line breaks of the text, if it has any and lines are to be numbered.
    fn line_breaks(&self, text: &Text) -> Result<Option<Hits>> {
        let is_listing = !matches!(self.form(), Form::Quiet | Form::Count | Form::Frequency(_));
        let letter = (self.line_number && is_listing).then(|| text.spelling().letter('\n'));
        let Some(letter) = letter.flatten().filter(|letter| text.alphabet().contains(letter))
        else {
            return Ok(None);
        };
        let breaks = text.find_exact(&[letter]).at("-n")?;
        if breaks.is_empty().at("-n")? {
            return Ok(None);
        } else if self.progressions {
            return Err(Failure::new("-n: a progression lies on no one line; leave out -n or -p"));
        }
        Ok(Some(breaks))
    }

    fn into_query(
        self,
        text: Text,
        shown: &Text,
        breaks: Option<Hits>,
        patterns: &Patterns,
    ) -> Query {
        Query {
            breaks,
            length: text.length(),
            text,
            shown: shown.clone(),
            form: self.form(),
            is_line_buffered: self.line_buffered,
            is_whole: self.line_regexp,
            numbered: patterns.are_numbered(),
            mismatches: self.mismatches.unwrap_or_default(),
            span: self.span,
            skip: self.skip.unwrap_or_default(),
            limit: self.limit,
        }
    }
}

fn search(query: &Query, patterns: &Patterns, out: &mut Output) -> Result<Status> {
    let Checked { mut size, counts, is_answered } = check::ahead(query, patterns, out)?;
    let mut printer = Printer::new(query);
    printer.counts(&counts, out)?;
    let mut number = counts.len() as u64;
    if !is_answered {
        number = patterns.each(query.grain(out), |event| match event {
            Event::Waiting => out.flush().map(ControlFlow::Continue),
            Event::Row { before, row } => {
                let left = row.patterns().skip(number.saturating_sub(before) as usize);
                printer.count_each(left, out).map(ControlFlow::Continue)
            }
            Event::Pattern(entry) if entry.number <= number => Ok(ControlFlow::Continue(())),
            Event::Pattern(entry) => {
                if !entry.is_checked_ahead {
                    size.add(query, entry, out)?;
                }
                let flow = match printer.repeat(entry, out)? {
                    true => ControlFlow::Continue(()),
                    false => printer.answer(entry.number, query.answer(entry)?, out)?,
                };
                query.end_answer(out).map(|()| flow)
            }
        })?;
    }
    printer.finish(number, out)
}
