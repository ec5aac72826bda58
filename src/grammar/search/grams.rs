//! The grams of a text: its distinct factors of M letters, each with its number of occurrences.
//!
//! Each gram lies at a joint. So the letters around the different joints, with a weight for each
//! start, count every pattern of up to M letters.

use foldhash::HashMap;
use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::joints::Joints;
use crate::base::bytes::common_prefix;
use crate::base::cores::both;
use crate::base::number::{Int, reduce};
use crate::base::rules::Rule;
use crate::base::stop::checkpoint;
use crate::base::tally::Tally;
use crate::grammar::word::{Expander, Grammar};

/// The most letters around the joints.
const MOST_LETTERS: u64 = 1 << 26;

/// A prime, and the point at which letters are read as a polynomial. A match is always compared.
const PRIME: u64 = (1 << 61) - 1;
const POINT: u64 = 0x0123_4567_89ab_cdef;

/// Longer grams get no table, so they need not all differ. Only one in 16 of them is looked up.
pub(super) const WIDE: usize = 1 << 13;

const NO_START: u32 = u32::MAX;

pub(super) struct Grams {
    /// M.
    pub(super) width: usize,
    /// The last M − 1 are the end of the text, so no gram runs into other letters.
    pub(super) letters: Vec<u8>,
    /// How many positions of the text a start stands for. The first is 0.
    pub(super) weights: Vec<BigUint>,
    /// The place among those of each start's weight. It is 0 for a gram that came before.
    pub(super) weight_at: Vec<u32>,
}

/// How often the starts of a site count.
#[derive(Clone, Default)]
struct Share {
    each: BigUint,
    /// In a power of a short rule, the first so many starts count more often.
    early: usize,
    early_extra: BigUint,
}

fn shares(text: &Grammar, joints: &Joints<'_>, width: usize) -> Vec<Share> {
    let (uses, mut shares) = (text.uses::<BigUint>(), vec![Share::default(); joints.len()]);
    for id in text.ids() {
        let Some(place) = joints.place(id) else { continue };
        let (uses, share) = (&uses[id as usize], &mut shares[place]);
        match text.rule(id) {
            Rule::Power(base, count) if text.size(*base) >= width => {
                share.each += uses * (&**count - 1u32)
            }
            Rule::Power(base, _) => {
                let mut rest = text.length_as::<BigUint>(id) - width + 1u32;
                share.each += uses * reduce(&mut rest, &text.length_as(*base));
                (share.early, share.early_extra) = (rest.to_usize().unwrap_or(0), uses.clone());
            }
            _ => share.each += uses,
        }
    }
    shares
}

impl Grammar {
    /// Counts the grams of this `width` in two tallies that `empty` makes. The text must fit machine words.
    pub(crate) fn tally<'a>(
        &self,
        width: usize,
        empty: impl Fn() -> Tally<'a> + Sync,
    ) -> [Tally<'a>; 2] {
        let joints = Joints::new(self, width);
        let shares = shares(self, &joints, width);
        both(true, [0, 1], |parity: usize| {
            let (mut tally, mut expander) = (empty(), Expander::default());
            for (place, Share { each, early, early_extra }) in
                shares.iter().enumerate().skip(parity).step_by(2)
            {
                let letters = joints.letters(place, &mut expander);
                tally.add(letters, each.to_word());
                tally.add(&letters[..letters.len().min(early + width - 1)], early_extra.to_word());
            }
            tally
        })
    }
}

/// `value` · `POINT` + `added`, a little above the least residue at most.
#[inline]
fn step(value: u64, added: u64) -> u64 {
    let product = u128::from(value) * u128::from(POINT) + u128::from(added);
    (product as u64 & PRIME) + (product >> 61) as u64
}

/// Merges equal grams as their sites come.
struct Merger {
    grams: Grams,
    /// The first start that has the gram of each one.
    firsts: Vec<u32>,
    by_hash: HashMap<u64, u32>,
    /// What each letter takes from a hash as it leaves the gram.
    leaving: [u64; 256],
    /// The place of each sum of two weights, and the last that was asked for.
    sums: HashMap<[u32; 2], u32>,
    last_sum: [u32; 3],
}

impl Merger {
    fn new(width: usize) -> Merger {
        let power = (0..width).fold(1, |power, _| step(power, 0));
        let leaving =
            |letter: usize| PRIME - (u128::from(power) * letter as u128 % u128::from(PRIME)) as u64;
        Merger {
            grams: Grams {
                width,
                letters: Vec::new(),
                weights: vec![BigUint::ZERO],
                weight_at: Vec::new(),
            },
            firsts: Vec::new(),
            by_hash: HashMap::default(),
            leaving: std::array::from_fn(leaving),
            sums: HashMap::default(),
            last_sum: [0; 3],
        }
    }

