//! The scores of a pattern that is written out, by reading the letters around each joint.

use super::joints::Joints;
use super::scores::assemble;
use crate::base::bytes::vectorized;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::COMPARED_LETTERS;
use crate::base::rules::{EMPTY, Id, Rules};
use crate::base::stop::checkpoint;
use crate::grammar::word::{Builder, Expander};

/// The letters that are compared between two looks at the score.
const BLOCK: usize = 64;

/// Reading a letter with the automaton costs about as much as comparing so many in blocks.
const STEP_COST: u64 = 32;

/// A pattern that is written out.
#[derive(Default)]
pub(super) struct Row {
    pub(super) letters: Vec<u8>,
    /// 1 for each letter and 0 for each don't-care.
    pub(super) cares: Vec<u8>,
}

impl Row {
    pub(super) fn exact(letters: &[u8]) -> Row {
        Row { letters: letters.to_vec(), cares: vec![1; letters.len()] }
    }
}

/// Knuth, Morris and Pratt's matcher.
pub(super) struct Exact<'a> {
    letters: &'a [u8],
    /// The longest border of each prefix.
    borders: Vec<u32>,
}

impl<'a> Exact<'a> {
    pub(super) fn new(letters: &'a [u8]) -> Exact<'a> {
        let mut exact = Exact { letters, borders: vec![0; 2] };
        for &letter in &letters[1..] {
            let border = exact.step(exact.borders[exact.borders.len() - 1] as usize, letter);
            exact.borders.push(border as u32);
        }
        exact
    }

    #[inline]
    fn step(&self, mut matched: usize, letter: u8) -> usize {
        while self.letters.get(matched) != Some(&letter) {
            if matched == 0 {
                return 0;
            }
            matched = self.borders[matched] as usize;
        }
        matched + 1
    }

    /// The starts of the occurrences in `text`.
    pub(super) fn starts(&self, text: &[u8]) -> impl Iterator<Item = usize> {
        let mut matched = 0;
        text.iter().enumerate().filter_map(move |(at, &letter)| {
            matched = self.step(matched, letter);
            (matched == self.letters.len()).then(|| at + 1 - matched)
        })
    }
}

fn spend(compared: &mut u64, more: u64) -> Result<()> {
    checkpoint();
    *compared += more;
    if *compared <= COMPARED_LETTERS {
        return Ok(());
    }
    let message = format!("the search passes the limit of {COMPARED_LETTERS} letters compared");
    Err(Error::new(ErrorKind::Limit, message))
}

/// The scores in `text`, where `score` gives those of the starts in a site's letters.
fn scan(
    text: &Rules,
    joints: Joints<'_>,
    width: usize,
    mut score: impl FnMut(&mut Builder, &[u8]) -> Result<Id>,
) -> Result<Rules> {
    spend(&mut 0, STEP_COST * joints.size())?;
    let mut known: Vec<Option<Id>> = vec![None; joints.len()];
    let mut expander = Expander::default();
    let holders: Vec<Id> = text.ids().filter(|&id| joints.place(id).is_some()).collect();
    assemble(text, text.root(), &holders, &width.into(), |builder, id| {
        let Some(place) = joints.place(id) else { return Ok(EMPTY) };
        let scores = known[place]
            .map_or_else(|| score(builder, joints.letters(place, &mut expander)), Ok)?;
        Ok(*known[place].insert(scores))
    })
}

/// 0 at each occurrence of the `letters`, and else 1.
pub(super) fn exact(text: &Rules, joints: Joints<'_>, letters: &[u8]) -> Result<Rules> {
    let matcher = Exact::new(letters);
    scan(text, joints, letters.len(), |builder, site| {
        let (mut parts, mut done) = (Vec::new(), 0);
        for start in matcher.starts(site) {
            let gap = builder.symbols(1u32, (start - done).into())?;
            let hit = builder.symbol(0u32)?;
            parts.push(builder.pair(gap, hit)?);
            done = start + 1;
        }
        parts.push(builder.symbols(1u32, (site.len() + 1 - letters.len() - done).into())?);
        builder.join(parts)
    })
}

/// The letters of `row` that differ at each start, or the `cap` if that is less.
pub(super) fn inexact(text: &Rules, row: &Row, cap: u32) -> Result<Rules> {
    let (width, mut compared) = (row.letters.len(), 0);
    let starts = (0..width).step_by(BLOCK).map(|start| start..width.min(start + BLOCK));
    let blocks: Vec<_> = starts.filter(|block| row.cares[block.clone()].contains(&1)).collect();
    let joints = if cap == 1 {
        Joints::among(text, width, &row.candidates(text))
    } else {
        Joints::new(text, width)
    };
    scan(text, joints, width, |builder, site| {
        let mut scores = Vec::with_capacity(site.len());
        for window in site.windows(width) {
            let (score, read) = vectorized(
                #[inline(always)]
                || {
                    let (mut score, mut read) = (0, 0);
                    while let Some(block) = blocks.get(read).filter(|_| score < cap) {
                        let wanted =
                            row.letters[block.clone()].iter().zip(&row.cares[block.clone()]);
                        let differ = wanted.zip(&window[block.clone()]);
                        let differ = differ
                            .map(|((letter, cares), other)| cares & u8::from(letter != other));
                        score += u32::from(differ.fold(0, u8::wrapping_add));
                        read += 1;
                    }
                    (score, read)
                },
            );
            spend(&mut compared, (read * BLOCK) as u64)?;
            scores.push(score.min(cap));
        }
        builder.row(&scores)
    })
}
