//! What every listing obeys: `-m`, the stop on a terminal, and the refusal to fill a disk.

use std::time::{Duration, Instant};

use num_traits::ToPrimitive;
use sturmian::{BigUint, Count, Record, Rows, Text};

use super::decimal::digits;
use super::{Output, progress};
use crate::args::{Limit, Lines, Order, Span};
use crate::outcome::{Failure, Place, Result, Status};

/// No regular file is made larger than this.
const FILE_BYTES: u64 = 1 << 40;

/// A listing that has taken so long shows its first lines before they fill the buffer.
const PATIENCE: Duration = Duration::from_millis(10);

/// What `-m` counts.
#[derive(Clone, Copy)]
pub(crate) enum Unit {
    Lines,
    Letters,
}

impl Unit {
    fn name(self) -> &'static str {
        match self {
            Unit::Lines => "lines",
            Unit::Letters => "letters",
        }
    }

    /// How many a terminal gets unless `-m` says otherwise.
    pub(crate) fn screenful(self) -> u64 {
        match self {
            Unit::Lines => 100,
            Unit::Letters => 10_000,
        }
    }
}

/// The size of a listing.
pub(crate) struct Extent<'a> {
    /// It is worked out only if it is needed.
    pub(crate) count: &'a dyn Fn() -> Result<Count>,
    /// A bound on the count that is known for nothing.
    pub(crate) most: Option<usize>,
    /// The most bytes in an item.
    pub(crate) width: BigUint,
}

/// Prints one row.
type Print<'a, T> = &'a mut dyn FnMut(&mut Output, T) -> Result<()>;

/// A count as a message shows it.
fn amount(count: &BigUint) -> String {
    let text = count.to_string();
    if text.len() <= 60 {
        return text;
    }
    format!("about {}.{}e{}", &text[..1], &text[1..4], text.len() - 1)
}

impl Output {
    /// The most bytes in a line of `columns` numbers, none above `largest`.
    pub(crate) fn width(&self, columns: u64, largest: &BigUint) -> BigUint {
        const JSON_NAME_BYTES: u64 = 16;
        (columns * (digits(largest) + if self.is_named { JSON_NAME_BYTES } else { 1 })).into()
    }

    /// The same for positions in `text`. No output gets past 2^64 in an infinite word.
    pub(crate) fn width_in(&self, columns: usize, text: &Text) -> BigUint {
        self.width(columns as u64, text.length().finite().unwrap_or(&u64::MAX.into()))
    }

    /// Whether a terminal is to get only the start of the listing.
    pub(crate) fn stops_early(&self, limit: &Limit) -> bool {
        self.is_terminal() && limit.max_count.is_none()
    }

    /// Refuses to write more to a regular file than any disk would take.
    pub(crate) fn check_size(&self, bytes: &BigUint) -> Result<()> {
        if !self.is_regular_file() {
            return Ok(());
        }
        let Some(bytes) = bytes.to_u64().filter(|&bytes| bytes <= FILE_BYTES) else {
            return Err(Failure::new(format!(
                "the output could take {} bytes, which passes the limit of 2^40 for a \
                 file; ask for less, with -m K or with shorter lines, or write to a pipe",
                amount(bytes)
            )));
        };
        progress::expect(bytes);
        Ok(())
    }

    /// The number of items to be written to a file, which must have an end.
    pub(crate) fn bounded(count: Count) -> Result<BigUint> {
        match count {
            Count::Finite(count) => Ok(count),
            Count::Infinite => Err(Failure::new(
                "the output has no end: for a file, give -m K or take a slice, as in 'fib[..1000]'",
            )),
        }
    }

    pub(crate) fn note_if_reversed(&mut self, span: &Span) -> Result<()> {
        if span.is_reversed() { self.note(Span::REVERSED) } else { Ok(()) }
    }

    /// Says that the answer is not in the order of the bytes, unless an order was chosen.
    pub(crate) fn note_order(&mut self, order: &Order) -> Result<()> {
        let spelling = &self.spelling;
        let mut letters: Vec<u8> = spelling.letters().filter(|_| spelling.is_alphabet()).collect();
        let is_falling = |pair: &&[u8]| spelling.character(pair[0]) > spelling.character(pair[1]);
        let Some(&[low, high]) =
            letters.windows(2).find(is_falling).filter(|_| order.order.is_none())
        else {
            return Ok(());
        };
        letters.sort_by_key(|&letter| spelling.character(letter));
        let (name, sorted) = match letters.len() <= 26 {
            true => (char::from(low).to_string(), String::from_utf8_lossy(&letters).into_owned()),
            false => ("an earlier letter".to_owned(), spelling.escape(&letters)),
        };
        let [low, high] = [low, high].map(|letter| spelling.escape(&[letter]));
        self.note(&format!(
            "'{low}' stands for {name}, so it sorts before '{high}'; for the order of the bytes give --order {sorted}"
        ))
    }

