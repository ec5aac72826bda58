//! Telling whether two texts are the same.

use std::hash::{Hash, Hasher};

use super::Text;
use super::kind::Kind;
#[cfg(doc)]
use crate::base::error::ErrorKind;
use crate::base::error::Result;
use crate::base::spelling::{Glyph, Speller};
use crate::compose::Composed;
use crate::grammar::word::Grammar;
use crate::sturmian::infinite::Word;
use crate::sturmian::word::Window;

/// A prime, and a point at which a text is read as a polynomial.
const MODULUS: u128 = (1 << 61) - 1;
const POINT: u128 = 0x0123_4567_89ab_cdef;

/// Equal texts have equal fingerprints. They serve hashing, and never an answer.
fn fingerprint(grammar: &Grammar, ranks: &[u8]) -> Option<[u128; 2]> {
    let value =
        |letter: u8| [ranks.iter().take_while(|&&own| own != letter).count() as u128, POINT];
    grammar.fold(value, |[left, scale], [right, more]| {
        [(left * more + right) % MODULUS, scale * more % MODULUS]
    })
}

impl Text {
    /// The letters that occur, in their order.
    fn used_letters(&self) -> Vec<u8> {
        let used = match &self.kind {
            Kind::Endless(own) => {
                own.slice(&0u32.into(), &u64::MAX.into()).map(|head| head.letters()).ok()
            }
            _ => None,
        };
        let used = used.unwrap_or_else(|| self.composed().letters());
        self.order().into_iter().filter(|&letter| used.contains(letter)).collect()
    }

    fn written(&self, letters: Vec<u8>) -> Vec<Glyph> {
        letters.into_iter().map(|letter| self.spelling().shown(letter)).collect()
    }

    /// Whether the two are written in the same characters, whatever their alphabets and orders.
    ///
    /// ```
    /// use sturmian::Text;
    ///
    /// let text: Text = "morph(a->0,b->1; thue-morse:700)".parse()?;
    /// assert!(text.same_text(&"fix(0->01,1->10)[..2^700]".parse()?)?);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(g) if the two have most rules in common, and else O(g log L).
    ///
    /// # Errors
    /// [`ErrorKind::Undecided`] for two infinite words that agree 2^252 times as far as their
    /// last edit, unless they are Sturmian or made alike.
    pub fn same_text(&self, other: &Text) -> Result<bool> {
        if self.length() != other.length() {
            return Ok(false);
        }
        let mut speller = Speller::new(&Default::default());
        let mut own = |text: &Text| Ok(text.respelled(&mut speller)?.with_names_ascending());
        let (first, second): (Result<Composed>, Result<Composed>) = (own(self), own(other));
        let (first, second) = (first?, second?);
        match (&first, &second) {
            (
                Composed::Sturmian { word, names },
                Composed::Sturmian { word: others, names: other_names },
            ) if names == other_names => match (word, others) {
                (Word::Infinite(word), Word::Infinite(others)) => word.same_text(others),
                _ => Ok(word.finite()?.same_text(others.finite()?)),
            },
            _ => match first.endless().zip(second.endless()) {
                None => first.grammar()?.same_text(&second.grammar()?),
                Some((first, second)) if first.is_shown_equal(&second)? => Ok(true),
                Some((first, second)) => first.differs_from(&second).map(|()| false),
            },
        }
    }

    /// Whether the letters of the two would sort alike, if they were the same text.
    pub(super) fn has_letters_of(&self, other: &Text) -> bool {
        let of = if self.style.is_open || other.style.is_open {
            Text::used_letters
        } else {
            Text::order
        };
        self.written(of(self)) == other.written(of(other))
    }
}

impl PartialEq for Text {
    fn eq(&self, other: &Text) -> bool {
        self.has_letters_of(other) && self.same_text(other).unwrap_or(false)
    }
}

impl Eq for Text {}

impl Hash for Text {
    fn hash<H: Hasher>(&self, state: &mut H) {
        // An infinite word is known by its first letters.
        let head = match self.composed() {
            Composed::Sturmian { word: Word::Infinite(word), names } => {
                word.head().map(|head| Composed::Sturmian { word: Word::Finite(head), names })
            }
            Composed::Infinite(own) => {
                own.slice(&0u32.into(), &u64::MAX.into()).ok().map(Composed::from)
            }
            finite => Some(finite),
        };
        let Some(head) = head.map(|head| head.settled(self.spelling())) else { return };
        let mut ranks: Vec<u8> = head.letters().iter().collect();
        ranks.sort_by_key(|&letter| self.spelling().shown(letter));
        head.length().hash(state);
        match head {
            Composed::Sturmian { word: Word::Finite(window), names } if ranks.len() == 2 => {
                let window: Window = if ranks == names { window } else { window.swap() };
                window.normal_form().hash(state)
            }
            Composed::Finite(own) => fingerprint(&own.grammar, &ranks).hash(state),
            _ => {}
        }
    }
}
