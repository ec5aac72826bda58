//! `sturm cdawg`.

use clap::Args;
use sturmian::subwords::Edge;
use sturmian::{BigUint, Index};

use crate::args::Limit;
use crate::input::StandardWord;
use crate::outcome::{Result, Status};
use crate::output::dot::{self, Arrow};
use crate::output::{Count, Extent, Field, Output, Value, short_factor};

/// A label of up to this many letters is also spelled out in a drawing.
const SPELLED_LETTERS: u32 = 12;

/// Print the compacted subword graph in Graphviz DOT, or its edges with --json
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm cdawg 1,2,1,3,1\n  sturm cdawg fib:1000 --json -m 4")]
pub(super) struct Cdawg {
    #[command(flatten)]
    word: StandardWord,

    /// Print the uncompacted graph, the suffix automaton
    #[arg(long)]
    dawg: bool,

    #[command(flatten)]
    limit: Limit,
}

fn arrow(index: &Index, edge: &Edge, out: &Output) -> Arrow {
    let mut label = out.grammar_text(edge.grammar());
    if !edge.grammar().powers().is_empty()
        && *edge.length() <= BigUint::from(SPELLED_LETTERS)
        && let Some(text) = short_factor(&index.into(), edge.start(), edge.length())
    {
        label = format!("{label}\n{}", out.spelled(&text.letters().collect::<Vec<u8>>()));
    }
    Arrow { from: edge.from().clone(), to: edge.to().clone(), label }
}

impl Cdawg {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let index = self.word.read(out)?;
        let graph = index.cdawg();
        let edges: Box<dyn Iterator<Item = Edge>> =
            if self.dawg { Box::new(graph.dawg_edges()) } else { Box::new(graph.edges()) };
        let count = || if self.dawg { graph.dawg_edge_count() } else { graph.edge_count() };
        if !out.json {
            let name = if self.dawg { "dawg" } else { "cdawg" };
            let graph = dot::Graph {
                name,
                layout: dot::Layout::Line,
                arrow_count: &count,
                largest: index.length(),
            };
            return graph.print(out, &self.limit, edges, |edge, out| arrow(&index, &edge, out));
        }
        let extent = Extent { count: Count::Exact(&count), width: out.width(5, index.length()) };
        out.list(&self.limit, extent, edges, |out, edge| {
            out.row(&[
                Field::number("from", edge.from()),
                Field::number("to", edge.to()),
                Field::number("start", edge.start()),
                Field::number("length", edge.length()),
                Field::new("grammar", Value::Grammar(edge.grammar())),
            ])
        })
    }
}
