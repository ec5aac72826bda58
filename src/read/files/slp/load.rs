//! Reading a stored text. A right checksum is no proof of a right writer, so all else is checked too.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{
    FIRST_CHARACTER, RULES, SIGNATURE, STANDARD_WORD, Stored, VERSION, checksum, field_bits,
};
use crate::base::bytes::ByteSet;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::{FILE_RULES, LENGTH_BITS, TERMS};
use crate::base::notation::Origin;
use crate::base::rules::{EMPTY, Id, Rule};
use crate::base::spelling::{Glyph, Spelling};
use crate::compose::Word;
use crate::grammar::word::{Builder, Grammar};
use crate::sturmian::word::{Index, Window};

#[cold]
fn damaged(cause: &str) -> Error {
    Error::new(ErrorKind::Io, format!("this stored text is damaged: {cause}"))
}

fn check(is_right: bool, fault: &str) -> Result<()> {
    if is_right { Ok(()) } else { Err(damaged(fault)) }
}

/// The place of a rule among the others.
#[derive(Clone, Copy, Default)]
struct Node {
    is_used: bool,
    height: u8,
}

/// What is left of a file.
struct Rest<'a>(&'a [u8]);

impl<'a> Rest<'a> {
    fn take(&mut self, count: usize) -> Result<&'a [u8]> {
        self.0.split_off(..count).ok_or_else(|| damaged("it ends too soon"))
    }

    fn byte(&mut self) -> Result<u8> {
        Ok(self.take(1)?[0])
    }

    fn number(&mut self) -> Result<BigUint> {
        let digits = self.take(self.0.iter().take_while(|&&byte| byte >= 0x80).count() + 1)?;
        if let [only] = digits {
            return Ok((*only).into());
        }
        check(digits.len() as u64 <= LENGTH_BITS / 7 + 1, "a number is too long")?;
        let digits: Vec<u8> = digits.iter().map(|byte| byte & 0x7f).collect();
        Ok(BigUint::from_radix_le(&digits, 128).expect("each digit has seven bits"))
    }

    fn count(&mut self, most: usize) -> Result<usize> {
        self.number()?
            .to_usize()
            .filter(|&count| count <= most)
            .ok_or_else(|| damaged("a count is too great"))
    }

    fn glyph(&mut self) -> Result<Glyph> {
        let glyph =
            self.number()?.to_u64().and_then(|code| match code.checked_sub(FIRST_CHARACTER) {
                None => Some(Glyph::Byte(code as u8)),
                Some(code) => char::from_u32(code.try_into().ok()?).map(Glyph::from),
            });
        glyph.ok_or_else(|| damaged("a letter is spelled as no character"))
    }

    fn spelling(&mut self, is_alphabet: bool) -> Result<Spelling> {
        let listed = (0..self.count(256)?).map(|_| Ok((self.byte()?, self.glyph()?)));
        let listed = listed.collect::<Result<Vec<(u8, Glyph)>>>()?;
        Spelling::of_listed(&listed, is_alphabet)
            .ok_or_else(|| damaged("its letters have no valid spelling"))
    }

    fn standard_word(&mut self) -> Result<Word> {
        let names = [self.byte()?, self.byte()?];
        let terms =
            (0..self.count(TERMS)?).map(|_| self.number()).collect::<Result<Vec<BigUint>>>()?;
        let (index, start, length) = (Index::new(terms)?, self.number()?, self.number()?);
        check(names[0] != names[1], "its two letters are equal")?;
        check(
            start < *index.length() && length <= *index.length(),
            "its letters lie outside their standard word",
        )?;
        Ok(Word::Sturmian(Window::new(&index, start, length), names))
    }

    fn rules(&mut self) -> Result<Word> {
        let count = self.count(FILE_RULES)?;
        let width = field_bits(count);
        let table =
            self.take((count as u64 * width as u64).div_ceil(4).try_into().unwrap_or(usize::MAX))?;
        let field = |place: usize| {
            let bit = place as u64 * width as u64;
            let rest = &table[(bit / 8) as usize..];
            let word = rest
                .first_chunk()
                .copied()
                .unwrap_or_else(|| std::array::from_fn(|at| rest.get(at).copied().unwrap_or(0)));
            (u64::from_le_bytes(word) >> (bit % 8) & ((1 << width) - 1)) as Id
        };
        let mut builder = Builder::for_file(count)?;
        // Whether the rules can serve as they are. Ours can.
        let mut is_tidy = true;
        let (mut letters, mut nodes) = (ByteSet::default(), vec![Node::default(); count + 1]);
        for id in 1..=count {
            let [left, right] = [field(2 * id - 2), field(2 * id - 1)];
            if left as usize >= id || left != EMPTY && right as usize >= id {
                return Err(damaged(&format!("rule {id} uses itself or a later rule")));
            }
            let rule = match (left, right) {
                (EMPTY, letter) => {
                    let letter =
                        u8::try_from(letter).map_err(|_| damaged("a letter is above 255"))?;
                    is_tidy &= !letters.contains(letter);
                    letters.insert(letter);
                    Rule::Symbol(letter.into())
                }
                (base, EMPTY) => {
                    let exponent = self.number()?;
                    check(exponent > BigUint::ONE, "an exponent is below 2")?;
                    is_tidy &= builder.base(base) == base;
                    Rule::Power(base, exponent.into())
                }
                _ => Rule::Pair([left, right]),
            };
            for &part in rule.parts() {
                nodes[part as usize].is_used = true;
                nodes[id].height =
                    nodes[id].height.max(nodes[part as usize].height.saturating_add(1));
            }
            builder.push(rule)?;
        }
        let rules = builder.into_rules();
        is_tidy &= nodes[..count].iter().skip(1).all(|node| node.is_used);
        Ok(match is_tidy {
            true if nodes[count].height < u8::MAX => Grammar::with_letters(rules.into(), letters),
            true => Grammar::shallow(rules),
            false => Grammar::build(|builder| builder.copy(&rules))?,
        }
        .into())
    }
}

