//! Generated commands, given to this binary and to the released one. `.ci/guard-release` runs it.

use std::process::{Command, Output, Stdio};

use crate::random::Random;
use crate::shell::Shell;
use crate::twin;

const COMMANDS: usize = 4000;

const HUGE: [&str; 7] = [
    "fib:40",
    "fib:91",
    "fib:200",
    "fib:201",
    "1,10^18,3,10^30,2",
    "0,10^30,2,10^18,1",
    "(2,1,7)x20",
];

struct Generator<'a> {
    random: Random,
    shell: &'a Shell,
    /// The start of the current standard word, for patterns that occur.
    letters: Vec<u8>,
    is_huge: bool,
}

impl Generator<'_> {
    fn sometimes(&mut self, one_in: usize) -> bool {
        self.random.below(one_in) == 0
    }

    fn standard(&mut self) -> String {
        self.is_huge = self.sometimes(4);
        if self.is_huge {
            self.letters = twin::word(&[1; 12]);
            return self.random.pick(&HUGE).to_owned();
        }
        let term = |k| (self.random.pick(&[0, 0, 0, 1, 1, 2, 5]) + u64::from(k > 0)).min(6);
        let mut gamma: Vec<u64> = (0..9).map(term).collect();
        gamma.truncate(self.random.below(10));
        while twin::word(&gamma).len() > 400 {
            gamma.pop();
        }
        self.letters = twin::word(&gamma);
        let terms = gamma.iter().map(u64::to_string).collect::<Vec<_>>().join(",");
        match self.random.below(8) {
            0 => self.file("text", self.letters.clone()),
            1 => format!("@{}", self.file("terms", format!("({terms})").into())),
            _ => format!("Sw({terms})"),
        }
    }

    fn file(&mut self, name: &str, content: Vec<u8>) -> String {
        self.shell.write(name, content);
        name.to_owned()
    }

    fn any_word(&mut self) -> String {
        let word = self.standard();
        match self.random.below(8) {
            0 => format!("{word}@{}", self.number()),
            1 | 2 => format!("{word}[..{}]", self.number()),
            3 => format!("{word}[{}..]", self.number()),
            4 => format!("{word}@{}[..-{}]", self.number(), self.number()),
            5 => {
                let start = self.random.below(self.letters.len());
                self.file("text", self.letters[start..].to_vec())
            }
            6 if !self.is_huge => format!("christoffel:{}/{}", self.number(), self.number()),
            _ => word,
        }
    }

    /// Mostly a position of the word.
    fn number(&mut self) -> String {
        match self.is_huge && self.sometimes(2) {
            true => format!("{}^{}", 2 + self.random.below(9), self.random.below(20)),
            false => self.random.below(self.letters.len() + 2).to_string(),
        }
    }

    fn pattern(&mut self) -> String {
        let longest = self.random.pick(&[3, 9, 70, 150]);
        let (start, length) = (self.random.below(self.letters.len()), self.random.below(longest));
        let mut letters: Vec<u8> =
            self.letters.iter().cycle().skip(start).take(length + 1).copied().collect();
        if self.sometimes(3) {
            letters[self.random.below(length + 1)] = self.random.pick(b"ab..");
        }
        let text = String::from_utf8(letters).unwrap();
        match self.random.below(12) {
            0 => format!("({text}){{{}}}", self.random.below(4)),
            1 => format!("{text}.{{{}}}a", self.number()),
            _ => text,
        }
    }

    /// Each of `options`, one time in four. `#` stands for a number.
    fn options(&mut self, options: &[&str]) -> String {
        let mut chosen = String::new();
        for option in options {
            if self.sometimes(4) {
                chosen += &format!(" {}", option.replace('#', &self.number()));
            }
        }
        chosen
    }

    fn grep(&mut self) -> String {
        let word = self.any_word();
        let patterns = match self.random.below(6) {
            0 => format!("-e {} -e {}", self.pattern(), self.pattern()),
            1 => {
                let lines: String = (0..20).map(|_| self.pattern() + "\n").collect();
                format!("-f {}", self.file("patterns", lines.into()))
            }
            2 => format!("-W fib:{}", self.random.below(9)),
            _ => self.pattern(),
        };
        let form = self.random.pick(&["", "", "-c", "-c", "-p", "-p", "-o", "-C 3", "-q"]);
        // A match of a huge pattern would fill the memory.
        let form = if patterns.contains('^') && ["-o", "-C 3"].contains(&form) { "" } else { form };
        let narrowing = ["-k 1", "--from #", "--to #", "--skip #"];
        let options = if self.sometimes(2) { self.options(&narrowing) } else { String::new() };
        format!("grep {form} {patterns} {word}{options}{}", self.limit(form == "-c"))
    }

    fn limit(&mut self, is_short: bool) -> String {
        match self.is_huge && !is_short || self.sometimes(6) {
            true => format!(" -m {}", self.random.below(30)),
            false => String::new(),
        }
    }

    fn analysis(&mut self) -> String {
        const RANGE: &[&str] = &["--from #", "--to #", "--format u64"];
        const RUNS: &[&str] = &["-c", "--period 2", "--min-exponent 7/3", "--from #", "--to #"];
        // The command, its options, and whether it takes -m.
        let forms: [(&str, &[&str], bool); 23] = [
            ("stats W", &["--digits 3"], false),
            ("stats W runs max-exponent cubes", &["--exact"], false),
            ("special W", &[], true),
            ("special W #", &[], false),
            ("max-suffix W", &["--order ba"], false),
            ("fin W #", &[], true),
            ("factors W #", &[], true),
            ("cdawg W", &["--dawg"], true),
            ("ostrowski W #", &["--dual"], false),
            ("ostrowski W --automaton", &[], true),
            ("runs W", RUNS, true),
            ("runs W --families", &RUNS[..3], true),
            ("sa W", RANGE, true),
            ("isa W", RANGE, true),
            ("lcp W", RANGE, true),
            ("sa W #", &[], false),
            ("isa W #", &[], false),
            ("lcp W #", &[], false),
            ("lce W # #", &[], false),
            ("bwt W", &["--cyclic", "--raw"], true),
            ("lz77 W", &[], true),
            ("lyndon W", &[], true),
            ("grammar W", &[], true),
        ];
        let ((form, options, lists), word) = (self.random.pick(&forms), self.standard());
        let form = form.replacen('#', &self.number(), 1).replace('#', &self.number());
        let limit = if lists { self.limit(false) } else { String::new() };
        form.replace('W', &word) + &self.options(options) + &limit
    }

    fn command(&mut self) -> String {
        let command = match self.random.below(20) {
            0..8 => return self.grep() + self.random.pick(&["", "", "", " --json"]),
            8 => format!("info {}", self.any_word()),
            9 => format!("cat {}{}", self.any_word(), self.limit(false)),
            10 => format!("patterns {} --number 4 --length 5 --seed 7", self.any_word()),
            11 => {
                self.standard();
                let text = self.pattern().replace(|c| !"ab".contains(c), "");
                format!("recognize {}", self.file("text", text.into()))
            }
            _ => self.analysis(),
        };
        command + self.random.pick(&["", "", "", " --json", " --alphabet 01", " --alphabet ba"])
    }
}

