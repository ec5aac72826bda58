//! A hitting set problem, and the ways to make it smaller without a search.

use num_bigint::BigUint;

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::ATTRACTOR_STEPS;
use crate::base::stop::checkpoint;

#[derive(Default)]
pub(super) struct Steps(u64);

impl Steps {
    #[inline]
    pub(super) fn spend(&mut self, steps: usize) -> Result<()> {
        checkpoint();
        self.0 += steps as u64;
        if self.0 <= ATTRACTOR_STEPS { Ok(()) } else { Err(too_hard()) }
    }
}

#[cold]
fn too_hard() -> Error {
    let message = format!(
        "the search for a smallest attractor passes the limit of {ATTRACTOR_STEPS} steps in this text"
    );
    Error::new(ErrorKind::Limit, message)
}

/// Sets of elements, each of which must be hit.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Problem {
    /// Each ascends.
    pub(super) sets: Vec<Vec<u32>>,
    pub(super) elements: Vec<Element>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Element {
    pub(super) class: u32,
    /// The positions that it stands for.
    pub(super) weight: u32,
}

/// The classes of one smallest hitting set, and the number of all such sets of positions.
#[derive(Clone)]
pub(super) struct Best {
    pub(super) chosen: Vec<u32>,
    pub(super) count: BigUint,
}

impl Best {
    pub(super) const EMPTY: Best = Best { chosen: Vec::new(), count: BigUint::ONE };

    pub(super) fn add(&mut self, element: Element) {
        self.chosen.push(element.class);
        self.count *= element.weight;
    }
}

/// For each of so many members, the `rows` that have it.
fn transposed(rows: &[Vec<u32>], members: usize) -> Vec<Vec<u32>> {
    let mut columns = vec![Vec::new(); members];
    (0..).zip(rows).for_each(|(place, row)| {
        row.iter().for_each(|&member| columns[member as usize].push(place))
    });
    columns
}

/// Finds the `rows` that lie inside others. For each such pair, `drop` names the one that goes, if any does.
fn dominated(
    rows: &[Vec<u32>],
    columns: &[Vec<u32>],
    steps: &mut Steps,
    mut drop: impl FnMut(usize, usize) -> Option<usize>,
) -> Result<Vec<bool>> {
    let sketch = |row: &Vec<u32>| row.iter().fold(0u128, |bits, member| bits | 1 << (member % 128));
    let (sketches, mut is_gone) =
        (Vec::from_iter(rows.iter().map(sketch)), vec![false; rows.len()]);
    for (inner, row) in rows.iter().enumerate().rev() {
        let rarest = row
            .iter()
            .map(|&member| &columns[member as usize][..])
            .min_by_key(|column| column.len());
        for outer in rarest.unwrap_or_default().iter().map(|&outer| outer as usize) {
            if is_gone[inner] {
                break;
            }
            steps.spend(1)?;
            if outer != inner
                && !is_gone[outer]
                && sketches[inner] & !sketches[outer] == 0
                && row.len() <= rows[outer].len()
            {
                let mut others = rows[outer].iter();
                if row.iter().all(|member| others.find(|&other| other >= member) == Some(member)) {
                    drop(inner, outer).into_iter().for_each(|gone| is_gone[gone] = true);
                }
                steps.spend(rows[outer].len() - others.len())?;
            }
        }
    }
    Ok(is_gone)
}

impl Problem {
    pub(super) fn new(mut sets: Vec<Vec<u32>>, weights: Vec<u32>) -> Problem {
        sets.sort_unstable();
        Problem {
            sets,
            elements: (0..).zip(weights).map(|(class, weight)| Element { class, weight }).collect(),
        }
    }

    pub(super) fn size(&self) -> usize {
        self.sets.iter().map(|set| set.len() + 8).sum::<usize>() + self.elements.len()
    }

