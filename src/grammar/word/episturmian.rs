//! Iterated palindromic closure, by the formula of Justin, *Episturmian Morphisms and a Galois Theorem on Continued
//! Fractions*.
//!
//! The morphism of a letter x puts x before each other letter. Let μ be the product of those of the letters so far. One
//! more letter x then puts μ(x) before the palindrome.

use num_bigint::BigUint;

use super::{Builder, Grammar};
use crate::base::bytes::ByteSet;
use crate::base::error::Result;
use crate::base::rules::{EMPTY, Id};

/// Copies in a row of one letter of a directive word.
#[derive(Clone)]
pub(crate) struct Step {
    pub(crate) letter: u8,
    pub(crate) count: BigUint,
}

pub(crate) struct Closure {
    builder: Builder,
    /// Each letter, and its image under μ.
    images: Vec<(u8, Id)>,
    palindrome: Id,
}

impl Closure {
    /// That of the empty word. Only these `letters` will follow.
    pub(crate) fn new(letters: ByteSet) -> Result<Closure> {
        let mut builder = Builder::default();
        let images = letters
            .iter()
            .map(|letter| Ok((letter, builder.symbol(letter)?)))
            .collect::<Result<_>>()?;
        Ok(Closure { builder, images, palindrome: EMPTY })
    }

    fn image(&self, letter: u8) -> Id {
        self.images.iter().find(|image| image.0 == letter).map_or(EMPTY, |image| image.1)
    }

    pub(crate) fn extend(&mut self, steps: &[Step]) -> Result<()> {
        for Step { letter, count } in steps {
            let prefix = self.builder.power(self.image(*letter), count.clone())?;
            self.palindrome = self.builder.pair(prefix, self.palindrome)?;
            for (_, image) in self.images.iter_mut().filter(|image| image.0 != *letter) {
                *image = self.builder.pair(prefix, *image)?;
            }
        }
        Ok(())
    }

    pub(crate) fn image_length(&self, letter: u8) -> &BigUint {
        self.builder.length(self.image(letter))
    }

    pub(crate) fn finish(self) -> Grammar {
        Grammar::shallow(self.builder.finish(self.palindrome))
    }
}
