//! Stored texts, from docs/format.md alone.

/// CRC-32, a bit at a time.
fn checksum(bytes: &[u8]) -> u32 {
    let step = |crc: u32, _| crc >> 1 ^ if crc & 1 == 1 { 0xedb8_8320 } else { 0 };
    !bytes.iter().fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), step))
}

/// The file of version 1 that has this content after its version.
pub fn file(content: &[u8]) -> Vec<u8> {
    let bytes = [b"\x89SLP\r\n\x1a\n\x01\0\0\0", content].concat();
    [&bytes[..], &checksum(&bytes).to_le_bytes()].concat()
}

fn number(bytes: &mut impl Iterator<Item = u8>) -> usize {
    let byte = usize::from(bytes.next().unwrap());
    if byte < 128 { byte } else { byte - 128 + 128 * number(bytes) }
}

/// What the text of a valid file of rules is written as.
pub fn spelled(stored: &[u8]) -> Vec<u8> {
    let content = &stored[12..stored.len() - 4];
    assert_eq!(stored, file(content));
    let bytes = &mut content.iter().copied().skip(1);
    let mut glyphs: Vec<Vec<u8>> = (0..=255).map(|byte| vec![byte]).collect();
    for _ in 0..number(bytes) {
        let letter = usize::from(bytes.next().unwrap());
        glyphs[letter] = match number(bytes) {
            byte @ ..256 => vec![byte as u8],
            code => char::from_u32(code as u32 - 256).unwrap().to_string().into_bytes(),
        };
    }
    (0..number(bytes)).for_each(|_| assert!(bytes.next().is_some()));
    assert_eq!(bytes.next(), Some(0));
    let count = number(bytes);
    let width = (8..).find(|width| count < 1 << width).unwrap();
    let table: Vec<u8> = bytes.take((2 * count * width).div_ceil(8)).collect();
    let bit = |at: usize| usize::from(table[at / 8] >> (at % 8) & 1);
    let field = |place: usize| (0..width).map(|at| bit(place * width + at) << at).sum::<usize>();
    let mut texts = vec![Vec::new()];
    for rule in 0..count {
        texts.push(match (field(2 * rule), field(2 * rule + 1)) {
            (0, letter) => glyphs[letter].clone(),
            (base, 0) => texts[base].repeat(number(bytes)),
            (left, right) => [&texts[left][..], &texts[right]].concat(),
        });
    }
    texts.pop().unwrap()
}
