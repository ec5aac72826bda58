//! The standard output, unbuffered.

use std::fs::File;
use std::io::{self, IsTerminal, Write};

use super::progress;
use crate::outcome::{Failure, Place, Result};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Destination {
    Terminal,
    RegularFile,
    Stream,
}

pub(super) struct Sink {
    /// `io::Stdout` would search every block for its last line break.
    file: File,
    pub(super) destination: Destination,
}

#[cfg(unix)]
fn stdout_as_file() -> io::Result<File> {
    Ok(std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned()?.into())
}

#[cfg(windows)]
fn stdout_as_file() -> io::Result<File> {
    Ok(std::os::windows::io::AsHandle::as_handle(&io::stdout()).try_clone_to_owned()?.into())
}

impl Sink {
    pub(super) fn open() -> Result<Sink> {
        let file = stdout_as_file().at("cannot open the output")?;
        let destination = if file.is_terminal() {
            Destination::Terminal
        } else if file.metadata().is_ok_and(|metadata| metadata.is_file()) {
            Destination::RegularFile
        } else {
            Destination::Stream
        };
        Ok(Sink { file, destination })
    }

    pub(super) fn write(&mut self, bytes: &[u8]) -> Result<()> {
        let written = match self.destination {
            Destination::Terminal => progress::hidden(|| {
                let mut terminal = io::stdout().lock();
                terminal.write_all(bytes).and_then(|()| terminal.flush())
            }),
            _ => progress::writing(bytes.len(), || self.file.write_all(bytes)),
        };
        match written {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Err(Failure::ClosedPipe),
            written => written.at("cannot write the output"),
        }
    }
}
