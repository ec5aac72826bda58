//! Repetitive files: compressing them, and then searching and measuring the grammar.

use std::io::{self, Write};
use std::time::Instant;

use anyhow::Result;

use super::files::{batch, beside_textbook, noise, prose, timed};
use crate::process::{Job, Scratch, Sturm};
use crate::report::{Limit, Report, Table, Target, side};
use crate::units::{Bytes, Seconds, grouped};

const VERSION_BYTES: usize = 70_000;
const EDITED_LINES: usize = 5;

/// Successive versions of some source code. Each replaces, inserts or deletes a few lines of the one before.
pub(crate) fn write_versions(count: usize, out: &mut impl Write) -> Result<()> {
    let (source, mut random) = (prose()?.letters, fastrand::Rng::with_seed(3));
    let mut unused = source.split_inclusive(|&byte| byte == b'\n').cycle();
    let (mut lines, mut length) = (Vec::<&[u8]>::new(), 0);
    while length < VERSION_BYTES {
        lines.extend(unused.next().inspect(|line| length += line.len()));
    }
    for _ in 0..count {
        out.write_all(&lines.concat())?;
        for _ in 0..EDITED_LINES {
            // An insertion or a deletion moves the length toward the first one's.
            let (place, is_long) = (
                random.usize(..lines.len()),
                lines.iter().map(|line| line.len()).sum::<usize>() > length,
            );
            let replaces = random.u8(..3) == 0;
            lines.splice(
                place..place + usize::from(replaces || is_long),
                unused.next().filter(|_| replaces || !is_long),
            );
        }
    }
    Ok(())
}

/// Copies of random DNA. Each has letters of its own replaced, inserted or deleted.
fn genomes() -> Vec<u8> {
    let (mut random, first) = (fastrand::Rng::with_seed(4), noise().letters[..100_000].to_vec());
    let copy = |_| {
        let mut genome = first.clone();
        for _ in 0..100 {
            let (place, kind) = (random.usize(..genome.len()), random.u8(..3));
            genome.splice(
                place..place + usize::from(kind != 0),
                (kind != 1).then(|| b"ACGT"[random.usize(..4)]),
            );
        }
        genome
    };
    (0..500).flat_map(copy).collect()
}

fn number(sturm: &Sturm, arguments: &[&str]) -> Result<f64> {
    Ok(String::from_utf8(sturm.job(arguments)?.output()?)?.trim().parse()?)
}

pub(super) fn stored(sturm: &Sturm, report: &mut Report) -> Result<()> {
    let mut versions = Vec::new();
    write_versions(800, &mut versions)?;
    let columns = ["Text", "Letters", "Stored", "zstd", "Rules", "Rules / z", "Target"];
    let mut sizes = Table::new("Stored texts", "zstd has its default level.", &columns);
    let cases = [
        ("versions", versions, "let mut", 8, Limit::OnePartIn(2), 2.3),
        ("genomes", genomes(), "GATTACA", 3, Limit::Times(2.0), 3.3),
    ];
    for (name, letters, pattern, parts, memory, rules_per_phrase) in cases {
        let file = Scratch::new(&letters)?;
        let compress = sturm.job(&["compress", file.path()])?;
        let ((bytes, peak), packed) =
            (compress.output_and_peak()?, Job::tool("zstd", &["-c", file.path()])?.output()?);
        let (slp, zst) = (Scratch::new(&bytes)?, Scratch::new(&packed)?);
        let (rules, phrases) = (
            number(sturm, &["grammar", "-c", slp.path()])?,
            number(sturm, &["stats", slp.path(), "lz77-phrases"])?,
        );
        let [length, stored, packed] =
            [letters.len(), bytes.len(), packed.len()].map(|size| Bytes(size).to_string());
        sizes.push(vec![
            name.to_owned(),
            length,
            stored,
            packed,
            grouped(rules as usize),
            format!("{:.2}", rules / phrases),
            rules_per_phrase.to_string(),
        ]);

        let (work, sort) =
            (format!("`compress`, {name}"), Job::itself(&["--textbook", "sort", file.path()])?);
        report.targets.push(timed(
            work.clone(),
            compress,
            "one sort by libsais",
            sort,
            Limit::OnePartIn(parts),
        ));
        report.targets.push(Target::new(
            side(work, peak),
            side("the file", Bytes(letters.len())),
            memory,
        ));
        let piped = format!("zstd -dc {} | rg --count-matches '{pattern}'", zst.path());
        let rivals = [
            ("ripgrep", Job::tool("rg", &["--count-matches", pattern, file.path()])?, 2),
            ("`zstd -dc \\| rg`", Job::tool("sh", &["-c", &piped])?, 8),
        ];
        for (against, mut theirs, parts) in rivals {
            let ours =
                sturm.job(&["grep", "-c", pattern, slp.path()])?.printing(theirs.output()?)?;
            report.targets.push(timed(
                format!("One count, stored {name}"),
                ours,
                against,
                theirs,
                Limit::OnePartIn(parts),
            ));
        }
        report.targets.push(batch(
            sturm,
            name,
            &letters,
            [slp.path(), file.path()],
            Limit::OnePartIn(5),
        )?);
        let (cat, unpack) = (
            sturm.job(&["cat", slp.path()])?.printing(&letters)?,
            Job::tool("zstd", &["-dc", zst.path()])?,
        );
        report.targets.push(timed(
            format!("`cat`, stored {name}"),
            cat,
            "`zstd -dc`",
            unpack,
            Limit::Times(2.0),
        ));
        let limits = [Limit::OnePartIn(parts), Limit::OnePartIn(2)];
        beside_textbook(
            sturm,
            name,
            file.path(),
            &["bwt-runs", "lz77-phrases", "substring-complexity"],
            limits,
            report,
        )?;
    }
    report.tables.push(sizes);
    Ok(())
}

/// One run of a job: its output, and its time and memory as cells.
fn once(job: &Job) -> Result<(Vec<u8>, [String; 2])> {
    let start = Instant::now();
    let (output, peak) = job.output_and_peak()?;
    Ok((output, [Seconds(start.elapsed().as_secs_f64()).to_string(), peak.to_string()]))
}

pub(super) fn growth(sturm: &Sturm, report: &mut Report) -> Result<()> {
    let mut table = Table::new(
        "Growth of `compress`",
        "Each is one run. The target for 5 GB is 500 MB.",
        &["Work", "Time", "Memory"],
    );
    let mut row = |work: String, job: Job| {
        let (output, [time, memory]) = once(&job)?;
        table.push(vec![work, time, memory]);
        anyhow::Ok(output)
    };
    for workload in [prose()?, noise()] {
        for letters in [&workload.letters[..workload.letters.len() / 10], &workload.letters] {
            let file = Scratch::new(letters)?;
            row(
                format!("{} of {}", Bytes(letters.len()), workload.name),
                sturm.job(&["compress", file.path()])?,
            )?;
        }
    }
    let script = format!(
        "'{}' --versions 71500 | '{}' compress -",
        std::env::current_exe()?.display(),
        sturm.path()?.display()
    );
    let slp = Scratch::new(row(
        "5 GB of versions, from a pipe".to_owned(),
        Job::tool("sh", &["-c", &script])?,
    )?)?;
    let stats = sturm.job(&[
        "stats",
        slp.path(),
        "length",
        "bwt-runs",
        "lz77-phrases",
        "substring-complexity",
    ])?;
    io::stderr().write_all(&row("r, z and δ of that stored file".to_owned(), stats)?)?;
    report.tables.push(table);
    Ok(())
}
