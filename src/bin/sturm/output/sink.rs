//! The standard output, unbuffered.

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::time::Duration;

use super::progress;
use crate::outcome::{Failure, Place, Result};
use crate::streams;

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

/// Writes each byte once. An output that takes only some, is interrupted or is not ready is waited
/// for, and any other failure is final.
pub(super) fn write_whole(writer: &mut impl Write, mut bytes: &[u8]) -> io::Result<()> {
    let mut pause = Duration::from_micros(50);
    while !bytes.is_empty() {
        match writer.write(bytes) {
            Ok(0) => return Err(io::ErrorKind::WriteZero.into()),
            Ok(count) => (bytes, pause) = (&bytes[count..], Duration::from_micros(50)),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => {
                std::thread::sleep(pause);
                pause = (2 * pause).min(Duration::from_millis(20));
            }
            Err(error) => return Err(error),
        }
    }
    writer.flush()
}

impl Sink {
    /// A console on Windows takes UTF-8 only through `Stdout`.
    fn terminal(&self) -> impl Write {
        #[cfg(windows)]
        return io::stdout();
        #[cfg(not(windows))]
        &self.file
    }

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
        if streams::output_is_closed() && !bytes.is_empty() {
            return Err(Failure::new("cannot write the output: stdout is closed"));
        }
        let written = match self.destination {
            Destination::Terminal => progress::hidden(|| write_whole(&mut self.terminal(), bytes)),
            _ => progress::writing(bytes.len(), || write_whole(&mut self.file, bytes)),
        };
        match written {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Err(Failure::ClosedPipe),
            written => written.at("cannot write the output"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Takes three bytes at a time, and fails as scripted before each write.
    struct Awkward(Vec<u8>, Vec<Option<io::ErrorKind>>);

    impl Write for Awkward {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            match self.1.pop().flatten() {
                Some(kind) => Err(kind.into()),
                None => self.0.write(&bytes[..bytes.len().min(3)]),
            }
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    #[test]
    fn each_byte_is_written_once_or_the_write_fails() {
        use io::ErrorKind::{Interrupted, StorageFull, WouldBlock};
        let mut writer = Awkward(Vec::new(), [Some(WouldBlock), None, Some(Interrupted)].repeat(3));
        write_whole(&mut writer, b"one line\nand another\n").unwrap();
        assert_eq!(writer.0, b"one line\nand another\n");
        let mut writer = Awkward(Vec::new(), vec![Some(StorageFull), None]);
        assert_eq!(write_whole(&mut writer, b"one line").unwrap_err().kind(), StorageFull);
        assert_eq!(writer.0, b"one");
    }
}
