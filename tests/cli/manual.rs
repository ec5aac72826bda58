//! The commands that the README, the docs and `--help` show, and what the pages refer to.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use crate::shell::Shell;

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(root().join(path)).unwrap()
}

/// The files with this ending, in a folder and below it.
fn files(folder: &Path, ending: &str) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for path in fs::read_dir(root().join(folder)).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            found.extend(files(&path, ending));
        } else if path.extension().is_some_and(|extension| extension == ending) {
            found.push(path);
        }
    }
    found
}

fn pages() -> Vec<PathBuf> {
    let mut pages = files(Path::new("docs"), "md");
    pages.extend(["README.md", "CHANGELOG.md", "CONTRIBUTING.md"].map(|name| root().join(name)));
    pages
}

/// A page without its fenced blocks.
fn prose(page: impl AsRef<Path>) -> String {
    read(page).split("\n```").step_by(2).collect()
}

/// What stands between backticks.
fn code_spans(prose: &str) -> impl Iterator<Item = &str> {
    prose.split('`').skip(1).step_by(2)
}

/// The anchors that GitHub gives to a page's headings.
fn anchors(page: &Path) -> Vec<String> {
    let anchor = |heading: &str| {
        let title = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        title.replace(|sign: char| !sign.is_alphanumeric() && !"-_".contains(sign), "")
    };
    prose(page).lines().filter(|line| line.starts_with('#')).map(anchor).collect()
}

/// The commands that `--help` lists.
fn commands(shell: &Shell) -> Vec<String> {
    let help = shell.out("sturm --help");
    let listed = help.split_once("Search:\n").unwrap().1.split_once("\nOptions").unwrap().0;
    let names = listed.lines().filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    names.filter(|name| !["", "help"].contains(name)).map(String::from).collect()
}

/// Whether a code span starts with the command.
fn shows(prose: &str, command: &str) -> bool {
    code_spans(prose).any(|span| span.split(' ').next() == Some(command))
}

/// One column of the tables in `questions.md`.
fn questions_column(column: usize) -> String {
    let page = prose("docs/questions.md");
    let cells = page.lines().filter_map(|line| line.strip_prefix('|')?.split('|').nth(column));
    cells.collect()
}

/// Each public function as `name`, and each public method as `Type::name`.
fn public_calls() -> HashSet<String> {
    let mut calls = HashSet::new();
    for content in files(Path::new("src"), "rs").into_iter().map(read) {
        let mut owner = String::new();
        for line in content.lines() {
            if let Some(header) = line.strip_prefix("impl ").or(line.strip_prefix("impl<T> ")) {
                owner = format!("{}::", header.split([' ', '<']).next().unwrap());
            } else if line == "}" {
                owner.clear();
            } else if let Some(signature) = line.trim_start().strip_prefix("pub fn ") {
                calls.insert(format!("{owner}{}", signature.split(['(', '<']).next().unwrap()));
            }
        }
    }
    calls
}

/// In a `console` block, a line that starts with `$ ` is run, with the lines after it that start with `> `.
/// The other lines are its output.
///
/// An example whose first line is `excused` may print anything. Gives the number of the others.
fn run_console_blocks(pages: Vec<PathBuf>, excused: &[&str]) -> usize {
    let mut examples = 0;
    for page in pages {
        let (shell, content) = (Shell::new(), read(&page));
        for block in content.split("```console").skip(1) {
            for example in block.split_once("\n```").unwrap().0.split("\n$ ").skip(1) {
                let first_line = format!("$ {}", example.lines().next().unwrap());
                let example = example.replace("\n> ", "\r");
                let (command, expected) = example.split_once('\n').unwrap_or((&example, ""));
                // A program under Wine cannot start this machine's shell.
                if command.contains(" -- bash ") && std::env::var_os("UNDER_WINE").is_some() {
                    continue;
                }
                let script = command.replace('\r', "\n");
                let shown = shell.run(&format!("{{ {script}\n}} 2>&1 | cat")).stdout;
                if !excused.contains(&first_line.as_str()) {
                    assert_eq!(shown.trim_end(), expected, "{}: {command}", page.display());
                    examples += 1;
                }
            }
        }
    }
    examples
}

#[test]
fn every_console_block_prints_what_it_shows() {
    assert!(run_console_blocks(pages(), &[]) > 30);
}

