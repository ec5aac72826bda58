//! The first two stages: unpacking and decoding, each streamed in bounded memory.

use std::io::{self, BufRead, Cursor, Read, Seek};
use std::sync::mpsc::sync_channel;
use std::thread::Builder;

use bzip2::bufread::MultiBzDecoder;
use encoding_rs::{Encoding, UTF_8};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::bufread::GzDecoder;
use lzma_rust2::{Action, Status, XzStream};
use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};
use sevenz_rust2::{ArchiveReader, Error as SevenZipError, Password};

use super::content::{BUFFER_BYTES, Content};
use super::slp::is_stored;
use crate::base::bytes::span_by;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::UNPACKING_BYTES;

/// The greatest dictionary, and a decoder's own tables beside it.
const MEMORY_KIB: u32 = (UNPACKING_BYTES >> 10) as u32 + (1 << 14);

/// What a 7z archive is read from.
pub(super) trait Archive: Read + Seek + Send {}

impl<T: Read + Seek + Send> Archive for T {}

/// The name of a file's format, by its signature.
fn format_of(head: &[u8]) -> Option<&'static str> {
    Some(match head {
        [0x1f, 0x8b, 8, ..] | [0x1f, 0x8b] => "gzip",
        [0xfd, b'7', b'z', ..] => "xz",
        [0x28, 0xb5, 0x2f, 0xfd, ..] | [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..] => "zstd",
        [b'B', b'Z', b'h', b'1'..=b'9', b'1', b'A', b'Y', ..] => "bzip2",
        [b'B', b'Z', b'h', b'1'..=b'9', 0x17, 0x72, ..] => "bzip2",
        [b'7', b'z', 0xbc, ..] => "7z",
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => "zip",
        [0x04, 0x22, 0x4d, 0x18, ..] | [0x02, 0x21, 0x4c, 0x18, ..] => "lz4",
        [b'R', b'a', b'r', b'!', 0x1a, ..] => "rar",
        [0x1f, 0x9d, 0x90, ..] => "compress",
        [b'L', b'Z', b'I', b'P', 1, ..] => "lzip",
        [0x5d, 0, 0, _, _, 0xff, 0xff, 0xff, 0xff, 0xff, ..] => ".lzma",
        [0x89, b'L', b'Z', b'O', ..] => "lzop",
        [b'%', b'P', b'D', b'F', b'-', ..] => "PDF",
        [0x89, b'H', b'D', b'F', ..] => "HDF5",
        [0xd0, 0xcf, 0x11, 0xe0, ..] => "Microsoft Office",
        [b'{', b'\\', b'r', b't', b'f', ..] => "rich text",
        [b'P', b'A', b'R', b'1', 0x15, ..] => "Parquet",
        [0x80, 4 | 5, 0x95, ..] => "pickle",
        _ if head.get(257..262) == Some(b"ustar") && head[..257].contains(&0) => "tar",
        _ => return None,
    })
}

pub(super) fn is_packed(head: &[u8]) -> bool {
    matches!(format_of(head), Some("gzip" | "xz" | "zstd" | "bzip2" | "7z"))
}

/// Whether the start of a stream shows its format. A program that sends one short pattern and waits for
/// the answer must not be waited for in turn.
fn shows_format(head: &[u8]) -> bool {
    head.len() >= 16 || head.ends_with(b"\n") || head.ends_with(b"\n\0")
}

