//! Measuring the heap that a piece of work takes.
//!
//! This sees what Rust allocates. It misses the scratch tables that the C code of libsais makes for
//! itself, which are small beside the suffix array that it is handed.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicIsize};
use std::time::Instant;

use crate::units::{Bytes, Seconds};

/// Counting is off during races, where it would slow only the entrants that allocate.
static COUNTING: AtomicBool = AtomicBool::new(false);
static HELD: AtomicIsize = AtomicIsize::new(0);
static PEAK: AtomicIsize = AtomicIsize::new(0);

struct Counter;

#[global_allocator]
static ALLOCATOR: Counter = Counter;

#[inline]
fn record(change: isize) {
    if COUNTING.load(Relaxed) {
        PEAK.fetch_max(HELD.fetch_add(change, Relaxed) + change, Relaxed);
    }
}

// SAFETY: every method hands its arguments, and so its caller's promises, on to `System`.
unsafe impl GlobalAlloc for Counter {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        record(layout.size() as isize);
        // SAFETY: as above.
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        record(layout.size() as isize);
        // SAFETY: as above.
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        record(size as isize - layout.size() as isize);
        // SAFETY: as above.
        unsafe { System.realloc(block, layout, size) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        record(-(layout.size() as isize));
        // SAFETY: as above.
        unsafe { System.dealloc(block, layout) }
    }
}

/// A value, and what one making of it cost.
pub(crate) struct Made<T> {
    pub(crate) value: T,
    pub(crate) time: Seconds,
    pub(crate) peak: Bytes,
    /// The heap that the value keeps.
    pub(crate) size: Bytes,
}

pub(crate) fn measure<T>(make: impl FnOnce() -> T) -> Made<T> {
    HELD.store(0, Relaxed);
    PEAK.store(0, Relaxed);
    COUNTING.store(true, Relaxed);
    let start = Instant::now();
    let value = make();
    let time = Seconds(start.elapsed().as_secs_f64());
    COUNTING.store(false, Relaxed);
    let [peak, size] = [&PEAK, &HELD].map(|bytes| Bytes(bytes.load(Relaxed).max(0) as usize));
    Made { value, time, peak, size }
}
