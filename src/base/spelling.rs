//! What stands for each of up to 256 letters in text.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use crate::base::advice::Advice;
use crate::base::alphabet::Alphabet;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::number::describe;

/// What a letter is written as. ASCII characters are bytes. It prints as `\xNN` unless it is visible.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Glyph {
    Byte(u8),
    Character(char),
}

impl From<char> for Glyph {
    fn from(character: char) -> Glyph {
        if character.is_ascii() {
            Glyph::Byte(character as u8)
        } else {
            Glyph::Character(character)
        }
    }
}

impl Glyph {
    /// The byte of the `\xNN` that starts `text`, if one does.
    pub(crate) fn escaped(text: &str) -> Option<Glyph> {
        let digits = text.strip_prefix("\\x")?.get(..2)?;
        let byte = u8::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))?;
        Some(Glyph::Byte(byte))
    }

    /// The same, or the character of a `\u{N}`, as a WORD and an alphabet have them. With it comes its length.
    pub(crate) fn escaped_letter(text: &str) -> Option<(Glyph, usize)> {
        let Some(rest) = text.strip_prefix("\\u{") else { return Some((Glyph::escaped(text)?, 4)) };
        let count = rest.bytes().take(6).take_while(u8::is_ascii_hexdigit).count();
        let code = u32::from_str_radix(&rest[..count], 16).ok()?;
        rest[count..].starts_with('}').then_some((char::from_u32(code)?.into(), count + 4))
    }

    /// As a WORD has it, where the `signs` have another meaning.
    pub(crate) fn in_word(self, signs: &str) -> String {
        match self {
            Glyph::Character(hidden) if !Alphabet::allows(hidden) => {
                hidden.escape_unicode().to_string()
            }
            _ => self.protected(signs),
        }
    }

    /// Its character, unless it is a byte past ASCII.
    pub(crate) fn character(self) -> Option<char> {
        match self {
            Glyph::Byte(byte) => byte.is_ascii().then_some(byte.into()),
            Glyph::Character(character) => Some(character),
        }
    }

    /// As a message shows it.
    pub(crate) fn described(self) -> String {
        self.character().map_or_else(|| self.to_string(), describe)
    }

    /// As it is written where the `signs` have another meaning.
    pub(crate) fn protected(self, signs: &str) -> String {
        match self {
            Glyph::Byte(byte) if signs.as_bytes().contains(&byte) => format!("\\x{byte:02x}"),
            _ => self.to_string(),
        }
    }
}

impl fmt::Display for Glyph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Glyph::Byte(byte) if byte.is_ascii_graphic() => char::from(byte).fmt(f),
            Glyph::Byte(byte) => write!(f, "\\x{byte:02x}"),
            Glyph::Character(character) => character.fmt(f),
        }
    }
}

/// How the letters of a [`Text`](crate::Text) are written, and how they sort.
///
/// A letter is a byte. By default it is written as that byte. An alphabet gives one character or raw
/// byte for each of the letters a, b, c, …, which then sort in that order. It parses from those
/// characters, with `\xNN` for a byte, and prints so.
///
/// ```
/// let digits: sturmian::Spelling = "012".parse()?;
/// let mut written = Vec::new();
/// digits.spell(b"abacaba", &mut written);
/// assert_eq!(written, b"0102010");
/// # Ok::<(), sturmian::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Spelling(Option<Arc<Table>>);

#[derive(PartialEq, Eq, Hash)]
struct Table {
    /// By the letter.
    glyphs: [Option<Glyph>; 256],
    is_alphabet: bool,
    pair: Option<Alphabet>,
    /// The byte of each letter, if none takes more.
    bytes: Option<[u8; 256]>,
}

/// The letter at this `place` in a, b, c, …. After the last byte comes the first.
pub(crate) fn nth_letter(place: usize) -> u8 {
    b'a'.wrapping_add(place as u8)
}

