//! Every query that searches or reads any text, against the twin.
#![no_main]

use libfuzzer_sys::fuzz_target;
use sturmian_fuzz::Drawn;
use sturmian_fuzz::checks::any_text::{any_word, finite};
use sturmian_fuzz::checks::drawn::Draw;

fuzz_target!(|input: (Option<Drawn>, &[u8])| match input {
    (Some(drawn), bytes) => {
        let case = drawn.case(400);
        finite(&case.word(), case.bytes(), &mut Draw(bytes.iter()));
    }
    // Here the twin spells each form too, and a word may be infinite.
    (None, bytes) => _ = any_word(bytes),
});
