//! The answer to one pattern, in each form that `sturm grep` prints.

use std::ops::{ControlFlow, Range};

use num_traits::{CheckedSub, ToPrimitive, Zero};
use sturmian::search::Progression;
use sturmian::{BigUint, Window, Word};

use super::entry::Entry;
use super::hits::Hits;
use super::known::Known;
use super::options::Form;
use super::query::{Answer, Query};
use crate::outcome::{Place, Result, Status};
use crate::output::{Field, NumberLines, Output, Paint, Unit, Value};

/// The text of a pattern's answer is kept up to so many lines, of numbers of so many bits.
const KEPT_LINES: u64 = 4;
const KEPT_BITS: u64 = 1024;

/// Prints the answers, and keeps what they add up to.
pub(super) struct Printer<'a, T> {
    query: &'a Query<T>,
    word: Word,
    any: bool,
    /// The number of lines so far, printed or not, where a terminal gets only the first ones. None
    /// if they have no end.
    lines: Option<BigUint>,
    /// Whether a terminal got only the start of some match.
    shortened: bool,
    /// The lines of `-p`, where they are few.
    progressions: Known<Option<Vec<String>>>,
    /// The lines of `-c`, where they are long.
    counts: Known<String>,
}

impl<'a, T> Printer<'a, T> {
    pub(super) fn new(query: &'a Query<T>, word: Word) -> Printer<'a, T> {
        Printer {
            query,
            word,
            any: false,
            lines: Some(BigUint::ZERO),
            shortened: false,
            progressions: Known::default(),
            counts: Known::default(),
        }
    }

    /// Prints the counts of the first patterns.
    pub(super) fn counts(&mut self, counts: &[u64], out: &mut Output) -> Result<()> {
        if out.json {
            return (1..)
                .zip(counts)
                .try_for_each(|(number, &count)| self.count(number, &count.into(), out));
        }
        self.any |= counts.iter().any(|&count| count > 0);
        NumberLines::print_recurring(out, counts)
    }

    /// Prints the answer to the pattern with this `number`, and says whether more are wanted.
    #[inline]
    pub(super) fn answer(
        &mut self,
        number: u64,
        answer: Answer,
        out: &mut Output,
    ) -> Result<ControlFlow<()>> {
        match answer {
            Answer::Occurs(false) => {}
            Answer::Occurs(true) => {
                self.any = true;
                return Ok(ControlFlow::Break(()));
            }
            Answer::Count(count) => self.count(number, &count, out)?,
            Answer::EndlessCount => {
                self.value(number, Field::new("count", Value::of_count(None)), true, out)?
            }
            Answer::Frequency { value, occurs } => {
                self.value(number, Field::text("frequency", &value), occurs, out)?
            }
            Answer::Listing(hits) => {
                let quota = self.quota(|| Some(self.query.line_count(&hits)), out);
                self.list(number, &hits, None, quota, out)?;
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    #[inline(always)]
    fn count(&mut self, number: u64, count: &BigUint, out: &mut Output) -> Result<()> {
        self.any |= !count.is_zero();
        if out.json {
            return row(
                self.query.numbered.then_some(number),
                &[Field::number("count", count)],
                out,
            );
        }
        out.number(count)?;
        out.text("\n")
    }

    /// A line that has its pattern's number in JSON only.
    fn value(
        &mut self,
        number: u64,
        field: Field<'_>,
        occurs: bool,
        out: &mut Output,
    ) -> Result<()> {
        self.any |= occurs;
        row((self.query.numbered && out.json).then_some(number), &[field], out)
    }

    /// How many lines to print of a pattern that has so many, or endlessly many.
    pub(super) fn quota(&mut self, lines: impl FnOnce() -> Option<BigUint>, out: &Output) -> u64 {
        if !out.stops_early(&self.query.limit) {
            return self.query.limit.most().unwrap_or(u64::MAX);
        }
        let shown = self.lines.as_ref().and_then(BigUint::to_u64).unwrap_or(u64::MAX);
        self.lines = self.lines.take().zip(lines()).map(|(before, more)| before + more);
        Unit::Lines.screenful().saturating_sub(shown)
    }

    /// Prints up to `quota` lines of occurrences, whose positions count from `origin`.
    pub(super) fn list(
        &mut self,
        number: u64,
        hits: &Hits,
        origin: Option<&BigUint>,
        quota: u64,
        out: &mut Output,
    ) -> Result<()> {
        let query = self.query;
        self.any = self.any || quota > 0 && !hits.is_empty();
        let label = query.numbered.then_some(number);
        let most = usize::try_from(quota).unwrap_or(usize::MAX);
        let starts = || {
            hits.positions()
                .take(most)
                .map(|start| origin.into_iter().fold(start, |start, origin| start + origin))
        };
        let mut lines = NumberLines::new(label);
        match (&query.form, hits) {
            (Form::Progressions, Hits::Plain { starts, .. }) => {
                return starts.progressions().take(most).try_for_each(|progression| {
                    let fields = columns(&progression).map(|(name, own)| Field::number(name, own));
                    row(label, &fields, out)
                });
            }
            (Form::Matches | Form::Context(_), _) => {
                return starts().try_for_each(|start| {
                    let length = out.decided(hits.length_at(&start))?;
                    self.show(label, start.clone()..start + length, out)
                });
            }
            _ if out.json => {}
            (_, Hits::Regex(starts)) => {
                if let Some(words) = starts.positions_u64() {
                    return lines.print(out, words.take(most));
                }
            }
            (_, Hits::Plain { starts, .. }) => {
                match (starts.positions_u64(), origin.map(BigUint::to_u64)) {
                    (Some(words), None) => return lines.print(out, words.take(most)),
                    (Some(words), Some(Some(origin)))
                        if starts.next_from(u64::MAX - origin).is_none() =>
                    {
                        return lines.print(out, words.take(most).map(|start| start + origin));
                    }
                    _ => {}
                }
            }
        }
        starts().try_for_each(|start| row(label, &[Field::number("position", &start)], out))
    }

    /// The letters in `range`, or as many of them as a terminal gets.
    fn stretch(
        &mut self,
        Range { start, mut end }: Range<BigUint>,
        out: &Output,
    ) -> Result<Window> {
        if out.stops_early(&self.query.limit) && &end - &start > Unit::Letters.screenful().into() {
            (end, self.shortened) = (&start + Unit::Letters.screenful(), true);
        }
        self.word.slice(start..end).at("WORD")
    }

    /// One occurrence with its letters.
    fn show(&mut self, label: Option<u64>, at: Range<BigUint>, out: &mut Output) -> Result<()> {
        let matched = self.stretch(at.clone(), out)?;
        let mut sides = None;
        if let Form::Context(wanted) = &self.query.form {
            let screenful = BigUint::from(Unit::Letters.screenful());
            let [before, after] = wanted.each_ref().map(|letters| {
                let is_cut = out.stops_early(&self.query.limit) && *letters > screenful;
                self.shortened |= is_cut;
                if is_cut { &screenful } else { letters }
            });
            let start = at.start.checked_sub(before).unwrap_or_default();
            let end = &at.end + after;
            let end = match &self.word {
                Word::Finite(text) => end.min(text.length().clone()),
                Word::Infinite(_) => end,
            };
            let side = |range: Range<BigUint>| self.word.slice(range).at("WORD");
            sides = Some([side(start..at.start.clone())?, side(at.end..end)?]);
        }
        if out.json {
            let mut fields = vec![
                Field::number("position", &at.start),
                Field::new("match", Value::Letters(&matched)),
            ];
            if let Some([left, right]) = &sides {
                fields.insert(1, Field::new("left", Value::Letters(left)));
                fields.push(Field::new("right", Value::Letters(right)));
            }
            return row(label, &fields, out);
        }
        if let Some(label) = label {
            out.painted(Paint::Pattern, |out| out.number(&label.into()))?;
            out.text(":")?;
        }
        out.painted(Paint::Position, |out| out.number(&at.start))?;
        out.text(":")?;
        if let Some([left, _]) = &sides {
            out.letters(left)?;
            out.text("[")?;
        }
        out.painted(Paint::Match, |out| out.letters(&matched))?;
        if let Some([_, right]) = &sides {
            out.text("]")?;
            out.letters(right)?;
        }
        out.text("\n")
    }

    /// Ends the answers to so many `patterns`.
    pub(super) fn finish(self, patterns: u64, out: &mut Output) -> Result<Status> {
        if patterns == 0 {
            out.note("there is no pattern in the file")?;
        }
        if self.shortened {
            let most = Unit::Letters.screenful();
            out.note(&format!("only {most} letters of a stretch are shown; for all, give -m K"))?;
        }
        match &self.lines {
            Some(lines) => out.note_stop(&self.query.limit, Unit::Lines, lines)?,
            None => out.note_endless(&self.query.limit, Unit::Lines)?,
        }
        Ok(Status::found(self.any))
    }
}

impl Printer<'_, Window> {
    /// Prints the count of each of these plain patterns.
    pub(super) fn count_each<'p>(
        &mut self,
        patterns: impl Iterator<Item = &'p [u8]>,
        out: &mut Output,
    ) -> Result<()> {
        let text = &self.query.text;
        let is_long = (65..=KEPT_BITS).contains(&text.length().bits());
        for letters in patterns {
            let make = || Ok(format!("{}\n", text.count_exact(letters)));
            match self.counts.get(is_long.then_some(letters), make)? {
                Some(line) => {
                    self.any |= line != "0\n";
                    out.text(line)?;
                }
                None => self.count(0, &text.count_exact(letters), out)?,
            }
        }
        Ok(())
    }

    /// Prints the progressions of a short pattern from their kept text, and says whether it did.
    #[inline]
    pub(super) fn repeat(&mut self, entry: &Entry<'_>, out: &mut Output) -> Result<bool> {
        let query = self.query;
        if !matches!(query.form, Form::Progressions) || out.json || out.is_terminal() {
            return Ok(false);
        }
        let make = || {
            let Hits::Plain { starts, .. } = query.find(entry)? else { return Ok(None) };
            let most = query.limit.most().unwrap_or(u64::MAX).min(KEPT_LINES + 1);
            let line =
                |own: Progression| columns(&own).map(|(_, own)| own.to_string()).join("\t") + "\n";
            let lines: Vec<String> = starts.progressions().take(most as usize).map(line).collect();
            Ok((lines.len() as u64 <= KEPT_LINES).then_some(lines))
        };
        let letters =
            entry.plain_letters().filter(|_| query.text.index().length().bits() <= KEPT_BITS);
        let Some(Some(lines)) = self.progressions.get(letters, make)? else {
            return Ok(false);
        };
        self.any |= !lines.is_empty();
        for line in lines {
            out.number(&entry.number.into())?;
            out.text(":")?;
            out.text(line)?;
        }
        Ok(true)
    }
}

fn columns(progression: &Progression) -> [(&'static str, &BigUint); 5] {
    [
        ("first", progression.first()),
        ("last", progression.last()),
        ("step", progression.step()),
        ("count", progression.count()),
        ("modulus", progression.modulus()),
    ]
}

/// A line that starts with its pattern's number, if it has one.
#[inline]
fn row(label: Option<u64>, fields: &[Field<'_>], out: &mut Output) -> Result<()> {
    let Some(label) = label.map(BigUint::from) else {
        return out.row(fields);
    };
    if out.json {
        return out.row(&[&[Field::number("pattern", &label)], fields].concat());
    }
    out.number(&label)?;
    out.text(":")?;
    out.row(fields)
}
