//! The characters of an explicit text: which are letters, and which stands for a.

use std::io::BufRead;

use crate::base::alphabet::{Alphabet, same_letter};
use crate::base::bytes::{Reader, read_char};
use crate::base::error::{Error, ErrorKind, Result};

/// What comes next in a text.
pub(super) enum Token {
    /// One of the two characters. Without a given alphabet, the first one seen counts as a.
    Letter {
        is_b: bool,
    },
    /// The first b, after two characters that turn out to be the two cases of a.
    FirstB,
    /// A third character.
    Other(char),
    End,
}

pub(super) struct Characters<R> {
    pub(super) reader: Reader<R>,
    given: Option<Alphabet>,
    /// The characters for a and b, as far as they are known, in the case in which they came last.
    seen: [Option<char>; 2],
    mixed_case: bool,
    /// Whether white space or the start of the text comes just before.
    pub(super) after_space: bool,
    /// The first character of a comment other than `#` and white space.
    in_comment: Option<char>,
    comments: Comments,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Comments {
    None,
    /// They could be letters, with `#` one of the two.
    Doubtful,
    Certain,
}

impl<R: BufRead> Characters<R> {
    pub(super) fn new(reader: R, given: Option<Alphabet>) -> Characters<R> {
        Characters {
            reader: Reader::new(reader),
            given,
            seen: [given.map(|alphabet| alphabet.a()), given.map(|alphabet| alphabet.b())],
            mixed_case: false,
            after_space: true,
            in_comment: None,
            comments: Comments::None,
        }
    }

    /// The bytes to expect for a and b, unless a letter takes several.
    pub(super) fn bytes(&self) -> Option<[u8; 2]> {
        let first = self.seen[0]?;
        // Only a periodic text of one letter is expected while the second is unknown.
        let second = self.seen[1].unwrap_or(first);
        (first.is_ascii() && second.is_ascii()).then_some([first as u8, second as u8])
    }

    #[inline]
    pub(super) fn next(&mut self) -> Result<Token> {
        while let Some(character) = read_char(&mut self.reader).map_err(Error::io)? {
            let after_space = std::mem::take(&mut self.after_space);
            if self.seen.contains(&Some(character)) {
                return Ok(Token::Letter { is_b: self.seen[1] == Some(character) });
            } else if character.is_whitespace() {
                self.after_space = true;
            } else if character == '#' && after_space {
                self.skip_comment()?;
            } else {
                return Ok(self.learn(character));
            }
        }
        Ok(Token::End)
    }

    fn skip_comment(&mut self) -> Result<()> {
        if self.comments == Comments::None {
            self.comments = Comments::Doubtful;
        }
        while let Some(character) = read_char(&mut self.reader).map_err(Error::io)? {
            if matches!(character, '\n' | '\r') {
                break;
            }
            if character != '#'
                && !character.is_whitespace()
                && *self.in_comment.get_or_insert(character) != character
            {
                self.comments = Comments::Certain;
            }
        }
        self.after_space = true;
        Ok(())
    }

    /// Whether the two characters so far differ by case only, and a third would make them one.
    pub(super) fn may_be_one_letter(&self) -> bool {
        self.given.is_none() && matches!(self.seen, [Some(a), Some(b)] if same_letter(a, b))
    }

    /// Takes a new character as the next letter of the alphabet, or as a letter in another case.
    fn learn(&mut self, character: char) -> Token {
        let slot = match self.seen {
            _ if !Alphabet::allows(character) => None,
            [None, _] => Some(0),
            [_, None] => Some(1),
            [Some(a), _] if self.may_be_one_letter() && !same_letter(a, character) => {
                (self.seen[1], self.mixed_case) = (Some(character), true);
                return Token::FirstB;
            }
            [Some(a), Some(b)] => {
                self.mixed_case = true;
                let letter = Alphabet::new(a, b).ok().and_then(|seen| seen.letter(character));
                letter.map(|letter| usize::from(letter == b'b'))
            }
        };
        let Some(slot) = slot else {
            return Token::Other(character);
        };
        self.seen[slot] = Some(character);
        Token::Letter { is_b: slot == 1 }
    }

    /// The two letters, if they are given or have both been seen.
    pub(super) fn known(&self) -> Option<Alphabet> {
        self.given.or_else(|| Alphabet::new(self.seen[0]?, self.seen[1]?).ok())
    }

    /// The text's alphabet, once it has been read to the end.
    pub(super) fn alphabet(&self) -> Result<Alphabet> {
        if let Some(given) = self.given {
            return Ok(given);
        }
        let ask = |doubt: String| Error::new(ErrorKind::Invalid, doubt + ": give the alphabet");
        let could_be_letters = self.comments == Comments::Doubtful
            && self.seen[1].is_none()
            && self.in_comment.zip(self.seen[0]).is_none_or(|(x, y)| x == y);
        if could_be_letters || self.comments != Comments::None && self.seen.contains(&Some('#')) {
            return Err(ask("'#' could start a comment or be a letter".to_owned()));
        }
        let fold = |c: char| c.to_lowercase().next().filter(|_| self.mixed_case).unwrap_or(c);
        match self.seen.map(|seen| seen.map(fold)) {
            [Some(x), Some(y)] => Alphabet::new(x.min(y), x.max(y)),
            [only, _] => Ok(only.map_or(Alphabet::AB, Alphabet::around)),
        }
    }

    /// Whether the letter that was counted as a turns out to be b in `alphabet`.
    pub(super) fn is_exchanged(&self, alphabet: Alphabet) -> bool {
        self.seen[0].is_some_and(|first| first != alphabet.a() && same_letter(first, alphabet.b()))
    }
}
