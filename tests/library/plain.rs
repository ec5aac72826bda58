//! The engine for plain letters on texts too long for the twin: against the grammar engine, and against the
//! definitions of the arrays.

use sturmian::compress::Lz77;
use sturmian::internal::{Choice, Internal, Sorter};
use sturmian::suffixes::{Array, Sentinel};
use sturmian::verify::Generator;
use sturmian::{BigUint, Count, Record, Result, Rows, Text};

use crate::random::Random;

fn rows<T: Record>(rows: Result<Rows<T>>) -> Vec<String> {
    let rows = rows.unwrap();
    let line =
        |row: Result<T>| row.unwrap().fields().map(|field| format!("{} ", field.cell)).collect();
    let lines: Vec<String> = rows.iter().map(line).collect();
    assert_eq!(rows.count().unwrap(), Count::from(lines.len()));
    lines
}

fn entries(text: &Text, array: Array) -> Vec<usize> {
    let entries = text.entries(array, Sentinel::Without, ..).unwrap();
    let mut words = vec![0; usize::try_from(text.finite_length().unwrap()).unwrap()];
    assert_eq!(entries.iter().fill(&mut words), words.len());
    words.into_iter().map(|word| word as usize).collect()
}

fn numbers(rows: Result<Rows<BigUint>>) -> Vec<String> {
    rows.unwrap().iter().map(|number| number.unwrap().to_string()).collect()
}

/// Every answer, by name.
fn answers(text: &Text, length: usize) -> Vec<(String, Vec<String>)> {
    let parse = Lz77::default();
    let listings = [
        ("bwt", rows(text.bwt_samples())),
        ("cyclic", rows(text.cyclic_bwt())),
        ("bijective", rows(text.bijective_bwt())),
        ("lz77", rows(text.lz77())),
        ("apart", rows(text.lz77_with(parse.without_overlap()))),
        ("trailing", rows(text.lz77_with(parse.without_overlap().with_trailing_letter()))),
        ("lexparse", rows(text.lexparse())),
        ("lyndon", rows(text.lyndon())),
        ("runs", rows(text.runs())),
        ("periods", rows(text.periods())),
        ("absent", rows(text.absent_words())),
        ("bispecial", rows(text.bispecial_factors())),
        ("unique", rows(text.unique_factors())),
        ("factors", rows(text.factors(length))),
        ("palindromes", rows(text.palindromes(length))),
        ("special", rows(text.special_factors(length))),
        ("left", rows(text.left_special_factors(length))),
        ("rauzy", rows(text.reduced_rauzy(length))),
        ("abelian", rows(text.abelian(length))),
        ("special prefixes", numbers(text.special_prefixes())),
        ("palindromic prefixes", numbers(text.palindromic_prefixes())),
    ];
    let arrays = [Array::Sa, Array::Isa, Array::Lcp, Array::Plcp, Array::Phi, Array::Lpf]
        .map(|array| (format!("{array:?}"), vec![format!("{:?}", entries(text, array))]));
    let measures = text
        .measures()
        .map(|measure| (measure.to_string(), vec![text.measure(measure).unwrap().to_string()]));
    listings
        .into_iter()
        .map(|(name, rows)| (name.to_owned(), rows))
        .chain(arrays)
        .chain(measures)
        .collect()
}

fn compare(text: &Text, length: usize) {
    let expected = answers(&text.choosing(Choice::Grammar { shortcuts: true }).unwrap(), length);
    for sorter in [Sorter::Quickest, Sorter::Independent] {
        let got = answers(&text.choosing(Choice::Plain(sorter)).unwrap(), length);
        for (got, expected) in got.iter().zip(&expected) {
            assert!(got == expected, "{} of {text}, {length}, {sorter:?}", got.0);
        }
    }
}

#[test]
fn the_engines_agree_on_generated_texts() {
    let generator = Generator::default().with_lengths(100..=1500).unwrap().with_letters(6).unwrap();
    for (round, case) in generator.cases(1u32, 60).enumerate() {
        compare(case.text(), 1 + round % 7);
    }
}

/// Long agreements use up the direct comparisons, so the runs need the suffix array.
#[test]
fn the_engines_agree_on_long_powers() {
    for word in [
        "join(repeat(word:ab; 4000); word:c; repeat(word:ab; 700); word:a)",
        "repeat(join(repeat(word:a; 2500); word:bb); 3)",
        "repeat(word:cabcb; 1500)",
        "delete(fib:18; 3000)",
    ] {
        compare(&word.parse().unwrap(), 40);
    }
}

/// Noise, with long copies in it.
fn noise(length: usize) -> Vec<u8> {
    let (mut random, mut letters) = (Random(35), Vec::new());
    while letters.len() < length {
        if letters.len() > 5000 && random.below(20_000) == 0 {
            let start = random.below(letters.len() - 5000);
            letters.extend_from_within(start..start + random.below(5000));
        }
        letters.push(b"ACGT\n"[random.below(41) / 10]);
    }
    letters
}

