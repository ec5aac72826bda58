//! Ever longer prefixes, for questions that every long enough prefix answers alike.

use num_bigint::BigUint;

use super::word::InfiniteWord;
use crate::base::error::{Error, ErrorKind, Result};
use crate::sturmian::word::Window;

/// It has no end but an error. The lengths grow ever faster, since a huge term may have to be
/// passed. Where the digits of a slope give out, they close in on that place first.
pub(crate) struct Prefixes {
    word: InfiniteWord,
    least: BigUint,
    /// The length of the last one, and the number so far.
    given: BigUint,
    rounds: u32,
    refused: Option<Refusal>,
}

struct Refusal {
    length: BigUint,
    error: Error,
}

impl Prefixes {
    pub(crate) fn next_prefix(&mut self) -> Result<Window> {
        loop {
            let length = match &self.refused {
                None if self.rounds == 0 => self.least.clone(),
                None => &self.given << (4u64 << (self.rounds / 2)),
                Some(Refusal { length, error })
                    if length - &self.given <= (&self.given >> 40u32) + 1u32 =>
                {
                    return Err(error.clone());
                }
                Some(Refusal { length, .. }) => match (length.bits() - self.given.bits()) / 2 {
                    0 => (length + &self.given) >> 1u32,
                    shift => &self.given << shift,
                },
            };
            match self.word.slice(..length.clone()) {
                Ok(window) => {
                    (self.given, self.rounds) = (length, self.rounds + 1);
                    return Ok(window);
                }
                Err(error) if error.kind() == ErrorKind::Undecided && self.rounds > 0 => {
                    self.refused = Some(Refusal { length, error });
                }
                Err(error) => return Err(error),
            }
        }
    }
}

impl InfiniteWord {
    /// The first has `least` letters, or one.
    pub(crate) fn prefixes(&self, least: BigUint) -> Prefixes {
        Prefixes {
            word: self.clone(),
            least: least.max(BigUint::ONE),
            given: BigUint::ZERO,
            rounds: 0,
            refused: None,
        }
    }

    /// The first answer that a prefix of `least` letters or more gives.
    pub(crate) fn ask_prefixes<T>(
        &self,
        least: BigUint,
        mut ask: impl FnMut(Window) -> Result<Option<T>>,
    ) -> Result<T> {
        let mut prefixes = self.prefixes(least);
        loop {
            if let Some(answer) = ask(prefixes.next_prefix()?)? {
                return Ok(answer);
            }
        }
    }
}
