//! The first stage: gzip, xz and 7z, streamed in bounded memory.

use std::io::{self, Cursor, Read, Seek};
use std::sync::mpsc::{Receiver, sync_channel};

use flate2::bufread::MultiGzDecoder;
use lzma_rust2::XzReader;
use sevenz_rust2::{ArchiveReader, Error as SevenZipError, Password};

use super::bytes::{BUFFER_BYTES, Content, shows_format};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::UNPACKING_BYTES;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    Gzip,
    Xz,
    SevenZip,
}

/// The first bytes of formats that are not read, and their names.
const OTHERS: [(&[u8], &str); 8] = [
    (b"PK\x03\x04", "zip"),
    (b"PK\x05\x06", "zip"),
    (b"BZh", "bzip2"),
    (b"\x28\xb5\x2f\xfd", "zstd"),
    (b"\x04\x22\x4d\x18", "lz4"),
    (b"Rar!\x1a", "rar"),
    (b"\x1f\x9d\x90", "compress"),
    (b"%PDF-", "PDF"),
];

impl Format {
    /// That of the file that starts with `head`, or `None` if it is not packed.
    pub(super) fn of(head: &[u8]) -> Result<Option<Format>> {
        let is_tar = head.get(257..262) == Some(b"ustar") && head[..257].contains(&0);
        let name = match head {
            [0x1f, 0x8b, 8, ..] | [0x1f, 0x8b] => return Ok(Some(Format::Gzip)),
            [0xfd, b'7', b'z', ..] => return Ok(Some(Format::Xz)),
            [b'7', b'z', 0xbc, ..] => return Ok(Some(Format::SevenZip)),
            _ if is_tar => "tar",
            _ => match OTHERS.iter().find(|(magic, _)| head.starts_with(magic)) {
                Some(&(_, name)) => name,
                None => return Ok(None),
            },
        };
        let message = format!(
            "this is a {name} file, and only gzip, xz and 7z are unpacked: give the text in it"
        );
        Err(Error::new(ErrorKind::Io, message))
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Format::Gzip => "gzip",
            Format::Xz => "xz",
            Format::SevenZip => "7z",
        }
    }

    fn failure(self, error: io::Error) -> Error {
        let name = self.name();
        match error.kind() {
            _ if error.raw_os_error().is_some() => Error::io(error),
            _ if error.get_ref().is_some_and(|inner| inner.is::<Error>()) => Error::io(error),
            io::ErrorKind::OutOfMemory => too_large("its dictionary"),
            io::ErrorKind::UnexpectedEof => {
                Error::new(ErrorKind::Io, format!("the {name} file is cut short"))
            }
            _ => Error::new(ErrorKind::Io, format!("the {name} file is damaged: {error}")),
        }
    }
}

fn too_large(what: &str) -> Error {
    let message =
        format!("{what} passes the limit of {UNPACKING_BYTES} bytes for unpacking a file");
    Error::new(ErrorKind::Limit, message)
}

/// A decoder whose errors say what is wrong with the file.
struct Explained<R> {
    decoder: R,
    format: Format,
}

impl<R: Read> Read for Explained<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.decoder.read(buffer).map_err(|error| io::Error::other(self.format.failure(error)))
    }
}

/// The content of a file in the given format. Members and streams that are joined are all read.
/// A 7z archive is read from `seekable` if there is that.
pub(super) fn unpack<'a>(
    format: Format,
    packed: Content<'a>,
    seekable: Option<impl Read + Seek + Send + 'static>,
) -> Result<Content<'a>> {
    let decoder: Box<dyn Read + 'a> = match (format, seekable) {
        (Format::Gzip, _) => Box::new(MultiGzDecoder::new(packed)),
        (Format::Xz, _) => {
            Box::new(XzReader::new_mem_limit(packed, true, (UNPACKING_BYTES >> 10) as u32))
        }
        (Format::SevenZip, Some(archive)) => Box::new(only_file(archive)?),
        (Format::SevenZip, None) => {
            // Its table of contents is at its end.
            let mut archive = Vec::new();
            packed.take(UNPACKING_BYTES + 1).read_to_end(&mut archive).map_err(Error::io)?;
            if archive.len() as u64 > UNPACKING_BYTES {
                return Err(too_large("a 7z archive from a pipe"));
            }
            Box::new(only_file(Cursor::new(archive))?)
        }
    };
    let mut content = Content::streamed(Explained { decoder, format });
    if let Some(inner) = Format::of(content.peek(shows_format)?)? {
        let message =
            format!("the {} file holds a {} file: unpack it once", format.name(), inner.name());
        return Err(Error::new(ErrorKind::Io, message));
    }
    Ok(content)
}

