//! Running sums. A rule gets one copy for each sum that it starts from.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::Grammar;
use super::builder::foretell;
use crate::base::bytes::ByteSet;
use crate::base::error::Result;
use crate::base::rules::{EMPTY, Id, Rule};

impl Grammar {
    /// The sum of each prefix's `value`s under a `modulus` from 1 to 256, as the letters from `zero` on.
    /// They are to be summed so many `more` times.
    pub(crate) fn sums(
        &self,
        value: impl Fn(u8) -> usize,
        modulus: usize,
        zero: u8,
        more: u64,
    ) -> Result<Grammar> {
        let rest = |count: &BigUint, modulus: usize| (count % modulus).to_usize().unwrap_or(0);
        let mut totals = vec![0];
        for id in self.ids() {
            let total = match self.rule(id) {
                Rule::Symbol(letter) => value(*letter as u8),
                Rule::Power(base, count) => totals[*base as usize] * rest(count, modulus),
                rule => rule.parts().iter().map(|&part| totals[part as usize]).sum(),
            };
            totals.push(total % modulus);
        }
        let after = |start: u8, id: Id, copies: usize| {
            ((usize::from(start) + copies * totals[id as usize]) % modulus) as u8
        };
        // The copies of a base after which the sum is back where it was, or all that a power has.
        let cycle = |base: Id, count: &BigUint| {
            let order = modulus / modulus.gcd(&totals[base as usize]);
            count.to_usize().map_or(order, |count| count.min(order))
        };

        let mut starts = vec![ByteSet::default(); self.rules.len()];
        starts[self.root() as usize].insert(0);
        for id in self.ids().rev() {
            for start in starts[id as usize].iter() {
                match self.rule(id) {
                    Rule::Pair([left, right]) => {
                        starts[*left as usize].insert(start);
                        starts[*right as usize].insert(after(start, *left, 1));
                    }
                    Rule::Power(base, count) => (0..cycle(*base, count)).for_each(|copies| {
                        starts[*base as usize].insert(after(start, *base, copies))
                    }),
                    Rule::Empty | Rule::Symbol(_) => {}
                }
            }
        }

        let sums = Grammar::build(|builder| {
            // The copies of a rule stand side by side, in the order of their starts.
            let (mut copies, mut firsts) = (vec![EMPTY], vec![0]);
            let place = |id: Id, start: u8| {
                starts[id as usize].iter().take_while(|&other| other < start).count()
            };
            for id in self.ids() {
                firsts.push(copies.len());
                let of =
                    |part: &Id, start: u8| copies[firsts[*part as usize] + place(*part, start)];
                let copy = |start: u8| match self.rule(id) {
                    Rule::Pair([left, right]) => {
                        builder.pair(of(left, start), of(right, after(start, *left, 1)))
                    }
                    Rule::Power(base, count) => {
                        let size = cycle(*base, count);
                        let row: Vec<Id> =
                            (0..size).map(|at| of(base, after(start, *base, at))).collect();
                        let last = builder.join(row[..rest(count, size)].to_vec())?;
                        let whole = builder.join(row)?;
                        builder
                            .power(whole, &**count / size)
                            .and_then(|cycles| builder.pair(cycles, last))
                    }
                    Rule::Empty | Rule::Symbol(_) => {
                        builder.symbol(zero.wrapping_add(after(start, id, 1)))
                    }
                };
                let by_start: Vec<Id> =
                    starts[id as usize].iter().map(copy).collect::<Result<_>>()?;
                copies.extend(by_start);
            }
            let first = builder.symbol(zero)?;
            builder.pair(first, copies[firsts[self.root() as usize]])
        })?;
        // A short text has too few factors for its rules to go on doubling.
        let room = self.len().bits().saturating_sub(sums.rules.len().ilog2().into()) / 2;
        foretell(self, &sums, || more.min(room)).map(|()| sums)
    }
}
