//! What a later binary owes to the outcome of the released one.

use super::case::{Case, Outcome};

/// Their output is for people, so only its presence is promised.
const FOR_PEOPLE: [&str; 4] = ["draw runs", "draw circle", "completions", "man"];

fn lines(output: &[u8]) -> impl Iterator<Item = &[u8]> {
    output.split_inclusive(|&byte| byte == b'\n')
}

/// Whether `new` is the line `old`, perhaps with more columns or JSON fields at its end.
fn extends(old: &[u8], new: &[u8]) -> bool {
    let (kept, separator) = match old.strip_suffix(b"}\n") {
        Some(fields) => (fields, b","),
        None => (old.trim_ascii_end(), b"\t"),
    };
    old == new || new.strip_prefix(kept).is_some_and(|rest| rest.starts_with(separator))
}

fn keeps_output(case: &Case, old: &[u8], new: &[u8]) -> bool {
    let may_grow = case.command == "info" || case.kinds.contains(&"every measure");
    if FOR_PEOPLE.contains(&case.command) {
        old.is_empty() == new.is_empty()
    } else if !may_grow || case.has("-c") || case.has("--count") {
        old == new
    } else if case.has("--json") || case.has("--prefixes") {
        lines(old).count() == lines(new).count()
            && lines(old).zip(lines(new)).all(|(old, new)| extends(old, new))
    } else {
        new.starts_with(old)
    }
}

/// Both outputs from a little before their first difference.
fn contrast(what: &str, old: &[u8], new: &[u8]) -> String {
    let same = old.iter().zip(new).take_while(|(old, new)| old == new).count();
    let [old, new] = [old, new].map(|output| {
        let shown = &output[same.saturating_sub(40)..output.len().min(same + 80)];
        shown.escape_ascii()
    });
    format!("{what} differs at byte {same}\n  released: {old}\n  now:      {new}")
}

/// Whether the release took the two bytes of one repeated character, such as β, for two letters.
fn was_misread(case: &Case, old: &Outcome) -> bool {
    let repeats_one = |file: &[u8]| {
        let text = str::from_utf8(file).unwrap_or_default().trim_end();
        text.chars()
            .next()
            .is_some_and(|own| own.len_utf8() == 2 && text.trim_matches(own).is_empty())
    };
    String::from_utf8_lossy(&old.stderr).contains("read as raw bytes")
        && case.files.iter().any(|(_, file)| repeats_one(file))
}

/// How `new` breaks the promise, if it does. Strictly, nothing at all may differ.
pub(super) fn breach(case: &Case, old: &Outcome, new: &Outcome, is_strict: bool) -> Option<String> {
    // A refusal may become an answer, but not a crash.
    if !is_strict && (old.status == 2 || was_misread(case, old)) && (0..=2).contains(&new.status) {
        None
    } else if old.status != new.status {
        let message = String::from_utf8_lossy(&new.stderr);
        Some(format!(
            "the status was {} and is {}\n  {}",
            old.status,
            new.status,
            message.trim_end()
        ))
    } else if old.stdout != new.stdout
        && (is_strict || !keeps_output(case, &old.stdout, &new.stdout))
    {
        Some(contrast("stdout", &old.stdout, &new.stdout))
    } else if is_strict && old.stderr != new.stderr {
        Some(contrast("stderr", &old.stderr, &new.stderr))
    } else {
        let (old, new) = old.written.iter().zip(&new.written).find(|(old, new)| old != new)?;
        let [old, new] = [old, new].map(|file| file.as_deref().unwrap_or(b"no file"));
        Some(contrast("a written file", old, new))
    }
}

#[test]
fn only_what_is_promised_binds_unless_the_guard_is_strict() {
    let outcome = |(status, stdout): (i32, &str)| Outcome {
        status,
        stdout: stdout.into(),
        stderr: Vec::new(),
        written: [None, None],
    };
    // The command, its argument, the two outcomes, and whether the change is allowed.
    let changes = [
        ("grep", "a", (0, "1\n"), (0, "1\n2\n"), false),
        ("grep", "a", (1, ""), (2, ""), false),
        ("grep", "a", (2, ""), (0, "1\n"), true),
        ("grep", "a", (2, ""), (101, ""), false),
        ("stats", "runs", (0, "1\n"), (0, "1\n2\n"), false),
        ("info", "fib", (0, "p: 1\n"), (0, "p: 1\nq: 2\n"), true),
        ("info", "fib", (0, "p: 1\n"), (0, "p: 12\n"), false),
        ("info", "--json", (0, "{\"p\":1}\n"), (0, "{\"p\":1,\"q\":2}\n"), true),
        ("info", "--json", (0, "{\"p\":1}\n"), (0, "{\"p\":12}\n"), false),
        ("draw runs", "1", (0, "<svg/>"), (0, "<svg></svg>"), true),
        ("draw runs", "1", (0, "<svg/>"), (0, ""), false),
    ];
    for (command, argument, old, new, is_allowed) in changes {
        let case = Case { command, arguments: vec![argument.to_owned()], ..Case::default() };
        let allows =
            |new, is_strict| breach(&case, &outcome(old), &outcome(new), is_strict).is_none();
        assert_eq!(allows(new, false), is_allowed, "{case}: {old:?} to {new:?}");
        assert!(!allows(new, true) && allows(old, true), "{case}: {old:?} to {new:?}");
    }
}
