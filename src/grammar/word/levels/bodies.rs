//! The texts of one level: what is left of each rule, and what lies beyond their ends.

use crate::base::number::Int;
use crate::grammar::word::Run;

/// The symbol of the sentinel. No letter has it.
pub(crate) const SENTINEL: u32 = 256;

/// What lies beyond the ends of the texts that are cut.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ends {
    /// Anything, so a text gives up its first phrase and its final run as a rule does.
    Open,
    /// Nothing. The text gets a final [`SENTINEL`], and its last letter never leads.
    Marked,
    /// The other end: each text is a cycle.
    Joined,
}

/// A part of a body. A letter of any level is a rule of the builder.
#[derive(Clone)]
pub(super) enum Item<T> {
    Letters(Run<T>),
    Body(u32),
}

/// What is left of each rule, parts first. None is empty.
#[derive(Default)]
pub(super) struct Bodies<T> {
    pub(super) items: Vec<Item<T>>,
    pub(super) ends: Vec<usize>,
}

impl<T: Int> Bodies<T> {
    pub(super) fn get(&self, body: usize) -> &[Item<T>] {
        &self.items[body.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[body]]
    }

    fn open(&self) -> usize {
        self.ends.last().copied().unwrap_or(0)
    }

    #[inline]
    pub(super) fn push(&mut self, item: Item<T>) {
        let open = self.open();
        match (self.items[open..].last_mut(), item) {
            (Some(Item::Letters(last)), Item::Letters(run)) if last.id == run.id => {
                last.count += &run.count
            }
            (_, item) => self.items.push(item),
        }
    }

    /// Ends the body of the items since the last one, if there are any.
    pub(super) fn close(&mut self) -> Option<u32> {
        (self.items.len() > self.open()).then(|| {
            self.ends.push(self.items.len());
            self.ends.len() as u32 - 1
        })
    }

    pub(super) fn pair(&mut self, left: &Item<T>, right: &Item<T>) -> Item<T> {
        self.push(left.clone());
        self.push(right.clone());
        Item::Body(self.close().expect("it has items"))
    }
}
