//! The results, as Markdown.

use std::fmt;

use crate::plot::Plot;
use crate::units::{Bytes, Ratio, Seconds};

pub(crate) struct Table {
    title: &'static str,
    note: &'static str,
    columns: Vec<String>,
    rows: Vec<Vec<String>>,
}

/// Makes the cells of a row from values of different types.
macro_rules! cells {
    ($($cell:expr),* $(,)?) => { vec![$($cell.to_string()),*] };
}
pub(crate) use cells;

impl Table {
    pub(crate) fn new(title: &'static str, note: &'static str, columns: &[&str]) -> Table {
        let columns = columns.iter().map(|&column| column.to_owned()).collect();
        Table { title, note, columns, rows: Vec::new() }
    }

    pub(crate) fn push(&mut self, row: Vec<String>) {
        assert_eq!(row.len(), self.columns.len(), "a row of {}", self.title);
        self.rows.push(row);
    }
}

impl fmt::Display for Table {
    /// Columns are padded, so that the table can be read in a terminal too.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = |column: usize| {
            let lines = self.rows.iter().chain([&self.columns]);
            lines.map(|line| line[column].chars().count()).max().unwrap_or(0)
        };
        let widths: Vec<usize> = (0..self.columns.len()).map(width).collect();
        let rule: Vec<String> = widths.iter().map(|&width| "-".repeat(width)).collect();
        writeln!(f, "## {}\n\n{}\n", self.title, self.note)?;
        for line in [&self.columns, &rule].into_iter().chain(&self.rows) {
            for (cell, width) in line.iter().zip(&widths) {
                write!(f, "| {cell:width$} ")?;
            }
            writeln!(f, "|")?;
        }
        Ok(())
    }
}

/// The most that our work may cost, in terms of its baseline.
#[derive(Clone, Copy)]
pub(crate) enum Limit {
    Times(f64),
    OnePartIn(u32),
    NanosecondsMore(u32),
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Limit::Times(factor) => write!(f, "{factor}×"),
            Limit::OnePartIn(parts) => write!(f, "1/{parts}"),
            Limit::NanosecondsMore(extra) => write!(f, "+{extra} ns"),
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Cost {
    Time(Seconds),
    Memory(Bytes),
}

impl Cost {
    fn amount(self) -> f64 {
        match self {
            Cost::Time(time) => time.0,
            Cost::Memory(size) => size.0 as f64,
        }
    }
}

impl From<Seconds> for Cost {
    fn from(time: Seconds) -> Cost {
        Cost::Time(time)
    }
}

impl From<Bytes> for Cost {
    fn from(size: Bytes) -> Cost {
        Cost::Memory(size)
    }
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Cost::Time(time) => time.fmt(f),
            Cost::Memory(size) => size.fmt(f),
        }
    }
}

/// One side of a target: what was done, and what it cost.
pub(crate) struct Side {
    name: String,
    cost: Cost,
}

pub(crate) fn side(name: impl Into<String>, cost: impl Into<Cost>) -> Side {
    Side { name: name.into(), cost: cost.into() }
}

pub(crate) struct Target {
    work: Side,
    baseline: Side,
    limit: Limit,
}

impl Target {
    pub(crate) fn new(work: Side, baseline: Side, limit: Limit) -> Target {
        Target { work, baseline, limit }
    }

    fn row(&self) -> Vec<String> {
        let Target { work, baseline, limit } = self;
        let (ours, theirs) = (work.cost.amount(), baseline.cost.amount());
        let allowed = match *limit {
            Limit::Times(factor) => theirs * factor,
            Limit::OnePartIn(parts) => theirs / f64::from(parts),
            Limit::NanosecondsMore(extra) => theirs + f64::from(extra) * 1e-9,
        };
        let measured = match limit {
            Limit::NanosecondsMore(_) => format!("{:+.0} ns", (ours - theirs) * 1e9),
            _ => Ratio(ours / theirs).to_string(),
        };
        let result = if ours <= allowed { "met" } else { "**missed**" };
        cells![work.name, work.cost, baseline.name, baseline.cost, measured, limit, result]
    }
}

#[derive(Default)]
pub(crate) struct Report {
    pub(crate) tables: Vec<Table>,
    pub(crate) targets: Vec<Target>,
    pub(crate) plot: Option<Plot>,
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for table in &self.tables {
            writeln!(f, "{table}")?;
        }
        if self.targets.is_empty() {
            return Ok(());
        }
        let mut targets = Table::new(
            "Targets",
            "The two sides of a row take turns, and each time is the least of several.",
            &["Work", "Cost", "Against", "Its cost", "Measured", "At most", "Result"],
        );
        for target in &self.targets {
            targets.push(target.row());
        }
        targets.fmt(f)
    }
}