/// The bytes between the version and the checksum.
fn body(file: &[u8]) -> Result<&[u8]> {
    let mut rest = Rest(file);
    check(
        rest.take(SIGNATURE.len())? == SIGNATURE,
        "its signature has changed; for a file's own bytes, write text:FILE",
    )?;
    let version = rest.take(4)?.iter().rfold(0, |higher, &byte| higher << 8 | u32::from(byte));
    if version > VERSION {
        let message = format!(
            "this stored text has version {version} of the format, and this release reads up to {VERSION}: upgrade, unless the file is damaged"
        );
        return Err(Error::new(ErrorKind::Io, message));
    }
    check(version == VERSION, "it has version 0")?;
    let body = rest.take(rest.0.len().saturating_sub(4))?;
    check(
        rest.0 == checksum(&file[..file.len() - rest.0.len()]),
        "its checksum is wrong, so it was cut or changed",
    )?;
    Ok(body)
}

impl Stored {
    pub(crate) fn from_bytes(file: &[u8]) -> Result<Stored> {
        let mut rest = Rest(body(file)?);
        let flags = rest.byte()?;
        let [
            is_alphabet,
            is_open,
            is_alphabet_implied,
            is_file,
            has_two_letters,
            is_verbatim,
            is_utf8,
            is_unknown,
        ] = std::array::from_fn(|bit| flags >> bit & 1 == 1);
        check(!is_unknown && (is_alphabet || !is_alphabet_implied), "its flags are not valid")?;
        let spelling = rest.spelling(is_alphabet)?;
        let order = rest.count(256).and_then(|count| rest.take(count))?.to_vec();
        check(ByteSet::of(&order).len() == order.len(), "its order has a letter twice")?;
        let word = match rest.byte()? {
            RULES => rest.rules(),
            STANDARD_WORD => rest.standard_word(),
            _ => Err(damaged("its body is of no known kind")),
        }?;
        check(rest.0.is_empty(), "bytes follow its last rule")?;
        let letters = word.names().map_or_else(|| word.letters(), ByteSet::from_iter);
        check(
            letters.iter().all(|letter| spelling.glyph(letter).is_some()),
            "a letter has no spelling",
        )?;
        let origin = Origin { is_file, has_two_letters, is_verbatim, is_utf8 };
        Ok(Stored { word, spelling, order, is_open, is_alphabet_implied, origin })
    }
}
