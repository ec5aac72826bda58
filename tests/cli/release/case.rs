//! One command with its input, and all that a binary does with it.

use std::cell::RefCell;
use std::collections::HashMap;
use std::fmt;
use std::fs::{self, File};
use std::io::{Read, Write};
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use crate::shell::Shell;

/// The pipe is closed after so many bytes, as `head` would close it.
const READ_BYTES: u64 = 1 << 15;

/// What `grammar --repair out` writes.
const WRITTEN: [&str; 2] = ["out.R", "out.C"];

#[derive(Default)]
pub(super) struct Case {
    /// Such as `grep` or `draw runs`.
    pub(super) command: &'static str,
    pub(super) arguments: Vec<String>,
    pub(super) files: Vec<(&'static str, Vec<u8>)>,
    pub(super) stdin: Option<Stdin>,
    /// The kinds of input that it has, so that each kind can be shown to get answers.
    pub(super) kinds: Vec<&'static str>,
}

/// How one of the case's files is given as `-`.
#[derive(Clone, Copy)]
pub(super) enum Stdin {
    Redirected(&'static str),
    Piped(&'static str),
}

pub(super) struct Outcome {
    /// -1 after a signal.
    pub(super) status: i32,
    pub(super) stdout: Vec<u8>,
    pub(super) stderr: Vec<u8>,
    pub(super) written: [Option<Vec<u8>>; WRITTEN.len()],
}

impl Case {
    pub(super) fn has(&self, argument: &str) -> bool {
        self.arguments.iter().any(|own| own == argument)
    }

    fn quoted(&self) -> String {
        let is_plain = |sign: char| sign.is_alphanumeric() || "-,.:/@".contains(sign);
        let quote = |argument: &String| match !argument.is_empty() && argument.chars().all(is_plain)
        {
            true => format!(" {argument}"),
            false => format!(" '{argument}'"),
        };
        self.command.to_owned() + &self.arguments.iter().map(quote).collect::<String>()
    }
}

/// A script that repeats the case.
impl fmt::Display for Case {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        for (name, content) in &self.files {
            let escaped = content.escape_ascii().to_string().replace(r"\'", r"\x27");
            writeln!(out, "printf -- '{}' > {name}", escaped.replace('%', "%%"))?;
        }
        match self.stdin {
            None => write!(out, "sturm {}", self.quoted()),
            Some(Stdin::Redirected(name)) => write!(out, "sturm {} < {name}", self.quoted()),
            Some(Stdin::Piped(name)) => write!(out, "cat {name} | sturm {}", self.quoted()),
        }
    }
}

pub(super) struct Program<'a> {
    path: PathBuf,
    shell: &'a Shell,
    answers: RefCell<HashMap<String, String>>,
}

impl<'a> Program<'a> {
    pub(super) fn new(path: &str, shell: &'a Shell) -> Program<'a> {
        Program { path: fs::canonicalize(path).expect(path), shell, answers: RefCell::default() }
    }

    pub(super) fn run(&self, case: &Case) -> Outcome {
        let shell = self.shell;
        case.files.iter().for_each(|(name, content)| shell.write(name, content));
        // Messages show the name by which the program was called.
        let mut process = Command::new(&self.path);
        process.arg0("sturm").args(case.command.split_whitespace()).args(&case.arguments);
        process.env_clear().current_dir(shell.path("")).stdin(Stdio::null()).stdout(Stdio::piped());
        process.stderr(File::create(shell.path("stderr")).unwrap());
        match case.stdin {
            None => {}
            Some(Stdin::Redirected(name)) => {
                _ = process.stdin(File::open(shell.path(name)).unwrap())
            }
            Some(Stdin::Piped(name)) => {
                // Every file is small enough to wait in the pipe.
                let (reader, mut writer) = std::io::pipe().unwrap();
                writer.write_all(&shell.read(name)).unwrap();
                process.stdin(reader);
            }
        }
        let (mut child, mut stdout) = (process.spawn().unwrap(), Vec::new());
        child.stdout.take().unwrap().take(READ_BYTES).read_to_end(&mut stdout).unwrap();
        let status = child.wait().unwrap().code().unwrap_or(-1);
        let take = |name| {
            let content = fs::read(shell.path(name)).ok()?;
            fs::remove_file(shell.path(name)).unwrap();
            Some(content)
        };
        Outcome { status, stdout, stderr: take("stderr").unwrap(), written: WRITTEN.map(take) }
    }

    /// The output of a command, which is empty if it is refused.
    pub(super) fn ask(&self, command: &'static str, arguments: &[&str]) -> String {
        let arguments = arguments.iter().map(|&argument| argument.to_owned()).collect();
        let case = Case { command, arguments, ..Case::default() };
        let answer = || String::from_utf8(self.run(&case).stdout).unwrap();
        self.answers.borrow_mut().entry(case.quoted()).or_insert_with(answer).clone()
    }
}