#[test]
#[ignore = "needs the released manual, which .ci/guard-release takes from git"]
fn the_released_examples_print_what_they_showed() {
    let folder = PathBuf::from(std::env::var_os("RELEASED_MANUAL").expect("RELEASED_MANUAL"));
    let excused = read(folder.join("excused"));
    assert!(run_console_blocks(files(&folder, "md"), &Vec::from_iter(excused.lines())) > 30);
}

#[test]
fn the_pictures_are_what_the_command_draws() {
    for (file, arguments) in
        [("runs.svg", "draw runs 1,2,1,3,1"), ("circle.svg", "draw circle 1,2,1,1,1 abab")]
    {
        let picture = fs::read_to_string(root().join("docs").join(file)).unwrap();
        Shell::new().finds(&format!("sturm {arguments}"), &picture);
    }
}

#[test]
fn every_command_has_working_examples_and_is_in_the_manuals() {
    let shell = Shell::new();
    let names = commands(&shell);
    assert_eq!(
        names.len(),
        shell.out("sturm man").matches(".SH \"STURM ").count() - 2,
        "draw has two"
    );
    let man = shell.out("sturm man");
    // Naming a command in a table of contents does not describe it.
    let described = pages()
        .into_iter()
        .filter(|page| !page.ends_with("questions.md") && !page.ends_with("kinds.md"));
    let reference: String = described.map(prose).collect();
    let lines = reference.lines().filter(|line| !line.starts_with("| ["));
    let reference = lines.collect::<Vec<_>>().join("\n");
    for name in names {
        let help = shell.out(&format!("sturm {name} --help"));
        let examples: Vec<&str> = help.split_once("\nExample").unwrap().1.lines().skip(1).collect();
        assert!(!examples.is_empty());
        examples.into_iter().for_each(|example| drop(shell.out(example)));
        assert!(man.contains(&format!("STURM {}\"", name.to_uppercase())), "{name}");
        assert!(shows(&reference, &name), "{name}");
    }
    shell.finds("source <(sturm completions bash); complete -p sturm | grep -o _sturm", "_sturm\n");
}

