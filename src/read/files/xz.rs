//! The usual blocks of an xz file, with a quick checksum.
//!
//! The crate's reader takes a CRC-64 one byte at a time, which costs several times the decoding. So the
//! blocks that `xz` writes by default are decoded here. That reader gets all that follows them: other
//! filters and checks, a damaged header, the index, and further streams.

use std::io::{self, BufRead, Cursor, Read};

use crc64fast::Digest;
use lzma_rust2::{Lzma2Reader, XzReader};

/// The header of a stream whose blocks have a CRC-64.
const STREAM_HEADER: &[u8] = b"\xfd7zXZ\0\0\x04\xe6\xd6\xb4\x46";

/// A block of no bytes, with its header, padding and CRC-64. The index counts the blocks, so the crate's
/// reader is given one of these for each that it did not see.
const EMPTY_BLOCK: [u8; 24] = *b"\x02\0\x21\x01\0\0\0\0\x37\x27\x97\xd6\0\0\0\0\0\0\0\0\0\0\0\0";
const MOST_BLOCKS: usize = 1 << 16;

const LZMA2: u8 = 0x21;

pub(super) struct Xz<R: Read> {
    /// None after a failure.
    stage: Option<Stage<R>>,
    blocks: usize,
    memory_kib: u32,
}

enum Stage<R: Read> {
    Start(R),
    /// The limit of the `Take` counts the packed bytes.
    Block {
        decoder: Box<Lzma2Reader<io::Take<R>>>,
        digest: Digest,
    },
    Rest(Box<XzReader<io::Chain<Cursor<Vec<u8>>, R>>>),
}

/// The size of the dictionary, if the `header` is sound and its block has no filter but LZMA2.
fn dictionary(header: &[u8]) -> Option<u32> {
    let (fields, checksum) = header.split_last_chunk()?;
    let mut own = flate2::Crc::new();
    own.update(fields);
    let (&[_, flags], mut rest) = fields.split_first_chunk()?;
    // The two highest flags announce sizes, which have seven bits a byte.
    for _ in 0..flags.count_ones() {
        rest = &rest[rest.iter().take(9).position(|&byte| byte < 0x80)? + 1..];
    }
    let &[LZMA2, 1, size @ 0..40, ref padding @ ..] = rest else { return None };
    let is_sound = own.sum().to_le_bytes() == *checksum && padding.iter().all(|&byte| byte == 0);
    (is_sound && flags & 0x3f == 0).then(|| (2 + u32::from(size % 2)) << (size / 2 + 11))
}

/// The next `count` bytes, or fewer at the end.
fn next_bytes(packed: impl Read, count: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    packed.take(count).read_to_end(&mut bytes).map(|_| bytes)
}

impl<R: BufRead> Xz<R> {
    pub(super) fn new(packed: R, memory_kib: u32) -> Xz<R> {
        Xz { stage: Some(Stage::Start(packed)), blocks: 0, memory_kib }
    }

    fn hand_over(&self, read: Vec<u8>, packed: R) -> Stage<R> {
        let whole = Cursor::new(read).chain(packed);
        Stage::Rest(XzReader::new_mem_limit(whole, true, self.memory_kib).into())
    }

    fn next_block(&mut self, mut packed: R) -> io::Result<Stage<R>> {
        let words = packed.fill_buf()?.first().map_or(0, |&own| u64::from(own));
        let header = next_bytes(&mut packed, 4 * (words + 1))?;
        let Some(size) = dictionary(&header).filter(|_| self.blocks < MOST_BLOCKS) else {
            let read = [STREAM_HEADER, &EMPTY_BLOCK.repeat(self.blocks), &header].concat();
            return Ok(self.hand_over(read, packed));
        };
        self.blocks += 1;
        let decoder =
            Lzma2Reader::new_mem_limit(packed.take(u64::MAX), size, self.memory_kib, None)?;
        Ok(Stage::Block { decoder: decoder.into(), digest: Digest::new() })
    }

    /// The stage after one that has no more bytes.
    fn after(&mut self, stage: Stage<R>) -> io::Result<Stage<R>> {
        match stage {
            Stage::Start(mut packed) => {
                match next_bytes(&mut packed, STREAM_HEADER.len() as u64)? {
                    header if header == STREAM_HEADER => self.next_block(packed),
                    header => Ok(self.hand_over(header, packed)),
                }
            }
            Stage::Block { decoder, digest } => {
                let mut packed = decoder.into_inner();
                let padding = (u64::MAX - packed.limit()).wrapping_neg() as usize % 4;
                let expected = [&[0; 3][..padding], &digest.sum64().to_le_bytes()].concat();
                let mut found = expected.clone();
                packed.read_exact(&mut found)?;
                if found != expected {
                    return Err(io::Error::new(
                        io::ErrorKind::InvalidData,
                        "invalid block checksum",
                    ));
                }
                self.next_block(packed.into_inner())
            }
            rest => Ok(rest),
        }
    }
}

impl<R: BufRead> Read for Xz<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            match self.stage.as_mut().ok_or(io::ErrorKind::InvalidData)? {
                Stage::Start(_) => {}
                Stage::Block { decoder, digest } => {
                    let count = decoder.read(buffer)?;
                    digest.write(&buffer[..count]);
                    if count > 0 || buffer.is_empty() {
                        return Ok(count);
                    }
                }
                Stage::Rest(reader) => return reader.read(buffer),
            }
            self.stage = self.stage.take().map(|stage| self.after(stage)).transpose()?;
        }
    }
}