fn run(program: &str, command: &str, shell: &Shell) -> Output {
    let mut process = Command::new(program);
    process.args(command.split_whitespace()).current_dir(shell.path("")).stdin(Stdio::null());
    process.output().unwrap()
}

fn keeps(command: &str, old: &Output, new: &Output) -> bool {
    let may_grow = old.status.success() && ["stats", "info"].iter().any(|c| command.starts_with(c));
    let has_grown = match old.stdout.strip_suffix(b"}\n") {
        Some(fields) => new.stdout.starts_with(&[fields, b","].concat()),
        None => new.stdout.starts_with(&old.stdout),
    };
    old.status == new.status && (old.stdout == new.stdout || may_grow && has_grown)
}

#[test]
#[ignore = "it needs the released binary in RELEASED_STURM"]
fn output_and_status_are_those_of_the_release() {
    let (released, shell) = (std::env::var("RELEASED_STURM").unwrap(), Shell::new());
    let mut generator =
        Generator { random: Random(1), shell: &shell, letters: Vec::new(), is_huge: false };
    let mut statuses = [0; 3];
    for _ in 0..COMMANDS {
        let command = generator.command();
        let [old, new] =
            [&released, env!("CARGO_BIN_EXE_sturm")].map(|sturm| run(sturm, &command, &shell));
        assert!(keeps(&command, &old, &new), "sturm {command}\nreleased: {old:?}\nnow: {new:?}");
        statuses[old.status.code().unwrap() as usize] += 1;
    }
    // Agreeing on nothing but errors would show nothing.
    assert!(statuses[0] > COMMANDS / 2 && statuses[1] > 100 && statuses[2] > 100, "{statuses:?}");
}
