//! The WORD syntax.

use std::str::FromStr;

use super::selectors::Selectors;
use super::terms::{Sequence, Terms};
use super::{slips, slopes};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::base::number::Scanner;
use crate::sturmian::infinite::{InfiniteWord, Word};
use crate::sturmian::word::{Index, Window};

impl FromStr for Word {
    type Err = Error;

    fn from_str(text: &str) -> Result<Word> {
        parse(text).map_err(|error| slips::explain(text, error, |mended| parse(mended).is_ok()))
    }
}

fn parse(text: &str) -> Result<Word> {
    let (scanner, mut selectors) = (&mut Scanner::new(text), Selectors::default());
    // Exchanging the letters commutes with everything else, so it is done once, at the end.
    let (mut reversals, mut is_swapped) = (Vec::new(), false);
    loop {
        scanner.skip_blank();
        let reverses = scanner.eat("reverse(");
        if !reverses && !scanner.eat("swap(") {
            break;
        }
        if reversals.len() == limits::NESTING {
            return Err(scanner.too_deep());
        }
        is_swapped ^= !reverses;
        reversals.push(reverses);
    }
    // A long sequence is built only when the rest of the text is known to be right.
    let word = slopes::read(scanner)?;
    let sequence = word.is_none().then(|| Terms::read(scanner)).transpose()?;
    while let Some(reverses) = reversals.pop() {
        selectors.read(scanner)?;
        let at = scanner.at;
        scanner.expect(")")?;
        if reverses {
            selectors.push_reversal(at);
        }
    }
    selectors.read_last(scanner)?;
    let word = word.map(Ok).or_else(|| sequence.map(Sequence::build)).expect("one was read")?;
    let word = selectors.apply(word, scanner)?;
    Ok(if is_swapped { word.swap() } else { word })
}

impl Word {
    /// [`Window::select`], for a word of either kind.
    ///
    /// ```
    /// let word: sturmian::Word = "fib".parse()?;
    /// assert_eq!(word.select("[3..][..5]")?.finite()?.letters().collect::<Vec<u8>>(), b"ababa");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// That of reading the numbers, and of a [`slice`](Self::slice).
    pub fn select(&self, selectors: &str) -> Result<Word> {
        let (mut scanner, mut all) = (Scanner::new(selectors), Selectors::default());
        all.read_last(&mut scanner)?;
        all.apply(self.clone(), &scanner)
    }
}

impl FromStr for InfiniteWord {
    type Err = Error;

    fn from_str(text: &str) -> Result<InfiniteWord> {
        match text.parse()? {
            Word::Infinite(word) => Ok(word),
            Word::Finite(_) => {
                Err(Error::new(ErrorKind::Invalid, "this word is finite: read it as a Window"))
            }
        }
    }
}

impl Window {
    /// Applies shifts and slices that are written as they would be after a word.
    ///
    /// ```
    /// use sturmian::Window;
    ///
    /// let word: Window = "fib:10".parse()?;
    /// assert_eq!(word.select("@3[-5..]")?, word.shift(3u32)?.slice(139u32..)?);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// That of reading the numbers.
    pub fn select(&self, selectors: &str) -> Result<Window> {
        Word::Finite(self.clone()).select(selectors)?.finite().cloned()
    }
}

impl FromStr for Window {
    type Err = Error;

    fn from_str(text: &str) -> Result<Window> {
        text.parse::<Word>()?.finite().cloned()
    }
}

impl FromStr for Index {
    type Err = Error;

    fn from_str(text: &str) -> Result<Index> {
        text.parse::<Window>()?.as_standard().cloned().ok_or_else(|| {
            let message =
                "this is a shift or a slice, not a whole standard word: read it as a Window";
            Error::new(ErrorKind::Invalid, message)
        })
    }
}
