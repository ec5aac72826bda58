//! The classical questions against their twins.

use sturmian::subwords::{Factor, RauzyEdge, Span};
use sturmian::{BigUint, Fraction, Listing, Window};

use super::small;
use crate::twin;
use crate::twin::classical::{self, Factors};

/// The items, whose number must be the total.
fn listed<T, U>(listing: Listing<T>, convert: impl Fn(&T) -> U) -> Vec<U> {
    let total = small(&listing.total());
    let items: Vec<U> = listing.map(|item| convert(&item)).collect();
    assert_eq!(items.len(), total);
    items
}

pub fn span(span: &Span) -> [usize; 2] {
    [span.start(), span.length()].map(small)
}

pub fn factor(factor: &Factor) -> [usize; 3] {
    [factor.start(), factor.length(), factor.count()].map(small)
}

fn edge(edge: &RauzyEdge) -> [usize; 4] {
    [edge.from(), edge.to(), edge.start(), edge.length()].map(small)
}

/// What takes no argument.
pub fn whole(windows: &[Window], all: &Factors) {
    let (w, measures) = (all.w, all.measures());
    let (length, period) = classical::suffix_exponent(w);
    let prefixes: Vec<usize> =
        (1..=w.len()).filter(|&k| classical::is_palindrome(&w[..k])).collect();
    let (bispecial, absent, unique) = (all.bispecial(), all.absent(), all.unique());
    for window in windows {
        let measure = |name: &str| window.measure(name.parse().unwrap()).unwrap();
        for &(name, value) in &measures {
            assert_eq!(measure(name), BigUint::from(value).into(), "{window}: {name}");
        }
        assert_eq!(measure("suffix-exponent"), Fraction::new(length, period).unwrap(), "{window}");
        assert_eq!(listed(window.periods(), small), classical::periods(w), "{window}");
        assert_eq!(listed(window.palindromic_prefixes(), small), prefixes, "{window}");
        assert_eq!(listed(window.bispecial_factors(), span), bispecial, "{window}");
        assert_eq!(
            listed(window.absent_words(), |word| (
                small(word.length()),
                small(word.start()),
                word.last()
            )),
            absent,
            "{window}"
        );
        assert_eq!(
            window.unique_factors().iter().map(span).collect::<Vec<_>>(),
            unique,
            "{window}"
        );
        let phrases = listed(window.lexparse(), |phrase| {
            (small(phrase.start()), small(phrase.length()), phrase.source().map(small))
        });
        assert_eq!(phrases, classical::lexparse(w), "{window}");
        let samples = listed(window.bwt_samples(), |run| {
            (run.letter(), small(run.length()), small(run.first()), small(run.last()))
        });
        assert_eq!(samples, classical::bwt_samples(w), "{window}");
        // Each letter needs a position of its own, so none is smaller.
        let attractor: Vec<usize> = window.attractor().iter().map(small).collect();
        assert!(all.is_attractor(&attractor) && attractor.is_sorted(), "{window}: {attractor:?}");
        assert_eq!(attractor.len(), all.of_length(1).len());
        assert_eq!(measure("attractor-size"), BigUint::from(attractor.len()).into());
        assert_eq!(window.attractor(), windows[0].attractor());
    }
}

/// What takes a length, or a pattern of that length.
pub fn of_length(window: &Window, all: &Factors, k: usize) {
    let factors = all.of_length(k);
    let palindromes = factors
        .iter()
        .filter(|u| classical::is_palindrome(u))
        .map(|u| [all.starts[u][0], k, all.starts[u].len()]);
    assert_eq!(
        window.palindromes(k).iter().map(factor).collect::<Vec<_>>(),
        palindromes.collect::<Vec<_>>(),
        "{window} {k}"
    );
    let (special, expected) =
        (window.left_special_factor(k), factors.iter().find(|u| all.is_left_special(u)));
    assert_eq!(
        special.as_ref().map(|found| small(found.start())),
        expected.map(|u| all.starts[u][0]),
        "{window} {k}"
    );
    if let Some(found) = special.filter(|found| found.has_grammar()) {
        let gamma = super::subwords::directive(window);
        let powers = found.grammar().powers().iter().map(|power| {
            twin::basic_subword(&gamma, power.level()).repeat(small(power.exponent()))
        });
        assert_eq!(
            [&powers.collect::<Vec<_>>().concat(), found.grammar().letters()].concat(),
            **expected.unwrap(),
            "{window} {k}"
        );
    }
    assert_eq!(listed(window.rauzy(k), edge), all.rauzy(k), "{window} {k}");
    assert_eq!(
        window.reduced_rauzy(k).iter().map(edge).collect::<Vec<_>>(),
        all.reduced_rauzy(k),
        "{window} {k}"
    );
    if k == 0 {
        return;
    }
    let classes = window.abelian(k).into_iter().map(|class| {
        [class.b(), class.start(), class.count().unwrap(), class.power().unwrap()].map(small)
    });
    assert_eq!(classes.collect::<Vec<_>>(), classical::abelian(all.w, k), "{window} {k}");
    for u in factors {
        let returns = window.returns(&str::from_utf8(u).unwrap().parse().unwrap()).unwrap();
        assert_eq!(returns.iter().map(factor).collect::<Vec<_>>(), all.returns(u), "{window} {k}");
    }
}
