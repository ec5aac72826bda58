//! Choosing a level's leading letters: the most frequent first, and never two that stand side by side.

use std::cmp::Reverse;

use super::bodies::{Bodies, Ends, Item};
use super::weight::Weight;
use crate::base::number::Int;
use crate::base::rules::Id;

const NONE: u32 = u32::MAX;

/// Its tables are by the letter, and only those of the level's own letters are ever touched.
#[derive(Default)]
pub(super) struct Chooser {
    /// Those of the level that was last chosen for, the most frequent first.
    pub(super) letters: Vec<Id>,
    /// The place of each letter among those.
    places: Vec<u32>,
    leads: Vec<bool>,
}

/// For each place of a letter, the earlier places whose letters stand beside it.
struct Neighbours {
    last_links: Vec<u32>,
    links: Vec<Link>,
}

struct Link {
    neighbour: u32,
    earlier: u32,
}

impl Chooser {
    /// Whether each of the letters below `bound` is a leading one. The bodies from `roots` on are texts.
    pub(super) fn choose<T: Int>(
        &mut self,
        bodies: &Bodies<T>,
        roots: usize,
        ends: Ends,
        bound: usize,
    ) -> &[bool] {
        for letter in self.letters.drain(..).map(|letter| letter as usize) {
            (self.places[letter], self.leads[letter]) = (NONE, false);
        }
        self.places.resize(bound, NONE);
        self.leads.resize(bound, false);
        self.rank(bodies, roots);
        let mut neighbours =
            Neighbours { last_links: vec![NONE; self.letters.len()], links: Vec::new() };
        let mut barred = None;
        for &[first, last] in &self.link(bodies, &mut neighbours)[roots..] {
            match ends {
                Ends::Open => {}
                Ends::Marked => barred = Some(last),
                Ends::Joined => neighbours.add(last, first),
            }
        }
        let mut by_place = Vec::with_capacity(self.letters.len());
        for (place, &letter) in (0..).zip(&self.letters) {
            let is_free =
                neighbours.of(place).all(|other| by_place.get(other as usize) != Some(&true));
            by_place.push(is_free && Some(place) != barred);
            self.leads[letter as usize] = by_place[place as usize];
        }
        &self.leads
    }

    /// Finds the letters and their places.
    fn rank<T: Int>(&mut self, bodies: &Bodies<T>, roots: usize) {
        let (mut uses, mut weights) =
            (vec![Weight::default(); bodies.ends.len()], Vec::<Weight>::new());
        uses[roots..].fill(Weight::ONE);
        for body in (0..uses.len()).rev() {
            let body_uses = uses[body];
            for item in bodies.get(body) {
                match item {
                    Item::Body(part) => uses[*part as usize] += body_uses,
                    Item::Letters(run) => {
                        let place = &mut self.places[run.id as usize];
                        if *place == NONE {
                            *place = weights.len() as u32;
                            self.letters.push(run.id);
                            weights.push(Weight::default());
                        }
                        weights[*place as usize] += body_uses.times(&run.count);
                    }
                }
            }
        }
        let mut ranked: Vec<(Reverse<u64>, Id)> = weights
            .iter()
            .map(|weight| Reverse(weight.key()))
            .zip(self.letters.drain(..))
            .collect();
        ranked.sort_by_key(|entry| entry.0);
        for (place, (_, letter)) in (0..).zip(ranked) {
            self.places[letter as usize] = place;
            self.letters.push(letter);
        }
    }

    /// It gives the places of the first and the last letter of each body.
    fn link<T: Int>(&self, bodies: &Bodies<T>, neighbours: &mut Neighbours) -> Vec<[u32; 2]> {
        let mut ends: Vec<[u32; 2]> = Vec::with_capacity(bodies.ends.len());
        for body in 0..bodies.ends.len() {
            let of = |item: &Item<T>| match item {
                Item::Letters(run) => [self.places[run.id as usize]; 2],
                Item::Body(part) => ends[*part as usize],
            };
            let body_ends =
                bodies.get(body).iter().map(of).reduce(|[first, left], [right, last]| {
                    neighbours.add(left, right);
                    [first, last]
                });
            ends.push(body_ends.expect("no body is empty"));
        }
        ends
    }
}

impl Neighbours {
    #[inline]
    fn add(&mut self, left: u32, right: u32) {
        let earlier = std::mem::replace(
            &mut self.last_links[left.max(right) as usize],
            self.links.len() as u32,
        );
        self.links.push(Link { neighbour: left.min(right), earlier });
    }

    fn of(&self, place: u32) -> impl Iterator<Item = u32> {
        let link = |at: u32| self.links.get(at as usize);
        std::iter::successors(link(self.last_links[place as usize]), move |later| {
            link(later.earlier)
        })
        .map(|link| link.neighbour)
    }
}
