//! The kit for testing: what a case costs, and what it finds in the peers.

use std::hint::black_box;
use std::panic::{AssertUnwindSafe, catch_unwind};

use anyhow::Result;
use fm_index::{FMIndexWithLocate, MatchWithLocate, RLFMIndexWithLocate, Search};
use genedex::{Alphabet, FmIndexConfig};
use libsais::{BwtConstruction, SuffixArrayConstruction};
use sturmian::suffixes::Array;
use sturmian::verify::{Case, Generator};

use crate::contestants::sort_suffixes;
use crate::report::{Limit, Report, Table, Target, cells, side};
use crate::timing::{Entrant, race};

const CASES: usize = 1000;
/// An FM-index would take minutes for all the others.
const MOST_POSITIONS: usize = 300;

type Test = fn(&Case) -> Result<()>;

fn of_libsais(case: &Case) -> Result<()> {
    let sorter =
        SuffixArrayConstruction::for_text(case.bytes()).in_owned_buffer32().single_threaded();
    let permuted = sorter.run()?.plcp_construction().single_threaded().run()?;
    case.text().check_array(Array::Plcp, permuted.plcp().iter().copied())?;
    let arrays = permuted.lcp_construction().single_threaded().run()?;
    case.text().check_array(Array::Sa, arrays.suffix_array().iter().copied())?;
    case.text().check_array(Array::Lcp, arrays.lcp().iter().copied())?;
    let transform = BwtConstruction::for_text(case.bytes()).with_owned_temporary_array_buffer32();
    let (mut letters, sentinel) = transform.single_threaded().run()?.into_parts();
    letters.insert(sentinel, 0);
    Ok(case.text().check_bwt(&letters)?)
}

fn searches(
    case: &Case,
    count: impl Fn(&[u8]) -> usize,
    locate: impl Fn(&[u8]) -> Vec<u64>,
) -> Result<()> {
    for probe in case.patterns() {
        case.text().check_count(probe.pattern(), count(probe.bytes()))?;
        if count(probe.bytes()) <= MOST_POSITIONS {
            case.text().check_locate(probe.pattern(), locate(probe.bytes()))?;
        }
    }
    Ok(())
}

macro_rules! of_fm_index {
    ($index:ident) => {
        |case| {
            let index = $index::new(&fm_index::Text::new([case.bytes(), &[0]].concat()), 2)?;
            let locate = |pattern: &[u8]| {
                index.search(pattern).iter_matches().map(|hit| hit.locate() as u64).collect()
            };
            searches(case, |pattern| index.search(pattern).count(), locate)
        }
    };
}

fn of_genedex(case: &Case) -> Result<()> {
    let index = FmIndexConfig::<i32>::new()
        .construct_index([case.bytes()], Alphabet::from_io_symbols(case.alphabet(), 0));
    searches(
        case,
        |pattern| index.count(pattern),
        |pattern| index.locate(pattern).map(|hit| hit.position as u64).collect(),
    )
}

/// What is wrong, if anything is.
fn fault(test: Test, case: &Case) -> Option<String> {
    match catch_unwind(AssertUnwindSafe(|| test(case))) {
        Ok(outcome) => outcome.err().map(|error| error.to_string()),
        Err(_) => Some("a panic".to_owned()),
    }
}

fn findings(report: &mut Report) -> Result<()> {
    let peers: [(&str, Test); 4] = [
        ("libsais: SA, LCP, PLCP, BWT", of_libsais),
        ("fm-index: count, locate", of_fm_index!(FMIndexWithLocate)),
        ("fm-index, run-length", of_fm_index!(RLFMIndexWithLocate)),
        ("genedex: count, locate", of_genedex),
    ];
    let note = "After a fault, the search goes on among longer texts.";
    let mut table = Table::new(
        "The kit on the peers",
        note,
        &["Peer", "Least length", "Failing cases", "Shrunk", "Fault"],
    );
    for (name, test) in peers {
        let mut least = 0;
        while least < 20 {
            let generator = Generator::default().with_lengths(least..=100_000)?;
            let failing: Vec<Case> =
                generator.cases(0u32, CASES).filter(|case| fault(test, case).is_some()).collect();
            let share = format!("{} of {CASES}", failing.len());
            let Some(first) = failing.into_iter().next() else {
                table.push(cells![name, least, share, "", ""]);
                break;
            };
            let case = generator.shrink(first, |case| fault(test, case).is_some());
            table.push(cells![
                name,
                least,
                share,
                format!("`{case}`"),
                fault(test, &case).unwrap_or_default()
            ]);
            least = 2 * case.bytes().len() as u64 + 1;
        }
    }
    report.tables.push(table);
    Ok(())
}

pub(super) fn run(report: &mut Report) -> Result<()> {
    let generator = Generator::default().with_lengths(1000..=1000)?;
    let (cases, mut array): (Vec<Case>, _) = (generator.cases(0u32, CASES).collect(), [0; 1000]);
    let [ours, theirs] = race([
        Entrant::new(CASES, || {
            generator.cases(0u32, CASES).map(|case| black_box(case.bytes()).len()).sum::<usize>()
        }),
        Entrant::new(CASES, || {
            cases.iter().for_each(|case| sort_suffixes(case.bytes(), black_box(&mut array)))
        }),
    ]);
    let ours = side("Generating and writing a text of 1,000 letters", ours);
    report.targets.push(Target::new(ours, side("libsais sorting it", theirs), Limit::Times(20.0)));
    findings(report)
}
