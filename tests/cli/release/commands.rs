//! Random commands of every form.

use super::case::Case;
use super::words::Generator;

/// The command, its arguments, and options of which each is taken one time in four. A bar parts
/// alternatives. `#` is a number, `%` a small one, and a word in capitals is drawn by `fill`.
type Form = (&'static str, &'static str, &'static [&'static str]);

const LIMIT: &str = "-m %";
const ORDER: &str = "--order ba|--order ba|--order ab";
const ROUNDING: &str = "--exact|--digits %";
const LISTING: &[&str] = &["-c", LIMIT];
const ORDERED: &[&str] = &["-c", ORDER, LIMIT];
const ARRAY: &[&str] =
    &["--from #", "--to #", "--format u32|--format u40|--format u64|--format text", ORDER, LIMIT];
const RUNS: &[&str] = &[
    "-c",
    "--period %|--period 2",
    "--min-exponent 7/3|--min-exponent 2.5|--min-exponent 3",
    LIMIT,
    "--from #",
    "--to #",
];
const HABITS: &str = "-b|-i|-h|-H|-n|-s|--line-buffered|--silent|--color always";
const GREP: &[&str] =
    &[HABITS, "-k 1|-k 1|-k %|-F|-x", "--from #|--to #", "--skip %|--to #", LIMIT];
const REGEX: &[&str] = &[HABITS, "-x|--from #|--to #|--skip %", LIMIT];

const SEARCHES: [Form; 9] = [
    ("grep", "PATTERNS WORD", GREP),
    ("grep", "-c PATTERNS WORD", GREP),
    ("grep", "-p PATTERNS WORD|-p PATTERN WORD|-q PATTERNS WORD", GREP),
    ("grep", "-o PATTERNS WORD|-o --color always PATTERN WORD", GREP),
    ("grep", "-C % PATTERNS WORD|-A % PATTERN WORD|-B % PATTERN WORD", GREP),
    ("grep", "--frequency PATTERNS WORD", &["-k 1", ROUNDING]),
    ("grep", "-E REGEX WORD|-E -c REGEX WORD|-E -q REGEX WORD", REGEX),
    ("grep", "-E -o REGEX WORD|-E -C % REGEX WORD|-E -e REGEX --regexp REGEX WORD", REGEX),
    ("grep", "-x TEXT WORD|-x -c -W fib:% WORD|-E -x REGEX WORD", &[]),
];

const OTHERS: &[Form] = &[
    ("returns", "FACTOR WORD|FACTOR WORD|-W fib:% WORD", LISTING),
    ("patterns", "WORD --number % --length %", &["--seed %", LIMIT]),
    ("info", "WORD", &[]),
    ("cat", "WORD", &[LIMIT]),
    ("recognize", "FILE", &[]),
    ("stats", "WORD", &[ROUNDING, ORDER]),
    ("stats", "WORD MEASURE|WORD MEASURE MEASURE|WORD max-exponent", &[ROUNDING, ORDER]),
    (
        "stats",
        "WORD --prefixes RANGE|WORD MEASURE --prefixes RANGE",
        &[ROUNDING, ORDER, "-c", LIMIT],
    ),
    ("factors", "WORD #", ORDERED),
    ("fin", "WORD #", LISTING),
    ("special", "WORD", LISTING),
    ("special", "WORD #|WORD # --left", &[]),
    ("bispecial", "WORD", LISTING),
    ("palindromes", "WORD #|WORD --prefixes", ORDERED),
    ("abelian", "WORD #", LISTING),
    ("absent", "WORD", ORDERED),
    ("unique", "WORD", LISTING),
    ("rauzy", "WORD #|WORD # --reduced", ORDERED),
    ("max-suffix", "WORD", &[ORDER]),
    ("cdawg", "WORD|WORD --dawg", &[LIMIT]),
    ("ostrowski", "WORD #|WORD --decode DIGITS", &["--dual"]),
    ("ostrowski", "WORD --automaton", &[LIMIT]),
    ("runs", "WORD", RUNS),
    ("runs", "WORD --families", RUNS.split_at(4).0),
    ("periods", "WORD", LISTING),
    ("draw runs", "WORD", &[]),
    ("draw circle", "WORD|WORD PATTERN", &[]),
    ("sa", "WORD", ARRAY),
    ("isa", "WORD", ARRAY),
    ("lcp", "WORD", ARRAY),
    ("sa", "WORD #", &[ORDER]),
    ("isa", "WORD #", &[ORDER]),
    ("lcp", "WORD #", &[ORDER]),
    ("lce", "WORD # #", &[]),
    ("bwt", "WORD|WORD --samples", ORDERED),
    ("bwt", "WORD --cyclic|WORD --raw|WORD --cyclic --raw", ORDERED),
    ("lz77", "WORD", LISTING),
    ("lexparse", "WORD", ORDERED),
    ("lyndon", "WORD", ORDERED),
    ("grammar", "WORD", LISTING),
    ("grammar", "WORD --repair out", &["--layout bigrepair|--layout bigrepair|--layout navarro"]),
    ("attractor", "WORD", LISTING),
    ("completions", "bash|elvish|fish|powershell|zsh", &[]),
    ("man", "", &[]),
];

