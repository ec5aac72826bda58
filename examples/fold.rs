//! Three products over texts that are never built: `cargo run --example fold`.

use sturmian::{BigUint, Window};

const PRIME: u128 = (1 << 61) - 1;
const BASE: u128 = 256;

#[derive(Clone, Copy)]
struct Fingerprint {
    value: u128,
    /// The base to the power of the length.
    shift: u128,
}

/// The Karp–Rabin fingerprint: the bytes as one number, modulo a prime.
fn fingerprint(text: &Window) -> u128 {
    let [a, b] = b"ab".map(|letter| Fingerprint { value: letter.into(), shift: BASE });
    let joined = text.fold(a, b, |left, right| Fingerprint {
        value: (left.value * right.shift + right.value) % PRIME,
        shift: left.shift * right.shift % PRIME,
    });
    joined.map_or(0, |all| all.value)
}

type Matrix = Vec<Vec<BigUint>>;

fn matrix(size: usize, entry: impl Fn(usize, usize) -> BigUint) -> Matrix {
    (0..size).map(|row| (0..size).map(|column| entry(row, column)).collect()).collect()
}

/// The top right entry of the product of one matrix for each letter.
fn corner(text: &Window, [a, b]: [Matrix; 2]) -> BigUint {
    let size = a.len();
    let product = text.fold(a, b, |left, right| {
        matrix(size, |row, column| (0..size).map(|k| &left[row][k] * &right[k][column]).sum())
    });
    product.map_or(BigUint::ZERO, |product| product[0][size - 1].clone())
}

/// The Markoff number of a Christoffel word, from Cohn's matrices.
fn markoff_number(word: &Window) -> BigUint {
    let cohn = [[[2u32, 1], [1, 1]], [[5, 2], [2, 1]]];
    corner(word, cohn.map(|entries| matrix(2, |row, column| entries[row][column].into())))
}

/// How often `short` occurs as a scattered subword, from the Parikh matrices.
fn scattered_count(text: &Window, short: &[u8]) -> BigUint {
    let parikh = |letter: u8| {
        matrix(short.len() + 1, |row, column| {
            u32::from(row == column || row + 1 == column && short[row] == letter).into()
        })
    };
    corner(text, b"ab".map(parikh))
}

fn main() -> sturmian::Result<()> {
    let slice: Window = "fib:1000[10^200..+1000]".parse()?;
    let by_letters =
        slice.letters().fold(0, |value, letter| (value * BASE + u128::from(letter)) % PRIME);
    assert_eq!(fingerprint(&slice), by_letters);
    println!("fingerprint of fib[..10^200]: {}", fingerprint(&"fib[..10^200]".parse()?));

    let markoff = markoff_number(&"christoffel:4/7".parse()?);
    assert_eq!(markoff, 294_685u32.into());
    println!("Markoff number of christoffel:4/7: {markoff}");

    let word: Window = "fib:100".parse()?;
    let pairs = scattered_count(&word, b"ab") + scattered_count(&word, b"ba");
    assert_eq!(pairs, word.count_exact(b"a") * word.count_exact(b"b"));
    println!("abba scattered in fib:100: {}", scattered_count(&word, b"abba"));
    Ok(())
}
