//! Random WORDs of every form, and files of every layout.

use super::case::{Case, Program, Stdin};
use crate::archives;
use crate::random::Random;

/// A word of more letters is large, and only so many of them are known.
const KNOWN: usize = 400;

const HUGE: [&str; 9] = [
    "fib:40",
    "fib:91",
    "fib:200",
    "fib:201",
    "1,10^18,3,10^30,2",
    "0,10^30,2,10^18,1",
    "(2,1,7)x20",
    "slope:1_000/2^64-1e3+1",
    "christoffel:2^70/3^50",
];

const CHARACTERISTIC: [&str; 12] = [
    "fib",
    "fib:inf",
    "1xinf",
    "2,(1,3)xinf",
    "0,2xinf",
    "[0; 2, (1,3)xinf]",
    "1,10^18,1xinf",
    "slope:1/pi",
    "slope:sqrt(2)-1",
    "slope:e-2",
    "slope:2^(1/3)-1",
    "slope:0.3183098861837906715377675267450287...",
];

const SLOPES: [&str; 6] = ["1/phi^2", "1/pi", "sqrt(3)/2", "5/13", "0.375", "1/e"];
const INTERCEPTS: [&str; 6] = ["", "", ",1/2", ",1/pi", ",1-1/phi^2", ",0.7"];

pub(super) struct Generator<'a> {
    pub(super) random: Random,
    pub(super) released: &'a Program<'a>,
    /// What has been chosen so far.
    pub(super) case: Case,
    pub(super) alphabet: &'static str,
    /// The first letters of the current word, in a and b.
    pub(super) letters: String,
}

