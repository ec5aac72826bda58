//! Graphs in Graphviz's DOT language.

use std::time::Instant;

use sturmian::{BigUint, Rows, Text};

use super::{Extent, Output, Unit};
use crate::args::Limit;
use crate::outcome::{Place, Result, Status};

const SETTINGS: &str = r#"  rankdir=LR;
  ranksep=0.25;
  node [shape=circle, margin=0.03, width=0.45, fontname="Helvetica"];
  edge [arrowsize=0.7, fontname="Helvetica", fontsize=12];
  0;
"#;

/// A node's first arrow is part of the line, and its second bends round it.
const STRAIGHT: &str = ", weight=100";
const BENT: &str = r##", color="#0072b2", fontcolor="#0072b2""##;

/// The most bytes in an arrow's line besides its numbers.
const MARKUP_BYTES: u32 = 80;

pub(crate) enum Layout<'a> {
    /// Along a line, as in a paper's figure.
    Line,
    /// As Graphviz likes, after these lines of settings and nodes.
    Free(&'a str),
}

pub(crate) struct Graph<'a> {
    pub(crate) name: &'a str,
    pub(crate) layout: Layout<'a>,
    /// Its positions are as long as the names of the nodes.
    pub(crate) text: &'a Text,
}

pub(crate) struct Arrow {
    pub(crate) from: BigUint,
    pub(crate) to: BigUint,
    pub(crate) label: String,
}

pub(crate) fn escape(label: &str) -> String {
    label.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;").replace('\n', r"\n")
}

impl Graph<'_> {
    /// Prints an arrow for each row; they come ordered by the node that they leave. The graph is
    /// closed however early the listing stops.
    pub(crate) fn print<T>(
        &self,
        out: &mut Output,
        limit: &Limit,
        rows: &Rows<T>,
        arrow: impl Fn(T, &Output) -> Result<Arrow>,
    ) -> Result<Status> {
        let count = || rows.count().at("WORD");
        let width = out.width_in(2, self.text) + MARKUP_BYTES;
        let quota = out.quota(limit, Unit::Lines, &Extent { count: &count, most: None, width })?;
        let settings = match self.layout {
            Layout::Line => SETTINGS,
            Layout::Free(settings) => settings,
        };
        out.text(&format!("digraph {} {{\n{settings}", self.name))?;
        let (start, mut previous) = (Instant::now(), None);
        for (printed, row) in (1..=quota).zip(rows) {
            let Arrow { from, to, label } = arrow(row.at("WORD")?, out)?;
            let style = match self.layout {
                Layout::Free(_) => "",
                Layout::Line if previous.as_ref() == Some(&from) => BENT,
                Layout::Line => STRAIGHT,
            };
            out.text(&format!("  {from} -> {to} [label=\"{}\"{style}];\n", escape(&label)))?;
            out.flush_if_slow(start, printed)?;
            previous = Some(from);
        }
        out.text("}\n")?;
        if out.stops_early(limit) {
            out.note_stop(limit, Unit::Lines, &count()?)?;
        }
        Ok(Status::Done)
    }
}
