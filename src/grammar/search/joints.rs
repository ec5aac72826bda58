//! The letters around the joints of a grammar, as far as a pattern of some width can see them.
//!
//! Those letters lie in the lowest rules on the two sides that are long enough. So the many joints of a
//! repetitive text have few different surroundings.

use foldhash::HashMap;
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::base::rules::{Id, Rule, Rules};
use crate::grammar::word::{Direction, Expander};

/// For each rule, the lowest rule that has its first so many letters, and the one that has its last.
pub(super) struct Ends(Vec<[Id; 2]>);

impl Ends {
    pub(super) fn new(rules: &Rules, letters: &BigUint) -> Ends {
        let small = letters.to_usize().filter(|&letters| letters < usize::MAX);
        let is_long = |id: Id| {
            small.map_or_else(|| rules.length(id) >= letters, |letters| rules.size(id) >= letters)
        };
        let mut ends: Vec<[Id; 2]> = Vec::with_capacity(rules.rules.len());
        for id in 0..=rules.root() {
            let parts = rules.rule(id).parts();
            let lowest = |part: Option<&Id>, side: usize| {
                let part = part.filter(|&&part| is_long(part));
                part.map_or(id, |&part| ends[part as usize][side])
            };
            ends.push([lowest(parts.first(), 0), lowest(parts.last(), 1)]);
        }
        Ends(ends)
    }

    pub(super) fn head(&self, id: Id) -> Id {
        self.0[id as usize][0]
    }

    pub(super) fn tail(&self, id: Id) -> Id {
        self.0[id as usize][1]
    }
}

/// What makes up the surroundings of a joint.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Site {
    /// The end of one rule and the start of another.
    Between([Id; 2]),
    /// So many letters from the start of a rule.
    Start { id: Id, letters: usize },
}

pub(super) struct Joints<'a> {
    rules: &'a Rules,
    width: usize,
    sites: Vec<Site>,
    /// The place of each rule's site, if the rule has the width.
    places: Vec<Option<u32>>,
}

impl<'a> Joints<'a> {
    pub(super) fn new(rules: &'a Rules, width: usize) -> Joints<'a> {
        Joints::among(rules, width, &vec![true; rules.rules.len()])
    }

    /// Only those of the rules that are `wanted`.
    pub(super) fn among(rules: &'a Rules, width: usize, wanted: &[bool]) -> Joints<'a> {
        let ends = Ends::new(rules, &(width - 1).into());
        let (mut sites, mut known) = (Vec::new(), HashMap::default());
        let place = |id: Id| {
            let site = match *rules.rule(id) {
                _ if !wanted[id as usize] || rules.size(id) < width => return None,
                Rule::Pair([left, right]) => Site::Between([ends.tail(left), ends.head(right)]),
                Rule::Power(base, _) if rules.size(base) >= width => {
                    Site::Between([ends.tail(base), ends.head(base)])
                }
                _ => {
                    let letters = rules.size(id).min(rules.size(rules.base(id)) + width - 1);
                    Site::Start { id, letters }
                }
            };
            Some(*known.entry(site).or_insert_with(|| {
                sites.push(site);
                sites.len() as u32 - 1
            }))
        };
        let places = (0..=rules.root()).map(place).collect();
        Joints { rules, width, sites, places }
    }

    /// The number of different sites.
    pub(super) fn len(&self) -> usize {
        self.sites.len()
    }

    pub(super) fn place(&self, id: Id) -> Option<usize> {
        self.places[id as usize].map(|place| place as usize)
    }

    /// The letters of a rule that a site sees.
    fn seen(&self, id: Id) -> usize {
        self.rules.size(id).min(self.width - 1)
    }

    /// The number of letters in all the sites.
    pub(super) fn size(&self) -> u64 {
        let size = |site: &Site| match *site {
            Site::Between([left, right]) => self.seen(left) + self.seen(right),
            Site::Start { letters, .. } => letters,
        };
        self.sites.iter().map(|site| size(site) as u64).sum()
    }

    /// The letters of a site. Each factor of the width in them is one of the rule's own starts.
    pub(super) fn letters<'e>(&self, place: usize, expander: &'e mut Expander) -> &'e [u8] {
        expander.clear();
        match self.sites[place] {
            Site::Between([left, right]) => {
                expander.push_end(self.rules, left, self.seen(left), Direction::Backwards);
                expander.push_end(self.rules, right, self.seen(right), Direction::Forwards);
            }
            Site::Start { id, letters } => {
                expander.push_end(self.rules, id, letters, Direction::Forwards)
            }
        }
        &expander.letters
    }
}
