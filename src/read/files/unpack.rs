//! The first stage: gzip, xz and 7z, streamed in bounded memory.

use std::collections::BTreeSet;
use std::io::{self, BufRead, Cursor, Read, Seek};
use std::sync::mpsc::{Receiver, sync_channel};

use flate2::bufread::GzDecoder;
use sevenz_rust2::{ArchiveReader, Error as SevenZipError, Password};

use super::bytes::{BUFFER_BYTES, Content, shows_format};
use super::xz::Xz;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::UNPACKING_BYTES;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    Gzip,
    Xz,
    SevenZip,
}

/// The greatest dictionary, and a decoder's own tables beside it.
const MEMORY_KIB: u32 = (UNPACKING_BYTES >> 10) as u32 + (1 << 14);

/// What a 7z archive is read from.
pub(super) trait Archive: Read + Seek + Send {}

impl<T: Read + Seek + Send> Archive for T {}

/// The name of a format that is not read, by its first bytes.
fn other_format(head: &[u8]) -> Option<&'static str> {
    Some(match head {
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => "zip",
        [b'B', b'Z', b'h', ..] => "bzip2",
        [0x28, 0xb5, 0x2f, 0xfd, ..] | [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..] => "zstd",
        [0x04, 0x22, 0x4d, 0x18, ..] | [0x02, 0x21, 0x4c, 0x18, ..] => "lz4",
        [b'R', b'a', b'r', b'!', 0x1a, ..] => "rar",
        [0x1f, 0x9d, 0x90, ..] => "compress",
        [b'%', b'P', b'D', b'F', b'-', ..] => "PDF",
        [b'L', b'Z', b'I', b'P', 1, ..] => "lzip",
        [0x89, b'L', b'Z', b'O', ..] => "lzop",
        [0x89, b'H', b'D', b'F', ..] => "HDF5",
        [0xd0, 0xcf, 0x11, 0xe0, ..] => "Microsoft Office",
        [b'{', b'\\', b'r', b't', b'f', ..] => "rich text",
        [b'P', b'A', b'R', b'1', 0x15, ..] => "Parquet",
        [0x80, 4 | 5, 0x95, ..] => "pickle",
        _ if head.get(257..262) == Some(b"ustar") && head[..257].contains(&0) => "tar",
        // These two have so short a mark that two raw bytes or an array could start with it.
        _ if head.iter().take(64).collect::<BTreeSet<_>>().len() < 5 => return None,
        [0x78, 0x01 | 0x9c | 0xda, ..] => "zlib",
        // Its properties, a dictionary of whole pages, and a length that is unknown or below 2^48.
        [0..225, 0, 0 | 0x10 | 0x20 | 0x40 | 0x80, _, _, size @ ..]
            if size.starts_with(&[0xff; 8])
                || head[0] == 0x5d && size.get(6..9) == Some(&[0; 3]) =>
        {
            ".lzma"
        }
        _ => return None,
    })
}

impl Format {
    /// That of the file that starts with `head`, or `None` if it is not packed.
    pub(super) fn of(head: &[u8]) -> Result<Option<Format>> {
        let name = match (head, other_format(head)) {
            ([0x1f, 0x8b, 8, ..] | [0x1f, 0x8b], _) => return Ok(Some(Format::Gzip)),
            ([0xfd, b'7', b'z', ..], _) => return Ok(Some(Format::Xz)),
            ([b'7', b'z', 0xbc, ..], _) => return Ok(Some(Format::SevenZip)),
            (_, Some(name)) => name,
            (_, None) => return Ok(None),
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

/// The members of a gzip file. Zeros may follow one, as they do on a tape or in a padded download.
struct Members<'a>(Option<GzDecoder<Content<'a>>>);

impl Read for Members<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            let count = member.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            let mut rest = self.0.take().expect("it was just read").into_inner();
            while let zeros @ 1.. = rest.fill_buf()?.iter().take_while(|&&byte| byte == 0).count() {
                rest.consume(zeros);
            }
            self.0 = (!rest.fill_buf()?.is_empty()).then(|| GzDecoder::new(rest));
        }
        Ok(0)
    }
}

/// The content of a file in the given format. Members and streams that are joined are all read.
/// A 7z archive is read from `seekable` if there is that.
pub(super) fn unpack<'a>(
    format: Format,
    packed: Content<'a>,
    seekable: Option<Box<dyn Archive>>,
) -> Result<Content<'a>> {
    let decoder: Box<dyn Read + 'a> = match (format, seekable) {
        (Format::Gzip, _) => Box::new(Members(Some(GzDecoder::new(packed)))),
        (Format::Xz, _) => Box::new(Xz::new(packed, MEMORY_KIB)),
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
    let limit = MEMORY_KIB as usize;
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
