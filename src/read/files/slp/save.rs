//! Writing a stored text.

use num_bigint::BigUint;

use super::{
    FIRST_CHARACTER, RULES, SIGNATURE, STANDARD_WORD, Stored, VERSION, checksum, field_bits,
};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::notation::Origin;
use crate::base::rules::{Rule, Rules};
use crate::base::spelling::{Glyph, Spelling};
use crate::compose::Word;

/// Seven bits a byte, the lowest first. The top bit says that another byte follows.
fn push_number(number: impl Into<BigUint>, bytes: &mut Vec<u8>) {
    let digits = number.into().to_radix_le(128);
    bytes.extend(digits.iter().map(|digit| digit | 0x80));
    *bytes.last_mut().expect("zero has a digit") &= 0x7f;
}

fn push_spelling(spelling: &Spelling, bytes: &mut Vec<u8>) {
    let letters: Vec<u8> =
        spelling.letters().filter(|_| *spelling != Spelling::default()).collect();
    push_number(letters.len(), bytes);
    for letter in letters {
        bytes.push(letter);
        match spelling.shown(letter) {
            Glyph::Byte(byte) => push_number(byte, bytes),
            Glyph::Character(character) => {
                push_number(FIRST_CHARACTER + u64::from(character), bytes)
            }
        }
    }
}

fn push_rules(rules: &Rules, bytes: &mut Vec<u8>) -> Result<()> {
    let (all, width) = (&rules.rules[1..], field_bits(rules.ids().len()));
    push_number(all.len(), bytes);
    memory::reserve(bytes, all.len().div_ceil(4) * width + 4)?;
    let (mut waiting, mut bits, mut exponents) = (0u64, 0, Vec::new());
    for rule in all {
        let fields = match rule {
            Rule::Pair(parts) => *parts,
            Rule::Symbol(letter) => [0, *letter],
            Rule::Power(base, count) => {
                push_number((**count).clone(), &mut exponents);
                [*base, 0]
            }
            Rule::Empty => unreachable!("only the first rule is empty"),
        };
        for field in fields {
            (waiting, bits) = (waiting | u64::from(field) << bits, bits + width);
            bytes.extend_from_slice(&waiting.to_le_bytes()[..bits / 8]);
            (waiting, bits) = (waiting >> (bits / 8 * 8), bits % 8);
        }
    }
    bytes.extend((bits > 0).then_some(waiting as u8));
    memory::extend(bytes, &exponents)
}

impl Stored {
    /// The file of a finite text.
    pub(crate) fn to_bytes(&self) -> Result<Vec<u8>> {
        let mut bytes = [&SIGNATURE[..], &VERSION.to_le_bytes()].concat();
        let Origin { is_file, has_two_letters, is_verbatim, is_utf8 } = self.origin;
        let flags = [
            self.spelling.is_alphabet(),
            self.is_open,
            self.is_alphabet_implied,
            is_file,
            has_two_letters,
            is_verbatim,
            is_utf8,
        ];
        bytes.push(flags.into_iter().rfold(0, |higher, flag| higher << 1 | u8::from(flag)));
        push_spelling(&self.spelling, &mut bytes);
        push_number(self.order.len(), &mut bytes);
        bytes.extend_from_slice(&self.order);
        match &self.word {
            // The lengths of its rules could take terabytes, and its five numbers need none of them.
            Word::Sturmian(window, names) if window.length().bits() > 64 => {
                let terms = window.index().directive();
                bytes.extend([STANDARD_WORD, names[0], names[1]]);
                push_number(terms.len(), &mut bytes);
                for number in terms.iter().chain([window.start(), window.length()]) {
                    push_number(number.clone(), &mut bytes);
                }
            }
            other => {
                bytes.push(RULES);
                push_rules(&*other.grammar()?, &mut bytes)?;
            }
        }
        let sum = checksum(&bytes);
        memory::extend(&mut bytes, &sum).map(|()| bytes)
    }
}
