//! The WORD of one row of `--for` or `--words`.

use std::borrow::Cow;
use std::cell::RefCell;
use std::ffi::{OsStr, OsString};
use std::sync::Mutex;

use sturmian::Text;
use sturmian::internal::{Scope, Variables};

use crate::outcome::Result;

/// The argument that stands for each WORD of `--words`.
pub(crate) const EACH_WORD: &str = "<each of --words>";

thread_local! {
    /// The one that it stands for on this thread.
    pub(crate) static LISTED: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// The last WORD that named no variable, and its text.
static SHARED: Mutex<Option<(OsString, Text)>> = Mutex::new(None);

pub(super) fn listed(argument: &OsStr) -> Cow<'_, OsStr> {
    let word = (argument == EACH_WORD).then(|| LISTED.with_borrow(Clone::clone)).flatten();
    word.map_or(argument.into(), |word| OsString::from(word).into())
}

/// The text of a `word`. One that names no variable is `read` once, so that the rows share it and its tables.
pub(super) fn shared(word: &OsStr, read: impl FnOnce() -> Result<Text>) -> Result<Text> {
    let known = SHARED
        .lock()
        .ok()
        .and_then(|shared| Some(shared.as_ref().filter(|(known, _)| known == word)?.1.clone()));
    if let Some(text) = known {
        return Ok(text);
    }
    let mut scope = Scope::current();
    let outer = scope.variables.take().unwrap_or_default();
    let inner = Variables::new(outer.values().to_vec());
    scope.variables = Some(inner.clone());
    let text = scope.enter(read)?;
    outer.absorb(&inner);
    match inner.used() {
        0 => drop(SHARED.lock().map(|mut shared| shared.replace((word.to_owned(), text.clone())))),
        _ => text.finite_length().into_iter().for_each(|length| outer.see(length)),
    }
    Ok(text)
}
