//! `sturm grep`: read the patterns, check them, answer each, and print the answer.

mod check;
mod endless;
mod entry;
mod habits;
mod hits;
mod known;
mod options;
mod patterns;
mod print;
mod query;

use std::ops::ControlFlow;

use clap::{ArgMatches, Command};
use sturmian::{InfiniteWord, Word};

use crate::input::{Given, has_sign_of_word};
use crate::outcome::{Failure, Result, Status};
use crate::output::Output;
use check::Checked;
pub(super) use options::Grep;
use patterns::{Event, Grain, Patterns};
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
        let word = Given::main(&self.operands.pop().unwrap_or_default(), out).map_err(
            |failure| match self.operands.first() {
                Some(first) if has_sign_of_word(&first.to_string_lossy()) => {
                    failure.hint("the PATTERN comes before the WORD")
                }
                _ => failure,
            },
        )?;
        let alphabet = out.alphabet();
        if self.habits.ignore_case && alphabet.a().to_lowercase().eq(alphabet.b().to_lowercase()) {
            return Err(Failure::new(
                "-i: the two letters differ by case only; leave it out, and write '.' for either",
            ));
        }
        out.note_if_reversed(&self.span)?;
        let patterns = Patterns::new(&self, matches, out.alphabet)?;
        match word {
            Word::Finite(window) => search(&self.into_query(window, &patterns), &patterns, out),
            Word::Infinite(_) if self.extended_regexp || self.line_regexp => {
                Err(Failure::new("-E and -x need a finite text: take a slice, as in 'fib[..1000]'"))
            }
            Word::Infinite(_) if self.progressions => Err(Failure::new(
                "-p: the positions in an infinite word form no progression: take a slice, as in 'fib[..1000]'",
            )),
            Word::Infinite(word) => {
                search_endless(&self.into_query(word, &patterns), &patterns, out)
            }
        }
    }

    fn into_query<T>(self, text: T, patterns: &Patterns) -> Query<T> {
        Query {
            text,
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
    let mut printer = Printer::new(query, Word::Finite(query.text.clone()));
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

fn search_endless(
    query: &Query<InfiniteWord>,
    patterns: &Patterns,
    out: &mut Output,
) -> Result<Status> {
    patterns.each_ahead(Grain::Rows, |_| Ok(ControlFlow::Continue(())))?;
    let mut printer = Printer::new(query, Word::Infinite(query.text.clone()));
    let number = patterns.each(Grain::Single, |event| match event {
        Event::Row { .. } => unreachable!("none were asked for"),
        Event::Waiting => out.flush().map(ControlFlow::Continue),
        Event::Pattern(entry) => {
            let flow = query.print(entry, &mut printer, out)?;
            query.end_answer(out).map(|()| flow)
        }
    })?;
    printer.finish(number, out)
}
