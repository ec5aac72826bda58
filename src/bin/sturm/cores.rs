//! Work on two cores.

use std::sync::mpsc::sync_channel;
use std::thread::{Builder, available_parallelism, scope};

use crate::outcome::Result;

/// Hands so many pieces to `take`, in order, while two threads make the next ones. With one core, or
/// if a thread cannot be started, it takes none and gives `None`.
pub(crate) fn in_order(
    pieces: u64,
    make: impl Fn(u64, &mut Vec<u8>) -> Result<()> + Sync,
    mut take: impl FnMut(&[u8]) -> Result<()>,
) -> Option<Result<()>> {
    available_parallelism().ok().filter(|cores| cores.get() > 1)?;
    scope(|scope| {
        let start = |first: u64| {
            let ((send, made), (give_back, empty)) = (sync_channel(2), sync_channel(2));
            // Each thread fills two buffers by turns.
            (0..2).try_for_each(|_| give_back.send(Vec::new())).ok()?;
            let make = &make;
            let work = move || {
                (first..pieces).step_by(2).zip(empty).try_for_each(|(piece, mut bytes)| {
                    bytes.clear();
                    send.send(make(piece, &mut bytes).map(|()| bytes)).ok()
                })
            };
            Builder::new().spawn_scoped(scope, work).ok().map(|_| (made, give_back))
        };
        let lanes = [start(0)?, start(1)?];
        Some((0..pieces).zip(lanes.iter().cycle()).try_for_each(|(_, (made, give_back))| {
            let bytes = made.recv().expect("a thread makes all its pieces")?;
            take(&bytes)?;
            // A thread that has made its last piece takes no buffer back.
            give_back.send(bytes).unwrap_or(());
            Ok(())
        }))
    })
}
