//! Morphisms, their powers and their fixed points.

use std::collections::BTreeSet;

use num_bigint::BigUint;
use num_traits::Zero;

use super::builder::foretell;
use super::{Builder, Direction, Grammar, Leveller};
use crate::base::bytes::ByteSet;
use crate::base::error::Result;
use crate::base::rules::{EMPTY, Id, Rule, Rules};

/// Images of more rules than this are not cut into levels to save a few.
const COMPACTED_RULES: usize = 1 << 14;

/// After so many, the growth of some images has settled.
const STEADY_SQUARINGS: usize = 10;

/// The image of some letters, in the order in which they were given.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Morphism(pub(crate) Vec<Image>);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Image {
    pub(crate) of: u8,
    pub(crate) letters: Vec<u8>,
}

/// A morphism whose images may be huge. Each letter that is not among `letters` is its own image.
pub(crate) struct Images {
    rules: Rules,
    letters: Vec<u8>,
    roots: Vec<Id>,
}

impl Morphism {
    /// The one with these images of a, b, c, ….
    pub(crate) fn of_images(images: &[&str]) -> Morphism {
        let image = |(of, image): (u8, &&str)| Image { of, letters: image.as_bytes().to_vec() };
        Morphism((b'a'..).zip(images).map(image).collect())
    }

    pub(crate) fn renaming(letters: ByteSet, name: impl Fn(u8) -> u8) -> Morphism {
        Morphism(letters.iter().map(|of| Image { of, letters: vec![name(of)] }).collect())
    }

    pub(crate) fn image(&self, letter: u8) -> Option<&[u8]> {
        self.0.iter().find(|image| image.of == letter).map(|image| &image.letters[..])
    }

    /// This one after the `first`, unless the images pass `most` letters. Each letter in those must have an image.
    pub(crate) fn after(&self, first: &Morphism, most: usize) -> Option<Morphism> {
        let image = |letter: &u8| self.image(*letter).unwrap_or_default();
        let letters: usize =
            first.0.iter().flat_map(|it| &it.letters).map(|letter| image(letter).len()).sum();
        let composed = |it: &Image| Image {
            of: it.of,
            letters: it.letters.iter().flat_map(image).copied().collect(),
        };
        (letters <= most).then(|| Morphism(first.0.iter().map(composed).collect()))
    }

    /// The letters in the images of some `letters`, or the first of those that has no image.
    pub(crate) fn step(&self, letters: ByteSet) -> std::result::Result<ByteSet, u8> {
        letters.iter().try_fold(ByteSet::default(), |found, letter| {
            Ok(found.union(&self.image(letter).ok_or(letter)?.iter().copied().collect()))
        })
    }

    /// Some `letters` and those that up to so many `steps` lead to, or one that blocks the way.
    pub(crate) fn reach(&self, letters: ByteSet, steps: usize) -> std::result::Result<ByteSet, u8> {
        let mut found = letters;
        for _ in 0..steps {
            let more = found.union(&self.step(found)?);
            if more == std::mem::replace(&mut found, more) {
                break;
            }
        }
        Ok(found)
    }

    /// Those of the letters that `start` leads to which come again in later and later images.
    pub(crate) fn recurrent(&self, start: ByteSet) -> ByteSet {
        let all = |letters: ByteSet| self.reach(letters, 256).unwrap_or_default();
        // A path of more steps than there are letters has gone round a cycle.
        let (mut late, mut steps) = (all(start), 0..256);
        while let Some(later) =
            self.step(late).ok().filter(|&next| next != late && steps.next().is_some())
        {
            late = later;
        }
        late
    }

    /// Whether each of these `letters`, which are closed under it, leads to every other.
    ///
    /// With a letter whose image starts with itself, that makes it primitive.
    pub(crate) fn is_irreducible(&self, letters: ByteSet) -> bool {
        letters.iter().all(|letter| self.reach(ByteSet::from_iter([letter]), 256) == Ok(letters))
    }

    /// How many times it must be applied to the letter `start` to give all the factors of two letters
    /// of that letter's fixed point. No image may be empty.
    pub(crate) fn steps_to_all_pairs(&self, start: u8) -> usize {
        let image = |letter: u8| self.image(letter).unwrap_or_default();
        let (mut letters, mut pairs) = (ByteSet::from_iter([start]), BTreeSet::<[u8; 2]>::new());
        for steps in 0.. {
            let inner = letters.iter().flat_map(|letter| image(letter).array_windows().copied());
            let outer =
                pairs.iter().filter_map(|&[x, y]| Some([*image(x).last()?, *image(y).first()?]));
            let more: BTreeSet<[u8; 2]> = inner.chain(outer).collect();
            if more == pairs {
                return steps;
            }
            (letters, pairs) = (more.iter().flatten().copied().collect(), more);
        }
        unreachable!("there are few pairs")
    }

    /// Its images of those of the `letters` that have one.
    pub(crate) fn images(&self, letters: ByteSet) -> Result<Images> {
        let mut builder = Builder::default();
        let kept = || self.0.iter().filter(|image| letters.contains(image.of));
        let roots = kept().map(|image| builder.row(&image.letters)).collect::<Result<Vec<Id>>>()?;
        Ok(Images {
            rules: builder.into_rules(),
            letters: kept().map(|image| image.of).collect(),
            roots,
        })
    }
}

