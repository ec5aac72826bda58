//! Files that appear whole or not at all.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use crate::outcome::{Place, Result, excerpt};

pub(crate) struct NewFile<'a> {
    pub(crate) path: PathBuf,
    pub(crate) content: &'a [u8],
}

impl NewFile<'_> {
    fn place(&self) -> String {
        format!("cannot write {}", excerpt(&self.path.to_string_lossy()))
    }

    /// Writes `content` beside the file, under a name that is removed unless it is kept.
    fn beside(&self, content: &[u8]) -> io::Result<TempPath> {
        if self.path.is_dir() {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        // Opened by hand, it gets the permissions of any new file.
        let create = |path: &Path| fs::File::create_new(path);
        let folder = self.path.parent().unwrap_or(Path::new(""));
        let mut file = tempfile::Builder::new().make_in(folder, create)?;
        file.write_all(content)?;
        file.as_file().sync_all()?;
        Ok(file.into_temp_path())
    }

    fn take_from(&self, written: TempPath) -> Result<()> {
        written.persist(&self.path).map_err(|failed| failed.error).at(self.place())
    }
}

/// Writes both files, or leaves both as they were.
pub(crate) fn write_together(first: NewFile<'_>, second: NewFile<'_>) -> Result<()> {
    let new_first = first.beside(first.content).at(first.place())?;
    let new_second = second.beside(second.content).at(second.place())?;
    let old_first = match fs::read(&first.path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        old => Some(old.and_then(|old| first.beside(&old)).at(first.place())?),
    };
    first.take_from(new_first)?;
    second.take_from(new_second).or_else(|failure| {
        match old_first {
            Some(old) => first.take_from(old)?,
            None => fs::remove_file(&first.path).at(first.place())?,
        }
        Err(failure)
    })
}