impl Generator<'_> {
    /// Letters that mostly occur, in a and b.
    fn factor(&mut self, longest: usize) -> String {
        let start = self.random.below(self.letters.len().max(1));
        let length = 1 + self.random.below(longest);
        self.letters[start..].chars().chain("ab".chars()).take(length).collect()
    }

    fn pattern(&mut self) -> String {
        let longest = self.random.pick(&[3, 3, 9, 9, 70, 150]);
        let mut text = self.factor(longest);
        if self.sometimes(3) {
            let place = self.random.below(text.len());
            text.replace_range(place..=place, self.random.pick(&["a", "b", ".", ".", "*"]));
        }
        let pattern = match self.random.below(12) {
            0 => format!("({text}){{{}}}", self.random.below(4)),
            1 => format!("{text}.{{{}}}a", self.number()),
            2 if self.alphabet == "ab" => text.to_uppercase(),
            _ => text,
        };
        self.spell(&pattern)
    }

    fn regex(&mut self) -> String {
        let shapes = [
            "XY",
            "X+Y",
            "(X|Y)+",
            "^X.*Y",
            "X$",
            "(X){2,}Y?",
            "[ab]X[^a]",
            "X.{3}Y",
            "(a|b)*",
            "X(",
        ];
        let shape =
            self.random.pick(&shapes).replace('X', &self.factor(4)).replace('Y', &self.factor(3));
        let regex = self.spell(&shape);
        self.kind("regular expression", regex)
    }

    fn pattern_file(&mut self, word: &str) -> String {
        let (kind, frame) = match self.random.below(6) {
            0 => ("FASTA patterns", [">pattern\n", "\n"]),
            1 => ("patterns from a spreadsheet", ["\"", "\",,\n"]),
            2 | 3 if self.case.files.is_empty() => {
                let arguments =
                    [word, "--number", "9", "--length", "4", "--alphabet", self.alphabet];
                let saved = self.released.ask("patterns", &arguments);
                self.case.kinds.push("saved patterns");
                return self.file("patterns", &saved);
            }
            _ => ("patterns in lines", ["", "\n"]),
        };
        let content: String = (0..12).map(|_| frame.join(&self.pattern())).collect();
        self.case.kinds.push(kind);
        self.file("patterns", &content)
    }

    fn patterns(&mut self, word: &str) -> Vec<String> {
        match self.random.below(8) {
            0 => vec!["-e".into(), self.pattern(), "-e".into(), self.pattern()],
            1 | 2 => vec!["-f".into(), self.pattern_file(word)],
            3 => vec!["-W".into(), format!("fib:{}", self.random.below(9))],
            _ => vec![self.pattern()],
        }
    }

    fn measure(&mut self) -> String {
        let all = self.released.ask("stats", &["1,1"]);
        let names: Vec<&str> = all.lines().map(|line| line.split_once(':').unwrap().0).collect();
        self.random.pick(&names).to_owned()
    }

    /// Adds one of the alternatives to the case's arguments.
    fn fill(&mut self, alternatives: &str, word: &str) {
        let chosen = self.random.pick(&alternatives.split('|').collect::<Vec<_>>());
        if self.case.command == "stats" && chosen.starts_with("WORD") {
            let names_one = chosen.contains("MEASURE") || chosen.contains("max-exponent");
            self.case.kinds.push(if names_one { "named measures" } else { "every measure" });
        }
        for part in chosen.split_whitespace() {
            let argument = match part {
                "WORD" | "FILE" => word.to_owned(),
                "PATTERNS" => {
                    let patterns = self.patterns(word);
                    self.case.arguments.extend(patterns);
                    continue;
                }
                "PATTERN" => self.pattern(),
                "REGEX" => self.regex(),
                "FACTOR" => {
                    let factor = self.factor(9);
                    self.spell(&factor)
                }
                "TEXT" => self.spell(&self.letters),
                "MEASURE" => self.measure(),
                "RANGE" => format!("{0}..{0}+{1}", self.number(), self.random.below(6)),
                "DIGITS" => {
                    self.random.pick(&["0", "1", "0,1", "1,0,1", "0,1,0,1", "1,1,1"]).to_owned()
                }
                "#" => self.number(),
                _ => part.replace('%', &self.random.below(12).to_string()),
            };
            self.case.arguments.push(argument);
        }
    }

    pub(super) fn case(&mut self) -> Case {
        let forms = if self.sometimes(4) { &SEARCHES } else { OTHERS };
        let (command, arguments, options) = self.random.pick(forms);
        self.case.command = command;
        self.alphabet = if self.sometimes(4) {
            self.random.pick(&["01", "ba", "10", "AC", "αβ"])
        } else {
            "ab"
        };
        let word = match arguments {
            "FILE" => self.explicit(),
            _ if arguments.contains("WORD") => self.word(),
            _ => String::new(),
        };
        self.fill(arguments, &word);
        for &option in options {
            // A few long listings are left to end at the closed pipe.
            let is_long = option == LIMIT && self.is_large() && !self.case.has("-c");
            if self.sometimes(4) || is_long && !self.sometimes(8) {
                self.fill(option, &word);
            }
        }
        let has_own_letters = self.case.files.iter().any(|&(name, _)| name == "text");
        if self.alphabet != "ab" && !(has_own_letters && self.sometimes(2)) {
            self.fill(&format!("--alphabet {}", self.alphabet), &word);
        }
        self.fill("|||||--json|--json|--color never", &word);
        std::mem::take(&mut self.case)
    }
}
