//! From the caller's pointers to references, and the texts that the caller comes to own.
//!
//! `Option<&T>` has the layout of a pointer that may be null, so a pointer to one value needs no
//! `unsafe`. Arrays and strings do.

use std::ffi::{CStr, CString, c_char};
use std::mem::MaybeUninit;
use std::{ptr, slice};

use sturmian::{BigUint, Rows};

use crate::status::{Result, Status, guard, overflow};

/// So many numbers are made at a time, and are still in the cache when they are copied.
const BLOCK: usize = 512;

/// A pointer to one result.
pub(crate) type Out<'a, T> = Option<&'a mut MaybeUninit<T>>;

#[cold]
fn null(name: &str) -> Status {
    Status::Null.because(&format!("the argument '{name}' is a null pointer"))
}

#[cold]
fn too_long(name: &str, length: usize) -> Status {
    Status::Invalid.because(&format!("no memory holds the {length} elements of '{name}'"))
}

/// The argument `name`, unless it is null.
#[inline]
pub(crate) fn given<T>(pointer: Option<T>, name: &str) -> Result<T> {
    pointer.ok_or_else(|| null(name))
}

/// A result that is a pointer. It is null until the call succeeds.
pub(crate) fn cleared<'a, T>(out: Out<'a, *mut T>, name: &str) -> Result<&'a mut *mut T> {
    Ok(given(out, name)?.write(ptr::null_mut()))
}

/// Where a slice of the array may start. An empty array may be null, and an empty slice may not.
#[inline]
fn start<T>(array: *mut T, length: usize, name: &str) -> Result<*mut T> {
    match length {
        0 => Ok(ptr::dangling_mut()),
        _ if array.is_null() => Err(null(name)),
        _ if length > isize::MAX as usize / size_of::<T>() => Err(too_long(name, length)),
        _ => Ok(array),
    }
}

/// # Safety
/// `array` is null, or has `length` bytes that nothing changes during the call.
#[inline]
pub(crate) unsafe fn bytes<'a>(array: *const u8, length: usize, name: &str) -> Result<&'a [u8]> {
    let start = start(array.cast_mut(), length, name)?;
    // SAFETY: `start` is not null, the size is possible, and the caller vouches for the rest.
    Ok(unsafe { slice::from_raw_parts(start, length) })
}

/// # Safety
/// `array` is null, or has room for `length` elements that nothing else uses during the call.
pub(crate) unsafe fn room<'a, T>(
    array: *mut T,
    length: usize,
    name: &str,
) -> Result<&'a mut [MaybeUninit<T>]> {
    let start = start(array, length, name)?;
    // SAFETY: `start` is not null, the size is possible, and the caller vouches for the rest.
    Ok(unsafe { slice::from_raw_parts_mut(start.cast(), length) })
}

/// # Safety
/// `string` is null, or ends in a zero byte and does not change during the call.
pub(crate) unsafe fn string<'a>(string: *const c_char, name: &str) -> Result<&'a [u8]> {
    if string.is_null() {
        return Err(null(name));
    }
    // SAFETY: it is not null, and the caller vouches for the rest.
    Ok(unsafe { CStr::from_ptr(string) }.to_bytes())
}

pub(crate) fn utf8<'a>(string: &'a [u8], name: &str) -> Result<&'a str> {
    str::from_utf8(string)
        .map_err(|_| Status::Syntax.because(&format!("the argument '{name}' is not UTF-8")))
}

/// Fills `out` as far as the `rows` go, and counts in `written` those before the first failure.
pub(crate) fn store<R, T>(
    rows: &Rows<R>,
    convert: impl Fn(R) -> Result<T>,
    out: &mut [MaybeUninit<T>],
    written: &mut usize,
) -> Result<()> {
    for (slot, row) in out.iter_mut().zip(rows) {
        slot.write(convert(row?)?);
        *written += 1;
    }
    Ok(())
}

/// The same for numbers, in bulk. An error calls the one that does not fit `what`.
pub(crate) fn store_numbers(
    rows: &Rows<BigUint>,
    what: &str,
    out: &mut [MaybeUninit<u64>],
    written: &mut usize,
) -> Result<()> {
    let (mut rows, mut block) = (rows.iter(), [0; BLOCK]);
    for slots in out.chunks_mut(BLOCK) {
        let filled = rows.fill(&mut block[..slots.len()]);
        slots[..filled].write_copy_of_slice(&block[..filled]);
        *written += filled;
        if filled < slots.len() {
            return rows.next().transpose()?.map_or(Ok(()), |_| Err(overflow(what)));
        }
    }
    Ok(())
}

/// A number as a string for `sturm_free_text`.
pub(crate) fn owned_text(number: impl ToString) -> *mut c_char {
    CString::new(number.to_string()).expect("a number has no zero byte").into_raw()
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_free_text(text: *mut c_char) -> Status {
    guard(|| {
        let text = given(ptr::NonNull::new(text), "text")?;
        // SAFETY: the header asks for an unchanged result of `owned_text`, and for it only once.
        drop(unsafe { CString::from_raw(text.as_ptr()) });
        Ok(())
    })
}
