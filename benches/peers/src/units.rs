//! Times, sizes and ratios, printed to three significant digits.

use std::fmt;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) struct Seconds(pub(crate) f64);

#[derive(Clone, Copy)]
pub(crate) struct Bytes(pub(crate) usize);

#[derive(Clone, Copy)]
pub(crate) struct Ratio(pub(crate) f64);

impl Seconds {
    /// The share of one among `items`.
    pub(crate) fn per(self, items: usize) -> Seconds {
        Seconds(self.0 / items as f64)
    }

    pub(crate) fn over(self, other: Seconds) -> Ratio {
        Ratio(self.0 / other.0)
    }
}

fn three_digits(value: f64) -> String {
    let places = if value == 0.0 { 0.0 } else { 2.0 - value.abs().log10().floor() };
    format!("{value:.0$}", places.max(0.0) as usize)
}

/// Writes `value` in the greatest of `units` that it reaches. Each is a thousand of the one before.
fn write_scaled(f: &mut fmt::Formatter<'_>, value: f64, units: [&str; 4]) -> fmt::Result {
    let step = (value.abs().log10() / 3.0).clamp(0.0, 3.0) as i32;
    write!(f, "{} {}", three_digits(value / 1000f64.powi(step)), units[step as usize])
}

impl fmt::Display for Seconds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_scaled(f, self.0 * 1e9, ["ns", "µs", "ms", "s"])
    }
}

impl fmt::Display for Bytes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_scaled(f, self.0 as f64, ["B", "kB", "MB", "GB"])
    }
}

impl fmt::Display for Ratio {
    /// A small ratio reads better as a fraction: 1/250 and not 0.004.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 < 0.5 {
            write!(f, "1/{}", three_digits(self.0.recip()))
        } else {
            write!(f, "{}×", three_digits(self.0))
        }
    }
}

/// A whole number with commas between its thousands.
pub(crate) fn grouped(number: usize) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), number % 1000),
    }
}
