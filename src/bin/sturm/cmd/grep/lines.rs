//! `sturm grep --lines`: the lines in which any pattern starts, as grep prints them.

use std::ops::ControlFlow;

use sturmian::internal::Internal;
use sturmian::search::Line;
use sturmian::{BigUint, Count};

use super::options::Form;
use super::patterns::{Event, Grain, Patterns};
use super::query::Query;
use crate::outcome::{Place, Result, Status};
use crate::output::{Output, Unit, Value};

fn print(query: &Query, is_numbered: bool, line: &Line, out: &mut Output) -> Result<()> {
    let range = line.start().clone()..line.start() + line.length();
    if out.is_named {
        out.column("line", line.number())?;
        out.column("position", line.start())?;
        return out.line("text", Value::Letters(&query.shown, &range));
    } else if is_numbered {
        out.number(line.number()).and_then(|()| out.text(":"))?;
    }
    let most = Unit::Letters.screenful();
    if out.stops_early(&query.limit) && *line.length() > most.into() {
        out.raw_letters(&query.shown, &(range.start.clone()..range.start + most))?;
        out.text("\n")?;
        return out
            .note(&format!("only {most} letters of that line are shown; for all, give -m K"));
    }
    out.raw_letters(&query.shown, &range).and_then(|()| out.text("\n"))
}

pub(super) fn search(
    query: &Query,
    is_numbered: bool,
    patterns: &Patterns,
    out: &mut Output,
) -> Result<Status> {
    let mut hits = Vec::new();
    patterns.each(Grain::Single, |event| {
        if let Event::Pattern(entry) = event {
            hits.push(query.search(entry)?);
        }
        Ok(ControlFlow::Continue(()))
    })?;
    let lines = query.text.lines_of(&hits).at("--lines")?;
    let first = || lines.iter().next().transpose().at("--lines");
    match query.form {
        Form::Quiet => Ok(Status::found(query.limit.most() != Some(0) && first()?.is_some())),
        Form::Count => out.count_line(&query.limit, lines.count().at("--lines")?),
        _ => {
            // Only a huge text can fill a disk. Its first line stands for them all.
            let is_huge = query.length > Count::from(1u64 << 36) && out.is_regular_file();
            let width = match is_huge.then(first).transpose()?.flatten() {
                Some(line) => out.raw_bytes(line.length()) + out.width_in(1, &query.text),
                None => BigUint::ZERO,
            };
            out.list(&query.limit, &lines, width, &mut |out, line| {
                print(query, is_numbered, &line, out)
            })
        }
    }
}
