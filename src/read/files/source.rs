//! Where the bytes come from, and the order of the stages.

use std::fmt;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use super::bytes::{Content, shows_format};
use super::decode::decode;
use super::regular::Regular;
use super::unpack::{Archive, Format, unpack};
use super::{Note, Reading, description, text};
use crate::base::alphabet::Alphabet;
use crate::base::error::{Error, ErrorKind, Result};
use crate::read::patterns::PatternReader;

/// A file, some bytes or a stream, to be read as a text, as a WORD or as patterns.
pub struct Source(Origin);

enum Origin {
    Memory(Shared),
    File(Regular),
    /// Until it has been read.
    Stream(Mutex<Option<Box<dyn Read + Send>>>),
}

#[derive(Clone)]
struct Shared(Arc<dyn AsRef<[u8]> + Send + Sync>);

impl AsRef<[u8]> for Shared {
    fn as_ref(&self) -> &[u8] {
        (*self.0).as_ref()
    }
}

/// A source's content, and the format that it was packed in.
struct Unpacked<'a> {
    content: Content<'a>,
    format: Option<Format>,
}

impl Source {
    /// Opens a file. If a regular one changes from now on, reading it is an error.
    pub fn open(path: impl AsRef<Path>) -> Result<Source> {
        let file = File::open(path).map_err(Error::io)?;
        let metadata = file.metadata().map_err(Error::io)?;
        if metadata.is_dir() {
            return Err(Error::new(ErrorKind::Io, "this is a directory; give a file"));
        }
        if !metadata.is_file() {
            return Ok(Source::from_reader(file));
        }
        Ok(Source(Origin::File(Regular::new(file, &metadata))))
    }

    /// A source that lies in memory.
    pub fn from_bytes(bytes: impl AsRef<[u8]> + Send + Sync + 'static) -> Source {
        Source(Origin::Memory(Shared(Arc::new(bytes))))
    }

    /// A source that can be read once. A reader that is interrupted or not ready is asked again.
    pub fn from_reader(reader: impl Read + Send + 'static) -> Source {
        Source(Origin::Stream(Mutex::new(Some(Box::new(reader)))))
    }

    /// Whether it may be read more than once, as a file or bytes may, and a stream may not.
    pub fn can_be_read_again(&self) -> bool {
        !matches!(self.0, Origin::Stream(_))
    }

    fn unpacked(&self) -> Result<Unpacked<'_>> {
        let (mut content, seekable): (Content<'_>, Option<Box<dyn Archive>>) = match &self.0 {
            Origin::Memory(bytes) => {
                (Content::in_place(bytes.as_ref()), Some(Box::new(Cursor::new(bytes.clone()))))
            }
            Origin::File(file) => {
                (Content::of_file(file.clone()), Some(Box::new(BufReader::new(file.clone()))))
            }
            Origin::Stream(reader) => {
                let reader = reader.lock().unwrap_or_else(PoisonError::into_inner).take();
                let taken = || Error::new(ErrorKind::Io, "a stream can be read only once");
                (Content::streamed(reader.ok_or_else(taken)?), None)
            }
        };
        let format = Format::of(content.peek(shows_format)?)?;
        if let Some(format) = format {
            content = unpack(format, content, seekable)?;
        }
        Ok(Unpacked { content, format })
    }

    /// Reads an explicit text, checking every letter as [`recognize`](crate::recognize) does.
    ///
    /// What `recognize` accepts is read as it does, unless its second letter is plainly a quote or a
    /// number's sign. Any other text may be a list of letters or numbers,
    /// an OEIS entry or b-file, a FASTA record, raw bytes or a binary array. It may have a title, a
    /// length, quotes or a final sentinel.
    ///
    /// ```
    /// let source = sturmian::input::Source::from_bytes("01001\n");
    /// assert_eq!(source.read_text(None)?.word().finite()?.letters().collect::<Vec<u8>>(), b"abaab");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// One pass in bounded memory.
    ///
    /// # Errors
    /// [`ErrorKind::NotSturmian`] is a verdict on the letters. A file whose letters cannot be read
    /// gives another kind.
    pub fn read_text(&self, alphabet: Option<Alphabet>) -> Result<Reading> {
        let Unpacked { mut content, format } = self.unpacked()?;
        let reading = text::read(&mut content, alphabet);
        let Some(format) = format else {
            return reading;
        };
        // Damage may show first as wrong letters, and only the checksum tells it from them.
        if reading.is_err() {
            io::copy(&mut content, &mut io::sink()).map_err(Error::io)?;
        }
        let mut reading = reading?;
        reading.notes.insert(0, Note::Unpacked { format: format.name() });
        Ok(reading)
    }

    /// Reads a WORD, as [`read_description`](super::read_description) does. Its terms may also be the cells of a
    /// spreadsheet, in quotes or with empty ones at the ends of its rows.
    ///
    /// ```
    /// let source = sturmian::input::Source::from_bytes("1,2,1,3,1\n");
    /// assert_eq!(*source.read_description(None)?.word().finite()?.length(), 33u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// That of parsing. The description is kept whole, up to
    /// [`DESCRIPTION_BYTES`](crate::limits::DESCRIPTION_BYTES).
    pub fn read_description(&self, alphabet: Option<Alphabet>) -> Result<Reading> {
        description::read(decode(self.unpacked()?.content)?, alphabet)
    }

    /// Starts to read patterns.
    ///
    /// ```
    /// let source = sturmian::input::Source::from_bytes("abab\nab*b\n");
    /// let mut patterns = source.patterns(sturmian::Alphabet::AB)?;
    /// assert_eq!(patterns.next_entry()?.unwrap().letters(), Some(&b"abab"[..]));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// One pass, which keeps one pattern at a time.
    pub fn patterns(&self, alphabet: Alphabet) -> Result<PatternReader<impl BufRead>> {
        Ok(PatternReader::new(decode(self.unpacked()?.content)?, alphabet))
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Source").finish_non_exhaustive()
    }
}
