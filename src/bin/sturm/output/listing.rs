//! What every listing obeys: `-m`, the stop on a terminal, and the refusal to fill a disk.

use std::time::{Duration, Instant};

use num_traits::{ToPrimitive, Zero};
use sturmian::{BigUint, Listing};

use super::decimal::digits;
use super::{Field, Output, progress};
use crate::args::{Limit, Lines, Order, Span};
use crate::outcome::{Failure, Result, Status};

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
    pub(super) fn name(self) -> &'static str {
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

/// How many items a listing has.
pub(crate) enum Count<'a> {
    /// It is worked out only if it is needed.
    Exact(&'a dyn Fn() -> BigUint),
    /// So few that they can be counted by going through them. The iterator's size hint bounds them.
    Few,
}

/// The size of a listing.
pub(crate) struct Extent<'a> {
    pub(crate) count: Count<'a>,
    /// The most bytes in an item.
    pub(crate) width: BigUint,
}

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
        (columns * (digits(largest) + if self.json { JSON_NAME_BYTES } else { 1 })).into()
    }

    /// The most bytes in `count` letters.
    pub(crate) fn letter_bytes(&self, count: &BigUint) -> BigUint {
        let alphabet = self.alphabet();
        count * alphabet.a().len_utf8().max(alphabet.b().len_utf8())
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

    pub(crate) fn note_if_reversed(&mut self, span: &Span) -> Result<()> {
        if span.is_reversed() { self.note(Span::REVERSED) } else { Ok(()) }
    }

    /// Says that the answer is not in the order of the bytes, unless an order was chosen.
    pub(crate) fn note_order(&mut self, order: &Order) -> Result<()> {
        let (a, b) = (self.alphabet().a(), self.alphabet().b());
        if order.order.is_some() || a < b {
            return Ok(());
        }
        self.note(&format!(
            "'{a}' stands for a, so it sorts before '{b}'; for the order of the bytes give --order ba"
        ))
    }

    /// How many items to print at most, after checking their size.
    pub(crate) fn quota(
        &self,
        limit: &Limit,
        unit: Unit,
        count: &dyn Fn() -> BigUint,
        width: &BigUint,
    ) -> Result<u64> {
        let is_small = |most: &BigUint| most * width <= BigUint::from(1u32 << 24);
        if self.is_regular_file() && !limit.max_count.as_ref().is_some_and(is_small) {
            self.check_size(&(limit.cap(count()) * width))?;
        }
        Ok(if self.stops_early(limit) {
            unit.screenful()
        } else {
            limit.most().unwrap_or(u64::MAX)
        })
    }

    /// Tells a terminal that it got only a screenful of the `total`, if that is so.
    pub(crate) fn note_stop(&mut self, limit: &Limit, unit: Unit, total: &BigUint) -> Result<()> {
        if !self.stops_early(limit) || *total <= unit.screenful().into() {
            return Ok(());
        }
        let name = unit.name();
        self.note(&format!(
            "stopped after {} of {} {name}; for more, give -m K or write to a pipe or a file",
            unit.screenful(),
            amount(total)
        ))
    }

    /// Prints a line for each item, or their number.
    pub(crate) fn lines<T>(
        &mut self,
        lines: &Lines,
        extent: Extent<'_>,
        items: impl Iterator<Item = T>,
        print: impl FnMut(&mut Output, T) -> Result<()>,
    ) -> Result<Status> {
        if !lines.count {
            return self.list(&lines.limit, extent, items, print);
        }
        let count = lines.limit.cap(match extent.count {
            Count::Exact(count) => count(),
            Count::Few => items.count().into(),
        });
        self.row(&[Field::number("count", &count)])?;
        Ok(Status::found(!count.is_zero()))
    }

    /// The same for a listing of the library, with lines of up to `width` bytes.
    pub(crate) fn listing<T>(
        &mut self,
        lines: &Lines,
        width: BigUint,
        items: impl Fn() -> Listing<T>,
        print: impl FnMut(&mut Output, T) -> Result<()>,
    ) -> Result<Status> {
        let listed = (!lines.count).then(&items).into_iter().flatten();
        self.lines(lines, Extent { count: Count::Exact(&|| items().total()), width }, listed, print)
    }

    /// The same for a few items.
    pub(crate) fn few_lines<T>(
        &mut self,
        lines: &Lines,
        items: Vec<T>,
        print: impl FnMut(&mut Output, T) -> Result<()>,
    ) -> Result<Status> {
        self.lines(
            lines,
            Extent { count: Count::Few, width: BigUint::ONE },
            items.into_iter(),
            print,
        )
    }

    /// Shows what a listing has `printed` since `start`, if that was slow. It seldom reads the clock.
    pub(super) fn flush_if_slow(&mut self, start: Instant, printed: u64) -> Result<()> {
        if printed.is_power_of_two() && start.elapsed() > PATIENCE { self.flush() } else { Ok(()) }
    }

    /// Prints a line for each item.
    pub(crate) fn list<T>(
        &mut self,
        limit: &Limit,
        extent: Extent<'_>,
        mut items: impl Iterator<Item = T>,
        mut print: impl FnMut(&mut Output, T) -> Result<()>,
    ) -> Result<Status> {
        let most = || match extent.count {
            Count::Exact(count) => count(),
            Count::Few => items.size_hint().1.unwrap_or(usize::MAX).into(),
        };
        let (quota, mut printed) = (self.quota(limit, Unit::Lines, &most, &extent.width)?, 0);
        let start = Instant::now();
        while printed < quota
            && let Some(item) = items.next()
        {
            print(self, item)?;
            printed += 1;
            self.flush_if_slow(start, printed)?;
        }
        if self.stops_early(limit) && printed == quota {
            self.flush()?;
            let total = match extent.count {
                Count::Exact(count) => count(),
                Count::Few => BigUint::from(items.by_ref().count()) + printed,
            };
            self.note_stop(limit, Unit::Lines, &total)?;
        }
        Ok(Status::found(printed > 0 || quota == 0 && items.next().is_some()))
    }

    /// Prints up to `total` letters with no line break in a file. `print` is told how many.
    pub(crate) fn stream_letters(
        &mut self,
        limit: &Limit,
        total: &BigUint,
        print: impl FnOnce(&mut Output, u64) -> Result<()>,
    ) -> Result<Status> {
        let width = self.letter_bytes(&BigUint::ONE);
        let quota = self.quota(limit, Unit::Letters, &|| total.clone(), &width)?;
        self.framed(|out| print(out, total.to_u64().unwrap_or(u64::MAX).min(quota)))?;
        self.note_stop(limit, Unit::Letters, total)?;
        Ok(Status::Done)
    }

    /// Prints what comes before and after a stream of letters.
    pub(super) fn framed<T>(&mut self, print: impl FnOnce(&mut Output) -> Result<T>) -> Result<T> {
        self.text(if self.json { "{\"letters\":\"" } else { "" })?;
        let outcome = print(self)?;
        self.text(match (self.json, self.is_terminal()) {
            (true, _) => "\"}\n",
            (false, true) => "\n",
            (false, false) => "",
        })?;
        Ok(outcome)
    }
}
