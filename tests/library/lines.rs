//! Matching lines, and the masks that count a short pattern in a grammar.

use sturmian::{Count, Text, parse_number};

use crate::checks::{lines, spelled};
use crate::support::{Random, text};

#[test]
fn every_short_text_has_the_twins_lines() {
    for length in 0..=6 {
        for code in 0..3usize.pow(length) {
            let letters: Vec<u8> =
                (0..length).map(|at| b"ab\n"[code / 3usize.pow(at) % 3]).collect();
            for pattern in [&b"a"[..], b"\n", b"a.b", b"b\na"] {
                lines::matching(&Text::from_letters(&letters).unwrap(), pattern, 0);
            }
        }
    }
}

#[test]
fn random_texts_have_the_twins_lines() {
    let random = &mut Random(7);
    for _ in 0..400 {
        lines::any(&Vec::from_iter((0..random.below(60)).map(|_| random.below(256) as u8)));
    }
}

#[test]
fn patterns_around_the_widths_of_the_masks_are_found() {
    let random = &mut Random(8);
    for word in [
        r"morph(a->ab,b->b\x0a; thue-morse:8)",
        r"repeat(word:aab\x0a; 90)",
        r"morph(a->a,b->\x0a; fib:12)",
    ] {
        let (text, letters) = (text(word), spelled(&text(word)));
        for width in [1, 2, 15, 16, 17, 63, 64, 65, 130] {
            let mut pattern = letters[random.below(200)..][..width].to_vec();
            lines::matching(&text, &pattern, 0);
            pattern[random.below(width)] = b'.';
            lines::matching(&text, &pattern, 0);
            pattern[width - 1] ^= 3 * u8::from(pattern[width - 1] >= b'a');
            lines::matching(&text, &pattern, 0);
        }
    }
}

#[test]
fn lines_are_counted_at_any_size() {
    let count = |word: &str, pattern: &str| {
        let text = text(word);
        text.find_lines(&text.pattern(pattern).unwrap()).unwrap().count().unwrap()
    };
    assert_eq!(
        count(r"repeat(word:aba\x0ab\x0a; 10^60)", "a"),
        Count::from(parse_number("10^60").unwrap())
    );
    // In the Fibonacci word each b ends a line of a or aa, and this one ends in b.
    let fib = text("fib:299");
    assert_eq!(count(r"morph(b->\x0a,a->a; fib:299)", "a"), fib.count_exact(b"b").unwrap());
    assert_eq!(count(r"morph(b->\x0a,a->a; fib:299)", "aa"), fib.count_exact(b"aa").unwrap());
    // Each row of a in Thue–Morse is a line, but for an empty one.
    let rows = text("join(thue-morse:200; word:b)").count_exact(b"ab").unwrap();
    assert_eq!(count(r"morph(b->\x0a,a->a; thue-morse:200)", "a"), rows);
}
