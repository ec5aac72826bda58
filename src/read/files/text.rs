//! Reading an explicit text, in one pass.

use std::io::{self, BufRead};

use super::arrays::Array;
use super::codes::{Codes, Naming, is_visible};
use super::collect::{Collector, Take, Wanted};
use super::content::{Content, Lines};
use super::frame::{Frame, Head, Tally};
use super::layout::{Asked, Layout, choose};
use super::letters::{read_all, read_bytes};
use super::slp::{Stored, is_stored};
use super::unpack::{decode, is_packed, refuse_other_formats};
use super::{Note, Source};
use crate::base::bytes::ByteSet;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::notation::Origin;
use crate::base::spelling::{Glyph, Spelling};
use crate::compose::Word;
use crate::read::syntax::{FileLayout, Forced};

/// A text from a file.
pub(crate) struct Reading {
    pub(crate) word: Word,
    pub(crate) spelling: Spelling,
    pub(crate) origin: Origin,
    pub(crate) notes: Vec<Note>,
}

/// What a file holds.
pub(crate) enum Found {
    Letters(Reading),
    Stored(Stored),
}

/// What the codes of a layout stand for.
enum Coding {
    Items(Box<Codes>),
    Bytes,
    /// Bytes, of which two that are no characters are renamed.
    BytesOrPair,
}

/// The outcome of a layout's reader.
struct Read {
    coding: Coding,
    tally: Tally,
    is_utf8: bool,
}

/// The text of a `source`, in the `layout` that is named or else in the one that it has.
pub(crate) fn read_text(
    source: &Source,
    layout: Option<FileLayout>,
    spelling: &Spelling,
    wanted: Wanted,
    take: Option<Take<'_>>,
) -> Result<Found> {
    let (mut content, mut collector) =
        (source.raw()?, Collector::new(wanted, spelling, source.lender()));
    collector.take = take.filter(|_| !spelling.is_alphabet());
    let raw = |coding: Coding| Read { coding, tally: Tally::default(), is_utf8: false };
    let read = match layout {
        Some(FileLayout::Raw { width: 1 }) => {
            collector.let_pass(false);
            read_bytes(&mut content, &mut collector).map(|()| raw(Coding::Bytes))
        }
        Some(FileLayout::Raw { width }) => {
            let mut codes = Box::new(Codes::new(spelling));
            Array::raw(width)
                .read(&mut content, &mut codes, &mut collector)
                .map(|()| raw(Coding::Items(codes)))
        }
        Some(FileLayout::Forced(_)) | None => {
            let forced =
                if let Some(FileLayout::Forced(forced)) = layout { Some(forced) } else { None };
            let was_packed = is_packed(content.peek(|_| false)?);
            content = source.unpacked(content)?;
            if forced != Some(Forced::Text) {
                if is_stored(content.peek(|_| false)?) {
                    return Stored::from_bytes(&content.into_bytes()?).map(Found::Stored);
                }
                content = refuse_other_formats(content)?;
            }
            content = decode(content)?;
            let sets_aside = forced.is_some() || wanted == Wanted::Sturmian;
            let read =
                laid_out(&mut content, Asked { forced, spelling, sets_aside }, &mut collector);
            // Damage may show first as wrong letters, and only the checksum tells it from them.
            if was_packed && read.as_ref().is_err_and(|error| error.kind() != ErrorKind::Limit) {
                io::copy(&mut content, &mut io::sink()).map_err(Error::io)?;
            }
            read
        }
    };
    let Read { coding, tally, is_utf8 } =
        read.map_err(|error| collector.judged(error, spelling))?;
    let (mut kinds, stay) = (0, !matches!(coding, Coding::Items(_)) && !spelling.is_alphabet());
    let (word, Naming { spelling: found, note, .. }) = collector.finish(stay, |codes| {
        kinds = codes.len();
        match &coding {
            Coding::Items(items) => items.naming(),
            Coding::BytesOrPair if is_raw_pair(codes, is_utf8, spelling) => {
                let named = |byte: u8| (byte, Glyph::Byte(byte).to_string());
                Naming::of_ranks(&Vec::from_iter(codes.iter().map(named)), spelling)
            }
            _ => Naming::of_glyphs(codes, Glyph::Byte, spelling),
        }
    })?;
    let origin = Origin {
        is_file: true,
        has_two_letters: if spelling.is_alphabet() { spelling.letters().count() } else { kinds }
            == 2,
        is_verbatim: !matches!(coding, Coding::Items(_)) && note.is_none(),
        is_utf8,
    };
    let notes =
        tally.set_aside.into_iter().map(|part| Note::SetAside { part }).chain(note).collect();
    Ok(Found::Letters(Reading { word, spelling: found, origin, notes }))
}

/// Whether the `codes` are two bytes that are no characters, and that no alphabet names.
fn is_raw_pair(codes: ByteSet, is_utf8: bool, given: &Spelling) -> bool {
    let is_nameless = |byte: u8| {
        let is_character =
            is_visible(byte) || byte.is_ascii_whitespace() || is_utf8 && !byte.is_ascii();
        !(is_character || given.is_alphabet() && given.letter_of(Glyph::Byte(byte)).is_some())
    };
    codes.len() == 2 && codes.iter().all(is_nameless)
}

/// Chooses the layout of a content that has been unpacked and decoded, and reads it.
fn laid_out(
    content: &mut Content<'_>,
    asked: Asked<'_>,
    collector: &mut Collector<'_>,
) -> Result<Read> {
    let head = Head::new(content.peek(|_| false)?);
    let is_utf8 = str::from_utf8(head.bytes).is_ok();
    let layout = choose(head, asked)?;
    if let Layout::Text | Layout::Records(_) = layout {
        collector.let_pass(is_utf8 && matches!(layout, Layout::Text));
    }
    let mut codes = Box::new(Codes::new(asked.spelling));
    let below = |frame: &Frame, content| -> Lines<'_, '_> {
        let lines = Lines { content, number: frame.breaks + 1, is_cut: false };
        lines.content.consume(frame.start);
        lines
    };
    let read = match layout {
        Layout::Text => {
            let keeps_break = asked.spelling.is_alphabet() && asked.spelling.letter('\n').is_some();
            if keeps_break {
                read_bytes(content, collector)
            } else {
                read_all(content, collector)
            }?;
            let coding = if asked.forced.is_some() { Coding::Bytes } else { Coding::BytesOrPair };
            return Ok(Read { coding, tally: Tally::default(), is_utf8 });
        }
        Layout::NumPy => {
            Array::of_header(content)?.read(content, &mut codes, collector)?;
            Ok((Tally::default(), Coding::Items(codes)))
        }
        Layout::Records(kind) => kind
            .read(&mut below(&Frame::default(), content), collector)
            .map(|tally| (tally, Coding::Bytes)),
        Layout::Numbers(list) => list
            .read(&mut below(&list.frame, content), &mut codes, collector)
            .map(|tally| (tally, Coding::Items(codes))),
        Layout::Letters(letters) => letters
            .read(&mut below(&letters.frame, content), &mut codes, collector)
            .map(|tally| (tally, Coding::Items(codes))),
    };
    let (tally, coding) = read.map_err(|error| match error.kind() {
        ErrorKind::Syntax | ErrorKind::Limit if error.line().is_some() => {
            error.reworded(format!("{}; for every byte, write text:FILE", error.message()))
        }
        _ => error,
    })?;
    Ok(Read { coding, tally, is_utf8: false })
}
