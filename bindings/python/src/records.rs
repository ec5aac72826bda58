//! The library's records as the named tuples of `records.py`.

use std::ops::RangeInclusive;

use sturmian::compress::{BinaryGrammar, LyndonGroup, Phrase};
use sturmian::internal::{Internal, Rules, WordPower};
use sturmian::repetitions::{Family, Run};
use sturmian::search::{Line, Progression};
use sturmian::subwords::{
    AbelianClass, AbsentWord, Edge, Grammar, Locus, Power, RauzyEdge, Span, Subword, Transition,
};
use sturmian::suffixes::{BwtRun, BwtSample};
use sturmian::text::{Cell, Factor, LetteredPhrase, Period, Rule};
use sturmian::{BigUint, Index, NormalForm, Record};

use crate::value::{Context, RecordType, Value, answers};
use crate::word::Word;

macro_rules! record {
    ($name:expr, $fields:expr) => {{
        static TYPE: RecordType = RecordType::named($name);
        Value::Record(&TYPE, $fields)
    }};
}

macro_rules! records {
    ($($type:ty),*) => {
        /// The name and the columns of each, from which `records.py` makes its class.
        pub(crate) const COLUMNS: &[(&str, &[&str])] = &[$((<$type>::NAME, <$type>::COLUMNS)),*];

        answers! {$(
            $type: |row, context| {
                let fields = row.fields().map(|it| it.cell.into_value(context)).collect();
                with_word(record!(<$type>::NAME, fields), <$type>::NAME, context)
            };
        )*}
    };
}

records! {
    AbelianClass, AbsentWord, BwtRun, BwtSample, Edge, Factor, Family, LetteredPhrase, Line, Locus,
    LyndonGroup, NormalForm, Phrase, Progression, RauzyEdge, Rule, Run, Span, Subword, Transition
}

/// The records whose `start` and `length` are those of a factor.
pub(crate) const FACTORS: [&str; 9] =
    ["Edge", "Factor", "LetteredPhrase", "Line", "LyndonGroup", "Phrase", "Run", "Span", "Subword"];

#[inline]
fn with_word(record: Value, name: &str, context: &Context) -> Value {
    match FACTORS.contains(&name) {
        true => Value::Factor([record, Value::instance(Word::from(context.clone()))].into()),
        false => record,
    }
}

fn terms(index: &Index) -> Value {
    Value::Tuple(index.directive().iter().map(Value::from).collect())
}

fn power(level: i64, exponent: &BigUint) -> Value {
    record!("Power", vec![Value::Small(level), exponent.into()])
}

fn grammar(grammar: &Grammar, context: &Context) -> Value {
    let of = |factor: &Power| power(factor.level() as i64, factor.exponent());
    let text = context.text.normalized();
    let letters = Value::Text(
        grammar.letters().iter().map(|&letter| text.spelling().character(letter)).collect(),
    );
    record!("Grammar", vec![Value::Tuple(grammar.powers().iter().map(of).collect()), letters])
}

answers! {
    Cell<'_>: |cell, context| match cell {
        Cell::Number(number) => number.into(),
        Cell::Small(number) => Value::Integer(number.into()),
        Cell::Numbers(all) => Value::Tuple(all.iter().map(Value::from).collect()),
        Cell::Infinite => Value::Infinity,
        Cell::Missing => Value::None,
        Cell::Letter(letter) => letter.into_value(context),
        Cell::Sentinel if context.has_dollar() => Value::None,
        Cell::Grammar(rules) => grammar(rules, context),
        other => Value::Text(other.to_string()),
    };
    Period: |row, _| row.period().into();
    RangeInclusive<BigUint>: |ends, _| Value::Range(ends.start().clone()..ends.end() + 1u32);
    Index: |it, _| {
        let numbers = [it.length(), it.p(), it.q(), it.r(), it.delta()].map(Value::from);
        record!("Index", [terms(&it)].into_iter().chain(numbers).collect())
    };
    Rules: |rules, _| {
        let of = |factor: &WordPower| power(factor.level(), factor.exponent());
        let text = rules.text().map(|text| Value::Tuple(text.iter().map(of).collect()));
        record!("Rules", vec![terms(rules.index()), text.unwrap_or(Value::None)])
    };
    BinaryGrammar: |grammar, _| {
        let symbol = |symbol: u32| Value::Small(symbol.into());
        let rules = grammar.rules().iter().map(|rule| Value::Tuple(rule.map(symbol).into()));
        record!("BinaryGrammar", vec![Value::Tuple(rules.collect()), symbol(grammar.start())])
    };
}