impl Images {
    fn root(&self, letter: u8) -> Option<Id> {
        self.letters.iter().position(|&mapped| mapped == letter).map(|place| self.roots[place])
    }

    /// The number of letters in the image of one.
    pub(crate) fn length(&self, letter: u8) -> BigUint {
        self.root(letter).map_or(BigUint::ONE, |root| self.rules.length(root).clone())
    }

    /// The letters in the images of some.
    pub(crate) fn letters_of(&self, letters: ByteSet) -> ByteSet {
        let roots: Vec<Id> = letters.iter().filter_map(|letter| self.root(letter)).collect();
        let in_images =
            self.rules.reachable(&roots).into_iter().filter_map(|id| match self.rules.rule(id) {
                Rule::Symbol(letter) => Some(*letter as u8),
                _ => None,
            });
        in_images.chain(letters.iter().filter(|&letter| self.root(letter).is_none())).collect()
    }

    /// The images of the `roots` of some `rules`.
    fn apply_in(&self, builder: &mut Builder, rules: &Rules, roots: &[Id]) -> Result<Vec<Id>> {
        let images =
            builder.substitute(&self.rules, &self.roots, Direction::Forwards, Builder::symbol)?;
        builder.substitute(rules, roots, Direction::Forwards, |builder, letter| {
            let place = self.letters.iter().position(|&mapped| u32::from(mapped) == letter);
            place.map_or_else(|| builder.symbol(letter), |place| Ok(images[place]))
        })
    }

    pub(crate) fn apply(&self, text: &Grammar) -> Result<Grammar> {
        Grammar::build(|builder| Ok(self.apply_in(builder, text, &[text.root()])?[0]))
    }

    /// This morphism after the `first`, which has the same letters.
    fn after(&self, first: &Images) -> Result<Images> {
        let mut builder = Builder::default();
        let mut roots = self.apply_in(&mut builder, &first.rules, &first.roots)?;
        // Images whose rules multiply while their lengths hardly grow are often periodic, which only
        // the levels show.
        let bits = |rules: &Rules, roots: &[Id]| {
            roots.iter().map(|&root| rules.length(root).bits()).max().unwrap_or(0)
        };
        let (size, is_slow) = (
            builder.rules.len(),
            2 * bits(&builder, &roots) < 3 * bits(&first.rules, &first.roots),
        );
        if is_slow && 2 * size > 3 * first.rules.rules.len() && size < COMPACTED_RULES {
            (builder, roots) = Leveller::new(&builder, &roots)?.finish()?;
        }
        Ok(Images { rules: builder.into_rules(), letters: first.letters.clone(), roots })
    }

    /// Its square, which is to be squared so many `more` times. The rules double each time if the images grow
    /// like a polynomial.
    fn squared(&self, more: impl FnOnce(&Images) -> u64) -> Result<Images> {
        let square = self.after(self)?;
        foretell(&self.rules, &square.rules, || more(&square)).map(|()| square)
    }

    /// A power in which each of the `letters`, which must grow, has an image of at least this `length`.
    pub(crate) fn reaching(mut self, letters: ByteSet, length: &BigUint) -> Result<Images> {
        let shortest = |images: &Images| {
            letters.iter().map(|letter| images.length(letter)).min().unwrap_or_default()
        };
        let mut gains: Vec<u64> = Vec::new();
        while shortest(&self) < *length {
            let bits = shortest(&self).bits();
            // A steady gain in bits shows a polynomial. Any other growth needs only a few more squarings.
            self = self.squared(|square| {
                let reached = shortest(square).bits();
                let gain = reached.saturating_sub(bits);
                let is_steady =
                    gains.len() > STEADY_SQUARINGS && gain <= gains[gains.len() - 1] + 1;
                if is_steady { length.bits().saturating_sub(reached) / (gain + 1) } else { 0 }
            })?;
            gains.push(shortest(&self).bits().saturating_sub(bits));
        }
        Ok(self)
    }

    /// It is found by squaring, so a morphism whose images stay short may have any `exponent`.
    pub(crate) fn power(self, exponent: &BigUint) -> Result<Images> {
        if exponent.is_zero() {
            return Morphism(Vec::new()).images(ByteSet::default());
        }
        let mut power: Option<Images> = None;
        for bit in (0..exponent.bits() - 1).rev() {
            let square = power.as_ref().unwrap_or(&self).squared(|_| bit)?;
            power = Some(if exponent.bit(bit) { square.after(&self)? } else { square });
        }
        Ok(power.unwrap_or(self))
    }

    /// The image of one letter.
    pub(crate) fn of_letter(&self, letter: u8) -> Result<Grammar> {
        Grammar::build(|builder| match self.root(letter) {
            Some(EMPTY) => Ok(EMPTY),
            Some(root) => Ok(builder.substitute(
                &self.rules,
                &[root],
                Direction::Forwards,
                Builder::symbol,
            )?[0]),
            None => builder.symbol(letter),
        })
    }
}
