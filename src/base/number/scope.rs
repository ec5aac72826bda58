//! What a NUMBER may name besides digits: variables, and the lengths of WORDs. Numbers stand deep inside every
//! syntax, so these belong to the thread that reads, and are not handed down.

use std::cell::RefCell;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use num_bigint::BigUint;

use crate::base::error::Result;

/// Gives the length of a WORD as it is written.
pub(crate) type Lengths = fn(&str) -> Result<BigUint>;

thread_local! {
    static CURRENT: RefCell<Scope> = RefCell::default();
}

/// The values of up to 64 variables, and what has been seen of the numbers that were read with them.
#[derive(Debug, Default)]
pub struct Variables {
    values: Vec<(Arc<str>, BigUint)>,
    /// A bit for each one that a number has named.
    used: AtomicU64,
    widest: AtomicU64,
}

/// What the numbers on a thread may name.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    /// Without them, a name in a number is an error.
    pub variables: Option<Arc<Variables>>,
    /// Without it, `len` takes only a WORD that names no file.
    pub lengths: Option<Lengths>,
    /// The number of `len` that are open.
    pub(crate) depth: usize,
}

impl Scope {
    /// That of this thread.
    pub fn current() -> Scope {
        CURRENT.with_borrow(Scope::clone)
    }

    /// Makes it that of this thread for some `work`.
    pub fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        struct Outer(Scope);
        impl Drop for Outer {
            fn drop(&mut self) {
                CURRENT.set(std::mem::take(&mut self.0));
            }
        }
        let _outer = Outer(CURRENT.replace(self));
        work()
    }
}

impl Variables {
    /// These names, with their values.
    pub fn new(values: Vec<(Arc<str>, BigUint)>) -> Arc<Variables> {
        Variables { values, ..Variables::default() }.into()
    }

    /// The same again.
    pub fn values(&self) -> &[(Arc<str>, BigUint)] {
        &self.values
    }

    /// A bit for each variable that a number has named so far.
    pub fn used(&self) -> u64 {
        self.used.load(Relaxed)
    }

    /// The most bits in any number that has been read.
    pub fn widest(&self) -> u64 {
        self.widest.load(Relaxed)
    }

    /// Takes in a number that has been read.
    pub fn see(&self, number: &BigUint) {
        self.widest.fetch_max(number.bits(), Relaxed);
    }

    /// Counts those as named that an `inner` reading has named.
    pub fn absorb(&self, inner: &Variables) {
        self.used.fetch_or(inner.used(), Relaxed);
        self.widest.fetch_max(inner.widest(), Relaxed);
    }

    /// The place of the one whose name starts `text`. Only the x of a repeat may follow a name at once.
    pub(super) fn find(&self, text: &str) -> Option<usize> {
        let goes_on = |rest: &str| {
            rest.starts_with(|next: char| next.is_alphanumeric() && next != 'x' || next == '_')
        };
        let fits = |&place: &usize| {
            text.strip_prefix(&*self.values[place].0).is_some_and(|rest| !goes_on(rest))
        };
        (0..self.values.len()).filter(fits).max_by_key(|&place| self.values[place].0.len())
    }

    pub(super) fn take(&self, place: usize) -> &(Arc<str>, BigUint) {
        self.used.fetch_or(1 << place, Relaxed);
        &self.values[place]
    }
}
