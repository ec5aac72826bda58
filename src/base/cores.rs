//! Work in two halves, on two cores.

use std::panic::resume_unwind;
use std::sync::Barrier;
use std::thread;

use super::stop::{self, Flag};

/// Scanning so many bytes costs more than starting a thread.
pub(crate) const SHARED_BYTES: usize = 1 << 21;

/// Does some `work` on two parts: on two cores, if that `is_worth` a thread and one can be had.
pub(crate) fn both<P: Copy + Send, T: Send>(
    is_worth: bool,
    [first, second]: [P; 2],
    work: impl Fn(P) -> T + Sync,
) -> [T; 2] {
    if !is_worth {
        return [work(first), work(second)];
    }
    // Linux may queue a new thread behind its parent for milliseconds. A thread that is woken goes to an idle core.
    let start = Barrier::new(2);
    thread::scope(|scope| {
        let (work, flag, start) = (&work, stop::watched(), &start);
        let helper = thread::Builder::new().spawn_scoped(scope, move || {
            flag.into_iter().for_each(Flag::watch);
            start.wait();
            work(second)
        });
        if helper.is_ok() {
            start.wait();
        }
        let done = work(first);
        let joined =
            helper.map(|helper| helper.join().unwrap_or_else(|panic| resume_unwind(panic)));
        [done, joined.unwrap_or_else(|_| work(second))]
    })
}
