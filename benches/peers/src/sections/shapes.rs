//! All the measures of texts that are not Sturmian.

use anyhow::Result;
use sturmian::Text;

use crate::heap;
use crate::report::{Report, Table, cells};

/// Each with about 10^18 letters and 10^60, and two at ten times the first order.
const WORDS: [&[&str]; 8] = [
    &["thue-morse:60", "thue-morse:200", "thue-morse:600"],
    &["period-doubling:60", "period-doubling:200"],
    &["paperfolding:60", "paperfolding:200"],
    &["rudin-shapiro:60", "rudin-shapiro:200"],
    &["tribonacci:68", "tribonacci:227", "tribonacci:680"],
    &["run-rich:29", "run-rich:96"],
    &["thue-morse[..10^18]", "thue-morse[..10^60]"],
    &["delete(fib:87; 10^17)", "delete(fib:287; 10^59)"],
];

/// The number of those that pass a limit.
fn all_measures(word: &str) -> Result<usize> {
    let text: Text = word.parse()?;
    Ok(text.measures().filter(|&measure| text.measure_rounded(measure, 10).is_err()).count())
}

pub(super) fn run(report: &mut Report) -> Result<()> {
    let note = "One run each, from the description: the time, and the most heap.";
    let mut table =
        Table::new("All measures of a grammar", note, &["Text", "10^18", "10^60", "10^180"]);
    for words in WORDS {
        let mut row = cells![format!("`{}`", words[0])];
        for word in words {
            let made = heap::measure(|| all_measures(word));
            let left_out = Some(made.value?)
                .filter(|&count| count > 0)
                .map(|count| format!(", without {count}"));
            row.push(format!("{}, {}{}", made.time, made.peak, left_out.unwrap_or_default()));
        }
        row.resize(4, String::new());
        table.push(row);
    }
    report.tables.push(table);
    Ok(())
}
