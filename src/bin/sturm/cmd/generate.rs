//! `sturm generate`.

use clap::Args;
use num_traits::ToPrimitive;
use sturmian::verify::Generator;
use sturmian::{BigUint, Text, parse_number};

use crate::outcome::{Place, Result, Status};
use crate::output::{Output, Value};

/// Print WORDs that are hard for string algorithms, one a line
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm generate --number 5 --max-length 1000\n  \
                        sturm generate --sturmian --max-length 10^18 --seed 7")]
pub(super) struct Generate {
    #[command(flatten)]
    texts: Texts,
}

/// Which texts are drawn.
#[derive(Args)]
pub(super) struct Texts {
    /// How many texts
    #[arg(long, value_name = "K", value_parser = parse_number, default_value = "100")]
    number: BigUint,

    /// The greatest length of a text
    #[arg(long, value_name = "N", value_parser = parse_number, default_value = "100000")]
    pub(super) max_length: BigUint,

    /// The least length of a text
    #[arg(long, value_name = "N", value_parser = parse_number, default_value = "0")]
    min_length: BigUint,

    /// The most different letters in a text
    #[arg(long, value_name = "K", default_value = "4", value_parser = clap::value_parser!(u16).range(1..=256))]
    letters: u16,

    /// The same seed gives the same texts on every machine
    #[arg(long, value_name = "S", value_parser = parse_number, default_value = "0")]
    pub(super) seed: BigUint,

    /// Sturmian texts alone
    #[arg(long)]
    sturmian: bool,
}

impl Texts {
    /// No run gets further than a machine word.
    pub(super) fn number(&self) -> usize {
        self.number.to_usize().unwrap_or(usize::MAX)
    }

    /// For texts of no more than so many `letters`.
    pub(super) fn generator(&self, letters: usize) -> Result<Generator> {
        let [least, most] =
            [&self.min_length, &self.max_length].map(|length| length.to_u64().unwrap_or(u64::MAX));
        let generator = Generator::default().with_lengths(least..=most).at("--min-length")?;
        let generator = generator.with_letters(letters.min(self.letters.into())).at("--letters")?;
        Ok(if self.sturmian { generator.only_sturmian() } else { generator })
    }
}

impl Generate {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let (Generate { texts }, spelling) = (&self, out.spelling.clone());
        out.check_size(&(&texts.number * 100u32))?;
        for word in
            texts.generator(spelling.letters().count())?.words(&texts.seed).take(texts.number())
        {
            let word = match spelling.is_alphabet() {
                true => word
                    .parse::<Text>()
                    .and_then(|text| text.with_spelling(&spelling))
                    .at("--alphabet")?
                    .description(),
                false => word,
            };
            out.line("word", Value::Text(&word))?;
        }
        Ok(Status::Done)
    }
}
