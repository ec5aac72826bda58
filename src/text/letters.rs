//! The letters of a text: one, all, or a product over them.

use std::fmt;

use super::kind::Kind;
use super::natural::Stretch;
use super::{Natural, NaturalRange, RowIter, Rows, Text};
use crate::base::error::Result;
use crate::sturmian::infinite::Endless;
use crate::sturmian::word::{Letters, Window};

/// Letters in blocks, from [`Text::blocks`].
pub struct Blocks {
    current: Option<Letters>,
    /// The rest of an infinite word.
    later: Option<Endless<Window>>,
}

impl Blocks {
    /// The next letters, of which there is at least one, or `None` after the last.
    #[inline]
    pub fn next_block(&mut self) -> Result<Option<&[u8]>> {
        self.refill()?;
        Ok(self.current.as_mut().and_then(Letters::next_block))
    }

    #[inline]
    fn refill(&mut self) -> Result<()> {
        if let Some(later) = &mut self.later
            && self.current.as_mut().is_none_or(|letters| letters.peek().is_empty())
        {
            self.current = later.next().transpose()?.map(|piece| piece.letters());
        }
        Ok(())
    }

    fn one_by_one(mut self) -> RowIter<u8> {
        RowIter::of(std::iter::from_fn(move || {
            self.refill().map(|()| self.current.as_mut()?.next()).transpose()
        }))
    }
}

impl fmt::Debug for Blocks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Blocks").finish_non_exhaustive()
    }
}

impl Text {
    /// The letter at `position`, `b'a'` or `b'b'`. The text may be infinite. See [`Window::letter`].
    pub fn letter(&self, position: impl Natural) -> Result<u8> {
        let position = position.into_big();
        match &self.kind {
            Kind::Finite(window) => window.letter(position),
            Kind::Infinite(own) => own.word.slice(position.clone()..=position)?.letter(0u32),
        }
    }

    /// All the letters, one by one. The text may be infinite. [`blocks`](Self::blocks) is quicker.
    ///
    /// ```
    /// let letters = "fib".parse::<sturmian::Text>()?.letters().iter().take(8);
    /// assert_eq!(letters.collect::<sturmian::Result<Vec<u8>>>()?, b"abaababa");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn letters(&self) -> Rows<u8> {
        let iter = |text: &Text| RowIter::or_error(text.blocks(..).map(Blocks::one_by_one));
        let text = self.clone();
        Rows::new(self.clone(), iter, |text| Ok(text.length()))
            .selecting(move |rank| text.blocks(rank..).map(Blocks::one_by_one))
    }

    /// The letters in `range`, in blocks. The text may be infinite, and then so may the range.
    ///
    /// ```
    /// let text = "fib".parse::<sturmian::Text>()?.with_alphabet("01".parse()?);
    /// let (mut blocks, mut spelled) = (text.blocks(3u32..8)?, Vec::new());
    /// while let Some(block) = blocks.next_block()? {
    ///     text.alphabet().spell(block, &mut spelled);
    /// }
    /// assert_eq!(spelled, b"01010");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// See [`Letters`].
    pub fn blocks(&self, range: impl NaturalRange) -> Result<Blocks> {
        self.blocks_in(range.into_stretch())
    }

    fn blocks_in(&self, stretch: Stretch) -> Result<Blocks> {
        let window = match (&self.kind, &stretch.stop) {
            (Kind::Finite(window), _) => window.slice(stretch)?,
            (Kind::Infinite(own), Some(stop)) => match own.known_prefix() {
                Some(prefix) if stop.max(&stretch.start) <= prefix.length() => {
                    prefix.slice(stretch)?
                }
                _ => own.word.slice(stretch)?,
            },
            (Kind::Infinite(own), None) => {
                let later = Some(own.word.suffix(stretch.start).pieces());
                return Ok(Blocks { current: None, later });
            }
        };
        Ok(Blocks { current: Some(window.letters()), later: None })
    }

    /// The `product` of each letter's `value`, or `None` for the empty text. The product must be
    /// associative.
    ///
    /// ```
    /// let text: sturmian::Text = "fib:80".parse()?;
    /// let letters_b = text.fold(|letter| u64::from(letter == b'b'), |left, right| left + right)?;
    /// assert_eq!(letters_b, Some(23_416_728_348_467_685));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// See [`Window::fold`].
    pub fn fold<T: Clone>(
        &self,
        mut value: impl FnMut(u8) -> T,
        product: impl FnMut(&T, &T) -> T,
    ) -> Result<Option<T>> {
        Ok(self.window()?.fold(value(b'a'), value(b'b'), product))
    }
}
