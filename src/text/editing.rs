//! The texts that are made from a text: its parts, its edits and its images.

use std::fmt;
use std::str::FromStr;

use num_bigint::BigUint;

use super::holding::Style;
use super::{Natural, NaturalRange, Text};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::number::Scanner;
use crate::base::spelling::{Glyph, Speller, Spelling};
use crate::compose::{Form, Word};
use crate::grammar::word::{self, Image};
use crate::read::syntax::read_morphism;

/// An image for each of some letters. It parses from rules as SageMath writes them, and prints so.
///
/// Its letters are written as those of the text that it is applied to.
///
/// ```
/// use sturmian::{Morphism, Text};
///
/// let thue_morse: Morphism = "a->ab,b->ba".parse()?;
/// let text = Text::from_letters(b"a")?.morph(&thue_morse, 700u32)?;
/// assert_eq!(text, Text::fixed_point(&thue_morse, None)?.slice(..text.finite_length()?)?);
/// # Ok::<(), sturmian::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Morphism {
    rules: word::Morphism,
    spelling: Spelling,
}

impl Morphism {
    /// The morphism with these images, in which each byte is a letter. It needs at least one, and no
    /// letter may have two.
    pub fn new<I: AsRef<[u8]>>(images: impl IntoIterator<Item = (u8, I)>) -> Result<Morphism> {
        let image = |(of, letters): (u8, I)| Image { of, letters: letters.as_ref().to_vec() };
        let rules = word::Morphism(images.into_iter().take(257).map(image).collect());
        let is_first =
            |(place, image): (usize, &Image)| rules.0[..place].iter().all(|it| it.of != image.of);
        if rules.0.is_empty() || !rules.0.iter().enumerate().all(is_first) {
            return Err(Error::new(
                ErrorKind::Invalid,
                "a morphism has one image for each of some letters",
            ));
        }
        Ok(Morphism { rules, spelling: Spelling::default() })
    }

    /// Those in the images.
    fn glyphs(&self) -> impl Iterator<Item = Glyph> {
        self.rules
            .0
            .iter()
            .flat_map(|image| &image.letters)
            .map(|&letter| self.spelling.shown(letter))
    }

    /// Its rules for the letters that the `speller` knows.
    fn respelled(&self, speller: &mut Speller) -> Result<word::Morphism> {
        let mut images = Vec::new();
        for Image { of, letters } in &self.rules.0 {
            let Ok(of) = speller.letter(self.spelling.shown(*of)) else { continue };
            let letters = letters.iter().map(|&letter| speller.letter(self.spelling.shown(letter)));
            images.push(Image { of, letters: letters.collect::<Result<_>>()? });
        }
        Ok(word::Morphism(images))
    }
}

impl FromStr for Morphism {
    type Err = Error;

    fn from_str(rules: &str) -> Result<Morphism> {
        let (mut scanner, mut speller) = (Scanner::new(rules), Speller::new(&Spelling::default()));
        let rules = read_morphism(&mut scanner, &mut speller)?;
        scanner.finish("a comma or the end")?;
        Ok(Morphism { rules, spelling: speller.spelling() })
    }
}

impl fmt::Display for Morphism {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&Form::plain(Form::morphism(&self.rules)).written_in(&self.spelling))
    }
}

impl Text {
    /// The text in which each byte is a letter.
    ///
    /// ```
    /// let text = sturmian::Text::from_letters(b"mississippi")?;
    /// assert_eq!(text.count_exact(b"issi")?, 2u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// Linear in the letters. A repetitive text keeps few rules.
    ///
    /// # Errors
    /// Past [`limits::RULES`](crate::limits::RULES), as for every method that makes a text.
    pub fn from_letters(letters: &[u8]) -> Result<Text> {
        Text::new(Word::of_letters(letters)?, Style { is_open: true, ..Style::default() })
    }

    /// The infinite fixed point of a `morphism` that starts with a letter, by default that of its first
    /// rule. The letter is given as the character that shows it.
    pub fn fixed_point(morphism: &Morphism, start: Option<char>) -> Result<Text> {
        let Morphism { rules, spelling } = morphism;
        let shows = |letter: &u8| start.is_none_or(|start| spelling.character(*letter) == start);
        let start = rules.0.iter().map(|image| image.of).find(shows).ok_or_else(|| {
            Error::new(
                ErrorKind::Invalid,
                "the letter that is to start the fixed point has no image",
            )
        })?;
        let style = Style { spelling: spelling.clone(), is_open: true, ..Style::default() };
        Text::new(Word::fix(rules, start, spelling)?, style)
    }

    /// Another word with this one's letters.
    pub(crate) fn like(&self, word: Word) -> Result<Text> {
        match word.names().is_some() && self.is_sturmian() {
            true => Ok(Text::held(word, self.style.clone())),
            false => Text::new(word, Style { is_open: true, ..self.style.clone() }),
        }
    }

    /// A word with the letters of a `speller`.
    fn made(&self, word: Word, speller: &Speller) -> Result<Text> {
        let spelling = speller.spelling();
        let order = self.style.order.clone().filter(|_| spelling == *self.spelling());
        Text::new(word, Style { spelling, order, is_open: true, ..self.style.clone() })
    }

