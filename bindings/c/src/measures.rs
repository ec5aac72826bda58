//! The measures by name.

use std::ffi::{CString, c_char};
use std::ptr;
use std::sync::LazyLock;

use sturmian::Measure;

use crate::pointers::{Out, cleared, given, owned_text, string, utf8};
use crate::status::{Result, Status, guard, narrow};
use crate::word::Word;

static NAMES: LazyLock<Vec<CString>> = LazyLock::new(|| {
    Measure::all().map(|measure| CString::new(measure.name()).expect("a name is text")).collect()
});

/// # Safety
/// That of [`string`].
unsafe fn named(name: *const c_char) -> Result<Measure> {
    // SAFETY: the caller vouches for it.
    Ok(utf8(unsafe { string(name, "name") }?, "name")?.parse()?)
}

#[unsafe(no_mangle)]
extern "C" fn sturm_measure_name(index: usize, name: Out<*const c_char>) -> Status {
    guard(|| {
        let name = given(name, "name")?.write(ptr::null());
        let past = || Status::OutOfRange.because(&format!("there are {} measures", NAMES.len()));
        *name = NAMES.get(index).ok_or_else(past)?.as_ptr();
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_measure(
    word: Option<&Word>,
    name: *const c_char,
    value: Out<u64>,
) -> Status {
    guard(|| {
        let (word, value) = (given(word, "word")?, given(value, "value")?);
        // SAFETY: the header asks for a string.
        let exact = word.text.measure(unsafe { named(name) }?)?;
        let message = "the value is a fraction: use sturm_measure_text or sturm_measure_rounded";
        let whole = exact.whole().ok_or_else(|| Status::Overflow.because(message))?;
        value.write(narrow(whole, "the value")?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_measure_text(
    word: Option<&Word>,
    name: *const c_char,
    text: Out<*mut c_char>,
) -> Status {
    guard(|| {
        let (text, word) = (cleared(text, "text")?, given(word, "word")?);
        // SAFETY: the header asks for a string.
        *text = owned_text(word.text.measure(unsafe { named(name) }?)?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_measure_rounded(
    word: Option<&Word>,
    name: *const c_char,
    places: u32,
    text: Out<*mut c_char>,
) -> Status {
    guard(|| {
        let (text, word) = (cleared(text, "text")?, given(word, "word")?);
        // SAFETY: the header asks for a string.
        *text = owned_text(word.text.measure_rounded(unsafe { named(name) }?, places)?);
        Ok(())
    })
}
