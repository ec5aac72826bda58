//! The forms of WORD that name a file, and the way from the parser to whoever reads one.

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::spelling::Speller;
use crate::compose::Word;

/// A form that names a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FileForm {
    Grammar,
    Repair,
    Text(FileLayout),
}

/// The layout that a prefix gives a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FileLayout {
    Forced(Forced),
    /// Numbers of so many bytes. Nothing is unpacked or decoded.
    Raw {
        width: usize,
    },
}

/// A layout that may also be chosen from a file's head.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Forced {
    Fasta,
    Numbers,
    Letters,
    Text,
}

pub(crate) const FILE_FORMS: [(&str, FileForm); 10] = [
    ("grammar:", FileForm::Grammar),
    ("repair:", FileForm::Repair),
    ("fasta:", FileForm::Text(FileLayout::Forced(Forced::Fasta))),
    ("numbers:", FileForm::Text(FileLayout::Forced(Forced::Numbers))),
    ("letters:", FileForm::Text(FileLayout::Forced(Forced::Letters))),
    ("text:", FileForm::Text(FileLayout::Forced(Forced::Text))),
    ("bytes:", FileForm::Text(FileLayout::Raw { width: 1 })),
    ("u16:", FileForm::Text(FileLayout::Raw { width: 2 })),
    ("u32:", FileForm::Text(FileLayout::Raw { width: 4 })),
    ("u64:", FileForm::Text(FileLayout::Raw { width: 8 })),
];

/// The files that a WORD may name.
pub(crate) trait Files {
    /// The text of an argument, if it is the name of a file, perhaps with shifts and slices.
    fn word(&mut self, written: &str, speller: &mut Speller) -> Option<Result<Word>>;

    /// The same for what follows the name of a `form`.
    fn form(&mut self, form: FileForm, written: &str, speller: &mut Speller) -> Result<Word>;

    /// Whether a text that is of no Sturmian form has been read.
    fn has_other_text(&self) -> bool {
        false
    }
}

pub(crate) struct NoFiles;

impl Files for NoFiles {
    fn word(&mut self, _: &str, _: &mut Speller) -> Option<Result<Word>> {
        None
    }

    fn form(&mut self, _: FileForm, _: &str, _: &mut Speller) -> Result<Word> {
        Err(Error::new(ErrorKind::Invalid, "this WORD names a file, and no file is read here"))
    }
}
