//! The description of a text that is made from others. It holds letters, so any spelling can print it.

use std::fmt::Write;
use std::sync::Arc;

use num_traits::Zero;

use crate::base::rules::Rules;
use crate::base::spelling::{Glyph, Spelling};
use crate::grammar::engine::rule_of;
use crate::grammar::word::Morphism;

/// A letter stands as the character that is so much above it, in a private plane.
const LETTERS: u32 = 0xf_0000;

/// What would end or part the letters of a WORD.
const SIGNS: &str = "\\;,()[]@#>=^{";

/// A finite text whose description would be deeper or longer is described by its rules.
const DEEPEST: usize = 24;
const LONGEST: usize = 1 << 14;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Form {
    text: Arc<str>,
    depth: usize,
}

fn letter(character: char) -> Option<u8> {
    u32::from(character).checked_sub(LETTERS)?.try_into().ok()
}

impl Form {
    pub(crate) fn plain(text: impl Into<Arc<str>>) -> Form {
        Form { text: text.into(), depth: 0 }
    }

    pub(crate) fn letters(letters: &[u8]) -> String {
        letters.iter().filter_map(|&letter| char::from_u32(LETTERS + u32::from(letter))).collect()
    }

    pub(crate) fn morphism(morphism: &Morphism) -> String {
        let rules = morphism
            .0
            .iter()
            .map(|it| Form::letters(&[it.of]) + "->" + &Form::letters(&it.letters));
        rules.collect::<Vec<String>>().join(",")
    }

    pub(super) fn of_rules(rules: &Rules) -> Form {
        let mut text = String::from(if rules.length(rules.root()).is_zero() {
            "grammar(w=; "
        } else {
            "grammar("
        });
        for id in rules.ids() {
            let rule = rule_of(rules, id, |letter| Form::letters(&[letter]));
            write!(text, "x{}={rule}; ", id - 1).expect("a string takes all");
        }
        text.replace_range(text.len() - 2.., ")");
        Form::plain(text)
    }

    /// The `parts`, with semicolons between them, in other text.
    pub(super) fn around(before: &str, parts: &[Form], after: &str) -> Form {
        let inner: Vec<&str> = parts.iter().map(|part| &*part.text).collect();
        // In a morph, one digit alone could be a letter.
        let after = if before.starts_with("morph(") && inner.iter().all(|part| part.len() == 1) {
            format!("x1{after}")
        } else {
            after.to_owned()
        };
        let depth = parts.iter().map(|part| part.depth + 1).max().unwrap_or(0);
        Form { text: format!("{before}{}{after}", inner.join("; ")).into(), depth }
    }

    pub(super) fn is_modest(&self) -> bool {
        self.depth <= DEEPEST && self.text.len() <= LONGEST
    }

    /// Whether each of its letters would be read back from this `spelling`.
    pub(crate) fn can_be_written_in(&self, spelling: &Spelling) -> bool {
        let fits = |letter: u8| {
            spelling.glyph(letter).is_some() || spelling.letter_of(Glyph::Byte(letter)).is_none()
        };
        self.text.chars().filter_map(letter).all(fits)
    }

    pub(crate) fn written_in(&self, spelling: &Spelling) -> String {
        let mut written = String::with_capacity(self.text.len());
        for character in self.text.chars() {
            match letter(character) {
                Some(letter) => written += &spelling.shown(letter).in_word(SIGNS),
                None => written.push(character),
            }
        }
        written
    }
}
