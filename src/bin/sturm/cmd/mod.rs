//! The commands, one to a file.

mod abelian;
mod absent;
mod array;
mod attractor;
mod bispecial;
mod bwt;
mod cat;
mod cdawg;
mod check;
mod compress;
mod draw;
mod factors;
mod fin;
mod fuzz;
mod generate;
mod grammar;
mod grep;
mod help;
mod info;
mod lce;
mod lexparse;
mod lyndon;
mod lz77;
mod lz78;
mod max_suffix;
mod ostrowski;
mod palindromes;
mod patterns;
mod periods;
mod rauzy;
mod recognize;
mod returns;
mod runs;
mod sensitivity;
mod special;
mod stats;
mod unique;

use std::ffi::OsString;

use clap::{ArgMatches, CommandFactory, Parser, Subcommand};

use crate::args::Common;
use crate::outcome::{Result, Status};
use crate::output::Output;

const HELP_WIDTH: usize = 100;

const SYNTAX: &str = "\
WORD is one of:
  1,2,1,3,1             a directive sequence; 1x40 and (1,2)x500,3 repeat terms
  fib:40                the Fibonacci word 1x40
  slope:5/14            the word with 5 b in 14 letters; also [0; 2, 1, 4]
  christoffel:5/8       the lower Christoffel word with 5 b and 8 a
  fib, 2,(1,3)xinf      an infinite word, whose last terms repeat for ever
  slope:1/pi            the infinite characteristic word of an irrational slope
  lower:1/pi,1/2        the mechanical word of a slope and an intercept; also upper:
  WORD@9, WORD[A..B]    a cyclic shift, a slice; also [A..], [..B], [A..+L], [-K..]
  reverse(WORD)         the text read backwards; swap(WORD) exchanges its letters
  word:abba             these letters; \\xNN is any byte
  thue-morse:28         also period-doubling, tribonacci, paperfolding, rudin-shapiro
                        and run-rich; all but the last are infinite without :K
  episturmian:ab(abc)x9 an iterated palindromic closure, infinite with xinf; also de-bruijn:K
  join(W; W)            also repeat(W; K), morph(a->ab,b->ba; W), fix(RULES), sums(W; M),
                        every(W; D) and bwt(W)
  delete(W; I)          also insert(W; I; LETTERS) and replace(W; I; LETTERS)
  @FILE                 a file that holds one of the above
  FILE                  an explicit or a stored text; - is stdin; text:FILE forces a layout, as do
                        letters:, numbers:, fasta:, bytes:, u16:, u32: and u64:
  grammar:FILE          the text of a grammar; also repair:PREFIX

Numbers have any size: 1000, 1_000, 1e18, 2^64-1, 3*(F(90)+1), len(fib:10)/2.
Positions count from 0.
Exit status: 0 found or done, 1 nothing found, 2 error.

Examples:
  sturm grep -c 'ab*ab' fib:1000
  sturm stats 1,2,1,3,1";

/// Search and analyse Sturmian words and other texts of any length, without building them
#[derive(Parser)]
#[command(name = "sturm", version, after_help = SYNTAX, max_term_width = HELP_WIDTH)]
#[command(args_override_self = true)]
pub(crate) struct Cli {
    #[command(subcommand)]
    command: Command,

    #[command(flatten)]
    pub(crate) common: Common,
}

/// Declares the commands. Those that it is given need only the output to run.
macro_rules! commands {
    ($($module:ident::$name:ident,)*) => {
        #[derive(Subcommand)]
        #[command(defer = true)]
        enum Command {
            Grep(Box<grep::Grep>),
            $($name($module::$name),)*
            Completions(help::Completions),
            Man(help::Man),
        }

        impl Cli {
            pub(crate) fn run(self, matches: &ArgMatches, out: &mut Output) -> Result<Status> {
                match self.command {
                    Command::Grep(grep) => match grep.help(Cli::command) {
                        Some(help) => out.text(&help).map(|()| Status::Done),
                        None => grep.run(matches, out),
                    },
                    $(Command::$name(command) => command.run(out),)*
                    Command::Completions(completions) => completions.run(Cli::command(), out),
                    Command::Man(man) => man.run(Cli::command(), out),
                }
            }
        }
    };
}

commands! {
    info::Info,
    cat::Cat,
    compress::Compress,
    recognize::Recognize,
    patterns::Patterns,
    stats::Stats,
    sensitivity::Sensitivity,
    special::Special,
    max_suffix::MaxSuffix,
    fin::Fin,
    factors::Factors,
    cdawg::Cdawg,
    ostrowski::Ostrowski,
    runs::Runs,
    draw::Draw,
    array::Sa,
    array::Isa,
    array::Lcp,
    array::Plcp,
    array::Phi,
    array::Lpf,
    lce::Lce,
    bwt::Bwt,
    lz77::Lz77,
    lz78::Lz78,
    lyndon::Lyndon,
    grammar::Grammar,
    periods::Periods,
    palindromes::Palindromes,
    bispecial::Bispecial,
    unique::Unique,
    attractor::Attractor,
    lexparse::Lexparse,
    abelian::Abelian,
    absent::Absent,
    returns::Returns,
    rauzy::Rauzy,
    generate::Generate,
    check::Check,
    fuzz::Fuzz,
}

impl Cli {
    /// Makes `stats` give fractions, and no rounded values.
    pub(crate) fn make_exact(&mut self) {
        if let Command::Stats(stats) = &mut self.command {
            stats.make_exact();
        }
    }

    /// The command line for arguments that start with `first`. If that names a command the others are left out,
    /// since giving each the common options would take a quarter of a short run.
    pub(crate) fn described(first: Option<&OsString>) -> clap::Command {
        // A negative number gets the error of a bad number, not that of an unknown option.
        let signed = |subcommand: clap::Command| subcommand.allow_negative_numbers(true);
        let all = Cli::command();
        if let Some(named) = first.and_then(|name| all.find_subcommand(name)) {
            let alone =
                clap::Command::new("sturm").max_term_width(HELP_WIDTH).args_override_self(true);
            return alone.args(all.get_arguments()).subcommand(signed(named.clone()));
        }
        let mut command = all.mut_subcommands(signed);
        command.build();
        help::by_family(command)
    }
}
