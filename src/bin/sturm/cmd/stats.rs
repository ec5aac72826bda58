//! `sturm stats`.

use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser};
use num_traits::ToPrimitive;
use sturmian::{BigUint, Fraction, Index, parse_number};

use crate::input::StandardWord;
use crate::outcome::{Place, Result, Status};
use crate::output::{Field, Output};

/// Print measures of a word: factors, runs, squares, phrases and more
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm stats 1,2,1,3,1\n  sturm stats fib:1000 runs cubes")]
pub(super) struct Stats {
    #[command(flatten)]
    word: StandardWord,

    /// The measures to print; with one, its bare value, and with none, all of them
    #[arg(value_name = "NAME", value_parser = PossibleValuesParser::new(
        MEASURES.iter().map(|measure| PossibleValue::new(measure.name).help(measure.about))
    ))]
    names: Vec<String>,

    /// Round rational values to D decimal places
    #[arg(long, value_name = "D", value_parser = parse_number, default_value = "10")]
    digits: BigUint,

    /// Print rational values as reduced fractions
    #[arg(long, conflicts_with = "digits")]
    exact: bool,
}

struct Measure {
    name: &'static str,
    about: &'static str,
    method: Method,
}

enum Method {
    Whole(fn(&Index) -> BigUint),
    Rational(fn(&Index, Rounding) -> sturmian::Result<String>),
}

#[derive(Clone, Copy)]
enum Rounding {
    Exact,
    Places(u32),
}

const fn whole(name: &'static str, about: &'static str, of: fn(&Index) -> BigUint) -> Measure {
    Measure { name, about, method: Method::Whole(of) }
}

static MEASURES: &[Measure] = &[
    whole("length", "letters", |index| index.length().clone()),
    whole("factors", "distinct non-empty factors", Index::factor_count),
    whole("period", "the least period", Index::period),
    whole("critical-point", "the later of the two maximal suffixes' starts", Index::critical_point),
    whole("runs", "maximal repetitions", |index| index.runs().count()),
    whole("cubic-runs", "runs of exponent 3 or more", |index| {
        index.runs().with_min_exponent(Fraction::from(BigUint::from(3u32))).count()
    }),
    whole("total-run-length", "the sum of the runs' lengths", Index::total_run_length),
    Measure {
        name: "exponent-sum",
        about: "the sum of the runs' exponents",
        method: Method::Rational(|index, rounding| match rounding {
            Rounding::Exact => Ok(index.exponent_sum()?.to_string()),
            Rounding::Places(places) => index.exponent_sum_decimal(places),
        }),
    },
    Measure {
        name: "max-exponent",
        about: "the greatest exponent of a run, or 0",
        method: Method::Rational(|index, rounding| match rounding {
            Rounding::Exact => Ok(index.max_exponent().to_string()),
            Rounding::Places(places) => index.max_exponent().to_decimal(places),
        }),
    },
    whole("squares", "distinct squares uu", Index::square_count),
    whole("cubes", "distinct cubes uuu", Index::cube_count),
    whole("square-occurrences", "occurrences of squares", Index::square_occurrence_count),
    whole("lz77-phrases", "phrases of the greedy parse", |index| index.lz77().count().into()),
    whole("bwt-runs", "runs in the BWT with a sentinel", |index| index.bwt().count().into()),
    whole("lyndon-factors", "Lyndon factors, repeats counted", Index::lyndon_factor_count),
];

impl Stats {
    fn rounding(&self) -> Result<Rounding> {
        let places = self.digits.to_u32().unwrap_or(u32::MAX);
        // Rounding a zero checks the limit before any long work.
        Fraction::from(BigUint::ZERO).to_decimal(places).at("--digits")?;
        Ok(if self.exact { Rounding::Exact } else { Rounding::Places(places) })
    }

    fn measures(&self) -> Vec<&'static Measure> {
        let place = |measure: &Measure| self.names.iter().position(|name| name == measure.name);
        let wanted = |measure: &&Measure| self.names.is_empty() || place(measure).is_some();
        let mut measures: Vec<&Measure> = MEASURES.iter().filter(wanted).collect();
        measures.sort_by_key(|measure| place(measure));
        measures
    }

    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let (rounding, measures) = (self.rounding()?, self.measures());
        let index = self.word.read(out)?;
        // What may be refused goes first, so that a refusal comes before the long work.
        let mut values = vec![String::new(); measures.len()];
        for (value, measure) in values.iter_mut().zip(&measures) {
            if let Method::Rational(of) = measure.method {
                *value = of(&index, rounding).at(measure.name).map_err(|failure| {
                    if self.names.is_empty() {
                        failure.hint("name the others to get them")
                    } else {
                        failure
                    }
                })?;
            }
        }
        for (value, measure) in values.iter_mut().zip(&measures) {
            if let Method::Whole(of) = measure.method {
                *value = of(&index).to_string();
            }
        }
        let named = measures.iter().zip(&values);
        let fields: Vec<Field<'_>> = named.map(|(of, value)| Field::text(of.name, value)).collect();
        if self.names.len() == 1 {
            out.row(&fields)?
        } else {
            out.report(&fields)?
        }
        Ok(Status::Done)
    }
}
