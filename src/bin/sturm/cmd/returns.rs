//! `sturm returns`.

use std::ffi::OsString;

use clap::Args;
use sturmian::subwords::{Factor, Span};
use sturmian::{BigUint, Pattern, Word};

use crate::args::Lines;
use crate::input::Given;
use crate::outcome::{Failure, Place, Result, Status, argument};
use crate::output::{Field, Output, SPELLED_LETTERS, Value};

/// List the stretches from one occurrence of a pattern to the next: start, length, count, letters
#[derive(Args)]
#[command(after_help = "Examples:\n  sturm returns aba fib:5\n  sturm returns -W fib:100 fib")]
#[command(
    override_usage = "sturm returns [OPTIONS] PATTERN WORD\n       sturm returns [OPTIONS] -W WORD WORD"
)]
pub(super) struct Returns {
    /// An exact PATTERN, unless -W gives it, and then any word
    #[arg(value_name = "PATTERN WORD")]
    operands: Vec<OsString>,

    /// Take the letters of a word as the pattern
    #[arg(short = 'W', long, value_name = "WORD")]
    word_pattern: Option<OsString>,

    #[command(flatten)]
    lines: Lines,
}

struct Return {
    span: Span,
    count: Option<BigUint>,
}

impl Return {
    fn all_counted(factors: Vec<Factor>) -> Vec<Return> {
        let of = |own: Factor| Return { count: Some(own.count().clone()), span: own.into() };
        factors.into_iter().map(of).collect()
    }

    fn all_endless(spans: Vec<Span>) -> Vec<Return> {
        spans.into_iter().map(|span| Return { span, count: None }).collect()
    }
}

impl Returns {
    pub(super) fn run(self, out: &mut Output) -> Result<Status> {
        let ((Some(given), [word]) | (None, [given, word])) =
            (&self.word_pattern, &self.operands[..])
        else {
            return Err(Failure::new("returns takes a PATTERN and a WORD, or -W and one WORD"));
        };
        let (word, shown) = (Given::main(word, out)?, given.to_string_lossy());
        let place = argument(if self.word_pattern.is_some() { "-W" } else { "PATTERN" }, &shown);
        let pattern = match self.word_pattern {
            Some(_) => Given::pattern(given, out.alphabet)?,
            None => Pattern::parse_in(&shown, out.alphabet()).at(&place)?,
        };
        let returns = match &word {
            Word::Finite(text) => text.returns(&pattern).map(Return::all_counted),
            Word::Infinite(word) => word.returns(&pattern).map(Return::all_endless),
        };
        out.few_lines(&self.lines, returns.at(&place)?, |out, found| {
            let (start, length) = (found.span.start(), found.span.length());
            let letters = (*length <= SPELLED_LETTERS.into())
                .then(|| word.slice(start.clone()..start + length));
            let letters = letters.transpose().at("WORD")?;
            let mut fields = vec![
                Field::number("start", start),
                Field::number("length", length),
                Field::new("count", Value::of_count(found.count.as_ref())),
            ];
            fields.extend(letters.iter().map(|text| Field::new("letters", Value::Letters(text))));
            out.row(&fields)
        })
    }
}