    fn weight(&mut self, weight: BigUint) -> u32 {
        if weight.is_zero() {
            return 0;
        }
        self.grams.weights.push(weight);
        self.grams.weights.len() as u32 - 1
    }

    #[inline]
    fn add(&mut self, first: u32, weight: u32) {
        let Grams { weights, weight_at, .. } = &mut self.grams;
        let both = [weight_at[first as usize], weight];
        if self.last_sum[..2] != both {
            let sum = *self.sums.entry(both).or_insert_with(|| {
                weights.push(&weights[both[0] as usize] + &weights[weight as usize]);
                weights.len() as u32 - 1
            });
            self.last_sum = [both[0], weight, sum];
        }
        weight_at[first as usize] = self.last_sum[2];
    }

    /// The number of starts from `at` on, up to `end`, whose grams are those from `earlier` on.
    fn alike(&self, earlier: usize, at: usize, end: usize) -> usize {
        let Grams { width, letters, .. } = &self.grams;
        (common_prefix(&letters[earlier..], &letters[at..]) + 1)
            .saturating_sub(*width)
            .min(end - at)
    }

    fn push(&mut self, site: &[u8], Share { each, early, early_extra }: Share) {
        let weights = [self.weight(&each + early_extra), self.weight(each)];
        let (width, start) = (self.grams.width, self.grams.letters.len());
        self.grams.letters.extend_from_slice(site);
        self.grams.weight_at.resize(start + site.len(), 0);
        self.firsts.resize(start + site.len(), NO_START);
        let (end, mut is_new) = (start + site.len() + 1 - width, false);
        // The starts ahead that repeat earlier ones, and the hash of the gram at some start.
        let (mut copied, mut hashed, mut hash) = (0..0, usize::MAX, 0);
        for at in start..end {
            let mut first = copied.next().map_or(NO_START, |earlier: usize| self.firsts[earlier]);
            if first == NO_START {
                hash = self.hash(hashed, hash, at);
                hashed = at;
                let key =
                    Some(hash % PRIME).filter(|key| width <= WIDE || at == start || key % 16 == 0);
                let earlier =
                    key.map_or(at, |key| *self.by_hash.entry(key).or_insert(at as u32) as usize);
                copied =
                    earlier..earlier + if earlier < at { self.alike(earlier, at, end) } else { 0 };
                first = copied.next().unwrap_or(at) as u32;
                is_new |= first == at as u32;
            }
            self.firsts[at] = first;
            self.add(first, weights[usize::from(at - start >= early)]);
        }
        if !is_new {
            self.grams.letters.truncate(start);
            self.grams.weight_at.truncate(start);
            self.firsts.truncate(start);
        }
    }

    /// The hash of the gram at `at`, from the `hash` at `hashed` if that is near.
    #[inline]
    fn hash(&self, hashed: usize, hash: u64, at: usize) -> u64 {
        let Grams { width, letters, .. } = &self.grams;
        if at.checked_sub(hashed).is_none_or(|distance| distance > *width) {
            return letters[at..][..*width]
                .iter()
                .fold(0, |hash, &letter| step(hash, letter.into()));
        }
        let roll = |hash: u64, at: usize| {
            step(hash, u64::from(letters[at + width]) + self.leaving[usize::from(letters[at])])
        };
        (hashed..at).fold(hash, roll)
    }
}

impl Grams {
    /// None if the letters around the joints are too many.
    pub(super) fn new(text: &Grammar, width: usize) -> Option<Grams> {
        let joints =
            Some(Joints::new(text, width)).filter(|joints| joints.size() <= MOST_LETTERS)?;
        let (mut merger, mut expander) = (Merger::new(width), Expander::default());
        for (place, share) in shares(text, &joints, width).into_iter().enumerate() {
            checkpoint();
            merger.push(joints.letters(place, &mut expander), share);
        }
        let (mut end, once) = (Expander::default(), merger.weight(BigUint::ONE));
        let kept = text.size(text.root()).min(width - 1);
        end.push_range(text, text.root(), text.len() - kept..text.len().clone());
        let mut grams = merger.grams;
        grams.letters.extend(end.letters);
        grams.weight_at.resize(grams.letters.len(), once);
        Some(grams)
    }

    /// The starts that count.
    pub(super) fn starts(&self) -> impl Iterator<Item = u32> {
        (0..).zip(&self.weight_at).filter(|(_, weight)| **weight > 0).map(|(at, _)| at)
    }

    /// The letters from a start on, which are fewer than M near the text's end.
    #[inline]
    pub(super) fn at(&self, start: u32) -> &[u8] {
        let rest = &self.letters[start as usize..];
        &rest[..rest.len().min(self.width)]
    }

    #[inline]
    pub(super) fn weight(&self, start: u32) -> &BigUint {
        &self.weights[self.weight_at[start as usize] as usize]
    }
}
