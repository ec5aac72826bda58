//! A straight-line program, as plain data. The grammar engine makes and reads it, and a pattern may
//! hold one.

use std::sync::OnceLock;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::error::Result;
use super::memory;
use super::number::Int;

/// The place of a rule among the [`Rules`].
pub(crate) type Id = u32;

/// The place of [`Rule::Empty`].
pub(crate) const EMPTY: Id = 0;

/// A rule uses only earlier ones, and never the empty one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Rule {
    Empty,
    /// A letter of a text, or a score in a search.
    Symbol(u32),
    Pair([Id; 2]),
    /// Two or more copies of a rule that is no power.
    Power(Id, Box<BigUint>),
}

/// Rules, and the number of symbols that each spells.
#[derive(Clone, Debug)]
pub(crate) struct Rules {
    pub(crate) rules: Vec<Rule>,
    /// The lengths in machine words, with `u64::MAX` for any that is as great.
    sizes: Vec<u64>,
    /// The lengths at any width. They are made when they are first asked for, or when one needs them.
    lengths: OnceLock<Vec<BigUint>>,
    /// The limits on work are multiplied by this. It is above 1 for the many rules of a file.
    pub(crate) scale: u64,
}

impl Default for Rules {
    fn default() -> Rules {
        Rules { rules: vec![Rule::Empty], sizes: vec![0], lengths: OnceLock::new(), scale: 1 }
    }
}

impl PartialEq for Rules {
    fn eq(&self, other: &Rules) -> bool {
        self.rules == other.rules
    }
}

impl Eq for Rules {}

impl Rule {
    /// The rules that it uses.
    #[inline]
    pub(crate) fn parts(&self) -> &[Id] {
        match self {
            Rule::Empty | Rule::Symbol(_) => &[],
            Rule::Pair(parts) => parts,
            Rule::Power(base, _) => std::slice::from_ref(base),
        }
    }
}

impl Rules {
    /// The text of one `letter`.
    pub(crate) fn of_letter(letter: u8) -> Rules {
        Rules {
            rules: vec![Rule::Empty, Rule::Symbol(letter.into())],
            sizes: vec![0, 1],
            ..Rules::default()
        }
    }

    #[inline]
    pub(crate) fn rule(&self, id: Id) -> &Rule {
        &self.rules[id as usize]
    }

    #[inline]
    pub(crate) fn length(&self, id: Id) -> &BigUint {
        &self.lengths()[id as usize]
    }

    #[inline]
    fn lengths(&self) -> &[BigUint] {
        self.lengths.get_or_init(|| self.sizes.iter().map(|&size| size.into()).collect())
    }

    /// A rule's length, which `T` must hold. One in machine words makes no big numbers.
    #[inline]
    pub(crate) fn length_as<T: Int>(&self, id: Id) -> T {
        match self.sizes[id as usize] {
            u64::MAX => T::narrow(self.length(id)),
            size => T::from(size),
        }
    }

    /// A rule's length, or `usize::MAX` if that is less.
    #[inline]
    pub(crate) fn size(&self, id: Id) -> usize {
        self.sizes[id as usize].try_into().unwrap_or(usize::MAX)
    }

    /// Whether the tables of its text go in machine words. They have room for the sum of two lengths.
    pub(crate) fn fits_words(&self) -> bool {
        self.sizes[self.root() as usize] < 1 << 62
    }

    /// Makes room for so many `more` rules.
    pub(crate) fn reserve(&mut self, more: usize) -> Result<()> {
        memory::reserve(&mut self.rules, more)?;
        memory::reserve(&mut self.sizes, more)
    }

    /// Adds a rule, and gives the number of bits in its length.
    #[inline(always)]
    pub(crate) fn push(&mut self, rule: Rule) -> Result<u64> {
        let size_of = |part: &Id| self.sizes[*part as usize];
        let size = match &rule {
            Rule::Pair([left, right]) => size_of(left).saturating_add(size_of(right)),
            Rule::Power(base, count) => {
                size_of(base).saturating_mul(count.to_u64().unwrap_or(u64::MAX))
            }
            Rule::Empty | Rule::Symbol(_) => 1,
        };
        let mut bits = size.bit_length();
        if size == u64::MAX {
            bits = self.push_wide(&rule)?;
        } else if let Some(lengths) = self.lengths.get_mut() {
            memory::push(lengths, size.into())?;
        }
        memory::push(&mut self.rules, rule)?;
        memory::push(&mut self.sizes, size).map(|()| bits)
    }

    #[inline(never)]
    fn push_wide(&mut self, rule: &Rule) -> Result<u64> {
        let length = match rule {
            Rule::Power(base, count) => self.length(*base) * &**count,
            _ => self.length(rule.parts()[0]) + self.length(rule.parts()[1]),
        };
        let bits = length.bits();
        memory::push(self.lengths.get_mut().expect("they have just been read"), length)
            .map(|()| bits)
    }

    /// Keeps only these rules, which ascend and include their own parts.
    pub(crate) fn keep(&mut self, kept: &[Id]) {
        fn gather<T>(items: &mut Vec<T>, kept: &[Id]) {
            (1..).zip(kept).for_each(|(place, &id)| items.swap(place, id as usize));
            items.truncate(kept.len() + 1);
            items.shrink_to_fit();
        }
        let mut places = vec![EMPTY; self.rules.len()];
        (1..).zip(kept).for_each(|(place, &id)| places[id as usize] = place);
        gather(&mut self.rules, kept);
        gather(&mut self.sizes, kept);
        self.lengths.get_mut().into_iter().for_each(|lengths| gather(lengths, kept));
        for rule in &mut self.rules {
            match rule {
                Rule::Pair(parts) => *parts = parts.map(|part| places[part as usize]),
                Rule::Power(base, _) => *base = places[*base as usize],
                Rule::Empty | Rule::Symbol(_) => {}
            }
        }
    }

    /// The last rule, which in a finished grammar spells the text.
    #[inline]
    pub(crate) fn root(&self) -> Id {
        self.rules.len() as Id - 1
    }
}
