//! A scratch folder in which `sturm` is on the path.

use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub(crate) struct Shell(tempfile::TempDir);

#[derive(Debug)]
pub(crate) struct Ran {
    pub(crate) status: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

pub(crate) fn lines<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    items.into_iter().map(|item| format!("{item}\n")).collect()
}

pub(crate) fn text(letters: &[u8]) -> &str {
    std::str::from_utf8(letters).unwrap()
}

impl Shell {
    pub(crate) fn new() -> Shell {
        Shell(tempfile::tempdir().unwrap())
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), content).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    /// A cap on processor time turns a hang into a failure. `.ci/cross` names a `sturm` of its own.
    pub(crate) fn command(&self, script: &str) -> Command {
        let sturm = std::env::var("EMULATED_STURM").unwrap_or(env!("CARGO_BIN_EXE_sturm").into());
        let folder = Path::new(&sturm).parent().unwrap();
        let mut command = Command::new("bash");
        command.args(["-o", "pipefail", "-c", &format!("ulimit -t 120; {script}")]);
        command.env("PATH", format!("{}:{}", folder.display(), std::env::var("PATH").unwrap()));
        command.env_remove("NO_COLOR").env("TERM", "xterm").env("LC_ALL", "C");
        command.current_dir(self.0.path()).stdin(Stdio::null());
        command
    }

    pub(crate) fn run(&self, script: &str) -> Ran {
        let output = self.command(script).output().unwrap();
        Ran {
            status: output.status.code().unwrap_or(-1),
            stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
        }
    }

    /// The output of a script that must succeed in silence.
    #[track_caller]
    pub(crate) fn out(&self, script: &str) -> String {
        let ran = self.run(script);
        assert!(ran.status == 0 && ran.stderr.is_empty(), "{script}: {ran:?}");
        ran.stdout
    }

    /// Checks the output, and that the status says whether anything was found.
    #[track_caller]
    pub(crate) fn finds(&self, script: &str, expected: &str) {
        let ran = self.run(script);
        let status = i32::from(expected.is_empty());
        assert_eq!((&*ran.stdout, ran.status, &*ran.stderr), (expected, status, ""), "{script}");
    }

    /// Checks for status 2, no output, and one short message that has all the `parts`.
    #[track_caller]
    pub(crate) fn fails(&self, script: &str, parts: &[&str]) {
        let ran = self.run(script);
        let is_tidy = ran.stderr.starts_with("sturm: ") && ran.stderr.len() < 700;
        assert!(ran.status == 2 && ran.stdout.is_empty() && is_tidy, "{script}: {ran:?}");
        for part in parts {
            assert!(ran.stderr.contains(part), "{script}: no {part:?} in {:?}", ran.stderr);
        }
    }

    /// Checks the output, and that a note has `part`.
    #[track_caller]
    pub(crate) fn notes(&self, script: &str, expected: &str, part: &str) {
        let ran = self.run(script);
        assert!(ran.stdout == expected && ran.stderr.contains(part), "{script}: {ran:?}");
    }
}
