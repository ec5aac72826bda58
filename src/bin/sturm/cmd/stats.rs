//! `sturm stats`.

use std::ops::Range;
use std::sync::OnceLock;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::thread;

use clap::{Arg, Args};
use sturmian::internal::{Internal, is_general};
use sturmian::text::Cell;
use sturmian::{BigUint, Count, ErrorKind, Measure, Text, parse_number};

use crate::args::{Lines, Order, Rounding, measure_parser};
use crate::input::{AnyWord, Given};
use crate::outcome::{Failure, Place, Result, Status, excerpt};
use crate::output::{Extent, Output};

/// The measures of a shorter text take less time than a thread is worth.
const SHARED_LETTERS: usize = 1 << 14;

/// Print measures of a word: factors, runs, squares, phrases and more
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm stats 1,2,1,3,1\n  sturm stats fib:1000 runs cubes\n  \
                        sturm stats fib:40 runs --prefixes 1..20\n  \
                        sturm stats fib:k r z --for k=3..=9 --table markdown")]
#[command(mut_arg("count", |arg: Arg| arg.requires("prefixes")))]
#[command(mut_arg("max_count", |arg: Arg| arg.requires("prefixes")))]
pub(super) struct Stats {
    #[command(flatten)]
    word: AnyWord,

    /// The measures to print; with one, its bare value, and with none, those that apply
    #[arg(value_name = "NAME", value_parser = measure_parser())]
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
    fn within(&self, word: &Given) -> Result<Range<BigUint>> {
        let start = self.start.clone();
        let end = match &self.end {
            Some(end) => end.clone(),
            None => word.finite_length().at(word)? + 1u32,
        };
        if Count::from((&end).max(&start).max(&BigUint::ONE) - 1u32) > word.length() {
            let length = excerpt(&word.length().to_string());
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
    /// Each named one once, in the order given, or else those of the `text`.
    fn measures(&self, text: &Text) -> Vec<Measure> {
        if self.names.is_empty() {
            return text.measures().collect();
        }
        let is_new = |&(place, name): &(usize, &Measure)| !self.names[..place].contains(name);
        self.names.iter().enumerate().filter(is_new).map(|(_, &name)| name).collect()
    }

    fn note_order(&self, measures: &[Measure], out: &mut Output) -> Result<()> {
        match measures.iter().any(|measure| measure.depends_on_order()) {
            true => out.note_order(&self.order),
            false => Ok(()),
        }
    }

    fn measure(&self, text: &Text, measure: Measure) -> sturmian::Result<String> {
        text.check_measure(measure, self.rounding.places())?;
        let value = match self.rounding.places() {
            Some(places) => text.measure_rounded(measure, places),
            None => text.measure(measure),
        };
        value.map(|value| value.to_string())
    }

    /// The value of the only measure. The measure is at fault if it passes a limit, and else the word is.
    fn value(&self, word: &Given, measure: Measure) -> Result<String> {
        self.measure(word, measure).map_err(|error| match error.kind() {
            ErrorKind::Limit => Failure::at(measure, &error),
            _ => Failure::at(word, &error),
        })
    }

    /// The value of one of several measures. If it is refused for the first time, it is named and joins the
    /// `refused`.
    fn admitted(
        value: sturmian::Result<String>,
        measure: Measure,
        refused: &mut Vec<Measure>,
        out: &mut Output,
    ) -> Result<Option<String>> {
        if let Err(error) = &value
            && !refused.contains(&measure)
        {
            refused.push(measure);
            out.note(&format!("{measure} is left out: {}", error.message()))?;
        }
        Ok(value.ok())
    }

    /// Prints the `measures`. For a long text that is held as letters, a second core takes them from the end.
    fn report(&self, text: &Text, measures: &[Measure], out: &mut Output) -> Result<Status> {
        let values = Vec::from_iter(measures.iter().map(|_| OnceLock::new()));
        let value =
            |place: usize| values[place].get_or_init(|| self.measure(text, measures[place]));
        let is_over = AtomicBool::new(false);
        thread::scope(|scope| {
            if text.is_scanned() && !out.is_kept() && text.length() > SHARED_LETTERS.into() {
                let places = (0..measures.len()).rev().take_while(|_| !is_over.load(Relaxed));
                // With no second thread, the first one does it all.
                drop(
                    thread::Builder::new()
                        .spawn_scoped(scope, move || places.for_each(|place| _ = value(place))),
                );
            }
            let status = Stats::print(measures, &|place| value(place).clone(), out);
            is_over.store(true, Relaxed);
            status
        })
    }

    /// Prints each measure as its `value` is ready, or the JSON object once all are.
    fn print(
        measures: &[Measure],
        value: &dyn Fn(usize) -> sturmian::Result<String>,
        out: &mut Output,
    ) -> Result<Status> {
        let places = Vec::from_iter(0..measures.len());
        let mut refused = Vec::new();
        for group in places.chunks(if out.is_named { measures.len() } else { 1 }) {
            let mut values = Vec::new();
            for &place in group {
                values.push((
                    measures[place].name(),
                    Stats::admitted(value(place), measures[place], &mut refused, out)?,
                ));
            }
            for (name, value) in values {
                match value {
                    Some(value) => out.fact(name, &*value),
                    None => out.blank(name),
                }?;
            }
            out.flush()?;
        }
        if refused.len() < measures.len() || !out.is_json() {
            out.end_report()?;
        }
        Ok(if refused.is_empty() { Status::Done } else { Status::PartlyRefused })
    }

    fn of_prefixes(
        &self,
        word: &Given,
        lengths: Range<BigUint>,
        out: &mut Output,
    ) -> Result<Status> {
        let longest = word.slice(..(&lengths.end).max(&BigUint::ONE) - 1u32).at(word)?;
        let count = Count::from(&lengths.end - &lengths.start);
        let mut measures =
            if self.names.is_empty() { longest.prefix_measures() } else { self.measures(&longest) };
        self.note_order(&measures, out)?;
        if self.lines.count {
            return out.count_line(&self.lines.limit, count);
        }
        if self.names.is_empty() || out.is_named {
            measures.retain(|measure| measure.name() != "length");
        }
        // No measure is above L³, with its decimal places or its denominator.
        let columns = 3 * measures.len() as u64 + 1;
        let width = out.width(columns, &lengths.end) + self.rounding.places().unwrap_or(0);
        let extent = Extent { count: &|| Ok(count.clone()), most: None, width };
        let (mut length, mut refused) = (lengths.start, Vec::new());
        out.each(&self.lines.limit, &extent, &mut |out| {
            if length == lengths.end {
                return Ok(false);
            }
            let prefix = longest.slice(..&length).at(word)?;
            let values = measures.iter().map(|&measure| {
                Stats::admitted(self.measure(&prefix, measure), measure, &mut refused, out)
            });
            let values = values.collect::<Result<Vec<Option<String>>>>()?;
            out.column("length", &length)?;
            for (measure, value) in measures.iter().zip(&values) {
                out.column(measure.name(), value.as_deref().map_or(Cell::Missing, Cell::Text))?;
            }
            length += 1u32;
            out.end_row().map(|()| true)
        })?;
        Ok(if refused.is_empty() { Status::found(!count.is_zero()) } else { Status::PartlyRefused })
    }

    pub(super) fn make_exact(&mut self) {
        self.rounding.make_exact();
    }

    pub(super) fn run(mut self, out: &mut Output) -> Result<Status> {
        self.rounding.check()?;
        if out.is_kept() && self.names.is_empty() {
            // All rows have the same columns, whatever their kinds of text.
            self.names = Measure::all().filter(|&measure| is_general(measure)).collect();
        }
        let word = self.word.in_order(&self.order, out)?;
        if let Some(lengths) = &self.prefixes {
            return self.of_prefixes(&word, lengths.within(&word)?, out);
        }
        let measures = self.measures(&word);
        self.note_order(&measures, out)?;
        if measures.len() > 1 && word.length() == Count::Infinite {
            // It is the word that is at fault, and that is said once.
            measures.iter().try_for_each(|&measure| self.value(&word, measure).map(drop))?;
        }
        match measures[..] {
            // Where there is no other measure to print, a name that is given twice counts once.
            [only]
                if self.names.len() == 1 && (!out.is_named || out.is_json())
                    || word.length() == Count::Infinite =>
            {
                out.line(only.name(), &*self.value(&word, only)?).map(|()| Status::Done)
            }
            _ => self.report(&word, &measures, out),
        }
    }
}
