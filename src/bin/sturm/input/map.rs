//! Regular files, mapped into memory. One that changes meanwhile ends the command with status 2.

use std::fs::{File, Metadata};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};
use std::time::SystemTime;

use memmap2::Mmap;

use crate::outcome::{Failure, Result};

/// A smaller file is read sooner than it is mapped.
const LEAST_BYTES: u64 = 1 << 16;

/// Each file that has been mapped, with its name and how it was then.
static MAPPED: Mutex<Vec<(File, String, Stamp)>> = Mutex::new(Vec::new());

type Stamp = (u64, Option<SystemTime>);

fn stamp(metadata: &Metadata) -> Stamp {
    (metadata.len(), metadata.modified().ok())
}

/// Reading a page past the end of a file that has shrunk raises SIGBUS. Windows lets no mapped file shrink.
#[cfg(unix)]
fn catch_shrinking() -> Option<()> {
    use signal_hook::{consts::SIGBUS, low_level};
    let end = || {
        let message = b"sturm: a file shrank while it was read\n";
        rustix::io::write(rustix::stdio::stderr(), message).unwrap_or(0);
        low_level::exit(2)
    };
    // SAFETY: the handler calls only `write` and `_exit`, which may be called in one.
    unsafe { low_level::register(SIGBUS, end) }.ok().map(drop)
}

static STREAMS: AtomicBool = AtomicBool::new(false);

/// From now on no file is mapped. A command that reads each letter once so keeps none of a repetitive file in memory.
pub(crate) fn stream_files() {
    STREAMS.store(true, Relaxed);
}

/// The map of a file, if it is a regular one that is worth it. Any other is left to be read.
pub(super) fn map(path: &Path, name: &str) -> Option<Mmap> {
    let is_worth = |metadata: &Metadata| metadata.is_file() && metadata.len() >= LEAST_BYTES;
    path.metadata().ok().filter(|metadata| is_worth(metadata) && !STREAMS.load(Relaxed))?;
    let file = File::open(path).ok()?;
    let before = stamp(&file.metadata().ok()?);
    let mut mapped = MAPPED.lock().unwrap_or_else(PoisonError::into_inner);
    #[cfg(unix)]
    if mapped.is_empty() {
        catch_shrinking()?;
    }
    // SAFETY: another program may write to the file meanwhile. Its bytes are only compared and copied, and
    // `check_unchanged` then turns the answer into an error.
    let map = unsafe { Mmap::map(&file) }.ok()?;
    mapped.push((file, name.to_owned(), before));
    Some(map)
}

/// Fails if a file has changed since it was mapped.
pub(crate) fn check_unchanged() -> Result<()> {
    for (file, name, before) in &*MAPPED.lock().unwrap_or_else(PoisonError::into_inner) {
        if !file.metadata().is_ok_and(|now| stamp(&now) == *before) {
            return Err(Failure::new(format!("{name}: the file changed while it was read")));
        }
    }
    Ok(())
}
