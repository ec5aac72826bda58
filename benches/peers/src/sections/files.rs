//! Files that are not repetitive, beside ripgrep and libsais. GNU time gives each program's peak of memory.

use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use crate::process::{Job, Scratch, Sturm};
use crate::report::{Limit, Report, Target, side};
use crate::timing::race;

const PROSE_BYTES: usize = 20_000_000;
const NOISE_BYTES: usize = 50_000_000;
/// A larger source file is mostly a generated table.
const WRITTEN_BYTES: u64 = 100_000;
const PATTERNS: usize = 100_000;

/// A text, and what is sought in it. No pattern overlaps itself, so that ripgrep finds each occurrence too.
pub(super) struct Workload {
    pub(super) name: &'static str,
    pub(super) letters: Vec<u8>,
    exact: &'static str,
    with_dont_cares: &'static str,
    expression: &'static str,
}

fn gather(folder: &Path, letters: &mut Vec<u8>) -> Result<()> {
    let mut paths =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.sort();
    for path in paths {
        if letters.len() >= PROSE_BYTES {
            break;
        } else if path.is_dir() {
            gather(&path, letters)?;
        } else if path.extension() == Some("rs".as_ref()) && path.metadata()?.len() < WRITTEN_BYTES
        {
            letters.extend(fs::read(path)?);
        }
    }
    Ok(())
}

/// The source code of the crates that Cargo has fetched.
pub(super) fn prose() -> Result<Workload> {
    let home = env::var_os("CARGO_HOME")
        .map(PathBuf::from)
        .or(env::home_dir().map(|home| home.join(".cargo")));
    let mut letters = Vec::new();
    gather(&home.context("Cargo has no home")?.join("registry/src"), &mut letters)?;
    ensure!(letters.len() >= PROSE_BYTES, "there is too little source code: run cargo fetch");
    letters.truncate(PROSE_BYTES);
    let (exact, with_dont_cares, expression) = ("Iterator", "Ite.at.r", "Result<[A-Z][a-z]+>");
    Ok(Workload { name: "prose", letters, exact, with_dont_cares, expression })
}

pub(super) fn noise() -> Workload {
    let mut random = fastrand::Rng::with_seed(1);
    let letters = (0..NOISE_BYTES).map(|_| b"ACGT"[random.usize(..4)]).collect();
    let (exact, with_dont_cares, expression) = ("GATTACACCC", "GATT.CA.CC", "GAT+ACA(CC|TT)C");
    Workload { name: "noise", letters, exact, with_dont_cares, expression }
}

pub(super) fn timed(name: String, ours: Job, against: &str, theirs: Job, limit: Limit) -> Target {
    let [our_time, their_time] = race([ours.entrant(1), theirs.entrant(1)]);
    Target::new(side(name, our_time), side(against, their_time), limit)
}

pub(super) fn search(sturm: &Sturm, report: &mut Report) -> Result<()> {
    for Workload { name, letters, exact, with_dont_cares, expression } in [prose()?, noise()] {
        let file = Scratch::new(letters)?;
        let cases: [(&[&str], &[&str], f64); 4] = [
            (&[exact], &[exact], 1.3),
            (&[with_dont_cares], &[with_dont_cares], 2.0),
            (&["-i", exact], &["-i", exact], 2.0),
            (&["-E", expression], &[expression], 2.0),
        ];
        for (our_words, their_words, factor) in cases {
            let mut theirs =
                Job::tool("rg", &[&["--count-matches"], their_words, &[file.path()]].concat())?;
            let ours = sturm.job(&[&["grep", "-c"], our_words, &[file.path()]].concat())?;
            let (ours, shown) =
                (ours.printing(theirs.output()?)?, our_words.join(" ").replace('|', "\\|"));
            report.targets.push(timed(
                format!("`grep -c {shown}`, {name}"),
                ours,
                "ripgrep",
                theirs,
                Limit::Times(factor),
            ));
        }
        let mut theirs = Job::tool("rg", &["-ob", exact, file.path()])?;
        let positions = String::from_utf8(theirs.output()?)?.replace(&format!(":{exact}"), "");
        let ours = sturm.job(&["grep", exact, file.path()])?.printing(positions)?;
        report.targets.push(timed(
            format!("`grep {exact}`, {name}"),
            ours,
            "ripgrep",
            theirs,
            Limit::Times(1.3),
        ));
    }
    Ok(())
}

