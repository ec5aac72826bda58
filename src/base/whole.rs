//! Files that appear whole or not at all.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use super::error::{Error, Result};

/// No system follows more symbolic links in a row.
const LINKS: usize = 40;

fn at(place: &str) -> impl Fn(io::Error) -> Error {
    move |error| Error::io(error).within(place)
}

/// Where a file goes, and what is there now.
#[derive(Debug)]
pub struct Target {
    /// How an error names it.
    place: String,
    path: PathBuf,
    old: Option<fs::Metadata>,
}

impl Target {
    /// Follows symbolic links, even to a file that is not there yet. Only a regular file that may be
    /// written is replaced.
    pub fn new(given: &Path) -> Result<Target> {
        let place =
            format!("cannot write {}", given.to_string_lossy().replace(char::is_control, "?"));
        let mut path = given.to_owned();
        for _ in 0..LINKS {
            let Ok(link) = fs::read_link(&path) else { break };
            path = path.with_file_name("").join(link);
        }
        let old = match fs::metadata(&path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            Ok(old) if old.is_dir() => Some(Err(io::ErrorKind::IsADirectory.into())),
            Ok(old) if !old.is_file() => Some(Err(io::Error::other("it is not a regular file"))),
            Ok(old) if old.permissions().readonly() => {
                Some(Err(io::Error::other("it is read-only")))
            }
            old => Some(File::options().write(true).open(&path).and(old)),
        };
        Ok(Target { old: old.transpose().map_err(at(&place))?, place, path })
    }

    /// Fails unless its folder takes a new file.
    pub fn check(&self) -> Result<()> {
        self.beside(io::empty()).map(drop)
    }

    /// Replaces the file, or leaves it as it was.
    pub fn write(&self, content: &[u8]) -> Result<()> {
        self.take_from(self.beside(content)?)
    }

    fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new(""))
    }

    /// Writes `content` beside the file, under a name that is removed unless it is kept.
    fn beside(&self, mut content: impl Read) -> Result<TempPath> {
        let mut write = || {
            // Opened by hand, it gets the permissions of any new file.
            let create = |path: &Path| File::create_new(path);
            let mut file = tempfile::Builder::new().make_in(self.folder(), create)?;
            if let Some(old) = &self.old {
                file.as_file().set_permissions(old.permissions())?;
            }
            io::copy(&mut content, file.as_file_mut())?;
            file.as_file().sync_all()?;
            io::Result::Ok(file.into_temp_path())
        };
        write().map_err(at(&self.place))
    }

    /// The old file under such a name: a second link to it, or else a copy.
    fn spare(&self) -> Result<TempPath> {
        let link = |path: &Path| fs::hard_link(&self.path, path);
        match tempfile::Builder::new().make_in(self.folder(), link) {
            Ok(linked) => Ok(linked.into_temp_path()),
            Err(_) => self.beside(File::open(&self.path).map_err(at(&self.place))?),
        }
    }

    fn take_from(&self, written: TempPath) -> Result<()> {
        written.persist(&self.path).map_err(|failed| failed.error).map_err(at(&self.place))
    }
}

/// Gives each target its new file. If one fails, those before it get their old ones back.
fn replace(targets: &[Target], mut new: impl Iterator<Item = TempPath>) -> Result<()> {
    let (Some((target, rest)), Some(written)) = (targets.split_first(), new.next()) else {
        return Ok(());
    };
    let old =
        target.old.as_ref().filter(|_| !rest.is_empty()).map(|_| target.spare()).transpose()?;
    target.take_from(written)?;
    replace(rest, new).or_else(|failure| {
        match old {
            Some(old) => target.take_from(old)?,
            None => fs::remove_file(&target.path).map_err(at(&target.place))?,
        }
        Err(failure)
    })
}

/// Gives each of the `targets` its content, or leaves all as they were.
pub fn replace_together<'a>(
    targets: &[Target],
    contents: impl Iterator<Item = &'a [u8]>,
) -> Result<()> {
    let new = targets.iter().zip(contents).map(|(target, content)| target.beside(content));
    replace(targets, new.collect::<Result<Vec<TempPath>>>()?.into_iter())
}
