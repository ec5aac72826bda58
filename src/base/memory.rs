//! Asking for memory so that too little is an error, and never an abort.

use std::fs;
use std::hash::Hash;

use foldhash::HashMap;

use super::error::{Error, ErrorKind, Result};

/// Less is taken for granted.
const SMALL_BYTES: usize = 1 << 20;
/// From this size on, what the system promises is held against what it has.
const LARGE_BYTES: usize = 1 << 27;

fn number_in(path: &str, label: &str) -> Option<u64> {
    let text = fs::read_to_string(path).ok()?;
    text.split_once(label)?.1.split_whitespace().next()?.parse().ok()
}

/// The bytes that are free on Linux, within the limit of a container if there is one.
fn available() -> Option<u64> {
    let free = (number_in("/proc/meminfo", "MemAvailable:")?
        + number_in("/proc/meminfo", "SwapFree:")?)
        << 10;
    let allowed = number_in("/sys/fs/cgroup/memory.max", "")
        .zip(number_in("/sys/fs/cgroup/memory.stat", "anon "));
    Some(allowed.map_or(free, |(limit, used)| free.min(limit.saturating_sub(used))))
}

#[cold]
fn too_little(bytes: usize) -> Error {
    let message = format!(
        "this needs {} MB more memory, and the system does not have that much to give",
        bytes.div_ceil(1_000_000)
    );
    Error::new(ErrorKind::Limit, message)
}

/// Refuses work that needs so many `bytes` more, if they cannot be had.
pub(crate) fn check(bytes: usize) -> Result<()> {
    if bytes < SMALL_BYTES {
        Ok(())
    } else {
        with_capacity::<u8>(bytes.saturating_add(SMALL_BYTES))
            .map(|room| drop(std::hint::black_box(room)))
    }
}

/// Makes room in `items` for so many `more`.
pub(crate) fn reserve<T>(items: &mut Vec<T>, more: usize) -> Result<()> {
    let bytes = more.saturating_mul(size_of::<T>());
    let is_short = bytes >= LARGE_BYTES && available().is_some_and(|free| free < bytes as u64);
    if is_short || items.try_reserve_exact(more).is_err() { Err(too_little(bytes)) } else { Ok(()) }
}

pub(crate) fn with_capacity<T>(count: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    reserve(&mut items, count).map(|()| items)
}

#[cold]
fn grow<T>(items: &mut Vec<T>, more: usize) -> Result<()> {
    reserve(items, more.max(items.len() / 2).max(16))
}

#[inline(always)]
pub(crate) fn push<T>(items: &mut Vec<T>, item: T) -> Result<()> {
    if items.len() == items.capacity() {
        grow(items, 1)?;
    }
    items.push(item);
    Ok(())
}

#[inline]
pub(crate) fn extend<T: Copy>(items: &mut Vec<T>, more: &[T]) -> Result<()> {
    if items.capacity() - items.len() < more.len() {
        grow(items, more.len())?;
    }
    items.extend_from_slice(more);
    Ok(())
}

#[inline]
pub(crate) fn insert<K: Eq + Hash, V>(map: &mut HashMap<K, V>, key: K, value: V) -> Result<()> {
    if map.len() == map.capacity() {
        // The table doubles, and an eighth of it stays free.
        check(map.len() * size_of::<(K, V)>() * 5 / 2)?;
    }
    map.insert(key, value);
    Ok(())
}
