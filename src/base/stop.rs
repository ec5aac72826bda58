//! Ending a long query early, for a binding whose user has pressed Ctrl-C.
//!
//! This module is no part of the API, and may change in any release. The long loops call
//! `checkpoint`, which unwinds a thread that was asked to stop. A word's memos are set whole or not
//! at all, so it stays fit for use.

use std::cell::RefCell;
use std::panic::resume_unwind;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};

/// The number of flags that are raised. While it is 0, a checkpoint is one load.
static RAISED: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    static WATCHED: RefCell<Option<Arc<Flag>>> = const { RefCell::new(None) };
}

/// A request to stop.
#[derive(Debug, Default)]
pub struct Flag(AtomicBool);

impl Flag {
    /// Makes this thread unwind at its first checkpoint after the flag is raised.
    pub fn watch(self: Arc<Flag>) {
        WATCHED.set(Some(self));
    }

    /// Asks the threads that watch it to stop.
    pub fn raise(&self) {
        if !self.0.swap(true, Relaxed) {
            RAISED.fetch_add(1, Relaxed);
        }
    }
}

impl Drop for Flag {
    fn drop(&mut self) {
        if *self.0.get_mut() {
            RAISED.fetch_sub(1, Relaxed);
        }
    }
}

/// The flag that this thread watches.
pub(super) fn watched() -> Option<Arc<Flag>> {
    WATCHED.with_borrow(Clone::clone)
}

#[inline]
pub(crate) fn checkpoint() {
    if RAISED.load(Relaxed) != 0 {
        stop_if_asked();
    }
}

#[cold]
fn stop_if_asked() {
    if WATCHED.with_borrow(|flag| flag.as_ref().is_some_and(|flag| flag.0.load(Relaxed))) {
        resume_unwind(Box::new(()));
    }
}
