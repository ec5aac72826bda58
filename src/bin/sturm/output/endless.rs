//! The listings of an infinite word.

use num_traits::{ToPrimitive, Zero};
use sturmian::{BigUint, Endless, InfiniteWord};

use super::{Count, Extent, Field, Output, Unit, Value};
use crate::args::{Limit, Lines};
use crate::outcome::{Failure, Place, Result, Status};

impl Output {
    /// An item of an infinite word. All that came before an error is written out.
    pub(crate) fn decided<T>(&mut self, item: sturmian::Result<T>) -> Result<T> {
        if item.is_err() {
            self.flush()?;
        }
        item.at("WORD")
    }

    /// How many of endlessly many items to print, each of about `width` bytes.
    pub(crate) fn endless_quota(&self, limit: &Limit, unit: Unit, width: &BigUint) -> Result<u64> {
        if self.is_regular_file() && limit.max_count.is_none() {
            return Err(Failure::new(
                "the output has no end: for a file, give -m K or take a slice, as in 'fib[..1000]'",
            ));
        }
        self.quota(limit, unit, &|| limit.max_count.clone().unwrap_or_default(), width)
    }

    pub(crate) fn note_endless(&mut self, limit: &Limit, unit: Unit) -> Result<()> {
        if !self.stops_early(limit) {
            return Ok(());
        }
        let (count, name) = (unit.screenful(), unit.name());
        self.note(&format!(
            "stopped after {count} of endlessly many {name}; for more, give -m K or write to a pipe"
        ))
    }

    /// Prints a line for each item, or their number.
    pub(crate) fn endless_lines<T: 'static>(
        &mut self,
        lines: &Lines,
        items: Endless<T>,
        mut print: impl FnMut(&mut Output, T) -> Result<()>,
    ) -> Result<Status> {
        let width = self.width(3, &u64::MAX.into());
        let mut print = |out: &mut Output, item: sturmian::Result<T>| {
            let item = out.decided(item)?;
            print(out, item)
        };
        if let Some(total) = items.total() {
            return self.lines(
                lines,
                Extent { count: Count::Exact(&|| total.clone()), width },
                items,
                print,
            );
        }
        if lines.count {
            let count = lines.limit.max_count.as_ref();
            self.row(&[Field::new("count", Value::of_count(count))])?;
            return Ok(Status::found(!count.is_some_and(BigUint::is_zero)));
        }
        let quota = self.endless_quota(&lines.limit, Unit::Lines, &width)?;
        (0..quota).zip(items).try_for_each(|(_, item)| print(self, item))?;
        self.note_endless(&lines.limit, Unit::Lines).map(|()| Status::Done)
    }

    pub(crate) fn endless_letters(&mut self, limit: &Limit, word: &InfiniteWord) -> Result<Status> {
        let mut left =
            self.endless_quota(limit, Unit::Letters, &self.letter_bytes(&BigUint::ONE))?;
        let mut pieces = word.pieces();
        let outcome = self.framed(|out| {
            while left > 0
                && let Some(piece) = pieces.next()
            {
                let Ok(piece) = piece else { return Ok(piece.map(drop)) };
                let count = piece.length().to_u64().unwrap_or(u64::MAX).min(left);
                out.letters(&piece.slice(..count).at("WORD")?)?;
                left -= count;
            }
            Ok(Ok(()))
        })?;
        self.decided(outcome)?;
        self.note_endless(limit, Unit::Letters).map(|()| Status::Done)
    }
}
