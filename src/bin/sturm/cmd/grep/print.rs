//! The answer to one pattern, in each form that `sturm grep` prints.

use std::ops::{ControlFlow, Range};

use num_traits::{CheckedSub, ToPrimitive};
use sturmian::internal::Internal;
use sturmian::search::Progression;
use sturmian::text::Hits;
use sturmian::{BigUint, Count, Record};

use super::entry::Entry;
use super::known::Known;
use super::options::Form;
use super::query::{Answer, Query};
use crate::outcome::{Place, Result, Status};
use crate::output::{NumberLines, Output, Paint, Unit, Value};

/// The text of a pattern's answer is kept up to so many lines, of numbers of so many bits.
const KEPT_LINES: u64 = 4;
const KEPT_BITS: u64 = 1024;

/// Prints the answers, and keeps what they add up to.
pub(super) struct Printer<'a> {
    query: &'a Query,
    any: bool,
    /// The number of lines so far, printed or not, where a terminal gets only the first ones.
    lines: Count,
    /// Whether some of those lines could not be counted.
    is_uncounted: bool,
    /// Whether a terminal got only the start of some match.
    shortened: bool,
    /// The lines of `-p`, where they are few.
    progressions: Known<Option<Vec<String>>>,
    /// The lines of `-c`, where they are long.
    counts: Known<String>,
}