    /// The letters in `range`, which must lie in the text. Of an infinite word, a range with no end
    /// gives an infinite word.
    ///
    /// ```
    /// let text: sturmian::Text = "fib".parse()?;
    /// let far = sturmian::parse_number("10^100")?;
    /// assert_eq!(text.slice(&far..)?.slice(..8u32)?, "1,1,1,1,1[3..11]".parse()?);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// It takes any text, as do the other methods here, and a grammar costs O(g). An infinite Sturmian word costs
    /// O(log L) big-integer operations, and bounding its slope to as many bits as the end has.
    ///
    /// # Errors
    /// Past the [`limits`](crate::limits), or if the digits of an unknown number do not decide the letters.
    pub fn slice(&self, range: impl NaturalRange) -> Result<Text> {
        let Some(circle) = self.circle() else {
            return self.like(self.word.slice(range.into_extent())?);
        };
        let part = circle.slice(range.into_extent())?;
        let word = Word::Sturmian(part.window.clone(), part.naming.names);
        let text = Text { notation: self.notation.clone(), ..Text::held(word, self.style.clone()) };
        text.engines.circle.get_or_init(|| part);
        Ok(text)
    }

    /// The cyclic shift that starts at `position`.
    pub fn shift(&self, position: impl Natural) -> Result<Text> {
        self.finite_length()?;
        self.like(self.word.shift(position.into_big())?)
    }

    /// The text read backwards.
    pub fn reverse(&self) -> Result<Text> {
        self.like(self.word.reverse()?)
    }

    /// The text with its two letters exchanged. It may be infinite, and may have no third letter.
    pub fn swap(&self) -> Result<Text> {
        self.like(self.word.swap(self.spelling())?)
    }

    /// The same Sturmian text, by a description that depends on its letters alone: the one that
    /// [`recognize`](crate::recognize) gives.
    pub fn canonical(&self) -> Result<Text> {
        self.like(Word::Sturmian(self.window()?.canonical(), self.naming().names))
    }

    /// This text and then an `other`, which may be infinite. Each keeps its characters. The result has
    /// this one's alphabet if that has them all, and else none.
    ///
    /// ```
    /// use sturmian::Text;
    ///
    /// let (long, short): (Text, Text) = ("fib:999".parse()?, "fib:998".parse()?);
    /// assert_eq!(long.join(&short)?.description(), "1x1000");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn join(&self, other: &Text) -> Result<Text> {
        self.finite_length()?;
        let mut speller = self.speller_for(other.glyphs());
        let parts = [self.respelled(&mut speller)?, other.respelled(&mut speller)?];
        self.made(Word::join(&parts)?, &speller)
    }

    /// So many copies of it.
    pub fn repeat(&self, count: impl Natural) -> Result<Text> {
        self.like(self.word.repeat(&count.into_big())?)
    }

    /// The text with a finite `other` one in place of a `range`, as in [`join`](Self::join). This text
    /// may be infinite.
    ///
    /// ```
    /// use sturmian::Text;
    ///
    /// let edited = "fib:5".parse::<Text>()?.replace(2u32..4, &Text::from_letters(b"c")?)?;
    /// assert_eq!(edited, "word:abcbabaabaab".parse()?);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn replace(&self, range: impl NaturalRange, other: &Text) -> Result<Text> {
        other.finite_length()?;
        let mut speller = self.speller_for(other.glyphs());
        let (word, other) = (self.respelled(&mut speller)?, other.respelled(&mut speller)?);
        self.made(word.replace(range.into_extent(), &other)?, &speller)
    }

    /// The text with a finite `other` one before a `position`, which may be the length.
    ///
    /// ```
    /// use sturmian::Text;
    ///
    /// let edited = "fib:3".parse::<Text>()?.insert(2u32, &Text::from_letters(b"c")?)?;
    /// assert_eq!(edited, "word:abcaab".parse()?);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn insert(&self, position: impl Natural, other: &Text) -> Result<Text> {
        let position = position.into_big();
        self.replace(&position..&position, other)
    }

    /// The text without the letters in a `range`.
    ///
    /// ```
    /// let edited = "fib".parse::<sturmian::Text>()?.delete(2u32..4)?;
    /// assert_eq!(edited.slice(..5u32)?, "word:abbab".parse()?);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn delete(&self, range: impl NaturalRange) -> Result<Text> {
        self.replace(range, &self.slice(..0u32)?)
    }

    /// The image under a `power` of a `morphism`. The text may be infinite. A letter with no image is an
    /// error.
    ///
    /// # Cost
    /// O(g) and the rules of that power, which is found by squaring.
    pub fn morph(&self, morphism: &Morphism, power: impl Natural) -> Result<Text> {
        let mut speller = self.speller_for(morphism.glyphs());
        let (word, rules) = (self.respelled(&mut speller)?, morphism.respelled(&mut speller)?);
        self.made(word.morph(&rules, &power.into_big(), &speller.spelling())?, &speller)
    }

    /// The running sums under a `modulus` of up to 256: letter i is the sum of the first i letters, with
    /// a for 0, b for 1, and so on. Without an alphabet a digit counts as itself. The text may be
    /// infinite, and a finite one grows by a letter. Without an alphabet, a modulus above 159 writes 0 as
    /// the byte 256 − `modulus`, so that the letters still sort as the sums do.
    ///
    /// ```
    /// let rote = "fib".parse::<sturmian::Text>()?.sums(2u32)?;
    /// assert_eq!(rote.slice(..8u32)?, "word:aabbbaab".parse()?);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn sums(&self, modulus: impl Natural) -> Result<Text> {
        let modulus: BigUint = modulus.into_big();
        self.like(self.word.sums(&modulus, self.spelling())?)
    }

    /// The letters at 0, `step`, twice that, and so on. The text may be infinite.
    ///
    /// ```
    /// let text: sturmian::Text = "thue-morse:100".parse()?;
    /// assert_eq!(text.every(4u32)?, "thue-morse:98".parse()?);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// A grammar grows up to `step` times, within [`RULES`](crate::limits::RULES).
    pub fn every(&self, step: impl Natural) -> Result<Text> {
        self.like(self.word.every(&step.into_big())?)
    }
}
