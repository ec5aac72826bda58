//! `sturm lz77`.

use clap::Args;
use num_traits::ToPrimitive;
use sturmian::compress::{self, Phrase};
use sturmian::{BigUint, Rows};

use crate::args::Lines;
use crate::input::{AnyWord, Given};
use crate::outcome::{Failure, Place, Result, Status};
use crate::output::{Format, Output};

/// List the phrases of the greedy LZ77 parse: start, length, leftmost source
#[derive(Args)]
#[command(
    after_help = "Examples:\n  sturm lz77 1,2,1,3,1\n  sturm lz77 thue-morse:28 --no-overlap -c"
)]
pub(super) struct Lz77 {
    #[command(flatten)]
    word: AnyWord,

    /// End each source before its phrase starts
    #[arg(long)]
    no_overlap: bool,

    /// Make each phrase the longest match and one more letter, as Lempel and Ziv did in 1976
    #[arg(long)]
    trailing: bool,

    /// LZ-End: make each phrase the longest match that ends where an earlier phrase does, and one more letter
    #[arg(long, conflicts_with_all = ["no_overlap", "trailing"])]
    end: bool,

    /// Text, or two little-endian integers a phrase: source and length, or a new letter's byte and 0
    #[arg(long, default_value = "text")]
    format: Format,

    #[command(flatten)]
    columns: Columns,
}

/// How a parse is listed.
#[derive(Args)]
pub(super) struct Columns {
    /// Add each phrase's last letter, so that the parse can be decoded alone
    #[arg(long)]
    letters: bool,

    #[command(flatten)]
    lines: Lines,
}

impl Columns {
    pub(super) fn list(
        &self,
        word: &Given,
        phrases: Rows<Phrase>,
        out: &mut Output,
    ) -> Result<Status> {
        match self.letters {
            true => out.records(&self.lines, word, &word.with_last_letters(phrases)),
            false => out.records(&self.lines, word, &phrases),
        }
    }
}

impl Lz77 {
    fn phrases(&self, word: &Given) -> Result<Rows<Phrase>> {
        if self.end {
            return word.lz_end().at(word);
        }
        let plain = compress::Lz77::default();
        let variant = if self.no_overlap { plain.without_overlap() } else { plain };
        word.lz77_with(if self.trailing { variant.with_trailing_letter() } else { variant })
            .at(word)
    }

    /// Prints numbers of so many `bytes`.
    fn pack(&self, word: &Given, bytes: u64, out: &mut Output) -> Result<Status> {
        let Columns { letters, lines } = &self.columns;
        if self.trailing || self.end || *letters || lines.count {
            return Err(Failure::new(
                "a binary --format has no form for --trailing, --end, --letters or -c",
            ));
        }
        self.format.check(word.finite_length().at(word)?, out)?;
        out.check_bytewise("--format")?;
        let narrow = |number: &BigUint| number.to_u64().expect("the width was checked");
        let mut packed = Vec::new();
        out.list(&lines.limit, &self.phrases(word)?, (2 * bytes).into(), &mut |out, phrase| {
            let pair = match phrase.source() {
                Some(source) => [narrow(source), narrow(phrase.length())],
                None => [out.byte(word.letter(phrase.start()).at(word)?).into(), 0],
            };
            packed.clear();
            self.format.append(&pair, &mut packed);
            out.bytes(&packed)
        })
    }

    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.read(out)?;
        match self.format.bytes() {
            Some(bytes) => self.pack(&word, bytes, out),
            None => self.columns.list(&word, self.phrases(&word)?, out),
        }
    }
}
