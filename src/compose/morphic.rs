//! Images under morphisms, fixed points, running sums and the named words.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive, Zero};

use super::between::characteristic;
use super::kind::{Core, Described};
use super::{Form, InfiniteText, Word, partner};
use crate::base::bytes::ByteSet;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::spelling::Spelling;
use crate::grammar::word::{Family, Morphism, run_rich};

/// The most letters in the images of the power whose fixed point is taken.
const POWER_LETTERS: usize = 1 << 22;

fn invalid(message: String) -> Error {
    Error::new(ErrorKind::Invalid, message)
}

fn no_image(letter: u8, spelling: &Spelling) -> Error {
    let (found, rule) = (spelling.shown(letter).described(), spelling.shown(letter));
    invalid(format!("the letter {found} has no image: add a rule, such as {rule}->{rule}"))
}

impl Word {
    /// The image under a power of a `morphism`. The `spelling` is that of the messages.
    pub(crate) fn morph(
        &self,
        morphism: &Morphism,
        exponent: &BigUint,
        spelling: &Spelling,
    ) -> Result<Word> {
        if exponent.is_zero() {
            return Ok(self.clone());
        }
        let steps = exponent.to_usize().unwrap_or(usize::MAX);
        let letters =
            morphism.reach(self.letters(), steps).map_err(|letter| no_image(letter, spelling))?;
        if let Some(names) = self.names().filter(|_| exponent.is_one())
            && let [Some(&[a]), Some(&[b])] = names.map(|name| morphism.image(name))
            && a != b
        {
            return Ok(self.with_names([a, b]));
        }
        if let Word::Plain(text) = self
            && exponent.is_one()
            && letters
                .iter()
                .all(|letter| morphism.image(letter).is_none_or(|image| image.len() == 1))
        {
            let name = |letter: usize| {
                morphism.image(letter as u8).and_then(<[u8]>::first).map_or(0, |&name| name)
            };
            let names: [u8; 256] = std::array::from_fn(name);
            return text.written().renamed(|letter| names[usize::from(letter)]).map(Word::from);
        }
        let images = morphism.images(letters)?.power(exponent)?;
        let before = format!("morph({}; ", Form::morphism(morphism));
        let after = if exponent.is_one() { ")".to_owned() } else { format!("; {exponent})") };
        let Some(of) = self.infinite() else {
            return Ok(Word::made(images.apply(&self.grammar()?)?, &before, &[self], &after));
        };
        if of.recurrent_letters().iter().all(|letter| images.length(letter).is_zero()) {
            let message = "the morphism erases all but a finite part of this infinite word";
            return Err(invalid(message.to_owned() + ": take a slice of the word first"));
        }
        InfiniteText::around(&before, &of.clone(), &after, Core::Image { images, of })
            .map(Word::Infinite)
    }

    /// The infinite fixed point that starts with the letter `start`.
    pub(crate) fn fix(morphism: &Morphism, start: u8, spelling: &Spelling) -> Result<Word> {
        let letters = morphism.reach(ByteSet::from_iter([start]), usize::MAX);
        let letters = letters.map_err(|letter| no_image(letter, spelling))?;
        let name = spelling.shown(start).described();
        let Some(rest) = morphism.image(start).and_then(|image| image.strip_prefix(&[start]))
        else {
            let others = morphism
                .0
                .iter()
                .find(|image| image.letters.len() > 1 && image.letters[0] == image.of);
            let advice = others.map_or(
                ", or a power of the morphism may have one: write fix(RULES; LETTER; K)".to_owned(),
                |image| format!("; one starts with {}", spelling.shown(image.of).described()),
            );
            return Err(invalid(format!(
                "no fixed point starts with {name}, since the image of {name} does not{advice}"
            )));
        };
        let recurrent = morphism.recurrent(rest.iter().copied().collect());
        if recurrent == ByteSet::default() {
            return Err(invalid(format!(
                "no infinite fixed point starts with {name}: its images stop growing"
            )));
        }
        if let Some(names) = partner(letters, spelling).filter(|_| letters.len() == 2)
            && let Some(word) = characteristic(morphism, names)
        {
            return Ok(Word::InfiniteSturmian(word, names));
        }
        let mut trimmed = morphism.clone();
        trimmed.0.retain(|image| letters.contains(image.of));
        trimmed.0.sort_by_key(|image| (image.of != start, image.of));
        let form = Form::plain(format!("fix({})", Form::morphism(&trimmed)));
        Ok(Word::Infinite(InfiniteText::new(
            form,
            Core::Fixed { morphism: trimmed, start, letters, recurrent },
        )))
    }