impl Spelling {
    fn of_table(
        glyphs: [Option<Glyph>; 256],
        is_alphabet: bool,
        pair: Option<Alphabet>,
    ) -> Spelling {
        let is_narrow = !glyphs.iter().any(|glyph| matches!(glyph, Some(Glyph::Character(_))));
        let byte = |letter: usize| match glyphs[letter] {
            Some(Glyph::Byte(byte)) => byte,
            _ => letter as u8,
        };
        let bytes = is_narrow.then(|| std::array::from_fn(byte));
        Spelling(Some(Arc::new(Table { glyphs, is_alphabet, pair, bytes })))
    }

    pub(crate) fn of_alphabet(given: &[Glyph]) -> Result<Spelling> {
        if !(2..=256).contains(&given.len()) {
            let message = "an alphabet has from 2 to 256 characters, such as 01";
            return Err(Error::new(ErrorKind::Syntax, message));
        }
        let mut glyphs = [None; 256];
        for (place, glyph) in given.iter().enumerate() {
            if given[..place].contains(glyph) {
                let twice = glyph.described();
                let message =
                    format!("the characters of an alphabet must differ: {twice} comes twice");
                return Err(Error::new(ErrorKind::Invalid, message));
            }
            glyphs[usize::from(nth_letter(place))] = Some(*glyph);
        }
        let pair = match given {
            [a, b] => a.character().zip(b.character()).and_then(|(a, b)| Alphabet::new(a, b).ok()),
            _ => None,
        };
        Ok(Spelling::of_table(glyphs, true, pair))
    }

    /// The spelling whose [`letters`](Self::letters) and their glyphs are `listed`, if there is one. None are listed
    /// for the default.
    #[cfg(feature = "files")]
    pub(crate) fn of_listed(listed: &[(u8, Glyph)], is_alphabet: bool) -> Option<Spelling> {
        let mut glyphs = [None; 256];
        for &(letter, glyph) in listed {
            let is_own = glyph == Glyph::Byte(letter)
                || !letter.is_ascii() && matches!(glyph, Glyph::Character(_));
            (!glyphs.contains(&Some(glyph)) && (is_alphabet || is_own)).then_some(())?;
            glyphs[usize::from(letter)] = Some(glyph);
        }
        let spelling = match listed {
            _ if is_alphabet => {
                Spelling::of_alphabet(&Vec::from_iter(listed.iter().map(|entry| entry.1))).ok()?
            }
            [] => return Some(Spelling::default()),
            _ => glyphs[..128]
                .iter()
                .all(Option::is_some)
                .then(|| Spelling::of_table(glyphs, false, None))?,
        };
        spelling.letters().eq(listed.iter().map(|entry| entry.0)).then_some(spelling)
    }

