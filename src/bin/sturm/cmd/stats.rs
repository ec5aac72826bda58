//! `sturm stats`.

use std::ops::Range;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, Args};
use num_traits::ToPrimitive;
use sturmian::{BigUint, Measure, Window, Word, parse_number};

use crate::args::{Lines, Order, Rounding};
use crate::input::AnyWord;
use crate::outcome::{Failure, Place, Result, Status, excerpt};
use crate::output::{Count, Extent, Field, Output, Value};

/// Print measures of a word: factors, runs, squares, phrases and more
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm stats 1,2,1,3,1\n  sturm stats fib:1000 runs cubes\n  \
                        sturm stats fib:40 runs --prefixes 1..20")]
#[command(mut_arg("count", |arg: Arg| arg.requires("prefixes")))]
#[command(mut_arg("max_count", |arg: Arg| arg.requires("prefixes")))]
pub(super) struct Stats {
    #[command(flatten)]
    word: AnyWord,

    /// The measures to print; with one, its bare value, and with none, all of them
    #[arg(value_name = "NAME", value_parser = PossibleValuesParser::new(
        Measure::all().map(|measure| PossibleValue::new(measure.name()).help(measure.about()))
    ).try_map(|name| name.parse::<Measure>()))]
    names: Vec<Measure>,

    #[command(flatten)]
    rounding: Rounding,

    /// For each length from A to before B, print it and the measures of that prefix on one line
    #[arg(long, value_name = "A..B", value_parser = parse_lengths)]
    prefixes: Option<Lengths>,

    #[command(flatten)]
    order: Order,

    #[command(flatten)]
    lines: Lines,
}

#[derive(Clone)]
struct Lengths {
    start: BigUint,
    end: Option<BigUint>,
}

fn parse_lengths(text: &str) -> std::result::Result<Lengths, String> {
    let (start, end) =
        text.split_once("..").ok_or("write the lengths like 1..100, or 1.. for all")?;
    let number = |text: &str| parse_number(text).map_err(|error| error.message().to_owned());
    let start = if start.is_empty() { BigUint::ZERO } else { number(start)? };
    let end = match end.strip_prefix('+') {
        Some(count) => Some(number(count)? + &start),
        None => (!end.is_empty()).then(|| number(end)).transpose()?,
    };
    Ok(Lengths { start, end })
}

impl Lengths {
    fn within(&self, window: &Window) -> Result<Range<BigUint>> {
        let (start, past) = (self.start.clone(), window.length() + 1u32);
        let end = self.end.clone().unwrap_or_else(|| past.clone());
        if end > past || start > past {
            let length = excerpt(&window.length().to_string());
            return Err(Failure::new(format!(
                "--prefixes: the range passes the end: the length is {length}"
            )));
        }
        if start > end {
            return Err(Failure::new("--prefixes: the range ends before it starts"));
        }
        Ok(start..end)
    }
}

impl Stats {
    /// Each one once, in the order given.
    fn measures(&self) -> Vec<Measure> {
        let place = |measure: &Measure| self.names.iter().position(|name| name == measure);
        let wanted = |measure: &Measure| self.names.is_empty() || place(measure).is_some();
        let mut measures: Vec<Measure> = Measure::all().filter(wanted).collect();
        measures.sort_by_key(place);
        measures
    }

    fn values(&self, window: &Window, measures: &[Measure]) -> Result<Vec<String>> {
        // What may be refused goes first, so that a refusal comes before the long work.
        let mut values = vec![String::new(); measures.len()];
        let mut turns: Vec<usize> = (0..measures.len()).collect();
        turns.sort_by_key(|&turn| measures[turn].is_integer());
        for turn in turns {
            let value = match self.rounding.places() {
                Some(places) => window.measure_decimal(measures[turn], places),
                None => window.measure(measures[turn]).map(|value| value.to_string()),
            };
            values[turn] =
                value.at(measures[turn].name()).map_err(|failure| match self.names.is_empty() {
                    true => failure.hint("name the others to get them"),
                    false => failure,
                })?;
        }
        Ok(values)
    }

    fn of_prefixes(
        &self,
        window: &Window,
        lengths: Range<BigUint>,
        out: &mut Output,
    ) -> Result<Status> {
        let mut measures = self.measures();
        if self.names.is_empty() || out.json {
            measures.retain(|measure| measure.name() != "length");
        }
        // No measure is above L³, with its decimal places or its denominator.
        let columns = 3 * measures.len() as u64 + 1;
        let width = out.width(columns, &lengths.end) + self.rounding.places().unwrap_or(0);
        let extent = Extent { count: Count::Exact(&|| &lengths.end - &lengths.start), width };
        let count = (&lengths.end - &lengths.start).to_u64().unwrap_or(u64::MAX);
        out.lines(&self.lines, extent, 0..count, |out, offset| {
            let length = &lengths.start + offset;
            let values = self.values(&window.slice(..length.clone()).at("WORD")?, &measures)?;
            out.row(
                &[&[Field::number("length", &length)], &fields(&measures, &values)[..]].concat(),
            )
        })
    }

    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        self.rounding.check()?;
        let (word, measures) = (self.word.read_any(out)?, self.measures());
        let window = match (&word, &self.prefixes) {
            (Word::Infinite(word), None) if matches!(measures[..], [only] if only.name() == "max-exponent") =>
            {
                let exponent = word.max_exponent().at(self.word.place())?;
                let text = exponent.map(|exponent| self.rounding.text(&exponent)).transpose()?;
                out.row(&[Field::new(
                    "max-exponent",
                    text.as_deref().map_or(Value::of_count(None), Value::Text),
                )])?;
                return Ok(Status::Done);
            }
            (Word::Infinite(word), Some(Lengths { start, end: Some(end) })) => {
                word.slice(..end.max(start).max(&BigUint::ONE) - 1u32)
            }
            _ => word.finite().cloned(),
        };
        let window = self.order.apply(&window.at(self.word.place())?);
        if measures.iter().any(|measure| measure.depends_on_order()) {
            out.note_order(&self.order)?;
        }
        if let Some(lengths) = &self.prefixes {
            return self.of_prefixes(&window, lengths.within(&window)?, out);
        }
        let values = self.values(&window, &measures)?;
        if self.names.len() == 1 {
            out.row(&fields(&measures, &values))?
        } else {
            out.report(&fields(&measures, &values))?
        }
        Ok(Status::Done)
    }
}

fn fields<'a>(measures: &[Measure], values: &'a [String]) -> Vec<Field<'a>> {
    measures.iter().zip(values).map(|(measure, value)| Field::text(measure.name(), value)).collect()
}
