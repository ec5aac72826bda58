//! Recognising explicit letters as a factor of a Sturmian word.
//!
//! A balanced text lies along a digital straight line. While the line holds, the text is periodic,
//! so it is compared in blocks with the letters that the line predicts. No letter is kept.

mod line;

use std::sync::Arc;

use super::{Cycle, Index, Letters, Window};
use crate::base::bytes::common_prefix;
use crate::base::cores::{SHARED_BYTES, both};
use crate::base::error::{Error, Result};
use line::{Line, Outcome};

/// After this many letters without a surprise, predicting in blocks is worth its set-up.
const STEADY: u64 = 4096;

/// After this many, the next ones are compared on two cores.
const SHARED: usize = 2 * SHARED_BYTES;

/// The longest Sturmian prefix of the letters that it is given.
#[derive(Default)]
pub(crate) struct Recognizer {
    line: Line,
    /// The letters in the order in which they came. The first counts as a.
    seen: [Option<u8>; 2],
    forecast: Option<Letters>,
    /// The letters since the line last turned.
    steady: u64,
}

impl Recognizer {
    /// Takes the first `bytes` that agree with the forecast, if there is one, and gives their number.
    #[inline]
    pub(crate) fn follow(&mut self, bytes: &[u8]) -> usize {
        let Some(forecast) = &mut self.forecast else { return 0 };
        if bytes.len() >= SHARED && self.steady >= SHARED as u64 {
            let cycle = forecast.source().clone();
            let round = (self.steady / 2).clamp(SHARED as u64, 16 * SHARED as u64) as usize;
            return self.follow_in_halves(&cycle, &bytes[..round.min(bytes.len()) & !1]);
        }
        let count = common_prefix(bytes, forecast.peek());
        if count > 0 {
            forecast.consume(count);
            self.line.skip(count as u64);
            self.steady += count as u64;
        }
        count
    }

    #[inline(never)]
    fn follow_in_halves(&mut self, cycle: &Arc<Cycle>, bytes: &[u8]) -> usize {
        let half = bytes.len() / 2;
        let [early, late] = both(true, [0, half], |start: usize| {
            let (mut forecast, mut rest) =
                (self.forecast_in(cycle, start), &bytes[start..][..half]);
            while let count @ 1.. = common_prefix(rest, forecast.peek()) {
                forecast.consume(count);
                rest = &rest[count..];
            }
            half - rest.len()
        });
        let count = if early < half { early } else { half + late };
        self.forecast = Some(self.forecast_in(cycle, count));
        self.line.skip(count as u64);
        // The next letter is a surprise, and needs no thread.
        self.steady = if count < bytes.len() { STEADY } else { self.steady };
        count
    }

    /// The letters that the line predicts, from so many `ahead` on.
    fn forecast_in(&self, cycle: &Arc<Cycle>, ahead: usize) -> Letters {
        Letters::new(cycle.clone(), &self.line.phase_after(ahead as u64).into(), u64::MAX.into())
    }

    /// Takes a `letter`. If the text would then not be Sturmian, it says why and stays as it was.
    #[inline]
    pub(crate) fn push(&mut self, letter: u8) -> Result<()> {
        let Some(slot) = self.seen.iter().position(|seen| seen.is_none_or(|seen| seen == letter))
        else {
            return Err(self.refusal("a third letter comes there"));
        };
        let outcome = self.line.push(slot == 1)?;
        self.seen[slot] = Some(letter);
        if outcome == Outcome::Turned {
            (self.forecast, self.steady) = (None, 0);
        } else if let Some(forecast) = &mut self.forecast {
            forecast.next();
        } else if self.steady < STEADY {
            self.steady += 1;
        } else {
            let index = Index::checked(self.line.directive()?)?;
            let cycle = Cycle::new(&index, self.seen.map(|seen| seen.unwrap_or(letter)));
            self.forecast = Some(self.forecast_in(&Arc::new(cycle), 0));
        }
        Ok(())
    }

    /// Takes `letters` for as long as the text stays Sturmian. An error comes with the number that it took.
    pub(crate) fn extend(&mut self, letters: &[u8]) -> std::result::Result<(), (usize, Error)> {
        let mut taken = 0;
        loop {
            while let count @ 1.. = self.follow(&letters[taken..]) {
                taken += count;
            }
            let Some(&letter) = letters.get(taken) else { return Ok(()) };
            self.push(letter).map_err(|verdict| (taken, verdict))?;
            taken += 1;
        }
    }

    /// The verdict that the text stops being Sturmian here.
    pub(crate) fn refusal(&self, cause: &str) -> Error {
        self.line.failure(cause)
    }

    /// The letters so far, in the order in which they came.
    pub(crate) fn letters(&self) -> impl Iterator<Item = u8> {
        self.seen.into_iter().flatten()
    }

    /// The text so far: a whole standard word, or a cyclic shift of one, whenever it is one.
    pub(crate) fn window(&self, starts_with_b: bool) -> Window {
        self.line.normal_form(starts_with_b).to_window()
    }
}
