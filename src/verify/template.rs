//! A WORD whose letters are places in an alphabet that is chosen later.

use crate::base::spelling::nth_letter;

/// Place 0 is this character, which no WORD has otherwise.
const FIRST: u32 = 0xe000;

/// The characters that stand for some `places` in a template.
pub(super) fn marks(places: impl IntoIterator<Item = u8>) -> String {
    places.into_iter().filter_map(|place| char::from_u32(FIRST + u32::from(place))).collect()
}

/// The template of an explicit text.
pub(super) fn explicit(places: impl IntoIterator<Item = u8>) -> String {
    format!("word:{}", marks(places))
}

/// The rules that give each place, from 0 on, one of the `images`.
pub(super) fn rules(images: impl IntoIterator<Item = String>) -> String {
    let rule = |(place, image): (u8, String)| format!("{}->{image}", marks([place]));
    (0..=u8::MAX).zip(images).map(rule).collect::<Vec<String>>().join(",")
}

/// A byte as a WORD and a PATTERN have it, where it is never a sign.
pub(super) fn escaped(byte: u8) -> String {
    if byte.is_ascii_alphanumeric() { char::from(byte).into() } else { format!("\\x{byte:02x}") }
}

/// The WORD in which each place is the letter that `write` gives.
fn written(template: &str, write: impl Fn(usize) -> String) -> String {
    let mut word = String::with_capacity(template.len());
    for character in template.chars() {
        match u32::from(character).checked_sub(FIRST) {
            Some(place) => word += &write(place as usize),
            None => word.push(character),
        }
    }
    word
}

/// The WORD in the letters a, b, c, ….
pub(super) fn plain(template: &str) -> String {
    written(template, |place| escaped(nth_letter(place)))
}

/// A template and its alphabet.
#[derive(Clone)]
pub(super) struct Plan {
    pub(super) template: String,
    pub(super) alphabet: Vec<u8>,
}

impl Plan {
    pub(super) fn is_plain(&self) -> bool {
        self.alphabet.iter().enumerate().all(|(place, &byte)| byte == nth_letter(place))
    }

    /// The WORD that is to be read in the alphabet.
    pub(super) fn written(&self) -> String {
        written(&self.template, |place| escaped(self.alphabet[place]))
    }
}
