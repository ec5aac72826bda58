//! The runs of the BWT of a repetitive text, with no suffix array: Boucher et al., *Prefix-Free Parsing for Building
//! Big BWTs*.
//!
//! A phrase goes from one *trigger*, a window with a rare hash, to the end of the next. So no end of a phrase that is
//! longer than a window starts another such end. Two suffixes sort as those ends do, or else as the rows of phrases
//! after them.

mod merge;

use std::sync::Arc;

use foldhash::HashMap;

use crate::base::error::Result;
use crate::base::memory;
use crate::base::stop::checkpoint;

const WINDOW: usize = 8;

/// One window in 2^5 is a trigger.
const ZERO_BITS: u32 = 5;

/// A sort of all the letters costs less, unless there are so many for each symbol that the parse keeps.
const LETTERS_PER_SYMBOL: usize = 6;

/// A grammar costs less if the row has so many phrases for each letter of the different ones.
const PHRASES_PER_LETTER: usize = 8;

/// A text as a row of phrases, each of which overlaps the next by a window. It keeps its own letters, so what follows
/// from it is consistent even if a mapped file changes.
pub(crate) struct Parse {
    window: usize,
    /// The different ones. The last is the text's end, which has no trigger after its start.
    phrases: Vec<Arc<[u8]>>,
    row: Vec<u32>,
}

impl Parse {
    /// There is none if another method would cost less.
    pub(crate) fn if_worth(text: &[u8]) -> Option<Parse> {
        let most = u32::try_from(text.len() + 1).ok()? as usize / LETTERS_PER_SYMBOL;
        let is_trigger = |window: &[u8; WINDOW]| {
            let hash = (u64::from_le_bytes(*window) ^ 0x5bd1_e995_2545_f491)
                .wrapping_mul(0x9e37_79b9_7f4a_7c15);
            hash.leading_zeros() >= ZERO_BITS
        };
        let is_worth = |letters: usize, row: usize| {
            letters + row <= most && row <= PHRASES_PER_LETTER * letters
        };
        Parse::new(text, is_trigger, is_worth)
    }

    /// It ends early if the letters of the different phrases, and the length of the row, are not `worth` it. So it
    /// does if the text changes, and a copy then has other triggers, no overlap, or the letters of another.
    fn new<const W: usize>(
        text: &[u8],
        is_trigger: impl Fn(&[u8; W]) -> bool,
        is_worth: impl Fn(usize, usize) -> bool,
    ) -> Option<Parse> {
        let (mut phrases, mut row) = (Vec::<Arc<[u8]>>::new(), Vec::<u32>::new());
        // The phrase that followed each one last time mostly does again, and then no hash is needed.
        let (mut numbers, mut followers) =
            (HashMap::<Arc<[u8]>, u32>::default(), Vec::<Option<u32>>::new());
        let first_length =
            |rest: &[u8]| Some(1 + W + rest.array_windows().skip(1).position(&is_trigger)?);
        let (mut rest, mut letters) = (text, 0);
        loop {
            let last = row.last().map(|&last| last as usize);
            let expected = last.and_then(|last| followers[last]);
            if let Some(number) = expected.filter(|&next| rest.starts_with(&phrases[next as usize]))
            {
                memory::push(&mut row, number).ok().filter(|()| is_worth(letters, row.len()))?;
                rest = &rest[phrases[number as usize].len() - W..];
                continue;
            }
            checkpoint();
            let length = first_length(rest);
            let phrase = &rest[..length.unwrap_or(rest.len())];
            let number =
                length.and_then(|_| numbers.get(phrase).copied()).unwrap_or(phrases.len() as u32);
            if number as usize == phrases.len() {
                letters += phrase.len();
                is_worth(letters, row.len()).then(|| memory::check(phrase.len()).ok())??;
                let copy = Some(Arc::from(phrase)).filter(|copy| first_length(copy) == length)?;
                memory::insert(&mut numbers, copy.clone(), number).ok()?;
                memory::push(&mut phrases, copy).ok()?;
                followers.push(None);
            }
            if let Some(last) = last {
                let overlap = phrases[last].last_chunk::<W>()?;
                followers[last] =
                    Some(phrases[number as usize].starts_with(overlap).then_some(number)?);
            }
            memory::push(&mut row, number).ok()?;
            let Some(length) = length else { break };
            rest = &rest[length - W..];
        }
        let all_differ = numbers.len() == phrases.len();
        all_differ.then_some(Parse { window: W, phrases, row })
    }

    /// The text.
    pub(crate) fn letters(&self) -> Result<Vec<u8>> {
        let parts = (0..)
            .zip(&self.row)
            .map(|(place, &number)| &self.phrases[number as usize][self.window * place.min(1)..]);
        let mut letters = memory::with_capacity(parts.clone().map(<[u8]>::len).sum())?;
        parts.for_each(|part| letters.extend_from_slice(part));
        Ok(letters)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plain::Sorter;

    fn by_sorting(text: &[u8], order: &[u8]) -> Vec<[u32; 2]> {
        let ranked = Vec::from_iter(text.iter().map(|x| order.iter().position(|y| x == y)));
        let mut starts = Vec::from_iter(0..=text.len());
        starts.sort_by_key(|&start| &ranked[start..]);
        let runs = starts.chunk_by(|&x, &y| text[..x].last() == text[..y].last());
        runs.map(|run| [run[0] as u32, run[run.len() - 1] as u32]).collect()
    }

    fn check<const W: usize>(text: &[u8], order: &[u8], is_trigger: impl Fn(&[u8; W]) -> bool) {
        for sorter in [Sorter::Quickest, Sorter::Independent] {
            let mut parse = Parse::new(text, &is_trigger, |_, _| true).unwrap();
            let found = parse.run_samples(order, sorter).unwrap();
            assert_eq!(parse.letters().unwrap(), text);
            assert_eq!(found, by_sorting(text, order), "{text:?} in windows of {W}");
        }
    }

    #[test]
    fn only_a_text_between_noise_and_a_power_is_parsed() {
        let mut random = crate::base::random::Random::new(&1u32.into());
        let noise = Vec::from_iter((0..50_000).map(|_| random.below(4) as u8));
        let parsed =
            |text: &[u8]| Parse::if_worth(text)?.run_samples(&[0, 1, 2, 3], Sorter::Quickest).ok();
        let copies = noise[..1000].repeat(20);
        assert_eq!(parsed(&copies), Some(by_sorting(&copies, &[0, 1, 2, 3])));
        assert!(parsed(&noise).is_none() && parsed(&noise[..1000].repeat(1000)).is_none());
    }

    #[test]
    fn any_triggers_give_the_runs_of_every_short_text() {
        for (letters, most) in [(2u32, 12), (3, 8)] {
            for (length, order) in (1..=most).zip([[0, 1, 2], [2, 0, 1]].iter().cycle()) {
                for code in 0..letters.pow(length) {
                    let digit = |place| (code / letters.pow(place) % letters) as u8;
                    let text = Vec::from_iter((0..length).map(digit));
                    check(&text, order, |[x]| *x == 0);
                    check(&text, order, |[x, y]| x == y);
                    check(&text, order, |[x, y]| x < y);
                    check(&text, order, |[x, y, z]| (x + y + 2 * z) % 3 == 1);
                }
            }
        }
    }
}