impl<'a> Generator<'a> {
    pub(super) fn new(random: Random, released: &'a Program) -> Generator<'a> {
        Generator {
            random,
            released,
            case: Case::default(),
            alphabet: "ab",
            letters: String::new(),
        }
    }

    pub(super) fn sometimes(&mut self, one_in: usize) -> bool {
        self.random.below(one_in) == 0
    }

    pub(super) fn is_large(&self) -> bool {
        self.letters.len() == KNOWN
    }

    /// Mostly a position of the word.
    pub(super) fn number(&mut self) -> String {
        match self.random.below(4) {
            0 | 1 if self.is_large() => {
                format!("{}^{}", 2 + self.random.below(9), self.random.below(20))
            }
            2 => self.random.below(self.letters.len().min(8) + 1).to_string(),
            _ => self.random.below(self.letters.len() + 2).to_string(),
        }
    }

    /// A text of a and b in the current alphabet.
    pub(super) fn spell(&self, text: &str) -> String {
        let letter =
            |sign| "ab".find(sign).map_or(sign, |rank| self.alphabet.chars().nth(rank).unwrap());
        text.chars().map(letter).collect()
    }

    /// Records a kind of input that the case has.
    pub(super) fn kind<T>(&mut self, kind: &'static str, input: T) -> T {
        self.case.kinds.push(kind);
        input
    }

    /// Makes `word` the current one.
    fn learn(&mut self, word: String) -> String {
        self.letters = self.released.ask("cat", &[&word, "-m", &KNOWN.to_string()]);
        word
    }

    fn terms(&mut self) -> Vec<String> {
        let term = |k| (self.random.pick(&[0, 0, 0, 0, 1, 1, 2, 5]) + u8::from(k > 0)).to_string();
        let mut terms: Vec<String> = (0..8).map(term).collect();
        terms.truncate(self.random.below(9));
        terms
    }

    fn standard(&mut self) -> String {
        let terms = self.terms();
        let (low, high) = (self.random.pick(&[1, 2, 5, 13]), self.random.pick(&[17, 21, 89, 101]));
        match self.random.below(10) {
            0 => format!("Sw({})", terms.join(",")),
            1 => format!("[{}]", terms.join(", ")),
            2 => format!("[0; 2, {}]", terms.join(", ")),
            3 => format!("fib:{}", self.random.below(12)),
            4 => format!("({low},1)x2,{}", 1 + self.random.below(3)),
            5 => format!("slope:{low}/{high}"),
            _ if terms.is_empty() => "()".to_owned(),
            _ => terms.join(self.random.pick(&[",", ",", ",", " "])),
        }
    }

    fn whole(&mut self) -> String {
        let (kind, word) = match self.random.below(16) {
            0..8 => ("standard word", self.standard()),
            8 => (
                "Christoffel word",
                format!("christoffel:{}/{}", self.random.below(40), self.random.pick(&[1, 13, 37])),
            ),
            9..12 => ("huge word", self.random.pick(&HUGE).to_owned()),
            12..14 => ("characteristic word", self.random.pick(&CHARACTERISTIC).to_owned()),
            _ => {
                let side = self.random.pick(&["lower", "upper"]);
                let (slope, intercept) = (self.random.pick(&SLOPES), self.random.pick(&INTERCEPTS));
                ("mechanical word", format!("{side}:{slope}{intercept}"))
            }
        };
        self.case.kinds.push(kind);
        self.learn(word)
    }

    /// A part or an image of the current word, or that word.
    fn select(&mut self, word: String) -> String {
        let [a, b] = [self.number(), self.number()];
        let (kind, selected) = match self.random.below(18) {
            0 | 1 => ("shift", format!("{word}@{a}")),
            2 | 3 => ("prefix", format!("{word}[..{a}]")),
            4 => ("suffix", format!("{word}[{}{a}..]", self.random.pick(&["", "", "-"]))),
            5 => ("slice", format!("{word}[{a}..{a}+{b}]")),
            6 => ("slice by length", format!("{word}[{a}..+{b}]")),
            7 => ("slice of a shift", format!("{word}@{a}[..-{b}]")),
            8 => ("swap", format!("swap({word})")),
            9 => ("reverse", format!("reverse({word})")),
            10 => ("nested images", format!("swap(reverse({word}[..{a}]))[1..]")),
            _ => return word,
        };
        self.kind(kind, selected)
    }

    fn described(&mut self) -> String {
        let whole = self.whole();
        let word = self.select(whole.clone());
        if word != whole {
            return self.learn(word);
        }
        if matches!(self.case.kinds[..], [.., "characteristic word" | "mechanical word"]) {
            self.case.kinds.push("infinite word");
        }
        word
    }

    /// Draws the letters of a file. How they were described is no part of the case.
    fn draw_letters(&mut self) {
        self.described();
        self.case.kinds.clear();
        self.letters.truncate(KNOWN - 1);
    }

    /// The argument that names a file of this text, in some encoding and packing.
    pub(super) fn file(&mut self, name: &'static str, text: &str) -> String {
        let utf16 =
            |order: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(order).collect();
        let marked = format!("\u{feff}{text}");
        let (kind, bytes): (_, Vec<u8>) = match self.random.below(12) {
            0 => ("UTF-8 with a mark", marked.into()),
            1 => ("UTF-16LE", utf16(u16::to_le_bytes, &marked)),
            2 => ("UTF-16BE", utf16(u16::to_be_bytes, &marked)),
            3 => ("UTF-16 with no mark", utf16(u16::to_le_bytes, text)),
            4 => ("CRLF", text.replace('\n', "\r\n").into()),
            5 => ("CR", text.replace('\n', "\r").into()),
            _ => ("UTF-8", text.into()),
        };
        let packed = match self.random.below(8) {
            0 => self.kind("gzip", archives::gzip(&bytes)),
            1 => self.kind("xz", archives::xz(&bytes)),
            2 => self.kind("7z", archives::seven_zip(&bytes)),
            _ => bytes,
        };
        self.case.files.push((name, packed));
        self.case.kinds.push(kind);
        self.case.stdin = match self.random.below(6) {
            0 if self.case.stdin.is_none() => {
                self.kind("stdin from a file", Some(Stdin::Redirected(name)))
            }
            1 if self.case.stdin.is_none() => {
                self.kind("stdin from a pipe", Some(Stdin::Piped(name)))
            }
            _ => return name.to_owned(),
        };
        "-".to_owned()
    }

    /// A file of letters, which are mostly Sturmian.
    pub(super) fn explicit(&mut self) -> String {
        self.draw_letters();
        if self.sometimes(10) {
            let place = self.random.below(self.letters.len() + 1);
            self.letters.insert_str(place, self.random.pick(&["aa", "bb", "c"]));
        }
        let text = self.spell(&self.letters);
        let signs: Vec<String> = text.chars().map(String::from).collect();
        let (kind, content) = match self.random.below(10) {
            0 => (
                "lines and comments",
                signs.chunks(9).map(|line| line.concat() + " # 9\n\n").collect(),
            ),
            1 => ("list", signs.join(",") + "\n"),
            2 => ("list in brackets", format!("[\"{}\"]\n", signs.join("\", \""))),
            3 => {
                ("b-file", signs.iter().zip(1..).map(|(sign, n)| format!("{n} {sign}\n")).collect())
            }
            4 => ("FASTA", format!(">text\n{text}\n")),
            5 => ("sentinel", text + self.random.pick(&["$", "\0"])),
            6 => ("raw bytes", self.letters.replace('a', "\0").replace('b', "\u{1}")),
            _ => ("plain text", text + self.random.pick(&["", "\n"])),
        };
        self.case.kinds.push(kind);
        self.file("text", &content)
    }

    /// `@FILE`, as a user would write it or save it from the release.
    fn saved(&mut self) -> String {
        let content = match self.random.below(4) {
            0 => {
                let terms = self.terms();
                self.learn(format!("({})", terms.join(",")));
                let separator = self.random.pick(&[",", ";", "\t", "\n", ",\n"]);
                self.kind("saved terms", format!("# terms\n{}\n", terms.join(separator)))
            }
            1 => {
                self.draw_letters();
                let files = vec![("text", self.letters.clone().into())];
                let case = Case { command: "recognize text", files, ..Case::default() };
                let answer = String::from_utf8(self.released.run(&case).stdout).unwrap();
                let word = answer.lines().find_map(|line| line.strip_prefix("word: "));
                self.kind("saved recognition", word.unwrap_or_default().to_owned())
            }
            _ => {
                let word = self.described();
                self.kind("saved WORD", word + "\n")
            }
        };
        format!("@{}", self.file("saved", &content))
    }

    pub(super) fn word(&mut self) -> String {
        let file = match self.random.below(12) {
            0 | 1 => self.explicit(),
            2 => self.saved(),
            _ => return self.described(),
        };
        if file != "-" && self.sometimes(3) { self.select(file) } else { file }
    }
}
