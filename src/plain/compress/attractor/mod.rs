//! String attractors: Kempa and Prezza, *At the Roots of Dictionary Compression: String Attractors*.
//!
//! A factor is *minimal* if both its longest proper factors occur more often. Any other factor has a shorter one whose
//! occurrences all lie inside its own. So a set is an attractor exactly when it meets an occurrence of each minimal
//! factor. Positions that meet the same ones form a class, and γ is the size of a smallest hitting set of classes.

mod bound;
mod listing;
mod problem;
mod solver;

use std::ops::Range;
use std::sync::Arc;

use foldhash::HashMap;
use num_bigint::BigUint;

use crate::base::error::Result;
use crate::base::memory;
use crate::base::records::Span;
use crate::base::rows::{RowIter, Rows};
use crate::plain::tables::{Minima, Table};
use crate::plain::word::Plain;
use listing::Listing;
use problem::{Problem, Steps};
use solver::Solver;

/// What is kept counts as so many steps, so that the limit on those also bounds the memory.
const STEPS_PER_ENTRY: usize = 32;

/// The classes of a text's positions.
struct Classes {
    /// That of each position. They are numbered as they first come.
    of_position: Vec<u32>,
    problem: Problem,
}

impl Plain {
    /// Gives `visit` the rows and the length of each minimal factor.
    fn each_minimal(&self, mut visit: impl FnMut(Range<usize>, usize) -> Result<()>) -> Result<()> {
        let (length, sa, rows) = (self.text().len(), self.sa()?, self.rows()?);
        // For each row, its common prefix with the row before. Row 0 is the end's, and one more follows the last.
        let mut shared = Table::zeros(length + 2, length)?;
        self.sorted()?.enumerate().for_each(|(row, (_, common))| shared.set(row, common));
        let mut offer = |all: Range<usize>| {
            let shorter = shared.get(all.start).max(shared.get(all.end));
            if sa.get(all.start - 1) + shorter == length {
                return Ok(());
            }
            let [first, last] = [all.start, all.end - 1].map(|row| rows.get(sa.get(row - 1) + 1));
            let is_minimal =
                last - first >= all.len() || shared.get(first).max(shared.get(last + 1)) >= shorter;
            if shorter == 0 || is_minimal { visit(all, shorter + 1) } else { Ok(()) }
        };
        // The depth and the first row of each open node of the suffix tree.
        let mut open = vec![(0, 0)];
        for end in 2..=length + 1 {
            let mut first = end - 1;
            offer(first..end)?;
            while let Some((_, start)) = open.pop_if(|(depth, _)| *depth > shared.get(end)) {
                offer(start..end)?;
                first = start;
            }
            if open.last().is_some_and(|&(depth, _)| depth < shared.get(end)) {
                memory::push(&mut open, (shared.get(end), first))?;
            }
        }
        Ok(())
    }

    fn classes_of_positions(&self, steps: &mut Steps) -> Result<Classes> {
        // Where the occurrences of each factor start to cover the text, and where they stop.
        let (sa, mut changes, mut factors) = (self.sa()?, Vec::<(u32, u32)>::new(), 0);
        self.each_minimal(|rows, length| {
            steps.spend(8 * rows.len())?;
            let mut starts = Vec::from_iter(rows.map(|row| sa.get(row - 1) as u32));
            starts.sort_unstable();
            for row in starts.chunk_by(|before, after| after - before <= length as u32) {
                steps.spend(2 * STEPS_PER_ENTRY)?;
                memory::extend(
                    &mut changes,
                    &[(row[0], factors), (row[row.len() - 1] + length as u32, factors)],
                )?;
            }
            factors += 1;
            Ok(())
        })?;
        changes.sort_unstable();
        let (mut sets, mut weights) = (vec![Vec::new(); factors as usize], Vec::new());
        let (mut known, mut met, mut of_position) = (HashMap::default(), Vec::new(), Vec::new());
        let mut changes = changes.into_iter().peekable();
        while let Some((position, factor)) = changes.next() {
            match met.binary_search(&factor) {
                Ok(place) => drop(met.remove(place)),
                Err(place) => met.insert(place, factor),
            }
            steps.spend(met.len() / 8)?;
            let Some(&(end, _)) = changes.peek().filter(|&&(next, _)| next > position) else {
                continue;
            };
            if !known.contains_key(&met) {
                steps.spend(STEPS_PER_ENTRY * (met.len() + 4))?;
                met.iter().for_each(|&factor| sets[factor as usize].push(weights.len() as u32));
                known.insert(met.clone(), weights.len() as u32);
                weights.push(0);
            }
            weights[known[&met] as usize] += end - position;
            of_position.resize(end as usize, known[&met]);
        }
        Ok(Classes { of_position, problem: Problem::new(sets, weights) })
    }

    /// The positions of one smallest attractor, ascending.
    pub(crate) fn attractor(&self) -> Result<Vec<BigUint>> {
        let mut solver = Solver::finding();
        let Classes { of_position, problem } = self.classes_of_positions(&mut solver.steps)?;
        let mut chosen = solver.smallest(problem)?.chosen;
        chosen.sort_unstable_by(|x, y| y.cmp(x));
        let firsts = of_position
            .into_iter()
            .enumerate()
            .filter(|(_, class)| chosen.pop_if(|next| next == class).is_some());
        Ok(firsts.map(|(position, _)| position.into()).collect())
    }

    /// All of them, in lexicographic order.
    pub(crate) fn attractors(&self) -> Result<Rows<Vec<BigUint>>> {
        let classes = Arc::new(self.classes_of_positions(&mut Steps::default())?);
        let list = |classes: &Arc<Classes>| {
            RowIter::or_error(Listing::new(classes.clone()).map(RowIter::of))
        };
        Ok(Rows::new(classes, list, |classes| {
            Ok(Solver::counting().smallest(classes.problem.clone())?.count.into())
        }))
    }

    /// The first of the shortest factors of which no occurrence holds one of these ascending `positions`.
    pub(crate) fn missed_by(&self, positions: &[usize]) -> Result<Option<Span>> {
        let (length, sa) = (self.text().len(), self.sa()?);
        // For each suffix, how far it is to the next position.
        let (mut ahead, mut distances) =
            (Table::zeros(length, length)?, Table::zeros(length, length)?);
        let mut later = positions.iter().peekable();
        for start in 0..length {
            while later.next_if(|&&position| position < start).is_some() {}
            ahead.set(start, later.peek().map_or(length, |&&position| position - start));
        }
        sa.iter().enumerate().for_each(|(rank, start)| distances.set(rank, ahead.get(start)));
        let (least, mut missed) = (Minima::new(&distances, length)?, None);
        self.each_minimal(|rows, letters| {
            let ranks = rows.start - 1..rows.end - 1;
            if missed.is_none_or(|(shortest, _)| letters <= shortest)
                && least.least(&distances, ranks.clone()) >= letters
            {
                let found = ranks.map(|rank| (letters, sa.get(rank)));
                missed = found.chain(missed).min();
            }
            Ok(())
        })?;
        Ok(missed.map(|(length, start)| Span { start: start.into(), length: length.into() }))
    }
}
