//! The places at which one edit is likely to raise a measure most.

use foldhash::HashSet;
use num_bigint::BigUint;
use num_traits::CheckedSub;

use crate::base::error::Result;
use crate::base::marks::placements;
use crate::base::records::Phrase;
use crate::base::rows::Rows;
use crate::base::rules::{Id, Rule};
use crate::grammar::word::Grammar;
use crate::text::Text;

/// The edits are tried so far from each border, the nearest first.
const OFFSETS: [i8; 4] = [0, -1, -2, 1];

/// The joints of a grammar's longest rules, each where its rule first stands.
fn joints(grammar: &Grammar, most: usize) -> Vec<BigUint> {
    let parts = |id: usize| match *grammar.rule(id as Id) {
        Rule::Pair(parts) => Some(parts),
        Rule::Power(base, _) => Some([base; 2]),
        Rule::Empty | Rule::Symbol(_) => None,
    };
    let placed = placements(grammar.rules.len(), parts, |id| grammar.length(id));
    let mut ids = Vec::from_iter(grammar.ids());
    ids.sort_by(|&x, &y| grammar.length(y).cmp(grammar.length(x)));
    let joint = |id: Id| Some(&placed[id as usize].first + grammar.length(parts(id as usize)?[0]));
    ids.into_iter().filter_map(joint).take(most).collect()
}

/// The starts of the longest `phrases`.
fn borders(phrases: Rows<Phrase>, most: usize) -> Result<Vec<BigUint>> {
    let mut phrases = phrases.iter().collect::<Result<Vec<Phrase>>>()?;
    phrases.sort_by(|x, y| y.length().cmp(x.length()));
    Ok(phrases.iter().take(most).map(|phrase| phrase.start().clone()).collect())
}

/// The positions up to a `length` that lie near a `border`.
pub(super) fn around(
    border: &BigUint,
    offsets: impl Iterator<Item = i8>,
    length: &BigUint,
) -> impl Iterator<Item = BigUint> {
    let moved = move |offset: i8| {
        (border + offset.max(0).unsigned_abs()).checked_sub(&offset.min(0).unsigned_abs().into())
    };
    offsets.filter_map(moved).filter(move |position| position <= length)
}

/// Up to so many positions of a `text`, the most promising first: around its ends, the joints of its top rules, the
/// borders of its phrases, and the mirror images of those.
pub(super) fn promising(
    text: &Text,
    grammar: Option<&Grammar>,
    most: usize,
) -> Result<Vec<BigUint>> {
    let length = text.finite_length()?;
    let mut sources = vec![
        grammar.map_or(Vec::new(), |grammar| joints(grammar, most)),
        borders(text.lz77()?, most)?,
        borders(text.lexparse()?, most)?,
    ];
    sources.extend(
        sources
            .clone()
            .iter()
            .take(2)
            .map(|borders| borders.iter().map(|border| length - border).collect()),
    );
    let by_turns =
        (0..most).flat_map(|rank| sources.iter().filter_map(move |borders| borders.get(rank)));
    let (ends, mut seen) = ([length.clone(), BigUint::ZERO, length / 2u32], HashSet::default());
    let all =
        ends.iter().chain(by_turns).flat_map(|border| around(border, OFFSETS.into_iter(), length));
    Ok(all.filter(|position| seen.insert(position.clone())).take(most).collect())
}