    /// The same for a power of the `morphism`. It is also the fixed point of the least power that has one, if that
    /// divides the `exponent`.
    pub(crate) fn fix_power(
        morphism: &Morphism,
        start: u8,
        exponent: &BigUint,
        spelling: &Spelling,
    ) -> Result<Word> {
        if exponent.is_zero() {
            return Err(invalid("the power of a fixed point must be 1 or more".to_owned()));
        }
        let letters = morphism
            .reach(ByteSet::from_iter([start]), usize::MAX)
            .map_err(|letter| no_image(letter, spelling))?;
        let mut power = morphism.clone();
        power.0.retain(|image| letters.contains(image.of));
        // The first letters of the images come round within as many steps as there are letters.
        for steps in 1..=exponent.to_usize().unwrap_or(usize::MAX).min(letters.len()) {
            if steps > 1 {
                let too_long = || {
                    Error::new(
                        ErrorKind::Limit,
                        format!("this power's images pass the limit of {POWER_LETTERS} letters"),
                    )
                };
                power = morphism.after(&power, POWER_LETTERS).ok_or_else(too_long)?;
            }
            if power.image(start).and_then(<[u8]>::first) == Some(&start)
                && (exponent % steps).is_zero()
            {
                return Word::fix(&power, start, spelling);
            }
        }
        if exponent.is_one() {
            return Word::fix(morphism, start, spelling);
        }
        let name = spelling.shown(start).described();
        Err(invalid(format!(
            "no fixed point of this power starts with {name}, since the image of {name} does not"
        )))
    }

    /// Letter i is the sum of the first i letters under a `modulus`.
    pub(crate) fn sums(&self, modulus: &BigUint, spelling: &Spelling) -> Result<Word> {
        let modulus = modulus.to_usize().filter(|modulus| (1..=256).contains(modulus));
        let modulus =
            modulus.ok_or_else(|| invalid("the modulus of sums is from 1 to 256".to_owned()))?;
        let mut values = Box::new([0; 256]);
        for letter in self.letters().iter() {
            let is_named = spelling.is_alphabet() && spelling.glyph(letter).is_some();
            values[usize::from(letter)] = match letter {
                _ if is_named || letter >= b'a' => letter.wrapping_sub(b'a'),
                b'0'..=b'9' => letter - b'0',
                _ => {
                    let found = spelling.shown(letter).described();
                    let message = "sums count a as 0, b as 1, and a digit as itself";
                    return Err(invalid(format!("the letter {found} has no value: {message}")));
                }
            };
        }
        let (after, zero) = (format!("; {modulus})"), spelling.first_of(modulus));
        let Some(of) = self.infinite() else {
            let sums = self.grammar()?.sums(
                |letter| values[usize::from(letter)].into(),
                modulus,
                zero,
                0,
            )?;
            return Ok(Word::made(sums, "sums(", &[self], &after));
        };
        InfiniteText::around("sums(", &of.clone(), &after, Core::Sums { values, modulus, zero, of })
            .map(Word::Infinite)
    }

    /// A word of a `family`, which is infinite if it has no `order`.
    pub(crate) fn named(family: &Family, order: Option<&BigUint>) -> Result<Word> {
        if let Some(order) = order {
            let form = Some(Form::plain(format!("{}:{order}", family.name)));
            return Ok(Word::Grammar(Described { grammar: family.of_order(order)?, form }));
        }
        let spelling = &Spelling::default();
        let mut word = Word::fix(&family.morphism(), b'a', spelling)?;
        if let Some(coding) = family.coding() {
            word = word.morph(&coding, &BigUint::ONE, spelling)?;
        }
        Ok(word.infinite().map_or(word, |infinite| Word::Infinite(infinite.called(family.name))))
    }

    pub(crate) fn run_rich(order: &BigUint) -> Result<Word> {
        let form = Some(Form::plain(format!("run-rich:{order}")));
        Ok(Word::Grammar(Described { grammar: run_rich(order)?, form }))
    }
}
