//! A text in a file of our own format, and back.

use std::path::Path;

use super::Text;
use super::holding::Style;
use crate::base::error::Result;
use crate::base::spelling::{Speller, Spelling};
use crate::base::whole::Target;
use crate::compose::AB;
use crate::read::files::Stored;

impl Text {
    /// Writes a finite text to a file, as a grammar with its spelling and order. [`open`](Self::open) and
    /// [`read`](Self::read) know such a file by its signature, in this release and every later one. It needs the
    /// feature `files`.
    ///
    /// ```
    /// use sturmian::{Spelling, Text};
    ///
    /// # let folder = tempfile::tempdir().unwrap();
    /// # let path = folder.path().join("tm.slp");
    /// let text: Text = "thue-morse:100".parse()?;
    /// text.save(&path)?;
    /// assert_eq!(*Text::open(&path, &Spelling::default())?.text(), text);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(g). Plain letters are compressed first, in linear time.
    ///
    /// # Errors
    /// If the file cannot be written. An old one then stays as it was.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        Target::new(path.as_ref())?.write(&self.to_slp()?)
    }

    /// The bytes that [`save`](Self::save) writes.
    pub fn to_slp(&self) -> Result<Vec<u8>> {
        let Style { spelling, order, is_open, is_alphabet_implied, origin, .. } =
            self.style.clone();
        let order = order.map_or(Vec::new(), |order| order.to_vec());
        Stored { word: self.word.clone(), spelling, order, is_open, is_alphabet_implied, origin }
            .to_bytes()
    }

    /// As in any file, its characters are sought in an alphabet that is `given`. If one is not there, the alphabet
    /// spells its letters anew, as it does those of a described word.
    pub(super) fn of_stored(stored: Stored, given: &Spelling) -> Result<Text> {
        let Stored { word, spelling, order, is_open, is_alphabet_implied, origin } = stored;
        let order = (!order.is_empty()).then(|| order.into());
        let mut text = Text::new(
            word,
            Style { spelling, order, is_open, is_alphabet_implied, origin, ..Style::default() },
        )?;
        if text.word.names() != Some(AB) && !is_open {
            text = Text::held(text.word, Style { is_open: true, ..text.style });
        }
        if !given.is_alphabet() {
            return Ok(text);
        }
        match text.respelled(&mut Speller::new(given)) {
            Ok(word) => Text::new(
                word,
                Style { spelling: given.clone(), is_open: true, origin, ..Style::default() },
            ),
            Err(_) => text.with_spelling(given),
        }
    }
}
