//! Every rotation of every small circle, against plain stepping.

use num_bigint::BigUint;

use super::{CircleArc, Rotation, Walker};

#[test]
fn counts_first_visits_and_walks_agree_with_stepping() {
    let big = BigUint::from;
    for n in 1..=17u64 {
        for step in 0..n {
            let Some(inverse) = (0..n).find(|r| r * step % n == 1 % n) else {
                continue;
            };
            let rotation = Rotation { modulus: big(n), step: big(step), inverse: big(inverse) };
            for (point, start, length) in (0..n * n * n).map(|i| (i % n, i / n % n, i / n / n + 1))
            {
                let arc = CircleArc { start: big(start), length: big(length) };
                let inside = |time: &u64| (point + time * step + n - start) % n < length;
                let mut walker = Walker::<u64>::new(&rotation, &big(point), &big(0), &arc);
                for time in (0..2 * n).filter(inside) {
                    assert_eq!(walker.time, time, "{rotation:?} {point} {arc:?}");
                    walker.advance();
                }
                for time in 0..=n {
                    let expected = big((0..time).filter(inside).count() as u64);
                    assert_eq!(rotation.count(&big(point), &big(time), &arc), expected);
                }
            }
        }
    }
}
