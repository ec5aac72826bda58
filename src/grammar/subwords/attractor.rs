//! Whether some positions are an attractor.
//!
//! A shortest factor that they miss is rarer than each of its proper factors. So it is one letter, or a maximal repeat
//! with one more letter on each side. Each of those is sought around each position.

use std::sync::Arc;

use num_bigint::BigUint;

use super::lexicon::Lexicon;
use super::repeats::{Among, too_many};
use crate::base::bytes::ByteSet;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::GAP_STEPS;
use crate::base::number::excess;
use crate::base::records::Span;
use crate::grammar::suffixes::Mirrored;

impl Lexicon {
    /// The first of the shortest factors of which no occurrence holds one of these ascending `positions`.
    pub(crate) fn missed_by(self: &Arc<Lexicon>, positions: &[BigUint]) -> Result<Option<Span>> {
        let held: ByteSet =
            positions.iter().map(|position| self.grammar.letter(position)).collect();
        // A new letter has no previous factor, so it ends a piece of LPF.
        let mut ends = self.pieces(&self.previous).map(|piece| piece.positions.end - 1u32);
        if let Some(start) = ends.find(|start| !held.contains(self.grammar.letter(start))) {
            return Ok(Some(Span { start, length: BigUint::ONE }));
        }
        let (mirrored, most, mut searches) =
            (Mirrored::new(&self.grammar)?, GAP_STEPS * self.grammar.scale, 0);
        let mut is_met = |start: &BigUint, length: &BigUint| {
            let next = positions.get(positions.partition_point(|position| position < start));
            // The index counts positions from 1.
            let is_around = |position: &BigUint| {
                searches += 1;
                let starts = excess(&(position + 1u32), length) + 1u32
                    ..=position.min(&(self.length() - length)) + 1u32;
                !mirrored.near(&(start + 1u32), length, &starts).is_empty()
            };
            let is_met =
                next.is_some_and(|next| *next < start + length) || positions.iter().any(is_around);
            let too_long = || {
                Error::new(
                    ErrorKind::Limit,
                    format!("checking these positions passes the limit of {most} searches"),
                )
            };
            (searches <= most).then_some(is_met).ok_or_else(too_long)
        };
        let (mut missed, patience) = (None::<Span>, self.patience());
        for (seen, repeat) in (0..).zip(self.repeats(Among::All)) {
            let repeat = repeat
                .and_then(|repeat| if seen < patience { Ok(repeat) } else { Err(too_many()) })?;
            let length = &repeat.length + 2u32;
            if missed.as_ref().is_some_and(|missed| missed.length < length) {
                break;
            }
            for start in repeat.extensions() {
                if !is_met(&start, &length)? {
                    let start = self.first(start, &length);
                    missed = missed
                        .filter(|missed| missed.start < start)
                        .or(Some(Span { start, length: length.clone() }));
                }
            }
        }
        Ok(missed)
    }
}
