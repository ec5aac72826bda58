//! Files that appear whole or not at all, even if a signal comes.

use std::ffi::OsStr;
use std::path::{Path, is_separator};

use sturmian::internal::{Target, replace_together};

use crate::outcome::{Failure, Result};
use crate::signals;

pub(crate) struct NewFile<'a> {
    /// It follows the prefix and a dot.
    pub(crate) ending: &'a str,
    pub(crate) content: &'a [u8],
}

/// The PREFIX of some files' names.
pub(crate) struct Prefix<'a>(&'a OsStr);

/// The error names its file.
fn told<T>(outcome: sturmian::Result<T>) -> Result<T> {
    outcome.map_err(Failure::new)
}

/// One file, which is known to be writable before the work that fills it.
pub(crate) struct Reserved(Target);

impl Reserved {
    pub(crate) fn new(path: &Path) -> Result<Reserved> {
        let target = told(Target::new(path))?;
        signals::held(|_| told(target.check())).map(|()| Reserved(target))
    }

    pub(crate) fn write(&self, content: &[u8]) -> Result<()> {
        signals::held(|_| told(self.0.write(content)))
    }
}

impl<'a> Prefix<'a> {
    /// The value of an `option`.
    pub(crate) fn new(option: &str, given: &'a OsStr) -> Result<Prefix<'a>> {
        match given.to_string_lossy().chars().next_back().is_none_or(is_separator) {
            true => {
                Err(Failure::new(format!("{option} needs a PREFIX for the names of its files")))
            }
            false => Ok(Prefix(given)),
        }
    }

    /// Writes all the `files`, or leaves all as they were.
    pub(crate) fn write_together(&self, files: &[NewFile<'_>]) -> Result<()> {
        let path = |file: &NewFile<'_>| [self.0, file.ending.as_ref()].join(OsStr::new("."));
        let targets = files.iter().map(|file| Target::new(path(file).as_ref()));
        let targets = told(targets.collect::<sturmian::Result<Vec<Target>>>())?;
        signals::held(|_| told(replace_together(&targets, files.iter().map(|file| file.content))))
    }
}
