//! The five kinds of text. An infinite word may start with a finite one, so they are defined together.

use std::sync::{Arc, Mutex};

use num_bigint::BigUint;

use super::{Directive, Form, PlainText};
use crate::base::bytes::ByteSet;
use crate::grammar::word::{Grammar, Images, Morphism};
use crate::sturmian::infinite::InfiniteWord;
use crate::sturmian::word::Window;

/// A text of any kind. A Sturmian one has the letters that stand for the engine's a and b.
#[derive(Clone)]
pub(crate) enum Word {
    Sturmian(Window, [u8; 2]),
    InfiniteSturmian(InfiniteWord, [u8; 2]),
    /// It may be Sturmian, until it is [settled](Word::settled).
    Grammar(Described),
    /// So may this.
    Plain(PlainText),
    Infinite(InfiniteText),
}

/// A grammar, and its description if it has a shorter one than its rules.
#[derive(Clone)]
pub(crate) struct Described {
    pub(crate) grammar: Grammar,
    pub(super) form: Option<Form>,
}

/// A finite text, and then a source's letters from some position on. All joins, edits and slices of
/// one source have this shape.
#[derive(Clone)]
pub(crate) struct InfiniteText(pub(super) Arc<Parts>);

pub(super) struct Parts {
    pub(super) head: Option<Word>,
    pub(super) source: Arc<Source>,
    pub(super) skipped: BigUint,
    pub(super) name: Option<&'static str>,
    /// The longest prefix so far.
    pub(super) known: Mutex<Option<Grammar>>,
}

pub(super) struct Source {
    pub(super) core: Core,
    pub(super) form: Form,
    /// The same with no family's name, so that equal sources are known by it.
    pub(super) plain: Form,
    pub(super) depth: usize,
}

pub(super) enum Core {
    Sturmian { word: InfiniteWord, names: [u8; 2], letters: ByteSet },
    Fixed { morphism: Morphism, start: u8, letters: ByteSet, recurrent: ByteSet },
    Image { images: Images, of: InfiniteText },
    Sums { values: Box<[u8; 256]>, modulus: usize, zero: u8, of: InfiniteText },
    Every { step: BigUint, of: InfiniteText },
    Episturmian(Directive),
}
