//! `sturm recognize`.

use std::path::PathBuf;

use clap::Args;
use sturmian::{ErrorKind, recognize};

use crate::input::Source;
use crate::outcome::{Failure, Result, Status};
use crate::output::{Field, Output};

/// Describe an explicit text as a WORD, or say where it stops being Sturmian
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm cat fib:20 | sturm recognize -\n  \
                        echo 0100101 | sturm recognize -")]
pub(super) struct Recognize {
    /// The text, in which white space is not counted; - is stdin
    file: PathBuf,
}

impl Recognize {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let source = Source::open(&self.file)?;
        let found = recognize(source.text()?, out.alphabet);
        match found {
            Ok(found) => {
                let (word, alphabet) = (found.word().to_string(), found.alphabet().to_string());
                out.report(&[Field::text("word", &word), Field::text("alphabet", &alphabet)])?;
                Ok(Status::Done)
            }
            Err(error) => {
                let ErrorKind::NotSturmian { offset, .. } = error.kind() else {
                    return Err(Failure::at(&source, &error));
                };
                out.report(&[Field::number("offset", &offset.into())])?;
                out.note(&format!("{source}: {error}"))?;
                Ok(Status::NothingFound)
            }
        }
    }
}
