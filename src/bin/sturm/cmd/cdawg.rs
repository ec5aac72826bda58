//! `sturm cdawg`.

use clap::{Arg, Args};
use sturmian::Text;
use sturmian::subwords::Edge;

use crate::args::Limit;
use crate::input::AnyWord;
use crate::outcome::{Place, Result, Status};
use crate::output::Output;
use crate::output::dot::{Arrow, Graph, Layout};

/// A label of up to this many letters is also spelled out in a drawing.
const SPELLED_LETTERS: u32 = 12;

/// Print the compacted subword graph in Graphviz DOT, or its edges with --json
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm cdawg 1,2,1,3,1\n  sturm cdawg fib:1000 --json -m 4")]
#[command(mut_arg("word", |arg: Arg| arg.help(AnyWord::STANDARD)))]
pub(super) struct Cdawg {
    #[command(flatten)]
    word: AnyWord,

    /// Print the uncompacted graph, the suffix automaton
    #[arg(long)]
    dawg: bool,

    #[command(flatten)]
    limit: Limit,
}

fn arrow(text: &Text, edge: &Edge, out: &Output) -> Result<Arrow> {
    let mut label = out.grammar_text(edge.grammar());
    if !edge.grammar().powers().is_empty() && *edge.length() <= SPELLED_LETTERS.into() {
        label = format!("{label}\n{}", out.factor(text, edge.start(), edge.length())?);
    }
    Ok(Arrow { from: edge.from().clone(), to: edge.to().clone(), label })
}

impl Cdawg {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.read(out)?;
        let edges = if self.dawg { word.dawg_edges() } else { word.cdawg_edges() }.at(&word)?;
        if out.is_named {
            return out.list(&self.limit, &edges, out.width_in(5, &word), &mut Output::record);
        }
        let name = if self.dawg { "dawg" } else { "cdawg" };
        let graph = Graph { name, layout: Layout::Line, text: &word };
        graph.print(out, &self.limit, &edges, |edge, out| arrow(&word, &edge, out))
    }
}
