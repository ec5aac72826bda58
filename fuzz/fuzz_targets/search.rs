//! Patterns of letters and don't-cares: every form of the answer against the twin.
#![no_main]

use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use sturmian_fuzz::checks::search::{search, written};
use sturmian_fuzz::{Cut, Ends, Part};

#[derive(Arbitrary, Debug)]
struct Input {
    /// A few words are long enough for patterns that outgrow every table.
    size: u8,
    text: Part,
    range: Ends,
    pattern: Cut,
}

fuzz_target!(|input: Input| {
    let (window, text, word) = input.text.build(if input.size < 240 { 400 } else { 4000 });
    let letters = input.pattern.letters(&word);
    search(&window, &text, &written(&letters, 0), &letters, input.range.within(word.len() + 2));
});