#[test]
fn arrays_of_megabytes_meet_their_definitions() {
    let letters = noise(2 << 20);
    let text = Text::from_letters(&letters).unwrap();
    let [sa, isa, lcp, plcp, phi, lpf] =
        [Array::Sa, Array::Isa, Array::Lcp, Array::Plcp, Array::Phi, Array::Lpf]
            .map(|array| entries(&text, array));
    for rank in 1..letters.len() {
        let (before, start, shared) = (sa[rank - 1], sa[rank], lcp[rank]);
        assert!(letters[before..][..shared] == letters[start..][..shared]);
        assert!(letters.get(before + shared) < letters.get(start + shared));
        assert_eq!([isa[start], plcp[start], phi[start]], [rank, shared, before]);
    }
    for start in (0..letters.len() - 6000).step_by(letters.len() / 40) {
        let first =
            |length: usize| memchr::memmem::find(&letters, &letters[start..][..length]).unwrap();
        assert!((start == 0 || first(lpf[start]) < start) && first(lpf[start] + 1) == start);
    }
    assert!(entries(&text.choosing(Choice::Plain(Sorter::Independent)).unwrap(), Array::Sa) == sa);
}

/// A batch is hashed or sorted, and single counts turn from scanning to the suffix array.
#[test]
fn counts_are_the_same_however_many_are_asked() {
    let (letters, mut random) = (noise(20_000), Random(36));
    let mut draw = |length: usize| &letters[random.below(letters.len() - length)..][..length];
    let few_lengths: Vec<&[u8]> =
        (0..400).map(|round| draw([3, 8, 20][round % 3])).chain([&b"ACGU"[..]]).collect();
    let many_lengths: Vec<&[u8]> =
        (0..400).map(|round| draw(round / 2)).chain([&b"U"[..]]).collect();
    for patterns in [few_lengths, many_lengths] {
        let count = |pattern: &&[u8]| {
            Some((0..=letters.len()).filter(|&at| letters[at..].starts_with(pattern)).count() as u64)
        };
        let expected: Vec<Option<u64>> = patterns.iter().map(count).collect();
        let text = || Text::from_letters(&letters).unwrap();
        assert_eq!(text().count_each(&patterns).unwrap(), expected);
        let text = text().with_order(b"TG\nCA").unwrap();
        assert!(patterns.iter().map(|pattern| text.count_exact_u64(pattern).unwrap()).eq(expected));
    }
}

#[test]
fn a_long_text_is_edited_as_its_letters_are() {
    let letters = noise(3000);
    let (text, of) = (Text::from_letters(&letters).unwrap(), |parts: &[&[u8]]| {
        Text::from_letters(&parts.concat()).unwrap()
    });
    let (before, after) = letters.split_at(1200);
    assert_eq!(text.shift(1200u32).unwrap(), of(&[after, before]));
    assert_eq!(text.slice(1200u32..).unwrap(), of(&[after]));
    assert_eq!(text.delete(1200u32..1201).unwrap(), of(&[before, &after[1..]]));
    assert_eq!(text.reverse().unwrap(), of(&[&Vec::from_iter(letters.iter().rev().copied())]));
    assert_ne!(text.reverse().unwrap(), text);
    assert_eq!(text.description().parse::<Text>().unwrap(), text);
}

/// Copies of some noise, each with a few edits. They are kept for the next copy if the text `drifts`.
fn collection(letters: &[u8], drifts: bool, random: &mut Random) -> Vec<u8> {
    let mut first = Vec::from_iter((0..1000 + random.below(3000)).map(|_| random.pick(letters)));
    let mut all = Vec::new();
    while all.len() < 600_000 {
        let mut copy = first.clone();
        for _ in 0..random.below(4) {
            let place = random.below(copy.len());
            let added = vec![random.pick(letters); random.pick(&[0, 1, 1, 2, 30])];
            copy.splice(place..place + random.below(2), added);
        }
        all.extend_from_slice(&copy);
        first = if drifts { copy } else { first };
    }
    all.truncate(all.len() - random.below(100));
    all
}

#[test]
fn a_collection_has_the_measures_of_its_suffix_array() {
    let (random, bytes) = (&mut Random(39), Vec::from_iter(0..=255));
    for (letters, drifts) in
        [&b"ACGT"[..], b"\0\x01\xff", &bytes].repeat(2).into_iter().zip([true, false].repeat(3))
    {
        let text = Text::from_letters(&collection(letters, drifts, random)).unwrap();
        let reversed = text.with_order(&Vec::from_iter(letters.iter().rev().copied())).unwrap();
        let of_rules = text.choosing(Choice::Grammar { shortcuts: true }).unwrap();
        for text in [&text, &reversed, &of_rules.choosing(Choice::default()).unwrap()] {
            let sorted = text.choosing(Choice::Plain(Sorter::Quickest)).unwrap();
            for measure in ["r", "z", "v", "delta", "factors"].map(|name| name.parse().unwrap()) {
                let [got, expected] =
                    [text, &sorted].map(|text| text.measure(measure).unwrap().to_string());
                assert_eq!(got, expected, "{measure} of {letters:?}");
            }
        }
    }
}
