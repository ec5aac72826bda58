//! Factors, runs and palindromes of a grammar's text, against the twin.

use std::collections::BTreeMap;

use sturmian::Fraction;
use sturmian::text::RunFilter;

use super::drawn::Draw;
use super::sorting::{Ranked, rank};
use super::text::{all, each, joined, numbers, table};
use super::{big, range_from, small};
use crate::twin::classical::{self, Factors, is_palindrome};
use crate::twin::{repetitions, subwords};

fn fraction((numerator, denominator): (usize, usize)) -> Fraction {
    Fraction::new(big(numerator), big(denominator)).unwrap()
}

impl Ranked<'_> {
    /// These are all the `runs` of the text.
    pub fn runs(&self, runs: &[(usize, usize, usize)], draw: &mut Draw) {
        let (text, line) = (self.text, |run: &(usize, usize, usize)| joined((*run).into()));
        assert_eq!(table(text.runs()), each(runs, line), "{text}");
        let (mut filter, starts) = (
            RunFilter::default(),
            range_from((draw.below(1 << 16), draw.below(1 << 16)), self.w.len() + 2),
        );
        let (period, thirds) =
            (runs.get(draw.below(2 * runs.len() + 1)).map(|run| run.2), 5 + draw.below(6));
        (filter.period, filter.min_exponent) =
            (period.map(big), Some(fraction((thirds, 3)).into()));
        let kept = runs
            .iter()
            .filter(|run| period.is_none_or(|own| own == run.2) && 3 * run.1 >= thirds * run.2);
        let inside = each(kept.clone().filter(|run| starts.contains(&run.0)), line);
        let (rows, rank) = (text.runs_within(starts, &filter), draw.below(inside.len() + 1));
        let rest = rows
            .as_ref()
            .unwrap()
            .iter_from(rank)
            .unwrap()
            .map(|run| super::text::line(&run.unwrap()));
        assert!(
            rest.eq(inside[rank..].iter().cloned()) && table(rows) == inside,
            "{text} {filter:?}"
        );
        let mut families = BTreeMap::new();
        kept.for_each(|run| *families.entry((run.2, run.1)).or_insert(0) += 1);
        assert_eq!(
            table(text.run_families(&filter)),
            each(families, |(own, count)| joined([own.0, own.1, count]))
        );
        self.measure("runs", runs.len());
        self.measure("cubic-runs", runs.iter().filter(|run| run.1 >= 3 * run.2).count());
        self.measure("total-run-length", runs.iter().map(|run| run.1).sum::<usize>());
        let greatest = runs.iter().map(|run| fraction((run.1, run.2))).max();
        self.measure("max-exponent", greatest.unwrap_or(fraction((0, 1))));
    }

    fn powers(&self) {
        let (text, w) = (self.text, self.w);
        let sum = repetitions::exponent_sum(w);
        self.measure("exponent-sum", &sum);
        let rounded = text.measure_rounded("exponent-sum".parse().unwrap(), 1).unwrap().to_string();
        assert_eq!(rounded, sum.to_string().parse::<Fraction>().unwrap().to_decimal(1).unwrap());
        self.measure("squares", repetitions::distinct_powers(w, 2));
        self.measure("cubes", repetitions::distinct_powers(w, 3));
        self.measure("square-occurrences", repetitions::square_occurrences(w));
        self.measure("suffix-exponent", fraction(classical::suffix_exponent(w)));
        let periods = classical::periods(w);
        assert_eq!(
            table(text.periods()),
            each(&periods, |own| joined([*own, w.len() - own])),
            "{text}"
        );
        self.measure("period", periods.first().unwrap_or(&0));
    }

    fn of_length(&self, factors: &Factors, k: usize) {
        let (text, w, what) = (self.text, self.w, format!("{k} in {:?}", self.text));
        let (of_length, first) = (factors.of_length(k), |u: &&[u8]| factors.starts[u][0]);
        let factor = |u: &&[u8]| joined([first(u), k, factors.starts[u].len()]);
        assert_eq!(table(text.factors(k)), each(&of_length, factor), "{what}");
        assert_eq!(
            table(text.palindromes(k)),
            each(of_length.iter().filter(|u| is_palindrome(u)), factor),
            "{what}"
        );
        assert_eq!(
            table(text.fin(k)),
            each(subwords::fin(w, k), |ends| joined(ends.into())),
            "{what}"
        );
        let special = |u: &&[u8]| format!("{} {k} -", first(u));
        assert_eq!(
            table(text.special_factors(k)),
            each(of_length.iter().filter(|u| factors.is_right_special(u)), special),
            "{what}"
        );
        assert_eq!(
            table(text.left_special_factors(k)),
            each(of_length.iter().filter(|u| factors.is_left_special(u)), special),
            "{what}"
        );
        assert_eq!(table(text.rauzy(k)), each(factors.rauzy(k), joined), "{what}");
        assert_eq!(table(text.reduced_rauzy(k)), each(factors.reduced_rauzy(k), joined), "{what}");
        let mut counted: Vec<u8> =
            text.alphabet().iter().skip(1).map(|&own| rank(self.order, own)).collect();
        counted.resize(counted.len().max(1), 0);
        let class = |(counts, [start, count]): (Vec<usize>, [usize; 2])| {
            format!("{} {start} {count} -", each(counts, |own| own.to_string()).join(","))
        };
        assert_eq!(
            table(text.abelian(k)),
            each(classical::parikh(w, k, &counted), class),
            "{what}"
        );
        if let Some(u) = of_length.get(of_length.len() / 2).filter(|_| k > 0) {
            let pattern = text.pattern_of(&text.slice(first(u)..first(u) + k).unwrap()).unwrap();
            assert_eq!(table(text.returns(&pattern)), each(factors.returns(u), joined), "{what}");
        }
    }

    pub fn shapes(&self, draw: &mut Draw) {
        let (text, w, factors) = (self.text, self.w, Factors::new(self.w));
        self.runs(&repetitions::runs(w), draw);
        self.powers();
        for k in [draw.below(5), draw.below(w.len() / 3 + 1), draw.below(w.len() + 2)] {
            self.of_length(&factors, k);
        }
        assert_eq!(table(text.bispecial_factors()), each(factors.bispecial(), joined), "{text:?}");
        assert_eq!(table(text.unique_factors()), each(factors.unique(), joined), "{text}");
        let prefixes =
            |is: &dyn Fn(&[u8]) -> bool| Vec::from_iter((1..=w.len()).filter(|&end| is(&w[..end])));
        assert_eq!(
            numbers(text.special_prefixes()),
            prefixes(&|u| factors.is_right_special(u)),
            "{text}"
        );
        assert_eq!(numbers(text.palindromic_prefixes()), prefixes(&is_palindrome), "{text}");
        let letters: Vec<u8> = text.alphabet().iter().map(|&own| rank(self.order, own)).collect();
        let absent = all(text.absent_words())
            .into_iter()
            .map(|own| (small(own.length()), small(own.start()), rank(self.order, own.last())));
        assert_eq!(absent.collect::<Vec<_>>(), factors.absent_over(&letters), "{text:?}");
        for (name, value) in factors.measures() {
            // The twin takes the first for a and b, and the second for a whole number.
            if !["absent-words", "substring-complexity"].contains(&name) {
                self.measure(name, value);
            }
        }
    }
}
