//! The parts of the comparison, each of which can run alone.

pub(crate) mod collections;
mod commands;
mod count;
mod dont_cares;
mod files;
mod grammars;
mod growth;
mod kit;
mod limits;
mod long_words;
mod peers;
mod queries;
mod shapes;
mod sorting;
mod suffixes;
mod tables;
pub(crate) mod textbook;
mod windows;
mod workload;

use std::fmt;

use anyhow::Result;
use clap::ValueEnum;

use crate::common::Kind;
use crate::process::Sturm;
use crate::report::Report;
use crate::units::grouped;

/// The Fibonacci word of 267,914,296 letters, which the Pizza&Chili corpus calls fib41.
const FIB_40: &str = "fib:40";

pub(crate) struct Setup {
    pub(crate) words: Vec<String>,
    pub(crate) sturm: Sturm,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Section {
    /// `count_exact` against memcmp and the paper's loop
    Count,
    /// `count_exact` on fib:1000 against fib:40
    HugeWord,
    /// Searches in prefixes, shifts and slices against the same in a whole word
    Windows,
    /// `sturm grep -c -f` in a prefix and in a file, and with patterns of all lengths
    GrepWindows,
    /// Building, counting and locating beside genedex, fm-index, libsais and memmem
    Peers,
    /// Counting with don't-cares against the paper's exact loop
    DontCares,
    /// Whole suffix arrays against libsais
    Suffixes,
    /// Letters against memcpy, and positions against a plain fill
    Limits,
    /// `sturm grep -c -f` against `wc -l`
    GrepFile,
    /// `sturm grep -c -f` and `-p -f` on a million short patterns
    ShortPatterns,
    /// `sturm sa` of a prefix against a whole word
    Array,
    /// The measures that are sums of products, against the number of runs
    Stats,
    /// `sturm grep` against `seq`
    GrepPositions,
    /// `sturm cat` against `cat`
    Cat,
    /// `sturm cat` and `sturm grep` on an infinite word against a finite one
    Endless,
    /// `sturm grep -E` against a plain pattern and the regex crate
    Regex,
    /// `sturm recognize` against `wc -l`
    Recognize,
    /// `sturm recognize` of a packed text against the tool that unpacks it
    Unpack,
    /// One small `sturm grep -c` against `grep -c`
    StartUp,
    /// Pattern files drawn from fib:40, through `sturm grep -c -f`
    Workload,
    /// Ten times longer patterns, up to 10^7 letters
    PatternGrowth,
    /// Ten times more terms, up to 10^6
    TermGrowth,
    /// Ten times more digits to read and print, up to 10^6
    DigitGrowth,
    /// Each analysis of a prefix of 10^200 letters, and of one with ten times the terms
    QueryGrowth,
    /// Batches, `cat`, positions and files of three texts that are not Sturmian
    GrammarCommands,
    /// `count_exact` in those texts against fib:40 and memcmp
    GrammarCounts,
    /// The same against the peers, which take some minutes to build
    GrammarPeers,
    /// Suffix arrays, single entries and measures of texts that are not Sturmian
    Sorting,
    /// The cost of a generated text, and the faults that such texts find in the peers
    Kit,
    /// All measures of the named words, a prefix and an edited word
    Shapes,
    /// Each measure of fib:100000, the sum of exponents with many huge terms, and a regular expression
    LongWords,
    /// `sturm grep` in prose and noise against ripgrep
    FileSearch,
    /// Their suffix array, r, z, δ and a batch of counts against libsais, in time and memory
    FileSorting,
    /// All their measures against one sort
    FileMeasures,
    /// `compress` of versions and genomes, and then counts, `cat`, r, z and δ
    Stored,
    /// LZ-End and LZ78 of prose against one sort
    FileParses,
    /// `compress` of prose, of noise and of 5 GB
    StoredGrowth,
    /// `--for` against a loop, the time of `sensitivity`, and how often its bound is exact
    Tables,
}

impl Section {
    pub(crate) fn runs_sturm(self) -> bool {
        use Section::*;
        matches!(
            self,
            GrepFile
                | GrepWindows
                | ShortPatterns
                | Array
                | Stats
                | GrepPositions
                | Cat
                | Regex
                | Endless
                | Recognize
                | Unpack
                | StartUp
                | Workload
                | DigitGrowth
                | GrammarCommands
                | Sorting
                | LongWords
                | FileSearch
                | FileSorting
                | FileMeasures
                | Stored
                | FileParses
                | StoredGrowth
                | Tables
        )
    }

    pub(crate) fn run(self, setup: &Setup, report: &mut Report) -> Result<()> {
        let Setup { words, sturm } = setup;
        match self {
            Section::Count => count::against_baselines(words, report),
            Section::HugeWord => count::in_a_huge_word(report),
            Section::Windows => windows::library(report),
            Section::GrepWindows => windows::command(sturm, report),
            Section::Peers => peers::run(words, report),
            Section::DontCares => dont_cares::run(words, report),
            Section::Suffixes => suffixes::run(report),
            Section::Limits => limits::run(words, report),
            Section::GrepFile => commands::grep_file(sturm, report),
            Section::ShortPatterns => commands::short_patterns(sturm, report),
            Section::Array => commands::array(sturm, report),
            Section::Stats => commands::stats(sturm, report),
            Section::QueryGrowth => queries::run(report),
            Section::GrepPositions => commands::grep_positions(sturm, report),
            Section::Cat => commands::cat(sturm, report),
            Section::Endless => commands::endless(sturm, report),
            Section::Regex => commands::regex(sturm, report),
            Section::Recognize => commands::recognize(sturm, report),
            Section::Unpack => commands::unpack(sturm, report),
            Section::StartUp => commands::start_up(sturm, report),
            Section::Workload => workload::run(sturm, report),
            Section::PatternGrowth => growth::patterns(report),
            Section::GrammarCommands => grammars::commands(sturm, report),
            Section::GrammarCounts => grammars::library(report),
            Section::GrammarPeers => grammars::peers(report),
            Section::Sorting => sorting::run(sturm, report),
            Section::Kit => kit::run(report),
            Section::Shapes => shapes::run(report),
            Section::LongWords => long_words::run(sturm, report),
            Section::FileSearch => files::search(sturm, report),
            Section::FileSorting => files::sorting(sturm, report),
            Section::FileMeasures => files::measures(sturm, report),
            Section::Stored => collections::stored(sturm, report),
            Section::StoredGrowth => collections::growth(sturm, report),
            Section::Tables => tables::tables(sturm, report),
            Section::FileParses => files::parses(sturm, report),
            Section::TermGrowth => growth::terms(report),
            Section::DigitGrowth => growth::digits(sturm, report),
        }
    }
}

impl fmt::Display for Section {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.to_possible_value().expect("no section is hidden").get_name())
    }
}

/// Which patterns a row is about.
#[derive(Clone, Copy)]
struct Case<'w> {
    word: &'w str,
    kind: Kind,
    length: usize,
}

impl fmt::Display for Case<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}`, {}, m = {}", self.word, self.kind, grouped(self.length))
    }
}

/// One number a line.
fn lines(numbers: impl IntoIterator<Item = u64>) -> String {
    use fmt::Write;
    let mut text = String::new();
    for number in numbers {
        writeln!(text, "{number}").expect("a string takes any text");
    }
    text
}
