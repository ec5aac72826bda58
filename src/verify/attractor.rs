//! Judging an attractor.

use std::fmt::Display;

use num_bigint::BigUint;

use super::tokens::Token;
use crate::base::error::Result;
use crate::base::fault::Fault;
use crate::base::memory;
use crate::text::Text;

impl Text {
    /// Checks that these `positions`, in any order, are an attractor of a finite text. They need not be a smallest one.
    /// The fault is the `start` and the `length` of a shortest factor that they miss.
    ///
    /// ```
    /// let text: sturmian::Text = "word:banana".parse()?;
    /// assert!(text.check_attractor([0, 2, 3]).is_ok());
    /// assert!(text.check_attractor([0, 1]).unwrap_err().to_string().ends_with("start: 2; length: 1"));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// In a grammar, a search near each position for each extension of a maximal repeat, within
    /// [`MAXIMAL_REPEATS`](crate::limits::MAXIMAL_REPEATS) and [`GAP_STEPS`](crate::limits::GAP_STEPS).
    pub fn check_attractor<N: TryInto<u64> + Display + Clone>(
        &self,
        positions: impl IntoIterator<Item = N>,
    ) -> Result<()> {
        self.judge_attractor(positions.into_iter().map(|position| Ok(Token::of(position))))
    }

    pub(super) fn judge_attractor(
        &self,
        tokens: impl Iterator<Item = Result<Token>>,
    ) -> Result<()> {
        let (length, mut positions) = (self.finite_length()?, Vec::<BigUint>::new());
        for (entry, token) in (0..).zip(tokens) {
            let token = token?;
            let position = match &token {
                Token::Small(position) => Some((*position).into()),
                Token::Big(position) => Some((**position).clone()),
                Token::Other(_) => None,
            };
            let outside =
                || Fault::new(entry, Some(format!("a position below {length}")), Some(&token));
            memory::push(
                &mut positions,
                position.filter(|position| position < length).ok_or_else(outside)?,
            )?;
        }
        positions.sort_unstable();
        positions.dedup();
        let missed = self.judge().missed_by(&positions)?;
        missed
            .map_or(Ok(()), |factor| Err(Fault::of_factor(factor.start(), factor.length()).into()))
    }
}