fn seven_zip_failure(error: SevenZipError) -> Error {
    let message = match error {
        SevenZipError::Io(error, _) => return Format::SevenZip.failure(error),
        SevenZipError::MaxMemLimited { .. } => return too_large("its dictionary"),
        SevenZipError::PasswordRequired | SevenZipError::MaybeBadPassword(_) => {
            "is encrypted".to_owned()
        }
        SevenZipError::UnsupportedCompressionMethod(method) if method.contains("AES") => {
            "is encrypted".to_owned()
        }
        SevenZipError::UnsupportedCompressionMethod(method) => {
            format!("is packed with {method}, and only LZMA and LZMA2 are read")
        }
        other => format!("is damaged: {other}"),
    };
    Error::new(ErrorKind::Io, format!("the 7z file {message}"))
}

/// The blocks that a thread unpacks. The 7z decoder hands its output to a callback.
struct Blocks {
    receiver: Receiver<Result<Vec<u8>>>,
    block: Cursor<Vec<u8>>,
}

impl Read for Blocks {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.block.position() == self.block.get_ref().len() as u64 {
            let stopped = |_| Err(Error::new(ErrorKind::Io, "the 7z file is damaged"));
            self.block = Cursor::new(
                self.receiver.recv().unwrap_or_else(stopped).map_err(io::Error::other)?,
            );
        }
        self.block.read(buffer)
    }
}

/// Fails if the archive ends before the table of contents that its first 32 bytes point to.
fn check_length(archive: &mut (impl Read + Seek)) -> io::Result<()> {
    let mut start = [0; 32];
    archive.rewind()?;
    archive.read_exact(&mut start)?;
    let fields = start[12..].as_chunks::<8>().0.iter().map(|field| u64::from_le_bytes(*field));
    if archive.seek(io::SeekFrom::End(0))? < fields.fold(32, u64::saturating_add) {
        return Err(io::ErrorKind::UnexpectedEof.into());
    }
    archive.rewind()
}

fn only_file(mut archive: impl Read + Seek + Send + 'static) -> Result<Blocks> {
    check_length(&mut archive).map_err(|error| Format::SevenZip.failure(error))?;
    let limit = (UNPACKING_BYTES >> 10) as usize;
    let mut reader = ArchiveReader::new_with_memory_limit(archive, Password::empty(), limit)
        .map_err(seven_zip_failure)?;
    let files = reader.archive().files.iter().filter(|file| !file.is_directory).count();
    if files != 1 {
        let message = format!("the 7z file holds {files} files: give an archive of one");
        return Err(Error::new(ErrorKind::Io, message));
    }
    // Several threads would each keep a whole block.
    reader.set_thread_count(1);
    let (sender, receiver) = sync_channel(4);
    let work = move || {
        let outcome = reader.for_each_entries(|_, file| {
            loop {
                let mut block = Vec::with_capacity(BUFFER_BYTES);
                if file.take(BUFFER_BYTES as u64).read_to_end(&mut block)? == 0 {
                    return Ok(true);
                }
                sender.send(Ok(block)).map_err(|_| io::Error::from(io::ErrorKind::BrokenPipe))?;
            }
        });
        // An empty block is the end. If nobody takes it, nobody wants it.
        drop(sender.send(outcome.map(|()| Vec::new()).map_err(seven_zip_failure)));
    };
    std::thread::Builder::new().spawn(work).map_err(Error::io)?;
    Ok(Blocks { receiver, block: Cursor::default() })
}
