//! Measures `sturmian` and `sturm` beside general text indexes, standard tools and the speed of
//! memory, and prints Markdown tables:
//!
//! ```sh
//! cargo run --release --manifest-path benches/peers/Cargo.toml
//! ```
//!
//! Each section compares the answers before it times them, and the tables are printed only once
//! every section has done so. A wrong answer is an error; a missed target is only a row.

#[path = "../../common/mod.rs"]
mod common;
mod contestants;
mod heap;
mod machine;
mod plot;
mod process;
mod report;
mod sections;
mod timing;
mod units;

use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use clap::{Parser, ValueEnum};
use sturmian::Index;

use crate::process::Sturm;
use crate::report::Report;
use crate::sections::{Section, Setup};

/// Measures sturmian beside general text indexes, standard tools and the speed of memory.
#[derive(Parser)]
struct Options {
    /// The sections to run [default: all]
    sections: Vec<Section>,

    /// A word for `count`, `peers`, `dont-cares` and `limits`, of 10^6 to 10^9 letters. The peers
    /// need some 50 bytes of memory a letter
    #[arg(
        long = "word",
        value_name = "WORD",
        default_values = ["fib:36", common::UNEVEN],
        value_parser = word_in_memory,
    )]
    words: Vec<String>,

    /// Write an SVG plot of the time to count in the first word. This runs `peers`
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,

    /// Time this `sturm` instead of building one
    #[arg(long, value_name = "FILE")]
    sturm: Option<PathBuf>,

    /// Be the peer that answers a question about a file with libsais
    #[arg(long, hide = true, num_args = 2)]
    textbook: Vec<String>,

    /// Write so many versions of some source code
    #[arg(long, hide = true)]
    versions: Option<usize>,
}

/// The lower end leaves room for the longest patterns, and the upper one keeps libsais in 32 bits.
fn word_in_memory(word: &str) -> Result<String> {
    let length = u64::try_from(word.parse::<Index>()?.length()).unwrap_or(u64::MAX);
    ensure!((1_000_000..=1_000_000_000).contains(&length), "it must have 10^6 to 10^9 letters");
    Ok(word.to_owned())
}

fn main() -> Result<()> {
    let Options { mut sections, words, plot, sturm, textbook, versions } = Options::parse();
    if let [question, path] = &textbook[..] {
        return sections::textbook::answer(question, path.as_ref());
    } else if let Some(count) = versions {
        return sections::collections::write_versions(count, &mut std::io::stdout().lock());
    }
    ensure!(!cfg!(debug_assertions), "times mean nothing without --release");
    if sections.is_empty() {
        sections = Section::value_variants().to_vec();
    } else if plot.is_some() && !sections.contains(&Section::Peers) {
        sections.push(Section::Peers);
    }
    // genedex builds its index on this pool, and every contestant gets one core.
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global()?;

    let setup = Setup { words, sturm: Sturm::new(sturm) };
    if sections.iter().any(|section| section.runs_sturm()) {
        // A failed build should not come to light only after minutes of measuring.
        setup.sturm.path()?;
    }
    let mut report = Report::default();
    for section in sections {
        eprintln!("{section} ...");
        let start = Instant::now();
        section.run(&setup, &mut report).with_context(|| format!("in the section {section}"))?;
        eprintln!("{section} took {:.1} s", start.elapsed().as_secs_f64());
    }

    print!("{}\n{report}", machine::describe());
    if let (Some(path), Some(plot)) = (plot, report.plot) {
        std::fs::write(&path, plot.to_string())
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    Ok(())
}
