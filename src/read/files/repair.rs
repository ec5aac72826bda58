//! The two files of RePair: PREFIX.R has the rules, and PREFIX.C the symbols of the text.
//!
//! Both hold 32-bit numbers, least byte first. PREFIX.R starts with the number of letters. In
//! Navarro's layout the byte of each letter follows. BigRePair and the integer and the extended RePair
//! write no such map: a letter is its own number. Then come the pairs.

use std::collections::BTreeSet;
use std::path::Path;

use foldhash::HashMap;

use super::{Note, Source};
use crate::base::bytes::ByteSet;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::memory;
use crate::base::rules::Id;
use crate::base::spelling::{Glyph, Speller};
use crate::grammar::word::Grammar;

fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Io, format!("these are no files of RePair, or they are damaged: {cause}"))
}

/// The bytes of a file, if there is room for the rules that they make.
fn bytes_of(source: &Source) -> Result<Vec<u8>> {
    let bytes = source.raw()?.into_bytes()?.into_owned();
    memory::check(bytes.len().saturating_mul(8)).map(|()| bytes)
}

/// The text of the `rules` in PREFIX.R, and of the file at the path of PREFIX.C.
pub(crate) fn read_repair(
    rules: &Source,
    text: &Path,
    speller: &mut Speller,
) -> Result<(Grammar, Option<Note>)> {
    let symbols = Source::open(text).and_then(|source| bytes_of(&source));
    let symbols = symbols.map_err(|error| error.within(&text.to_string_lossy()))?;
    read_pair(&bytes_of(rules)?, &symbols, speller)
}

fn read_pair(
    rules: &[u8],
    symbols: &[u8],
    speller: &mut Speller,
) -> Result<(Grammar, Option<Note>)> {
    let (count, rest) =
        rules.split_first_chunk().ok_or_else(|| damaged("the rules are cut short"))?;
    let count = u32::from_le_bytes(*count) as usize;
    // A map leaves whole pairs after it. If the size allows both, the first pair has several zero bytes, and a
    // map has none twice.
    let map = rest.get(..count).filter(|map| {
        (rest.len() - count).is_multiple_of(8)
            && map.iter().copied().collect::<ByteSet>().len() == count
    });
    let pairs = &rest[map.map_or(0, <[u8]>::len)..];
    let ((pairs, []), (symbols, [])) = (pairs.as_chunks::<8>(), symbols.as_chunks::<4>()) else {
        return Err(damaged("a file ends inside the map of the letters, a rule or a symbol"));
    };
    let number = |symbol: &[u8; 4]| u32::from_le_bytes(*symbol) as usize;
    let all = pairs.as_flattened().as_chunks::<4>().0.iter().chain(symbols);
    let mut used = BTreeSet::new();
    used.extend(all.map(number).filter(|&symbol| symbol < count));
    let (glyphs, note) = match used.last() {
        Some(&greatest @ 256..) if greatest + 1 < count => {
            return Err(damaged(format_args!(
                "they begin with {count} letters, and the last is not used"
            )));
        }
        Some(256..) => ranked(&used, speller)?,
        _ => {
            let byte = |symbol: usize| Glyph::Byte(map.map_or(symbol as u8, |map| map[symbol]));
            (used.iter().map(|&symbol| byte(symbol)).collect(), None)
        }
    };
    let letters =
        glyphs.into_iter().map(|glyph| speller.letter(glyph)).collect::<Result<Vec<u8>>>()?;
    let grammar = Grammar::build(|builder| {
        builder.allow(pairs.len() + symbols.len());
        let (mut letter_ids, mut ids) = (HashMap::default(), Vec::new());
        for (symbol, letter) in used.into_iter().zip(letters) {
            letter_ids.insert(symbol, builder.symbol(letter)?);
        }
        let known = |ids: &[Id], symbol: &[u8; 4]| match number(symbol).checked_sub(count) {
            Some(rule) => ids.get(rule).copied(),
            None => letter_ids.get(&number(symbol)).copied(),
        };
        for (index, pair) in pairs.iter().enumerate() {
            let parts = pair.as_chunks::<4>().0;
            let (left, right) = (known(&ids, &parts[0]).zip(known(&ids, &parts[1])))
                .ok_or_else(|| damaged(format_args!("rule {index} uses itself or a later rule")))?;
            ids.push(builder.pair(left, right)?);
        }
        let text = symbols.iter().map(|symbol| known(&ids, symbol)).collect::<Option<Vec<Id>>>();
        builder.join(text.ok_or_else(|| damaged("the text has a symbol with no rule"))?)
    })?;
    Ok((grammar, note))
}

/// Letters for some `numbers` that are not all bytes. They sort as the numbers do.
fn ranked(numbers: &BTreeSet<usize>, speller: &Speller) -> Result<(Vec<Glyph>, Option<Note>)> {
    let (spelling, count) = (speller.given().cloned().unwrap_or_default(), numbers.len());
    let most = spelling.letters().count();
    if count > most {
        let message =
            format!("the grammar has {count} different numbers, and there are only {most} letters");
        return Err(Error::new(ErrorKind::Invalid, message));
    }
    let glyph = |rank: usize| spelling.shown(spelling.first_of(count).wrapping_add(rank as u8));
    let glyphs: Vec<Glyph> = (0..count).map(glyph).collect();
    let names =
        glyphs.iter().zip(numbers).take(8).map(|(glyph, number)| format!("{glyph} for {number}"));
    let names = Vec::from_iter(names).join(", ") + if count > 8 { ", and so on" } else { "" };
    Ok((glyphs, Some(Note::Renamed { names })))
}
