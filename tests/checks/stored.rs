//! Stored texts against the twin's reader, and the loader on any file whose checksum is right.

use sturmian::input::Source;
use sturmian::suffixes::Array;
use sturmian::{Spelling, Text};

use super::spelled;
use crate::twin::search::occurrences;
use crate::twin::slp;
use crate::twin::suffixes::suffix_array;

pub fn load(file: &[u8]) -> sturmian::Result<Text> {
    Ok(Text::read(&Source::from_bytes(file.to_vec()), &Spelling::default())?.text().clone())
}

fn written(text: &Text) -> Vec<u8> {
    let mut bytes = Vec::new();
    text.spelling().spell(&spelled(text), &mut bytes);
    bytes
}

/// Gives the text as it comes back.
pub fn round_trip(text: &Text) -> Text {
    let file = text.to_slp().unwrap();
    let loaded = load(&file).unwrap();
    assert!(slp::spelled(&file) == written(text) && written(&loaded) == written(text), "{text}");
    assert_eq!((loaded.spelling(), loaded.order()), (text.spelling(), text.order()));
    loaded
}

/// Whether a file with this `content` loads. If it is short, it then answers as its letters do.
pub fn any_content(content: &[u8]) -> bool {
    let file = slp::file(content);
    let Ok(text) = load(&file) else { return false };
    if text.length() <= 300u32.into() {
        let (letters, order) = (spelled(&text), text.order());
        assert_eq!(spelled(&round_trip(&text)), letters);
        for factor in letters.chunks(3).take(4).filter(|factor| !factor.contains(&b'.')) {
            assert_eq!(
                text.count_exact(factor).unwrap(),
                occurrences(&letters, factor, 0).len().into()
            );
        }
        let rank = |letter: &u8| order.iter().position(|listed| listed == letter).unwrap() as u8;
        text.check_array(Array::Sa, suffix_array(&Vec::from_iter(letters.iter().map(rank))))
            .unwrap();
    }
    true
}

/// The same for rules whose fields are drawn from `bytes`, so that most are valid.
pub fn any_rules(bytes: &[u8]) -> bool {
    let (pairs, mut content, mut exponents) =
        (bytes.as_chunks().0.iter().take(40), vec![2, 0, 0, 0], Vec::new());
    content.push(pairs.len() as u8);
    for (id, [left, right]) in (1..).zip(pairs) {
        content.extend(match [left % id, right % id] {
            [0, _] => [0, b'a' + right % 3],
            [base, 0] => {
                exponents.push(2 + left / 86);
                [base, 0]
            }
            parts => parts,
        });
    }
    content.extend(exponents);
    if let Ok(text) = load(&slp::file(&content))
        && content.len() < 24
    {
        assert_eq!(spelled(&text), slp::spelled(&slp::file(&content)));
    }
    any_content(&content)
}
