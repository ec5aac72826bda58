//! Files that appear whole or not at all.

use std::ffi::c_int;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};

use signal_hook::consts::TERM_SIGNALS;
use signal_hook::{flag, low_level};
use tempfile::TempPath;

use crate::outcome::{Place, Result, excerpt};

/// No system follows more symbolic links in a row.
const LINKS: usize = 40;

pub(crate) struct NewFile<'a> {
    pub(crate) path: PathBuf,
    pub(crate) content: &'a [u8],
}

/// Where a file goes, and what is there now.
struct Target {
    /// How an error names it.
    place: String,
    path: PathBuf,
    old: Option<fs::Metadata>,
}

impl Target {
    /// Follows symbolic links, even to a file that is not there yet. Only a regular file that may be
    /// written is replaced.
    fn new(given: &Path) -> Result<Target> {
        let place = format!("cannot write {}", excerpt(&given.to_string_lossy()));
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
        Ok(Target { old: old.transpose().at(&place)?, place, path })
    }

    /// Writes `content` beside the file, under a name that is removed unless it is kept.
    fn beside(&self, content: &[u8]) -> Result<TempPath> {
        let write = || {
            // Opened by hand, it gets the permissions of any new file.
            let create = |path: &Path| File::create_new(path);
            let folder = self.path.parent().unwrap_or(Path::new(""));
            let mut file = tempfile::Builder::new().make_in(folder, create)?;
            if let Some(old) = &self.old {
                file.as_file().set_permissions(old.permissions())?;
            }
            file.write_all(content)?;
            file.as_file().sync_all()?;
            io::Result::Ok(file.into_temp_path())
        };
        write().at(&self.place)
    }

    fn take_from(&self, written: TempPath) -> Result<()> {
        written.persist(&self.path).map_err(|failed| failed.error).at(&self.place)
    }
}

/// Runs `work` to its end. A signal to stop that comes meanwhile takes effect afterwards.
fn uninterrupted(work: impl FnOnce() -> Result<()>) -> Result<()> {
    let (caught, is_done) = (Arc::new(AtomicUsize::new(0)), Arc::new(AtomicBool::new(false)));
    #[cfg(unix)]
    let signals = [TERM_SIGNALS, &[signal_hook::consts::SIGHUP]].concat();
    #[cfg(not(unix))]
    let signals = TERM_SIGNALS.to_vec();
    for signal in signals {
        flag::register_usize(signal, caught.clone(), signal as usize)
            .and_then(|_| flag::register_conditional_default(signal, is_done.clone()))
            .at("cannot hold signals back")?;
    }
    let outcome = work();
    is_done.store(true, SeqCst);
    if let signal @ 1.. = caught.load(SeqCst) {
        low_level::emulate_default_handler(signal as c_int).at("cannot pass a signal on")?;
    }
    outcome
}

/// Writes both files, or leaves both as they were.
pub(crate) fn write_together(first: NewFile<'_>, second: NewFile<'_>) -> Result<()> {
    let (one, other) = (Target::new(&first.path)?, Target::new(&second.path)?);
    uninterrupted(|| {
        let (new_one, new_other) = (one.beside(first.content)?, other.beside(second.content)?);
        let copy = |_: &fs::Metadata| one.beside(&fs::read(&one.path).at(&one.place)?);
        let old_one = one.old.as_ref().map(copy).transpose()?;
        one.take_from(new_one)?;
        other.take_from(new_other).or_else(|failure| {
            match old_one {
                Some(old) => one.take_from(old)?,
                None => fs::remove_file(&one.path).at(&one.place)?,
            }
            Err(failure)
        })
    })
}
