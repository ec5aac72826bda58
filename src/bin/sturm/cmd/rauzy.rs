//! `sturm rauzy`.

use clap::Args;
use sturmian::subwords::RauzyEdge;
use sturmian::{BigUint, Count, Rows, parse_number};

use crate::args::{Lines, Order};
use crate::input::{AnyWord, Given};
use crate::outcome::{Place, Result, Status};
use crate::output::Output;
use crate::output::dot::{self, Arrow, Graph, Layout};

const SHOWN_LETTERS: u32 = 24;

const SETTINGS: &str = r#"  rankdir=LR;
  nodesep=0.4;
  node [shape=box, style=rounded, height=0.3, fontname="Courier"];
  edge [arrowsize=0.7, fontname="Helvetica", fontsize=12];
"#;

/// Print the Rauzy graph of the factors of length K in Graphviz DOT, or its edges with --json
#[derive(Args)]
#[command(
    after_help = "Examples:\n  sturm rauzy fib 8\n  sturm rauzy fib:1000 10^100 --reduced --json"
)]
pub(super) struct Rauzy {
    #[command(flatten)]
    word: AnyWord,

    /// The length of the factors that are its vertices
    #[arg(value_name = "K", value_parser = parse_number)]
    length: BigUint,

    /// Join each unbranched path into one edge, with its length
    #[arg(long)]
    reduced: bool,

    #[command(flatten)]
    order: Order,

    #[command(flatten)]
    lines: Lines,
}

impl Rauzy {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let word = self.word.sorted(&self.order, out)?;
        let edges = match self.reduced {
            true => word.reduced_rauzy(&self.length).at(&word)?,
            false => word.rauzy(&self.length).at(&word)?,
        };
        if !out.is_named && !self.lines.count {
            return self.draw(&word, &edges, out);
        }
        out.rows(&self.lines, &edges, out.width_in(4, &word), &mut |out, edge| {
            out.columns(&edge, (!self.reduced).then_some("length"))?;
            out.end_row()
        })
    }

    /// A vertex is named by its rank, and shows its letters if they are few.
    fn draw(&self, word: &Given, edges: &Rows<RauzyEdge>, out: &mut Output) -> Result<Status> {
        if Count::from(&self.length) > word.length() {
            return Ok(Status::NothingFound);
        }
        let mut settings = SETTINGS.to_owned();
        if self.length <= SHOWN_LETTERS.into() {
            let all: Vec<RauzyEdge> = edges.iter().collect::<sturmian::Result<_>>().at(word)?;
            for (rank, factor) in word.factors(&self.length).at(word)?.iter().enumerate() {
                let is_end = |edge: &RauzyEdge| [edge.from(), edge.to()].contains(&&rank.into());
                if all.is_empty() || all.iter().any(is_end) {
                    let letters = out.factor(word, factor.at(word)?.start(), &self.length)?;
                    settings += &format!("  {rank} [label=\"{}\"];\n", dot::escape(&letters));
                }
            }
        }
        let graph = Graph { name: "rauzy", layout: Layout::Free(&settings), text: word };
        graph.print(out, &self.lines.limit, edges, |edge, out| {
            let label = match self.reduced {
                true => edge.length().to_string(),
                false => out.factor(word, &(edge.start() + &self.length), &BigUint::ONE)?,
            };
            Ok(Arrow { from: edge.from().clone(), to: edge.to().clone(), label })
        })
    }
}
