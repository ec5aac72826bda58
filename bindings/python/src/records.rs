//! The library's records as the named tuples of `records.py`, field by field.

use sturmian::compress::{BinaryGrammar, LyndonGroup, Phrase, Rules, WordPower};
use sturmian::repetitions::{Family, Run};
use sturmian::search::Progression;
use sturmian::subwords::{
    AbelianClass, AbsentWord, Edge, Factor, Grammar, Locus, Power, RauzyEdge, Span, Subword,
    Transition,
};
use sturmian::suffixes::{BwtRun, BwtSample};
use sturmian::{BigUint, Index, NormalForm};

use crate::value::{Context, RecordType, Unending, Value, answers};

macro_rules! record {
    ($name:ident($($field:expr),*)) => {{
        static TYPE: RecordType = RecordType::named(stringify!($name));
        Value::Record(&TYPE, vec![$(Value::from($field)),*])
    }};
}

/// A factor that occurs without end.
pub(crate) struct Recurrent(pub(crate) Span);

fn terms(index: &Index) -> Value {
    Value::Tuple(index.directive().iter().map(Value::from).collect())
}

fn power(level: i64, exponent: &BigUint) -> Value {
    record!(Power(Value::Small(level), exponent))
}

fn grammar(grammar: &Grammar, context: Context) -> Value {
    let of = |own: &Power| power(own.level() as i64, own.exponent());
    let mut letters = Vec::new();
    context.alphabet.spell(grammar.letters(), &mut letters);
    record!(Grammar(
        Value::Tuple(grammar.powers().iter().map(of).collect()),
        Value::Text(String::from_utf8_lossy(&letters).into_owned())
    ))
}

fn rules(rules: &Rules) -> Value {
    let of = |own: &WordPower| power(own.level(), own.exponent());
    let text = rules.text().map(|text| Value::Tuple(text.iter().map(of).collect()));
    record!(Rules(terms(rules.index()), text.unwrap_or(Value::None)))
}

fn binary_grammar(grammar: &BinaryGrammar) -> Value {
    let symbol = |symbol: u32| Value::Small(symbol.into());
    let rules = grammar.rules().iter().map(|rule| Value::Tuple(rule.map(symbol).into()));
    record!(BinaryGrammar(Value::Tuple(rules.collect()), symbol(grammar.start())))
}

answers! {
    Index: |it, _| record!(Index(terms(&it), it.length(), it.p(), it.q(), it.r(), it.delta()));
    NormalForm: |it, _| record!(NormalForm(it.period(), it.p(), it.first_point(), it.length()));
    Progression: |it, _| {
        record!(Progression(it.first(), it.last(), it.step(), it.count(), it.modulus()))
    };

    Span: |it, _| record!(Span(it.start(), it.length()));
    Factor: |it, context| record!(Factor(it.start(), it.length(), context.count(it.count())));
    Recurrent: |Recurrent(it), _| record!(Factor(it.start(), it.length(), Value::Infinity));
    Subword: |it, context| {
        let spelling = it.has_grammar().then(|| grammar(it.grammar(), context));
        record!(Subword(it.start(), it.length(), spelling.into_value(context)))
    };
    AbelianClass: |it, context| {
        let [count, power] = [it.count(), it.power()].map(|own| Unending(own.cloned()).into_value(context));
        record!(AbelianClass(it.b(), it.start(), count, power))
    };
    AbsentWord: |it, context| {
        record!(AbsentWord(it.length(), it.start(), context.letter(it.last())))
    };
    RauzyEdge: |it, _| record!(RauzyEdge(it.from(), it.to(), it.start(), it.length()));
    Edge: |it, context| {
        record!(Edge(it.from(), it.to(), it.start(), it.length(), grammar(it.grammar(), context)))
    };
    Locus: |it, _| record!(Locus(it.start(), it.node(), it.remaining()));
    Transition: |it, _| record!(Transition(it.from(), it.to(), Value::Small(it.level() as i64)));

    Run: |it, _| record!(Run(it.start(), it.length(), it.period()));
    Family: |it, _| record!(Family(it.period(), it.length(), it.count()));

    BwtRun: |it, context| record!(BwtRun(context.letter(it.letter()), it.length()));
    BwtSample: |it, context| {
        record!(BwtSample(context.letter(it.letter()), it.length(), it.first(), it.last()))
    };
    Phrase: |it, context| {
        let length = Unending(it.has_end().then(|| it.length().clone())).into_value(context);
        record!(Phrase(it.start(), length, it.source().cloned().into_value(context)))
    };
    LyndonGroup: |it, _| record!(LyndonGroup(it.start(), it.length(), it.count()));
    Rules: |it, _| rules(&it);
    BinaryGrammar: |it, _| binary_grammar(&it);
}