    /// The alphabet that has these `bytes` for a, b, c, …. There must be at least two.
    ///
    /// ```
    /// assert_eq!(sturmian::Spelling::from_bytes(&[1, 255])?.to_string(), r"\x01\xff");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn from_bytes(bytes: &[u8]) -> Result<Spelling> {
        Spelling::of_alphabet(&bytes.iter().copied().map(Glyph::Byte).collect::<Vec<Glyph>>())
    }

    /// Whether it is an alphabet, and so has a fixed set of letters.
    pub fn is_alphabet(&self) -> bool {
        self.0.as_ref().is_some_and(|table| table.is_alphabet)
    }

    /// The alphabet of two visible characters, neither of them white space.
    pub fn from_pair(a: char, b: char) -> Result<Spelling> {
        Alphabet::new(a, b).map(Spelling::from)
    }

    /// The characters for a and b, if it is an alphabet of two visible ones.
    pub fn as_pair(&self) -> Option<[char; 2]> {
        self.pair().map(|pair| [pair.a(), pair.b()])
    }

    pub(crate) fn pair(&self) -> Option<Alphabet> {
        self.0.as_ref()?.pair
    }

    /// The letter that a `character` stands for. In an alphabet of two, case is ignored unless they
    /// differ by case only.
    pub fn letter(&self, character: char) -> Option<u8> {
        self.pair().map_or_else(|| self.letter_of(character.into()), |pair| pair.letter(character))
    }

    /// Whether each letter is written as one byte.
    pub fn is_bytewise(&self) -> bool {
        self.0.as_ref().is_none_or(|table| table.bytes.is_some())
    }

    pub(crate) fn glyph(&self, letter: u8) -> Option<Glyph> {
        self.0.as_ref().map_or(Some(Glyph::Byte(letter)), |table| table.glyphs[usize::from(letter)])
    }

    /// The glyph of a letter of a text, or the byte itself for a sentinel.
    pub(crate) fn shown(&self, letter: u8) -> Glyph {
        self.glyph(letter).unwrap_or(Glyph::Byte(letter))
    }

    pub(crate) fn letter_of(&self, glyph: Glyph) -> Option<u8> {
        match (&self.0, glyph) {
            (None, Glyph::Byte(byte)) => Some(byte),
            (None, Glyph::Character(_)) => None,
            (Some(_), _) => self.letters().find(|&letter| self.glyph(letter) == Some(glyph)),
        }
    }

    /// All the letters that it can write, from a on.
    pub fn letters(&self) -> impl Iterator<Item = u8> {
        (0..256).map(nth_letter).filter(|&letter| self.glyph(letter).is_some())
    }

    /// The letter for the least of `count` ≤ 256 numbers. The others take the letters after it, so they
    /// sort as the numbers do. It is a, unless bytes would then run out and wrap round to 0.
    pub(crate) fn first_of(&self, count: usize) -> u8 {
        if self.is_alphabet() { b'a' } else { (256 - count).min(b'a'.into()) as u8 }
    }

    /// Puts `letters` in their order.
    pub(crate) fn sort(&self, letters: &mut [u8]) {
        match self.is_alphabet() {
            true => letters.sort_by_key(|letter| letter.wrapping_sub(b'a')),
            false => letters.sort_by_key(|&letter| self.shown(letter)),
        }
    }

    /// The character that shows a `letter`. A raw byte shows as in Latin-1.
    pub fn character(&self, letter: u8) -> char {
        match self.shown(letter) {
            Glyph::Byte(byte) => byte.into(),
            Glyph::Character(character) => character,
        }
    }

    /// Appends `letters` to `text`, with characters in UTF-8. A byte that is no letter is copied.
    pub fn spell(&self, letters: &[u8], text: &mut Vec<u8>) {
        match self.0.as_deref() {
            None => text.extend_from_slice(letters),
            Some(Table { pair: Some(pair), .. }) => pair.spell(letters, text),
            Some(Table { bytes: Some(bytes), .. }) => {
                text.extend(letters.iter().map(|&letter| bytes[usize::from(letter)]))
            }
            Some(_) => letters.iter().for_each(|&letter| match self.shown(letter) {
                Glyph::Byte(byte) => text.push(byte),
                Glyph::Character(character) => {
                    text.extend(character.encode_utf8(&mut [0; 4]).bytes())
                }
            }),
        }
    }

    /// `letters` as an alphabet is written: a byte that is not visible is `\xNN`.
    pub fn escape(&self, letters: &[u8]) -> String {
        let signs = if letters.len() > 2 { "\\" } else { "" };
        letters.iter().map(|&letter| self.shown(letter).protected(signs)).collect()
    }
}

impl From<Alphabet> for Spelling {
    fn from(pair: Alphabet) -> Spelling {
        Spelling::of_alphabet(&[pair.a().into(), pair.b().into()]).expect("the two differ")
    }
}

impl FromStr for Spelling {
    type Err = Error;

