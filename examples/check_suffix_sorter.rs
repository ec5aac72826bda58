//! Checks a suffix sorter against the suffix arrays that `sturmian` derives without sorting.
//!
//! ```text
//! cargo run --example check_suffix_sorter -- fib:33 '(1,2)x12'
//! ```
//!
//! The sorter here is libsais. To check your own, replace the body of [`sort_suffixes`]. The exit
//! status is 0 if all the arrays agree, 1 if one differs, and 2 for an error.

use std::error::Error;
use std::process::ExitCode;

use libsais::SuffixArrayConstruction;
use sturmian::Index;

/// About a million letters each. An even number of terms gives a word that ends in `a` and an odd
/// number one that ends in `b`, and the two have suffix arrays of different shapes.
const DEFAULT_WORDS: [&str; 6] =
    ["fib:28", "fib:29", "1,2,450,450", "1000,999,1", "0,(3,1)x8,3", "1000000"];

/// The text and its suffix array take five bytes a letter, so this is about 1.3 GB.
const MAX_LETTERS: u32 = 1 << 28;

/// The right array is streamed, so only the sorter's is ever held whole.
const BLOCK: usize = 1 << 16;

/// The first entry that the sorter has wrong. `None` is an entry past the end of an array.
struct Difference {
    rank: usize,
    expected: Option<u32>,
    found: Option<i32>,
}

/// The sorter under test. There is no sentinel, and a suffix sorts before any that it begins.
fn sort_suffixes(text: &[u8]) -> Result<Vec<i32>, Box<dyn Error>> {
    let sorted =
        SuffixArrayConstruction::for_text(text).in_owned_buffer32().single_threaded().run()?;
    Ok(sorted.into_vec())
}

fn first_difference(index: &Index, sorted: &[i32]) -> sturmian::Result<Option<Difference>> {
    let mut entries = index.sa_entries(0u32..)?;
    let mut block = vec![0u32; BLOCK];
    let mut rank = 0;
    loop {
        let filled = entries.fill(&mut block)?;
        for &expected in &block[..filled] {
            let found = sorted.get(rank).copied();
            if found.map(i64::from) != Some(expected.into()) {
                return Ok(Some(Difference { rank, expected: Some(expected), found }));
            }
            rank += 1;
        }
        if filled < BLOCK {
            let surplus = sorted.get(rank).copied();
            return Ok(surplus.map(|_| Difference { rank, expected: None, found: surplus }));
        }
    }
}

fn check(word: &str) -> Result<Option<Difference>, Box<dyn Error>> {
    let index: Index = word.parse()?;
    if *index.length() > MAX_LETTERS.into() {
        return Err(
            format!("the sorter needs the whole text: keep to {MAX_LETTERS} letters").into()
        );
    }
    let text: Vec<u8> = index.letters().collect();
    println!("{word}: sorting {} letters", text.len());
    Ok(first_difference(&index, &sort_suffixes(&text)?)?)
}

fn entry(value: Option<impl ToString>) -> String {
    value.map_or_else(|| "no entry".to_owned(), |value| value.to_string())
}

fn main() -> ExitCode {
    let mut words: Vec<String> =
        std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    if words.is_empty() {
        words = DEFAULT_WORDS.map(String::from).to_vec();
    }
    let mut status = ExitCode::SUCCESS;
    for word in &words {
        match check(word) {
            Ok(None) => println!("{word}: ok"),
            Ok(Some(Difference { rank, expected, found })) => {
                println!(
                    "{word}: rank {rank} should have {}, but has {}",
                    entry(expected),
                    entry(found)
                );
                status = ExitCode::FAILURE;
            }
            Err(error) => {
                eprintln!("{word}: {error}");
                return ExitCode::from(2);
            }
        }
    }
    status
}
