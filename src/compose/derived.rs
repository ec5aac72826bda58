//! The de Bruijn word, a BWT as a text, and every D-th letter.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive, Zero};

use super::kind::Core;
use super::{InfiniteText, Word};
use crate::base::engine::General;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::DE_BRUIJN_ORDER;
use crate::base::memory;
use crate::base::number::Int;
use crate::base::records::BwtRun;
use crate::base::spelling::{Letters, Spelling};
use crate::base::stop::checkpoint;
use crate::grammar::word::Grammar;
use crate::plain::{Plain, Sorter, Written};
use crate::sturmian::engine::{Circle, Naming};

impl Word {
    /// The Lyndon words whose lengths divide the `order`, in their order, and then as many a as close the cycle. See
    /// Fredricksen and Maiorana, *Necklaces of Beads in k Colors and k-ary de Bruijn Sequences*.
    pub(crate) fn de_bruijn(order: &BigUint) -> Result<Word> {
        let too_long = || {
            Error::new(
                ErrorKind::Limit,
                format!("the order of de-bruijn passes the limit of {DE_BRUIJN_ORDER}"),
            )
        };
        let order = order
            .to_usize()
            .filter(|&order| order <= DE_BRUIJN_ORDER as usize)
            .ok_or_else(too_long)?;
        let (mut letters, mut lyndon) =
            (memory::with_capacity((1 << order) + order)?, vec![b'a'; order.min(1)]);
        while let period @ 1.. = lyndon.len() {
            checkpoint();
            if order.is_multiple_of(period) {
                letters.extend_from_slice(&lyndon);
            }
            (period..order).for_each(|place| lyndon.push(lyndon[place - period]));
            while lyndon.pop_if(|last| *last == b'b').is_some() {}
            lyndon.last_mut().into_iter().for_each(|last| *last = b'b');
        }
        letters.resize((1 << order) + order - 1, b'a');
        Ok(Written::from(letters).into())
    }

    /// The last letters of its sorted rotations, whose letters sort as in the `spelling`.
    pub(crate) fn cyclic_bwt(&self, spelling: &Spelling) -> Result<Word> {
        let (length, mut order) = (self.finite_length()?, Vec::from_iter(self.letters().iter()));
        spelling.sort(&mut order);
        if let Word::Plain(text) = self
            && text.is_long()
            && text.compact().is_none()
        {
            let letters = Letters { alphabet: order.clone(), order, are_given: false };
            let mut transform = memory::with_capacity(text.bytes().len())?;
            for run in Plain::new(text.written(), letters, Sorter::Quickest)?.cyclic_bwt()? {
                run.map(|run| {
                    transform
                        .resize(transform.len() + run.length().to_word() as usize, run.letter())
                })?;
            }
            return Ok(Written::from(transform).into());
        }
        let by_circle = match self {
            Word::Sturmian(window, names) => Circle::new(
                window.clone(),
                Naming { names: *names, is_reordered: order.first() == Some(&names[1]) },
            )
            .cyclic_bwt(),
            _ => None,
        };
        let runs: Vec<BwtRun> = match by_circle {
            _ if length.is_zero() => Vec::new(),
            Some(runs) => runs.iter().collect::<Result<_>>()?,
            None => self.grammar()?.cyclic_bwt(&order)?,
        };
        let grammar = Grammar::build(|builder| {
            builder.allow(runs.len());
            let ids = runs
                .iter()
                .map(|run| builder.symbols(run.letter(), run.length().clone()))
                .collect::<Result<_>>()?;
            builder.join(ids)
        })?;
        Ok(Word::made(grammar, "bwt(", &[self], ")"))
    }

    /// The letters at 0, `step`, twice that, and so on.
    pub(crate) fn every(&self, step: &BigUint) -> Result<Word> {
        let after = format!("; {step})");
        match (self, self.infinite()) {
            _ if step.is_zero() => {
                Err(Error::new(ErrorKind::Invalid, "the step of every must be 1 or more"))
            }
            _ if step.is_one() => Ok(self.clone()),
            (Word::Plain(text), _) if text.is_long() => {
                let letters =
                    text.bytes().iter().copied().step_by(step.to_usize().unwrap_or(usize::MAX));
                Written::collect(letters.len(), letters).map(Word::from)
            }
            (_, Some(of)) => InfiniteText::around(
                "every(",
                &of.clone(),
                &after,
                Core::Every { step: step.clone(), of },
            )
            .map(Word::Infinite),
            (_, None) => Ok(Word::made(self.grammar()?.every(step)?, "every(", &[self], &after)),
        }
    }
}
