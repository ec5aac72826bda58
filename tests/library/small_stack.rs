//! The deepest input that is accepted needs no more stack than musl gives a thread. An overflow aborts.

use sturmian::limits::NESTING;
use sturmian::{BigUint, Count, Real, Text};

fn on_a_small_stack(work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(128 << 10).spawn(work).unwrap().join().unwrap();
}

fn nested(before: &str, middle: &str, after: &str, levels: usize) -> String {
    before.repeat(levels) + middle + &after.repeat(levels)
}

fn start(word: &str, letters: u32) -> String {
    let text = word.parse::<Text>().unwrap().slice(..letters).unwrap();
    text.letters().iter().map(|letter| char::from(letter.unwrap())).collect()
}

#[test]
fn nested_words() {
    on_a_small_stack(|| {
        let slope = format!("slope:{}[..9]", nested("(", "1/phi^2", ")", NESTING - 1));
        for (word, expected) in [
            (nested("(", "1,1,1", ")", NESTING), "abaab"),
            (nested("join(", &slope, "; word:c)", NESTING), "abaab"),
            (nested("morph(a->b,b->a,c->c; ", "word:abcab", ")", NESTING), "abcab"),
            (nested("delete(", "thue-morse:9", "; 0)", NESTING), "baabb"),
            (nested("insert(", "thue-morse", "; 3; c)", NESTING), "abbcc"),
            (nested("morph(a->ab,b->ba; ", "thue-morse", ")", 24), "abbab"),
            (nested("sums(", "fib", "; 2)", 24), "aaaaa"),
        ] {
            assert_eq!(start(&word, 5), expected, "{word}");
        }
    });
}

#[test]
fn nested_reals() {
    on_a_small_stack(|| {
        for (text, expected) in [
            (nested("sqrt(1+", "2", ")", NESTING - 1), "1.61803"),
            (nested("log(2+", "2", ")", NESTING - 1), "1.14619"),
            (nested("1^", "2", "", NESTING - 1), "1.00000"),
        ] {
            let real: Real = text.parse().unwrap();
            assert_eq!(real.to_decimal(5).unwrap(), expected);
            assert_eq!(real.to_string().parse::<Real>().unwrap().to_decimal(5).unwrap(), expected);
        }
    });
}

#[test]
fn nested_patterns() {
    on_a_small_stack(|| {
        let (length, text) = (BigUint::from(10u32).pow(40), nested("(", "a", "){2}a", NESTING));
        for word in ["10^40", "join(repeat(word:a; 10^40); word:bc)"] {
            let word: Text = word.parse().unwrap();
            let pattern = word.pattern(&text).unwrap();
            let starts = &length + 2u32 - (BigUint::from(2u32) << NESTING);
            assert_eq!(word.find(&pattern).unwrap().count().unwrap(), Count::from(starts));
            assert_eq!(word.pattern(&pattern.to_string()).unwrap(), pattern);
        }
    });
}

#[test]
#[cfg(feature = "regex")]
fn nested_regular_expressions() {
    on_a_small_stack(|| {
        let word: Text = "word:bbaab".parse().unwrap();
        for (text, longest) in [
            (nested("(a|b", "a", ")*", NESTING), 5u32),
            (nested("(", "b+", ")", 4 * NESTING - 1), 2),
            (nested("", "b", "+", 4 * NESTING - 1), 2),
        ] {
            let regex = word.regex(&text).unwrap();
            assert_eq!(word.find_regex(&regex).unwrap().longest_at(0u32).unwrap(), longest.into());
            assert_eq!(
                word.find_regex(&regex.whole().unwrap()).unwrap().is_empty().unwrap(),
                longest < 5
            );
        }
    });
}
