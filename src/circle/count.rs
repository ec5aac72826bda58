//! How often an orbit visits an arc: a difference of two floor sums, by Lemma 1.

use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

use super::{CircleArc, Rotation};
use crate::base::number::{Int, reduce};

/// The sum of ⌊(slope·i + base) / modulus⌋ over i < `columns`, where the caller holds the slope and
/// the modulus.
///
/// It keeps slope·columns + base = modulus·rows + top. Carrying that identity from step to step
/// saves the long product and the long division of the textbook algorithm.
struct FloorSum {
    columns: BigUint,
    base: BigUint,
    rows: BigUint,
    top: BigUint,
}

impl FloorSum {
    fn new(rotation: &Rotation, columns: &BigUint, base: BigUint) -> FloorSum {
        let mut top = &rotation.step * columns + &base;
        FloorSum { rows: reduce(&mut top, &rotation.modulus), columns: columns.clone(), base, top }
    }

    /// Counts by rows in place of columns, which exchanges the slope and the modulus, and takes the
    /// whole parts out of the new slope and base. The sum loses `whole`·C(rows, 2), which the
    /// caller accounts for, and the amount returned.
    fn transpose(&mut self, slope: &BigUint, whole: &BigUint) -> BigUint {
        let lift = reduce(&mut self.top, slope);
        let lost = &self.rows * &lift;
        self.columns += reduce(&mut self.base, slope);
        self.columns -= lift;
        self.columns.sub_product(&self.rows, whole);
        std::mem::swap(&mut self.columns, &mut self.rows);
        std::mem::swap(&mut self.base, &mut self.top);
        lost
    }
}

impl Rotation {
    /// How many of the first `time` ≤ N points of the orbit of `point` lie in `arc`.
    pub(crate) fn count(&self, point: &BigUint, time: &BigUint, arc: &CircleArc) -> BigUint {
        let later = &self.modulus - time;
        if later < *time {
            return &arc.length - self.count(&self.after(point, time), &later, arc);
        }
        if time.is_zero() || arc.length.is_zero() {
            return BigUint::ZERO;
        }
        if arc.length.bits() < time.bits() {
            let start = self.time(point, &arc.start);
            return self.mirror().count_below(start, &arc.length, time);
        }
        self.count_below(self.distance(&arc.start, point), time, &arc.length)
    }

    /// A number y is below `end` modulo N exactly when ⌊y/N⌋ − ⌊(y − end)/N⌋ is 1.
    fn count_below(&self, point: BigUint, time: &BigUint, end: &BigUint) -> BigUint {
        let mut count = BigInt::from(if point < *end { time.clone() } else { BigUint::ZERO });
        let mut lower = FloorSum::new(self, time, self.distance(end, &point));
        let mut upper = FloorSum::new(self, time, point);
        let (mut modulus, mut slope) = (self.modulus.clone(), self.step.clone());
        while !(upper.rows.is_zero() && lower.rows.is_zero()) {
            let whole = reduce(&mut modulus, &slope);
            if upper.rows != lower.rows {
                // The rows differ by little, so C(upper, 2) − C(lower, 2) is a short product.
                let apart = BigInt::from(upper.rows.clone()) - BigInt::from(lower.rows.clone());
                let together = BigInt::from((&upper.rows + &lower.rows - 1u32) * &whole);
                count += (apart * together) >> 1u32;
            }
            count += BigInt::from(upper.transpose(&slope, &whole));
            count -= BigInt::from(lower.transpose(&slope, &whole));
            std::mem::swap(&mut modulus, &mut slope);
        }
        count.into_parts().1
    }
}
