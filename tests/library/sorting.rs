//! The sorted suffixes of any text, against the twin.

use proptest::prelude::*;
use sturmian::Text;

use crate::any_text::{bytes, words};
use crate::checks::drawn::Draw;
use crate::checks::sorting::{any_word, sorted};
use crate::random::Random;

fn check(letters: &[u8], random: &mut Random) {
    sorted(&Text::from_letters(letters).unwrap(), letters, &mut Draw(bytes(random, 99).iter()));
}

#[test]
fn every_short_text() {
    let random = &mut Random(5);
    let all = (0..=10).flat_map(|length| words(2, length)).chain(words(3, 6)).chain(words(4, 4));
    all.for_each(|letters| check(&letters, random));
}

#[test]
fn runs_of_many_lengths_and_the_letters_that_stand_for_a_sentinel() {
    let random = &mut Random(6);
    for _ in 0..300 {
        let (alphabet, longest) = (&b"$\0a\xff"[..2 + random.below(3)], random.pick(&[2, 5, 12]));
        let runs =
            (0..random.below(14)).map(|_| vec![random.pick(alphabet); 1 + random.below(longest)]);
        let letters = runs.collect::<Vec<_>>().concat();
        check(&letters, random);
    }
}

#[test]
fn random_words_of_every_form() {
    let random = &mut Random(7);
    let others =
        (0..1200).filter(|round| !any_word(&bytes(random, 600), 40 + round % 4 * 30)).count();
    assert!((400..1000).contains(&others), "{others} are not Sturmian");
}

proptest! {
    #![proptest_config(crate::medium::seeded(100))]

    #[test]
    fn any_bytes_draw_a_word(bytes in prop::collection::vec(any::<u8>(), 0..400)) {
        any_word(&bytes, 100);
    }
}
