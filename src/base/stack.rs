//! Room for deep recursion. A caller's thread may have as little as 128 KB of stack, as musl gives it.

use std::cell::Cell;
use std::panic::resume_unwind;
use std::thread;

use super::stop;

/// So many levels of nesting fit any thread.
const SHALLOW: usize = 8;
const ROOM_BYTES: usize = 1 << 23;

thread_local! {
    static HAS_ROOM: Cell<bool> = const { Cell::new(false) };
}

/// Runs `work`, which nests at most so many `levels` deep, on a thread of its own if that may be too deep
/// for this one. Where there are no threads it runs here.
pub(crate) fn with_room<T: Send>(levels: usize, work: impl FnOnce() -> T + Send) -> T {
    if levels <= SHALLOW || HAS_ROOM.get() {
        return work();
    }
    let (mut work, flag) = (Some(work), stop::watched());
    let outcome = thread::scope(|scope| {
        let helper = thread::Builder::new().stack_size(ROOM_BYTES).spawn_scoped(scope, || {
            HAS_ROOM.set(true);
            flag.into_iter().for_each(stop::Flag::watch);
            work.take().map(|work| work())
        });
        helper.ok()?.join().unwrap_or_else(|payload| resume_unwind(payload))
    });
    outcome.or_else(|| work.map(|work| work())).expect("it ran there or here")
}
