//! All the smallest attractors in lexicographic order. A position is taken only if the solver can finish from there.

use std::sync::Arc;

use num_bigint::BigUint;

use super::Classes;
use super::problem::{Problem, Steps};
use super::solver::Solver;
use crate::base::error::Result;

/// The choice of one position.
struct Choice {
    /// The sets that the earlier positions miss.
    missed: Problem,
    /// The positions still to try. After the last of them, one of those sets has no position left.
    positions: std::ops::RangeInclusive<usize>,
    /// Whether each element has failed. It then fails at its later positions too.
    has_failed: Vec<bool>,
}

pub(super) struct Listing {
    classes: Arc<Classes>,
    /// The last position of each class.
    lasts: Vec<usize>,
    size: usize,
    solver: Solver,
    choices: Vec<Choice>,
    chosen: Vec<usize>,
}

impl Listing {
    pub(super) fn new(classes: Arc<Classes>) -> Result<Listing> {
        let (mut solver, mut lasts) = (Solver::finding(), vec![0; classes.problem.elements.len()]);
        classes
            .of_position
            .iter()
            .enumerate()
            .for_each(|(position, &class)| lasts[class as usize] = position);
        let (size, all) =
            (solver.smallest(classes.problem.clone())?.chosen.len(), classes.problem.clone());
        let mut listing =
            Listing { classes, lasts, size, solver, choices: Vec::new(), chosen: Vec::new() };
        listing.open(all, 0);
        Ok(listing)
    }

    fn open(&mut self, missed: Problem, first: usize) {
        let last_of = |set: &Vec<u32>| {
            set.iter()
                .map(|&element| self.lasts[missed.elements[element as usize].class as usize])
                .max()
        };
        let positions = first..=missed.sets.iter().filter_map(last_of).min().unwrap_or(0);
        self.choices.push(Choice {
            has_failed: vec![false; missed.elements.len()],
            missed,
            positions,
        });
    }

    fn advance(&mut self) -> Result<Option<Vec<BigUint>>> {
        self.solver.steps = Steps::default();
        while let Some(depth) = self.choices.len().checked_sub(1) {
            let Choice { missed, positions, has_failed } = &mut self.choices[depth];
            let element_at = |position: usize| {
                missed
                    .elements
                    .binary_search_by_key(&self.classes.of_position[position], |element| {
                        element.class
                    })
                    .ok()
            };
            let mut candidates =
                positions.filter_map(|position| Some((position, element_at(position)?)));
            let Some((position, element)) = candidates.find(|&(_, element)| !has_failed[element])
            else {
                self.choices.pop();
                continue;
            };
            self.solver.steps.spend(missed.size())?;
            let is_later =
                |other: usize| self.lasts[missed.elements[other].class as usize] > position;
            let rest = missed.part(|set| !missed.is_hit(set, element as u32), is_later);
            has_failed[element] =
                self.solver.within(rest.clone(), self.size - depth - 1)?.is_none();
            if !has_failed[element] {
                self.chosen.truncate(depth);
                self.chosen.push(position);
                if self.chosen.len() == self.size {
                    return Ok(Some(self.chosen.iter().map(|&position| position.into()).collect()));
                }
                self.open(rest, position + 1);
            }
        }
        Ok(None)
    }
}

impl Iterator for Listing {
    type Item = Result<Vec<BigUint>>;

    fn next(&mut self) -> Option<Result<Vec<BigUint>>> {
        self.advance().inspect_err(|_| self.choices.clear()).transpose()
    }
}
