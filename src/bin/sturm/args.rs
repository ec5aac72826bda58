//! The options that commands share.

use std::ops::Bound;
use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, Args, ColorChoice, ValueEnum, ValueHint};
use num_traits::ToPrimitive;
use sturmian::internal::{Choice, Internal, Sorter};
use sturmian::{BigUint, Count, Fraction, Measure, Real, Spelling, Text, parse_number};

use crate::outcome::{Place, Result};

#[derive(Args, Clone, Default)]
#[command(next_help_heading = "Options of every command")]
pub(crate) struct Common {
    /// Print one JSON object a line, with integers as decimal strings
    #[arg(long, global = true)]
    pub(crate) json: bool,

    /// Print a listing or stats as a table with a header
    #[arg(long, global = true, value_name = "FORMAT", conflicts_with = "json")]
    pub(crate) table: Option<TableFormat>,

    /// Run stats or a -c for each k, which may stand in any number; also A..=B. Several nest
    #[arg(long = "for", global = true, value_name = "k=A..B")]
    pub(crate) ranges: Vec<String>,

    /// Run stats or a -c for each WORD of a file, one a line, and give no other WORD
    #[arg(long, global = true, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub(crate) words: Option<PathBuf>,

    /// With one --for, print a conjecture for each column: name, from, modulus, residue, formula, checked
    #[arg(long, global = true)]
    pub(crate) formula: bool,

    /// The characters that stand for a, b, c, …, in and out; \xNN is a byte
    #[arg(long, global = true, value_name = "LETTERS", allow_hyphen_values = true)]
    pub(crate) alphabet: Option<Spelling>,

    /// Let no WORD name a file, whatever files there are
    #[arg(long, global = true)]
    pub(crate) no_files: bool,

    /// Ask this engine, to test it against the others
    #[arg(long, global = true, hide = true)]
    pub(crate) engine: Option<Engine>,

    /// When to colour matches; auto means on a terminal, unless NO_COLOR is set
    #[arg(long, alias = "colour", global = true, value_name = "WHEN", default_value_t)]
    pub(crate) color: ColorChoice,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum TableFormat {
    Latex,
    Markdown,
    Csv,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Engine {
    Grammar,
    Plain,
}

impl Engine {
    pub(crate) fn choice(self) -> Choice {
        match self {
            Engine::Grammar => Choice::Grammar { shortcuts: true },
            Engine::Plain => Choice::Plain(Sorter::Quickest),
        }
    }
}

#[derive(Args)]
pub(crate) struct Limit {
    /// Print at most K lines; without it, a terminal gets 100
    #[arg(short = 'm', long, value_name = "K", value_parser = parse_number)]
    pub(crate) max_count: Option<BigUint>,
}

impl Limit {
    /// The limit as a machine word: no output gets further than that.
    pub(crate) fn most(&self) -> Option<u64> {
        self.max_count.as_ref().map(|most| most.to_u64().unwrap_or(u64::MAX))
    }

    pub(crate) fn cap(&self, count: Count) -> Count {
        match &self.max_count {
            Some(most) => count.clip(most.clone()).into(),
            None => count,
        }
    }
}

/// The options of a listing that can be counted.
#[derive(Args)]
#[command(mut_arg("max_count", |arg: Arg| {
    arg.help("Print at most K lines, and cap -c; without it, a terminal gets 100")
}))]
pub(crate) struct Lines {
    /// Print only the number of lines
    #[arg(short, long)]
    pub(crate) count: bool,

    #[command(flatten)]
    pub(crate) limit: Limit,
}

/// The option of a command whose answer depends on the order of the letters.
#[derive(Args)]
pub(crate) struct Order {
    /// The letters from the least to the greatest; ba exchanges two letters, whatever the alphabet
    #[arg(long, value_name = "LETTERS", allow_hyphen_values = true)]
    pub(crate) order: Option<Spelling>,
}

impl Order {
    /// The letters of a `text`, if an order is given.
    pub(crate) fn letters(&self, text: &Text) -> Option<Vec<u8>> {
        self.order.as_ref().map(|order| text.letters_named(order))
    }
}

#[derive(Args)]
pub(crate) struct Span {
    /// Leave out what starts before A
    #[arg(long, value_name = "A", value_parser = parse_number)]
    pub(crate) from: Option<BigUint>,

    /// Leave out what starts at B or later
    #[arg(long, value_name = "B", value_parser = parse_number)]
    pub(crate) to: Option<BigUint>,
}

/// A range in the form that the library takes.
pub(crate) type Bounds = (Bound<BigUint>, Bound<BigUint>);

impl Span {
    pub(crate) const REVERSED: &str = "--from is past --to: nothing is left";

    pub(crate) fn is_reversed(&self) -> bool {
        self.from.as_ref().zip(self.to.as_ref()).is_some_and(|(from, to)| from > to)
    }

    pub(crate) fn is_given(&self) -> bool {
        self.from.is_some() || self.to.is_some()
    }

    pub(crate) fn bounds(&self) -> Bounds {
        let start = self.from.clone().map_or(Bound::Unbounded, Bound::Included);
        (start, self.to.clone().map_or(Bound::Unbounded, Bound::Excluded))
    }
}

/// Reads a measure by its name or a short name, and lists them in the help.
pub(crate) fn measure_parser() -> impl TypedValueParser<Value = Measure> {
    let described = |measure: Measure| {
        let short = measure
            .short_names()
            .first()
            .map_or(String::new(), |short| format!(" [also: {short}]"));
        PossibleValue::new(measure.name())
            .aliases(measure.short_names())
            .help(format!("{}{short}", measure.about()))
    };
    PossibleValuesParser::new(Measure::all().map(described)).try_map(|name| name.parse::<Measure>())
}

/// How a value that is no whole number is printed.
#[derive(Args, Clone)]
pub(crate) struct Rounding {
    /// Round a value that need not be whole to D decimal places
    #[arg(long, value_name = "D", value_parser = parse_number, default_value = "10")]
    digits: BigUint,

    /// Print such a value exactly, as a reduced fraction or a REAL
    #[arg(long, conflicts_with = "digits")]
    exact: bool,
}

impl Rounding {
    /// None for the exact value.
    pub(crate) fn places(&self) -> Option<u32> {
        (!self.exact).then(|| self.digits.to_u32().unwrap_or(u32::MAX))
    }

    pub(crate) fn text(&self, value: &Real) -> Result<String> {
        self.places()
            .map_or_else(|| Ok(value.to_string()), |places| value.to_decimal(places).at("--digits"))
    }

    /// The exact value in any case.
    pub(crate) fn make_exact(&mut self) {
        self.exact = true;
    }

    /// Rounding a zero checks the limit before any long work.
    pub(crate) fn check(&self) -> Result<()> {
        Fraction::from(BigUint::ZERO)
            .to_decimal(self.places().unwrap_or(0))
            .at("--digits")
            .map(drop)
    }
}