/// Refuses a content that is still a container, whose bytes are not the text that it holds.
pub(super) fn refuse_other_formats(mut content: Content<'_>) -> Result<Content<'_>> {
    let head = content.peek(shows_format)?;
    let message = match format_of(head) {
        None if is_stored(head) && head.len() > 4 => {
            "this is a stored text, which is a WORD as it is: give its name alone".to_owned()
        }
        None => return Ok(content),
        Some(name) if is_packed(head) => format!("this holds a {name} file: unpack it once"),
        Some(name) => format!(
            "this is a {name} file, and only gzip, xz, zstd, bzip2 and 7z are unpacked: give the text \
             in it, or for its own bytes write text:FILE"
        ),
    };
    Err(Error::new(ErrorKind::Io, message))
}

fn too_large(what: &str) -> Error {
    let message =
        format!("{what} passes the limit of {UNPACKING_BYTES} bytes for unpacking a file");
    Error::new(ErrorKind::Limit, message)
}

/// What a decoder's `error` says of a file in this `format`.
fn explained(error: io::Error, format: &str) -> Error {
    let fault = match error.kind() {
        _ if error.raw_os_error().is_some() => return Error::io(error),
        _ if error.get_ref().is_some_and(|inner| inner.is::<Error>()) => return Error::io(error),
        io::ErrorKind::OutOfMemory => return too_large("its dictionary"),
        io::ErrorKind::UnexpectedEof => "cut short".to_owned(),
        _ => format!("damaged: {error}"),
    };
    Error::new(ErrorKind::Io, format!("the {format} file is {fault}"))
}

struct Decoder<F>(&'static str, F);

impl<F: FnMut(&mut [u8]) -> io::Result<usize>> Read for Decoder<F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        (self.1)(buffer).map_err(|error| io::Error::other(explained(error, self.0)))
    }
}

/// The content of a file, which may be packed. Members, streams and frames that are joined are all read.
pub(super) fn unpack(
    mut packed: Content<'_>,
    seekable: impl FnOnce() -> Option<Box<dyn Archive>>,
) -> Result<Content<'_>> {
    Ok(match format_of(packed.peek(shows_format)?) {
        Some(name @ "gzip") => Content::streamed(Decoder(name, gzip(packed))),
        Some(name @ "xz") => Content::streamed(Decoder(name, xz(packed))),
        Some(name @ "zstd") => Content::streamed(Decoder(name, zstd(packed))),
        Some(name @ "bzip2") => {
            let mut decoder = MultiBzDecoder::new(packed);
            Content::streamed(Decoder(name, move |buffer: &mut [u8]| decoder.read(buffer)))
        }
        Some(name @ "7z") => {
            let archive = seekable().map_or_else(|| whole_archive(packed), Ok)?;
            Content::streamed(Decoder(name, seven_zip(archive)?))
        }
        _ => packed,
    })
}

/// Zeros may follow a member, as they do on a tape or in a padded download.
fn gzip(packed: Content<'_>) -> impl FnMut(&mut [u8]) -> io::Result<usize> {
    let mut next = Some(GzDecoder::new(packed));
    move |buffer| {
        while let Some(mut member) = next.take() {
            if let count @ 1.. = member.read(buffer)? {
                next = Some(member);
                return Ok(count);
            }
            let mut rest = member.into_inner();
            while let zeros @ 1.. = span_by(rest.fill_buf()?, |byte| byte == 0) {
                rest.consume(zeros);
            }
            next = (!rest.fill_buf()?.is_empty()).then(|| GzDecoder::new(rest));
        }
        Ok(0)
    }
}

/// The crate's `XzReader` does not hold the index against the blocks, and its `XzStream` does.
fn xz(mut packed: Content<'_>) -> impl FnMut(&mut [u8]) -> io::Result<usize> {
    let mut stream = XzStream::new_mem_limit(true, MEMORY_KIB);
    move |buffer| loop {
        let input = packed.fill_buf()?;
        let action = if input.is_empty() { Action::Finish } else { Action::Run };
        let step = stream.process(input, buffer, action)?;
        packed.consume(step.bytes_consumed);
        if step.bytes_produced > 0 || step.status == Status::StreamEnd {
            return Ok(step.bytes_produced);
        }
    }
}

