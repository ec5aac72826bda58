//! `sturm rauzy`.

use clap::Args;
use sturmian::subwords::RauzyEdge;
use sturmian::{BigUint, Window, parse_number};

use crate::args::{Lines, Order};
use crate::input::AnyWord;
use crate::outcome::{Result, Status};
use crate::output::dot::{self, Arrow, Graph, Layout};
use crate::output::{Count, Extent, Field, Output, short_factor};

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
        let window = self.word.with_factors(&(&self.length + 1u32), out)?.window;
        out.note_order(&self.order)?;
        let (ordered, length) = (self.order.apply(&window), &self.length);
        let reduced = self.reduced.then(|| ordered.reduced_rauzy(length.clone()));
        let count = || {
            reduced
                .as_ref()
                .map_or_else(|| ordered.rauzy(length.clone()).total(), |edges| edges.len().into())
        };
        let edges: Box<dyn Iterator<Item = RauzyEdge>> = match reduced.clone() {
            Some(edges) => Box::new(edges.into_iter()),
            None => Box::new(ordered.rauzy(length.clone())),
        };
        if !out.json && !self.lines.count {
            return self.draw(&window, &count, edges, out);
        }
        let extent = Extent { count: Count::Exact(&count), width: out.width(4, window.length()) };
        out.lines(&self.lines, extent, edges, |out, edge| {
            let fields = [
                Field::number("from", edge.from()),
                Field::number("to", edge.to()),
                Field::number("start", edge.start()),
                Field::number("length", edge.length()),
            ];
            out.row(&fields[..if self.reduced { 4 } else { 3 }])
        })
    }

    /// A vertex is named by its rank, and shows its letters if they are few.
    fn draw(
        &self,
        window: &Window,
        count: &dyn Fn() -> BigUint,
        edges: impl Iterator<Item = RauzyEdge>,
        out: &mut Output,
    ) -> Result<Status> {
        if self.length > *window.length() {
            return Ok(Status::NothingFound);
        }
        let letters = |start: &BigUint, length: &BigUint, out: &Output| {
            short_factor(window, start, length)
                .map_or(String::new(), |text| out.spelled(&text.letters().collect::<Vec<u8>>()))
        };
        let mut settings = SETTINGS.to_owned();
        if self.length <= SHOWN_LETTERS.into() {
            let ordered = self.order.apply(window);
            let kept = ordered.reduced_rauzy(self.length.clone());
            for (rank, factor) in ordered.factors(self.length.clone()).enumerate() {
                let is_kept = kept.is_empty()
                    || kept.iter().any(|edge| [edge.from(), edge.to()].contains(&&rank.into()));
                if is_kept || !self.reduced {
                    settings += &format!(
                        "  {rank} [label=\"{}\"];\n",
                        dot::escape(&letters(factor.start(), &self.length, out))
                    );
                }
            }
        }
        let graph = Graph {
            name: "rauzy",
            layout: Layout::Free(&settings),
            arrow_count: count,
            largest: window.length(),
        };
        graph.print(out, &self.lines.limit, edges, |edge, out| Arrow {
            from: edge.from().clone(),
            to: edge.to().clone(),
            label: if self.reduced {
                edge.length().to_string()
            } else {
                letters(&(edge.start() + &self.length), &BigUint::ONE, out)
            },
        })
    }
}
