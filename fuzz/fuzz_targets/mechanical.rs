//! Mechanical words against exact floors.
#![no_main]

use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use sturmian_fuzz::checks;
use sturmian_fuzz::twin::mechanical::Line;

#[derive(Arbitrary, Debug)]
struct Case {
    d: u16,
    c: u8,
    slope: [i8; 2],
    intercept: [i8; 2],
    /// How many steps back the line starts, which may put a whole number on it.
    back: u8,
    is_upper: bool,
    start: u128,
    count: u8,
}

fuzz_target!(|case: Case| {
    let slope = case.slope.map(i64::from);
    let intercept =
        [0, 1].map(|part| i64::from(case.intercept[part]) - i64::from(case.back) * slope[part]);
    let line = Line {
        d: case.d.into(),
        c: u64::from(case.c) + 1,
        slope,
        intercept,
        is_upper: case.is_upper,
    };
    checks::infinite::letters(&line.reduced(), &case.start.into(), case.count.into());
});