/// The crate decodes one frame, and leaves its checksum to the caller.
fn zstd(mut packed: Content<'_>) -> impl FnMut(&mut [u8]) -> io::Result<usize> {
    let mut frame = FrameDecoder::new();
    frame.set_max_window_size(UNPACKING_BYTES);
    move |buffer| loop {
        let step = if frame.can_collect() > 0 {
            return frame.read(buffer);
        } else if !frame.is_finished() {
            frame.decode_blocks(&mut packed, BlockDecodingStrategy::UptoBlocks(1)).map(drop)
        } else if frame.get_checksum_from_data().is_some()
            && frame.get_checksum_from_data() != frame.get_calculated_checksum()
        {
            return Err(io::Error::other("its checksum is wrong"));
        } else if packed.fill_buf()?.is_empty() {
            return Ok(0);
        } else {
            frame.reset(&mut packed)
        };
        match step {
            Ok(()) => {}
            Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame {
                length,
                ..
            })) if io::copy(&mut (&mut packed).take(length.into()), &mut io::sink())?
                == u64::from(length) => {}
            Err(FrameDecoderError::WindowSizeTooBig { .. }) => {
                return Err(io::ErrorKind::OutOfMemory.into());
            }
            Err(_) if packed.fill_buf()?.is_empty() => {
                return Err(io::ErrorKind::UnexpectedEof.into());
            }
            Err(error) => return Err(io::Error::other(error)),
        }
    }
}

/// The table of contents of a 7z archive is at its end.
fn whole_archive(packed: Content<'_>) -> Result<Box<dyn Archive>> {
    let mut archive = Vec::new();
    packed.take(UNPACKING_BYTES + 1).read_to_end(&mut archive).map_err(Error::io)?;
    match archive.len() as u64 > UNPACKING_BYTES {
        true => Err(too_large("a 7z archive from a pipe")),
        false => Ok(Box::new(Cursor::new(archive))),
    }
}

fn seven_zip_failure(error: SevenZipError) -> Error {
    let fault = match error {
        SevenZipError::Io(error, _) => return explained(error, "7z"),
        SevenZipError::MaxMemLimited { .. } => return too_large("its dictionary"),
        SevenZipError::PasswordRequired | SevenZipError::MaybeBadPassword(_) => "encrypted".into(),
        SevenZipError::UnsupportedCompressionMethod(method) if method.contains("AES") => {
            "encrypted".into()
        }
        SevenZipError::UnsupportedCompressionMethod(method) => {
            format!("packed with {method}, and only LZMA and LZMA2 are read")
        }
        other => format!("damaged or cut short: {other}"),
    };
    Error::new(ErrorKind::Io, format!("the 7z file is {fault}"))
}

/// The crate hands its output to a callback, so that runs on a thread and sends it here.
fn seven_zip(archive: Box<dyn Archive>) -> Result<impl FnMut(&mut [u8]) -> io::Result<usize>> {
    let mut reader =
        ArchiveReader::new_with_memory_limit(archive, Password::empty(), MEMORY_KIB as usize)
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
    Builder::new().spawn(work).map_err(Error::io)?;
    let mut block = Cursor::new(Vec::new());
    Ok(move |buffer: &mut [u8]| {
        if block.fill_buf()?.is_empty() {
            let next = receiver.recv().map_err(io::Error::other)?;
            block = Cursor::new(next.map_err(io::Error::other)?);
        }
        block.read(buffer)
    })
}

/// The content in UTF-8, if it has a byte-order mark. The mark is taken off.
pub(super) fn decode(mut content: Content<'_>) -> Result<Content<'_>> {
    let refusal = |cause: &str| {
        let message = format!("{cause}: save it as UTF-8, or for its bytes write bytes:FILE");
        Error::new(ErrorKind::Io, message)
    };
    let head = content.peek(shows_format)?;
    if head.starts_with(b"\xff\xfe\0\0") || head.starts_with(b"\0\0\xfe\xff") {
        return Err(refusal("this has the mark of UTF-32"));
    }
    let Some((encoding, mark)) = Encoding::for_bom(head) else { return Ok(content) };
    content.consume(mark);
    if encoding == UTF_8 {
        return Ok(content);
    }
    let mut decoder =
        DecodeReaderBytesBuilder::new().encoding(Some(encoding)).bom_sniffing(false).build(content);
    // The crate writes U+FFFD for what it cannot decode, and that would change the text.
    Ok(Content::streamed(Decoder("UTF-16", move |buffer: &mut [u8]| {
        let count = decoder.read(buffer)?;
        match memchr::memmem::find(&buffer[..count], "\u{fffd}".as_bytes()) {
            Some(_) => Err(io::Error::other(refusal("this has the mark of UTF-16, and is not"))),
            None => Ok(count),
        }
    })))
}