impl<'a> Printer<'a> {
    pub(super) fn new(query: &'a Query) -> Printer<'a> {
        Printer {
            query,
            any: false,
            lines: 0u32.into(),
            is_uncounted: false,
            shortened: false,
            progressions: Known::default(),
            counts: Known::default(),
        }
    }

    /// Prints these counts. In JSON they must be those of the first patterns.
    pub(super) fn counts(&mut self, counts: &[u64], out: &mut Output) -> Result<()> {
        if out.is_named {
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
            Answer::Frequency { value, occurs } => {
                self.any |= occurs;
                self.label_object(number, out)?;
                out.line("frequency", &*value)?;
            }
            Answer::Listing(hits) => {
                let quota = self.quota(&hits, out)?;
                self.list(number, &hits, quota, out)?;
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    #[inline(always)]
    fn count(&mut self, number: u64, count: &Count, out: &mut Output) -> Result<()> {
        self.any |= !count.is_zero();
        if let (Some(count), false) = (count.finite(), out.is_named) {
            out.number(count)?;
            return out.text("\n");
        }
        self.label_object(number, out)?;
        out.line("count", count)
    }

    /// Starts a line that has its pattern's number in JSON only.
    fn label_object(&self, number: u64, out: &mut Output) -> Result<()> {
        if out.is_named { self.label(number, out) } else { Ok(()) }
    }

    /// Starts a line with its pattern's number, if there are several.
    #[inline]
    fn label(&self, number: u64, out: &mut Output) -> Result<()> {
        match (self.query.numbered, out.is_named) {
            (false, _) => Ok(()),
            (true, true) => out.column("pattern", &BigUint::from(number)),
            (true, false) => out.number(&number.into()).and_then(|()| out.text(":")),
        }
    }

    /// How many lines to print of a pattern's `hits`.
    fn quota(&mut self, hits: &Hits, out: &Output) -> Result<u64> {
        if !out.stops_early(&self.query.limit) {
            return Ok(self.query.limit.most().unwrap_or(u64::MAX));
        }
        let shown = self.lines.finite().and_then(BigUint::to_u64).unwrap_or(u64::MAX);
        // Lines that cannot be counted are cut short, as endless ones are.
        let is_uncounted = self.query.cannot_count(hits);
        self.is_uncounted |= is_uncounted;
        let more = if is_uncounted { Count::Infinite } else { self.query.line_count(hits)? };
        self.lines = match (&self.lines, more) {
            (Count::Finite(before), Count::Finite(more)) => (more + before).into(),
            _ => Count::Infinite,
        };
        Ok(Unit::Lines.screenful().saturating_sub(shown))
    }

    /// Prints up to `left` lines of occurrences.
    fn list(&mut self, number: u64, hits: &Hits, mut left: u64, out: &mut Output) -> Result<()> {
        let query = self.query;
        self.any = self.any || left > 0 && !out.decided(hits.is_empty())?;
        if let Form::Progressions = query.form {
            return (0..left).zip(hits.progressions().at("-p")?).try_for_each(|(_, row)| {
                self.label(number, out)?;
                out.record(row.at("-p")?)
            });
        }
        let mut starts = hits.positions().iter();
        if matches!(query.form, Form::Positions) && !out.is_named && query.breaks.is_none() {
            NumberLines::new(query.numbered.then_some(number)).print(
                out,
                &mut starts,
                &mut left,
            )?;
        }
        let (mut line, mut counted) = (BigUint::ONE, BigUint::ZERO);
        (0..left).zip(starts).try_for_each(|(_, start)| {
            let start = out.decided(start)?;
            if let Some(breaks) = &query.breaks {
                let passed = breaks.within(&counted..&start).and_then(|passed| passed.count());
                line += passed.at("-n")?.finite().expect("the range has an end");
                counted.clone_from(&start);
                match out.is_named {
                    true => out.column("line", &line)?,
                    false => out.number(&line).and_then(|()| out.text(":"))?,
                }
            }
            if let Form::Positions = query.form {
                self.label(number, out)?;
                return out.line("position", &start);
            }
            let end = match hits.length() {
                Some(length) => &start + length,
                None => out.decided(hits.longest_at(&start))? + &start,
            };
            self.show(number, start..end, out)
        })
    }

    /// So many `letters`, or as many of them as a terminal gets.
    fn shown(&mut self, letters: BigUint, out: &Output) -> BigUint {
        let most = Unit::Letters.screenful().into();
        let is_cut = out.stops_early(&self.query.limit) && letters > most;
        self.shortened |= is_cut;
        if is_cut { most } else { letters }
    }

    /// One occurrence with its letters.
    fn show(&mut self, number: u64, mut matched: Range<BigUint>, out: &mut Output) -> Result<()> {
        let Query { shown: text, length, form, .. } = self.query;
        let mut sides = None;
        if let Form::Context(wanted) = form {
            let [before, after] = wanted.clone().map(|letters| self.shown(letters, out));
            let Range { start, end } = matched.clone();
            let left = start.checked_sub(&before).unwrap_or_default()..start;
            sides = Some([left, end.clone()..length.clip(end + after)]);
        }
        if out.stops_early(&self.query.limit) {
            matched.end = self.shown(matched.end - &matched.start, out) + &matched.start;
        }
        if out.is_named {
            self.label(number, out)?;
            out.column("position", &matched.start)?;
            let [left, right] = [0, 1].map(|side| sides.as_ref().map(|sides| &sides[side]));
            for (name, range) in [("left", left), ("match", Some(&matched)), ("right", right)] {
                range.map_or(Ok(()), |range| out.column(name, Value::Letters(text, range)))?;
            }
            return out.end_row();
        }
        if self.query.numbered {
            out.painted(Paint::Pattern, |out| out.number(&number.into()))?;
            out.text(":")?;
        }
        out.painted(Paint::Position, |out| out.number(&matched.start))?;
        out.text(":")?;
        if let Some([left, _]) = &sides {
            out.letters(text, left)?;
            out.text("[")?;
        }
        out.painted(Paint::Match, |out| out.letters(text, &matched))?;
        if let Some([_, right]) = &sides {
            out.text("]")?;
            out.letters(text, right)?;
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
            out.note(&format!("only {most} letters of a factor are shown; for all, give -m K"))?;
        }
        match self.is_uncounted {
            true => {
                out.note("stopped, as this is a terminal; for more, give -m K or write to a pipe")?
            }
            false => out.note_stop(&self.query.limit, Unit::Lines, &self.lines)?,
        }
        Ok(Status::found(self.any))
    }

    /// Prints the count of each of these plain patterns.
    pub(super) fn count_each<'p>(
        &mut self,
        patterns: impl ExactSizeIterator<Item = &'p [u8]>,
        out: &mut Output,
    ) -> Result<()> {
        let Query { text, length, .. } = self.query;
        if *length <= u64::MAX.into() {
            let mut counts = Vec::new();
            self.query.count_row(patterns, &mut counts)?;
            return self.counts(&counts, out);
        }
        let is_long =
            length.finite().is_none_or(|length| (65..=KEPT_BITS).contains(&length.bits()));
        for letters in patterns {
            let count = || text.count_exact(letters).at("WORD");
            match self.counts.get(is_long.then_some(letters), || Ok(format!("{}\n", count()?)))? {
                Some(line) => {
                    self.any |= line != "0\n";
                    out.text(line)?;
                }
                None => self.count(0, &count()?, out)?,
            }
        }
        Ok(())
    }

    /// Prints the progressions of a short pattern from their kept text, and says whether it did.
    #[inline]
    pub(super) fn repeat(&mut self, entry: &Entry<'_>, out: &mut Output) -> Result<bool> {
        let query = self.query;
        if !matches!(query.form, Form::Progressions) || out.is_named || out.is_terminal() {
            return Ok(false);
        }
        let make = || {
            let most = query.limit.most().unwrap_or(u64::MAX).min(KEPT_LINES + 1);
            let rows = query.find(entry)?.progressions().at(entry)?.iter().take(most as usize);
            let lines =
                rows.map(|row| Ok(line(&row.at(entry)?))).collect::<Result<Vec<String>>>()?;
            Ok((lines.len() as u64 <= KEPT_LINES).then_some(lines))
        };
        let letters = entry.letters().filter(|_| query.text.number_bits() <= KEPT_BITS);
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

fn line(progression: &Progression) -> String {
    let cells: Vec<String> = progression.fields().map(|field| field.cell.to_string()).collect();
    cells.join("\t") + "\n"
}
