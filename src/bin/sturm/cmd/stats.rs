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

    fn refusal<T>(&self, measure: Measure, result: sturmian::Result<T>) -> Result<T> {
        result.at(measure.name()).map_err(|failure| match self.names.is_empty() {
            true => failure.hint("name the others to get them"),
            false => failure,
        })
    }

    fn value(&self, window: &Window, measure: Measure) -> Result<String> {
        let value = match self.rounding.places() {
            Some(places) => window.measure_decimal(measure, places),
            None => window.measure(measure).map(|value| value.to_string()),
        };
        self.refusal(measure, value)
    }

    /// Prints each measure as it is ready. A refusal comes before them all.
    fn report(&self, window: &Window, measures: &[Measure], out: &mut Output) -> Result<()> {
        let early = |&measure: &Measure| match self.rounding.places() {
            Some(places) => {
                self.refusal(measure, window.check_measure_decimal(measure, places)).map(|()| None)
            }
            // The exact sum is short, or is refused at once.
            None if measure.name() == "exponent-sum" => self.value(window, measure).map(Some),
            None => Ok(None),
        };
        let known = measures.iter().map(early).collect::<Result<Vec<Option<String>>>>()?;
        for (place, (&measure, known)) in measures.iter().zip(known).enumerate() {
            let value = known.map_or_else(|| self.value(window, measure), Ok)?;
            out.report_field(place, Field::text(measure.name(), &value))?;
            out.flush()?;
        }
        out.end_report()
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
            let prefix = window.slice(..length.clone()).at("WORD")?;
            let values = measures.iter().map(|&measure| self.value(&prefix, measure));
            let values = values.collect::<Result<Vec<String>>>()?;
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
        match self.names[..] {
            [only] => out.row(&[Field::text(only.name(), &self.value(&window, only)?)])?,
            _ => self.report(&window, &measures, out)?,
        }
        Ok(Status::Done)
    }
}

fn fields<'a>(measures: &[Measure], values: &'a [String]) -> Vec<Field<'a>> {
    measures.iter().zip(values).map(|(measure, value)| Field::text(measure.name(), value)).collect()
}
