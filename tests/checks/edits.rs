//! The worst edit against a trial of every edit.

use sturmian::{Fraction, Measure, Text};

use super::spelled;
use crate::twin::edits::edited;

fn rational(text: &Text, name: &str) -> Fraction {
    text.measure(name.parse().unwrap()).unwrap().to_string().parse().unwrap()
}

pub fn sensitivity(text: &Text, measure: Measure) {
    let rank =
        |letter: u8| b'a' + text.order().iter().position(|&listed| listed == letter).unwrap() as u8;
    let value = |letters: &Vec<u8>| rational(&Text::from_letters(letters).unwrap(), measure.name());
    let all = edited(&Vec::from_iter(spelled(text).into_iter().map(rank)));
    let expected: Vec<Fraction> =
        all.iter().filter_map(|texts| texts.iter().map(value).max()).collect();
    let [exact, bound] = [Text::sensitivity, Text::sensitivity_bound].map(|search| {
        let values = search(text, measure).unwrap().into_iter().map(|worst| {
            let again: Text = worst.word().parse().unwrap();
            assert!(
                again == *worst.text()
                    && worst.before().to_string() == text.measure(measure).unwrap().to_string()
            );
            assert_eq!(
                worst.after().to_string(),
                again.measure(measure).unwrap().to_string(),
                "{} {measure}",
                worst.word()
            );
            rational(&again, measure.name())
        });
        Vec::from_iter(values)
    });
    assert_eq!(exact, expected, "{text} {measure}");
    assert!(
        bound.len() == exact.len() && bound.iter().zip(&exact).all(|(bound, exact)| bound <= exact)
    );
}

/// The first byte chooses the measure, and the rest are the letters.
pub fn any(bytes: &[u8]) {
    let [choice, letters @ ..] = bytes else { return };
    let text =
        Text::from_letters(&Vec::from_iter(letters.iter().take(12).map(|byte| b'a' + byte % 3)))
            .unwrap();
    let measures = Vec::from_iter(Measure::all());
    sensitivity(&text, measures[usize::from(*choice) % measures.len()]);
}