#[test]
fn every_relative_link_and_anchor_resolves() {
    let mut links = 0;
    for page in pages() {
        let text: String = prose(&page).split('`').step_by(2).collect();
        let targets = text.split("](").skip(1).map(|rest| rest.split_once(')').unwrap().0);
        for link in targets.filter(|link| !link.contains("://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let resolves = target.exists()
                && (anchor.is_empty() || anchors(&target).iter().any(|known| known == anchor));
            assert!(resolves, "{}: {link}", page.display());
            links += 1;
        }
    }
    assert!(links > 50);
}

/// Each cell of the table of kinds is tried with every command of its row, on the word of its column.
#[test]
fn the_table_of_kinds_is_true() {
    let (shell, page) = (Shell::new(), read("docs/kinds.md"));
    let table = |head: &str| {
        let lines = page.split_once(head).unwrap().1.lines().skip(2);
        let rows = lines.take_while(|line| line.starts_with('|'));
        rows.map(|line| line.split('|').skip(1).map(str::trim).collect()).collect::<Vec<Vec<_>>>()
    };
    let kinds = table("| Kind |");
    let mut tried = HashSet::new();
    for row in table("| Command |") {
        for command in code_spans(row[0]) {
            tried.insert(command.split(' ').next().unwrap());
            let arguments = |name: &str| match name {
                "grep" if command.contains("--frequency") => "aba WORD",
                "grep" => "-m 1 aba WORD",
                "returns" => "aba WORD",
                "patterns" => "WORD --number 1 --length 2",
                "factors" | "fin" | "special" | "palindromes" | "abelian" | "rauzy"
                | "ostrowski" => "WORD 3",
                "sensitivity" => "WORD length",
                "lce" => "WORD 0 1",
                "cat" | "absent" | "bispecial" | "lz77" => "WORD -m 1",
                "stats" if command.contains("--prefixes") => "3..4 WORD runs",
                "stats" if command == "stats" => "WORD runs",
                "stats" => "",
                "check" => "count WORD <(echo 0) -f <(echo bbbb)",
                _ => "WORD",
            };
            let script =
                format!("sturm {command} {}", arguments(command.split(' ').next().unwrap()));
            for (kind, cell) in kinds.iter().zip(&row[1..]) {
                let word = format!("'{}'", code_spans(kind[2]).next().unwrap());
                let ran = shell.run(&script.replace("WORD", &word));
                assert_eq!(
                    ran.status < 2,
                    cell.starts_with("yes"),
                    "{script}, {word}: {}",
                    ran.stderr
                );
            }
        }
    }
    let wordless = ["generate", "fuzz", "completions", "man"];
    for name in commands(&shell) {
        assert!(tried.contains(&*name) || wordless.contains(&&*name), "{name}");
    }
}

#[test]
fn every_measure_is_described_with_its_value_in_banana() {
    let page = prose("docs/measures.md");
    let values = Shell::new().out("sturm stats word:banana --exact");
    for (name, value) in values.lines().map(|line| line.split_once(": ").unwrap()) {
        let row = page.lines().find(|line| line.starts_with(&format!("| `{name}` |"))).expect(name);
        assert!(row.ends_with(&format!("| {value} |")), "{row}: {value}");
    }
    assert!(values.lines().count() > 25);
}

#[test]
fn every_command_answers_a_question() {
    let column = questions_column(1);
    for name in commands(&Shell::new()) {
        assert!(["completions", "man"].contains(&&*name) || shows(&column, &name), "{name}");
    }
}

/// A bare name is a function, or a method of `Text`.
#[test]
fn every_call_in_the_questions_exists() {
    let (column, calls) = (questions_column(2), public_calls());
    for call in code_spans(&column) {
        assert!(calls.contains(call) || calls.contains(&format!("Text::{call}")), "{call}");
    }
    assert!(code_spans(&column).count() > 50);
}

/// The files that a part of a page of `docs/algorithms` names.
fn named_files(page: &Path, part: &str) -> Vec<PathBuf> {
    let engine = match page.file_stem().unwrap().to_str().unwrap() {
        "grammar" => "src/grammar",
        "letters" => "src/plain",
        _ => "src/sturmian",
    };
    let paths = code_spans(part).filter(|span| span.ends_with(".rs") || span.ends_with('/'));
    paths
        .map(|path| root().join(if path.starts_with("src/") { "" } else { engine }).join(path))
        .collect()
}

fn cited_lemmas(text: &str) -> Vec<usize> {
    let number =
        |rest: &str| rest.split(|character: char| !character.is_ascii_digit()).next()?.parse().ok();
    text.split("Lemma ").skip(1).filter_map(number).collect()
}

#[test]
fn every_file_in_the_algorithms_exists() {
    let pages = files(Path::new("docs/algorithms"), "md");
    let paths: Vec<PathBuf> =
        pages.iter().flat_map(|page| named_files(page, &prose(page))).collect();
    for path in &paths {
        assert!(path.exists(), "{}", path.display());
    }
    assert!(paths.len() > 50);
}

#[test]
fn every_lemma_is_proved_and_cited_by_its_file() {
    let mut proved: Vec<usize> = Vec::new();
    for page in files(Path::new("docs/algorithms"), "md") {
        for lemma in prose(&page).split("\n### Lemma ").skip(1) {
            let (name, rest) = lemma.split_once(':').unwrap();
            let (number, files) =
                (name.parse().unwrap(), named_files(&page, rest.split_once('∎').expect(name).0));
            assert!(!files.is_empty(), "{number}");
            for file in files {
                assert!(cited_lemmas(&read(&file)).contains(&number), "{}", file.display());
            }
            proved.push(number);
        }
    }
    proved.sort_unstable();
    let count = proved.len();
    assert_eq!(proved, Vec::from_iter(1..=count));
    for file in
        files(Path::new("src"), "rs").into_iter().chain(files(Path::new("docs/algorithms"), "md"))
    {
        assert!(
            cited_lemmas(&read(&file)).iter().all(|cited| *cited <= count),
            "{}",
            file.display()
        );
    }
}

/// `.ci/run` runs both files. The packaged crate has no fuzz targets.
#[test]
fn the_recipes_for_fuzzers_are_the_files_that_run() {
    for file in ["tests/library/recipe.rs", "fuzz/fuzz_targets/recipe.rs"] {
        assert!(
            !root().join(file).exists() || read("docs/recipes.md").contains(&read(file)),
            "{file}"
        );
    }
}