    /// How many items to print at most, after checking their size.
    pub(crate) fn quota(&self, limit: &Limit, unit: Unit, extent: &Extent<'_>) -> Result<u64> {
        let is_small = |most: &BigUint| most * &extent.width <= BigUint::from(1u32 << 24);
        if self.is_regular_file() && !limit.max_count.as_ref().is_some_and(is_small) {
            let count = extent.most.map_or_else(extent.count, |most| Ok(most.into()))?;
            self.check_size(&(Output::bounded(limit.cap(count))? * &extent.width))?;
        }
        Ok(match self.stops_early(limit) {
            true => unit.screenful(),
            false => limit.most().unwrap_or(u64::MAX),
        })
    }

    /// Tells a terminal that it got only a screenful of the `total`, if that is so.
    pub(crate) fn note_stop(&mut self, limit: &Limit, unit: Unit, total: &Count) -> Result<()> {
        if !self.stops_early(limit) || *total <= unit.screenful().into() {
            return Ok(());
        }
        let (all, elsewhere) = match total.finite() {
            Some(total) => (amount(total), "a pipe or a file"),
            None => ("endlessly many".to_owned(), "a pipe"),
        };
        let (shown, name) = (unit.screenful(), unit.name());
        self.note(&format!(
            "stopped after {shown} of {all} {name}; for more, give -m K or write to {elsewhere}"
        ))
    }

    /// Prints a line for each record of `text`, or their number.
    pub(crate) fn records<T: Record>(
        &mut self,
        lines: &Lines,
        text: &Text,
        rows: &Rows<T>,
    ) -> Result<Status> {
        self.rows(lines, rows, self.width_in(T::COLUMNS.len(), text), &mut Output::record)
    }

    /// The same for numbers, in a column of this `name`.
    pub(crate) fn numbers(
        &mut self,
        lines: &Lines,
        text: &Text,
        rows: &Rows<BigUint>,
        name: &str,
    ) -> Result<Status> {
        self.rows(lines, rows, self.width_in(1, text), &mut |out, number| out.line(name, &number))
    }

    /// The same for any rows, each of which `print` makes into up to `width` bytes.
    pub(crate) fn rows<T>(
        &mut self,
        lines: &Lines,
        rows: &Rows<T>,
        width: BigUint,
        print: Print<'_, T>,
    ) -> Result<Status> {
        match lines.count {
            true => self.count_line(&lines.limit, rows.count().at("WORD")?),
            false => self.list(&lines.limit, rows, width, print),
        }
    }

    pub(crate) fn count_line(&mut self, limit: &Limit, count: Count) -> Result<Status> {
        let count = limit.cap(count);
        self.line("count", &count).map(|()| Status::found(!count.is_zero()))
    }

    /// Prints a line for each row.
    pub(crate) fn list<T>(
        &mut self,
        limit: &Limit,
        rows: &Rows<T>,
        width: BigUint,
        print: Print<'_, T>,
    ) -> Result<Status> {
        let mut all = rows.iter();
        let extent = Extent { count: &|| rows.count().at("WORD"), most: all.size_hint().1, width };
        let printed = self.each(limit, &extent, &mut |out| {
            let Some(row) = all.next() else { return Ok(false) };
            let row = out.decided(row)?;
            print(out, row).map(|()| true)
        })?;
        Ok(Status::found(printed > 0 || all.next().is_some()))
    }

    /// Calls `next`, which prints a line if one is left, as often as the limit allows. It gives the
    /// number of lines.
    pub(crate) fn each(
        &mut self,
        limit: &Limit,
        extent: &Extent<'_>,
        next: &mut dyn FnMut(&mut Output) -> Result<bool>,
    ) -> Result<u64> {
        let (quota, mut printed) = (self.quota(limit, Unit::Lines, extent)?, 0);
        let start = Instant::now();
        while printed < quota && next(self)? {
            printed += 1;
            self.flush_if_slow(start, printed)?;
        }
        if self.stops_early(limit) && printed == quota {
            self.flush()?;
            self.note_stop(limit, Unit::Lines, &(extent.count)()?)?;
        }
        Ok(printed)
    }

    /// Shows what a listing has `printed` since `start`, if that was slow. It seldom reads the clock.
    pub(super) fn flush_if_slow(&mut self, start: Instant, printed: u64) -> Result<()> {
        if printed.is_power_of_two() && start.elapsed() > PATIENCE { self.flush() } else { Ok(()) }
    }

    /// Prints up to `total` letters with no line break in a file. `print` is told how many, and gives
    /// the error that ended them early, if any did.
    pub(crate) fn stream_letters(
        &mut self,
        limit: &Limit,
        total: &Count,
        print: impl FnOnce(&mut Output, u64) -> Result<Option<sturmian::Error>>,
    ) -> Result<Status> {
        let width = self.raw_bytes(&BigUint::ONE);
        let extent = Extent { count: &|| Ok(total.clone()), most: None, width };
        let quota = self.quota(limit, Unit::Letters, &extent)?;
        self.text(if self.is_named { "{\"letters\":\"" } else { "" })?;
        let error = print(self, quota)?;
        self.text(match (self.is_named, self.is_terminal()) {
            (true, _) => "\"}\n",
            (false, true) => "\n",
            (false, false) => "",
        })?;
        self.decided(error.map_or(Ok(()), Err))?;
        self.note_stop(limit, Unit::Letters, total).map(|()| Status::Done)
    }
}
