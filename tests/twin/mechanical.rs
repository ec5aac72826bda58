//! Mechanical words from their definition, with exact floors in one quadratic field.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::Signed;

/// The line whose slope is (a + b·√d)/c for `slope` = [a, b], and likewise its intercept.
#[derive(Clone, Debug)]
pub struct Line {
    pub d: u64,
    pub c: u64,
    pub slope: [i64; 2],
    pub intercept: [i64; 2],
    pub is_upper: bool,
}

impl Line {
    /// ⌊(a + b·√d)/c⌋.
    fn floor(&self, a: BigInt, b: BigInt) -> BigInt {
        let square = &b * &b * self.d;
        let root = square.sqrt();
        let inexact = u32::from(&root * &root != square);
        (a + if b.is_negative() { -root - inexact } else { root }).div_floor(&self.c.into())
    }

    fn height(&self, i: &BigInt) -> BigInt {
        let [a, b] = [0, 1].map(|part| i * self.slope[part] + self.intercept[part]);
        if self.is_upper { -self.floor(-a, -b) } else { self.floor(a, b) }
    }

    /// The same line, moved by a whole slope to one from 0 to 1.
    pub fn reduced(mut self) -> Line {
        let whole = self.floor(self.slope[0].into(), self.slope[1].into());
        self.slope[0] -= i64::try_from(whole).unwrap() * self.c as i64;
        self
    }

    pub fn letters(&self, start: &BigUint, count: usize) -> Vec<u8> {
        let heights: Vec<BigInt> = (0..=count).map(|i| self.height(&(start + i).into())).collect();
        heights.windows(2).map(|pair| b'a' + u8::try_from(&pair[1] - &pair[0]).unwrap()).collect()
    }

    pub fn description(&self) -> String {
        let real = |[a, b]: [i64; 2]| format!("({a}+{b}*sqrt({}))/{}", self.d, self.c);
        let name = if self.is_upper { "upper" } else { "lower" };
        format!("{name}:{},{}", real(self.slope), real(self.intercept))
    }
}

/// The letters of the lower word of slope p/q and intercept 0, from position `start` on.
pub fn rational(p: &BigUint, q: &BigUint, start: &BigUint, count: usize) -> Vec<u8> {
    let height = |i: usize| (start + i) * p / q;
    (0..count).map(|i| b'a' + u8::from(height(i + 1) > height(i))).collect()
}

/// π·10^`places`, a few units off, by Machin's formula.
pub fn pi(places: u32) -> BigUint {
    let arccot = |x: u32| {
        let (mut power, mut sum, mut k) = (BigInt::from(10).pow(places + 9) / x, BigInt::ZERO, 1);
        while power != BigInt::ZERO {
            sum += &power / k;
            (power, k) = (-power / (x * x), k + 2);
        }
        sum
    };
    ((arccot(5) * 16u32 - arccot(239) * 4u32) / 1_000_000_000u32).into_parts().1
}

/// e·10^`places`, rounded down, by Euler's continued fraction [2; 1, 2, 1, 1, 4, 1, …].
pub fn e(places: u32) -> BigUint {
    let (mut p, mut q) = ([1u32, 2].map(BigUint::from), [0u32, 1].map(BigUint::from));
    for term in (1..places + 9).flat_map(|k| [1, 2 * k, 1]) {
        [p, q] = [p, q].map(|[low, high]| [high.clone(), high * term + low]);
    }
    BigUint::from(10u32).pow(places) * &p[1] / &q[1]
}