    fn from_str(mut text: &str) -> Result<Spelling> {
        let mut glyphs = Vec::new();
        while let Some(character) = text.chars().next().filter(|_| glyphs.len() <= 256) {
            if !Alphabet::allows(character) {
                let found = describe(character);
                let message = format!("{found} cannot stand for a letter; for a byte, write \\xNN");
                return Err(Error::new(ErrorKind::Invalid, message));
            }
            let (glyph, length) =
                Glyph::escaped_letter(text).unwrap_or((character.into(), character.len_utf8()));
            text = &text[length..];
            glyphs.push(glyph);
        }
        Spelling::of_alphabet(&glyphs)
    }
}

/// The default prints as nothing.
impl fmt::Display for Spelling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let letters: Vec<u8> = self.letters().filter(|_| self.is_alphabet()).collect();
        f.pad(&self.escape(&letters))
    }
}

impl fmt::Debug for Spelling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Spelling").field(&self.to_string()).finish()
    }
}

/// The letters of a text, as an engine needs them.
#[derive(Clone)]
pub(crate) struct Letters {
    /// In the order of the spelling.
    pub(crate) alphabet: Vec<u8>,
    /// From the least up.
    pub(crate) order: Vec<u8>,
    /// Whether they were given, so that one which does not occur is an absent word.
    pub(crate) are_given: bool,
}

/// Gives the letters of the glyphs in a text that is being made. Without an alphabet a byte is its
/// own letter, and a character past ASCII takes a byte past ASCII that is still free.
#[derive(Clone)]
pub(crate) struct Speller {
    given: Option<Spelling>,
    /// What the letters from 128 on stand for so far.
    high: [Option<Glyph>; 128],
}

impl Speller {
    /// It continues the `spelling`.
    pub(crate) fn new(spelling: &Spelling) -> Speller {
        let high = |place: usize| spelling.0.as_ref()?.glyphs[128 + place];
        let given = spelling.is_alphabet().then(|| spelling.clone());
        Speller { given, high: std::array::from_fn(high) }
    }

    #[cfg(feature = "files")]
    pub(crate) fn given(&self) -> Option<&Spelling> {
        self.given.as_ref()
    }

    pub(crate) fn letter(&mut self, glyph: Glyph) -> Result<u8> {
        if let Some(given) = &self.given {
            return given.letter_of(glyph).ok_or_else(|| {
                let found = glyph.described();
                let message = format!("{found} is not a letter of the alphabet {given}");
                Error::new(ErrorKind::Invalid, message)
            });
        }
        let place = match glyph {
            Glyph::Byte(byte) if byte.is_ascii() => return Ok(byte),
            Glyph::Byte(byte) => Some(usize::from(byte - 128)),
            Glyph::Character(_) => (self.high.iter().position(|entry| *entry == Some(glyph)))
                .or_else(|| self.high.iter().position(Option::is_none)),
        };
        let place = place.filter(|&place| *self.high[place].get_or_insert(glyph) == glyph);
        place.map(|place| 128 + place as u8).ok_or_else(|| {
            let message = format!(
                "{} finds no place among the other characters and bytes past ASCII",
                glyph.described()
            );
            Error::new(ErrorKind::Invalid, message).advising(Advice::GiveAlphabet { letters: None })
        })
    }

    /// The same, but a byte that an alphabet lacks may stand for itself until a morphism replaces it.
    pub(crate) fn passing_letter(&mut self, glyph: Glyph) -> Result<u8> {
        self.letter(glyph).or_else(|error| match (&self.given, glyph) {
            (Some(given), Glyph::Byte(byte)) if given.glyph(byte).is_none() => Ok(byte),
            _ => Err(error),
        })
    }

    /// The spelling of all the letters that it has given.
    pub(crate) fn spelling(&self) -> Spelling {
        let has_characters =
            self.high.iter().any(|entry| matches!(entry, Some(Glyph::Character(_))));
        let glyph = |letter: usize| match letter.checked_sub(128) {
            Some(place) => self.high[place],
            None => Some(Glyph::Byte(letter as u8)),
        };
        match &self.given {
            Some(given) => given.clone(),
            None if has_characters => Spelling::of_table(std::array::from_fn(glyph), false, None),
            None => Spelling::default(),
        }
    }
}
