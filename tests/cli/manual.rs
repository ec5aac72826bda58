//! The commands that the README, the docs and `--help` show.

use std::fs;
use std::path::Path;

use crate::shell::Shell;

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// In a `console` block, a line that starts with `$ ` is run, and the lines after it are its output.
#[test]
fn every_console_block_prints_what_it_shows() {
    let docs = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = docs.filter(|path| path.extension().is_some_and(|ending| ending == "md"));
    let mut examples = 0;
    for page in pages.chain([root().join("README.md")]) {
        let (shell, content) = (Shell::new(), fs::read_to_string(&page).unwrap());
        for block in content.split("```console").skip(1) {
            for example in block.split_once("\n```").unwrap().0.split("\n$ ").skip(1) {
                let (command, expected) = example.split_once('\n').unwrap_or((example, ""));
                let script = command.replace("cargo run --release --", "sturm");
                let shown = shell.run(&format!("{{ {script}\n}} 2>&1 | cat")).stdout;
                assert_eq!(shown.trim_end(), expected, "{}: {command}", page.display());
                examples += 1;
            }
        }
    }
    assert!(examples > 30);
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
    let help = shell.out("sturm --help");
    let listed = help.split_once("Search:\n").unwrap().1.split_once("\nOptions").unwrap().0;
    let names = listed.lines().filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    let names: Vec<&str> = names.filter(|name| !["", "help"].contains(name)).collect();
    assert_eq!(
        names.len(),
        shell.out("sturm man").matches(".SH \"STURM ").count() - 2,
        "draw has two"
    );
    let (man, reference) =
        (shell.out("sturm man"), fs::read_to_string(root().join("docs/cli.md")).unwrap());
    for name in names {
        let help = shell.out(&format!("sturm {name} --help"));
        let examples: Vec<&str> = help.split_once("\nExample").unwrap().1.lines().skip(1).collect();
        assert!(!examples.is_empty());
        examples.into_iter().for_each(|example| drop(shell.out(example)));
        assert!(man.contains(&format!("STURM {}\"", name.to_uppercase())), "{name}");
        assert!(reference.contains(&format!("`{name}")), "{name}");
    }
    shell.finds("source <(sturm completions bash); complete -p sturm | grep -o _sturm", "_sturm\n");
}
