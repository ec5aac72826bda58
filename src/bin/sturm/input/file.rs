//! The one way in for every text file: mapped if it can be, and always read as UTF-8.

use std::fmt;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, IsTerminal, Read, Seek};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use memmap2::Mmap;

use crate::outcome::{Failure, Place, Result, excerpt};
use crate::output::progress;

const BUFFER_BYTES: usize = 1 << 17;

/// A file or the standard input. It prints as its name.
pub(crate) struct Source {
    name: String,
    content: Content,
}

enum Content {
    Mapped(Mmap),
    /// A regular file that is empty or does not fit the address space.
    Regular(File),
    Pipe(File),
    Stdin,
}

/// The content of a [`Source`] in UTF-8, with no byte-order mark.
pub(crate) enum Text<'a> {
    InPlace(&'a [u8]),
    Streamed(BufReader<Box<dyn Read + 'a>>),
}

impl Source {
    /// Opens a file; `-` is the standard input.
    pub(crate) fn open(path: &Path) -> Result<Source> {
        if path == Path::new("-") {
            return Source::stdin();
        }
        let name = excerpt(&path.to_string_lossy());
        let file = File::open(path).at(&name)?;
        let metadata = file.metadata().at(&name)?;
        let content = if metadata.is_dir() {
            return Err(Failure::new(format!("{name}: this is a directory; give a file")));
        } else if !metadata.is_file() {
            Content::Pipe(file)
        } else {
            // SAFETY: the map is only read. As with any mapped file, another program must not
            // change it meanwhile; the manual says so.
            let map = unsafe { Mmap::map(&file) };
            map.ok().filter(|map| !map.is_empty()).map_or(Content::Regular(file), Content::Mapped)
        };
        Ok(Source { name, content })
    }

    fn stdin() -> Result<Source> {
        static TAKEN: AtomicBool = AtomicBool::new(false);
        if TAKEN.swap(true, Ordering::Relaxed) {
            return Err(Failure::new("'-' is given twice, but stdin can be read only once"));
        }
        if io::stdin().is_terminal() {
            progress::stop();
        }
        Ok(Source { name: "stdin".to_owned(), content: Content::Stdin })
    }

    /// How the file is written on a command line.
    pub(crate) fn as_argument(&self) -> &str {
        if matches!(self.content, Content::Stdin) { "-" } else { &self.name }
    }

    pub(crate) fn can_be_read_again(&self) -> bool {
        matches!(self.content, Content::Mapped(_) | Content::Regular(_))
    }

    pub(crate) fn text(&self) -> Result<Text<'_>> {
        let reader: Box<dyn Read + '_> = match &self.content {
            Content::Mapped(map) => match sniff(map).at(self)? {
                Start { encoding, mark } if encoding == UTF_8 => {
                    return Ok(Text::InPlace(&map[mark..]));
                }
                _ => Box::new(&map[..]),
            },
            Content::Regular(file) => {
                (&*file).rewind().at(self)?;
                Box::new(file)
            }
            Content::Pipe(file) => Box::new(file),
            Content::Stdin => Box::new(io::stdin().lock()),
        };
        let decoded = decode(reader).at(self)?;
        Ok(Text::Streamed(BufReader::with_capacity(BUFFER_BYTES, decoded)))
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

/// What the first bytes of a file tell.
struct Start {
    encoding: &'static Encoding,
    /// The length of the byte-order mark.
    mark: usize,
}

fn sniff(head: &[u8]) -> io::Result<Start> {
    let encoding = match head {
        [0..=2, 0..=2, 0..=2, 0..=2, ..] => {
            let message = r"this starts with raw bytes, not characters: try tr '\000\001' ab";
            return Err(io::Error::other(message));
        }
        [0xff, 0xfe, 0, 0, ..]
        | [0, 0, 0xfe, 0xff, ..]
        | [1..=255, 0, 0, 0, ..]
        | [0, 0, 0, 1..=255, ..] => {
            return Err(io::Error::other("this is UTF-32 or no text: save it as UTF-8 or UTF-16"));
        }
        [0x1f, 0x8b, ..] => {
            return Err(io::Error::other("this is compressed with gzip: unpack it first"));
        }
        // Without a mark, UTF-16 shows by the zero byte in its first character.
        [1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, ..] => UTF_16BE,
        _ => UTF_8,
    };
    let (encoding, mark) = Encoding::for_bom(head).unwrap_or((encoding, 0));
    Ok(Start { encoding, mark })
}

fn decode<'a>(mut reader: Box<dyn Read + 'a>) -> io::Result<Box<dyn Read + 'a>> {
    // A short first line must not leave the reader waiting for a fourth byte.
    let mut head = Vec::new();
    while head.len() < 4 && !head.ends_with(b"\n") {
        if reader.by_ref().take(1).read_to_end(&mut head)? == 0 {
            reader = Box::new(io::empty());
            break;
        }
    }
    let Start { encoding, mark } = sniff(&head)?;
    let rest = Cursor::new(head.split_off(mark)).chain(reader);
    if encoding == UTF_8 {
        return Ok(Box::new(rest));
    }
    Ok(Box::new(DecodeReaderBytesBuilder::new().encoding(Some(encoding)).build(rest)))
}

impl Read for Text<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Text::InPlace(bytes) => bytes.read(buffer),
            Text::Streamed(reader) => reader.read(buffer),
        }
    }
}

impl BufRead for Text<'_> {
    #[inline]
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        match self {
            Text::InPlace(bytes) => Ok(bytes),
            Text::Streamed(reader) => reader.fill_buf(),
        }
    }

    #[inline]
    fn consume(&mut self, amount: usize) {
        match self {
            Text::InPlace(bytes) => bytes.consume(amount),
            Text::Streamed(reader) => reader.consume(amount),
        }
    }
}