pub(super) fn sorting(sturm: &Sturm, report: &mut Report) -> Result<()> {
    for Workload { name, letters, .. } in [prose()?, noise()] {
        let file = Scratch::new(&letters)?;
        let limits = [Limit::Times(1.3); 2];
        beside_textbook(
            sturm,
            name,
            file.path(),
            &["sa", "bwt-runs", "lz77-phrases", "substring-complexity"],
            limits,
            report,
        )?;
        report.targets.push(batch(sturm, name, &letters, [file.path(); 2], Limit::OnePartIn(2))?);
    }
    Ok(())
}

/// The time and the memory for some `questions` about a file, within these two `limits`.
pub(super) fn beside_textbook(
    sturm: &Sturm,
    name: &str,
    path: &str,
    questions: &[&str],
    limits: [Limit; 2],
    report: &mut Report,
) -> Result<()> {
    for &question in questions {
        let ours = match question {
            "sa" => sturm.job(&["sa", path, "--format", "u32"]),
            measure => sturm.job(&["stats", path, measure, "--digits", "3"]),
        }?;
        let (theirs, work) =
            (Job::itself(&["--textbook", question, path])?, format!("`{question}`, {name}"));
        let [(answer, our_peak), (expected, their_peak)] =
            [ours.output_and_peak()?, theirs.output_and_peak()?];
        ensure!(answer == expected, "{work} differs from the textbook's");
        report.targets.push(timed(work.clone(), ours, "libsais", theirs, limits[0]));
        report.targets.push(Target::new(
            side(work, our_peak),
            side("libsais", their_peak),
            limits[1],
        ));
    }
    Ok(())
}

/// Counts of factors of the `letters`, which we have at the first of the `paths` and libsais at the second.
pub(super) fn batch(
    sturm: &Sturm,
    name: &str,
    letters: &[u8],
    paths: [&str; 2],
    limit: Limit,
) -> Result<Target> {
    let mut random = fastrand::Rng::with_seed(2);
    let factors = std::iter::repeat_with(|| &letters[random.usize(..letters.len() - 32)..][..32]);
    let lines = factors.filter(|factor| factor.iter().all(|byte| (b' '..=b'~').contains(byte)));
    let patterns =
        Scratch::new(Vec::from_iter(lines.take(PATTERNS).flat_map(|line| [line, b"\n"])).concat())?;
    let mut theirs = Job::itself(&["--textbook", &format!("count:{}", patterns.path()), paths[1]])?;
    let ours =
        sturm.job(&["grep", "-cF", "-f", patterns.path(), paths[0]])?.printing(theirs.output()?)?;
    Ok(timed(format!("100,000 counts, {name}"), ours, "libsais", theirs, limit))
}

/// Every measure, against one sort and against a tenth of the text.
pub(super) fn measures(sturm: &Sturm, report: &mut Report) -> Result<()> {
    for Workload { name, letters, .. } in [prose()?, noise()] {
        let (file, tenth) =
            (Scratch::new(&letters)?, Scratch::new(&letters[..letters.len() / 10])?);
        let sort = Job::itself(&["--textbook", "sort", file.path()])?;
        let jobs =
            [sturm.job(&["stats", file.path()])?, sturm.job(&["stats", tenth.path()])?, sort];
        let [all, of_tenth, sort] = race(jobs.map(|job| job.entrant(1)));
        let work = || side(format!("`stats`, {name}"), all);
        report.targets.push(Target::new(
            work(),
            side("one sort by libsais", sort),
            Limit::Times(20.0),
        ));
        report.targets.push(Target::new(
            work(),
            side("a tenth of the text", of_tenth),
            Limit::Times(15.0),
        ));
    }
    Ok(())
}

/// LZ-End and LZ78 of prose, against one sort.
pub(super) fn parses(sturm: &Sturm, report: &mut Report) -> Result<()> {
    let file = Scratch::new(prose()?.letters)?;
    for (name, sorts) in [("lzend-phrases", 10.0), ("lz78-phrases", 1.0)] {
        let (ours, sort) = (
            sturm.job(&["stats", file.path(), name])?,
            Job::itself(&["--textbook", "sort", file.path()])?,
        );
        report.targets.push(timed(
            format!("`{name}`, prose"),
            ours,
            "one sort by libsais",
            sort,
            Limit::Times(sorts),
        ));
    }
    Ok(())
}
