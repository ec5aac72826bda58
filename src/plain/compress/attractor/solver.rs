//! A smallest hitting set, and the number of them: reduce, part, bound and branch.

use foldhash::HashMap;

use super::bound::Bound;
use super::problem::{Best, Problem, Steps};
use crate::base::error::Result;
use crate::base::stack::with_room;

/// The sizes of the problems that are remembered, all together.
const REMEMBERED: usize = 1 << 24;

#[derive(Clone)]
enum Known {
    Solved(Best),
    AtLeast(usize),
}

#[derive(Default)]
pub(super) struct Solver {
    /// Whether the count is wanted. If not, it is meaningless.
    counts: bool,
    pub(super) steps: Steps,
    known: HashMap<Problem, Known>,
    remembered: usize,
    depth: usize,
}

impl Solver {
    pub(super) fn finding() -> Solver {
        Solver::default()
    }

    pub(super) fn counting() -> Solver {
        Solver { counts: true, ..Solver::default() }
    }

    pub(super) fn smallest(&mut self, problem: Problem) -> Result<Best> {
        let most = problem.sets.len();
        Ok(self.within(problem, most)?.expect("one element of each set hits them all"))
    }

    /// The best, if it has no more elements than the `limit`.
    pub(super) fn within(&mut self, problem: Problem, limit: usize) -> Result<Option<Best>> {
        if limit < 2 && !problem.sets.is_empty() {
            self.steps.spend(problem.size())?;
            return Ok(hitting_all(&problem).filter(|_| limit == 1));
        }
        let mut best = Best::EMPTY;
        let Some(rest) = problem.reduced(self.counts, &mut best, &mut self.steps)? else {
            return Ok(None);
        };
        let parts = rest.components();
        for (later, part) in (0..parts.len()).rev().zip(parts) {
            let Some(limit) = limit.checked_sub(best.chosen.len() + later) else { return Ok(None) };
            let Some(Best { chosen, count }) = self.connected(part, limit)? else {
                return Ok(None);
            };
            best.chosen.extend(chosen);
            best.count *= count;
        }
        Ok(Some(best).filter(|best| best.chosen.len() <= limit))
    }

    /// The same for a problem that is reduced and in one part. It tries each size from the lower bound up.
    fn connected(&mut self, problem: Problem, limit: usize) -> Result<Option<Best>> {
        let least = match self.known.get(&problem) {
            Some(Known::Solved(best)) => {
                return Ok((best.chosen.len() <= limit).then(|| best.clone()));
            }
            Some(Known::AtLeast(least)) if *least > limit => return Ok(None),
            Some(Known::AtLeast(least)) => *least,
            None => 1,
        };
        let bound = Bound::new(&problem, limit, &mut self.steps)?;
        self.depth += 1;
        let mut sizes = least.max(bound.least())..=limit;
        let best = with_room(self.depth, || {
            sizes.find_map(|size| self.of_size(&problem, &bound, size).transpose())
        });
        self.depth -= 1;
        let best = best.transpose()?;
        self.remembered += problem.size();
        if self.remembered > REMEMBERED {
            (self.known, self.remembered) = Default::default();
        }
        self.known.insert(
            problem,
            best.clone().map_or(Known::AtLeast(bound.least().max(limit + 1)), Known::Solved),
        );
        Ok(best)
    }

    /// The solutions of this `size`, where there is no smaller one. Each branch takes one element of the smallest set,
    /// and does without those that earlier branches took.
    fn of_size(&mut self, problem: &Problem, bound: &Bound, size: usize) -> Result<Option<Best>> {
        let mut is_allowed =
            Vec::from_iter((0..problem.elements.len()).map(|element| bound.allows(element, size)));
        if is_allowed.contains(&false) {
            return self.within(problem.part(|_| true, |element| is_allowed[element]), size);
        }
        let middle = problem.elements.len() / 2;
        // One in the middle is likely to part the rest.
        let smallest =
            problem.sets.iter().min_by_key(|set| (set.len(), (set[0] as usize).abs_diff(middle)));
        let (mut tried, mut found) = (smallest.cloned().unwrap_or_default(), None::<Best>);
        tried.sort_by_key(|&element| bound.costs[element as usize]);
        for element in tried {
            self.steps.spend(problem.size())?;
            let rest = problem.part(|set| !problem.is_hit(set, element), |other| is_allowed[other]);
            is_allowed[element as usize] = false;
            let Some(mut best) = self.within(rest, size - 1)? else { continue };
            best.add(problem.elements[element as usize]);
            match &mut found {
                _ if !self.counts => return Ok(Some(best)),
                Some(found) => found.count += best.count,
                None => found = Some(best),
            }
        }
        Ok(found)
    }
}

/// The solutions of one element.
fn hitting_all(problem: &Problem) -> Option<Best> {
    let mut hits = vec![0; problem.elements.len()];
    problem.sets.iter().flatten().for_each(|&element| hits[element as usize] += 1);
    let all = || {
        problem
            .elements
            .iter()
            .zip(&hits)
            .filter(|(_, hits)| **hits == problem.sets.len())
            .map(|(element, _)| element)
    };
    Some(Best {
        chosen: vec![all().next()?.class],
        count: all().map(|element| element.weight).sum::<u32>().into(),
    })
}
