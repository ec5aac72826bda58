//! Tables against a loop in Rust, and the worst edit.

use anyhow::Result;
use sturmian::{Measure, Text};

use crate::process::Sturm;
use crate::report::{Limit, Report, Table, Target, side};
use crate::timing::{Entrant, race};

const FAMILIES: [(&str, u32); 6] = [
    ("fib", 14),
    ("thue-morse", 10),
    ("period-doubling", 10),
    ("tribonacci", 11),
    ("paperfolding", 9),
    ("rudin-shapiro", 10),
];

pub(super) fn tables(sturm: &Sturm, report: &mut Report) -> Result<()> {
    for (word, names, end) in [
        ("thue-morse:k", "r z chi runs", 60),
        ("thue-morse[..k]", "r z", 3000),
        ("fib[..k]", "runs", 50_000),
    ] {
        let range = format!("k=1..{end}");
        let table = sturm.job(
            &[&["stats", word, "--for", &range], &Vec::from_iter(names.split(' '))[..]].concat(),
        )?;
        let measures = names.split(' ').map(str::parse).collect::<Result<Vec<Measure>, _>>()?;
        let by_hand = Entrant::new(1, || {
            for k in 1..end {
                let text: Text = word.replace('k', &k.to_string()).parse().expect("it is a WORD");
                measures.iter().for_each(|&measure| {
                    drop(std::hint::black_box(
                        text.measure(measure).expect("it is small").to_string(),
                    ))
                });
            }
        });
        let [ours, theirs] = race([table.entrant(1), by_hand]);
        report.targets.push(Target::new(
            side(format!("`stats {word} {names} --for {range}`"), ours),
            side("a loop", theirs),
            Limit::Times(1.0),
        ));
    }
    let mut times = Table::new("The worst edit", "", &["Command", "Time", "Target"]);
    for (arguments, target) in [
        ("fib:18 r", "4 s"),
        ("fib:96 r --bound", "10 s"),
        ("thue-morse:67 z --bound", "10 s"),
        ("thue-morse:67 runs --bound", "10 s"),
    ] {
        let [time] = race([sturm
            .job(&[&["sensitivity"], &Vec::from_iter(arguments.split(' '))[..]].concat())?
            .entrant(1)]);
        times.push(vec![format!("`sensitivity {arguments}`"), time.to_string(), target.to_owned()]);
    }
    let mut exact = Table::new(
        "The bound on the worst edit",
        "It is tried at each family's three orders up to about 1,000 letters.",
        &["Measure", "Equals the maximum", "Cases"],
    );
    for name in ["r", "z", "v", "delta", "chi"] {
        let (measure, mut equal) = (name.parse()?, Vec::new());
        for word in FAMILIES.iter().flat_map(|&(family, last)| {
            (last - 2..=last).map(move |order| format!("{family}:{order}"))
        }) {
            let text: Text = word.parse()?;
            let both = text.sensitivity(measure)?.into_iter().zip(text.sensitivity_bound(measure)?);
            equal.extend(
                both.map(|(all, bound)| all.after().to_string() == bound.after().to_string()),
            );
        }
        exact.push(vec![
            name.to_owned(),
            equal.iter().filter(|&&is_equal| is_equal).count().to_string(),
            equal.len().to_string(),
        ]);
    }
    report.tables.extend([times, exact]);
    Ok(())
}