    /// The sets that `stays` takes by their places, with the elements that are `allowed` and that one of those has.
    pub(super) fn part(
        &self,
        stays: impl Fn(usize) -> bool,
        allowed: impl Fn(usize) -> bool,
    ) -> Problem {
        let kept =
            || self.sets.iter().enumerate().filter(|(place, _)| stays(*place)).map(|(_, set)| set);
        let (mut places, mut elements) = (vec![None; self.elements.len()], Vec::new());
        kept().flatten().for_each(|&element| places[element as usize] = Some(0));
        for (element, place) in places.iter_mut().enumerate() {
            *place = place.filter(|_| allowed(element)).map(|_| elements.len() as u32);
            elements.extend(place.map(|_| self.elements[element]));
        }
        Problem {
            sets: kept()
                .map(|set| set.iter().filter_map(|&element| places[element as usize]).collect())
                .collect(),
            elements,
        }
    }

    pub(super) fn is_hit(&self, set: usize, element: u32) -> bool {
        self.sets[set].binary_search(&element).is_ok()
    }

    /// Takes each element that is alone in a set into `forced`. It drops each set that holds another, and each element
    /// that hits only sets which another hits. If all solutions `count`, the two must hit the same, and are merged.
    ///
    /// It gives none if a set cannot be hit.
    pub(super) fn reduced(
        mut self,
        count: bool,
        forced: &mut Best,
        steps: &mut Steps,
    ) -> Result<Option<Problem>> {
        loop {
            let size = self.size();
            steps.spend(8 * size)?;
            if self.sets.iter().any(Vec::is_empty) {
                return Ok(None);
            }
            let mut is_forced = vec![false; self.elements.len()];
            self.sets
                .iter()
                .filter(|set| set.len() == 1)
                .for_each(|set| is_forced[set[0] as usize] = true);
            self.elements
                .iter()
                .zip(&is_forced)
                .filter(|(_, is_forced)| **is_forced)
                .for_each(|(&element, _)| forced.add(element));
            self = self.part(
                |set| !self.sets[set].iter().any(|&element| is_forced[element as usize]),
                |_| true,
            );

            let (hits, elements) =
                (transposed(&self.sets, self.elements.len()), &mut self.elements);
            let is_dropped = dominated(&hits, &self.sets, steps, |inner, outer| {
                let is_gone = !count || hits[inner].len() == hits[outer].len();
                elements[outer].weight += if count && is_gone { elements[inner].weight } else { 0 };
                is_gone.then_some(inner)
            })?;
            self = self.part(|_| true, |element| !is_dropped[element]);

            let is_implied = dominated(
                &self.sets,
                &transposed(&self.sets, self.elements.len()),
                steps,
                |_, outer| Some(outer),
            )?;
            self = self.part(|set| !is_implied[set], |_| true);
            if self.size() == size {
                return Ok(Some(self));
            }
        }
    }

    /// Its parts that share no element, the smallest first.
    pub(super) fn components(self) -> Vec<Problem> {
        let (hits, mut parts) = (transposed(&self.sets, self.elements.len()), Vec::new());
        let (mut is_reached, mut places) =
            (vec![false; self.sets.len()], vec![None; self.elements.len()]);
        for first in 0..self.sets.len() {
            let (mut waiting, mut sets, mut members) = (vec![first], Vec::new(), Vec::new());
            while let Some(set) = waiting.pop() {
                if !std::mem::replace(&mut is_reached[set], true) {
                    sets.push(set);
                    for &element in self.sets[set]
                        .iter()
                        .filter(|&&element| places[element as usize].replace(0).is_none())
                    {
                        members.push(element as usize);
                        waiting.extend(hits[element as usize].iter().map(|&set| set as usize));
                    }
                }
            }
            members.sort_unstable();
            (0..).zip(&members).for_each(|(place, &element)| places[element] = Some(place));
            let renamed = |set: usize| {
                self.sets[set].iter().filter_map(|&element| places[element as usize]).collect()
            };
            let mut sets: Vec<Vec<u32>> = sets.into_iter().map(renamed).collect();
            sets.sort_unstable();
            parts.extend((!sets.is_empty()).then(|| Problem {
                sets,
                elements: members.iter().map(|&element| self.elements[element]).collect(),
            }));
        }
        parts.sort_by_key(Problem::size);
        parts
    }
}
