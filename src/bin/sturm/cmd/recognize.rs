//! `sturm recognize`.

use std::path::PathBuf;

use clap::Args;
use sturmian::text::Cell;
use sturmian::{ErrorKind, Text};

use crate::input::File;
use crate::outcome::{Failure, Result, Status};
use crate::output::Output;

/// Describe an explicit text as a WORD, or say where it stops being Sturmian
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm cat fib:20 | sturm recognize -\n  \
                        echo 0100101 | sturm recognize -")]
pub(super) struct Recognize {
    /// The text: plain, a list, a b-file, FASTA or raw bytes, and perhaps packed; - is stdin
    #[arg(value_hint = clap::ValueHint::FilePath)]
    file: PathBuf,
}

impl Recognize {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let file = File::open_text(&self.file)?;
        match file.source.read_text(out.alphabet) {
            Ok(found) => {
                file.tell_notes(&found);
                let text = Text::from(&found);
                out.fact("word", &*text.to_string())?;
                out.fact("alphabet", &*text.alphabet().to_string())?;
                out.end_report()?;
                Ok(Status::Done)
            }
            Err(error) => {
                let ErrorKind::NotSturmian { offset, .. } = error.kind() else {
                    return Err(Failure::at(&file, &error));
                };
                out.fact("offset", Cell::Small(offset))?;
                out.end_report()?;
                out.note(&format!("{file}: {error}"))?;
                Ok(Status::NothingFound)
            }
        }
    }
}
