//! The scores of a pattern: at each start, the number of letters that differ, up to a cap.

use num_bigint::BigUint;
use num_traits::Zero;

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::GRAMMAR_BITS;
use crate::base::marks::{Block, Marks};
use crate::base::number::{excess, power, reduce};
use crate::base::rules::{EMPTY, Id, Rule, Rules};
use crate::grammar::word::Builder;

/// The scores of a pattern of this `width` in the rule `root` of a `text`.
///
/// The `holders` are the rules of at least that width, ascending, but for any in which every score is 1.
/// `crossing` gives the scores of the starts that belong to one of them. Those of a
/// power are the starts within one copy of its base whose occurrences reach past that copy.
pub(super) fn assemble(
    text: &Rules,
    root: Id,
    holders: &[Id],
    width: &BigUint,
    mut crossing: impl FnMut(&mut Builder, Id) -> Result<Id>,
) -> Result<Rules> {
    let (mut builder, mut scores) = (Builder::beside(text), vec![EMPTY; text.rules.len()]);
    let scores_of = |builder: &mut Builder, scores: &[Id], id: Id| match scores[id as usize] {
        EMPTY => builder.symbols(1u32, excess(&(text.length_as::<BigUint>(id) + 1u32), width)),
        known => Ok(known),
    };
    for &id in holders {
        let at_joint = crossing(&mut builder, id)?;
        scores[id as usize] = match text.rule(id) {
            Rule::Empty | Rule::Symbol(_) => at_joint,
            Rule::Pair(parts) => {
                let [left, right] = parts.map(|part| scores_of(&mut builder, &scores, part));
                builder.join(vec![left?, at_joint, right?])?
            }
            Rule::Power(base, _) => {
                let inner = scores_of(&mut builder, &scores, *base)?;
                let period = builder.pair(inner, at_joint)?;
                let mut rest = text.length_as::<BigUint>(id) - width + 1u32;
                let whole = builder.power(period, reduce(&mut rest, &text.length_as(*base)))?;
                let last = match *builder.length(inner) == rest {
                    true => inner,
                    false => builder.slice(period, &(BigUint::ZERO..rest))?,
                };
                builder.pair(whole, last)?
            }
        };
    }
    let root = scores_of(&mut builder, &scores, root)?;
    Ok(builder.finish(root))
}

/// The starts whose score is below the `cap`.
pub(super) fn marks(scores: &Rules, cap: u32) -> Result<Marks> {
    marks_where(scores, |score| score < cap)
}

pub(super) fn marks_where(scores: &Rules, is_marked: impl Fn(u32) -> bool) -> Result<Marks> {
    let (mut marks, mut blocks, mut bits) = (Marks::default(), Vec::<u32>::new(), 0);
    for id in 0..=scores.root() {
        let of = |part: &Id| blocks[*part as usize];
        let is_bare = |part: &Id| marks.block(of(part)).count.is_zero();
        blocks.push(match scores.rule(id) {
            Rule::Symbol(score) if is_marked(*score) => {
                push(&mut marks, BigUint::ONE, None, BigUint::ONE)
            }
            rule if rule.parts().iter().all(is_bare) => {
                push(&mut marks, scores.length(id).clone(), None, BigUint::ZERO)
            }
            Rule::Power(base, count) => {
                bits += 2 * count.bits() * scores.length(id).bits();
                if bits > GRAMMAR_BITS {
                    let message = format!("the answer passes the limit of {GRAMMAR_BITS} bits");
                    return Err(Error::new(ErrorKind::Limit, message));
                }
                power(&of(base), count, |left, right| pair(&mut marks, [*left, *right]))
            }
            rule => pair(&mut marks, [of(&rule.parts()[0]), of(&rule.parts()[1])]),
        });
    }
    Ok(marks)
}

fn push(marks: &mut Marks, length: BigUint, parts: Option<[u32; 2]>, count: BigUint) -> u32 {
    marks.blocks.push(Block { length: marks.lengths.len() as u32, parts, count });
    marks.lengths.push(length);
    marks.root()
}

fn pair(marks: &mut Marks, [left, right]: [u32; 2]) -> u32 {
    let length = marks.length(left) + marks.length(right);
    let count = &marks.block(left).count + &marks.block(right).count;
    push(marks, length, Some([left, right]), count)
}

/// The number of those starts.
pub(super) fn count(scores: &Rules, cap: u32) -> BigUint {
    scores.counts_of(|score| score < cap).pop().unwrap_or_default()
}
